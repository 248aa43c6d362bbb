/** Where each check stands: its recorded claims, sorted by what its case says of them. */
import type { Job } from '../../harness/execution/job.js';
import type { Claim, Outcome } from './record.js';

export const STATUSES = ['confirmed', 'refuted', 'not reproduced', 'unexplained'] as const;
export type Status = (typeof STATUSES)[number];

export interface Standing {
  job: Job;
  /** None if the check has not been run. */
  claims: (Claim & { status: Status; tried?: string })[];
}

/** What the case says was tried, for the check or for one of its values. */
function triedFor({ check }: Job, part: string): string | undefined {
  if (check.kind !== 'reference') return undefined;
  return check.values?.find(({ id, at }) => (id ?? `t=${at}`) === part)?.unreproduced ?? check.unreproduced;
}

export function standingsOf(jobs: readonly Job[], record: readonly Outcome[]): Standing[] {
  return jobs.map((job) => {
    const outcome = record.find(({ id, experiment }) => id === job.id && experiment === job.experiment);
    const claims = (outcome?.claims ?? []).map((claim): Standing['claims'][number] => {
      const tried = triedFor(job, claim.part);
      if (tried && claim.verdict !== 'confirmed') return { ...claim, status: 'not reproduced', tried };
      const expected = job.check.expect === 'refuted' ? 'refuted' : 'confirmed';
      return { ...claim, status: claim.verdict === expected ? expected : 'unexplained' };
    });
    return { job, claims };
  });
}

export function totalsOf(standings: readonly Standing[]): Record<Status | 'claims' | 'not run', number> {
  const claims = standings.flatMap((standing) => standing.claims);
  const counts = STATUSES.map((name) => [name, claims.filter(({ status }) => status === name).length]);
  const idle = standings.filter((standing) => !standing.claims.length);
  return { ...Object.fromEntries(counts), claims: claims.length, 'not run': idle.length };
}
