/** The walls of a box, one by one: the two ends of an axis may be of different kinds. A shape has one wall all round. */
import { AXIS_NAMES, type Axis, type Domain, type WallKind } from './domain.js';
import { namesIn, symbol, type Expr } from './expression/graph.js';
import type { Shape } from './shape/shape.js';

export interface Wall {
  axis: Axis;
  upper: boolean;
  kind: WallKind;
}

interface Rim {
  shape: Shape;
  kind: WallKind;
}

export type Border = Wall | Rim;

export const isRim = (wall: Border): wall is Rim => 'shape' in wall;

/** A component of the outward normal, where that is no constant. */
export const normalSymbol = (axis: string): Expr => symbol(`normal.${axis}`);

export const usesNormal = (expr: Expr): boolean =>
  AXIS_NAMES.some((axis) => namesIn(expr, 'symbol').includes(normalSymbol(axis).name));

/** The lower and the upper one. A periodic axis has none. */
export function wallsOf(axis: Axis): Wall[] {
  const { boundary } = axis;
  if (boundary === 'periodic') return [];
  return (axis.ends ?? [boundary, boundary]).map((kind, end) => ({ axis, upper: end > 0, kind }));
}

export const bordersOf = (domain: Domain): Border[] =>
  domain.shape ? [{ shape: domain.shape, kind: wallsOf(domain[0])[0].kind }] : domain.flatMap(wallsOf);

export const wallsOfKind = (domain: Domain, ...kinds: WallKind[]): Border[] =>
  bordersOf(domain).filter(({ kind }) => kinds.includes(kind));

export const hasDirichletWall = (domain: Domain): boolean => wallsOfKind(domain, 'dirichlet').length > 0;

/** For the lower and the upper end. */
export const dirichletEnds = (axis: Axis): boolean[] => [0, 1].map((end) => wallsOf(axis)[end]?.kind === 'dirichlet');

export const positionOf = ({ axis, upper }: Wall): number => (upper ? axis.max : axis.min);

/** For each point: zero if it is on the wall, and else about as large as its distance. */
export const gapsTo = (wall: Border, coordinates: readonly Float64Array[]): Float64Array =>
  isRim(wall)
    ? wall.shape.beyond(coordinates)
    : coordinates[AXIS_NAMES.indexOf(wall.axis.name)].map((position) => position - positionOf(wall));

/** The outward one, by its components along `axes`. */
export const normalOf = ({ axis, upper }: Wall, axes: readonly string[]): number[] =>
  axes.map((name) => (name !== axis.name ? 0 : upper ? 1 : -1));

export const wallName = (wall: Border): string =>
  isRim(wall) ? 'of the shape' : `${wall.axis.name} = ${positionOf(wall)}`;

/** As a case writes it: one kind, or two if the ends differ. */
export function boundaryOf({ boundary, ends }: Axis): string | readonly string[] {
  if (!ends) return boundary;
  return ends[0] === ends[1] ? ends[0] : ends;
}
