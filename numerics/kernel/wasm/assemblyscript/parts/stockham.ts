// AssemblyScript. The complex FFT of any length, on elements that hold four independent lines.
//
// A pass of radix r reads r blocks `gap` bytes apart and writes them interleaved, `run` bytes apart, so no
// reordering is left for the end. `twiddles` holds exp(-2 pi i k / n) for k < n as pairs of f64.

export const ELEMENT: usize = 64;

function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}

function putTimes(at: usize, re: v128, im: v128, factor: usize): void {
  const c = v128.load64_splat(factor);
  const s = v128.load64_splat(factor, 8);
  put(at, f64x2.sub(f64x2.mul(re, c), f64x2.mul(im, s)), f64x2.add(f64x2.mul(re, s), f64x2.mul(im, c)));
}

/** The factor at `turn` 0 is 1. */
function putTurned(at: usize, re: v128, im: v128, twiddles: usize, turn: usize): void {
  if (turn) inline.always(putTimes(at, re, im, twiddles + turn));
  else put(at, re, im);
}

function radix2(x: usize, y: usize, gap: usize, run: usize, twiddles: usize): void {
  for (let start: usize = 0; start < gap; start += run, y += run) {
    for (const end = x + run; x < end; x += 32, y += 32) {
      const aRe = v128.load(x);
      const aIm = v128.load(x, 16);
      const bRe = v128.load(x + gap);
      const bIm = v128.load(x + gap, 16);
      put(y, f64x2.add(aRe, bRe), f64x2.add(aIm, bIm));
      inline.always(putTimes(y + run, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm), twiddles + start / 4));
    }
  }
}

function radix4(x: usize, y: usize, gap: usize, run: usize, twiddles: usize): void {
  for (let start: usize = 0; start < gap; start += run, y += 3 * run) {
    const turn = start / 4;
    for (const end = x + run; x < end; x += 32, y += 32) {
      const b = x + gap;
      const c = b + gap;
      const d = c + gap;
      const sumRe = f64x2.add(v128.load(x), v128.load(c));
      const difRe = f64x2.sub(v128.load(x), v128.load(c));
      const sumIm = f64x2.add(v128.load(x, 16), v128.load(c, 16));
      const difIm = f64x2.sub(v128.load(x, 16), v128.load(c, 16));
      const oddSumRe = f64x2.add(v128.load(b), v128.load(d));
      const oddDifRe = f64x2.sub(v128.load(b), v128.load(d));
      const oddSumIm = f64x2.add(v128.load(b, 16), v128.load(d, 16));
      const oddDifIm = f64x2.sub(v128.load(b, 16), v128.load(d, 16));
      put(y, f64x2.add(sumRe, oddSumRe), f64x2.add(sumIm, oddSumIm));
      if (turn) {
        inline.always(putTimes(y + run, f64x2.add(difRe, oddDifIm), f64x2.sub(difIm, oddDifRe), twiddles + turn));
        inline.always(
          putTimes(y + 2 * run, f64x2.sub(sumRe, oddSumRe), f64x2.sub(sumIm, oddSumIm), twiddles + 2 * turn),
        );
        inline.always(
          putTimes(y + 3 * run, f64x2.sub(difRe, oddDifIm), f64x2.add(difIm, oddDifRe), twiddles + 3 * turn),
        );
      } else {
        put(y + run, f64x2.add(difRe, oddDifIm), f64x2.sub(difIm, oddDifRe));
        put(y + 2 * run, f64x2.sub(sumRe, oddSumRe), f64x2.sub(sumIm, oddSumIm));
        put(y + 3 * run, f64x2.sub(difRe, oddDifIm), f64x2.add(difIm, oddDifRe));
      }
    }
  }
}

/** first + p a + q b. */
function plusMix(first: v128, p: v128, a: v128, q: v128, b: v128): v128 {
  return f64x2.add(f64x2.add(first, f64x2.mul(p, a)), f64x2.mul(q, b));
}

/** What `oddRadix` does, in registers: lengths such as 100 and 200 are common. */
function radix5(x: usize, y: usize, gap: usize, run: usize, twiddles: usize): void {
  const c1 = v128.load64_splat(twiddles + gap / 4);
  const s1 = v128.load64_splat(twiddles + gap / 4, 8);
  const c2 = v128.load64_splat(twiddles + gap / 2);
  const s2 = v128.load64_splat(twiddles + gap / 2, 8);
  for (let start: usize = 0; start < gap; start += run, y += 4 * run) {
    const turn = start / 4;
    for (const end = x + run; x < end; x += 32, y += 32) {
      const b = x + gap;
      const c = b + gap;
      const d = c + gap;
      const e = d + gap;
      const re = v128.load(x);
      const im = v128.load(x, 16);
      const outerRe = f64x2.add(v128.load(b), v128.load(e));
      const outerIm = f64x2.add(v128.load(b, 16), v128.load(e, 16));
      const innerRe = f64x2.add(v128.load(c), v128.load(d));
      const innerIm = f64x2.add(v128.load(c, 16), v128.load(d, 16));
      const outerDifRe = f64x2.sub(v128.load(b), v128.load(e));
      const outerDifIm = f64x2.sub(v128.load(b, 16), v128.load(e, 16));
      const innerDifRe = f64x2.sub(v128.load(c), v128.load(d));
      const innerDifIm = f64x2.sub(v128.load(c, 16), v128.load(d, 16));
      put(y, f64x2.add(f64x2.add(re, outerRe), innerRe), f64x2.add(f64x2.add(im, outerIm), innerIm));

      let evenRe = inline.always(plusMix(re, c1, outerRe, c2, innerRe));
      let evenIm = inline.always(plusMix(im, c1, outerIm, c2, innerIm));
      let oddRe = f64x2.add(f64x2.mul(s1, outerDifRe), f64x2.mul(s2, innerDifRe));
      let oddIm = f64x2.add(f64x2.mul(s1, outerDifIm), f64x2.mul(s2, innerDifIm));
      inline.always(putTurned(y + run, f64x2.sub(evenRe, oddIm), f64x2.add(evenIm, oddRe), twiddles, turn));
      inline.always(putTurned(y + 4 * run, f64x2.add(evenRe, oddIm), f64x2.sub(evenIm, oddRe), twiddles, 4 * turn));

      evenRe = inline.always(plusMix(re, c2, outerRe, c1, innerRe));
      evenIm = inline.always(plusMix(im, c2, outerIm, c1, innerIm));
      oddRe = f64x2.sub(f64x2.mul(s2, outerDifRe), f64x2.mul(s1, innerDifRe));
      oddIm = f64x2.sub(f64x2.mul(s2, outerDifIm), f64x2.mul(s1, innerDifIm));
      inline.always(putTurned(y + 2 * run, f64x2.sub(evenRe, oddIm), f64x2.add(evenIm, oddRe), twiddles, 2 * turn));
      inline.always(putTurned(y + 3 * run, f64x2.add(evenRe, oddIm), f64x2.sub(evenIm, oddRe), twiddles, 3 * turn));
    }
  }
}

/** Any odd radix. Inputs k and radix - k are folded, in place, into their sum and difference, which halves the work. */
function oddRadix(radix: usize, x: usize, y: usize, gap: usize, run: usize, twiddles: usize): void {
  const root = gap / 4;
  for (let start: usize = 0; start < gap; start += run, y += (radix - 1) * run) {
    const turn = start / 4;
    for (const end = x + run; x < end; x += 32, y += 32) {
      let totalRe = v128.load(x);
      let totalIm = v128.load(x, 16);
      for (let low = x + gap, high = x + (radix - 1) * gap; low < high; low += gap, high -= gap) {
        const sumRe = f64x2.add(v128.load(low), v128.load(high));
        const sumIm = f64x2.add(v128.load(low, 16), v128.load(high, 16));
        put(high, f64x2.sub(v128.load(low), v128.load(high)), f64x2.sub(v128.load(low, 16), v128.load(high, 16)));
        put(low, sumRe, sumIm);
        totalRe = f64x2.add(totalRe, sumRe);
        totalIm = f64x2.add(totalIm, sumIm);
      }
      put(y, totalRe, totalIm);
      for (let j: usize = 1; j + j < radix; j++) {
        let evenRe = v128.load(x);
        let evenIm = v128.load(x, 16);
        let oddRe = f64x2.splat(0);
        let oddIm = oddRe;
        for (let low = x + gap, high = x + (radix - 1) * gap, power = j; low < high; low += gap, high -= gap) {
          const c = v128.load64_splat(twiddles + power * root);
          const s = v128.load64_splat(twiddles + power * root, 8);
          evenRe = f64x2.add(evenRe, f64x2.mul(c, v128.load(low)));
          evenIm = f64x2.add(evenIm, f64x2.mul(c, v128.load(low, 16)));
          oddRe = f64x2.add(oddRe, f64x2.mul(s, v128.load(high)));
          oddIm = f64x2.add(oddIm, f64x2.mul(s, v128.load(high, 16)));
          power += j;
          if (power >= radix) power -= radix;
        }
        const k = radix - j;
        inline.always(putTimes(y + j * run, f64x2.sub(evenRe, oddIm), f64x2.add(evenIm, oddRe), twiddles + j * turn));
        inline.always(putTimes(y + k * run, f64x2.add(evenRe, oddIm), f64x2.sub(evenIm, oddRe), twiddles + k * turn));
      }
    }
  }
}

/** Transforms the `n` elements at `x`, using as many at `y`. Returns whichever of the two holds the result. */
export function stockham(x: usize, y: usize, n: i32, twiddles: usize): usize {
  for (let left = n, run = ELEMENT; left > 1;) {
    let radix = left % 4 === 0 ? 4 : 2;
    while (left % radix) radix++;
    const gap = ELEMENT * (n / radix);
    if (radix === 4) radix4(x, y, gap, run, twiddles);
    else if (radix === 2) radix2(x, y, gap, run, twiddles);
    else if (radix === 5) radix5(x, y, gap, run, twiddles);
    else oddRadix(radix, x, y, gap, run, twiddles);
    const written = y;
    y = x;
    x = written;
    left /= radix;
    run *= radix;
  }
  return x;
}

/** target[k] = source[k] factors[k] for k < count, reading source[size - k] instead if `size` is not zero. */
function modulate(source: usize, target: usize, factors: usize, count: i32, size: i32): void {
  for (let k = 0; k < count; k++) {
    const from = source + ELEMENT * (size && k ? size - k : k);
    putTimes(target + ELEMENT * k, v128.load(from), v128.load(from, 16), factors + 16 * k);
    putTimes(target + ELEMENT * k + 32, v128.load(from, 32), v128.load(from, 48), factors + 16 * k);
  }
}

/**
 * For lengths with a large prime factor: the transform as a convolution of length `size`.
 * `chirp` holds exp(-i pi k^2 / n) for k < n, then the transform of its conjugate, wrapped and divided by `size`.
 */
export function bluestein(x: usize, y: usize, n: i32, size: i32, twiddles: usize, chirp: usize): usize {
  modulate(x, x, chirp, n, 0);
  for (let at = x + ELEMENT * n; at < x + ELEMENT * size; at += 16) v128.store(at, f64x2.splat(0));
  const spectrum = stockham(x, y, size, twiddles);
  modulate(spectrum, spectrum, chirp + 16 * n, size, 0);
  const reversed = stockham(spectrum, x + y - spectrum, size, twiddles);
  modulate(reversed, x + y - reversed, chirp, n, size);
  return x + y - reversed;
}
