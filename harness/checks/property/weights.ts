/** The weights that a scheme may mean for its points, where it gives none, and how wrong a guess at them can be. */
import { lengthOf, type Axis, type Domain } from '../../../numerics/domain.js';
import { coordinateOf, weightsOf, type GridMesh, type Mesh } from '../../../numerics/mesh.js';
import { coincide, facesOf, isUniform } from './axis-rules.js';

/**
 * Each point takes the part nearest to it; the cell that it is the centre of; Simpson's weight; a third of the triangles
 * around it, with diagonals that rise or fall; or a whole cell.
 */
export const WEIGHINGS = ['nearest', 'cells', 'simpson', 'rising', 'falling', 'plain'] as const;
export type Weighing = (typeof WEIGHINGS)[number];

const nearest = (points: Float64Array, axis: Axis): Float64Array => weightsOf({ kind: 'grid', axes: [points] }, [axis]);

function widths(weighing: Weighing, points: Float64Array, axis: Axis): Float64Array {
  const usual = nearest(points, axis);
  if (weighing === 'cells') {
    const faces = facesOf(points, axis);
    return faces ? points.map((_, i) => faces[i + 1] - faces[i]) : usual;
  }
  if (weighing === 'nearest' || points.length < 3 || !isUniform(points)) return usual;
  const spacing = (points.at(-1)! - points[0]) / (points.length - 1);
  if (weighing === 'plain') return points.map(() => spacing);
  const pairs = coincide(points[0], axis.min, axis) && Math.round(lengthOf(axis) / spacing) % 2 === 0;
  return pairs ? usual.map((width, i) => (width * (i % 2 ? 4 : 2)) / 3) : usual;
}

function product(mesh: GridMesh, along: (points: Float64Array, k: number) => Float64Array): Float64Array {
  const factors: GridMesh = { kind: 'grid', axes: mesh.axes.map(along) };
  return mesh.axes
    .map((_, k) => coordinateOf(factors, k))
    .reduce((total, next) => total.map((value, i) => value * next[i]));
}

/** A diagonal moves a twelfth of its cell to each of its ends, from the other two corners. */
function triangulated(mesh: GridMesh, domain: Domain, direction: number): Float64Array {
  const weights = weightsOf(mesh, domain);
  if (
    domain.length !== 2 ||
    !mesh.axes.every(
      (points, k) =>
        coincide(points[0], domain[k].min, domain[k]) && coincide(points.at(-1)!, domain[k].max, domain[k]),
    )
  )
    return weights;
  const imbalance = product(mesh, (points) =>
    points.map((point, i) => (points[i + 1] ?? point) - 2 * point + (points[i - 1] ?? point)),
  );
  return weights.map((weight, i) => weight + (direction * imbalance[i]) / 12);
}

export function weightsBy(weighing: Weighing, mesh: Mesh, domain: Domain): Float64Array {
  if (mesh.kind === 'points' || weighing === 'nearest') return weightsOf(mesh, domain);
  if (weighing === 'rising' || weighing === 'falling')
    return triangulated(mesh, domain, weighing === 'rising' ? 1 : -1);
  return product(mesh, (points, k) => widths(weighing, points, domain[k]));
}

/** Those that give other weights than the ones before them. */
export function weighingsOf(mesh: Mesh, domain: Domain): Weighing[] {
  const all = WEIGHINGS.map((weighing) => weightsBy(weighing, mesh, domain));
  const same = (a: Float64Array, b: Float64Array): boolean =>
    a.every((value, i) => Math.abs(value - b[i]) <= 1e-10 * value);
  return WEIGHINGS.filter((_, k) => !all.slice(0, k).some((earlier) => same(earlier, all[k])));
}

/** Whether the scheme's weights could be none of the weighings. */
export function isIrregular(mesh: Mesh): boolean {
  return mesh.kind === 'points' ? !mesh.weights : !mesh.axes.every(isUniform);
}

/**
 * On a stretched grid, a weight is known to within its difference from its neighbours'. A uniform grid is in doubt only
 * if it may hold elements, and then, as of scattered points, little but the sign is known.
 */
export function weightErrors(mesh: Mesh, domain: Domain): Float64Array {
  const weights = weightsOf(mesh, domain);
  if (mesh.kind === 'points') return weights.map((weight) => (mesh.weights ? 0 : 0.9 * weight));
  if (!isIrregular(mesh)) return weights.map((weight) => 0.9 * weight);
  const largest = product(mesh, (points, k) =>
    nearest(points, domain[k]).map(
      (width, i, all) => width + Math.max(...[-1, 1].map((side) => Math.abs((all[i + side] ?? width) - width))),
    ),
  );
  return weights.map((weight, i) => Math.min(0.9 * weight, largest[i] - weight));
}
