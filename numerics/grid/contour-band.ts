/**
 * The cells within a fixed distance of the borders between regions, on a grid of one or two axes.
 *
 * Unlike a `NarrowBand`, it does not follow the tails of a phase field, so it confines a field whose wells are unstable.
 * Borders only move: a region that arises apart from them gets no band of its own.
 * Each cell on a border counts itself into a disc of cells, and out again when the border has moved on.
 */
import type { Expr } from '../expression/graph.js';
import { formula } from '../expression/lower.js';
import type { CellArray, Kernel } from '../kernel/lattice.js';
import { ghostFiller } from './ghosts.js';
import type { Grid } from './grid.js';

/** Steps between updates. A stable explicit step moves a front by a fraction of a cell. */
const INTERVAL = 8;

export class ContourBand {
  /** Not zero in the band: the `where` of a kernel. */
  readonly cover: CellArray;
  /** For a stepper's checkpoints. */
  readonly state: Record<string, CellArray | { value: number }>;
  private readonly age = { value: 0 };
  private readonly labels: CellArray;
  private readonly borders: CellArray;
  private readonly changes: CellArray;
  private readonly label: Kernel;
  private readonly fillGhosts: (array: CellArray) => void;
  private readonly compare: Kernel;
  private readonly confine: Kernel;
  /** For each row of the disc from the lowest, half its width. */
  private readonly disc: number[];

  /** `region` numbers the region that a cell is in. `wells` gives the values that arrays have outside the band, in a region. */
  constructor(
    private readonly grid: Grid,
    region: Expr,
    radius: number,
    wells: (region: Expr) => (readonly [CellArray, Expr])[],
  ) {
    const [cover, labels, borders, changes] = Array.from({ length: 4 }, () => grid.array());
    [this.cover, this.labels, this.borders, this.changes] = [cover, labels, borders, changes];
    this.state = { 'band.cover': cover, 'band.labels': labels, 'band.borders': borders, 'band.age': this.age };
    const [hx, hy = Infinity] = grid.spacing;
    const rows = Math.min(Math.floor(radius / hy + 1e-9), grid.shape[1]);
    this.disc = Array.from({ length: 2 * rows + 1 }, (_, k) => {
      const height = k === rows ? 0 : (k - rows) * hy;
      return Math.min(Math.floor(Math.sqrt(Math.max(0, radius ** 2 - height ** 2)) / hx + 1e-9), grid.shape[0]);
    });

    this.fillGhosts = ghostFiller(grid);
    this.label = grid.kernel({ store: [[labels, region]], where: borders });
    const isBorder = grid.spacing
      .flatMap((_, axis) => [-1, 1].map((side) => grid.neighbour(labels, axis, side)))
      .map((other) => formula('labels != other', { labels, other }))
      .reduce((a, b) => formula('max(a, b)', { a, b }));
    const change = formula('isBorder - borders', { isBorder, borders });
    this.compare = grid.kernel({ store: [[changes, change]], sum: [formula('abs(change)', { change })], where: cover });
    this.confine = grid.kernel({
      store: wells(labels.expr).map(([array, well]) => [
        array,
        formula('cover ? array : well', { cover, array, well }),
      ]),
    });

    // The first look is at every cell.
    cover.data.fill(1);
    grid.kernel({ store: [[labels, region]] })();
    this.follow();
    cover.data.forEach((count, at) => (cover.data[at] = count - 1));
    this.confine();
  }

  /** Call it after each step. */
  update(): void {
    this.age.value = (this.age.value + 1) % INTERVAL;
    if (this.age.value || !this.follow()) return;
    while (this.follow());
    this.confine();
  }

  /** Returns whether a border has moved. */
  private follow(): boolean {
    const { grid, changes, borders } = this;
    this.label();
    this.fillGhosts(this.labels);
    if (!this.compare()[0]) return false;
    const [nx] = grid.shape;
    grid.eachRow((start, row) => {
      for (let i = 0; i < nx; i++) {
        const change = changes.data[start + i];
        if (!change) continue;
        changes.data[start + i] = 0;
        borders.data[start + i] += change;
        this.stamp(i, row, change);
      }
    });
    return true;
  }

  private stamp(i: number, j: number, amount: number): void {
    const { grid, disc, cover } = this;
    const placeOn = (axis: number, index: number): number => {
      const count = grid.shape[axis];
      if (grid.domain[axis]?.boundary === 'periodic') return (index + 2 * count) % count;
      return index < count ? index : -1;
    };
    disc.forEach((half, k) => {
      const row = placeOn(1, j + k - (disc.length - 1) / 2);
      for (let along = i - half; row >= 0 && along <= i + half; along++) {
        const column = placeOn(0, along);
        if (column >= 0) cover.data[grid.indexOf(column, row)] += amount;
      }
    });
  }
}
