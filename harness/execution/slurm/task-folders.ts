/** The folders through which the submitter and its tasks talk: `.slurm/CAMPAIGN/ARRAY/`, in the output folder. */
import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writing } from '../../results/output/files.js';
import { headOf } from '../../results/output/recognise.js';

export const SLURM_FOLDER = '.slurm';

/** Names the cluster that took the array. */
export const CLUSTER_FILE = 'cluster';
const TASK_FILE = /^(cluster|\d+\.(json|log|\d+\.done))(\..*\.phasecheck-draft)?$/;

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? [join(folder, entry.name)] : [],
    );
  } catch {
    return [];
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something else.
  }
}

const arraysIn = (campaign: string): string[] =>
  foldersIn(campaign).filter((array) => headOf(join(array, '0.json')).startsWith('{"out":'));

/** Where the tasks of earlier runs may be. The default cluster, which has no name, is always among them. */
export function earlierClusters(home: string): Set<string> {
  const arrays = foldersIn(home).flatMap(arraysIn);
  return new Set(['', ...arrays.map((array) => headOf(join(array, CLUSTER_FILE)))]);
}

/** Slurm keeps a user's own defaults in a folder of the same name, so only the files of tasks are removed. */
export function clearTaskFolders(home: string): void {
  for (const campaign of foldersIn(home)) {
    const arrays = arraysIn(campaign);
    for (const array of arrays) {
      writing(array, () => {
        for (const name of readdirSync(array)) if (TASK_FILE.test(name)) rmSync(join(array, name), { force: true });
      });
      removeIfEmpty(array);
    }
    if (arrays.length) removeIfEmpty(campaign);
  }
  removeIfEmpty(home);
}
