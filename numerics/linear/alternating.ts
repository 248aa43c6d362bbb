/**
 * Alternating-direction steps for diffusion on a cell-centred grid of one or two axes, with no-flux or Dirichlet walls.
 * With A and B the second differences along x and y times D dt / 2, an explicit change w of the field u becomes
 *
 *   u' = u + (1 - B)^-1 (1 - A)^-1 w.
 *
 * For w = 2 (A + B) u + s this is the Peaceman-Rachford step with half of s in each sweep. Any w whose stiffness is at
 * most that of 2 (A + B) is stable at every step. Between no-flux walls the sum of u changes by exactly that of w.
 */
import type { Grid } from '../grid/grid.js';
import type { CellArray } from '../kernel/lattice.js';

export class AlternatingSweeps {
  private readonly job: Uint32Array;
  private readonly tables: Float64Array[];
  private readonly sweeps: (() => void)[];
  private factored = NaN;

  constructor(private readonly grid: Grid) {
    const { workspace, shape, size } = grid;
    const [nx, ny] = shape;
    const { buffer, byteOffset } = workspace.integers(9);
    const strips = workspace.threads;
    this.tables = [nx, ny].map((count) => workspace.floats(2 * count));
    this.job = new Uint32Array(buffer, byteOffset, 9);
    const addresses = [...this.tables, workspace.floats(nx + 1)].map((values) => values.byteOffset);
    this.job.set([...addresses, nx, ny, 8 * grid.strides[1], strips], 2);
    this.sweeps = [
      workspace.libraryJob('alternating', 'solveRows', byteOffset, {
        count: Math.ceil(ny / 8),
        cells: size,
        perCell: 20,
      }),
      workspace.libraryJob('alternating', 'solveColumns', byteOffset, { count: strips, cells: size, perCell: 8 }),
    ];
    workspace.work.sweeps ??= 0;
  }

  private factor(spread: number): void {
    this.tables.forEach((table, axis) => {
      const count = table.length / 2;
      const r = axis < this.grid.dimension ? spread / (2 * this.grid.spacing[axis] ** 2) : 0;
      const wall = this.grid.domain[axis]?.boundary === 'dirichlet' ? r : -r;
      for (let i = 0; i < count; i++) {
        const diagonal = 1 + 2 * r + (i === 0 ? wall : 0) + (i === count - 1 ? wall : 0);
        table[2 * i] = 1 / (diagonal - (i ? r * table[2 * i - 1] : 0));
        table[2 * i + 1] = r * table[2 * i];
      }
    });
    this.factored = spread;
  }

  /** `spread` is D dt. Overwrites `change`, and leaves the ghosts of `field` out of date. */
  advance(field: CellArray, change: CellArray, spread: number): void {
    if (spread !== this.factored) this.factor(spread);
    this.job[0] = change.address;
    this.job[1] = field.address;
    for (const sweep of this.sweeps) sweep();
    this.grid.workspace.work.sweeps += 2;
  }
}
