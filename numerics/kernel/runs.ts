import type { Workspace } from './workspace.js';

/**
 * Part of a lattice of one or two axes, as stretches of its rows, for a kernel's `within`.
 *
 * Kernels take cells in pairs, so a stretch of odd length takes in one more. A stretch may include the first layer of
 * ghosts. A kernel that uses position needs stretches that start at even cells, and no ghosts.
 */
export class Runs {
  /** For each stretch its first cell, its row, and its number of pairs. */
  readonly entries: Int32Array;
  count = 0;
  cells = 0;

  constructor(lattice: { dimension: number; workspace: Workspace }, capacity: number) {
    if (lattice.dimension > 2) throw new Error('runs are for lattices of one or two axes');
    this.entries = lattice.workspace.integers(3 * capacity);
  }

  clear(): void {
    this.count = this.cells = 0;
  }

  /** The cells from `first` up to `end`, in the rows from `firstRow` up to `endRow`. */
  add(first: number, end: number, firstRow: number, endRow: number): void {
    const { entries } = this;
    for (let row = firstRow; row < endRow; row++) {
      const at = 3 * this.count++;
      entries[at] = first;
      entries[at + 1] = row;
      entries[at + 2] = (end - first + 1) >> 1;
      this.cells += end - first;
    }
  }
}
