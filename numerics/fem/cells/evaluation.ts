/** A field on a mesh of cells, at any points. Off the mesh it is NaN. */
import { solveDense } from '../../linear/dense.js';
import type { CellBlock, CellMesh, TidyMesh } from './cell-mesh.js';
import type { Sampled } from './integration.js';
import { locator, type Location } from './locator.js';
import type { Point } from './reference.js';
import { ruleOf } from './rules.js';

type Coordinates = readonly Float64Array[];

const pointOf = (coordinates: Coordinates, at: number): Point => coordinates.map((along) => along[at]);

/** The finite-element function with these values at the nodes. */
export function elementsAt(mesh: CellMesh, nodal: Float64Array, targets: Coordinates): Sampled {
  const [locate, dimension] = [locator(mesh, [nodal]), targets.length];
  const gradient = targets.map(({ length }) => new Float64Array(length));
  const values = targets[0].map((_, at) => {
    const patch = locate(pointOf(targets, at))?.patch;
    gradient.forEach((slopes, axis) => (slopes[at] = patch?.slope(dimension, axis) ?? NaN));
    return patch?.value(dimension) ?? NaN;
  });
  return { values, gradient };
}

/** Where the items of a cell start, if each cell of a block has `countIn` of them. */
function startOf({ blocks }: CellMesh, { patch, cell }: Location, countIn: (block: CellBlock) => number): number {
  const before = blocks.slice(0, blocks.indexOf(patch.block));
  return before.reduce((start, block) => start + countIn(block) * block.labels.length, cell * countIn(patch.block));
}

/** The cells that have a node at each site. */
function cellsAtSites({ blocks, sites }: TidyMesh): number[][] {
  const cells = Array.from(sites.points, (): number[] => []);
  let first = 0;
  for (const { element, nodes, labels } of blocks) {
    nodes.forEach((node, i) => cells[sites.siteOf[node]].push(first + Math.floor(i / element.nodes.length)));
    first += labels.length;
  }
  return cells;
}

/** Finite volumes, to second order: a cell's value, and the slope that best fits the cells which it touches. */
export function volumesAt(
  mesh: TidyMesh,
  centroids: Coordinates,
  values: Float64Array,
  targets: Coordinates,
): Float64Array {
  const [locate, touching] = [locator(mesh), cellsAtSites(mesh)];
  return targets[0].map((_, at) => {
    const found = locate(pointOf(targets, at));
    if (!found) return NaN;
    const own = startOf(mesh, found, () => 1);
    const { element, nodes } = found.patch.block;
    const corners = element.nodes.map((_, i) => nodes[found.cell * element.nodes.length + i]);
    const others = [...new Set(corners.flatMap((node) => touching[mesh.sites.siteOf[node]]))];
    const moment = (p: Float64Array, q: Float64Array): number =>
      others.reduce((sum, other) => sum + (p[other] - p[own]) * (q[other] - q[own]), 0);
    const matrix = centroids.map((p) => centroids.map((q) => moment(p, q)));
    const [slopes] = solveDense(matrix, [centroids.map((p) => moment(p, values))]) ?? [[]];
    return slopes.reduce((value, slope, k) => value + slope * (targets[k][at] - centroids[k][own]), values[own]);
  });
}

/** For each target, the nearest of the `points` of its cell, which are centroids or quadrature points; -1 off the mesh. */
export function nearestInCells(
  mesh: CellMesh,
  points: Coordinates,
  centroids: boolean,
  targets: Coordinates,
): Int32Array {
  const locate = locator(mesh);
  const counts = new Map(mesh.blocks.map((block) => [block, centroids ? 1 : ruleOf(block.element).length]));
  return new Int32Array(targets[0].length).map((_, at) => {
    const found = locate(pointOf(targets, at));
    if (!found) return -1;
    const start = startOf(mesh, found, (block) => counts.get(block)!);
    const distances = Array.from({ length: counts.get(found.patch.block)! }, (_, q) =>
      points.reduce((sum, along, k) => sum + (along[start + q] - targets[k][at]) ** 2, 0),
    );
    return start + distances.indexOf(Math.min(...distances));
  });
}
