/**
 * Telling a slight miss of a law from the tolerance of an iterative solver. That changes erratically with the step, as
 * the number of iterations does, and never grows past the tolerance.
 */
import type { Draw, Trial } from '../trial.js';

/** Misses within this ratio of each other are the same. */
const SAME = 1.1;
/** So are orders of growth this close. */
const SAME_ORDER = 0.3;
const MAX_DOUBLINGS = 8;

/**
 * What shows the slight miss of `trial` to be the scheme's own, as a predicate; undefined if nothing does.
 * `tolerance` is that of an adaptive program.
 */
export async function isSystematic(
  trial: Trial,
  run: (draw: Draw) => Promise<Trial>,
  tolerance?: number,
): Promise<string | undefined> {
  const { step, total, size, allowed } = trial.slight!;
  if (size < 2 * allowed) return undefined;
  const tighter = tolerance && { tolerance: tolerance / 100, until: undefined };
  const rerun = (factor: number, steps: number): Promise<Trial | undefined> =>
    run({ ...trial.draw, dt: factor * trial.draw.dt, steps, uneven: undefined, ...tighter }).catch(() => undefined);
  const recurs = async (runs: [factor: number, steps: number][]): Promise<boolean> => {
    for (const [factor, steps] of runs) {
      const again = (await rerun(factor, steps))?.slight?.total ?? 0;
      if (!(again < SAME * total && total < SAME * again)) return false;
    }
    return true;
  };

  // Its steps need not change with dt, so that alone would show nothing.
  if (tighter)
    return (await recurs([[1 / 4, 4 * trial.draw.steps]])) ? 'is the same at a hundredth of the tolerance' : undefined;
  if (await recurs([2, 4].map((parts) => [1 / parts, parts * step])))
    return 'is the same when that time is cut into four times the steps';
  if (await recurs([8, 512].map((parts) => [1 / parts, step]))) return 'is the same with far smaller steps';

  const orders: number[] = [];
  for (let k = 1, last = total; k <= MAX_DOUBLINGS; k++) {
    const longer = await rerun(2 ** k, step);
    if (longer?.failure?.miss && orders.length >= 2) return 'grows as a power of the step until it is large';
    const order = Math.log2((longer?.slight?.total ?? 0) / last);
    if (longer?.failure || !(order > 0.5) || Math.abs(order - (orders.at(-1) ?? order)) > SAME_ORDER) break;
    orders.push(order);
    last = longer!.slight!.total;
  }
  return undefined;
}
