/** Pilot runs, which back the drafted steps and end time off until solver and solution are stable on every level. */
import { evolvingIn } from '../../../manufactured/algebraic.js';
import { NoDesign } from '../../../manufactured/design/no-design.js';
import type { OrderCheck } from '../../planning/case.generated.js';
import { gridsFrom, squared, stepsFor } from '../../planning/draft-order.js';
import { planOrder, workOf, type OrderPlan } from '../../planning/plan-order.js';
import { gridName, short } from '../../results/wording.js';
import { amplification, UNSTABLE } from '../order/amplification.js';
import { Gauge } from '../order/gauge.js';
import type { Run, Study } from '../order/study.js';

/** Large enough to stand above the tolerance of any inner solver. */
const DISTURBANCE = 1e-4;
/** A growth above this has left the linear range, and says nothing of its cause. */
const SATURATED = 1000;
/** A growth that half the step changes by less than this factor is the equation's, and not the scheme's. */
const SAME = 1.3;
/** What halving the spacing and the step leaves of an error of first order, at most. */
const FALLS = 0.55;
/** A listed level may take this share of the budget, so that the check can still refine it. */
const SHARE_OF_BUDGET = 1 / 30;
/** The shorter a run, the less it shows of a wrong term. */
const MOST_SHORTENING = 16;
/** A solver that fails with steps this much shorter is not failing for their length. */
const TINY = 1e-6;

interface Piloted {
  check: OrderCheck;
  /** What was changed and why, as clauses. */
  changes: string[];
}

/** Why no step would do on a grid: the solution is unstable, or the stable steps are too many. */
type Setback = { cause: 'growth' | 'cost'; clause: string };

/** Zero, with no second run, if the error has fallen from that of a `coarser` grid as no instability would let it. */
async function growthOn(study: Study, cells: readonly number[], steps: number, coarser?: Run): Promise<number> {
  const base = await study.essential(cells, steps);
  const gauges = evolvingIn(study.setting.names).map((field) => new Gauge(study, { field, norm: 'L2', claimed: 1 }));
  const falls = (gauge: Gauge): boolean => gauge.rms(gauge.error(base!)) < FALLS * gauge.rms(gauge.error(coarser!));
  if (base && coarser && gauges.every(falls)) return 0;
  const growth = base && (await amplification(gauges, base, DISTURBANCE));
  return growth === undefined || Number.isNaN(growth) ? Infinity : growth;
}

/** The first of `from`, twice that, and so on, with which a disturbance stays small. */
async function stableSteps(
  study: Study,
  cells: readonly number[],
  from: number,
  coarser?: Run,
): Promise<number | Setback> {
  for (let steps = from, before = Infinity; ; steps *= 2) {
    const affordable = workOf({ cells, steps }) <= SHARE_OF_BUDGET * study.plan.budget;
    if (!study.isListed({ cells, steps }) && !(affordable && study.affords({ cells, steps }, 2))) {
      const limit = affordable ? study.obstacle : 'a shorter one would leave too little of the "budget"';
      const found = `on ${gridName(cells)} cells a step of ${short((2 * study.plan.end) / steps, 2)} is not stable`;
      return { cause: 'cost', clause: `${found}, and ${limit}` };
    }
    const growth = await growthOn(study, cells, steps, coarser);
    if (growth < UNSTABLE) return steps;
    if (growth < SATURATED && Math.abs(Math.log(growth / before)) < Math.log(SAME))
      return { cause: 'growth', clause: `a disturbance grows ${short(growth, 2)} times, whatever the step` };
    before = growth;
  }
}

/** For each level. The search on a grid starts from what the last needed, or twice that if the need is growing. */
async function stableCounts(study: Study): Promise<number[] | Setback> {
  const { levels, refine } = study.plan;
  const factors: number[] = [];
  let coarser: Run | undefined;
  for (const { cells, steps } of refine === 'time' ? levels.slice(0, 1) : levels) {
    const [before = 1, last = 1] = [factors.at(-2), factors.at(-1)];
    const found = await stableSteps(
      study,
      cells,
      steps * last * (factors.length > 1 && last > before ? 2 : 1),
      coarser,
    );
    if (typeof found !== 'number') return found;
    factors.push(found / steps);
    coarser = await study.essential(cells, found);
  }
  // Only in a study of space may the step shrink faster than drafted: elsewhere that would change the claim.
  return levels.map(({ steps }, k) => steps * (refine === 'space' ? factors[k] : Math.max(...factors)));
}

const runsAtAll = async (study: Study, cells: readonly number[]): Promise<boolean> =>
  Boolean(await study.variant('tiny', { end: TINY * study.plan.end }).essential(cells, 2));

/** `study` is of the plan of `drafted`, and `given` is the check as the case has it. Throws NoDesign. */
export async function pilot(study: Study, given: OrderCheck, drafted: OrderCheck): Promise<Piloted> {
  const { setting } = study;
  const changes: string[] = [];
  let check = drafted;
  let coarsest = study.plan.levels[0].cells;
  if (!(await study.essential(coarsest, study.plan.levels[0].steps)) && !(await runsAtAll(study, coarsest))) {
    const square = given.cells === undefined ? squared(setting.domain, coarsest) : undefined;
    // The check itself then says how the solver fails.
    if (!square || !(await runsAtAll(study, square))) return { check, changes };
    check = { ...check, cells: gridsFrom(given, (coarsest = square)) };
    changes.push('the cells were made square, as the solver failed on others');
  }
  if (study.plan.steady || setting.scheme.adaptive || given.dt !== undefined) return { check, changes };

  const counts = planOrder(setting, check).levels.map(({ steps }) => steps);
  for (let shortening = 1; ;) {
    const end = Number((study.plan.end / shortening).toPrecision(12));
    const trial = { ...check, end: given.end ?? end, dt: stepsFor(end, counts) };
    const plan: OrderPlan = planOrder(setting, trial);
    const found = await stableCounts(
      check === drafted && shortening === 1 ? study : study.variant(`pilot ${shortening} ${counts}`, plan),
    );
    if (Array.isArray(found)) {
      const backed = found.findIndex((steps, k) => steps > counts[k]);
      const ratio = Math.max(...found.map((steps, k) => steps / counts[k]));
      if (backed >= 0) changes.push(`the steps were made up to ${ratio} times shorter, as longer ones were unstable`);
      return { check: { ...trial, dt: stepsFor(end, found) }, changes };
    }
    if (found.cause === 'cost' && given.cells === undefined && given.refine !== 'time' && counts.length === 4) {
      counts.pop();
      check = { ...check, cells: gridsFrom(given, coarsest, counts.length) };
      continue;
    }
    const next = shortening * (found.cause === 'cost' ? 4 : 2);
    if (given.end !== undefined || next > MOST_SHORTENING)
      throw new NoDesign(`up to t = ${short(end)} ${found.clause}; give "cells", "dt" and "end" that suit the solver`);
    changes.push(`the end was brought forward from ${short(end)}, where ${found.clause}`);
    shortening = next;
  }
}
