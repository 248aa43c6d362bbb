/* wasm/assemblyscript/fft.ts and its Stockham passes on wide vectors: the same operations on each line, in the same order.
 *
 * An element holds one point of 2 LANES real lines. Of each four lines the first two are real parts and the last two
 * imaginary parts, as in WebAssembly, since a line's round-off depends on its partner. */
typedef struct {
  vec re, im;
} Element;

typedef struct {
  double re, im;
} Factor;

typedef struct {
  Address source, target;
  int length;
  unsigned along, across, group;
  int lines, inverse;
  Address pointPlaces, modePlaces, rotations;
  int fftLength;
  Address twiddles, chirp, scratch;
  unsigned scratchBytes;
} Job;

/* The lines of an item; and the bytes of WebAssembly's element, in which the tables of places count. */
enum { ITEM = 16, PLACE = 64 };

INLINE Element plus(Element a, Element b) { return (Element){a.re + b.re, a.im + b.im}; }
INLINE Element minus(Element a, Element b) { return (Element){a.re - b.re, a.im - b.im}; }
/* a + i b, and a - i b. */
INLINE Element plus_i(Element a, Element b) { return (Element){a.re - b.im, a.im + b.re}; }
INLINE Element minus_i(Element a, Element b) { return (Element){a.re + b.im, a.im - b.re}; }
INLINE Element scaled(double s, Element a) { return (Element){splat(s) * a.re, splat(s) * a.im}; }
INLINE Element times(Element a, Factor f) { return plus_i(scaled(f.re, a), scaled(f.im, a)); }
INLINE Element turned(Element a, Factor f, long turn) { return turn ? times(a, f) : a; }
INLINE void put(Element *to, Element a) { to->re = a.re, to->im = a.im; }

static void radix2(const Element *x, Element *y, long gap, long run, const Factor *twiddles) {
  for (long turn = 0; turn < gap; turn += run, y += run) {
    for (const Element *end = x + run; x < end; x++, y++) {
      const Element a = x[0], b = x[gap];
      put(y, plus(a, b));
      put(y + run, times(minus(a, b), twiddles[turn]));
    }
  }
}

static void radix4(const Element *x, Element *y, long gap, long run, const Factor *twiddles) {
  for (long turn = 0; turn < gap; turn += run, y += 3 * run) {
    const Factor w1 = twiddles[turn], w2 = twiddles[2 * turn], w3 = twiddles[3 * turn];
    for (const Element *end = x + run; x < end; x++, y++) {
      const Element sum = plus(x[0], x[2 * gap]), dif = minus(x[0], x[2 * gap]);
      const Element oddSum = plus(x[gap], x[3 * gap]), oddDif = minus(x[gap], x[3 * gap]);
      put(y, plus(sum, oddSum));
      put(y + run, turned(minus_i(dif, oddDif), w1, turn));
      put(y + 2 * run, turned(minus(sum, oddSum), w2, turn));
      put(y + 3 * run, turned(plus_i(dif, oddDif), w3, turn));
    }
  }
}

static void radix5(const Element *x, Element *y, long gap, long run, const Factor *twiddles) {
  const Factor one = twiddles[gap], two = twiddles[2 * gap];
  for (long turn = 0; turn < gap; turn += run, y += 4 * run) {
    for (const Element *end = x + run; x < end; x++, y++) {
      const Element first = x[0], outer = plus(x[gap], x[4 * gap]), inner = plus(x[2 * gap], x[3 * gap]);
      const Element outerDif = minus(x[gap], x[4 * gap]), innerDif = minus(x[2 * gap], x[3 * gap]);
      put(y, plus(plus(first, outer), inner));
      Element even = plus(plus(first, scaled(one.re, outer)), scaled(two.re, inner));
      Element odd = plus(scaled(one.im, outerDif), scaled(two.im, innerDif));
      put(y + run, turned(plus_i(even, odd), twiddles[turn], turn));
      put(y + 4 * run, turned(minus_i(even, odd), twiddles[4 * turn], turn));
      even = plus(plus(first, scaled(two.re, outer)), scaled(one.re, inner));
      odd = minus(scaled(two.im, outerDif), scaled(one.im, innerDif));
      put(y + 2 * run, turned(plus_i(even, odd), twiddles[2 * turn], turn));
      put(y + 3 * run, turned(minus_i(even, odd), twiddles[3 * turn], turn));
    }
  }
}

static void oddRadix(long radix, Element *x, Element *y, long gap, long run, const Factor *twiddles) {
  for (long turn = 0; turn < gap; turn += run, y += (radix - 1) * run) {
    for (const Element *end = x + run; x < end; x++, y++) {
      Element total = x[0];
      for (Element *low = x + gap, *high = x + (radix - 1) * gap; low < high; low += gap, high -= gap) {
        const Element sum = plus(*low, *high);
        put(high, minus(*low, *high));
        put(low, sum);
        total = plus(total, sum);
      }
      put(y, total);
      for (long j = 1; j + j < radix; j++) {
        Element even = x[0], odd = {splat(0), splat(0)};
        long power = j;
        for (Element *low = x + gap, *high = x + (radix - 1) * gap; low < high; low += gap, high -= gap) {
          even = plus(even, scaled(twiddles[power * gap].re, *low));
          odd = plus(odd, scaled(twiddles[power * gap].im, *high));
          if ((power += j) >= radix) power -= radix;
        }
        put(y + j * run, times(plus_i(even, odd), twiddles[j * turn]));
        put(y + (radix - j) * run, times(minus_i(even, odd), twiddles[(radix - j) * turn]));
      }
    }
  }
}

static Element *stockham(Element *x, Element *y, int n, const Factor *twiddles) {
  for (int left = n, run = 1; left > 1;) {
    int radix = left % 4 == 0 ? 4 : 2;
    while (left % radix) radix++;
    if (radix == 4) radix4(x, y, n / 4, run, twiddles);
    else if (radix == 2) radix2(x, y, n / 2, run, twiddles);
    else if (radix == 5) radix5(x, y, n / 5, run, twiddles);
    else oddRadix(radix, x, y, n / radix, run, twiddles);
    Element *const written = y;
    y = x;
    x = written;
    left /= radix;
    run *= radix;
  }
  return x;
}

static void modulate(const Element *source, Element *target, const Factor *factors, long count, long size) {
  for (long k = 0; k < count; k++) put(target + k, times(source[size && k ? size - k : k], factors[k]));
}

static Element *fft(const Call *call, const Job *job, Element *x, Element *y) {
  const Factor *const twiddles = address(call, job->twiddles), *const chirp = address(call, job->chirp);
  const long n = job->length, size = job->fftLength;
  if (!job->chirp) return stockham(x, y, n, twiddles);
  modulate(x, x, chirp, n, 0);
  for (long k = n; k < size; k++) put(x + k, (Element){splat(0), splat(0)});
  Element *const spectrum = stockham(x, y, size, twiddles);
  modulate(spectrum, spectrum, chirp + n, size, 0);
  Element *const reversed = stockham(spectrum, spectrum == x ? y : x, size, twiddles);
  Element *const result = reversed == x ? y : x;
  modulate(reversed, result, chirp, n, size);
  return result;
}

/* The line in lane k of the real parts, and of the imaginary parts; and the lane, among both, of line k. */
#define REAL_LINE(k) ((k) / 2 * 4 + (k) % 2)
#define IMAGINARY_LINE(k) (REAL_LINE(k) + 2)
#define LANE_OF(k) ((k) / 4 * 2 + (k) % 2 + (k) / 2 % 2 * LANES)
#define LATER_LANE_OF(k) LANE_OF(k + LANES)

static void gather(const Job *job, const double *from, Element *to, const unsigned *places, long lines) {
  const long n = job->length, along = job->along / 8, across = job->across / 8;
  long j = 0;
  if (lines == 2 * LANES && across == 1) {
    for (; j < n; j++) {
      const vec a = load(from + j * along), b = load(from + j * along + LANES);
      put(to + places[j] / PLACE, (Element){SHUFFLE(a, b, REAL_LINE), SHUFFLE(a, b, IMAGINARY_LINE)});
    }
  } else if (lines == 2 * LANES && along == 1) {
    for (; j + LANES <= n; j += LANES) {
      for (int part = 0; part < 2; part++) {
        vec block[LANES];
        UNROLLED for (int k = 0; k < LANES; k++) block[k] = load(from + (REAL_LINE(k) + 2 * part) * across + j);
        transpose(block);
        UNROLLED for (int k = 0; k < LANES; k++) ((vec *)(to + places[j + k] / PLACE))[part] = block[k];
      }
    }
  }
  for (; j < n; j++) {
    Element *const element = to + places[j] / PLACE;
    put(element, (Element){splat(0), splat(0)});
    for (unsigned line = 0; line < lines; line++) ((double *)element)[LANE_OF(line)] = from[j * along + line * across];
  }
}

static void scatter(const Job *job, const Element *from, double *to, const unsigned *places, long lines) {
  const long n = job->length, along = job->along / 8, across = job->across / 8;
  long j = 0;
  if (lines == 2 * LANES && across == 1) {
    for (; j < n; j++) {
      const Element element = from[places[j] / PLACE];
      store(to + j * along, SHUFFLE(element.re, element.im, LANE_OF), LANES);
      store(to + j * along + LANES, SHUFFLE(element.re, element.im, LATER_LANE_OF), LANES);
    }
  } else if (lines == 2 * LANES && along == 1) {
    for (; j + LANES <= n; j += LANES) {
      for (int part = 0; part < 2; part++) {
        vec block[LANES];
        UNROLLED for (int k = 0; k < LANES; k++) block[k] = ((const vec *)(from + places[j + k] / PLACE))[part];
        transpose(block);
        UNROLLED for (int k = 0; k < LANES; k++) store(to + (REAL_LINE(k) + 2 * part) * across + j, block[k], LANES);
      }
    }
  }
  for (; j < n; j++) {
    const double *const element = (const double *)(from + places[j] / PLACE);
    for (unsigned line = 0; line < lines; line++) to[j * along + line * across] = element[LANE_OF(line)];
  }
}

static void rotate(const Job *job, Element *data, const double *table) {
  const long n = job->length, inverse = job->inverse;
  for (long k = 0; 2 * k <= n; k++, table += 4) {
    const double p = table[0], q = table[1], r = table[2], s = table[3];
    Element *const low = data + k, *const high = data + (k ? n - k : 0);
    if (inverse) {
      const Element even = plus(scaled(p, *low), scaled(q, *high)), odd = plus(scaled(r, *low), scaled(s, *high));
      put(high, plus_i(even, odd));
      put(low, minus_i(even, odd));
    } else {
      const Element even = plus(*low, *high), odd = {low->im - high->im, high->re - low->re};
      put(high, plus(scaled(r, even), scaled(s, odd)));
      put(low, plus(scaled(p, even), scaled(q, odd)));
    }
  }
}

static void transformLines(Call *call) {
  const Job *const job = address(call, argument(call, 0));
  const Address scratch = job->scratch + argument(call, 3) * job->scratchBytes;
  Element *const data = address(call, scratch), *const spare = address(call, scratch + job->scratchBytes / 2);
  const unsigned *const points = address(call, job->pointPlaces), *const modes = address(call, job->modePlaces);
  const double *const rotations = address(call, job->rotations);
  const long batches = (job->lines + ITEM - 1) / ITEM;
  for (long item = argument(call, 1); item < argument(call, 2); item++) {
    const long start = ITEM * (item % batches), end = least(start + ITEM, job->lines);
    for (long first = start; first < end; first += 2 * LANES) {
      const long lines = least(2 * LANES, end - first), offset = job->group * (item / batches) + job->across * first;
      gather(job, address(call, job->source + offset), data, job->inverse ? modes : points, lines);
      if (job->inverse) rotate(job, data, rotations);
      Element *const result = fft(call, job, data, spare);
      if (!job->inverse) rotate(job, result, rotations);
      scatter(job, result, address(call, job->target + offset), job->inverse ? points : modes, lines);
    }
  }
}

EXPORTS({"transformLines", transformLines})
