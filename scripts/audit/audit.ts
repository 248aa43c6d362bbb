/**
 * `npm run audit -- [RESULTS ...] [--stale | --rerun] [--limit SECONDS] [--jobs N]`: renews the audit's pages, the
 * README's totals and the costs that balance shards.
 */
import { parseArgs } from 'node:util';
import { writeAtomically } from '../../harness/results/output/files.js';
import { readResults } from '../../harness/results/read.js';
import type { Results } from '../../harness/results/results.generated.js';
import { counted } from '../../harness/results/wording.js';
import { InputError, messageOf } from '../../numerics/input-error.js';
import { codesOf } from './code.js';
import { auditedJobs, auditFiles } from './files.js';
import { readPapers } from './papers.js';
import { readRecord, updated } from './record.js';
import { dueOf, resultsFor } from './rerun.js';
import { standingsOf } from './standing.js';
import { leadOf } from './summary.js';

async function audit(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      stale: { type: 'boolean' },
      rerun: { type: 'boolean' },
      limit: { type: 'string', default: '600' },
      jobs: { type: 'string', default: '1' },
    },
  });
  const [limit, lanes] = [Number(values.limit), Number(values.jobs)];
  if (!(limit > 0)) throw new InputError('--limit must be a number of seconds above 0');
  if (!(Number.isInteger(lanes) && lanes > 0)) throw new InputError('--jobs must be a whole number above 0');
  const documents = positionals.map(readResults);
  const jobs = await auditedJobs();
  const codes = await codesOf(jobs);
  let record = readRecord();
  async function take(results: Results[]): Promise<void> {
    record = await updated(record, results, jobs, codes);
    for (const [path, text] of Object.entries(auditFiles(jobs, record))) writeAtomically(path, text);
  }
  await take(documents);

  if (values.rerun) {
    const queue = dueOf(jobs, record, limit);
    // One lane at a time writes the record.
    let written = Promise.resolve();
    const lane = async (): Promise<void> => {
      for (let job = queue.shift(); job; job = queue.shift()) {
        const results = await resultsFor(job);
        await (written = written.then(() => take([results])));
      }
    };
    await Promise.all(Array.from({ length: lanes }, lane));
  }

  const standings = standingsOf(jobs, record, readPapers());
  for (const { job, claims } of standings) {
    if (!claims.length) console.log(`not run: ${job.id}`);
    else if (claims.some(({ status }) => status === 'unexplained')) console.log(`unexplained: ${job.id}`);
  }
  console.log(leadOf(standings));
  if (!values.stale && !values.rerun) return;
  const due = dueOf(jobs, record, limit);
  for (const { id, cost } of due) console.log(`${cost.toFixed(1).padStart(8)} s  ${id}`);
  const total = due.reduce((sum, { cost }) => sum + cost, 0);
  console.log(`Due: ${counted(due.length, 'check')} of at most ${limit} s each, ${Math.round(total)} s in all.`);
}

await audit().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
