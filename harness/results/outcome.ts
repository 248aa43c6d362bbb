/** How verdicts compare with what was expected of them. */
import type { Entry } from './results.generated.js';

export type Outcome = 'expected' | 'undecided' | 'failed';

export function outcomeOf(entry: Entry): Outcome {
  if (entry.verdict === entry.expect) return 'expected';
  return entry.verdict === 'inconclusive' ? 'undecided' : 'failed';
}

/** A timing that was held against nothing. Its verdict says only that the benchmark ran. */
export function isMeasurement(entry: Entry): boolean {
  return (
    entry.kind === 'bench' && entry.verdict === 'confirmed' && outcomeOf(entry) === 'expected' && !entry.evidence.gate
  );
}

export function isNoisyTiming(entry: Entry): boolean {
  return entry.kind === 'bench' && outcomeOf(entry) === 'undecided' && !entry.evidence.unfinished;
}

/**
 * 0 all as expected; 1 an unexpected refutation, confirmation or error; 3 at worst an unexpected inconclusive.
 * A timing too noisy to decide counts only when `strict`.
 */
export function exitStatus(entries: readonly Entry[], strict = false): 0 | 1 | 3 {
  const outcomes = entries.filter((entry) => strict || !isNoisyTiming(entry)).map(outcomeOf);
  return outcomes.includes('failed') ? 1 : outcomes.includes('undecided') ? 3 : 0;
}
