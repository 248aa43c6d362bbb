/**
 * The observed order of a sequence of errors, and what it says of a claim.
 *
 * The order is read where the local orders have settled, at the fine end. A line through all the points would
 * average in a pre-asymptotic head or a floor, and would hide a lower-order term that is only beginning to show.
 */
import { fitLine } from '../../../numerics/regression.js';
import { bisect } from '../../../numerics/search.js';
import { short } from '../../results/wording.js';
import type { Judgement } from '../finding.js';

export interface Sample {
  step: number;
  error: number;
  /** Errors up to this cannot be told from zero: round-off, or what is left after cancelling another error. */
  resolution?: number;
  /** The error field has changed sign since the previous sample, so the two norms say nothing about an order. */
  flipped?: boolean;
  /** The level is not one of the case. */
  added?: boolean;
}

export interface Estimate {
  /** From each sample's predecessor; NaN where there is none. */
  local: number[];
  /** Samples from `first` to `last` are finite and above their resolution. */
  first: number;
  last: number;
  /** Where the local orders have settled, if they have. */
  fit?: {
    range: [number, number];
    order: number;
    /** Holds the fit, the last local order, and where the drift of the local orders is heading. */
    interval: [number, number];
    /** There are enough levels to see that the drift is dying out. */
    firm: boolean;
  };
}

/** A change in the local order, per halving of the step, below which the order counts as steady. */
const STEADY = 0.015;
/** A drift above this that grows from level to level is a new term, however faint. */
const FAINT = 0.003;
/** How far local orders near 2 may differ within the asymptotic range. Higher orders get proportionally more. */
const SPREAD = 0.1;
/** An error within this multiple of its resolution is partly noise, and need not keep to the order of the others. */
const BLURRED = 4;
/** No convergence is slower than this. */
export const FLAT = 0.15;

export function localOrder(coarse: Sample, fine: Sample): number {
  return Math.log(coarse.error / fine.error) / Math.log(coarse.step / fine.step);
}

/** Whether the last three samples show an error that has stopped changing. */
export function hasStalled(samples: readonly Sample[]): boolean {
  const [a, b, c] = samples.slice(-3);
  return Boolean(c) && !c.flipped && Math.abs(localOrder(b, c)) < FLAT && Math.abs(localOrder(a, b)) < 4 * FLAT;
}

/** Whether two successive local orders close in on a whole number, ending within `margin` of it. */
export function isHoming(earlier: number, later: number, margin: number): boolean {
  const [before, after] = [earlier, later].map((order) => Math.abs(order - Math.round(later)));
  return after <= margin && after < before;
}

/** How far the local orders may yet move, down and up, and whether their drift is seen to die out. */
interface Outlook {
  ahead: number[];
  firm: boolean;
}

/**
 * From the last two or three local orders, and their changes for each halving of the step. Undefined if they could be
 * heading anywhere: a drift that grows is a floor or a lower order emerging.
 */
function outlookOf(orders: readonly number[], earlier: number, latest: number, spread: number): Outlook | undefined {
  const [first, before, last] = orders;
  const [size, ratio] = [Math.abs(latest), latest / earlier];
  // A drift that halves at each level has as much again to go. Allow for twice that.
  const usual = [2 * latest];
  const homing = isHoming(before, last, spread / 2);
  if (size <= STEADY) return { ahead: usual, firm: homing || !(size > FAINT && ratio > 1.4) };
  if (size <= spread) {
    if (ratio > 0 && ratio < 1) return { ahead: usual, firm: true };
    const near = size <= 2 * STEADY && Math.abs(last - Math.round(last)) <= 2 * STEADY;
    if (homing || near || Number.isNaN(ratio)) return { ahead: usual, firm: homing && near };
    // A rough or lucky level before a clean tail. Away from a whole number it may be a head that runs into a floor.
    const whole = Math.abs(last - Math.round(last)) <= spread / 2;
    if (whole && ratio < 0) return { ahead: usual, firm: false };
    return Math.abs(ratio) <= 0.5 ? { ahead: [...usual, earlier], firm: false } : undefined;
  }
  if (size > 2.5 * spread || !(ratio > 0)) return undefined;
  if (homing && ratio < 1.25 && size <= 2 * spread) return { ahead: [latest], firm: false };
  const decay = (last - before) / (before - first);
  return decay <= 0.8 ? { ahead: [latest, (1.5 * (last - before) * decay) / (1 - decay)], firm: false } : undefined;
}

function fitAtEnd(samples: readonly Sample[], local: number[], first: number, last: number): Estimate['fit'] {
  if (last - first < 2 || !(local[last] >= FLAT)) return undefined;
  const spread = SPREAD * Math.max(1, local[last] / 2);
  const drift = (k: number): number =>
    (local[k] - local[k - 1]) / (Math.log2(samples[k - 2].step / samples[k].step) / 2);
  const earlier = last - first > 2 ? drift(last - 1) : NaN;
  const outlook = outlookOf(local.slice(last - 2, last + 1), earlier, drift(last), spread);
  if (!outlook) return undefined;

  let from = last - 2;
  while (from > first && !samples[from].flipped && Math.abs(local[from] - local[last]) <= spread) from--;
  const inside = samples.slice(from, last + 1);
  if (inside.slice(1).some((sample) => sample.flipped)) return undefined;
  const { slope } = fitLine(
    inside.map(({ step }) => Math.log(step)),
    inside.map(({ error }) => Math.log(error)),
  );
  const bounds = [slope, local[last], ...outlook.ahead.map((change) => local[last] + change)];
  return {
    range: [from, last],
    order: slope,
    interval: [Math.min(...bounds), Math.max(...bounds)],
    firm: outlook.firm,
  };
}

/** `samples` run from coarse to fine. */
export function estimateOrder(samples: readonly Sample[]): Estimate {
  const usable = ({ error, resolution = 0 }: Sample): boolean => Number.isFinite(error) && error > resolution;
  const local = samples.map((sample, k) =>
    k && usable(sample) && usable(samples[k - 1]) ? localOrder(samples[k - 1], sample) : NaN,
  );
  const last = samples.findLastIndex(usable);
  const first = samples.findLastIndex((sample, k) => k < last && !usable(sample)) + 1;
  const fit = fitAtEnd(samples, local, first, last);
  const blurred = !fit && last > 0 && samples[last].error < BLURRED * (samples[last].resolution ?? 0);
  const before = blurred ? fitAtEnd(samples, local, first, last - 1) : undefined;
  return before?.firm && Math.abs(before.order - Math.round(before.order)) <= SPREAD / 2
    ? { local, first, last: last - 1, fit: before }
    : { local, first, last, fit };
}

export interface OrderJudgement extends Judgement {
  observed: number | null;
  /** Finer levels could change the verdict. */
  open: boolean;
  /** Too few errors are large enough to measure, so coarser levels could. */
  starved?: boolean;
  note?: string;
}

const orders = ({ local, first, last }: Estimate): string =>
  local
    .slice(first + 1, last + 1)
    .slice(-5)
    .map((order) => order.toFixed(2))
    .join(', ');

/** The least order consistent with the fall from the last usable sample to below the resolution of the next. */
function finalPlunge(samples: readonly Sample[], { first, last }: Estimate): number {
  const beneath = samples.slice(last + 1);
  if (last < 0 || !beneath.length || beneath.some(({ error }) => !Number.isFinite(error))) return NaN;
  // One small error may be an accident of two cancelling terms, unless the whole fall is too steep for that.
  const fall = samples[first].error / beneath[0].resolution!;
  if (fall < (beneath.length > 1 ? 100 : 1e6)) return NaN;
  return localOrder(samples[first], { step: beneath[0].step, error: beneath[0].resolution! });
}

function undecided(samples: readonly Sample[], estimate: Estimate): OrderJudgement {
  const { first, last } = estimate;
  const starved = last < samples.length - 1 && Number.isFinite(samples.at(-1)!.error);
  const base = {
    verdict: 'inconclusive',
    observed: null,
    open: last >= 0 && samples.length - last < 3,
    starved,
  } as const;
  if (last < 0)
    return {
      ...base,
      reason: 'Every error is too small to tell from zero: use coarser levels or a less simple solution.',
    };
  if (last - first >= 2) {
    const advice = starved
      ? ' where the errors become too small to tell from zero: add levels in between'
      : ': add finer levels';
    return { ...base, reason: `The local orders (${orders(estimate)}) have not settled${advice}.` };
  }
  const advice = starved ? 'the rest are too small to tell from zero, so add coarser levels' : 'add levels';
  return { ...base, reason: `An order needs three usable levels, and there are ${last - first + 1}: ${advice}.` };
}

/**
 * Errors that vanish before any order shows. Only in space does that bear out a claim, as spectral accuracy: in time it
 * is what a state does that has settled.
 */
export function judgePlunge(
  samples: readonly Sample[],
  estimate: Estimate,
  claimed: number,
): OrderJudgement | undefined {
  const { fit, local, first, last } = estimate;
  const plunge = finalPlunge(samples, estimate);
  if (fit || !(plunge >= claimed + 1) || (last > first && local[last] < claimed)) return undefined;
  const reason = `The error falls to where it cannot be told from zero at an order of at least ${plunge.toFixed(1)}, against a claim of ${claimed}.`;
  const note = 'The convergence is much faster than claimed, and may be spectral.';
  return { verdict: 'confirmed', observed: plunge, reason, open: false, note };
}

export function judgeOrder(
  samples: readonly Sample[],
  estimate: Estimate,
  claimed: number,
  tolerance: number,
): OrderJudgement {
  const { fit, last } = estimate;
  if (!fit) return undecided(samples, estimate);
  const least = claimed - tolerance;
  const { order, interval, range, firm } = fit;
  const found = `The order is ${order.toFixed(2)} over ${range[1] - range[0] + 1} levels`;
  const room = samples.length - last < 3;
  const base = { observed: order, open: !firm && room };
  if (interval[0] >= least) {
    const note =
      interval[0] > claimed + 0.5
        ? 'The order is well above the claim: the solution may not exercise the leading error term.'
        : undefined;
    return { ...base, verdict: 'confirmed', reason: `${found}, against a claim of ${claimed}.`, note };
  }
  // Errors too small to measure may still be far below where so low an order would leave them.
  const reach = ({ step }: Sample): number => samples[last].error * (step / samples[last].step) ** interval[1];
  if (samples.slice(last + 1).some((sample) => 2 * Math.max(sample.error, sample.resolution ?? 0) < reach(sample)))
    return { ...base, verdict: 'inconclusive', reason: `${found}, but the error then falls faster: add finer levels.` };
  if (interval[1] < least)
    return { ...base, verdict: 'refuted', reason: `${found}, below the claimed ${claimed} by more than ${tolerance}.` };
  const reason = `${found}, but may lie between ${interval[0].toFixed(2)} and ${interval[1].toFixed(2)}, either side of ${short(least)}: add finer levels.`;
  return { ...base, verdict: 'inconclusive', reason, open: room };
}

/** Spectral decay has no order: the local orders keep rising until the error is gone. */
export function judgeSpectral(samples: readonly Sample[], estimate: Estimate): OrderJudgement {
  const { fit, local, first, last } = estimate;
  if (fit?.firm && fit.range[1] - fit.range[0] >= 3) {
    return {
      verdict: 'refuted',
      observed: fit.order,
      reason: `The error falls at the fixed order ${fit.order.toFixed(2)}, not spectrally.`,
      open: false,
    };
  }
  const rising =
    last - first >= 3 && local[last] > local[last - 1] && local[last] > Math.max(8, 1.5 * local[first + 1]);
  if (!rising || Number.isNaN(finalPlunge(samples, estimate))) {
    const reason = `The local orders (${orders(estimate) || 'none'}) do not show a rise over four levels that ends in round-off: change the grids.`;
    return { verdict: 'inconclusive', observed: null, reason, open: last >= samples.length - 2 };
  }
  const reason = `The local orders keep rising (${orders(estimate)}) until the error is below ${short(samples[last + 1].resolution!, 1)}.`;
  return { verdict: 'confirmed', observed: local[last], reason, open: false };
}

/** The p for which C step^p has successive differences in the ratio `coarse` to `fine`, over three steps. */
export function orderOfDifferences([a, b, c]: readonly number[], coarse: number, fine: number): number {
  const excess = (p: number): number => ((a / b) ** p - 1) / (1 - (c / b) ** p) - coarse / fine;
  return excess(1e-3) >= 0 ? 0 : bisect(excess, 1e-3, 40);
}

/**
 * Turns the differences between successive levels into the errors that they imply, one sample for each level but the
 * finest. With a constant ratio of steps that is a constant factor; otherwise it depends on the order.
 */
export function fromDifferences(steps: readonly number[], differences: readonly Omit<Sample, 'step'>[]): Sample[] {
  const last = differences.findLastIndex(({ error, resolution = 0 }) => error > resolution);
  const order =
    last < 1 ? 1 : orderOfDifferences(steps.slice(last - 1), differences[last - 1].error, differences[last].error);
  return differences.map(({ error, resolution = 0, ...marks }, k) => {
    const factor = 1 / (1 - (steps[k + 1] / steps[k]) ** Math.max(0.5, order || 1));
    return { ...marks, step: steps[k], error: error * factor, resolution: resolution * factor };
  });
}
