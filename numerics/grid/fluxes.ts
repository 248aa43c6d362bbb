/**
 * Divergences of nonlinear fluxes on a cell-centred grid of one or two axes, in conservative form and to second order.
 *
 * A flux is written once, for any site, and stored by one kernel; a second takes its differences. The plain stencil
 * has its sites on the faces, and gives a gradient the five-point Laplacian. The isotropic one takes two thirds of
 * that and a third from sites at the corners, which gives the nine-point Laplacian.
 */
import { constant, mul, sub, sum, ZERO, type Expr } from '../expression/graph.js';
import { formula } from '../expression/lower.js';
import type { CellArray } from '../kernel/lattice.js';
import type { Grid } from './grid.js';

/** A place between cells. The arrays need their ghosts filled. */
export interface Site {
  mean(array: CellArray): Expr;
  /** Always two components; on a line the second is zero. */
  gradient(array: CellArray): Expr[];
}

export class FluxStencil {
  /** What a kernel over a band's `faces` must store before any of the divergences is read. */
  readonly stores: [CellArray, Expr][] = [];
  /** The face ahead of the cell along each axis. */
  readonly faces: Site[];
  private readonly isotropic: boolean;

  constructor(
    private readonly grid: Grid,
    isotropic = false,
  ) {
    this.isotropic = isotropic && grid.dimension === 2;
    this.faces = grid.spacing.map((_, axis) => this.face(axis));
  }

  /** The face ahead of the cell along `axis`. */
  face(axis: number): Site {
    const { spacing, dimension } = this.grid;
    const at = (array: CellArray, along: number, aside: number): Expr =>
      axis ? array.at(aside, along) : array.at(along, aside);
    const pair = (array: CellArray, aside: number): Expr => sum([at(array, 0, aside), at(array, 1, aside)]);
    return {
      mean: (array) => scaled(0.5, pair(array, 0)),
      gradient(array) {
        const normal = scaled(1 / spacing[axis], sub(at(array, 1, 0), array.expr));
        const tangent = dimension < 2 ? ZERO : scaled(0.25 / spacing[1 - axis], sub(pair(array, 1), pair(array, -1)));
        return axis ? [tangent, normal] : [normal, tangent];
      },
    };
  }

  /** The corner ahead of the cell along both axes. */
  private corner(): Site {
    const [hx, hy] = this.grid.spacing;
    return {
      mean: (array) => scaled(0.25, sum([array.expr, array.at(1), array.at(0, 1), array.at(1, 1)])),
      gradient(array) {
        const [rising, falling] = [sub(array.at(1, 1), array.expr), sub(array.at(1), array.at(0, 1))];
        return [scaled(0.5 / hx, sum([rising, falling])), scaled(0.5 / hy, sub(rising, falling))];
      },
    };
  }

  private stored(value: Expr): CellArray {
    const array = this.grid.array();
    this.stores.push([array, value]);
    return array;
  }

  divergence(flux: (site: Site) => Expr[]): Expr {
    const { grid, isotropic } = this;
    const throughFaces = grid.spacing.map((h, axis) => {
      const stored = this.stored(scaled((isotropic ? 2 / 3 : 1) / h, flux(this.faces[axis])[axis]));
      return sub(stored.expr, grid.neighbour(stored, axis, -1));
    });
    if (!isotropic) return sum(throughFaces);
    const [x, y] = flux(this.corner()).map((part, axis) => scaled(1 / (6 * grid.spacing[axis]), part));
    const [rising, falling] = [this.stored(sum([x, y])), this.stored(sub(x, y))];
    return sum([...throughFaces, sub(rising.expr, rising.at(-1, -1)), sub(falling.at(0, -1), falling.at(-1))]);
  }

  /** The `divergence` of the gradient, which needs nothing stored. */
  laplacian(u: CellArray): Expr {
    if (!this.isotropic) return this.grid.laplacian(u);
    const [a, b] = this.grid.spacing.map((h) => 1 / h ** 2);
    const diagonal = (a + b) / 12;
    const [x, y] = [sum([u.at(-1), u.at(1)]), sum([u.at(0, -1), u.at(0, 1)])];
    const corners = sum([sum([u.at(-1, -1), u.at(1, 1)]), sum([u.at(1, -1), u.at(-1, 1)])]);
    const operands = { a, b, diagonal, x, y, corners, u };
    // Square cells often differ by round-off in their two spacings.
    return Math.abs(a - b) < 1e-14 * a
      ? formula('diagonal * (4 * (x + y) + corners - 20 * u)', operands)
      : formula('(a - 2*diagonal) * (x - 2*u) + (b - 2*diagonal) * (y - 2*u) + diagonal * (corners - 4*u)', operands);
  }

  /** The central differences at the cell itself; two components, as at a site. */
  gradient(u: CellArray): Expr[] {
    const { grid } = this;
    return [0, 1].map((axis) =>
      axis < grid.dimension
        ? scaled(0.5 / grid.spacing[axis], sub(grid.neighbour(u, axis, 1), grid.neighbour(u, axis, -1)))
        : ZERO,
    );
  }
}

const scaled = (factor: number, value: Expr): Expr => mul(constant(factor), value);
