import { outcomeOf } from '../harness/results/outcome.js';
import type { Entry } from '../harness/results/results.generated.js';

const worstFirst = ['error', 'refuted', 'confirmed', 'inconclusive'];

export function unexpected(entries: Entry[]): Entry[] {
  return entries
    .filter((entry) => outcomeOf(entry) !== 'expected')
    .sort((a, b) => worstFirst.indexOf(a.verdict) - worstFirst.indexOf(b.verdict));
}

/** The colour of a verdict: its outcome, except that an expected verdict other than `confirmed` is `known`. */
export function toneOf(entry: Entry): string {
  const outcome = outcomeOf(entry);
  return outcome === 'expected' && entry.verdict !== 'confirmed' ? 'known' : outcome;
}

export function verdictLabel(entry: Entry): string {
  if (outcomeOf(entry) === 'expected') return entry.verdict + (entry.verdict === 'confirmed' ? '' : ' (expected)');
  return entry.verdict + (entry.verdict === 'confirmed' ? ' (unexpected)' : '');
}

export function totals(entries: Entry[]): string {
  if (!entries.length) return 'No claims were checked.';
  const counts = new Map<string, number>();
  for (const label of entries.map(verdictLabel).sort()) counts.set(label, (counts.get(label) ?? 0) + 1);
  const parts = [...counts].map(([label, count]) => `${count} ${label}`).join(', ');
  const surprises = unexpected(entries).length;
  return `${entries.length} claim${entries.length === 1 ? '' : 's'}: ${parts}. ${surprises ? `${surprises} not` : 'All'} as expected.`;
}
