// AssemblyScript. Thomas's algorithm along the rows and the columns of an array; see numerics/linear/alternating.ts.
//
// For each position along an axis a table holds the inverse pivot e and the multiplier g. The forward sweep is
// w[i] = e[i] w[i] + g[i] w[i - 1], and the backward one w[i] += g[i] w[i + 1].

// The words of a job.
const CHANGE = 0;
const FIELD = 4;
const ROW_TABLE = 8;
const COLUMN_TABLE = 12;
const CARRY = 16;
const WIDTH = 20;
const HEIGHT = 24;
const PITCH = 28;
const STRIPS = 32;

// Far from a front the sweeps would decay into subnormal numbers, which some processors take very slowly.
const FLOOR: f64 = 1e-200;

function word(job: usize, offset: usize): usize {
  return <usize>load<u32>(job + offset);
}

/** Four rows at once, so that their chains of dependent operations overlap. Some of them may be the same row. */
function solveFour(a: usize, b: usize, c: usize, d: usize, table: usize, bytes: usize): void {
  let ab = f64x2.splat(0);
  let cd = ab;
  const floor = f64x2.splat(FLOOR);
  for (let at: usize = 0; at < bytes; at += 8) {
    const e = v128.load64_splat(table + 2 * at);
    const g = v128.load64_splat(table + 2 * at, 8);
    ab = f64x2.add(f64x2.add(f64x2.mul(gather(a + at, b + at), e), floor), f64x2.mul(g, ab));
    cd = f64x2.add(f64x2.add(f64x2.mul(gather(c + at, d + at), e), floor), f64x2.mul(g, cd));
    scatter(a + at, b + at, ab);
    scatter(c + at, d + at, cd);
  }
  for (let at = <isize>bytes - 16; at >= 0; at -= 8) {
    const g = v128.load64_splat(table + 2 * at, 8);
    ab = f64x2.add(gather(a + at, b + at), f64x2.mul(g, ab));
    cd = f64x2.add(gather(c + at, d + at), f64x2.mul(g, cd));
    scatter(a + at, b + at, ab);
    scatter(c + at, d + at, cd);
  }
}

function gather(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

function scatter(first: usize, second: usize, both: v128): void {
  v128.store64_lane(first, both, 0);
  v128.store64_lane(second, both, 1);
}

/** The forward sweep along the columns, for the bytes `from` to `to` of one row. */
function eliminate(job: usize, row: usize, from: usize, to: usize): void {
  const e = v128.load64_splat(word(job, COLUMN_TABLE) + 16 * row);
  // The first row has none before it.
  const g = f64x2.splat(row ? load<f64>(word(job, COLUMN_TABLE) + 16 * row, 8) : 0);
  const back = row ? word(job, PITCH) : 0;
  const start = word(job, CHANGE) + row * word(job, PITCH);
  for (let at = start + from; at < start + to; at += 16)
    v128.store(at, f64x2.add(f64x2.mul(e, v128.load(at)), f64x2.mul(g, v128.load(at - back))));
}

/** Items are groups of eight rows. With a single strip, each is eliminated along the columns while it is in the cache. */
export function solveRows(job: usize, from: usize, to: usize): void {
  const pitch = word(job, PITCH);
  const bytes = 8 * word(job, WIDTH);
  for (let row = 8 * from; row < min(8 * to, word(job, HEIGHT)); row += 4) {
    const more = min<usize>(3, word(job, HEIGHT) - 1 - row);
    const start = word(job, CHANGE) + row * pitch;
    const second = start + min<usize>(1, more) * pitch;
    solveFour(start, second, start + min<usize>(2, more) * pitch, start + more * pitch, word(job, ROW_TABLE), bytes);
    if (word(job, STRIPS) === 1) for (let k: usize = 0; k <= more; k++) eliminate(job, row + k, 0, bytes);
  }
}

/** Items are strips of columns. Adds the solution to the field. */
export function solveColumns(job: usize, firstStrip: usize, endStrip: usize): void {
  const strips = word(job, STRIPS);
  const pairs = (word(job, WIDTH) + 1) / 2;
  const from = 16 * ((pairs * firstStrip) / strips);
  const to = 16 * ((pairs * endStrip) / strips);
  const carry = word(job, CARRY);
  if (strips > 1) for (let row: usize = 0; row < word(job, HEIGHT); row++) eliminate(job, row, from, to);
  for (let at = from; at < to; at += 16) v128.store(carry + at, f64x2.splat(0));
  for (let row = <isize>word(job, HEIGHT) - 1; row >= 0; row--) {
    const g = v128.load64_splat(word(job, COLUMN_TABLE) + 16 * row, 8);
    const change = word(job, CHANGE) + row * word(job, PITCH);
    const field = word(job, FIELD) + row * word(job, PITCH);
    for (let at = from; at < to; at += 16) {
      const solved = f64x2.add(v128.load(change + at), f64x2.mul(g, v128.load(carry + at)));
      v128.store(carry + at, solved);
      v128.store(field + at, f64x2.add(v128.load(field + at), solved));
    }
  }
}
