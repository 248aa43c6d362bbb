/** Small linear systems whose entries are expressions. */
import { div, mul, ONE, sub, type Expr } from './graph.js';

/**
 * The solution for each of `rights`, by Gaussian elimination. Expressions cannot be pivoted on, so the matrix should
 * be definite or close to diagonal. Zeros fold away: a diagonal matrix costs one division for each row.
 */
export function eliminate(matrix: readonly (readonly Expr[])[], rights: readonly (readonly Expr[])[]): Expr[][] {
  const rows = matrix.map((row, i) => [...row, ...rights.map((right) => right[i])]);
  for (let k = 0; k < rows.length; k++) {
    const scale = div(ONE, rows[k][k]);
    const pivot = (rows[k] = rows[k].map((entry) => mul(entry, scale)));
    rows.forEach((row, i) => {
      if (i !== k) rows[i] = row.map((entry, j) => (j > k ? sub(entry, mul(row[k], pivot[j])) : entry));
    });
  }
  return rights.map((_, j) => rows.map((row) => row[rows.length + j]));
}
