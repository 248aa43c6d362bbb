/**
 * Is the new version slower than the old by more than a threshold?
 *
 * Each observation is the logarithm of new time over old, from a fresh pair of processes that take turns, so a drift
 * of the machine cancels and the luck of one process (its memory layout, its compiled code) averages out.
 * Observations are drawn until an interval for their trimmed mean lies wholly on one side of the threshold.
 */
import { trimmedMean } from '../../../numerics/statistics.js';

/** The chance, over all benchmarks, that the first measurement errs when the truth is at the threshold itself. */
const RISK = 0.05;
/** Looking after every observation multiplies that chance by about this much, so each look allows that much less. */
const LOOKS = 4;
const LEAST_PAIRS = 4;

export interface RatioTest {
  /** The largest ratio that passes. */
  threshold: number;
  /** Seconds for a measurement. */
  budget: number;
  /** How many benchmarks share the risk. */
  benchmarks: number;
}

export interface Measurement {
  decision: 'slower' | 'fine' | 'undecided';
  ratio: number;
  interval: [number, number];
  logs: number[];
}

async function measure(
  observe: () => Promise<number>,
  { threshold, budget, benchmarks }: RatioTest,
): Promise<Measurement> {
  const deadline = performance.now() + 1000 * budget;
  const logs: number[] = [];
  for (;;) {
    const began = performance.now();
    logs.push(await observe());
    const { centre, low, high } = trimmedMean(logs, RISK / (LOOKS * benchmarks));
    const result = { ratio: Math.exp(centre), interval: [Math.exp(low), Math.exp(high)] as [number, number], logs };
    if (logs.length >= LEAST_PAIRS && result.interval[0] > threshold) return { decision: 'slower', ...result };
    if (logs.length >= LEAST_PAIRS && result.interval[1] < threshold) return { decision: 'fine', ...result };
    // Stop unless half of another observation fits.
    if (performance.now() + (performance.now() - began) / 2 > deadline) return { decision: 'undecided', ...result };
  }
}

/** A slowdown counts only if a second measurement, with its own budget, finds it again. */
export async function testRatio(observe: () => Promise<number>, test: RatioTest): Promise<[Measurement, Measurement?]> {
  const first = await measure(observe, test);
  return first.decision === 'slower' ? [first, await measure(observe, { ...test, benchmarks: 1 })] : [first];
}
