/** Fields as the harness sees them: values at points, whatever discretisation produced them. */
import { AXIS_NAMES, countOf, volumeOf, type Domain } from './domain.js';
import { evaluate } from './expression/evaluate.js';
import type { Expr } from './expression/graph.js';
import type { TidyMesh } from './fem/cells/cell-mesh.js';
import { normalSymbol } from './walls.js';

/** Every combination of increasing coordinates along each axis, x fastest: cell centres, nodes, or any others. */
export interface GridMesh {
  kind: 'grid';
  axes: readonly Float64Array[];
}

/** Scattered points, one array of coordinates for each axis. Without `weights` they share the volume equally. */
export interface PointMesh {
  kind: 'points';
  coordinates: readonly Float64Array[];
  weights?: Float64Array;
  /** The points are the nodes of a mesh that moves with the solution: point i is the same node in any run on these cells. */
  moving?: boolean;
  cells?: Cells;
  /** Of points on a wall: the components of the outward normal. */
  normals?: readonly Float64Array[];
}

/** The cells that points belong to. They may fill any part of the domain. */
export interface Cells {
  mesh: TidyMesh;
  /** Of the elements, whose quadrature points and nodes the points are; 0 for finite volumes, and their centroids. */
  degree: number;
  /** The mean extent of a cell along each axis. */
  spacings: readonly number[];
}

export type Mesh = GridMesh | PointMesh;

/** Values at the vertices of triangles, linear between them; or one value for each triangle. */
export interface Surface {
  x: Float64Array;
  y: Float64Array;
  triangles: Int32Array;
  values: Float64Array;
  perTriangle?: boolean;
}

export interface Field {
  mesh: Mesh;
  values: Float64Array;
  /** One array for each axis, where the discretisation defines it. On a grid, differences stand in for it. */
  gradient?: readonly Float64Array[];
  /** Of a finite-element function: its values at the nodes of the mesh's `cells`, which define it everywhere. */
  nodal?: Float64Array;
  /** What pictures and VTK files show instead of the points. */
  surface?: Surface;
}

/** The values that a scheme works with: for elements those at the nodes, which no interpolation has put off. */
export function asHeld(field: Field): Field {
  const { mesh, nodal } = field;
  if (mesh.kind === 'grid' || !mesh.cells || !nodal) return field;
  return { mesh: { kind: 'points', coordinates: mesh.cells.mesh.coordinates }, values: nodal };
}

export function pointCount(mesh: Mesh): number {
  return mesh.kind === 'grid' ? countOf(mesh.axes.map((axis) => axis.length)) : mesh.coordinates[0].length;
}

/** Spreads values along one axis over all the points of a grid. */
function spread(mesh: GridMesh, axis: number, along: Float64Array): Float64Array {
  const run = countOf(mesh.axes.slice(0, axis).map((earlier) => earlier.length));
  const values = new Float64Array(pointCount(mesh));
  for (let at = 0, i = 0; at < values.length; i = (i + 1) % along.length) {
    for (const end = at + run; at < end; at++) values[at] = along[i];
  }
  return values;
}

export function coordinateOf(mesh: Mesh, axis: number): Float64Array {
  return mesh.kind === 'grid' ? spread(mesh, axis, mesh.axes[axis]) : mesh.coordinates[axis];
}

/** Quadrature weights. On a grid each point takes the part of the domain nearest to it: the midpoint or trapezoid rule. */
export function weightsOf(mesh: Mesh, domain: Domain): Float64Array {
  const count = pointCount(mesh);
  if (mesh.kind === 'points') {
    return mesh.weights ?? new Float64Array(count).fill(volumeOf(domain) / count);
  }
  const weights = new Float64Array(count).fill(1);
  mesh.axes.forEach((points, axis) => {
    const { min, max, boundary } = domain[axis];
    const last = points.length - 1;
    const lower = boundary === 'periodic' ? (points[0] + points[last] - (max - min)) / 2 : min;
    const edge = (i: number): number =>
      i === 0 ? lower : i > last ? lower + max - min : (points[i - 1] + points[i]) / 2;
    const widths = spread(
      mesh,
      axis,
      points.map((_, i) => edge(i + 1) - edge(i)),
    );
    for (let at = 0; at < count; at++) weights[at] *= widths[at];
  });
  return weights;
}

/** An expression in position and time at the points of a mesh. `fields` gives any fields in it. */
export function sample(expr: Expr, mesh: Mesh, time = 0, fields?: (leaf: Expr) => Float64Array): Float64Array {
  return evaluate(expr, pointCount(mesh), (leaf) => {
    if (leaf.op === 'symbol' && leaf.name === 't') return time;
    if (leaf.op === 'field') return fields?.(leaf);
    const axis = (AXIS_NAMES as readonly string[]).indexOf(leaf.name);
    if (axis >= 0) return coordinateOf(mesh, axis);
    return mesh.kind === 'points' ? mesh.normals?.find((_, k) => leaf === normalSymbol(AXIS_NAMES[k])) : undefined;
  });
}

/** Coordinates that other processes worked out differ in their last bits. */
const SAME_POINT = 1e-14;

export function sameMesh(a: Mesh, b: Mesh): boolean {
  const [first, second] = [a, b].map((mesh) => (mesh.kind === 'grid' ? mesh.axes : mesh.coordinates));
  const same = (values: Float64Array, k: number): boolean => {
    const tolerance = SAME_POINT * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return (
      values.length === second[k].length && values.every((value, i) => Math.abs(value - second[k][i]) <= tolerance)
    );
  };
  return a === b || (a.kind === b.kind && first.every(same));
}
