/** Systems of a few dozen unknowns, as plain arrays by rows. */

export const inner = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, entry, i) => total + entry * b[i], 0);

/** After each row is scaled to a largest entry of 1, a smaller pivot counts as zero. */
const SINGULAR = 1e-13;

/** The solution for each of `rights`, with partial pivoting; undefined if the matrix is singular. */
export function solveDense(
  matrix: readonly (readonly number[])[],
  rights: readonly (readonly number[])[],
): number[][] | undefined {
  const size = matrix.length;
  const rows = matrix.map((row, i) => {
    const largest = Math.max(...row.map(Math.abs));
    return [...row, ...rights.map((right) => right[i])].map((entry) => entry / largest);
  });
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = rows[k];
    if (!(Math.abs(pivot[k]) > SINGULAR)) return undefined;
    for (const row of rows) {
      const factor = row[k] / pivot[k];
      if (row !== pivot && factor) for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  }
  return rights.map((_, j) => rows.map((row, i) => row[size + j] / row[i]));
}

/** Of a symmetric matrix: whether elimination meets only positive pivots. */
export function isPositiveDefinite(matrix: readonly (readonly number[])[]): boolean {
  const rows = matrix.map((row) => [...row]);
  return rows.every((pivot, k) => {
    for (const row of rows.slice(k + 1)) {
      const factor = row[k] / pivot[k];
      for (let j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }
    return pivot[k] > 0;
  });
}
