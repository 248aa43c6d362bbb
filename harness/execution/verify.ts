import type { Job } from './job.js';
import type { Progress } from './workers/pool.js';
import type { Results } from '../results/results.generated.js';
import type { Selection } from './select.js';
import type { Shard } from './shards.js';
import type { SlurmOptions } from './slurm/commands.js';
import { Workers } from './workers/processes.js';

export interface VerifyOptions extends Selection, SlurmOptions {
  /** Worker processes, by default one for each core. With Slurm, the tasks of the array. */
  jobs?: number;
  /** Also times the benchmarks, briefly, once the checks are done. */
  bench?: boolean;
  /** Runs only this part of the checks. */
  shard?: Shard;
  /** Where each check is saved as it ends. `resume` and Slurm need it. */
  out?: string;
  /** Keeps the saved checks that have not changed. */
  resume?: boolean;
  executor?: 'local' | 'slurm';
  /** Called with all the chosen checks before anything is run or written. It may refuse by throwing. */
  prepare?(jobs: readonly Job[]): void | Promise<void>;
  /** Called once the checks that remain to be run are known. */
  progress?(jobs: readonly Job[]): Progress;
}

/** Runs every kind of check but `bench`, from case files, folders or shipped cases. No target means all shipped cases. */
export async function verify(targets: readonly string[] = [], options: VerifyOptions = {}): Promise<Results> {
  const workers = options.executor === 'slurm' ? undefined : new Workers(options.jobs);
  try {
    // The solvers load here and in the first worker at the same time.
    return await (await import('./dispatch.js')).verifyOn(workers, targets, options);
  } finally {
    await workers?.close();
  }
}
