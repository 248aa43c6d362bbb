/** Where an error lies, for when no fault explains it. */
import { lengthOf } from '../../../numerics/domain.js';
import { coordinateOf, weightsOf } from '../../../numerics/mesh.js';
import { maxAbs, weightedSum } from '../../../numerics/norms.js';
import { positionOf, wallName, wallsOf } from '../../../numerics/walls.js';
import { short } from '../../results/wording.js';
import type { Assessment } from '../order/assessment.js';
import type { Gauge } from '../order/gauge.js';

/** An error lies at a wall if this share of its square is within that share of the length from it. */
const [MOST, NEAR] = [0.6, 0.125];

/** Completes "The error". */
export function whereabouts(gauge: Gauge, { runs, variable, stalls }: Assessment): string {
  const { domain, study, claim } = gauge;
  const [before, last] = runs.slice(-2);
  const byDifference = variable === 'dt' && !stalls;
  if (!byDifference && !study.plan.start.exact) return `is in ${claim.field}`;
  const { mesh, values } = byDifference ? gauge.difference(before, last) : gauge.error(last);
  const [weights, squares] = [weightsOf(mesh, domain), values.map((value) => value * value)];
  const layered = (domain.shape ? [] : domain.flatMap(wallsOf)).find((wall) => {
    const along = coordinateOf(mesh, domain.indexOf(wall.axis));
    const near = squares.map((square, i) =>
      Math.abs(along[i] - positionOf(wall)) < NEAR * lengthOf(wall.axis) ? square : 0,
    );
    return weightedSum(weights, near) > MOST * weightedSum(weights, squares);
  });
  if (layered) return `of ${claim.field} lies mostly along the wall ${wallName(layered)}`;
  const peak = values.map(Math.abs).indexOf(maxAbs(values));
  const place = domain.map(({ name }, k) => `${name} = ${short(coordinateOf(mesh, k)[peak], 2)}`);
  return `of ${claim.field} is largest at ${place.join(', ')}`;
}
