/** The files that the audit generates. */
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../formats/package-path.js';
import type { Job } from '../../harness/execution/job.js';
import { selectJobs } from '../../harness/execution/select.js';
import { loadCases } from '../../harness/planning/load.js';
import { isTimed } from '../../harness/planning/plan-bench.js';
import { headlineOf, paperPage, standingsFor, summaryPage, type Paper } from './page.js';
import { RECORD, recordText, type Outcome } from './record.js';
import { standingsOf } from './standing.js';

const HEADLINE = /^Of \d+ claims, .*$/m;

export const readPapers = (): Paper[] => parse(readFileSync(packagePath('scripts', 'audit', 'papers.yaml'), 'utf8'));

export const auditedJobs = async (): Promise<Job[]> =>
  selectJobs(await loadCases([]), { tier: 'full' }, (kind) => !isTimed(kind));

/** Contents by path. */
export function auditFiles(jobs: readonly Job[], record: readonly Outcome[]): Record<string, string> {
  const standings = standingsOf(jobs, record);
  const costs = Object.fromEntries(record.map(({ id, seconds }) => [id, seconds]));
  const papers = readPapers();
  const pages = papers.map((paper) => [
    packagePath('docs', 'families', 'audit', paper.page),
    paperPage(paper, standingsFor(paper, papers, standings)),
  ]);
  const readme = packagePath('README.md');
  return {
    [RECORD]: recordText(record),
    [packagePath('cases', 'costs.json')]: `${JSON.stringify(costs, null, 2)}\n`,
    [packagePath('docs', 'families', 'audit.md')]: summaryPage(papers, standings),
    ...Object.fromEntries(pages),
    [readme]: readFileSync(readme, 'utf8').replace(HEADLINE, headlineOf(standings)),
  };
}
