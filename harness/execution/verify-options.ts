import type { Job } from './job.js';
import type { Selection } from './select.js';
import type { Shard } from './shards.js';
import type { SlurmOptions } from './slurm/commands.js';
import type { Progress } from './workers/pool.js';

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
  /** Stops the local checks. The results then have what was finished, and the rest as `inconclusive`. */
  signal?: AbortSignal;
  executor?: 'local' | 'slurm';
  /** Called with all the chosen checks before anything is run or written. It may refuse by throwing. */
  prepare?(jobs: readonly Job[]): void | Promise<void>;
  /** Called once the checks that remain to be run are known. */
  progress?(jobs: readonly Job[]): Progress;
}
