/** What every form of output comes to: each field where the program holds it, and the way from there to a Field. */
import type { Numbers } from '../../../formats/dataset/dataset.js';
import { lengthOf, type Axis } from '../../../numerics/domain.js';
import type { Field, Mesh } from '../../../numerics/mesh.js';

/** Where a program holds its values. Fields that are held alike share one. */
export interface Holding {
  mesh: Mesh;
  /** For each axis, how far a coordinate may be from the one that the program used. */
  rounding: number[];
  /** How far the weights may be off, relative to the largest. */
  weightError: number;
  /** The field that these values stand for. */
  fieldOf(values: Float64Array): Field;
}

export interface Returned extends Numbers {
  holding: Holding;
  gradient?: Numbers[];
}

/** A mesh made by halving has its nodes at multiples of this share of the domain. Rounded numbers all but never do. */
const HALVINGS = 2 ** -16;

/** Coordinates such as 0.0625 are short because they are exact. */
export function roundingAlong(axis: Axis, { values, rounding, single }: Numbers): number {
  const unit = HALVINGS * lengthOf(axis);
  if (single && rounding > unit / 32) return rounding;
  const isMultiple = (position: number): boolean => {
    const multiple = (position - axis.min) / unit;
    return Math.abs(multiple - Math.round(multiple)) < 1e-10;
  };
  return values.every(isMultiple) ? 0 : rounding;
}
