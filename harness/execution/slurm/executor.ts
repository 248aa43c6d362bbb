/** Runs jobs as a Slurm job array. The nodes must see this package, the cases and the output folder at the same paths. */
import { join, resolve } from 'node:path';
import { digestOf } from '../../planning/experiment.js';
import { onInterrupt } from '../interrupt.js';
import type { Job } from '../job.js';
import type { Journal } from '../journal.js';
import type { Progress } from '../workers/pool.js';
import { Campaign } from './campaign.js';
import { cancel, queueOf, type SlurmOptions } from './commands.js';
import { clearTaskFolders, earlierClusters, SLURM_FOLDER } from './task-folders.js';

export async function runOnSlurm(
  jobs: readonly Job[],
  journal: Journal,
  options: SlurmOptions & { jobs?: number },
  progress: Progress,
): Promise<void> {
  if (!jobs.length) return;
  const home = resolve(journal.out, SLURM_FOLDER);
  const name = `phasecheck-${digestOf(home).slice(0, 8)}`;
  // A submitter that was killed leaves its tasks behind.
  for (const cluster of earlierClusters(home)) if (queueOf(name, [cluster]).size) cancel(name, [cluster]);
  clearTaskFolders(home);
  const campaign = new Campaign(name, join(home, Date.now().toString(36)), journal, options, progress);
  // An sbatch that timed out may have submitted all the same.
  const cancelAll = (): void => cancel(name, campaign.clusters.size ? campaign.clusters : ['']);
  const tryToCancel = (): void => {
    try {
      cancelAll();
    } catch {
      // The tasks end by themselves, and this must hide neither the results nor an earlier error.
    }
  };
  const forget = onInterrupt(() => {
    cancelAll();
    progress.note?.('Cancelled the Slurm tasks. The finished checks are saved, and --resume goes on from them.');
  });
  try {
    campaign.start(jobs);
    await campaign.follow();
    if (campaign.hasRepeats) tryToCancel();
  } catch (error) {
    tryToCancel();
    throw error;
  } finally {
    forget();
  }
  if (!campaign.troubled) clearTaskFolders(home);
}
