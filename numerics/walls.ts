/** The walls of a box, one by one: the two ends of an axis may be of different kinds. */
import type { Axis, Domain, WallKind } from './domain.js';

export interface Wall {
  axis: Axis;
  upper: boolean;
  kind: WallKind;
}

/** The lower and the upper one. A periodic axis has none. */
export function wallsOf(axis: Axis): Wall[] {
  const { boundary } = axis;
  if (boundary === 'periodic') return [];
  return (axis.ends ?? [boundary, boundary]).map((kind, end) => ({ axis, upper: end > 0, kind }));
}

export const wallsOfKind = (domain: Domain, ...kinds: WallKind[]): Wall[] =>
  domain.flatMap(wallsOf).filter(({ kind }) => kinds.includes(kind));

export const hasDirichletWall = (domain: Domain): boolean => wallsOfKind(domain, 'dirichlet').length > 0;

/** For the lower and the upper end. */
export const dirichletEnds = (axis: Axis): boolean[] => [0, 1].map((end) => wallsOf(axis)[end]?.kind === 'dirichlet');

export const positionOf = ({ axis, upper }: Wall): number => (upper ? axis.max : axis.min);

/** The outward one, by its components along `axes`. */
export const normalOf = ({ axis, upper }: Wall, axes: readonly string[]): number[] =>
  axes.map((name) => (name !== axis.name ? 0 : upper ? 1 : -1));

export const wallName = (wall: Wall): string => `${wall.axis.name} = ${positionOf(wall)}`;

/** As a case writes it: one kind, or two if the ends differ. */
export function boundaryOf({ boundary, ends }: Axis): string | readonly string[] {
  if (!ends) return boundary;
  return ends[0] === ends[1] ? ends[0] : ends;
}
