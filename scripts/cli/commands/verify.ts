import type { VerifyOptions } from '../../../harness/execution/verify-options.js';
import { verify } from '../../../harness/execution/verify.js';
import type { OutputFlags } from '../output.js';
import { checkProgress } from '../progress.js';

export default async function (targets: string[], flags: VerifyOptions & OutputFlags): Promise<number> {
  let reports: Promise<typeof import('../publish.js')> | undefined;
  const results = await verify(targets, {
    ...flags,
    async prepare(jobs) {
      (await import('../../../reports/reserve.js')).reserveForJobs(flags.out, jobs);
    },
    progress(jobs) {
      // The report writers load while the workers run.
      reports = import('../publish.js');
      return checkProgress(jobs);
    },
  });
  return (await reports!).publish(results, flags);
}
