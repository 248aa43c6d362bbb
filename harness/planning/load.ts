/** Reading case files. Whatever can be known to be wrong without running a solver is refused here. */
import { basename, dirname, resolve } from 'node:path';
import { readText } from '../../formats/text-file.js';
import { NoDesign } from '../../manufactured/design/no-design.js';
import type { OrderCheck } from './case.generated.js';
import { parseCase, type Case, type CaseText } from './case.js';
import { MAX_CASE_BYTES } from './document.js';
import { draftOrder } from './draft-order.js';
import { caseId, findCases } from './find.js';
import { openSetting } from './open-setting.js';
import { planOrder } from './plan-order.js';
import { planCheck, planRun } from './plan.js';
import { findFault } from './schema-errors.js';
import type { Setting } from './setting.js';

/** That no experiment can be designed is the check's verdict, and no fault of the file. */
function checkDraft(setting: Setting, check: OrderCheck): void {
  try {
    planOrder(setting, draftOrder(setting, check).check);
  } catch (error) {
    if (!(error instanceof NoDesign)) throw error;
  }
}

export async function caseFromText(source: CaseText): Promise<Case> {
  const loaded = parseCase(source);
  const { document, data } = loaded;
  if (document.data === null) throw document.error([], 'the file is empty');
  const fault = findFault('case', data);
  if (fault) throw document.error(fault.path, fault.message);

  if (data.run || !data.checks?.length) {
    const setting = await openSetting(loaded);
    if (data.run) planRun(setting, data.run);
  }
  const ids = new Set<string>();
  for (const [index, check] of (data.checks ?? []).entries()) {
    if (ids.has(check.id))
      throw document.error(['checks', index, 'id'], `another check is already called "${check.id}"`);
    ids.add(check.id);
    const setting = await openSetting(loaded, index);
    const plan = planCheck(setting, check);
    if (plan.kind === 'design') checkDraft(setting, plan.check);
  }
  return loaded;
}

function readCase(file: string, id: string): CaseText {
  return { id, file, folder: dirname(resolve(file)), text: readText(file, MAX_CASE_BYTES) };
}

export async function loadCase(file: string, id = caseId(file)): Promise<Case> {
  return caseFromText(readCase(file, id));
}

/** Loads files, folders and shipped cases. Cases of the same name are told apart by their folders. */
export async function loadCases(targets: readonly string[]): Promise<Case[]> {
  const files = findCases(targets);
  const ids = files.map(caseId);
  // Planning every shipped check takes seconds, and the tests have done it.
  if (!targets.length) return files.map((file, k) => parseCase(readCase(file, ids[k])));
  const cases: Case[] = [];
  for (const [k, file] of files.entries()) {
    let id = ids[k];
    if (ids.indexOf(id) !== ids.lastIndexOf(id)) id = `${basename(dirname(resolve(file)))}/${id}`;
    if (cases.some((other) => other.id === id)) id = file;
    cases.push(await loadCase(file, id));
  }
  return cases;
}
