/** Other problems than that of the case, on which suspects may be told apart. */
import { NoDesign } from '../../../manufactured/design/no-design.js';
import { designSolution } from '../../../manufactured/design/solution.js';
import type { OrderPlan } from '../../planning/plan-order.js';
import type { Study } from '../order/study.js';
import { Imprints } from './imprints.js';
import type { Lead } from './inquest.js';
import { sceneOf } from './suspect.js';
import type { Outcome } from './weighing.js';

export function until(study: Study, name: string, end: number, changes: Partial<OrderPlan> = {}): Study {
  const levels = study.plan.levels.map((level) => ({ ...level, dt: end / level.steps }));
  return study.variant(`${name} until ${end}`, { ...changes, end, levels });
}

/** On a solution that tells terms apart, where the case's may be a single wave in which all look alike. */
export function redesigned(study: Study): Study | undefined {
  const { setting, plan } = study;
  try {
    const design = (end?: number): ReturnType<typeof designSolution> =>
      designSolution(setting.names, setting.stated, { end });
    const natural = design();
    const { exact, floating } = natural.period > plan.end && !plan.steady ? design(plan.end) : natural;
    const start = { exact: setting.functions(setting.key('exact'), exact) };
    if (setting.model.fields.every((name) => start.exact[name] === plan.start.exact?.[name])) return undefined;
    const upToConstant = [...new Set([...plan.upToConstant, ...floating])];
    return until(study, 'designed', Math.min(plan.end, natural.period), { start, upToConstant });
  } catch (error) {
    if (error instanceof NoDesign) return undefined;
    throw error;
  }
}

/** A problem on which the suspects that fit would differ, or on which the error of a plain step would show. */
export function telling(study: Study, leads: readonly Lead[], { found }: Outcome): Study | undefined {
  const suspects = leads.flatMap(({ twins }) => twins);
  if (suspects.length < 2 && found !== 'tangle') return undefined;
  const other = redesigned(study);
  const several = leads.length > 1 || found === 'tangle';
  if (!other) return several && !study.plan.steady ? until(study, 'shorter', study.plan.end / 4) : undefined;
  return several || new Imprints(sceneOf(other), other.plan.levels[0]).twins(suspects).length > 1 ? other : undefined;
}
