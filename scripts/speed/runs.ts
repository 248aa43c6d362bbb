/** What the scripts share that compare schemes on a paper's problem. */
import type { CaseFile } from '../../harness/planning/case.generated.js';
import { caseFromText } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import type { Resolution } from '../../harness/planning/resolution.js';
import type { Stepper } from '../../solvers/scheme.js';

export async function stepperFor(
  data: CaseFile,
  initial: Record<string, string>,
  resolution: Resolution,
  threads = 1,
): Promise<Stepper> {
  const setting = await openSetting(
    await caseFromText({ id: 'speed', file: 'speed', folder: '.', text: JSON.stringify(data) }),
  );
  return setting.scheme.create(setting.problem({ initial: setting.functions([], initial) }, resolution, threads));
}

/** A row of a Markdown table. */
export const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);

export function printHead(...titles: string[]): void {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
