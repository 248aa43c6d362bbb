/** The order of errors that scatter about a line, so that their local orders never settle. */
import { fitLine, mean } from '../../../numerics/regression.js';
import { studentQuantile } from '../../../numerics/statistics.js';
import type { Estimate, Sample } from './estimate.js';

const quantiles: number[] = [];
const student = (freedom: number): number => (quantiles[freedom] ??= studentQuantile(0.025, freedom));

/** A parabola that stands out from the scatter by this many standard errors is a bend. */
const BEND = 2.5;
const MIN_LEVELS = 4;
const MAX_RANGES = 30;
/** A part of a table over which the error falls by less could be the shoulder of a floor. */
const LEAST_FALL = 10;

interface Trend {
  slope: number;
  /** The standard error of the slope. */
  doubt: number;
  /** The standard deviation of the logarithms about the line. */
  scatter: number;
  /** The curvature, in standard errors. */
  bend: number;
}

const dot = (a: readonly number[], b: readonly number[]): number => a.length * mean(a.map((value, i) => value * b[i]));

function residuals(x: readonly number[], y: readonly number[]): number[] {
  const { slope, intercept } = fitLine(x, y);
  return y.map((value, i) => value - intercept - slope * x[i]);
}

export function trendOf(samples: readonly Sample[]): Trend {
  const logarithms = samples.map(({ step }) => Math.log(step));
  const centre = mean(logarithms);
  const [x, y] = [logarithms.map((value) => value - centre), samples.map(({ error }) => Math.log(error))];
  const [misfit, parabola] = [y, x.map((value) => value ** 2)].map((values) => residuals(x, values));
  const squares = dot(misfit, misfit);
  const explained = dot(misfit, parabola) ** 2 / dot(parabola, parabola);
  const scatter = Math.sqrt(squares / (x.length - 2));
  const bend = Math.sqrt((explained * (x.length - 3)) / Math.max(1e-24, squares - explained));
  return { slope: fitLine(x, y).slope, doubt: scatter / Math.sqrt(dot(x, x)), scatter, bend };
}

/**
 * The interval holds the slope with 95% confidence. Lest a steep head lift it, it also holds the slope of the finer
 * half; and lest a flat head or a floor lower it, that of the steepest third.
 */
function fitFrom(samples: readonly Sample[], from: number): NonNullable<Estimate['fit']> {
  const inside = samples.slice(from);
  const { slope, doubt } = trendOf(inside);
  const margin = student(inside.length - 2) * doubt;
  const [half, third] = [2, 3].map((parts) => Math.max(3, Math.ceil(inside.length / parts)));
  const thirds = inside.slice(third - 1).map((_, k) => trendOf(inside.slice(k, k + third)).slope);
  const finer = trendOf(inside.slice(-half)).slope;
  const interval: [number, number] = [Math.min(slope - margin, finer), Math.max(slope + margin, ...thirds)];
  return { range: [from, samples.length - 1], order: slope, interval, firm: true };
}

/** Of the ranges that end at the finest sample and show no bend, the one that fixes the slope best. */
export function fitThroughScatter(samples: readonly Sample[]): Estimate['fit'] {
  const starts = [...samples.keys()].slice(0, 1 - MIN_LEVELS).filter((from) => {
    const falls = !from || samples[from].error > LEAST_FALL * samples.at(-1)!.error;
    return falls && trendOf(samples.slice(from)).bend < Math.max(BEND, student(samples.length - from - 3));
  });
  const stride = Math.ceil(starts.length / MAX_RANGES);
  // Among many short ranges one is straight by chance, so they compete with a handicap.
  const score = ({ range: [from, to], interval: [low, high] }: NonNullable<Estimate['fit']>): number =>
    (high - low) * (1 + 4 / (to - from - 1));
  return starts
    .filter((_, k) => k % stride === 0)
    .map((from) => fitFrom(samples, from))
    .sort((a, b) => score(a) - score(b))[0];
}
