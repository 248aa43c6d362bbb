/**
 * Is an output that of the shape in `domain.inside`? A manufactured solution converges on any shape, so nothing else
 * would show another. Straight cells along a curved wall may miss it by the square of their size, and by no more.
 */
import { boxVolumeOf, countOf, lengthOf, type Domain } from '../../../numerics/domain.js';
import { boundsOf, middlesOf, type CellMesh } from '../../../numerics/fem/cells/cell-mesh.js';
import { nearestPoints } from '../../../numerics/interpolate.js';
import type { Mesh, PointMesh } from '../../../numerics/mesh.js';
import { extremes } from '../../../numerics/norms.js';
import { maskOf } from '../../../numerics/shape/mask.js';
import { indices, picked } from '../../../numerics/sites.js';
import { figure, percentOf } from './coverage.js';
import { SAME_WEIGHT } from './ghosts.js';

type Coordinates = readonly Float64Array[];

/** In spacings: how long an edge on the wall may be, where no cells show it, and how far any place from a point. */
const [EDGE, REACH] = [3, 2];

const placeOf = (coordinates: Coordinates, at: number): string =>
  `(${coordinates.map((along) => figure(along[at])).join(', ')})`;

/** How far from the wall a point on it may seem. */
const blurOf = (domain: Domain, rounding: readonly number[]): number =>
  2 * Math.hypot(...rounding) + 1e-6 * Math.max(...domain.map(lengthOf));

/** That, and how far an edge of this length strays from the wall. */
const slackOf = (domain: Domain, rounding: readonly number[], edge: number): number =>
  blurOf(domain, rounding) + Math.min(edge / 4, (domain.shape!.curvature * edge ** 2) / 8);

function checkWithin(coordinates: Coordinates, domain: Domain, slack: number, what: string): void {
  const beyond = domain.shape!.beyond(coordinates);
  const [, most] = extremes(beyond);
  if (most > slack)
    throw new Error(`${what} at ${placeOf(coordinates, beyond.indexOf(most))} is outside the shape of "domain.inside"`);
}

function volumeSlack(domain: Domain, rounding: readonly number[], edge: number): number {
  const { accuracy, volume, area, bending } = domain.shape!;
  return accuracy * volume + blurOf(domain, rounding) * area + (bending * edge ** 2) / 8;
}

function misfit(subject: string, volume: number, domain: Domain): Error {
  const share = volume / domain.shape!.volume;
  const cause = share < 1 ? 'is a piece missing' : 'do some overlap';
  return new Error(
    `${subject} ${percentOf(share)}% of the shape of "domain.inside"; ${cause}, or is it another shape?`,
  );
}

/** The place of the probe that is farthest from the points, if that is beyond `reach`, a share of the box. */
function unreached(coordinates: Coordinates, probes: PointMesh, domain: Domain, reach: number): string | undefined {
  if (!coordinates[0].length) return placeOf(probes.coordinates, 0);
  const gaps = nearestPoints({ kind: 'points', coordinates }, probes, domain).map(({ distance }) => distance);
  const [, most] = extremes(gaps);
  return most > reach ? placeOf(probes.coordinates, gaps.indexOf(most)) : undefined;
}

/** The same for the wall, and those of the points that are on it. */
function bareWall(
  coordinates: Coordinates,
  domain: Domain,
  rounding: readonly number[],
  reach: number,
): string | undefined {
  const [beyond, blur] = [domain.shape!.beyond(coordinates), blurOf(domain, rounding)];
  const onWall = indices(beyond.length).filter((point) => Math.abs(beyond[point]) <= blur);
  return unreached(
    coordinates.map((along) => picked(along, onWall)),
    domain.shape!.wall,
    domain,
    reach,
  );
}

/** Whole cells of a grid, or their triangles, wherever the centre is in the shape. */
function isStaircase({ coordinates, blocks }: CellMesh, volume: number, domain: Domain): boolean {
  if (blocks.length > 1) return false;
  const centres = coordinates.map((positions) => {
    const [low, high] = boundsOf(blocks[0], positions);
    return low.map((end, cell) => (end + high[cell]) / 2);
  });
  const mask = maskOf(centres, domain);
  const count = mask?.centred && mask.pointAt.filter((point) => point >= 0).length;
  return Boolean(count && Math.abs(volume / count / countOf(mask.spacings) - 1) < 1e-4);
}

/** The diagonal of the largest cell that has a node on the wall. */
function edgeOnWall({ coordinates, blocks }: CellMesh, domain: Domain, rounding: readonly number[]): number {
  const [beyond, blur] = [domain.shape!.beyond(coordinates), blurOf(domain, rounding)];
  const sizes = blocks.map((block) => {
    const bounds = coordinates.map((positions) => boundsOf(block, positions));
    const [, outermost] = boundsOf(block, beyond);
    return outermost.reduce((most, gap, cell) => {
      const size = Math.sqrt(bounds.reduce((sum, [low, high]) => sum + (high[cell] - low[cell]) ** 2, 0));
      return size > most && Math.abs(gap) <= blur ? size : most;
    }, 0);
  });
  return Math.max(...sizes);
}

/** Cells that are within the shape, reach its wall all round and have its `volume`, fill it. */
export function checkCellsFill(mesh: CellMesh, volume: number, domain: Domain, rounding: readonly number[]): void {
  if (isStaircase(mesh, volume, domain)) return;
  const edge = edgeOnWall(mesh, domain, rounding);
  const slack = slackOf(domain, rounding, edge);
  checkWithin(mesh.coordinates, domain, slack, 'the node');
  for (const block of mesh.blocks) {
    const middles = mesh.coordinates.map((positions) => middlesOf(block, positions));
    checkWithin(middles, domain, slack, 'the cell');
  }
  if (Math.abs(volume - domain.shape!.volume) > volumeSlack(domain, rounding, edge))
    throw misfit('its cells fill', volume, domain);
  const bare = bareWall(mesh.coordinates, domain, rounding, edge / Math.min(...domain.map(lengthOf)));
  if (bare) throw new Error(`it has no node on the wall of "domain.inside" near ${bare}; is it another shape?`);
}

/**
 * Points show the shape by being those of a grid that lie in it, by weights that add up to its volume, or by lying on
 * its wall all round. Returns their weights, if they are known. Each may be off by `weightRounding`.
 */
export function checkPointsFill(
  { coordinates, weights }: Pick<PointMesh, 'coordinates' | 'weights'>,
  domain: Domain,
  cells: readonly number[],
  rounding: readonly number[],
  weightRounding = 0,
): Float64Array | undefined {
  const [shape, count] = [domain.shape!, coordinates[0].length];
  const sum = weights ? weights.reduce((a, b) => a + b) : NaN;
  // Others are in a unit of their own.
  const absolute = sum > shape.volume / 2 && sum < 2 * shape.volume;
  const normalised = Math.abs(sum - 1) < SAME_WEIGHT;
  const scaled = weights?.map((weight) => (weight * shape.volume) / sum);
  const mask = maskOf(coordinates, domain);
  if (mask && weights) return absolute && !normalised ? weights : scaled;
  if (mask) return mask.centred ? new Float64Array(count).fill(countOf(mask.spacings)) : undefined;

  const mean = (shape.volume / boxVolumeOf(domain) / count) ** (1 / domain.length);
  const spacing = Math.max(mean, 1 / Math.min(...cells));
  const edge = EDGE * Math.max(...domain.map((axis, k) => lengthOf(axis) * Math.max(mean, 1 / cells[k])));
  checkWithin(coordinates, domain, slackOf(domain, rounding, edge), 'the point');
  const weighed =
    absolute && Math.abs(sum - shape.volume) <= volumeSlack(domain, rounding, edge) + count * weightRounding;
  if (absolute && !weighed && !normalised) throw misfit('its weights add up to', sum, domain);
  const heaviest = weighed ? (extremes(weights!)[1] / boxVolumeOf(domain)) ** (1 / domain.length) : 0;
  const hole = unreached(coordinates, shape.probes, domain, REACH * Math.max(spacing, heaviest));
  if (hole) throw new Error(`it has no point near ${hole}, in the shape of "domain.inside"; are rows missing?`);
  if (weighed) return count * weightRounding > SAME_WEIGHT * sum ? scaled : weights;

  const bare = bareWall(coordinates, domain, rounding, REACH * spacing);
  if (!bare) return scaled;
  throw new Error(
    `it has no point on the wall near ${bare}, so it may be of another shape than "domain.inside"; write the nodes on the wall too, the volume of each point as "weight", or a file with cells`,
  );
}

/** The weights of one mesh show a curved shape only roughly. Those of two tend to its volume, or to another. */
export function checkVolumeLimit(meshes: readonly { mesh: Mesh; cells: readonly number[] }[], domain: Domain): void {
  const { shape } = domain;
  const [coarse, fine] = meshes.slice(-2).map(({ mesh, cells }) => {
    const isWeighed =
      shape && mesh.kind === 'points' && mesh.weights && !mesh.cells && !maskOf(mesh.coordinates, domain);
    const volume = isWeighed ? mesh.weights!.reduce((a, b) => a + b) : NaN;
    return { volume, spacing: Math.max(...domain.map((axis, k) => lengthOf(axis) / cells[k])) };
  });
  if (!shape || !fine || fine.spacing >= coarse.spacing) return;
  const rest = (fine.volume - coarse.volume) / ((coarse.spacing / fine.spacing) ** 2 - 1);
  const slack = Math.abs(rest) + (shape.bending * fine.spacing ** 2) / 24 + SAME_WEIGHT * shape.volume;
  if (Math.abs(fine.volume + rest - shape.volume) > slack + shape.accuracy * shape.volume)
    throw misfit('As the mesh is refined, the weights tend to', fine.volume + rest, domain);
}
