/**
 * exp, log, tanh, sin, cos and atan2 as inline vector code for any back end, good to a few ulp.
 * Each reduces its argument to a short interval and sums a Taylor series there to below round-off.
 */

/** The code for a vector, or a number to splat. */
export type Lanes = string | number;

/** They mean what they do in WebAssembly. `addBits` adds lanes as 64-bit integers. */
export type Instruction =
  | ('add' | 'sub' | 'mul' | 'div' | 'neg' | 'sqrt' | 'abs' | 'floor' | 'nearest' | 'min' | 'max' | 'pmin' | 'pmax')
  | ('lt' | 'le' | 'gt' | 'ge' | 'eq' | 'ne')
  | ('and' | 'or' | 'xor' | 'not' | 'bitselect' | 'addBits');

export interface Emitter {
  /** Emits an instruction and returns its result. */
  op(instruction: Instruction, ...args: Lanes[]): string;
  /** These 64 bits in every lane. */
  bits(hex: string): string;
  /** Shifts the bits of each lane to the left, or for a negative count to the right. */
  shift(x: string, count: number): string;
  /** Calls a scalar function of the host on each lane. */
  lanewise(name: string, ...args: string[]): string;
  /** `rare()` if any lane of `mask` is set, else `usual`. */
  unless(mask: string, usual: string, rare: () => string): string;
}

/** Adding it rounds to an integer, which is then readable in the low bits. */
const SHIFTER = 1.5 * 2 ** 52;
/** Leading parts end in zero bits, so their products with the reduction's integer are exact. */
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21, 8.4784276603689e-32];
const LARGEST_REDUCIBLE = 1e6;

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const series = (count: number, term: (k: number) => number): number[] =>
  Array.from({ length: count }, (_, k) => term(k));

/** Even and odd powers run as two independent Horner chains. */
function polynomial(e: Emitter, x: string, coefficients: number[]): string {
  const squared = e.op('mul', x, x);
  const [even, odd] = [0, 1].map((parity) =>
    (coefficients.filter((_, k) => k % 2 === parity) as Lanes[]).reduceRight((total, coefficient) =>
      e.op('add', e.op('mul', total, squared), coefficient),
    ),
  );
  return e.op('add', even, e.op('mul', x, odd));
}

function reduce(e: Emitter, x: string, multiple: string, parts: number[]): string {
  return parts.reduce((rest, part) => e.op('sub', rest, e.op('mul', multiple, part)), x);
}

/** Splits exp(x) as 2^k (1 + fraction). */
function splitExp(e: Emitter, x: string): { k: string; fraction: string } {
  const k = e.op('nearest', e.op('mul', x, Math.LOG2E));
  const r = reduce(e, x, k, LN2);
  const tail = polynomial(
    e,
    r,
    series(12, (n) => 1 / factorial(n + 2)),
  );
  return { k, fraction: e.op('add', r, e.op('mul', e.op('mul', r, r), tail)) };
}

const powerOfTwo = (e: Emitter, k: string): string => e.shift(e.op('add', k, SHIFTER + 1023), 52);

function exp(e: Emitter, x: string): string {
  const { k, fraction } = splitExp(e, e.op('pmax', e.op('pmin', x, 710), -746));
  // In two factors, so that overflow and gradual underflow come out right.
  const half = e.op('floor', e.op('mul', k, 0.5));
  return e.op('mul', e.op('mul', e.op('add', fraction, 1), powerOfTwo(e, half)), powerOfTwo(e, e.op('sub', k, half)));
}

function tanh(e: Emitter, x: string): string {
  const size = e.op('pmin', e.op('abs', x), 20);
  const { k, fraction } = splitExp(e, e.op('add', size, size));
  const scale = powerOfTwo(e, k);
  const expm1 = e.op('add', e.op('mul', scale, fraction), e.op('sub', scale, 1));
  return e.op('or', e.op('div', expm1, e.op('add', expm1, 2)), e.op('and', x, e.bits('8000000000000000')));
}

function log(e: Emitter, x: string): string {
  // Carrying into the exponent at sqrt(2) leaves a mantissa in [sqrt(1/2), sqrt(2)).
  const carried = e.op('addBits', x, e.bits('00095f619980c433'));
  const exponent = e.op('or', e.shift(carried, -52), 2 ** 52);
  const k = e.op('sub', exponent, 2 ** 52 + 1023);
  const mantissa = e.op('addBits', e.op('and', carried, e.bits('000fffffffffffff')), e.bits('3fe6a09e667f3bcd'));
  // log(1 + f) = 2 atanh(s) = f - s (f - tail), with s = f / (2 + f).
  const f = e.op('sub', mantissa, 1);
  const s = e.op('div', f, e.op('add', f, 2));
  const z = e.op('mul', s, s);
  const tail = e.op(
    'mul',
    z,
    polynomial(
      e,
      z,
      series(10, (n) => 2 / (2 * n + 3)),
    ),
  );
  const small = e.op('sub', e.op('mul', k, LN2[1]), e.op('mul', s, e.op('sub', f, tail)));
  const usual = e.op('add', e.op('mul', k, LN2[0]), e.op('add', f, small));
  const normal = e.op('and', e.op('ge', x, 2 ** -1022), e.op('lt', x, Infinity));
  return e.unless(e.op('not', normal), usual, () => e.op('bitselect', usual, e.lanewise('log', x), normal));
}

/** With x = (2k - quarterTurns) pi/2 + r, sin(x + quarterTurns pi/2) = (-1)^k sin r. */
function shiftedSine(e: Emitter, x: string, name: 'sin' | 'cos'): string {
  const quarterTurns = name === 'cos' ? 1 : 0;
  const shifted = e.op('add', e.op('add', e.op('mul', x, 1 / Math.PI), quarterTurns / 2), SHIFTER);
  const k = e.op('sub', shifted, SHIFTER);
  const r = reduce(e, x, e.op('sub', e.op('add', k, k), quarterTurns), HALF_PI);
  const z = e.op('mul', r, r);
  const tail = polynomial(
    e,
    z,
    series(10, (n) => (-1) ** (n + 1) / factorial(2 * n + 3)),
  );
  const usual = e.op('xor', e.op('add', r, e.op('mul', e.op('mul', r, z), tail)), e.shift(shifted, 63));
  const large = e.op('gt', e.op('abs', x), LARGEST_REDUCIBLE);
  return e.unless(large, usual, () => e.op('bitselect', e.lanewise(name, x), usual, large));
}

/** The angle is found in the first octant, from 0 or back from pi/4, whichever is nearer, and then reflected. */
function atan2(e: Emitter, y: string, x: string): string {
  const [across, up] = [e.op('abs', x), e.op('abs', y)];
  const [small, large] = [e.op('min', across, up), e.op('max', across, up)];
  const select = (mask: string, yes: Lanes, no: Lanes): string => e.op('bitselect', yes, no, mask);
  const steep = e.op('gt', small, e.op('mul', large, Math.SQRT2 - 1));
  const r = e.op(
    'div',
    select(steep, e.op('sub', small, large), small),
    select(steep, e.op('add', small, large), large),
  );
  const z = e.op('mul', r, r);
  const tail = polynomial(
    e,
    z,
    series(20, (n) => (-1) ** (n + 1) / (2 * n + 3)),
  );
  const octant = e.op('add', select(steep, Math.PI / 4, 0), e.op('add', r, e.op('mul', e.op('mul', r, z), tail)));
  const quadrant = select(e.op('gt', up, across), e.op('sub', Math.PI / 2, octant), octant);
  const half = select(e.op('lt', x, 0), e.op('sub', Math.PI, quadrant), quadrant);
  const usual = e.op('or', half, e.op('and', y, e.bits('8000000000000000')));
  const normal = e.op('and', e.op('gt', large, 0), e.op('lt', large, 1e307));
  return e.unless(e.op('not', normal), usual, () => select(normal, usual, e.lanewise('atan2', y, x)));
}

export const VECTOR_MATH: Partial<Record<string, (e: Emitter, x: string, other: string) => string>> = {
  atan2,
  exp,
  log,
  tanh,
  sin: (e, x) => shiftedSine(e, x, 'sin'),
  cos: (e, x) => shiftedSine(e, x, 'cos'),
};
