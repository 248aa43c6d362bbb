import { designExperiment } from '../../../harness/checks/design/design.js';
import { loadCases } from '../../../harness/planning/load.js';
import { openSetting } from '../../../harness/planning/open-setting.js';
import { planCheck } from '../../../harness/planning/plan.js';
import { InputError, suggest } from '../../../numerics/input-error.js';
import { complain, print, printJson } from '../output.js';

export default async function (target: string, flags: { check?: string; json?: boolean }): Promise<number> {
  const [source, second] = await loadCases([target]);
  if (second) throw new InputError(`${target} holds several cases; name one, such as ${source.file}`);
  const checks = source.data.checks ?? [];
  const ids = checks.map(({ id }) => id);
  if (flags.check !== undefined && !ids.includes(flags.check))
    throw source.document.error([], `there is no check "${flags.check}"${suggest(flags.check, ids)}`);
  const designs = [];
  for (const [index, check] of checks.entries()) {
    if (check.id !== (flags.check ?? check.id)) continue;
    const setting = await openSetting(source, index);
    const brief = planCheck(setting, check);
    if (brief.kind !== 'design') continue;
    const experiment = await designExperiment(setting, brief).catch((error: unknown) =>
      setting.at(setting.key(), () => {
        throw error;
      }),
    );
    for (const note of experiment.evidence.notes) complain(`${check.id}: ${note}`);
    designs.push(experiment);
  }
  if (!designs.length) {
    const which = flags.check === undefined ? 'no order check leaves' : `"${flags.check}" does not leave`;
    throw source.document.error([], `${which} out "exact", "cells", "dt" or "end", so there is nothing to design`);
  }
  if (flags.json) printJson({ case: source.id, checks: designs.map(({ check }) => check) });
  else print(designs.map(({ evidence }) => evidence.yaml.trimEnd()).join('\n'));
  return 0;
}
