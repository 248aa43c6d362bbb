/** Small linear systems whose entries are expressions. */
import { apply, div, mul, ONE, sub, ZERO, type Expr } from './graph.js';

/** Brings to row `k` the one with the largest entry in that column, whichever that turns out to be. */
function raisePivot(rows: Expr[][], k: number): void {
  for (let i = k + 1; i < rows.length; i++) {
    const [upper, lower] = [rows[k], rows[i]];
    if (lower[k] === ZERO) continue;
    const exchange = upper[k] === ZERO ? ONE : apply('less', apply('abs', upper[k]), apply('abs', lower[k]));
    rows[k] = upper.map((entry, j) => apply('select', exchange, lower[j], entry));
    rows[i] = lower.map((entry, j) => apply('select', exchange, upper[j], entry));
  }
}

/**
 * The solution for each of `rights`, by Gaussian elimination. Without `pivoting`, which makes long expressions, the matrix
 * should be definite or close to diagonal. Zeros fold away: a diagonal matrix costs one division for each row.
 */
export function eliminate(
  matrix: readonly (readonly Expr[])[],
  rights: readonly (readonly Expr[])[],
  pivoting = false,
): Expr[][] {
  const rows = matrix.map((row, i) => [...row, ...rights.map((right) => right[i])]);
  for (let k = 0; k < rows.length; k++) {
    if (pivoting) raisePivot(rows, k);
    const scale = div(ONE, rows[k][k]);
    const pivot = (rows[k] = rows[k].map((entry) => mul(entry, scale)));
    rows.forEach((row, i) => {
      if (i !== k) rows[i] = row.map((entry, j) => (j > k ? sub(entry, mul(row[k], pivot[j])) : entry));
    });
  }
  return rights.map((_, j) => rows.map((row) => row[rows.length + j]));
}
