/**
 * The messages between `bench` and a process that does its timing. When phasecheck benchmarks itself against an
 * earlier commit, that commit's process answers them: `open` and `sample` must keep their form.
 */
import type { BackendName } from '../../../numerics/kernel/choice.js';
import type { Entry } from '../../results/results.generated.js';
import type { Job } from '../job.js';

export interface Opened {
  /** Each sample is a process of its own. */
  batch: boolean;
  /** The work has started threads. */
  threaded: boolean;
  /** It is a program that does its steps on one thread. */
  serial?: boolean;
  /** Absent if the work has no kernels, or this phasecheck is from before there was a choice. */
  backend?: BackendName;
  /** Those that are the same from run to run. */
  counters: Record<string, number>;
  cells: readonly number[];
  steps: number;
}

export interface HostMethods {
  /** The whole benchmark, in about `seconds`. */
  run(job: Job, seconds: number): Promise<Entry[]>;
  /** Prepares a benchmark's work and warms it up. */
  open(job: Job): Promise<Opened>;
  /** The seconds that the opened work takes. */
  sample(): Promise<number>;
}

export interface Request {
  method: keyof HostMethods;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: string };
