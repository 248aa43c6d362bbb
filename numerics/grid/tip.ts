/** The tip of a dendrite that grows along x on the lower wall of y, its mirror plane; on a line, the front. */
import type { CellArray } from '../kernel/lattice.js';
import type { Grid } from './grid.js';
import { lastZero, valueInRow } from './probe.js';

interface Tip {
  position: number;
  /** Of the contour at the tip itself; positive where it bulges forward. */
  curvature: number;
  /** Another array at the tip. */
  valueOf(array: CellArray): number;
}

/**
 * The foremost point of the contour `phase` = `level`. Its crossings of the first two rows, half a cell and a cell and
 * a half from the wall, fix a parabola. If the first row has no crossing, the tip is taken as flat and at its start.
 */
export function tipOf(grid: Grid, phase: CellArray, level: number): Tip {
  const [hx, hy = 1] = grid.spacing;
  const crossing = (row: number): number | undefined => lastZero((i) => phase.nearest(i, row) - level, grid.shape[0]);
  const first = crossing(0);
  const lag = first === undefined ? 0 : first - (crossing(1) ?? first);
  const place = first === undefined ? -0.5 : first + lag / 8;
  return {
    position: grid.mesh.axes[0][0] + place * hx,
    curvature: (lag * hx) / hy ** 2,
    valueOf: (array) => (9 * valueInRow(array, place, 0) - valueInRow(array, place, 1)) / 8,
  };
}
