/**
 * A worker process. Checks run on its second thread, so that the first can report how that one died, and can end the
 * process when the parent is gone, even in the middle of a step.
 */
import { Piscina } from 'piscina';
import { packagePath } from '../../../formats/package-path.js';
import { messageOf } from '../../../numerics/input-error.js';
import type { Entry } from '../../results/results.generated.js';
import type { Job } from '../job.js';

export type Answer = { entries: Entry[]; residentBytes: number } | { death: string };

const thread = new Piscina<Job, Entry[]>({
  filename: packagePath('dist', 'check-worker.js'),
  minThreads: 1,
  maxThreads: 1,
  idleTimeout: Infinity,
  execArgv: [],
  // An idle thread must keep its event loop, or a scheme's stray exception would surface in another check.
  atomics: 'disabled',
});
thread.on('error', () => {});

async function answer(job: Job): Promise<Answer> {
  try {
    return { entries: await thread.run(job), residentBytes: process.memoryUsage.rss() };
  } catch (error) {
    const starved = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    return { death: starved ? 'it ran out of memory' : messageOf(error) };
  }
}

process.on('message', async (job: Job) => process.send!(await answer(job), () => {}));
// Unlike process.exit, a signal does not wait for a thread that is blocked.
const leave = (): boolean => process.kill(process.pid, 'SIGKILL');
process.on('disconnect', leave);
if (!process.connected) leave();
