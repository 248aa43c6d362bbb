/** The order check. */
import { isFiniteOn } from '../../../manufactured/adequacy.js';
import { blindSpotsOf } from '../../../manufactured/blind-spots.js';
import { checkVolumeLimit } from '../../adapters/program/shape-coverage.js';
import { normName, type OrderClaim, type OrderPlan } from '../../planning/plan-order.js';
import { gridName, sentence, short } from '../../results/wording.js';
import { shorteningOf } from '../../simulation/stepping.js';
import type { Judged } from '../diagnosis/findings.js';
import { picture } from '../evidence.js';
import type { Finding, Subject } from '../finding.js';
import { decide } from './decide.js';
import { evidenceOf } from './evidence.js';
import { Gauge } from './gauge.js';
import { withNormRemark } from './norm-remark.js';
import { SoFar } from './so-far.js';
import { tolerancesOf } from './tighten.js';
import type { Study } from './study.js';

/** What the case cannot show, or does not run as written. */
function warningsOf({ setting, plan, mismatches }: Study): string[] {
  const { start, end, levels, refine } = plan;
  const blindSpots = blindSpotsOf(setting.names, {
    parameters: Object.keys(setting.parameters),
    cells: levels.at(-1)!.cells,
    exact: start.exact,
    end,
    inTime: refine !== 'space',
  });
  return [
    ...mismatches.map(({ clause, size }) => `${clause}, by ${short(size, 2)} of its size`),
    ...shorteningOf(levels),
    ...blindSpots,
  ].map(sentence);
}

function subjectOf(plan: OrderPlan, claim: OrderClaim): Subject {
  const variable = plan.refine === 'both' ? 'space and time together' : plan.refine;
  return {
    part: `${claim.field}/${normName(claim)}`,
    claim: `The error of ${claim.field} falls ${claim.claimed === 'spectral' ? 'spectrally' : `at order ${claim.claimed}`} in ${variable}${plan.uneven ? ', with uneven steps' : ''}.`,
    claimed: claim.claimed,
  };
}

/** One claim at a time, so that a caller who needs only the first surprise can stop there. */
export async function* judgeClaims(study: Study): AsyncGenerator<Judged> {
  const { setting, plan } = study;
  const { domain } = setting;
  const { exact } = plan.start;
  const functions = exact ? [exact, setting.manufacture(exact).sources].flatMap(Object.values) : [];
  if (!functions.every((expr) => isFiniteOn(expr, domain, plan.end)))
    throw setting.error(setting.key('exact'), 'the solution or its source is not finite everywhere up to the end time');
  const soFar = new SoFar(study, (claim) => subjectOf(plan, claim));
  const runs = await study.listed();
  const finest = runs.at(-1)!;
  if (!study.isFinite(finest)) {
    throw new Error(
      `the solution is not finite on ${gridName(finest.cells)} cells with dt = ${short(finest.dt)}; is the step past the stability limit?`,
    );
  }
  for (const { field } of plan.claims)
    checkVolumeLimit(
      runs.map(({ cells, fields }) => ({ cells, mesh: fields[field].mesh })),
      domain,
    );

  for (const claim of plan.claims) {
    const gauge = new Gauge(study, claim);
    const assessment = withNormRemark(gauge, await decide(gauge, runs));
    const evidence = evidenceOf(claim, assessment);
    if (claim === plan.claims[0]) evidence.notes!.push(...warningsOf(study));
    evidence.notes!.push(...tolerancesOf(assessment.runs));
    if (claim === plan.claims.find(({ field }) => field === claim.field)) {
      const shown = {
        [`${claim.field} at t = ${short(plan.end)}`]: gauge.field(finest),
        ...(exact && { [`error of ${claim.field}`]: gauge.error(finest) }),
      };
      evidence.pictures = Object.entries(shown).map(([title, field]) => picture(title, field, domain, 64));
    }
    const finding = soFar.settle({
      ...subjectOf(plan, claim),
      verdict: assessment.verdict,
      observed: assessment.observed,
      reason: assessment.reason,
      evidence,
    });
    yield { finding, gauge, assessment };
  }
}

/** With `diagnose`, a refutation is followed by a search for the fault. */
export async function checkOrder(study: Study, diagnose = false): Promise<Finding[]> {
  const judged: Judged[] = [];
  for await (const claim of judgeClaims(study)) judged.push(claim);
  const findings = judged.map(({ finding }) => finding);
  if (!diagnose || !findings.some(({ verdict }) => verdict === 'refuted')) return findings;
  return (await import('../diagnosis/findings.js')).diagnosed(study, judged);
}
