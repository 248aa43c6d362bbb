/** Values of an array between the centres of its cells. Positions are in cells, with 0 at the first centre. */
import type { CellArray } from '../kernel/lattice.js';
import { bisect } from '../search.js';

/** Through six points: a front eight cells wide is then placed to about a thousandth of a cell. */
const POINTS = 6;

/** The Lagrange polynomial through the values at the whole numbers around `position`. */
function between(valueAt: (index: number) => number, position: number): number {
  const first = Math.floor(position) + 1 - POINTS / 2;
  let total = 0;
  for (let k = 0; k < POINTS; k++) {
    let term = valueAt(first + k);
    for (let other = 0; other < POINTS; other++) if (other !== k) term *= (position - first - other) / (k - other);
    total += term;
  }
  return total;
}

export const valueInRow = (array: CellArray, i: number, row: number): number =>
  between((column) => array.nearest(column, row), i);

export const valueAt = (array: CellArray, i: number, j: number): number =>
  between((row) => valueInRow(array, i, row), j);

/** The last place among `count` cells at which `f` changes sign, or undefined if it nowhere does. */
export function lastZero(f: (index: number) => number, count: number): number | undefined {
  const negativeLast = f(count - 1) < 0;
  let before = count - 2;
  while (before >= 0 && f(before) < 0 === negativeLast) before--;
  return before < 0 ? undefined : bisect((position) => between(f, position), before, before + 1);
}
