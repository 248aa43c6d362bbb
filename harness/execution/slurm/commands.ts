/** sbatch, squeue and scancel. The arrays of one output folder share a job name, by which they are found and cancelled. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packagePath } from '../../../formats/package-path.js';
import { describeFileError } from '../../../formats/text-file.js';
import { InputError } from '../../../numerics/input-error.js';
import { shellWord } from '../../results/wording.js';

/** Passed to sbatch as they are. Its own variables, such as SBATCH_MEM_PER_NODE, set anything else. */
export interface SlurmOptions {
  partition?: string;
  time?: string;
  account?: string;
}

/** By `taskName`. */
export type Queue = Map<string, { state: string; reason: string }>;

/** A job array. The cluster is empty for the default one. */
export interface Submitted {
  id: string;
  cluster: string;
}

const PATIENCE_MILLISECONDS = 120_000;
/** What Slurm's default MaxArraySize allows, in round figures. */
const MAX_TASKS = 1000;

/** It waits for the answer, so that an interrupt cannot fall between a submission and the means to cancel it. */
function call(command: string, args: string[], input = ''): string {
  // The user's defaults for squeue and scancel could hide some of our tasks.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name)));
  const options = { input, env, encoding: 'utf8', timeout: PATIENCE_MILLISECONDS, maxBuffer: 2 ** 26 } as const;
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new InputError(`--executor slurm needs the command ${command}, which is not on the PATH`);
  throw new InputError(
    `${command} failed: ${stderr?.trim() || (error ? describeFileError(error) : `status ${status}`)}`,
  );
}

const on = (cluster: string): string[] => (cluster ? [`--clusters=${cluster}`] : []);

function ours(name: string, cluster: string): string[] {
  return [`--name=${name}`, ...(process.getuid ? [`--user=${process.getuid()}`] : []), ...on(cluster)];
}

/** Two clusters may use the same number. */
export const taskName = (task: string, cluster: string): string => (cluster ? `${task} on ${cluster}` : task);

/** The most tasks that an array may have. A site that hides its settings is taken to have the default. */
export function arrayLimit(): number {
  try {
    const settings = call('scontrol', ['show', 'config']);
    const limits = settings.matchAll(/(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)(\d+)/gm);
    return Math.max(1, Math.min(MAX_TASKS, ...Array.from(limits, ([, limit]) => Number(limit))));
  } catch {
    return MAX_TASKS;
  }
}

/** Task k runs the file `k.json` of `folder`, and logs to `k.log`. */
export function submit(name: string, folder: string, tasks: number, options: SlurmOptions): Submitted {
  const passed = (['partition', 'time', 'account'] as const).flatMap((flag) =>
    options[flag] === undefined ? [] : [`--${flag}=${options[flag]}`],
  );
  const command = [process.execPath, packagePath('dist', 'slurm-task.js'), folder].map(shellWord).join(' ');
  const flags = [`--job-name=${name}`, `--array=0-${tasks - 1}`, '--parsable', '--no-requeue', '--ntasks=1'];
  const log = `--output=${join(folder.replaceAll('%', '%%'), '%a.log')}`;
  const answer = call('sbatch', [...flags, log, ...passed], `#!/bin/sh\nexec ${command} "$SLURM_ARRAY_TASK_ID"\n`);
  const [, id, cluster = ''] = /^(\d+)(?:;(\S*))?\s*$/m.exec(answer) ?? [];
  if (!id) throw new InputError(`sbatch gave no job id: ${answer.trim()}`);
  return { id, cluster };
}

/** The tasks that wait or run. */
export function queueOf(name: string, clusters: Iterable<string>): Queue {
  const flags = ['--all', '--array', '--noheader', '--format=%F_%K|%T|%r'];
  return new Map(
    [...clusters].flatMap((cluster) =>
      call('squeue', [...ours(name, cluster), ...flags])
        .split('\n')
        .map((line) => line.trim().split('|'))
        .flatMap(([task, state, reason]) => (state ? [[taskName(task, cluster), { state, reason }] as const] : [])),
    ),
  );
}

export function cancel(name: string, clusters: Iterable<string>): void {
  for (const cluster of clusters) call('scancel', ours(name, cluster));
}
