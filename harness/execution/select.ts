/** Which checks of some cases to run. */
import { InputError, suggest } from '../../numerics/input-error.js';
import type { BackendChoice } from '../../numerics/kernel/choice.js';
import { familyOf } from '../../solvers/registry.js';
import type { Check, Tier } from '../planning/case.generated.js';
import type { Case } from '../planning/case.js';
import { jobOf, schemeIdOf, type Job } from './job.js';

export interface Selection {
  /** `full` includes the quick checks. */
  tier?: Tier;
  /** An id or a family. */
  scheme?: string;
  /** The id of a check within its case. It is run whatever its tier. */
  check?: string;
  seed?: number;
  /** Whether to look for the fault behind every refuted order, or none. By default, behind the unexpected ones. */
  diagnose?: boolean;
  /** What runs the kernels. No result depends on it. */
  backend?: BackendChoice;
}

export const DEFAULT_SEED = 1;

/** Refuses to select nothing: an empty run would pass. */
export async function selectJobs(
  cases: readonly Case[],
  selection: Selection,
  kinds: (kind: Check['kind']) => boolean,
): Promise<Job[]> {
  const { tier = 'quick', scheme, check: wanted, seed = DEFAULT_SEED, diagnose, backend } = selection;
  const all = [];
  for (const source of cases) {
    for (const [index, check] of (source.data.checks ?? []).entries()) {
      if (kinds(check.kind)) all.push({ source, index, check, scheme: await schemeIdOf(source, check) });
    }
  }
  const where = cases.length === 1 ? cases[0].file : 'these cases';
  if (!all.length) {
    const hint = cases.some(({ data }) => data.run) ? '; to simulate a case, use "phasecheck run"' : '';
    throw new InputError(`there are no checks for this command in ${where}${hint}`);
  }
  const ofScheme = all.filter(
    (entry) => scheme === undefined || entry.scheme === scheme || familyOf(entry.scheme) === scheme,
  );
  if (!ofScheme.length) {
    const known = all.flatMap((entry) => [familyOf(entry.scheme), entry.scheme]);
    throw new InputError(`no check in ${where} is of the scheme or family "${scheme}"${suggest(scheme!, known)}`);
  }
  const chosen = ofScheme.filter(({ check }) =>
    wanted === undefined ? tier === 'full' || check.tier !== 'full' : check.id === wanted,
  );
  if (!chosen.length && wanted === undefined)
    throw new InputError(`the checks in ${where} are all in the full tier; add --tier full`);
  if (!chosen.length)
    throw new InputError(
      `there is no check "${wanted}" in ${where}${suggest(
        wanted!,
        ofScheme.map(({ check }) => check.id),
      )}`,
    );
  return Promise.all(
    chosen.map(async ({ source, index }) => ({ ...(await jobOf(source, index, seed, backend)), diagnose })),
  );
}
