/**
 * Conservative divergences of nonlinear fluxes on a cell-centred grid of any dimension, to second order. Each cell
 * computes the flux on all its faces, so nothing is stored and a kernel may skip cells. The two cells of a face get
 * the same flux to the bit.
 */
import { constant, mul, sub, sum, type Expr } from '../expression/graph.js';
import type { CellArray } from '../kernel/lattice.js';
import type { Grid } from './grid.js';

/** The arrays need their ghosts filled. */
export interface Face {
  axis: number;
  mean(array: CellArray): Expr;
  /** The derivative along the face's own axis. */
  slope(array: CellArray): Expr;
  gradient(array: CellArray): Expr[];
}

/**
 * The faces of a cell: for each axis, the one behind it and the one ahead. In the plane, the slope across a face may
 * take the share `lateral` from the face on either side of it, which makes a nine-point stencil.
 */
export function facesOf({ spacing }: Grid, lateral = 0): [Face, Face][] {
  const share = spacing.length === 2 ? lateral : 0;
  const faceAt = (axis: number, first: number): Face => {
    const at = (array: CellArray, along: number, other = -1, aside = 0): Expr => {
      const [i, j, k] = [0, 1, 2].map((own) => (own === axis ? first + along : own === other ? aside : 0));
      return array.at(i, j, k);
    };
    const pair = (array: CellArray, other?: number, aside?: number): Expr =>
      sum([at(array, 0, other, aside), at(array, 1, other, aside)]);
    const jump = (array: CellArray, aside = 0): Expr =>
      sub(at(array, 1, 1 - axis, aside), at(array, 0, 1 - axis, aside));
    const slope = (array: CellArray): Expr =>
      sum([
        mul(constant((1 - 2 * share) / spacing[axis]), jump(array)),
        mul(constant(share / spacing[axis]), sum([jump(array, -1), jump(array, 1)])),
      ]);
    return {
      axis,
      mean: (array) => mul(constant(0.5), pair(array)),
      slope,
      gradient: (array) =>
        spacing.map((h, other) =>
          other === axis ? slope(array) : mul(constant(0.25 / h), sub(pair(array, other, 1), pair(array, other, -1))),
        ),
    };
  };
  return spacing.map((_, axis) => [faceAt(axis, -1), faceAt(axis, 0)]);
}

/** `flux` gives the component along a face's own axis. */
export function divergence(grid: Grid, flux: (face: Face) => Expr, lateral = 0): Expr {
  return sum(
    facesOf(grid, lateral).map(([behind, ahead], axis) =>
      mul(constant(1 / grid.spacing[axis]), sub(flux(ahead), flux(behind))),
    ),
  );
}
