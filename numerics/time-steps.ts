/** The steps of a run, equal or uneven. */

export interface Steps {
  /** The step, or the mean of uneven ones. */
  dt: number;
  steps: number;
  /** The largest ratio of two successive steps, if they vary. */
  uneven?: number;
}

export const DEFAULT_UNEVEN_RATIO = 2;
/** A program is sent every time, and a history has a row for each. */
export const MAX_UNEVEN_STEPS = 1e6;

/**
 * Powers of the ratio, repeated. The step grows and shrinks by the whole ratio, and the pattern is not its own mirror
 * image, so that no mistake in a weight cancels from one step to the next.
 */
const PATTERN = [0, 1, 0, 1 / 3, 2 / 3];

/** The first `count` steps of the pattern, with a mean of 1. */
function block(ratio: number, count: number): number[] {
  const sizes = PATTERN.slice(0, count).map((power) => ratio ** power);
  const total = sizes.reduce((a, b) => a + b, 0);
  return sizes.map((size) => (size * count) / total);
}

/**
 * From 0 to the end. What is left of a whole number of patterns goes in the middle: every level of a study then starts
 * and ends alike, and its error is a smooth function of `dt`, which extrapolation needs.
 */
export function timesOf({ dt, steps, uneven = 1 }: Steps): number[] {
  const [repeats, rest] = [Math.floor(steps / PATTERN.length), steps % PATTERN.length];
  const blocks = Array<number[]>(repeats).fill(block(uneven, PATTERN.length));
  const times = [0];
  for (const sizes of blocks.toSpliced(Math.ceil(repeats / 2), 0, block(uneven, rest))) {
    let position = times.length - 1;
    const last = position + sizes.length;
    sizes.forEach((size, k) => times.push(dt * (k === sizes.length - 1 ? last : (position += size))));
  }
  return times;
}

export interface Clock {
  /** The time after `step` steps. */
  timeAt(step: number): number;
  /** The length of the step that follows `step` others. */
  lengthOf(step: number): number;
}

export function clockOf(run: Steps): Clock {
  if (!run.uneven) return { timeAt: (step) => step * run.dt, lengthOf: () => run.dt };
  const times = timesOf(run);
  return { timeAt: (step) => times[step], lengthOf: (step) => times[step + 1] - times[step] };
}
