/**
 * Refining the grid against a manufactured solution, alone or together with the step.
 *
 * In a study of space alone, the finest level is repeated with half the step. If that changes its error, or if the
 * errors have stalled, every level is extrapolated to dt = 0, which leaves the error of the grid. The runs of an
 * adaptive program come with that error alone.
 */
import { combine } from '../../../numerics/norms.js';
import { assess, assessErrors, noted, undecided, type Assessment } from './assessment.js';
import { hasStalled, localOrder } from './estimate.js';
import type { Gauge } from './gauge.js';
import { limitBeyond, type Limit } from './limit.js';
import { judgeFloor, type Floor } from './other-equation.js';
import { selfStudy } from './self-study.js';
import { settle } from './settle.js';
import type { Run } from './study.js';

/** The share of the error that halving the step may change before it counts. */
const NEGLIGIBLE = 0.01;
/** An extrapolation is repeated with half the steps, this often, while its doubt is above this share of the error. */
const [MOST_REPEATS, SHARP] = [5, 0.02];

/** An extrapolated error below this multiple of its doubt gives no order. */
const BLURRED = 5;

type Measured = { assessment: Assessment; limits: Floor['limits'] };

const asRun = (gauge: Gauge, assessment: Assessment): Measured => ({
  assessment,
  limits: assessment.runs.map((run) => ({ field: gauge.error(run), finest: run })),
});

/** An extrapolation that removes more than it leaves can misjudge its own doubt, so it is held against the next. */
async function sharpLimit(gauge: Gauge, run: Run): Promise<Limit | undefined> {
  let best: Limit | undefined;
  for (let repeat = 0; repeat <= MOST_REPEATS; repeat++) {
    const from = await gauge.study.extra(run.cells, run.steps * 2 ** repeat);
    if (!from || (repeat && !gauge.study.affords({ cells: run.cells, steps: 4 * from.steps }, 4))) break;
    const limit = await limitBeyond(gauge, from);
    if (!limit) continue;
    const moved = best ? gauge.norm(combine([1, limit.field], [-1, best.field])) : 0;
    const vouched = best || limit.change < limit.error / 4;
    best = { ...limit, doubt: Math.max(limit.doubt, moved / 4) };
    if (vouched && best.doubt <= SHARP * best.error + 2 * gauge.resolution(best.finest)) break;
  }
  return best;
}

/** With the temporal error out of the way, or undefined if it cannot be put out of the way. */
async function inSpaceAlone(gauge: Gauge, runs: readonly Run[], final: boolean): Promise<Measured | undefined> {
  const finest = runs.at(-1)!;
  const half = await gauge.study.extra(finest.cells, 2 * finest.steps);
  if (!half) return undefined;
  const change = gauge.norm(gauge.difference(finest, half));
  const fields = runs.map((run) => gauge.error(run));
  const doubts = runs.map((run) => Math.max(gauge.resolution(run), run === finest ? change : 0));
  const { samples } = assessErrors(gauge, runs);
  if (change <= gauge.resolution(half) || (change <= NEGLIGIBLE * samples.at(-1)!.error && !hasStalled(samples)))
    return asRun(gauge, assess(gauge, { runs, fields, doubts, final }));

  const limits: (Limit | undefined)[] = [];
  for (const run of runs) limits.push(await sharpLimit(gauge, run));
  if (!limits.at(-1)) return undefined;
  const cancelled = assess(gauge, {
    runs,
    fields: fields.map((field, k) => limits[k]?.field ?? field),
    doubts: limits.map((limit) => limit?.doubt ?? NaN),
    final,
  });
  const note = 'The step contributes to the plain errors, so each level was extrapolated to dt = 0 from three runs.';
  const assessment = noted({ ...cancelled, quantity: 'spatial error', raw: samples.map(({ error }) => error) }, note);
  return { assessment, limits: limits.filter((limit) => limit !== undefined) };
}

async function byDifferences(gauge: Gauge, extrapolated: Assessment): Promise<Assessment> {
  const result = await selfStudy(gauge, extrapolated.runs);
  const note =
    'The error of the step dwarfs that of the grid, so the order is that of the differences between grids. Extrapolated to dt = 0, the finest meets the exact solution.';
  if (result.verdict !== 'inconclusive') return { ...noted(result, note), open: false };
  return undecided(extrapolated, 'The error of the step dwarfs that of the grid: use a smaller step.');
}

async function judge(gauge: Gauge, runs: readonly Run[], final: boolean): Promise<Assessment> {
  const measured =
    gauge.refine === 'space' && !gauge.study.plan.steady && !gauge.study.setting.scheme.adaptive
      ? await inSpaceAlone(gauge, runs, final)
      : asRun(gauge, assessErrors(gauge, runs, final));
  if (!measured) {
    const reason = `The error of the step could not be told from that of the grid, because ${gauge.study.obstacle}: use a smaller step.`;
    // An added level that cannot be used is no reason to forget those before it.
    if (!gauge.study.isListed(runs.at(-1)!)) return { ...(await judge(gauge, runs.slice(0, -1), true)), open: false };
    return undecided(assessErrors(gauge, runs), reason);
  }
  const { assessment, limits } = measured;
  const { verdict, samples, hiddenFloor } = assessment;
  if (verdict !== 'confirmed' && !gauge.resolves(runs.at(-2)!))
    return undecided(assessment, 'The grids are too coarse for the exact solution: add finer ones.', true);
  const [before, last] = samples.slice(-2);
  // The step's error dwarfs the grid's even after extrapolation, which has still shown that there is no floor.
  const blurred = assessment.raw && last.error < BLURRED * last.resolution!;
  if (blurred && verdict !== 'confirmed' && last.error < gauge.sensitivity(runs.at(-1)!))
    return byDifferences(gauge, assessment);
  if (hasStalled(samples) && last.error > 2 * last.resolution!) {
    const floor = { size: last.error, order: localOrder(before, last), limits: limits.slice(-3) };
    return judgeFloor(gauge, { ...assessment, hiddenFloor: undefined }, floor);
  }
  if (hiddenFloor === undefined) return assessment;
  return judgeFloor(gauge, assessment, { size: hiddenFloor, order: 0, limits: limits.slice(-2) });
}

export function spaceStudy(gauge: Gauge, listed: readonly Run[]): Promise<Assessment> {
  return settle(gauge, listed, (runs, final) => judge(gauge, runs, final));
}
