/** A general band matrix in WebAssembly memory, solved by Gaussian elimination with row exchanges. */
import type { Routine } from '../kernel/routine.js';
import type { Workspace } from '../kernel/workspace.js';

export class BandMatrix {
  /** Entry (row, column) is at `indexOf(row, column)`. Clear them all before filling the matrix again. */
  readonly entries: Float64Array;
  /** The right side before `solve`, the solution after it. */
  readonly vector: Float64Array;
  private readonly pivots: Int32Array;
  private readonly routines: Record<'factor' | 'solve', Routine>;

  /** No entry lies more than `reach` from the diagonal. */
  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
    readonly reach: number,
  ) {
    this.entries = workspace.floats(size * (3 * reach + 1));
    this.vector = workspace.floats(size);
    this.pivots = workspace.integers(2 * size);
    this.routines = {
      factor: workspace.routine('band', 'factor', 20 * size * reach ** 2),
      solve: workspace.routine('band', 'solve', 40 * size * reach),
    };
    workspace.work.factorisations ??= 0;
    workspace.work.solves ??= 0;
  }

  indexOf(row: number, column: number): number {
    return row * 3 * this.reach + this.reach + column;
  }

  /** In place. The solutions of a singular matrix are not finite. */
  factor(): void {
    this.routines.factor(this.entries.byteOffset, this.pivots.byteOffset, this.size, this.reach);
    this.workspace.work.factorisations++;
  }

  solve(): void {
    this.routines.solve(this.entries.byteOffset, this.pivots.byteOffset, this.size, this.reach, this.vector.byteOffset);
    this.workspace.work.solves++;
  }
}
