/** A square matrix in compressed rows, on a pattern that never changes. */
import type { Workspace } from '../kernel/workspace.js';

type Routines = Record<'multiply' | 'factorIncompletely' | 'solveIncompletely', (...args: number[]) => void>;

export class SparseMatrix {
  readonly size: number;
  readonly starts: Int32Array;
  /** In order within each row. */
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** See numerics/kernel/wasm/assemblyscript/sparse.ts. */
  readonly routines: Routines;

  constructor(
    readonly workspace: Workspace,
    starts: Int32Array,
    columns: Int32Array,
  ) {
    this.size = starts.length - 1;
    [this.starts, this.columns] = [workspace.integers(starts.length), workspace.integers(columns.length)];
    this.starts.set(starts);
    this.columns.set(columns);
    this.values = workspace.floats(columns.length);
    this.routines = workspace.scalarRoutines('sparse') as Routines;
  }

  /** Of an entry in the pattern. */
  indexOf(row: number, column: number): number {
    let low = this.starts[row];
    for (let high = this.starts[row + 1] - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.columns[middle] < column) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** y = A x. Both must be arrays of the workspace. */
  multiply(x: Float64Array, y: Float64Array): void {
    this.routines.multiply(
      this.size,
      this.starts.byteOffset,
      this.columns.byteOffset,
      this.values.byteOffset,
      x.byteOffset,
      y.byteOffset,
    );
  }
}
