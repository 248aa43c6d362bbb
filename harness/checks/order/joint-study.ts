/**
 * Refining the grid and the step together. Whichever error is larger sets the order that the levels show, and may hide
 * a lower order in the other for many more. So each is also measured alone.
 */
import { workOf } from '../../planning/plan-order.js';
import type { Judgement } from '../finding.js';
import { assessSteps, noted, qualified, undecided, type Assessment } from './assessment.js';
import { orderOfDifferences } from './estimate.js';
import { Gauge } from './gauge.js';
import { orderOfGaps } from './remainder.js';
import { differencesInSpace, selfStudy, withOneStep } from './self-study.js';
import { settle, stepPower } from './settle.js';
import { spaceStudy } from './space-study.js';
import type { Run } from './study.js';

/** Below this share of the whole error, that of the step hides nothing. */
const MINOR = 0.3;
/** The study of the step may take this many times the work of the listed levels, whatever the budget. */
const ALLOWANCE = 4;
const LEAST_STEPS = 4;
/** An order along the levels is within this of the step's own, or the two measure different things. */
const AGREEMENT = 0.3;

/** By differences on the coarsest grid, where runs are cheap. With dt as h^`power`, its order counts `power` times. */
async function inTimeAlone(gauge: Gauge, { cells, steps }: Run, power: number): Promise<Assessment | undefined> {
  const { plan } = gauge.study;
  const counts = [1, 2, 4, 8].map((factor) => factor * Math.max(LEAST_STEPS, steps));
  const levels = counts.map((count) => ({ cells, steps: count, dt: plan.end / count }));
  const allowance = ALLOWANCE * plan.levels.reduce((total, level) => total + workOf(level), 0);
  const changes = {
    levels,
    claims: [],
    tolerance: plan.tolerance / power,
    budget: Math.max(allowance, plan.budget / 4),
  };
  const study = gauge.study.variant(`time on ${cells}`, { ...changes, refine: 'time' });
  const inTime = new Gauge(study, { ...gauge.claim, inTime: undefined, claimed: Number(gauge.claim.claimed) / power });
  const listed = await study.extras(levels, true);
  return listed && settle(inTime, listed, (runs, final) => assessSteps(inTime, runs, final));
}

/**
 * The order in h of what halving the step does, between two levels. It exceeds the step's own where the step's error
 * also shrinks with the grid, as for a steady solution or Lax and Wendroff's scheme.
 */
async function stepErrorAlong(gauge: Gauge, pair: readonly Run[], essential: boolean): Promise<number> {
  const changes: number[] = [];
  for (const { cells, steps } of pair) {
    const runs = await gauge.study.extras(
      [4, 8].map((factor) => ({ cells, steps: factor * steps })),
      essential,
    );
    changes.push(runs ? gauge.norm(gauge.difference(runs[0], runs[1])) : NaN);
  }
  const [coarse, fine] = gauge.stepsOf(pair);
  return Math.log(changes[0] / changes[1]) / Math.log(coarse / fine);
}

/** A confirmation means only that nothing speaks against the claim. */
async function judgeStep(gauge: Gauge, runs: readonly Run[], time: Assessment, power: number): Promise<Judgement> {
  const recent = time.estimate.local.filter(Number.isFinite).slice(-2);
  const order = time.observed ?? recent.at(-1);
  const faint = time.verdict === 'inconclusive' && time.samples.every(({ error }) => error < gauge.noise(runs[0]) / 10);
  if (order === undefined || faint)
    return { verdict: 'confirmed', reason: 'The step adds no error that could be measured' };
  const counted = power === 1 ? '' : `, which is ${(power * order).toFixed(2)} in h with dt as h^${power}`;
  const reason = `The step alone has the order ${order.toFixed(2)}${counted}`;
  if (
    time.verdict === 'confirmed' ||
    (time.verdict === 'inconclusive' && recent.every((each) => power * each >= gauge.least))
  )
    return { verdict: 'confirmed', reason };
  for (let k = 0; k < runs.length - 1; k++) {
    const along = await stepErrorAlong(gauge, runs.slice(k, k + 2), !k);
    if (Number.isNaN(along)) break;
    if (along >= gauge.least)
      return {
        verdict: 'confirmed',
        reason: `${reason}, but its error shrinks with the grid too, and falls at order ${along.toFixed(2)} in h`,
      };
    if (time.verdict === 'refuted' && Math.abs(along - power * order) < AGREEMENT)
      return { verdict: 'refuted', reason };
  }
  return { verdict: 'inconclusive', reason: `${reason}, and has not settled there. Check it with refine: time` };
}

/** The error of the step, carried over to the level `dt`. */
function stepErrorAt({ samples, estimate: { last, local } }: Assessment, dt: number): number {
  return last < 0 ? 0 : samples[last].error * (dt / samples[last].step) ** (local[last] || 1);
}

/** The order of the three finest grids when all take one step: a first look, which costs about one more level. `whole` is the error beside which a gap may be noise. */
async function glanceAtSpace(gauge: Gauge, given: readonly Run[], whole: number): Promise<number> {
  const runs = await withOneStep(gauge, given.slice(-3));
  if (!runs || runs.length < 3) return NaN;
  const fields = runs.map((run) => (gauge.study.plan.start.exact ? gauge.error(run) : gauge.field(run)));
  const gaps = fields[0].mesh.kind === 'grid' && differencesInSpace(gauge, fields)?.map((gap) => gauge.norm(gap));
  if (!gaps) return orderOfGaps(gauge.stepsOf(runs), fields, gauge.domain);
  return gaps[1] <= gauge.resolution(runs[2]) + Math.min(gauge.noise(runs[2]) / 100, 1e-4 * whole)
    ? Infinity
    : orderOfDifferences(gauge.stepsOf(runs), gaps[0], gaps[1]);
}

export async function jointStudy(gauge: Gauge, listed: readonly Run[]): Promise<Assessment> {
  const { study, claim } = gauge;
  const along = study.plan.start.exact ? spaceStudy : selfStudy;
  const together = await along(gauge, listed);
  if (together.verdict === 'refuted' || together.estimate.last < 1) return together;
  const doubted = (clause: string, why: string): Assessment =>
    together.verdict === 'confirmed' ? undecided(together, `${qualified(together, clause).reason} ${why}`) : together;

  // A step that shrinks more slowly than the spacing is still held to the order claimed.
  const power = Math.max(1, stepPower(gauge, listed[0], listed.at(-1)!));
  const runs = together.runs.filter((run) => study.isFinite(run));
  const time = await inTimeAlone(gauge, runs[0], power);
  if (!time) return doubted(', but a run with a smaller step failed', 'Check the step alone, with refine: time.');
  const step = await judgeStep(gauge, runs, time, power);
  if (step.verdict === 'refuted') {
    const reason = `${step.reason}, below the claimed ${claim.claimed}; the error of the grid hides that on the levels listed.`;
    return { ...time, quantity: 'temporal error', observed: power * time.observed!, reason };
  }
  if (step.verdict === 'inconclusive') return doubted(', but the grid may hide a lower order', `${step.reason}.`);
  if (together.verdict !== 'confirmed') return together;

  const result = noted(together, `${step.reason}.`);
  const { last } = together.estimate;
  if (stepErrorAt(time, together.runs[last].dt) < MINOR * together.samples[last].error)
    return noted(result, 'Most of the error is that of the grid.');
  const inSpace = await glanceAtSpace(gauge, together.runs, together.samples[last].error);
  if (inSpace === Infinity) return noted(result, 'The grid adds no error that could be measured.');
  if (inSpace >= gauge.least) return noted(result, `The grid alone has the order ${inSpace.toFixed(2)}.`);

  const alone = gauge.field(listed[0]).mesh.kind === 'grid' ? selfStudy : along;
  const space = await alone(new Gauge(study, { ...claim, inTime: undefined }, 'space'), listed);
  if (space.verdict === 'confirmed')
    return noted(result, `The grid alone has the order ${space.observed!.toFixed(2)}.`);
  if (space.verdict === 'inconclusive')
    return doubted(', but the step dominates it, and the grid alone is in doubt', space.reason);
  return space.stalls
    ? space
    : qualified(space, ', in space alone; the error of the step hides that on the levels listed');
}
