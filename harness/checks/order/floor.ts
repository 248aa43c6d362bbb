/** The floor of a table of errors, where no further run can be made to find its cause. Samples run from coarse to fine. */
import { localOrder, orderOfDifferences, type Sample } from './estimate.js';
import { trendOf } from './scatter.js';

/** A tail is flat if it falls more slowly than this over at least `SPAN` in the step. */
const FLAT = 0.3;
const SPAN = 1.4;
/** Differences keep at most this share of the fall in the local order that a floor causes. Of a lower order, half. */
const CANCELLED = 0.25;
/** Two orders this close, from different levels, are no accident. */
const AGREEMENT = 0.003;
/** Multiples of a floor at which the order above it is looked at. */
const CLEARANCES = [2, 4, 8];

/** From the fine end, those that are at least `SPAN` apart. */
function spaced(samples: readonly Sample[]): Sample[] {
  return samples.reduceRight<Sample[]>(
    (kept, sample) => (!kept.length || sample.step >= SPAN * kept[0].step ? [sample, ...kept] : kept),
    [],
  );
}

/** The order of the differences between three errors, or with a `power` of 2 between their squares. */
function orderWithoutFloor([a, b, c]: readonly Sample[], power = 1): number {
  const [coarse, fine] = [(a.error / b.error) ** power - 1, 1 - (c.error / b.error) ** power];
  return fine > 0 ? orderOfDifferences([a.step, b.step, c.step], coarse, fine) / power : Infinity;
}

/** A tail that is flat or, as round-off does, turns upwards. */
function endsFlat(samples: readonly Sample[]): boolean {
  const finest = samples.at(-1)!;
  return samples.some(({ step }, k) => {
    const span = Math.log(step / finest.step);
    const { slope } = trendOf(samples.slice(k));
    if (span < Math.log(SPAN) || !(slope < FLAT)) return false;
    if (k < 2 || span > Math.log(1.9)) return true;
    // Scatter can flatten a short tail, so it must also be well above where the coarser levels were heading.
    const before = trendOf(samples.slice(0, k + 1));
    return (before.slope - slope) * span > 4 * before.scatter;
  });
}

/** A floor that is only beginning to show. Differences cancel it, which tells it from a term of lower order. */
function endsInKnee(samples: readonly Sample[]): boolean {
  const levels = spaced(samples).slice(-5);
  if (levels.length < 4) return false;
  const orders = levels.slice(1).map((sample, k) => localOrder(levels[k], sample));
  const drifts = orders.slice(1).map((order, k) => order - orders[k]);
  const drift = drifts.at(-1)!;
  const smooth = drifts.length > 2 && drifts.every((earlier) => earlier < 1e-3 && earlier >= drift);
  const noise = Math.max(0, ...drifts);
  if (!(drift < (smooth ? -0.015 : -Math.max(0.4, 4 * noise)))) return false;
  return orderWithoutFloor(levels.slice(-3)) - orderWithoutFloor(levels.slice(-4, -1)) > CANCELLED * drift;
}

/** The height of the floor, or a bound on it where the errors have not quite reached it. */
export function findFloor(samples: readonly Sample[]): number | undefined {
  if (samples.length < 3) return undefined;
  const [least, next] = samples.map(({ error }) => error).sort((a, b) => a - b);
  // The least of several errors on a floor may be an accident.
  if (endsFlat(samples)) return Math.min(next, 3 * least);
  return endsInKnee(samples) ? least : undefined;
}

/**
 * The samples less the floor, if it is exactly a constant that adds to the error or to its square, as the error of
 * another variable does. The proof is that the differences of the four levels above it have one order.
 */
export function cancelFloor(samples: readonly Sample[], floor: number): Sample[] | undefined {
  const count = samples.findIndex(({ error }) => error < 1.2 * floor) + 1;
  const four = spaced(samples.slice(0, count)).slice(-4);
  if (four.length < 4) return undefined;
  for (const power of [1, 2]) {
    const order = orderWithoutFloor(four.slice(1), power);
    if (!(order > 0 && Math.abs(order - orderWithoutFloor(four, power)) < AGREEMENT)) continue;
    const [c, d] = four.slice(2);
    const constant =
      d.error ** power - (c.error ** power - d.error ** power) / ((c.step / d.step) ** (power * order) - 1);
    return samples
      .slice(0, count)
      .map(({ step, error }) => ({ step, error: (error ** power - constant) ** (1 / power) }));
  }
  return undefined;
}

/** An upper bound on the order just above a floor: the least local order there, were all of the floor subtracted. */
export function fastestNear(samples: readonly Sample[], floor: number): number {
  const lifted = samples.map(({ step, error }) => ({ step, error: error - floor }));
  const orders = CLEARANCES.map((clearance) => {
    const clear = lifted.slice(
      0,
      samples.findIndex(({ error }) => error <= clearance * floor),
    );
    const from = clear.findLastIndex(({ step }) => step >= SPAN * clear.at(-1)!.step);
    return from < 0 ? Infinity : trendOf(clear.slice(from)).slope;
  });
  return Math.min(...orders);
}
