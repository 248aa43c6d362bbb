/** From the coordinates in an output, in any order, to a mesh: a grid if they form one, or else scattered points. */
import type { Numbers } from '../../../formats/dataset/dataset.js';
import { countOf, lengthOf, volumeOf, type Axis, type Domain } from '../../../numerics/domain.js';
import { weightsOf, type GridMesh, type Mesh } from '../../../numerics/mesh.js';
import { indices, picked, sitesOf, type Sites } from '../../../numerics/sites.js';
import { hasDirichletWall } from '../../../numerics/walls.js';
import { checkGridAxis, checkInside, checkScattered } from './coverage.js';
import { areGhosts, SAME_WEIGHT, siteWeights } from './ghosts.js';
import { checkPointsFill } from './shape-coverage.js';

interface Points {
  coordinates: Float64Array[];
  /** For each axis, how far a coordinate may be from the one that the program used. */
  rounding: number[];
  weights?: Float64Array;
  weightRounding?: number;
  /** What stands at the points, by which ghosts are known. */
  columns: readonly Numbers[];
}

interface Placement {
  mesh: Mesh;
  /** The row of each point of the mesh. */
  rows: Uint32Array;
  /** What is left of the rounding of the coordinates. */
  rounding: number[];
}

/** Points that fill more of a grid than this are a grid with rows missing. A staggered mesh fills half. */
const NEARLY_FULL = 0.7;
/** Scattered points may lie on up to this many evenly spaced lines in a cell. More are only the digits of a format. */
const LINES_PER_CELL = 8;

/** The nodes or cell centres of a uniform grid that these are, to within their rounding. */
function unrounded(lines: Float64Array, axis: Axis, rounding: number): Float64Array | undefined {
  const cells = Math.round((lengthOf(axis) * (lines.length - 1)) / (lines.at(-1)! - lines[0]));
  const spacing = lengthOf(axis) / cells;
  const offset = Math.round((2 * (lines[0] - axis.min)) / spacing) / 2;
  const exact = lines.map((_, i) => axis.min + (i + offset) * spacing);
  // Short numbers such as 0.25 overstate the rounding, and must not let a stretched grid pass for a uniform one.
  const allowed = Math.min(1.001 * rounding, 0.01 * spacing);
  return exact.every((position, i) => Math.abs(position - lines[i]) <= allowed) ? exact : undefined;
}

const total = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);

/** The share of the volume that weights account for. Weights that sum to 1 account for all of it. */
function shareOf(weights: Float64Array, domain: Domain): number {
  if (weights.some((weight) => !Number.isFinite(weight) || weight < 0) || !total(weights)) {
    throw new Error('its weights must be finite, not negative, and not all zero');
  }
  return Math.abs(total(weights) - 1) < SAME_WEIGHT ? 1 : total(weights) / volumeOf(domain);
}

/** The rows that count, with their weights. They are sorted, so that runs which list them otherwise have the same mesh. */
function ordered({ weights, columns }: Points, sites: Sites, domain: Domain): [Uint32Array, Float64Array?] {
  const { points, siteOf } = sites;
  if (areGhosts(sites, columns)) {
    const miss = (parts: Float64Array): number => Math.abs(shareOf(parts, domain) - 1);
    return [points, weights && siteWeights(sites, weights, miss)];
  }
  const rows = points.length < siteOf.length ? indices(siteOf.length).sort((a, b) => siteOf[a] - siteOf[b]) : points;
  return [rows, weights && picked(weights, rows)];
}

function checkPartial(points: Points, sites: Sites, share: number, domain: Domain, cells: readonly number[]): void {
  const [filled, shape] = [sites.points.length, sites.axes.map(({ lines }) => lines.length)];
  if (filled > NEARLY_FULL * countOf(shape) && !(Math.abs(share - 1) < SAME_WEIGHT))
    throw new Error(
      `it has ${filled} of the ${countOf(shape)} points of a ${shape.join(' x ')} grid; are rows missing?`,
    );
  // Nodes on a Dirichlet wall may be left out, and their weight with them.
  if (share > 0.5 && share < 0.999 && !hasDirichletWall(domain))
    throw new Error(`its weights add up to ${(100 * share).toFixed(1)}% of the domain; are rows missing?`);
  checkScattered(points.coordinates, domain, cells);
}

export const isFullGrid = ({ points, axes }: Sites): boolean =>
  points.length === countOf(axes.map(({ lines }) => lines.length));

export function place(points: Points, domain: Domain, cells: readonly number[]): Placement {
  domain.forEach((axis, k) => checkInside(points.coordinates[k], axis, points.rounding[k]));
  if (points.weights) shareOf(points.weights, domain);
  const sites = sitesOf(points.coordinates);
  const [rows, given] = ordered(points, sites, domain);
  const full = !domain.shape && isFullGrid(sites);
  if (full) domain.forEach((axis, k) => checkGridAxis(sites.axes[k].lines, axis, cells[k]));
  else if (!domain.shape) checkPartial(points, sites, given ? shareOf(given, domain) : NaN, domain, cells);

  const exact = sites.axes.map(({ lines }, k) =>
    full || lines.length <= LINES_PER_CELL * cells[k] + 1 ? unrounded(lines, domain[k], points.rounding[k]) : undefined,
  );
  const rounding = points.rounding.map((left, k) => (exact[k] ? 0 : left));
  const grid: GridMesh = { kind: 'grid', axes: sites.axes.map(({ lines }, k) => exact[k] ?? lines) };
  const factor = given ? volumeOf(domain) / total(given) : 1;
  const weights = given?.map((weight) => factor * weight);
  const isUsual = (weight: number, i: number): boolean => Math.abs(weight - weights![i]) <= SAME_WEIGHT * weight;
  if (full && rows.length === sites.points.length && (!weights || weightsOf(grid, domain).every(isUsual)))
    return { mesh: grid, rows, rounding };

  const coordinates = sites.axes.map(({ lineOf }, k) =>
    full || exact[k]
      ? picked(
          grid.axes[k],
          rows.map((row) => lineOf[row]),
        )
      : picked(points.coordinates[k], rows),
  );
  const own = domain.shape
    ? checkPointsFill({ coordinates, weights: given }, domain, cells, points.rounding, points.weightRounding)
    : weights;
  return { mesh: { kind: 'points', coordinates, weights: own }, rows, rounding };
}
