/** One task of a job array: it runs its checks in turn, saves each, and leaves a mark for the process that waits. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../numerics/input-error.js';
import { writeAtomically } from '../../results/output/files.js';
import type { Job } from '../job.js';
import { Journal } from '../journal.js';
import { runJobs } from '../workers/pool.js';
import { Workers } from '../workers/processes.js';

export interface TaskFile {
  out: string;
  jobs: Job[];
  fingerprints: [string, string][];
}

const [folder, index] = process.argv.slice(2);
const workers = new Workers(1);
try {
  const { out, jobs, fingerprints } = JSON.parse(readFileSync(join(folder, `${index}.json`), 'utf8')) as TaskFile;
  const journal = new Journal(out, new Map(fingerprints));
  for (const [k, job] of jobs.entries()) {
    await runJobs([job], workers, { finished: ({ id }, entries) => journal.save(id, entries) });
    // When Slurm ends a task, the worker may get the signal first. Its death is then no verdict on the check.
    if (journal.read(job.id)?.some(({ verdict }) => verdict === 'error'))
      await new Promise((go) => setTimeout(go, 1000));
    writeAtomically(join(folder, `${index}.${k}.done`), '');
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
} finally {
  await workers.close();
}
