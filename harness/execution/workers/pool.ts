/** Runs jobs on this machine, so that a scheme that hangs or crashes costs only its own check. */
import { messageOf } from '../../../numerics/input-error.js';
import type { Entry } from '../../results/results.generated.js';
import { entriesOf, errorFinding, timeoutOf, type Job } from '../job.js';
import type { Workers } from './processes.js';

export interface Progress {
  started?(job: Job): void;
  finished?(job: Job, entries: Entry[]): void;
  /** Something that concerns the whole run, in a sentence. */
  note?(text: string): void;
}

async function runOne(workers: Workers, job: Job): Promise<Entry[]> {
  const began = performance.now();
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), 1000 * timeoutOf(job));
  try {
    return await workers.run(job, limit.signal);
  } catch (error) {
    const cause = limit.signal.aborted
      ? `The check timed out after ${timeoutOf(job)} s; its "timeout" key allows more`
      : `The worker running the check died: ${messageOf(error)}`;
    return entriesOf(job, [errorFinding(cause)], (performance.now() - began) / 1000);
  } finally {
    clearTimeout(timer);
  }
}

/** The costliest jobs start first. If `progress` throws, no more are started or reported. */
export async function runJobs(jobs: readonly Job[], workers: Workers, progress: Progress): Promise<void> {
  const queue = jobs.toSorted((a, b) => b.cost - a.cost);
  let stopped = false;
  const drain = async (): Promise<void> => {
    for (let job = queue.shift(); job; job = queue.shift()) {
      progress.started?.(job);
      const entries = await runOne(workers, job);
      if (stopped) return;
      progress.finished?.(job, entries);
    }
  };
  await Promise.all(Array.from({ length: Math.max(1, workers.most) }, drain)).finally(() => (stopped = true));
}
