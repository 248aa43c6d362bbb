/**
 * Diffusion ahead of a front that grows along y. On top of a fine grid stand one of twice its spacing, one of four
 * times, and a line of cells of that height, each as wide as the box.
 *
 * Where two grids meet, the coarser row is interpolated linearly along x, and each finer cell exchanges a flux with the
 * value above it. The coarser cell takes the mean of those fluxes, so nothing is lost. Both get them through their ghosts.
 */
import type { Axis, Domain } from '../domain.js';
import { assign, type Expr } from '../expression/graph.js';
import { formula } from '../expression/lower.js';
import type { CellArray, Scalar } from '../kernel/lattice.js';
import { ghostFiller } from './ghosts.js';
import { Grid } from './grid.js';
import { slide, STRIDE } from './moving-frame.js';

interface Level {
  grid: Grid;
  u: CellArray;
  columns: number;
  rows: number;
  /** Between rows, in values. */
  pitch: number;
  /** The height of a cell, in fine cells. */
  scale: number;
}

interface CoarseLevel extends Level {
  next: CellArray;
  dt: Scalar;
  fill(u: CellArray): void;
  advance(): unknown;
}

interface Diffusion {
  diffusivity: number;
  initial: Expr;
  source: Expr;
}

const placeOf = ({ grid, pitch }: Level, i: number, j: number): number => grid.origin + i + j * pitch;

/** The value at a point, given in cells from the level's lower corner. Linear within a cell, whose mean it keeps. */
function valueIn(level: Level, x: number, y: number): number {
  const [i, j, { data }, { pitch }] = [Math.floor(x), Math.floor(y), level.u, level];
  const at = placeOf(level, i, j);
  const across = level.columns > 1 ? (x - i - 0.5) * (data[at + 1] - data[at - 1]) : 0;
  return data[at] + (across + (y - j - 0.5) * (data[at + pitch] - data[at - pitch])) / 2;
}

function join(lower: Level, upper: Level): void {
  const [below, above] = [lower.u.data, upper.u.data];
  const count = lower.columns / upper.columns;
  const distance = (lower.scale + upper.scale) / 2;
  for (let i = 0, edge = placeOf(lower, 0, lower.rows - 1); i < upper.columns; i++) {
    const at = placeOf(upper, i, 0);
    const slope = upper.columns > 1 ? (above[at + 1] - above[at - 1]) / 2 : 0;
    let total = 0;
    for (let k = 0; k < count; k++, edge++) {
      const rise = (above[at] + ((k + 0.5) / count - 0.5) * slope - below[edge]) / distance;
      below[edge + lower.pitch] = below[edge] + rise * lower.scale;
      total += rise;
    }
    above[at - upper.pitch] = above[at] - (total / count) * upper.scale;
  }
}

export class Hierarchy {
  /** The arrays above the fine grid, for checkpoints. */
  readonly state: Record<string, CellArray>;
  private readonly coarse: CoarseLevel[];
  private readonly levels: Level[];
  private readonly farField: number;

  /** The two coarser grids have `rows` rows each, and the line has `length` cells. The fine grid's columns are a multiple of 4. */
  constructor(fine: Grid, u: CellArray, rows: number, length: number, { diffusivity, initial, source }: Diffusion) {
    const [[across], [nx, ny]] = [fine.domain, fine.shape];
    let top = fine.domain[1].max;
    const stack = (scale: number, count: number, isLine: boolean): CoarseLevel => {
      const up: Axis = { name: 'y', min: top, max: (top += scale * count * fine.spacing[1]), boundary: 'no-flux' };
      const domain: Domain = isLine ? [up] : [across, up];
      const grid = new Grid(fine.workspace, domain, isLine ? [count] : [nx / scale, count]);
      const placed = (value: Expr): Expr => (isLine ? assign(value, { x: (across.min + across.max) / 2 }) : value);
      const [own, next, dt] = [grid.array(), grid.array(), grid.scalar()];
      grid.kernel({ store: [[own, placed(initial)]] })();
      const operands = { u: own, dt, diffusivity, lap: grid.laplacian(own), source: placed(source) };
      const advance = grid.kernel({ store: [[next, formula('u + dt * (diffusivity * lap + source)', operands)]] });
      const [columns, pitch] = isLine ? [1, 1] : [nx / scale, grid.strides[1]];
      return { grid, u: own, columns, rows: count, pitch, scale, next, dt, advance, fill: ghostFiller(grid) };
    };
    this.coarse = [stack(2, rows, false), stack(4, rows, false), stack(4, length, true)];
    this.levels = [{ grid: fine, u, columns: nx, rows: ny, pitch: fine.strides[1], scale: 1 }, ...this.coarse];
    this.state = Object.fromEntries(this.coarse.map((level, k) => [`level.${k + 1}`, level.u]));
    this.farField = this.coarse[2].u.nearest(length - 1, 0);
  }

  /** Call it after the ghosts of the fine grid are filled: it replaces those on top, and fills all the others. */
  connect(): void {
    for (const level of this.coarse) level.fill(level.u);
    for (let k = 0; k < this.coarse.length; k++) join(this.levels[k], this.levels[k + 1]);
  }

  /** A forward Euler step above the fine grid, after `connect`. */
  step(dt: number, time: number): void {
    for (const level of this.coarse) {
      level.dt.value = dt;
      level.grid.time.value = time;
      level.advance();
      level.u.swap(level.next);
    }
  }

  /** After `connect`, moves every grid up by STRIDE fine cells. The line takes in its initial far value. */
  advance(): void {
    this.levels.forEach((level, k) => {
      const upper = this.levels[k + 1];
      const fresh = (i: number, j: number): number =>
        upper
          ? valueIn(upper, ((i + 0.5) * upper.columns) / level.columns, ((j + 0.5) * level.scale) / upper.scale)
          : this.farField;
      slide(level.grid, level.u, level.grid.dimension - 1, STRIDE / level.scale, fresh);
    });
  }

  /** The integral above the fine grid. */
  total(): number {
    const [{ grid, columns }] = this.levels;
    const totals = this.coarse.map(
      (level) => (level.u.read().reduce((a, b) => a + b) * level.scale * columns) / level.columns,
    );
    return grid.cellVolume * totals.reduce((a, b) => a + b);
  }

  /** After `connect`: the whole field at the fine spacing. */
  read(): Float64Array {
    const [{ columns, u }] = this.levels;
    const values = new Float64Array(columns * this.levels.reduce((rows, level) => rows + level.rows * level.scale, 0));
    values.set(u.read());
    let at = this.levels[0].grid.size;
    for (const level of this.coarse)
      for (let j = 0; j < level.rows * level.scale; j++)
        for (let i = 0; i < columns; i++)
          values[at++] = valueIn(level, ((i + 0.5) * level.columns) / columns, (j + 0.5) / level.scale);
    return values;
  }
}
