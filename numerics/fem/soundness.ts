/** What can be wrong with a mesh that a user made, though each of its triangles is fine. */
import type { Domain } from '../domain.js';
import type { Triangulation } from './triangulation.js';

interface Flaw {
  /** Where it shows, if in one place. */
  triangle?: number;
  cause: string;
}

type Point = readonly [number, number];
/** An edge of the boundary, with its triangle on the left. */
interface Side {
  triangle: number;
  ends: [number, number];
}

/** Coordinates that differ by less than this share of the mesh's size are the same. */
const CLOSE = 1e-7;

const nameOf = (point: Point): string => `(${point.map((value) => Number(value.toPrecision(5))).join(', ')})`;
const pointOf = ({ x, y }: Triangulation, vertex: number): Point => [x[vertex], y[vertex]];
const rangeOf = (values: Float64Array): Point => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];
const middleOf = (a: Point, b: Point, share = 0.5): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

const overlapAt = (triangle: number, place: Point): Flaw => ({
  triangle,
  cause: `triangles overlap at ${nameOf(place)}; if one surface lies on another, cut it out of that one`,
});

/** The ends of an edge in the order in which this triangle, being anticlockwise, passes them. */
function sideOf({ corners, edgesOf }: Triangulation, edge: number, triangle: number): Side {
  const k = edgesOf.subarray(3 * triangle, 3 * triangle + 3).indexOf(edge);
  return { triangle, ends: [corners[3 * triangle + ((k + 1) % 3)], corners[3 * triangle + ((k + 2) % 3)]] };
}

function boundaryOf(mesh: Triangulation): Side[] {
  const sides = [];
  for (let edge = 0; edge < mesh.edgeCount; edge++) {
    if (mesh.sides[2 * edge + 1] < 0) sides.push(sideOf(mesh, edge, mesh.sides[2 * edge]));
  }
  return sides;
}

/** Two triangles on the same side of the edge that they share. */
function foldIn(mesh: Triangulation): Flaw | undefined {
  for (let edge = 0; edge < mesh.edgeCount; edge++) {
    const [first, second] = [mesh.sides[2 * edge], mesh.sides[2 * edge + 1]];
    if (second < 0) continue;
    const { ends } = sideOf(mesh, edge, first);
    if (ends[0] !== sideOf(mesh, edge, second).ends[0]) continue;
    const place = middleOf(pointOf(mesh, ends[0]), pointOf(mesh, ends[1]));
    return overlapAt(second, place);
  }
  return undefined;
}

/** Returns the triangles near a point, from a square grid of buckets. */
function finderOf(mesh: Triangulation): (point: Point) => number[] {
  const count = Math.min(1024, Math.ceil(Math.sqrt(mesh.triangleCount / 4)));
  const [column, row] = [mesh.x, mesh.y].map(rangeOf).map(
    ([min, max]) =>
      (value: number) =>
        Math.max(0, Math.min(count - 1, Math.floor((count * (value - min)) / (max - min)))),
  );
  const buckets: number[][] = [];
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    const corners = Array.from(mesh.corners.subarray(3 * triangle, 3 * triangle + 3));
    const [columns, rows] = [corners.map((k) => column(mesh.x[k])), corners.map((k) => row(mesh.y[k]))];
    for (let j = Math.min(...rows); j <= Math.max(...rows); j++) {
      for (let i = Math.min(...columns); i <= Math.max(...columns); i++) (buckets[j * count + i] ??= []).push(triangle);
    }
  }
  return ([x, y]) => buckets[row(y) * count + column(x)] ?? [];
}

/** How far a point lies to the left of the line from a to b. */
const leftOf = (a: Point, b: Point, [x, y]: Point): number =>
  ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / Math.hypot(b[0] - a[0], b[1] - a[1]);

/** How far a point lies inside a triangle; negative outside. */
function depthIn(mesh: Triangulation, triangle: number, point: Point): number {
  const [a, b, c] = [0, 1, 2].map((k) => pointOf(mesh, mesh.corners[3 * triangle + k]));
  return Math.min(leftOf(a, b, point), leftOf(b, c, point), leftOf(c, a, point));
}

/** Just outside the boundary there must be no triangle. If there is one, it either only touches there, or overlaps. */
function contactIn(mesh: Triangulation, boundary: readonly Side[], close: number): Flaw | undefined {
  const near = finderOf(mesh);
  const covers = (point: Point, own: number): boolean =>
    near(point).some((other) => other !== own && depthIn(mesh, other, point) >= 0);
  let touch: Flaw | undefined;
  for (const { triangle, ends } of boundary) {
    const [a, b] = ends.map((vertex) => pointOf(mesh, vertex));
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    for (const share of [0.1, 0.5, 0.9]) {
      const place = middleOf(a, b, share);
      const beside = (distance: number): Point => [
        place[0] + (distance * (b[1] - a[1])) / length,
        place[1] - (distance * (b[0] - a[0])) / length,
      ];
      const gap = Math.min(close, 1e-3 * length);
      if (covers(beside(-gap), triangle)) {
        return overlapAt(triangle, place);
      }
      if (covers(beside(gap), triangle)) {
        touch ??= {
          triangle,
          cause: `two parts touch at ${nameOf(place)} but share no nodes there, so nothing would flow between them; join them, in Gmsh with Coherence or BooleanFragments`,
        };
      }
    }
  }
  return touch;
}

/** Any shape will do, such as a disc or a plate with holes, but the box around it must be the domain. */
function misfitOf(mesh: Triangulation, boundary: readonly Side[], domain: Domain, close: number): Flaw | undefined {
  const ranges = [mesh.x, mesh.y].map(rangeOf);
  const excesses = ranges.flatMap(([low, high], k) => [domain[k].min - low, high - domain[k].max]);
  // The corners of a polygon need not lie where its curve touches the box. An arc of 60° rises over its chord by less than this.
  const shortfall =
    boundary.reduce(
      (most, { ends: [a, b] }) => Math.max(most, Math.hypot(mesh.x[a] - mesh.x[b], mesh.y[a] - mesh.y[b])),
      0,
    ) / 7;
  const isStraight = (wall: number): boolean =>
    boundary.filter(({ ends }) =>
      ends.every((vertex) => Math.abs(pointOf(mesh, vertex)[wall >> 1] - ranges[wall >> 1][wall % 2]) < close),
    ).length > 1;
  const isLarger = excesses.some((excess) => excess > 10 * close);
  const isSmaller = excesses.some((excess, wall) => -excess > (isStraight(wall) ? 10 * close : shortfall));
  if (!isLarger && !isSmaller) return undefined;
  const boxOf = (box: readonly Point[]): string => box.map((range) => `[${nameOf(range).slice(1, -1)}]`).join(' x ');
  const cause = `the mesh spans ${boxOf(ranges)}, and so ${isSmaller ? 'does not fill' : 'is larger than'} the domain ${boxOf(domain.map(({ min, max }) => [min, max]))}; make "domain" the box around the mesh`;
  return { cause };
}

/** The first flaw that is found. */
export function flawIn(mesh: Triangulation, domain?: Domain): Flaw | undefined {
  const boundary = boundaryOf(mesh);
  const close = CLOSE * Math.max(...[mesh.x, mesh.y].map(rangeOf).map(([min, max]) => max - min));
  return foldIn(mesh) ?? contactIn(mesh, boundary, close) ?? (domain && misfitOf(mesh, boundary, domain, close));
}
