/** Where each check stands: its recorded claims, sorted by what its case and papers.yaml say of them. */
import type { Job } from '../../harness/execution/job.js';
import type { Basis, ReferenceValue } from '../../harness/planning/case.generated.js';
import { covers, type Finding, type Paper } from './papers.js';
import type { Claim, Outcome } from './record.js';

/** An expected refutation has the kind of its findings. */
export type Status = 'confirmed' | Finding['kind'] | 'not reproduced' | 'unexplained';

export type Sorted = Claim & { status: Status; basis?: Basis; tried?: string };

export interface Standing {
  job: Job;
  paper?: Paper;
  /** Those that name the check, if it is refuted. */
  findings: Finding[];
  stale: boolean;
  /** None if the check has not been run. */
  claims: Sorted[];
}

/** What the case says of an entry: for its value if it has one, or else for the check. */
function remarksOn({ check }: Job, part: string): Pick<ReferenceValue, 'basis' | 'unreproduced'> {
  if (check.kind !== 'reference') return check;
  return { ...check, ...check.values?.find(({ id, at }) => (id ?? `t=${at}`) === part) };
}

export function standingsOf(jobs: readonly Job[], record: readonly Outcome[], papers: readonly Paper[]): Standing[] {
  return jobs.map((job) => {
    const outcome = record.find(({ id, experiment }) => id === job.id && experiment === job.experiment);
    const paper = papers.find((each) => covers(each, job.id));
    const refutable = job.check.expect === 'refuted';
    const findings = (refutable && paper?.findings?.filter((finding) => covers(finding, job.id))) || [];
    const claims = (outcome?.claims ?? []).map((claim): Sorted => {
      const { basis, unreproduced: tried } = remarksOn(job, claim.part);
      if (tried && claim.verdict !== 'confirmed') return { ...claim, basis, status: 'not reproduced', tried };
      const expected = claim.verdict === (refutable ? 'refuted' : 'confirmed');
      const status = refutable ? findings.at(0)?.kind : 'confirmed';
      return { ...claim, basis, status: (expected && status) || 'unexplained' };
    });
    return { job, paper, findings, stale: Boolean(outcome?.stale), claims };
  });
}

/** How many claims have any of these statuses and bases. Either list may be left out, for all. */
export const countOf = (
  standings: readonly Standing[],
  statuses?: readonly Status[],
  bases?: readonly Basis[],
): number =>
  standings
    .flatMap(({ claims }) => claims)
    .filter(({ status, basis }) => (statuses?.includes(status) ?? true) && (bases?.includes(basis!) ?? true)).length;

/** Each once. */
export const findingsOf = (standings: readonly Standing[], kind: Finding['kind']): Finding[] =>
  [...new Set(standings.flatMap(({ findings, claims }) => (claims.length ? findings : [])))].filter(
    (finding) => finding.kind === kind,
  );
