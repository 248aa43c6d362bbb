/** `npm run audit -- [RESULTS ...]`: renews the audit's pages, the README's totals and the costs that balance shards. */
import { writeAtomically } from '../../harness/results/output/files.js';
import { readResults } from '../../harness/results/read.js';
import { messageOf } from '../../numerics/input-error.js';
import { auditedJobs, auditFiles } from './files.js';
import { headlineOf } from './page.js';
import { readRecord, updated } from './record.js';
import { standingsOf } from './standing.js';

try {
  const documents = process.argv.slice(2).map(readResults);
  const jobs = await auditedJobs();
  const record = updated(readRecord(), documents, jobs);
  for (const [path, text] of Object.entries(auditFiles(jobs, record))) writeAtomically(path, text);
  const standings = standingsOf(jobs, record);
  for (const { job, claims } of standings) {
    if (!claims.length) console.log(`not run: ${job.id}`);
    else if (claims.some(({ status }) => status === 'unexplained')) console.log(`unexplained: ${job.id}`);
  }
  console.log(headlineOf(standings));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
