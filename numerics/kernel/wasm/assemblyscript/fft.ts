// AssemblyScript. Real transforms along one axis of an array, eight lines at a time.
//
// The eight lines are gathered into scratch, where they count as four complex lines: an element is 64 bytes, two
// pairs of (real, imaginary) vectors. A Stockham FFT runs on them with every operation vectorised across lines.
// A table then untangles the real lines and rotates each pair of modes (k, n - k) into the wanted basis.
// The job's layout and its tables are in numerics/grid/transform.ts.

import { bluestein, ELEMENT, stockham } from './parts/stockham';

export { stockham };

@unmanaged
class Job {
  source: usize;
  target: usize;
  length: i32;
  /** Strides in bytes: along a line, from line to line, and from one group of lines to the next. */
  along: usize;
  across: usize;
  group: usize;
  lines: i32;
  inverse: i32;
  /** For each point of a line, its offset in scratch; and the same for each mode. */
  pointPlaces: usize;
  modePlaces: usize;
  rotations: usize;
  fftLength: i32;
  twiddles: usize;
  chirp: usize;
  scratch: usize;
  scratchBytes: usize;
}

function gather(job: Job, from: usize, to: usize, places: usize, lines: i32): void {
  const n = job.length;
  const along = job.along;
  const across = job.across;
  if (lines === 8 && across === 8) {
    for (let j = 0; j < n; j++, from += along) {
      const element = to + load<usize>(places + 4 * j);
      v128.store(element, v128.load(from));
      v128.store(element, v128.load(from, 16), 16);
      v128.store(element, v128.load(from, 32), 32);
      v128.store(element, v128.load(from, 48), 48);
    }
  } else if (lines === 8 && along === 8 && n % 2 === 0) {
    for (let pair: usize = 0; pair < 4; pair++, from += 2 * across, to += 16) {
      for (let j = 0; j < n; j += 2) {
        const a = v128.load(from + 8 * j);
        const b = v128.load(from + across + 8 * j);
        v128.store(to + load<usize>(places + 4 * j), f64x2.shuffle(a, b, 0, 2));
        v128.store(to + load<usize>(places + 4 * j, 4), f64x2.shuffle(a, b, 1, 3));
      }
    }
  } else {
    for (let j = 0; j < n; j++, from += along) {
      const element = to + load<usize>(places + 4 * j);
      for (let line = 0; line < 8; line++)
        store<f64>(element + 8 * line, line < lines ? load<f64>(from + across * line) : 0);
    }
  }
}

function scatter(job: Job, from: usize, to: usize, places: usize, lines: i32): void {
  const n = job.length;
  const along = job.along;
  const across = job.across;
  if (lines === 8 && across === 8) {
    for (let j = 0; j < n; j++, to += along) {
      const element = from + load<usize>(places + 4 * j);
      v128.store(to, v128.load(element));
      v128.store(to, v128.load(element, 16), 16);
      v128.store(to, v128.load(element, 32), 32);
      v128.store(to, v128.load(element, 48), 48);
    }
  } else if (lines === 8 && along === 8 && n % 2 === 0) {
    for (let pair: usize = 0; pair < 4; pair++, to += 2 * across, from += 16) {
      for (let j = 0; j < n; j += 2) {
        const a = v128.load(from + load<usize>(places + 4 * j));
        const b = v128.load(from + load<usize>(places + 4 * j, 4));
        v128.store(to + 8 * j, f64x2.shuffle(a, b, 0, 2));
        v128.store(to + across + 8 * j, f64x2.shuffle(a, b, 1, 3));
      }
    }
  } else {
    for (let j = 0; j < n; j++, to += along) {
      const element = from + load<usize>(places + 4 * j);
      for (let line = 0; line < lines; line++) store<f64>(to + across * line, load<f64>(element + 8 * line));
    }
  }
}

function mix(p: v128, a: v128, q: v128, b: v128): v128 {
  return f64x2.add(f64x2.mul(p, a), f64x2.mul(q, b));
}

/** In place. Forward: from the spectrum of a + ib to the coefficients of a and of b. Inverse: back, index-reversed. */
function rotate(job: Job, data: usize): void {
  const n = job.length;
  const inverse = job.inverse;
  for (let k = 0, table = job.rotations; 2 * k <= n; k++, table += 32) {
    const p = v128.load64_splat(table);
    const q = v128.load64_splat(table, 8);
    const r = v128.load64_splat(table, 16);
    const s = v128.load64_splat(table, 24);
    for (let half: usize = 0; half < ELEMENT; half += 32) {
      const low = data + ELEMENT * k + half;
      const high = data + ELEMENT * (k ? n - k : 0) + half;
      const lowRe = v128.load(low);
      const lowIm = v128.load(low, 16);
      const highRe = v128.load(high);
      const highIm = v128.load(high, 16);
      if (inverse) {
        const aRe = mix(p, lowRe, q, highRe);
        const aIm = mix(r, lowRe, s, highRe);
        const bRe = mix(p, lowIm, q, highIm);
        const bIm = mix(r, lowIm, s, highIm);
        v128.store(high, f64x2.sub(aRe, bIm));
        v128.store(high, f64x2.add(aIm, bRe), 16);
        v128.store(low, f64x2.add(aRe, bIm));
        v128.store(low, f64x2.sub(bRe, aIm), 16);
      } else {
        const aRe = f64x2.add(lowRe, highRe);
        const aIm = f64x2.sub(lowIm, highIm);
        const bRe = f64x2.add(lowIm, highIm);
        const bIm = f64x2.sub(highRe, lowRe);
        v128.store(high, mix(r, aRe, s, aIm));
        v128.store(high, mix(r, bRe, s, bIm), 16);
        v128.store(low, mix(p, aRe, q, aIm));
        v128.store(low, mix(p, bRe, q, bIm), 16);
      }
    }
  }
}

function fft(job: Job, data: usize, spare: usize): usize {
  if (job.chirp) return bluestein(data, spare, job.length, job.fftLength, job.twiddles, job.chirp);
  return stockham(data, spare, job.length, job.twiddles);
}

function transformBatch(job: Job, data: usize, group: i32, first: i32): void {
  const spare = data + job.scratchBytes / 2;
  const lines = min(8, job.lines - first);
  const offset = job.group * group + job.across * first;
  if (job.inverse) {
    gather(job, job.source + offset, data, job.modePlaces, lines);
    rotate(job, data);
    scatter(job, fft(job, data, spare), job.target + offset, job.pointPlaces, lines);
  } else {
    gather(job, job.source + offset, data, job.pointPlaces, lines);
    const spectrum = fft(job, data, spare);
    rotate(job, spectrum);
    scatter(job, spectrum, job.target + offset, job.modePlaces, lines);
  }
}

/** An item is sixteen lines of one group. */
export function transformLines(block: usize, from: i32, to: i32, thread: i32): void {
  const job = changetype<Job>(block);
  const items = (job.lines + 15) / 16;
  for (let item = from; item < to; item++) {
    const start = 16 * (item % items);
    for (let first = start; first < min(start + 16, job.lines); first += 8)
      transformBatch(job, job.scratch + thread * job.scratchBytes, item / items, first);
  }
}
