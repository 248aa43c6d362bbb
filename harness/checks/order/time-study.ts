/**
 * Refining the step on one grid, against a manufactured solution.
 *
 * The runs are extrapolated to dt = 0. Whatever error is left there is a floor, whether or not it shows in the plain
 * errors yet. It is either the error of the grid or a sign that the scheme solves another equation, and refining the
 * grid tells which. Differences between runs cancel the floor, and give the order.
 */
import { combine } from '../../../numerics/norms.js';
import { gridName, short } from '../../results/wording.js';
import { assessErrors, assessSteps, noted, qualified, undecided, type Assessment } from './assessment.js';
import type { Gauge } from './gauge.js';
import { isGone, probeFloor, type Probe } from './grid-floor.js';
import { limitOf, type Limit } from './limit.js';
import { judgeFloor } from './other-equation.js';
import { settle } from './settle.js';
import type { Run } from './study.js';

type Prober = (runs: readonly Run[], limit: Limit) => Promise<Probe>;

/** A floor is followed with steps that give it to one part in this many. */
const FINE = 500;

/** Whether the levels before gave much the same limit. If not, it is an artefact of steps that are too long. */
function hasSettled(gauge: Gauge, runs: readonly Run[], limit: Limit): boolean {
  const earlier = runs.slice(-4, -1);
  const before = earlier.length === 3 && gauge.study.isFinite(earlier[0]) ? limitOf(gauge, earlier) : undefined;
  const moved = before ? gauge.norm(combine([1, limit.field], [-1, before.field])) : Infinity;
  return limit.error >= 8 * limit.doubt && moved < limit.error / 2;
}

/** The coarsest three runs that give the floor well enough to follow it down several grids, and their limit. */
function cheapestTriple(gauge: Gauge, runs: readonly Run[], best: Limit): [readonly Run[], Limit] {
  for (let first = 0; first < runs.length - 3; first++) {
    const triple = runs.slice(first, first + 3);
    const limit = triple.every((run) => gauge.study.isFinite(run)) ? limitOf(gauge, triple) : undefined;
    const off = limit ? limit.doubt + gauge.norm(combine([1, limit.field], [-1, best.field])) : Infinity;
    if (off < best.error / FINE) return [triple, limit!];
  }
  return [runs.slice(-3), best];
}

async function traceFloor(
  gauge: Gauge,
  plain: Assessment,
  cancelled: Assessment,
  limit: Limit,
  probe: Probe,
): Promise<Assessment> {
  const { fate, limits, size, order } = probe;
  const floors = limits.map(({ finest, error, doubt }) => ({ cells: finest.cells, error, doubt }));
  const [result, last] = [{ ...cancelled, floors }, limits.at(-1)!];
  if (fate === 'falls') {
    const note = `The plain errors have a floor of ${short(limit.error)}. It falls to ${short(last.error)} on ${gridName(last.finest.cells)} cells, so it is the error of the grid; differences between successive runs cancel it.`;
    const decided = result.verdict !== 'inconclusive';
    return noted(decided ? qualified(result, ', once the error of the grid is cancelled') : result, note);
  }
  const why = gauge.study.obstacle || 'it neither falls steadily nor stays';
  if (fate !== 'unknown') {
    const hiddenFloor = fate === 'hides' ? size : undefined;
    const judged = await judgeFloor(
      gauge,
      { ...plain, floors, hiddenFloor },
      { size, order, limits: limits.slice(-3) },
    );
    return judged.stalls || result.verdict !== 'refuted' ? judged : result;
  }
  if (result.verdict === 'refuted') return result;
  if (limits.length > 1 && last.error < gauge.noise(last.finest))
    return noted(
      result,
      `On ${gridName(last.finest.cells)} cells an error of ${short(last.error, 2)} is left at dt = 0, which is within round-off or a solver's tolerance.`,
    );
  return undecided(
    result,
    `An error of ${short(limit.error)} remains at dt = 0, and it could not be traced to the grid: ${why}.`,
  );
}

async function judge(gauge: Gauge, runs: readonly Run[], final: boolean, probe: Prober): Promise<Assessment> {
  const plain = assessErrors(gauge, runs, final);
  const triple = runs.slice(-3);
  const limit =
    runs.length >= 3 && triple.every((run) => gauge.study.isFinite(run)) ? limitOf(gauge, triple) : undefined;
  if (!limit) {
    const reason = runs.length < 3 ? plain.reason : 'Successive runs do not approach each other: use smaller steps.';
    return undecided(plain, reason, true);
  }
  if (isGone(limit) || limit.error <= gauge.resolution(limit.finest)) {
    const hidden = `an error that survives refinement would have shown above ${short(limit.doubt / 2, 1)}`;
    const blunt = plain.verdict === 'confirmed' && limit.doubt > gauge.sensitivity(limit.finest);
    return noted(
      { ...plain, open: plain.open || blunt },
      `Extrapolated to dt = 0 the runs meet the exact solution; ${hidden}.`,
    );
  }

  const raw = plain.samples.map(({ error }) => error);
  const cancelled = { ...assessSteps(gauge, runs, final), quantity: 'temporal error', raw };
  if (!final && limit.change > gauge.resolution(limit.finest) && !hasSettled(gauge, runs, limit))
    return { ...cancelled, open: true };
  if (cancelled.open && !final) return cancelled;
  return traceFloor(gauge, plain, cancelled, limit, await probe(runs, limit));
}

export function timeStudy(gauge: Gauge, listed: readonly Run[]): Promise<Assessment> {
  // Once the floor is known to be the grid's, smaller steps need not trace it again.
  let last: Probe | undefined;
  const probe: Prober = async (runs, limit) =>
    last?.fate === 'falls' ? last : (last = await probeFloor(gauge, ...cheapestTriple(gauge, runs, limit)));
  return settle(gauge, listed, (runs, final) => judge(gauge, runs, final, probe));
}
