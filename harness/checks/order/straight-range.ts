/** A straight range in the middle of a table, which with a floor accounts for every finer level. */
import { fitLine } from '../../../numerics/regression.js';
import { studentQuantile } from '../../../numerics/statistics.js';
import type { Estimate, Sample } from './estimate.js';
import { trendOf } from './scatter.js';

/** The range is straight to this, in the logarithm, and the finer levels are accounted for to twice as much. */
const MISFIT = 0.04;
const LEAST_LEVELS = 4;
const LEAST_SPAN = 3.5;
/** At the finest level the line is below this share of the error, so what is left there is a floor and no lower order. */
const SUNK = 0.2;
const MAX_LEVELS = 40;

interface StraightRange {
  fit: NonNullable<Estimate['fit']>;
  floor: number;
}

function tryRange(samples: readonly Sample[], from: number, to: number): StraightRange | undefined {
  const inside = samples.slice(from, to + 1);
  if (inside[0].step < LEAST_SPAN * samples[to].step) return undefined;
  const { slope, intercept } = fitLine(
    inside.map(({ step }) => Math.log(step)),
    inside.map(({ error }) => Math.log(error)),
  );
  const line = ({ step }: Sample): number => Math.exp(intercept) * step ** slope;
  const floor = samples.at(-1)!.error;
  // Between a floor that cuts the error off and one that adds to it.
  const isAccountedFor = (sample: Sample): boolean =>
    Math.log(sample.error / (line(sample) + floor)) < 2 * MISFIT &&
    Math.log(sample.error / Math.max(line(sample), (1 - SUNK) * floor)) > -2 * MISFIT;
  const straight = inside.every((sample) => Math.abs(Math.log(sample.error / line(sample))) < MISFIT);
  if (!straight || line(samples.at(-1)!) > SUNK * floor || !samples.slice(to + 1).every(isAccountedFor))
    return undefined;
  const margin = studentQuantile(0.025, inside.length - 2) * trendOf(inside).doubt;
  // The floor flattens the fine end of the range.
  const lift = (2 * slope * floor) / samples[to].error / Math.log(inside[0].step / samples[to].step);
  return {
    fit: { range: [from, to], order: slope, interval: [slope - margin, slope + margin + lift], firm: true },
    floor,
  };
}

/** Every such range. `samples` run from coarse to fine. */
export function straightRanges(samples: readonly Sample[]): StraightRange[] {
  const found: StraightRange[] = [];
  for (let from = 0; from < samples.length && samples.length <= MAX_LEVELS; from++) {
    for (let to = from + LEAST_LEVELS - 1; to < samples.length - 1; to++) {
      const range = tryRange(samples, from, to);
      if (range) found.push(range);
    }
  }
  return found;
}
