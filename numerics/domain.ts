/** The box that a problem is posed on, or a shape within it. */
import type { Shape } from './shape/shape.js';

export type Boundary = 'periodic' | 'no-flux' | 'dirichlet' | 'robin';
export type WallKind = Exclude<Boundary, 'periodic'> | 'neumann';
export const AXIS_NAMES = ['x', 'y', 'z'] as const;

export interface Axis {
  name: (typeof AXIS_NAMES)[number];
  min: number;
  max: number;
  /** With `ends` it is `robin`, the most general kind, and says no more than that there are walls. */
  boundary: Boundary;
  /** The lower and the upper wall, if they differ or are `neumann`. Only a scheme that lists its `ends` meets these. */
  ends?: readonly [WallKind, WallKind];
}

/** One to three axes, x first. With a `shape`, the axes all have the kind of its wall. */
export type Domain = readonly Axis[] & { readonly shape?: Shape };

export const lengthOf = (axis: Axis): number => axis.max - axis.min;
export const boxVolumeOf = (domain: Domain): number => domain.reduce((volume, axis) => volume * lengthOf(axis), 1);
export const volumeOf = (domain: Domain): number => domain.shape?.volume ?? boxVolumeOf(domain);
export const countOf = (cells: readonly number[]): number => cells.reduce((total, count) => total * count, 1);

/** The `h` of a case file: the smallest spacing. */
export function spacingOf(domain: Domain, cells: readonly number[]): number {
  return Math.min(...domain.map((axis, k) => lengthOf(axis) / cells[k]));
}

export function centresOf(axis: Axis, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => axis.min + ((i + 0.5) * lengthOf(axis)) / count);
}

/** The ends of the cells. On a periodic axis the last is the first again, and is left out. */
export function nodesOf(axis: Axis, count: number): Float64Array {
  const length = axis.boundary === 'periodic' ? count : count + 1;
  return Float64Array.from({ length }, (_, i) => axis.min + (i * lengthOf(axis)) / count);
}
