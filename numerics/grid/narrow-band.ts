/**
 * The cells around an interface, outside which a phase field sits in one of its wells and need not be updated.
 *
 * The grid is cut into square tiles. A tile is live if it, with a rim of one cell, is not all in one well; the band is
 * the live tiles and their neighbours. An explicit step carries a change one cell, so a band stays valid for as many
 * steps as a tile has cells along a side. Only its own tiles are looked at to find the next.
 */
import type { CellArray, Kernel, KernelSpec } from '../kernel/lattice.js';
import { Runs } from '../kernel/runs.js';
import type { Grid } from './grid.js';

const TILE = 4;

/** A phase field: an array, or the sum of two. */
type Phase = readonly [CellArray] | readonly [CellArray, CellArray];

interface BandSpec {
  /** The band covers the interfaces of all of these. */
  phases: readonly Phase[];
  wells: readonly [number, number];
  /** How near to a well counts as in it. With 0 the band is the whole grid. */
  tolerance: number;
  /** What must hold outside the band, such as that a rate is zero, or that an array equals the one it is swapped with. */
  outside: NonNullable<KernelSpec['store']>;
}

export class NarrowBand {
  readonly cells: Runs;
  /** The same cells and those just before them along each axis, ghosts included: where a `FluxStencil` must store. */
  readonly faces: Runs;
  /** For a stepper's checkpoints. */
  readonly state: Record<string, { value: number } | { values: Float64Array }> = {};
  private readonly across: number;
  private readonly up: number;
  /** 1 for each tile of the band. */
  private readonly tiles: Float64Array;
  private readonly live: Int32Array;
  private readonly leave: Kernel;
  private readonly leaveAll: Kernel;
  /** Steps taken since the tiles were chosen. */
  private age = 0;
  /** The arrays have been written from outside, so the lists and what holds outside them are out of date. */
  private stale = true;

  constructor(
    private readonly grid: Grid,
    private readonly spec: BandSpec,
  ) {
    [this.across, this.up] = [0, 1].map((axis) => Math.ceil(grid.shape[axis] / TILE));
    const stretches = this.up * Math.ceil(this.across / 2);
    [this.cells, this.faces] = [new Runs(grid, TILE * stretches), new Runs(grid, (TILE + 1) * stretches)];
    this.tiles = new Float64Array(this.across * this.up);
    this.live = new Int32Array(this.tiles.length);
    this.leave = grid.kernel({ store: spec.outside, within: this.cells });
    this.leaveAll = grid.kernel({ store: spec.outside });
    this.reset();
    this.list();
    if (!spec.tolerance) return;
    this.state['band.tiles'] = { values: this.tiles };
    this.state['band.age'] = Object.defineProperty({ value: 0 }, 'value', {
      get: () => this.age,
      set: (age: number) => void ([this.age, this.stale] = [age, true]),
    });
  }

  /** After the phase field has changed otherwise than by a step: the next update looks at the whole grid. */
  reset(): void {
    this.tiles.fill(1);
    [this.age, this.stale] = [TILE, true];
  }

  /** Call it before every `steps` explicit steps, with the ghosts of the phase field filled. */
  update(steps = 1): void {
    if (!this.spec.tolerance) return;
    const due = this.age + steps > TILE;
    if (this.stale) this.leaveAll();
    else if (due) this.leave();
    if (due) this.choose();
    if (due || this.stale) this.list();
    this.age = due ? steps : this.age + steps;
    this.stale = false;
  }

  private isLive(phase: Phase, column: number, row: number): boolean {
    const { grid, spec } = this;
    const [first, second] = [phase[0].data, phase[1]?.data];
    const rim = grid.dimension - 1;
    const width = Math.min(TILE, grid.shape[0] - TILE * column) + 2;
    const height = Math.min(TILE, grid.shape[1] - TILE * row) + 2 * rim;
    const corner = grid.indexOf(TILE * column - 1, TILE * row - rim);
    const sample = first[corner] + (second ? second[corner] : 0);
    const well = spec.wells[Math.abs(sample - spec.wells[0]) < Math.abs(sample - spec.wells[1]) ? 0 : 1];
    for (let j = 0; j < height; j++) {
      const start = corner + j * grid.strides[1];
      for (let at = start; at < start + width; at++)
        if (!(Math.abs(first[at] + (second ? second[at] : 0) - well) <= spec.tolerance)) return true;
    }
    return false;
  }

  /** The tile `step` further along an axis that has `count` of them; at a wall, the same tile. */
  private beside(axis: number, tile: number, step: number, count: number): number {
    const next = tile + step;
    if (next >= 0 && next < count) return next;
    return this.grid.domain[axis]?.boundary === 'periodic' ? (next + count) % count : tile;
  }

  private choose(): void {
    const { tiles, live, across, up } = this;
    const { phases } = this.spec;
    let count = 0;
    for (let at = 0; at < tiles.length; at++) {
      if (!tiles[at]) continue;
      tiles[at] = 0;
      let k = 0;
      while (k < phases.length && !this.isLive(phases[k], at % across, Math.floor(at / across))) k++;
      if (k < phases.length) live[count++] = at;
    }
    for (let k = 0; k < count; k++) {
      const [column, row] = [live[k] % across, Math.floor(live[k] / across)];
      const [left, right] = [this.beside(0, column, -1, across), this.beside(0, column, 1, across)];
      for (let step = -1; step <= 1; step++) {
        const start = this.beside(1, row, step, up) * across;
        tiles[start + left] = tiles[start + column] = tiles[start + right] = 1;
      }
    }
  }

  private list(): void {
    const { tiles, across, cells, faces } = this;
    const [nx, ny] = this.grid.shape;
    cells.clear();
    faces.clear();
    for (let row = 0; row < this.up; row++) {
      const [start, bottom, top] = [row * across, TILE * row, Math.min(ny, TILE * (row + 1))];
      for (let column = 0; column < across; column++) {
        if (!tiles[start + column]) continue;
        const first = TILE * column;
        // The row below is listed here too, unless the tiles below have all of it.
        let isCovered = row > 0;
        for (; column < across && tiles[start + column]; column++) isCovered &&= tiles[start + column - across] > 0;
        const end = Math.min(nx, TILE * column);
        cells.add(first, end, bottom, top);
        faces.add(first - 1, end, isCovered || this.grid.dimension < 2 ? bottom : bottom - 1, top);
      }
    }
  }
}
