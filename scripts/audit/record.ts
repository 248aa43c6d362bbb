/** The latest outcome of every shipped check, small enough to commit: no run holds the whole of the full tier. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';
import { judge } from '../../harness/checks/reference/judge.js';
import type { Job } from '../../harness/execution/job.js';
import { parseCase } from '../../harness/planning/case.js';
import { digestOf, measurementOf } from '../../harness/planning/experiment.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { planReference } from '../../harness/planning/plan-reference.js';
import type { Entry, Results } from '../../harness/results/results.generated.js';
import type { Code } from './code.js';

export const RECORD = packagePath('scripts', 'audit', 'record.jsonl');

/** One entry. `part` is the end of its id. */
export type Claim = Pick<Entry, 'verdict' | 'claimed' | 'observed'> & { part: string; reason?: string };

export interface Outcome {
  id: string;
  experiment: string;
  /** Of a full-tier reference check: a digest of the experiment without its claims and tolerances. */
  measurement?: string;
  /** Of a full-tier check: a digest of the code that it ran on, if that is known. */
  code?: string;
  /** That code was another, or unknown, when the audit was last renewed. */
  stale?: true;
  seconds: number;
  claims: Claim[];
}

/** Of an observed value. */
const DIGITS = 5;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

export function readRecord(): Outcome[] {
  const lines = readFileSync(RECORD, 'utf8').split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Outcome);
}

export const recordText = (record: readonly Outcome[]): string =>
  record.map((outcome) => `${JSON.stringify(outcome)}\n`).join('');

function claimOf(part: string, { verdict, claimed, observed, reason }: Omit<Claim, 'part'>): Claim {
  return {
    part,
    verdict,
    claimed: typeof claimed === 'number' ? rounded(claimed, 6) : (claimed ?? null),
    observed: typeof observed === 'number' ? rounded(observed, DIGITS) : null,
    ...(verdict !== 'confirmed' && { reason }),
  };
}

/** Undefined unless the document has this very experiment, run to its end. */
function outcomeIn({ checks, created }: Results, { id, experiment }: Job, code?: Code): Outcome | undefined {
  const entries = checks.filter((entry) => entry.check === id && entry.experiment === experiment);
  if (!entries.length || entries.some(({ verdict, evidence }) => verdict === 'error' || evidence.unfinished))
    return undefined;
  const seconds = entries.length * entries[0].seconds;
  const ranOnIt = code && code.modified < Date.parse(created ?? '') - 1000 * seconds;
  const claims = entries.map((entry) => claimOf(entry.id.slice(id.length + 1), entry));
  return { id, experiment, code: ranOnIt ? code.digest : undefined, seconds: rounded(seconds, 2), claims };
}

const measurementFor = ({ source, check }: Job): string | undefined =>
  check.kind === 'reference' && check.tier === 'full'
    ? digestOf(measurementOf(parseCase(source).data, check))
    : undefined;

/** The recorded numbers against the claims that the case makes now. Undefined if they do not settle every one. */
async function rejudged(outcome: Outcome, { source, index, check, experiment }: Job): Promise<Outcome | undefined> {
  if (check.kind !== 'reference') return undefined;
  const { targets } = planReference(await openSetting(parseCase(source), index), check);
  const claims: Claim[] = [];
  for (const target of targets.filter(({ accepted }) => accepted)) {
    const part = target.id ?? '';
    const observed = outcome.claims.find((claim) => claim.part === part)?.observed;
    if (typeof observed !== 'number') return undefined;
    const [low, high] = [-1, 1].map((side) => judge(target, observed * (1 + side * 10 ** (1 - DIGITS))));
    const judgement = judge(target, observed);
    if (low.verdict !== judgement.verdict || high.verdict !== judgement.verdict) return undefined;
    claims.push(claimOf(part, { ...judgement, claimed: target.claimed, observed }));
  }
  return { ...outcome, experiment, claims };
}

/**
 * The newest document wins. A check that none has keeps its outcome, unless its experiment has changed. The marks of
 * staleness are renewed from `codes`.
 */
export async function updated(
  record: readonly Outcome[],
  documents: readonly Results[],
  jobs: readonly Job[],
  codes: ReadonlyMap<string, Code>,
): Promise<Outcome[]> {
  const newestFirst = documents.toSorted((a, b) => (b.created ?? '').localeCompare(a.created ?? ''));
  const outcomes: Outcome[] = [];
  for (const job of jobs) {
    const [old, now] = [record.find(({ id }) => id === job.id), codes.get(job.id)];
    const measurement = (old?.experiment === job.experiment && old.measurement) || measurementFor(job);
    const outcome =
      newestFirst.map((document) => outcomeIn(document, job, now)).find(Boolean) ??
      (old?.experiment === job.experiment
        ? old
        : measurement && old?.measurement === measurement && (await rejudged(old, job)));
    if (!outcome) continue;
    const { id, experiment, code, seconds, claims } = outcome;
    outcomes.push({
      id,
      experiment,
      measurement,
      code,
      stale: now && code !== now.digest ? true : undefined,
      seconds,
      claims,
    });
  }
  return outcomes;
}
