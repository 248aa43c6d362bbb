/** The files that the audit generates. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';
import type { Job } from '../../harness/execution/job.js';
import { selectJobs } from '../../harness/execution/select.js';
import { loadCases } from '../../harness/planning/load.js';
import { isTimed } from '../../harness/planning/plan-bench.js';
import { paperPage } from './page.js';
import { readPapers } from './papers.js';
import { RECORD, recordText, type Outcome } from './record.js';
import { standingsOf } from './standing.js';
import { leadOf, summaryPage } from './summary.js';

const LEAD = /(?<=<!-- audit -->\n\n).*?(?=\n\n<!-- end of audit -->)/s;

export const auditedJobs = async (): Promise<Job[]> =>
  selectJobs(await loadCases([]), { tier: 'full' }, (kind) => !isTimed(kind));

/** Contents by path. */
export function auditFiles(jobs: readonly Job[], record: readonly Outcome[]): Record<string, string> {
  const costs = Object.fromEntries(record.map(({ id, seconds }) => [id, seconds]));
  const papers = readPapers();
  const standings = standingsOf(jobs, record, papers);
  const pages = papers.map((paper) => [
    packagePath('docs', 'families', 'audit', paper.page),
    paperPage(
      paper,
      standings.filter((standing) => standing.paper === paper),
    ),
  ]);
  const readme = packagePath('README.md');
  return {
    [RECORD]: recordText(record),
    [packagePath('cases', 'costs.json')]: `${JSON.stringify(costs, null, 2)}\n`,
    [packagePath('docs', 'families', 'audit.md')]: summaryPage(papers, standings),
    ...Object.fromEntries(pages),
    [readme]: readFileSync(readme, 'utf8').replace(LEAD, leadOf(standings)),
  };
}
