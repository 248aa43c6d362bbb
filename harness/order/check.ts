/** The order check. */
import { normName, type OrderPlan } from '../../cases/plan-order.js';
import type { Setting } from '../../cases/setting.js';
import { boundaryFaults, idleTerms, isFiniteOn } from '../../manufactured/adequacy.js';
import { gradientOf } from '../../numerics/norms.js';
import { picture, series } from '../evidence.js';
import type { Finding } from '../finding.js';
import type { Chart, Convergence, Evidence } from '../results.generated.js';
import { gridName, sentence, short } from '../wording.js';
import { assess, undecided, type Assessment } from './assessment.js';
import { selfStudy } from './self-study.js';
import { spaceStudy } from './space-study.js';
import { Gauge, Study, type Run } from './study.js';
import { timeStudy } from './time-study.js';

function convergenceOf(
  { study, claim }: Gauge,
  { samples, estimate, raw, stalls, quantity = 'error' }: Assessment,
): Convergence {
  const { levels, refine } = study.plan;
  return {
    variable: refine === 'time' ? 'dt' : 'h',
    quantity: `${normName(claim)} ${quantity.replace('error', `error of ${claim.field}`)}`,
    ...(raw && { rawQuantity: `${normName(claim)} error of ${claim.field}` }),
    levels: samples.map(({ step, error }, k) => ({
      step,
      error,
      order: estimate.local[k],
      ...(raw && { raw: raw[k] }),
      ...(k >= levels.length && { added: true }),
    })),
    ...(stalls ? { stalls } : estimate.fit && { fitted: estimate.fit.range, interval: estimate.fit.interval }),
  };
}

/** An error that stays, beside how a grid's own error would at least fall. */
function floorChart(title: string, floors: NonNullable<Assessment['floors']>): Chart {
  const cells = floors.map((floor) => floor.cells[0]);
  const measured = floors.map(({ error }) => error);
  const falling = cells.map((count) => (measured[0] * cells[0]) / count);
  const curves = [series('measured', cells, measured), series('first order', cells, falling, 'dashed')];
  return { title, xLabel: 'cells', yLabel: 'error', xLog: true, yLog: true, series: curves };
}

function evidenceOf(gauge: Gauge, assessment: Assessment): Evidence {
  const { floors, notes, stalls } = assessment;
  const title = `${gauge.claim.norm} error of ${gauge.claim.field} left at dt = 0`;
  const rows = floors?.map(({ cells, error, doubt }) => [gridName(cells), short(error, 4), short(doubt, 2)]);
  return {
    convergence: convergenceOf(gauge, assessment),
    notes,
    ...(floors && stalls && { charts: [floorChart(title, floors)] }),
    ...(rows && { tables: [{ title, columns: ['cells', 'error', 'uncertainty'], rows }] }),
  };
}

async function study(gauge: Gauge, runs: readonly Run[]): Promise<Assessment> {
  const { start, refine } = gauge.study.plan;
  if (gauge.claim.norm === 'H1' && !gradientOf(gauge.field(runs[0]))) {
    return undecided(
      assess(gauge, []),
      'The H1 norm needs a grid, or a scheme that gives gradients: leave it out of "norms".',
    );
  }
  return (!start.exact ? selfStudy : refine === 'time' ? timeStudy : spaceStudy)(gauge, runs);
}

/** One claim at a time, so that a caller who needs only the first surprise can stop there. */
export async function* orderFindings(setting: Setting, plan: OrderPlan): AsyncGenerator<Finding> {
  const { names, domain } = setting;
  const { exact } = plan.start;
  if (
    exact &&
    !Object.values({ ...exact })
      .concat(Object.values(setting.manufacture(exact).sources))
      .every((expr) => isFiniteOn(expr, domain, plan.end))
  ) {
    throw setting.error(setting.key('exact'), 'the solution or its source is not finite everywhere up to the end time');
  }
  const shared = new Study(setting, plan);
  const runs: Run[] = [];
  for (const level of plan.levels) runs.push(await shared.listed(level));
  const finest = runs.at(-1)!;
  if (!shared.isFinite(finest)) {
    throw new Error(
      `the solution is not finite on ${gridName(finest.cells)} cells with dt = ${short(finest.dt)}; is the step past the stability limit?`,
    );
  }

  const faults = exact ? boundaryFaults(names, exact, plan.end) : [];
  const idle = exact
    ? idleTerms(names, exact, plan.end).filter((term) => plan.refine !== 'space' || !term.includes('dt('))
    : [];
  const warnings = [
    ...faults,
    ...idle.map((term) => `the term ${term} vanishes for this solution, so a mistake in it would not show`),
  ];
  for (const claim of plan.claims) {
    const gauge = new Gauge(shared, claim);
    let assessment = await study(gauge, runs);
    if (faults.length && assessment.verdict !== 'confirmed') {
      assessment = undecided(assessment, sentence(`${faults[0]}, so no scheme could converge to it: choose another`));
    }
    const evidence = evidenceOf(gauge, assessment);
    if (claim === plan.claims[0]) evidence.notes!.push(...warnings.map(sentence));
    if (claim === plan.claims.find(({ field }) => field === claim.field)) {
      const shown = {
        [`${claim.field} at t = ${short(plan.end)}`]: gauge.field(finest),
        ...(exact && { [`error of ${claim.field}`]: gauge.error(finest) }),
      };
      evidence.pictures = Object.entries(shown).map(([title, field]) => picture(title, field, domain, 64));
    }
    const variable = plan.refine === 'both' ? 'space and time together' : plan.refine;
    yield {
      part: `${claim.field}/${normName(claim)}`,
      claim: `The error of ${claim.field} falls ${claim.claimed === 'spectral' ? 'spectrally' : `at order ${claim.claimed}`} in ${variable}.`,
      verdict: assessment.verdict,
      claimed: claim.claimed,
      observed: assessment.observed,
      reason: assessment.reason,
      evidence,
    };
  }
}

export async function checkOrder(setting: Setting, plan: OrderPlan): Promise<Finding[]> {
  const findings: Finding[] = [];
  for await (const finding of orderFindings(setting, plan)) findings.push(finding);
  return findings;
}
