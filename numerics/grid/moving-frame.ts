/** A box that follows a front by whole cells, so that nothing is interpolated: it drops cells behind and adds fresh ones ahead. */
import type { CellArray, Scalar } from '../kernel/lattice.js';
import type { Grid } from './grid.js';

/** Cells for each move. */
export const STRIDE = 4;

/** Moves the contents of a grid of one or two axes back along `axis`. `fresh` gives the cells that come in, from 0. */
export function slide(
  grid: Grid,
  array: CellArray,
  axis: number,
  cells: number,
  fresh: (across: number, along: number) => number,
): void {
  const { data } = array;
  const kept = grid.shape[axis] - cells;
  data.copyWithin(0, cells * grid.strides[axis]);
  for (let across = 0; across < grid.shape[1 - axis]; across++) {
    const start = grid.origin + across * grid.strides[1 - axis] + kept * grid.strides[axis];
    for (let along = 0; along < cells; along++) data[start + along * grid.strides[axis]] = fresh(across, along);
  }
}

export class MovingFrame {
  /** How far the box has moved. It belongs in a stepper's checkpoints. */
  readonly offset: Scalar;
  private readonly farField: Float64Array[];

  /** Fresh cells take the values that `arrays` now have in their last cells along `axis`. */
  constructor(
    private readonly grid: Grid,
    private readonly axis: number,
    private readonly arrays: readonly CellArray[],
  ) {
    this.offset = grid.scalar();
    const last = grid.shape[axis] - 1;
    this.farField = arrays.map((array) =>
      Float64Array.from({ length: grid.shape[1 - axis] }, (_, k) =>
        axis ? array.nearest(k, last) : array.nearest(last, k),
      ),
    );
  }

  /** Moves the box by STRIDE cells. The ghosts are then out of date. */
  advance(): void {
    this.arrays.forEach((array, k) => slide(this.grid, array, this.axis, STRIDE, (across) => this.farField[k][across]));
    this.offset.value += STRIDE * this.grid.spacing[this.axis];
  }
}
