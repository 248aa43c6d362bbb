/** Checks run in the calling thread, from a case file or from an object: for tests and for debugging a scheme. */
import type { Scheme } from '../../solvers/scheme.js';
import { lendScheme } from '../adapters/resolve.js';
import type { CaseFile } from '../planning/case.generated.js';
import { caseFromText, loadCases } from '../planning/load.js';
import { isTimed } from '../planning/plan-bench.js';
import type { Entry } from '../results/results.generated.js';
import { runCheck } from './run-job.js';
import { selectJobs, type Selection } from './select.js';

/** A case as an object. Its scheme may be an object too. */
export type InlineCase = Omit<CaseFile, 'scheme'> & { scheme: CaseFile['scheme'] | Scheme };
export type CheckOptions = Selection;

/** `subject` is a case, or the path or id of one. There is no time limit. */
export async function check(subject: string | InlineCase, options: CheckOptions = {}): Promise<Entry[]> {
  const inline = (data: InlineCase): ReturnType<typeof caseFromText> => {
    const scheme = typeof data.scheme === 'object' && 'create' in data.scheme ? lendScheme(data.scheme) : data.scheme;
    return caseFromText({
      id: 'inline',
      file: 'inline',
      folder: process.cwd(),
      text: JSON.stringify({ ...data, scheme }, null, 2),
    });
  };
  const cases = typeof subject === 'string' ? await loadCases([subject]) : [await inline(subject)];
  const entries: Entry[] = [];
  for (const job of await selectJobs(cases, options, (kind) => !isTimed(kind))) entries.push(...(await runCheck(job)));
  return entries;
}
