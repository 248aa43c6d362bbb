/**
 * The order of errors that are given, with no way to make more runs. The levels that are clear of any floor go to the
 * estimator of `verify`, unless their local orders scatter; then a regression takes the place of their drift.
 */
import { extremes } from '../../../numerics/norms.js';
import { estimateOrder, type Estimate, type Sample } from './estimate.js';
import { cancelFloor, fastestNear, findFloor } from './floor.js';
import { fitThroughScatter } from './scatter.js';
import { straightRanges } from './straight-range.js';

export interface Reading {
  /** Those on a floor are below their resolution. */
  samples: Sample[];
  estimate: Estimate;
  floor?: number;
  scattered: boolean;
}

/** The asymptotic range ends between these multiples of a floor. */
const [NEAREST, CLEAR] = [2, 50];
const MAX_ENDS = 12;
const CLEAN = 0.05;
/** Above a floor, a range must span this ratio of steps or of errors: any short piece of a curve looks straight. */
const [LEAST_SPAN, LEAST_FALL] = [3.5, 300];

/** Whether the last changes of the local order go both ways. A head or an emerging term moves it one way. */
function scatters({ local, last }: Estimate): boolean {
  const orders = local.slice(1, last + 1).slice(last > 7 ? -6 : -4);
  const rises = orders.slice(1).map((order, k) => order > orders[k]);
  return rises.includes(true) && rises.includes(false);
}

/** Local orders that rise and then fall may be a head that runs into a floor, with the true order above them all. */
function aboveHump(orders: readonly number[]): number {
  const [least, most] = extremes(orders);
  const peak = orders.indexOf(most);
  const isHump = orders.every((order, k) => !k || order > orders[k - 1] === k <= peak);
  return isHump ? 2 * most - least : -Infinity;
}

/** Whether the last two local orders are one whole number, whatever the coarser levels did. */
function endsClean({ fit, local, last }: Estimate): boolean {
  const whole = Math.round(local[last]);
  return Boolean(fit) && [local[last - 1], local[last]].every((order) => Math.abs(order - whole) <= CLEAN);
}

/** The order of samples that are clear of any floor. */
export function readClear(samples: Sample[]): Reading {
  const estimate = estimateOrder(samples);
  const { fit } = estimate;
  const settled = (fit?.firm && fit.range[1] - fit.range[0] >= 3) || endsClean(estimate);
  const scattered = !settled && scatters(estimate);
  if (!scattered) return { samples, estimate, scattered };
  const trend = fitThroughScatter(samples);
  if (trend) trend.interval[1] = Math.max(trend.interval[1], aboveHump(estimate.local.slice(trend.range[0] + 1)));
  return { samples, scattered, estimate: { ...estimate, fit: trend } };
}

/** Those after the first `count` are put below their resolution. */
function sunkFrom(given: readonly Sample[], count: number, floor: number): Sample[] {
  return given.map((sample, k) => (k < count ? sample : { ...sample, resolution: Math.max(sample.error, floor) }));
}

/**
 * From the first `count` samples. The interval is widened upwards by the floor's share of the last of them. It is
 * widened downwards if the error then falls more slowly than the floor can explain: the range was a steep head.
 */
function readAbove(given: readonly Sample[], count: number, floor: number): Reading {
  const { estimate, scattered } = readClear(given.slice(0, count));
  const { fit } = estimate;
  const [coarse, fine] = [given[fit?.range[0] ?? 0], given[count - 1]];
  if (fit && coarse.step < LEAST_SPAN * fine.step && coarse.error < LEAST_FALL * fine.error) estimate.fit = undefined;
  else if (fit) {
    const [low, high] = fit.interval;
    fit.interval = [Math.min(low, fastestNear(given, floor)), high + (2 * fit.order * floor) / fine.error];
  }
  return { samples: sunkFrom(given, count, floor), estimate, scattered, floor };
}

const widthOf = ({ estimate: { fit } }: Reading): number =>
  fit ? fit.interval[1] - fit.interval[0] : Number.MAX_VALUE;

function readingsAbove(given: Sample[], floor: number): Reading[] {
  const cancelled = cancelFloor(given, floor);
  const [most, fewest] = [NEAREST, CLEAR].map((factor) => given.findIndex(({ error }) => error <= factor * floor));
  const stride = Math.ceil((most - fewest + 1) / MAX_ENDS);
  const readings = Array.from({ length: (most - fewest) / stride + 1 }, (_, k) =>
    readAbove(given, most - k * stride, floor),
  );
  return cancelled ? [...readings, { ...readClear(cancelled), floor }] : readings;
}

/** `given` runs from coarse to fine, and its errors are positive and finite. The narrowest reading wins. */
export function readOrder(given: Sample[]): Reading {
  const floor = findFloor(given);
  const straight = straightRanges(given).map(({ fit, floor }): Reading => {
    const count = fit.range[1] + 1;
    const estimate = { ...estimateOrder(given.slice(0, count)), fit };
    return { samples: sunkFrom(given, count, floor), estimate, floor, scattered: false };
  });
  const readings = [...(floor === undefined ? [readClear(given)] : readingsAbove(given, floor)), ...straight];
  return readings.sort((a, b) => widthOf(a) - widthOf(b))[0];
}
