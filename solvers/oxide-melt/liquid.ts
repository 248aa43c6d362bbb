/** The Gibbs energy of the liquid, to second order about its composition in each cell: (23) and (24). */
import { resolve } from 'node:path';
import { readTable } from '../../formats/table/read.js';
import { partial, withFields } from '../../numerics/expression/derivative.js';
import { constant, field, sub, type Expr } from '../../numerics/expression/graph.js';
import { formula, scalar } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { isPositiveDefinite } from '../../numerics/linear/dense.js';
import type { Problem } from '../scheme.js';
import { matrixOf, type Material, type Matrix } from './material.js';
import { GibbsTable } from './table.js';

export interface Liquid {
  /** At the composition in each cell. A paraboloid has no `hessian`: its own is that at the tangent. */
  gibbs: Expr;
  hessian?: Expr[][];
  /** At the tangent. */
  reference: { potentials: number[]; hessian: Matrix };
  /** What a kernel that changes the composition to `next` must store too. */
  storesFor(next: Expr[]): [CellArray, Expr][];
  /** After that kernel. */
  refresh?(): void;
  state?: Record<string, CellArray>;
}

function fromFormula(gibbs: Expr, { tangent }: Material, composition: CellArray[], potentials: CellArray[]): Liquid {
  const leaves = tangent.map((_, k) => field(`c${k + 1}`));
  const slopes = leaves.map((leaf) => partial(gibbs, leaf));
  const hessian = slopes.map((slope) => leaves.map((leaf) => partial(slope, leaf)));
  const at =
    (values: Expr[]) =>
    (expr: Expr): Expr =>
      withFields(expr, Object.fromEntries(leaves.map(({ name }, k) => [name, values[k]])));
  const here = at(composition.map(({ expr }) => expr));
  const atTangent = (expr: Expr): number => at(tangent.map(constant))(expr).value;
  return {
    gibbs: here(gibbs),
    hessian: hessian.map((row) => row.map(here)),
    reference: { potentials: slopes.map(atTangent), hessian: hessian.map((row) => row.map(atTangent)) },
    storesFor: (next) => potentials.map((array, k) => [array, at(next)(slopes[k])]),
  };
}

function paraboloid(
  curvature: Matrix,
  { melt, tangent }: Material,
  composition: CellArray[],
  potentials: CellArray[],
): Liquid {
  if (curvature.some((row, k) => row.some((entry, l) => Math.abs(entry - curvature[l][k]) > 1e-12 * row[k])))
    throw new InputError('"curvature" must be symmetric');
  const offsets = (values: Expr[]): Expr[] => values.map((value, k) => sub(value, constant(melt[k])));
  const slopes = (values: Expr[]): Expr[] => curvature.map((row) => dot(row.map(constant), offsets(values)));
  const [own, mu] = [composition, potentials].map((arrays) => arrays.map(({ expr }) => expr));
  return {
    gibbs: formula('rise / 2', { rise: dot(offsets(own), mu) }),
    reference: { potentials: slopes(tangent.map(constant)).map(({ value }) => value), hessian: curvature },
    storesFor: (next) => slopes(next).map((slope, k) => [potentials[k], slope]),
  };
}

function fromTable(
  table: GibbsTable,
  grid: Grid,
  { tangent }: Material,
  composition: CellArray[],
  potentials: CellArray[],
): Liquid {
  const count = tangent.length;
  const byRows = <T>(entries: T[]): T[][] => tangent.map((_, k) => entries.slice(k * count, (k + 1) * count));
  const [gibbs, ...hessian] = Array.from({ length: 1 + count ** 2 }, () => grid.array());
  const [, ...found] = table.lookUp(tangent);
  const second = byRows(found.slice(count));
  const [targets, here] = [[gibbs, ...potentials, ...hessian], new Float64Array(count)];
  const row = (start: number): void => {
    for (let at = start; at < start + grid.shape[0]; at++) {
      for (let k = 0; k < count; k++) here[k] = composition[k].data[at];
      const values = table.lookUp(here);
      for (let k = 0; k < targets.length; k++) targets[k].data[at] = values[k];
    }
  };
  return {
    gibbs: gibbs.expr,
    hessian: byRows(hessian.map(({ expr }) => expr)),
    reference: {
      potentials: found.slice(0, count),
      hessian: second.map((entries, k) => entries.map((entry, l) => (entry + second[l][k]) / 2)),
    },
    storesFor: () => [],
    refresh: () => grid.eachRow(row),
    state: Object.fromEntries([gibbs, ...hessian].map((array, k) => [`table${k}`, array])),
  };
}

/** It keeps `potentials` up with `composition`. */
export function liquidOf(
  problem: Problem,
  grid: Grid,
  material: Material,
  composition: CellArray[],
  potentials: CellArray[],
): Liquid {
  const { parameters, options, folder } = problem;
  const [count, file] = [composition.length, String(options.table)];
  if (parameters.curvature && file) throw new InputError('the liquid has both a "curvature" and a "table": drop one');
  if (parameters.curvature) return paraboloid(matrixOf(problem, 'curvature', count), material, composition, potentials);
  const table = file && new GibbsTable(readTable(resolve(folder, file), file), count, Number(options.molar_volume));
  const liquid = table
    ? fromTable(table, grid, material, composition, potentials)
    : fromFormula(scalar(parameters.liquid), material, composition, potentials);
  if (isPositiveDefinite(liquid.reference.hessian)) return liquid;
  const advice = table ? `of ${file}` : 'that "liquid", "curvature" or the option "table" must give';
  throw new InputError(`the Gibbs energy ${advice} is not convex at [${material.tangent.join(', ')}]`);
}
