/**
 * Finite volumes in one or two dimensions: (L u)_i = sum over links of conductance (u_j - u_i) / weight_i.
 * L is of second order on a smoothly stretched grid, self-adjoint under the weights, and has no negative entry off its
 * diagonal. The energy, mass and bound theorems of the corpus need no more than that.
 */
import type { Axis } from 'phasecheck';
import type { Settings } from './settings.js';

/** `fixed` points hold Dirichlet values. Beside cells they are extra points of weight zero. */
export interface Point {
  x: number;
  y: number;
  weight: number;
  fixed: boolean;
}
export interface Link {
  from: number;
  to: number;
  conductance: number;
}
export interface Grid {
  points: Point[];
  links: Link[];
  /** The coordinates along each axis of the points that have a weight. */
  axes: Float64Array[];
  /** A place for each point in which neighbours stay close, across a periodic seam too. */
  places: number[];
}

function line({ min, max, boundary }: Axis, n: number, settings: Settings, isX: boolean): Omit<Grid, 'axes'> {
  const { layout, stretch, bug } = settings;
  const [periodic, dirichlet] = [boundary === 'periodic', boundary === 'dirichlet'];
  const at = (index: number): number => {
    const s = periodic ? index / n : Math.min(1, Math.max(0, index / n));
    return s === 1 ? max : min + (max - min) * (s + (stretch * Math.sin(2 * Math.PI * s)) / (2 * Math.PI));
  };
  const padded = layout === 'cells' && dirichlet;
  const count = padded ? n + 2 : layout === 'nodes' && !periodic ? n + 1 : n;
  const first = layout === 'nodes' ? 0 : padded ? -0.5 : 0.5;
  const points = Array.from({ length: count }, (_, i) => ({
    x: at(first + i),
    y: 0,
    weight: at(first + i + 0.5) - at(first + i - 0.5),
    fixed: dirichlet && (i === 0 || i === count - 1),
  }));
  const scale = bug === 'spacing' ? ((n - 1) / n) ** 2 : 1;
  const links = Array.from({ length: periodic ? count : count - 1 }, (_, i) => ({
    from: i,
    to: (i + 1) % count,
    conductance: scale / (at(first + i + 1) - at(first + i)),
  }));
  if (isX && (bug === 'x.min' || bug === 'x.max')) {
    const end = bug === 'x.min' ? 0 : -1;
    if (dirichlet) links.at(end)!.conductance /= 2;
    else points.at(end)!.weight *= 2;
  }
  const places = points.map((_, i) => (periodic ? Math.min(2 * i, 2 * (count - i) - 1) : i));
  return { points, links, places };
}

export function gridOf(domain: readonly Axis[], cells: readonly number[], settings: Settings): Grid {
  const lines = domain.map((axis, k) => line(axis, cells[k], settings, k === 0));
  const axes = lines.map(({ points }) => Float64Array.from(points.filter((p) => p.weight).map((p) => p.x)));
  const [across, up] = lines;
  if (!up) return { ...across, axes };
  const width = across.points.length;
  return {
    axes,
    points: up.points.flatMap((q) =>
      across.points.map((p) => ({ x: p.x, y: q.x, weight: p.weight * q.weight, fixed: p.fixed || q.fixed })),
    ),
    places: up.places.flatMap((j) => across.places.map((i) => i + width * j)),
    links: [
      ...up.points.flatMap(({ weight }, j) =>
        across.links.map((l) => ({
          from: l.from + width * j,
          to: l.to + width * j,
          conductance: l.conductance * weight,
        })),
      ),
      ...across.points.flatMap(({ weight }, i) =>
        up.links.map((l) => ({ from: i + width * l.from, to: i + width * l.to, conductance: l.conductance * weight })),
      ),
    ],
  };
}

/** L u, and zero at fixed points. */
export function laplacian({ points, links }: Grid, u: Float64Array): Float64Array {
  const sum = new Float64Array(u.length);
  for (const { from, to, conductance } of links) {
    const flux = conductance * (u[to] - u[from]);
    sum[from] += flux;
    sum[to] -= flux;
  }
  for (let i = 0; i < sum.length; i++) sum[i] = points[i].fixed ? 0 : sum[i] / points[i].weight;
  return sum;
}
