/** Making sure, before the work, that its reports can be written. */
import type { Job } from '../harness/execution/job.js';
import { isTimed } from '../harness/planning/plan-bench.js';
import { OutputFolder } from '../harness/results/output/folder.js';
import type { Results } from '../harness/results/results.generated.js';

export const COUNTEREXAMPLES = 'counterexamples';

/** Which of the optional files a report has. */
interface Contents {
  tables: boolean;
  timings: boolean;
  counterexamples: boolean;
}

export function contentsOf({ checks }: Results): Contents {
  return {
    tables: checks.some(({ evidence }) => evidence.convergence),
    timings: checks.some(({ evidence }) => evidence.timing),
    counterexamples: checks.some(({ evidence }) => evidence.counterexample),
  };
}

export function reserveReports(folder: OutputFolder, { tables, timings, counterexamples }: Contents): void {
  const names = [
    ...['results.json', 'junit.xml', 'summary.md', 'index.html'],
    ...(tables ? ['convergence.csv', 'convergence.tex'] : []),
    ...(timings ? ['benchmark.json', 'bencher.json'] : []),
  ];
  folder.reserve(names, counterexamples ? [COUNTEREXAMPLES] : []);
}

/** Holds `out`, until the process ends, for all that these jobs may report. */
export function reserveForJobs(out: string, jobs: readonly Job[]): void {
  const kinds = jobs.map(({ check }) => check.kind);
  reserveReports(OutputFolder.open(out), {
    tables: kinds.includes('order'),
    timings: kinds.some(isTimed),
    counterexamples: kinds.includes('energy') || kinds.includes('conserved'),
  });
}

/** Likewise for results that are known, and were read from the file `input` if one is given. */
export function reserveForResults(out: string, results: Results, input?: string): void {
  const folder = OutputFolder.open(out);
  if (input) folder.spare(input);
  reserveReports(folder, contentsOf(results));
}
