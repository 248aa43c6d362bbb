import { deferInterrupt } from '../../../harness/execution/interrupt.js';
import type { VerifyOptions } from '../../../harness/execution/verify-options.js';
import { verify } from '../../../harness/execution/verify.js';
import type { OutputFlags } from '../output.js';
import { announce, checkProgress } from '../progress.js';

export default async function (targets: string[], flags: VerifyOptions & OutputFlags): Promise<number> {
  let reports: Promise<typeof import('../publish.js')> | undefined;
  const interrupt = new AbortController();
  let endGrace: (() => void) | undefined;
  try {
    const results = await verify(targets, {
      ...flags,
      signal: interrupt.signal,
      async prepare(jobs) {
        (await import('../../../reports/reserve.js')).reserveForJobs(flags.out, jobs);
      },
      progress(jobs) {
        if (flags.executor !== 'slurm') endGrace = deferInterrupt(() => interrupt.abort());
        // The report writers load while the workers run.
        reports = import('../publish.js');
        return checkProgress(jobs);
      },
    });
    if (interrupt.signal.aborted) announce('Interrupted. This is what the finished runs show.');
    return await (await reports!).publish(results, flags);
  } finally {
    endGrace?.();
  }
}
