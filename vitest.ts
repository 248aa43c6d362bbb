/** Assertions for vitest, or any runner in which a rejected promise fails a test. */
import { AssertionError } from 'node:assert';
import { check, type CheckOptions, type InlineCase } from './harness/execution/in-thread.js';
import { outcomeOf } from './harness/results/outcome.js';
import type { Entry } from './harness/results/results.generated.js';

/**
 * Runs the checks of a case, or the one named, and fails unless every verdict is the expected one:
 *
 *     test('second order', () => expectCheck('my-case.yaml', 'time-order'));
 */
export async function expectCheck(
  subject: string | InlineCase,
  id?: string,
  options: CheckOptions = {},
): Promise<Entry[]> {
  const entries = await check(subject, { check: id, ...options });
  const lines = entries
    .filter((entry) => outcomeOf(entry) !== 'expected')
    .map(({ id, verdict, expect, reason, evidence }) =>
      [`${id} is ${verdict}, not ${expect}: ${reason}`, evidence.counterexample?.case].filter(Boolean).join('\n'),
    );
  if (lines.length) throw new AssertionError({ message: lines.join('\n') });
  return entries;
}
