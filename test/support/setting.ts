import { caseFromText } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';

export const fromText = (text, file = 'my.yaml') => caseFromText({ id: 'my', file, folder: '.', text });

export async function settingOf(data) {
  return openSetting(await fromText(JSON.stringify(data)));
}

/** A stepper of a built-in scheme. */
export async function stepperOf(data, initial, cells, dt, threads = 1) {
  const setting = await settingOf(data);
  const start = { initial: setting.functions([], initial) };
  return setting.scheme.create(setting.problem(start, { cells, dt, steps: 1e6 }, threads));
}
