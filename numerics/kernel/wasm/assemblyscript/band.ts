// AssemblyScript. Gaussian elimination with row exchanges for a band matrix; see numerics/linear/band-matrix.ts.
//
// With half-bandwidth `reach`, row i holds columns i - reach to i + 2 reach: exchanges fill the last third.
// Multipliers stay where they were computed, so a solve replays the exchanges one at a time. The diagonal is
// stored inverted.

function entry(matrix: usize, reach: i32, row: i32, column: i32): usize {
  return matrix + 8 * <usize>(row * 3 * reach + reach + column);
}

function exchange(a: usize, b: usize): void {
  const kept = load<f64>(a);
  store<f64>(a, load<f64>(b));
  store<f64>(b, kept);
}

/** Writes two integers for each row: the row it was exchanged with, and its last column that is not zero. */
export function factor(matrix: usize, pivots: usize, size: i32, reach: i32): void {
  let lastColumn = 0;
  for (let k = 0; k < size; k++) {
    const lastRow = min(size - 1, k + reach);
    let best = k;
    let largest = abs(load<f64>(entry(matrix, reach, k, k)));
    for (let row = k + 1; row <= lastRow; row++) {
      const candidate = abs(load<f64>(entry(matrix, reach, row, k)));
      if (candidate > largest) {
        best = row;
        largest = candidate;
      }
    }
    lastColumn = max(lastColumn, min(size - 1, best + reach));
    store<i32>(pivots + 8 * k, best);
    store<i32>(pivots + 8 * k, lastColumn, 4);
    const pivot = entry(matrix, reach, k, k);
    const bytes = <usize>(8 * (lastColumn - k));
    if (best !== k) {
      const other = entry(matrix, reach, best, k);
      for (let at: usize = 0; at <= bytes; at += 8) exchange(pivot + at, other + at);
    }
    const inverse = 1 / load<f64>(pivot);
    store<f64>(pivot, inverse);
    for (let row = k + 1; row <= lastRow; row++) {
      const target = entry(matrix, reach, row, k);
      const multiplier = load<f64>(target) * inverse;
      if (multiplier === 0) continue;
      store<f64>(target, multiplier);
      const both = f64x2.splat(multiplier);
      let at: usize = 8;
      for (; at < bytes; at += 16)
        v128.store(target + at, f64x2.sub(v128.load(target + at), f64x2.mul(both, v128.load(pivot + at))));
      if (at === bytes) store<f64>(target + at, load<f64>(target + at) - multiplier * load<f64>(pivot + at));
    }
  }
}

export function solve(matrix: usize, pivots: usize, size: i32, reach: i32, vector: usize): void {
  for (let k = 0; k < size; k++) {
    exchange(vector + 8 * k, vector + 8 * load<i32>(pivots + 8 * k));
    const value = load<f64>(vector + 8 * k);
    for (let row = k + 1, lastRow = min(size - 1, k + reach); row <= lastRow; row++)
      store<f64>(vector + 8 * row, load<f64>(vector + 8 * row) - value * load<f64>(entry(matrix, reach, row, k)));
  }
  for (let k = size - 1; k >= 0; k--) {
    const row = entry(matrix, reach, k, 0);
    let value = load<f64>(vector + 8 * k);
    for (let column = load<i32>(pivots + 8 * k, 4); column > k; column--)
      value -= load<f64>(row + 8 * column) * load<f64>(vector + 8 * column);
    store<f64>(vector + 8 * k, value * load<f64>(row + 8 * k));
  }
}
