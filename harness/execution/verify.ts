import type { Results } from '../results/results.generated.js';
import type { VerifyOptions } from './verify-options.js';
import { Workers } from './workers/processes.js';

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
