/** From the listed runs to the verdict on one claim, with every cause ruled out that is not the scheme's. */
import type { Mismatch } from '../../../manufactured/mismatches.js';
import { sentence } from '../../results/wording.js';
import { noted, qualified, undecided, unmeasured, type Assessment } from './assessment.js';
import type { Gauge } from './gauge.js';
import { reconsider, type Assessor } from './horizon.js';
import { jointStudy } from './joint-study.js';
import { selfStudy } from './self-study.js';
import { spaceStudy } from './space-study.js';
import type { Run } from './study.js';
import { causeOfDoubt, ownSteps, remarksOn, skippedSteps, unfitness, unheededTolerance } from './symptoms.js';
import { timeStudy } from './time-study.js';

/** A mismatch explains an error of up to this many times its own size. */
const REACH = 100;
/** No discretisation in space has an order below this. */
const FLAT_IN_SPACE = 0.7;

function studyFor({ refine, study }: Gauge): Assessor {
  if (refine === 'both') return jointStudy;
  if (!study.plan.start.exact) return selfStudy;
  return refine === 'time' ? timeStudy : spaceStudy;
}

async function study(gauge: Gauge, listed: readonly Run[]): Promise<Assessment> {
  const unfit = await unfitness(gauge, listed);
  if (unfit) return unmeasured(gauge, listed, unfit);
  const result = await studyFor(gauge)(gauge, listed);
  if (result.verdict === 'confirmed' || result.explained) return result;
  const finest = result.runs.at(-1)!;
  const measurable = result.estimate.last === result.samples.length - 1;
  const flat = gauge.refine !== 'time' && measurable && !(result.observed! > FLAT_IN_SPACE);
  const cause = gauge.study.setting.scheme.adaptive
    ? await unheededTolerance(gauge, result.runs, result.hiddenFloor ?? result.samples.at(-1)!.error)
    : ((await skippedSteps(gauge, finest)) ?? (flat ? await ownSteps(gauge, finest) : undefined));
  return cause ? { ...undecided(result, cause), explained: true } : result;
}

/** The contradiction in the case that could account for a claim not being confirmed. */
function culprit(
  gauge: Gauge,
  { verdict, stalls, observed, samples, floors, runs, variable, hiddenFloor, explained }: Assessment,
): Mismatch | undefined {
  if (verdict === 'confirmed' || explained) return undefined;
  const lowOrder = verdict === 'refuted' && !stalls;
  // On one grid the equations are ordinary ones, and smooth in time whatever the walls.
  if (lowOrder && variable === 'dt') return undefined;
  const error = (hiddenFloor ?? floors?.at(-1)?.error ?? samples.at(-1)!.error) / gauge.scale(runs.at(-1)!);
  return gauge.study.mismatches.find(({ size, derivative }) => {
    // Sampling a start costs an error of first order at a jump, and of second order at a kink.
    const accounts = !lowOrder || gauge.study.plan.start.exact || observed! > derivative + 0.7 || !derivative;
    return accounts && !(REACH * size < error);
  });
}

export async function decide(gauge: Gauge, listed: readonly Run[]): Promise<Assessment> {
  const { exact } = gauge.study.plan.start;
  const remarks = remarksOn(gauge, listed);
  const written = await study(gauge, listed);
  const mismatch = culprit(gauge, written);
  if (mismatch) {
    const harm = exact ? 'no scheme could converge to it' : 'no order is to be expected';
    const blamed = undecided(written, sentence(`${mismatch.clause}, so ${harm}: ${mismatch.mend}`));
    return { ...blamed, reason: [blamed.reason, ...remarks].join(' ') };
  }
  const result = await reconsider(gauge, written, study);
  if (result.verdict === 'inconclusive' && !result.explained) {
    const cause = result.reason === written.reason || !exact ? await causeOfDoubt(gauge, written.runs) : undefined;
    return { ...result, reason: [cause ?? result.reason, ...remarks].join(' ') };
  }
  const caveat = '; this is self-convergence, which cannot see a scheme that converges to the wrong equation';
  return noted(result.verdict === 'confirmed' && !exact ? qualified(result, caveat) : result, ...remarks);
}
