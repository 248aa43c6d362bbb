/** Runs jobs on this machine, so that a scheme that hangs or crashes costs only its own check. */
import { setMaxListeners } from 'node:events';
import { messageOf } from '../../../numerics/input-error.js';
import type { Finding } from '../../checks/finding.js';
import type { Launch } from '../../checks/supervisor.js';
import type { Entry } from '../../results/results.generated.js';
import { entriesOf, errorFinding, stoppedFindings, timeoutOf, type Job } from '../job.js';
import type { Workers } from './processes.js';

export interface Progress {
  started?(job: Job): void;
  /** The check has launched a program. */
  launched?(job: Job, launch: Launch): void;
  finished?(job: Job, entries: Entry[]): void;
  /** Something that concerns the whole run, in a sentence. */
  note?(text: string): void;
}

async function runOne(workers: Workers, job: Job, progress: Progress, interrupt?: AbortSignal): Promise<Entry[]> {
  const began = performance.now();
  const limit = new AbortController();
  const stop = (): void => limit.abort();
  const timer = setTimeout(stop, 1000 * timeoutOf(job));
  interrupt?.addEventListener('abort', stop);
  let soFar: Finding[] = [];
  const remains = (error: unknown): Finding[] => {
    if (interrupt?.aborted) return stoppedFindings('The check was interrupted.', soFar);
    if (!limit.signal.aborted) return [errorFinding(`The worker running the check died: ${messageOf(error)}`)];
    const cause = `The check timed out after ${timeoutOf(job)} s; its "timeout" key allows more.`;
    return soFar.length ? stoppedFindings(cause, soFar) : [errorFinding(cause)];
  };
  try {
    return await workers.run(job, limit.signal, (news) => {
      if ('soFar' in news) soFar = news.soFar;
      else progress.launched?.(job, news.launch);
    });
  } catch (error) {
    return entriesOf(job, remains(error), (performance.now() - began) / 1000);
  } finally {
    clearTimeout(timer);
    interrupt?.removeEventListener('abort', stop);
  }
}

/**
 * The costliest jobs start first. If `progress` throws, no more are started or reported. On `interrupt` no more are
 * started, and those under way finish at once, with what their runs have shown.
 */
export async function runJobs(
  jobs: readonly Job[],
  workers: Workers,
  progress: Progress,
  interrupt?: AbortSignal,
): Promise<void> {
  const queue = jobs.toSorted((a, b) => b.cost - a.cost);
  if (interrupt) setMaxListeners(0, interrupt);
  let stopped = false;
  const drain = async (): Promise<void> => {
    for (let job = queue.shift(); job && !interrupt?.aborted; job = queue.shift()) {
      progress.started?.(job);
      const running = runOne(workers, job, progress, interrupt);
      if (!queue.length) workers.lendIdle();
      const entries = await running;
      if (stopped) return;
      progress.finished?.(job, entries);
      if (!queue.length) workers.lendIdle();
    }
  };
  await Promise.all(Array.from({ length: Math.max(1, workers.most) }, drain)).finally(() => (stopped = true));
}
