/** Moving a field from one mesh to another. */
import { countOf, lengthOf, type Axis, type Domain } from './domain.js';
import { elementsAt, nearestInCells, volumesAt } from './fem/cells/evaluation.js';
import {
  coordinateOf,
  pointCount,
  sameMesh,
  type Field,
  type GridMesh,
  type Mesh,
  type PointMesh,
  type Surface,
} from './mesh.js';
import { extremes } from './norms.js';

/** Eight points: the error of interpolation stays far below that of any finite-order scheme here. */
const STENCIL = 8;

/** The first index at which increasing `points` reach `position`. */
function locate(points: Float64Array, position: number): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Lagrange weights around `position`, wrapping on a periodic axis and one-sided at a wall. */
function stencil(
  points: Float64Array,
  axis: Axis,
  position: number,
  size: number,
): { index: number; weight: number }[] {
  const periodic = axis.boundary === 'periodic';
  const repeatsEnd = periodic && points[points.length - 1] - points[0] > lengthOf(axis) * (1 - 1e-9);
  const n = points.length - Number(repeatsEnd);
  const width = Math.min(size, n);
  const centred = locate(points, position) - (width >> 1);
  const first = periodic ? centred : Math.max(0, Math.min(n - width, centred));
  const nodes = Array.from({ length: width }, (_, k) => {
    const laps = Math.floor((first + k) / n);
    return { index: first + k - laps * n, at: points[first + k - laps * n] + laps * lengthOf(axis) };
  });
  return nodes.map((node) => ({
    index: node.index,
    weight: nodes.reduce((w, other) => (other === node ? w : (w * (position - other.at)) / (node.at - other.at)), 1),
  }));
}

function betweenGrids(values: Float64Array, from: GridMesh, to: GridMesh, domain: Domain, size: number): Float64Array {
  return to.axes.reduce((current, targets, axis) => {
    const run = countOf(to.axes.slice(0, axis).map((done) => done.length));
    const n = from.axes[axis].length;
    const slabs = current.length / (run * n);
    const next = new Float64Array(slabs * targets.length * run);
    targets.forEach((position, i) => {
      for (const { index, weight } of stencil(from.axes[axis], domain[axis], position, size)) {
        for (let slab = 0; slab < slabs; slab++) {
          const [source, target] = [(slab * n + index) * run, (slab * targets.length + i) * run];
          for (let k = 0; k < run; k++) next[target + k] += weight * current[source + k];
        }
      }
    });
    return next;
  }, values);
}

/** For each point of `to`, the nearest point of `from` and its distance as a fraction of the domain. */
export function nearestPoints(from: PointMesh, to: Mesh, domain: Domain): { index: number; distance: number }[] {
  const order = Uint32Array.from(from.coordinates[0].keys()).sort(
    (a, b) => from.coordinates[0][a] - from.coordinates[0][b],
  );
  const sorted = Float64Array.from(order, (index) => from.coordinates[0][index]);
  const targets = coordinatesOf(to, domain);
  const lengths = domain.map(lengthOf);
  return Array.from({ length: pointCount(to) }, (_, target) => {
    let [index, best] = [0, Infinity];
    const start = locate(sorted, targets[0][target]);
    for (const direction of [1, -1]) {
      for (let k = direction > 0 ? start : start - 1; k >= 0 && k < sorted.length; k += direction) {
        if (((sorted[k] - targets[0][target]) / lengths[0]) ** 2 >= best) break;
        let squared = 0;
        for (let axis = 0; axis < lengths.length; axis++) {
          squared += ((from.coordinates[axis][order[k]] - targets[axis][target]) / lengths[axis]) ** 2;
        }
        if (squared < best) [index, best] = [order[k], squared];
      }
    }
    return { index, distance: Math.sqrt(best) };
  });
}

const coordinatesOf = (mesh: Mesh, domain: Domain): Float64Array[] => domain.map((_, axis) => coordinateOf(mesh, axis));

/** A finite-element function or finite volumes anywhere, with NaN off the cells. Undefined for any other field. */
function fromCells({ mesh, values, nodal }: Field, to: Mesh, domain: Domain): Field | undefined {
  if (mesh.kind === 'grid' || !mesh.cells) return undefined;
  const targets = coordinatesOf(to, domain);
  if (!mesh.cells.degree) return { mesh: to, values: volumesAt(mesh.cells.mesh, mesh.coordinates, values, targets) };
  return nodal && { mesh: to, ...elementsAt(mesh.cells.mesh, nodal, targets) };
}

/** `field` on another mesh, accurately: between grids, from cells, or where the points coincide. Otherwise undefined. */
export function transfer(field: Field, to: Mesh, domain: Domain): Field | undefined {
  const { mesh, values, gradient } = field;
  if (sameMesh(mesh, to)) return field;
  const moved = (move: (part: Float64Array) => Float64Array): Field => ({
    mesh: to,
    values: move(values),
    gradient: gradient?.map(move),
  });
  if (mesh.kind === 'grid')
    return to.kind === 'grid' ? moved((part) => betweenGrids(part, mesh, to, domain, STENCIL)) : undefined;
  const evaluated = fromCells(field, to, domain);
  if (evaluated) {
    const missed = evaluated.values.some(Number.isNaN) && values.every(Number.isFinite);
    return missed ? undefined : evaluated;
  }
  const nearest = nearestPoints(mesh, to, domain);
  if (nearest.some(({ distance }) => distance > 1e-9)) return undefined;
  return moved((part) => Float64Array.from(nearest, ({ index }) => part[index]));
}

/** NaN where no triangle covers a point. */
function rasterise({ x, y, triangles, values, perTriangle }: Surface, { axes: [xs, ys] }: GridMesh): Float64Array {
  const raster = new Float64Array(xs.length * ys.length).fill(NaN);
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [triangles[at], triangles[at + 1], triangles[at + 2]];
    const twiceArea = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    const [left, right, top] = [Math.min(x[a], x[b], x[c]), Math.max(x[a], x[b], x[c]), Math.max(y[a], y[b], y[c])];
    for (let j = locate(ys, Math.min(y[a], y[b], y[c])); ys[j] <= top; j++) {
      for (let i = locate(xs, left); xs[i] <= right; i++) {
        const xi = ((xs[i] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (ys[j] - y[a])) / twiceArea;
        const eta = ((x[b] - x[a]) * (ys[j] - y[a]) - (xs[i] - x[a]) * (y[b] - y[a])) / twiceArea;
        if (Math.min(xi, eta, 1 - xi - eta) < -1e-9) continue;
        raster[j * xs.length + i] = perTriangle
          ? values[at / 3]
          : (1 - xi - eta) * values[a] + xi * values[b] + eta * values[c];
      }
    }
  }
  return raster;
}

function sketchInBox(field: Field, to: GridMesh, domain: Domain): Float64Array {
  const { mesh, values, gradient, surface, nodal } = field;
  if (surface) return rasterise(surface, to);
  if (mesh.kind === 'grid') return betweenGrids(values, mesh, to, domain, 2);
  const targets = coordinatesOf(to, domain);
  if (mesh.cells && nodal) return elementsAt(mesh.cells.mesh, nodal, targets).values;
  if (mesh.cells) {
    const within = nearestInCells(mesh.cells.mesh, mesh.coordinates, !mesh.cells.degree, targets);
    return Float64Array.from(within, (index) => values[index] ?? NaN);
  }
  const nearest = nearestPoints(mesh, to, domain);
  if (!mesh.moving || !gradient) return Float64Array.from(nearest, ({ index }) => values[index]);
  // Where a mesh is sheared, the nearest values alone would give a smooth interface teeth.
  const [least, greatest] = extremes(values);
  return Float64Array.from(nearest, ({ index }, at) => {
    const rises = gradient.map((slopes, axis) => slopes[index] * (targets[axis][at] - mesh.coordinates[axis][index]));
    return Math.max(
      least,
      Math.min(
        greatest,
        rises.reduce((a, b) => a + b, values[index]),
      ),
    );
  });
}

/** `field` on a grid, to low order but from any mesh: enough for a picture. NaN off the shape. */
export function sketch(field: Field, to: GridMesh, domain: Domain): Float64Array {
  const [values, beyond] = [sketchInBox(field, to, domain), domain.shape?.beyond(coordinatesOf(to, domain))];
  return beyond ? values.map((value, i) => (beyond[i] > 0 ? NaN : value)) : values;
}
