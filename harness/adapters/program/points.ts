/** From the coordinates in an output, in any order, to a mesh: a grid if they form one, or else scattered points. */
import { countOf, lengthOf, volumeOf, type Axis, type Domain } from '../../../numerics/domain.js';
import { weightsOf, type GridMesh, type Mesh } from '../../../numerics/mesh.js';
import { hasDirichletWall } from '../../../numerics/walls.js';
import { checkGridAxis, checkInside, checkScattered } from './coverage.js';

export interface Points {
  coordinates: Float64Array[];
  /** For each axis, how far a coordinate may be from the one that the program used. */
  rounding: number[];
  weights?: Float64Array;
}

export interface Placement {
  mesh: Mesh;
  /** The row of each point of the mesh. */
  rows: Uint32Array;
  /** What is left of the rounding of the coordinates. */
  rounding: number[];
}

/** Coordinates this close, relative to the domain, are on one line of a grid. */
const SAME_LINE = 1e-10;
/** Points that fill more of a grid than this are a grid with rows missing. A staggered mesh fills half. */
const NEARLY_FULL = 0.7;
const SAME_WEIGHT = 1e-5;

/** The distinct positions along an axis, and which of them each row has. */
function gridLines(positions: Float64Array, axis: Axis): { lines: Float64Array; indices: Float64Array } {
  const lines: number[] = [];
  const lineOf = new Map<number, number>();
  for (const position of Float64Array.from(new Set(positions)).sort()) {
    if (!(position - lines.at(-1)! <= SAME_LINE * lengthOf(axis))) lines.push(position);
    lineOf.set(position, lines.length - 1);
  }
  return { lines: Float64Array.from(lines), indices: positions.map((position) => lineOf.get(position)!) };
}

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

function normalised(weights: Float64Array, rows: Uint32Array, domain: Domain): Float64Array {
  const ordered = Float64Array.from(rows, (row) => weights[row]);
  const factor = volumeOf(domain) / total(ordered);
  return ordered.map((weight) => factor * weight);
}

function onGrid(points: Points, lines: Float64Array[], rows: Uint32Array, domain: Domain): Placement {
  const exact = lines.map((along, k) => unrounded(along, domain[k], points.rounding[k]));
  const grid: GridMesh = { kind: 'grid', axes: lines.map((along, k) => exact[k] ?? along) };
  const placement = { mesh: grid, rows, rounding: points.rounding.map((rounding, k) => (exact[k] ? 0 : rounding)) };
  if (!points.weights) return placement;
  const weights = normalised(points.weights, rows, domain);
  const usual = weightsOf(grid, domain).every((weight, i) => Math.abs(weight - weights[i]) <= SAME_WEIGHT * weight);
  return usual ? placement : scattered(points, domain);
}

/** Sorted, so that runs which list the same points in another order have the same mesh. */
function scattered({ coordinates, weights, rounding }: Points, domain: Domain): Placement {
  const [x, y = x, z = x] = coordinates;
  const rows = Uint32Array.from(x.keys()).sort((a, b) => z[a] - z[b] || y[a] - y[b] || x[a] - x[b]);
  const mesh: Mesh = {
    kind: 'points',
    coordinates: coordinates.map((positions) => Float64Array.from(rows, (row) => positions[row])),
    weights: weights && normalised(weights, rows, domain),
  };
  return { mesh, rows, rounding };
}

/** The share of the volume that weights account for. Weights that sum to 1 account for all of it. */
function shareOf(weights: Float64Array, domain: Domain): number {
  if (weights.some((weight) => !Number.isFinite(weight) || weight < 0) || !total(weights)) {
    throw new Error('its weights must be finite, not negative, and not all zero');
  }
  return Math.abs(total(weights) - 1) < SAME_WEIGHT ? 1 : total(weights) / volumeOf(domain);
}

export function place(points: Points, domain: Domain, cells: readonly number[]): Placement {
  const { coordinates, weights } = points;
  domain.forEach((axis, k) => checkInside(coordinates[k], axis, points.rounding[k]));
  const share = weights ? shareOf(weights, domain) : NaN;
  const axes = domain.map((axis, k) => gridLines(coordinates[k], axis));
  const lines = axes.map((axis) => axis.lines);
  const [count, size] = [coordinates[0].length, countOf(lines.map((along) => along.length))];
  const sites = coordinates[0].map((_, row) =>
    axes.reduceRight((site, axis) => site * axis.lines.length + axis.indices[row], 0),
  );
  const filled = new Set(sites).size;

  if (filled === size) {
    domain.forEach((axis, k) => checkGridAxis(lines[k], axis, cells[k]));
    if (count > size) return scattered(points, domain);
    const rows = new Uint32Array(count);
    sites.forEach((site, row) => (rows[site] = row));
    return onGrid(points, lines, rows, domain);
  }
  if (filled > NEARLY_FULL * size && !(Math.abs(share - 1) < SAME_WEIGHT)) {
    const shape = lines.map((along) => along.length).join(' x ');
    throw new Error(`it has ${filled} of the ${size} points of a ${shape} grid; are rows missing?`);
  }
  // Nodes on a Dirichlet wall may be left out, and their weight with them.
  if (share > 0.5 && share < 0.999 && !hasDirichletWall(domain)) {
    throw new Error(`its weights add up to ${(100 * share).toFixed(1)}% of the domain; are rows missing?`);
  }
  checkScattered(coordinates, domain, cells);
  return scattered(points, domain);
}
