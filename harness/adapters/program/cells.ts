/** Output on cells: values at their nodes are a finite-element function, and one for each cell is a finite volume. */
import { spacingsOfCells, tidied, type CellBlock, type TidyMesh } from '../../../numerics/fem/cells/cell-mesh.js';
import {
  atQuadraturePoints,
  centroidsOf,
  quadratureCount,
  quadraturePoints,
} from '../../../numerics/fem/cells/integration.js';
import type { Weighted } from '../../../numerics/fem/cells/integration.js';
import type { PointMesh } from '../../../numerics/mesh.js';
import { picked, sitesOf } from '../../../numerics/sites.js';
import type { Problem } from '../../../solvers/scheme.js';
import { checkInside, checkVolume } from './coverage.js';
import { isFullGrid } from './points.js';
import { roundingAlong, type Holding, type Returned } from './returned.js';
import { fromRows, returnedAt, type Rows } from './rows.js';
import { checkCellsFill } from './shape-coverage.js';

/** Each takes some 50 bytes, in every run that a check keeps. */
const MAX_QUADRATURE_POINTS = 2 ** 25;

interface Meshed {
  tidy: TidyMesh;
  mesh: PointMesh;
  rounding: number[];
  weightError: number;
}

function meshOf(
  nodes: Rows['coordinates'],
  blocks: CellBlock[],
  degree: number,
  pointsOf: (mesh: TidyMesh) => Weighted,
  { domain }: Problem,
): Meshed {
  const rounding = domain.map((axis, k) => roundingAlong(axis, nodes[k]));
  domain.forEach((axis, k) => checkInside(nodes[k].values, axis, rounding[k]));
  const tidy = tidied({ coordinates: nodes.map(({ values }) => values), blocks });
  const { coordinates, weights } = pointsOf(tidy);
  const volume = weights.reduce((a, b) => a + b);
  if (domain.shape) checkCellsFill(tidy, volume, domain, rounding);
  else checkVolume(volume, domain, rounding);
  const spacings = spacingsOfCells(tidy);
  const weightError = spacings.reduce((sum, spacing, k) => sum + rounding[k] / spacing, 0);
  const mesh: PointMesh = { kind: 'points', coordinates, weights, cells: { mesh: tidy, degree, spacings } };
  return { tidy, mesh, rounding, weightError };
}

export function fromElements(rows: Rows, blocks: CellBlock[], fields: readonly string[], problem: Problem): Returned[] {
  const count = quadratureCount({ coordinates: [], blocks });
  if (count > MAX_QUADRATURE_POINTS)
    throw new Error(`its cells need ${count} quadrature points; the limit is ${MAX_QUADRATURE_POINTS}`);
  const degree = Math.min(...blocks.map(({ element }) => element.degree));
  const { tidy, mesh, rounding, weightError } = meshOf(rows.coordinates, blocks, degree, quadraturePoints, problem);
  const holding: Holding = {
    mesh: { kind: 'points', coordinates: tidy.coordinates },
    rounding,
    weightError,
    fieldOf: (nodal) => ({ mesh, nodal, ...atQuadraturePoints(tidy, nodal) }),
  };
  return fields.map((field) => ({ ...rows.columns.get(field)!, holding }));
}

/** Here the columns have a value for each cell. Equal cells in rows are a grid, which has differences and interpolation. */
export function fromVolumes(rows: Rows, blocks: CellBlock[], fields: readonly string[], problem: Problem): Returned[] {
  const { tidy, mesh, rounding, weightError } = meshOf(rows.coordinates, blocks, 0, centroidsOf, problem);
  const labels = new Uint32Array(tidy.blocks.flatMap((block) => [...block.labels]));
  const [weights, tolerance] = [mesh.weights!, 1e-9 + 4 * weightError];
  if (
    !problem.domain.shape &&
    weights.every((weight) => Math.abs(weight / weights[0] - 1) <= tolerance) &&
    isFullGrid(sitesOf(mesh.coordinates))
  ) {
    const columns = [...rows.columns].map(
      ([name, column]) => [name, { ...column, values: picked(column.values, labels) }] as const,
    );
    const coordinates = mesh.coordinates.map((values, k) => ({ values, rounding: rounding[k], single: false }));
    return fromRows({ coordinates, columns: new Map(columns) }, fields, problem);
  }
  const holding: Holding = { mesh, rounding, weightError, fieldOf: (values) => ({ mesh, values }) };
  return fields.map((field) => returnedAt(holding, labels, rows.columns, field, problem));
}
