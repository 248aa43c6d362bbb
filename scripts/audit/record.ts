/** The latest outcome of every shipped check, small enough to commit: no run holds the whole of the full tier. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';
import type { Job } from '../../harness/execution/job.js';
import type { Entry, Results } from '../../harness/results/results.generated.js';

export const RECORD = packagePath('scripts', 'audit', 'record.jsonl');

/** One entry. `part` is the end of its id. */
export type Claim = Pick<Entry, 'verdict' | 'claimed' | 'observed'> & { part: string; reason?: string };

export interface Outcome {
  id: string;
  experiment: string;
  seconds: number;
  claims: Claim[];
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

export function readRecord(): Outcome[] {
  const lines = readFileSync(RECORD, 'utf8').split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Outcome);
}

export const recordText = (record: readonly Outcome[]): string =>
  record.map((outcome) => `${JSON.stringify(outcome)}\n`).join('');

/** Undefined unless the document has this very experiment, run to its end. */
function outcomeIn({ checks }: Results, { id, experiment }: Job): Outcome | undefined {
  const entries = checks.filter((entry) => entry.check === id && entry.experiment === experiment);
  if (!entries.length || entries.some(({ verdict }) => verdict === 'error')) return undefined;
  const claims = entries.map(({ id: whole, verdict, claimed, observed, reason }) => ({
    part: whole.slice(id.length + 1),
    verdict,
    claimed: typeof claimed === 'number' ? rounded(claimed, 6) : claimed,
    observed: typeof observed === 'number' ? rounded(observed, 5) : null,
    ...(verdict !== 'confirmed' && { reason }),
  }));
  return { id, experiment, seconds: rounded(entries.length * entries[0].seconds, 2), claims };
}

/** The newest document wins. A check that none has keeps its outcome, unless its experiment has changed. */
export function updated(record: readonly Outcome[], documents: readonly Results[], jobs: readonly Job[]): Outcome[] {
  const newestFirst = documents.toSorted((a, b) => (b.created ?? '').localeCompare(a.created ?? ''));
  return jobs.flatMap(
    (job) =>
      newestFirst.map((document) => outcomeIn(document, job)).find(Boolean) ??
      record.find(({ id, experiment }) => id === job.id && experiment === job.experiment) ??
      [],
  );
}
