/** Under MPI, a point that several processes hold comes once from each of them. */
import type { Numbers } from '../../../formats/dataset/dataset.js';
import { maxAbs } from '../../../numerics/norms.js';
import type { Sites } from '../../../numerics/sites.js';

/** Copies of one value may differ by round-off. */
const SAME_VALUE = 1e-13;
export const SAME_WEIGHT = 1e-5;

/** Otherwise the rows at one place are the two sides of a jump, and each of them counts. */
export function areGhosts({ points, siteOf }: Sites, columns: readonly Numbers[]): boolean {
  return (
    points.length < siteOf.length &&
    columns.every(({ values, rounding }) => {
      const tolerance = 2 * rounding + SAME_VALUE * maxAbs(values);
      return values.every((value, row) => !(Math.abs(value - values[points[siteOf[row]]]) > tolerance));
    })
  );
}

/** The weight of each site. Its copies may each have all of it, or a part: whichever has the less `miss` of the volume. */
export function siteWeights(
  { points, siteOf }: Sites,
  weights: Float64Array,
  miss: (weights: Float64Array) => number,
): Float64Array {
  const [sums, largest] = [new Float64Array(points.length), new Float64Array(points.length)];
  siteOf.forEach((site, row) => {
    sums[site] += weights[row];
    largest[site] = Math.max(largest[site], weights[row]);
  });
  const proportional = weights.every((weight) => weight === weights[0]);
  return miss(largest) < miss(sums) || (proportional && miss(sums) > SAME_WEIGHT) ? largest : sums;
}
