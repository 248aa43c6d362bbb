/** The verdict on an error that refinement has not removed. Before it is the scheme's, it must not be our own. */
import { combine } from '../../../numerics/norms.js';
import { short } from '../../results/wording.js';
import { undecided, type Assessment } from './assessment.js';
import type { Gauge } from './gauge.js';
import { limitBeyond, type Limit } from './limit.js';
import type { Run } from './study.js';

export interface Floor {
  size: number;
  /** The order at which it falls: about zero. */
  order: number;
  /** What is left at dt = 0 on the last grids, coarsest first. */
  limits: readonly Pick<Limit, 'field' | 'finest'>[];
}

/** By what share of itself a floor may move when the step is refined four times more. */
const MOVES = 0.3;

/** An axis along which the solution varies and the meshes do not get finer. Its error is a floor. */
function unrefinedAxis(gauge: Gauge, runs: readonly Run[]): string | undefined {
  const [{ refined }, scales] = [gauge.meshSizes(runs), gauge.finestScales()];
  return gauge.domain.find((_, k) => !refined[k] && Number.isFinite(scales[k]))?.name;
}

/**
 * An extrapolation can mistake a slow approach for a floor. So the step is really refined, on the coarsest of the
 * grids, and the floor must stay where it was.
 */
async function survivesSmallerSteps(gauge: Gauge, { size, limits: [{ field, finest }] }: Floor): Promise<boolean> {
  if (gauge.study.plan.steady) return true;
  const limit = await limitBeyond(gauge, finest, true);
  if (!limit) return false;
  // Along a study of both, a floor may depend on dt / h^2 or the like. It is enough that the steps are seen to converge.
  if (gauge.refine === 'both') return limit.doubt < MOVES * size;
  return gauge.norm(combine([1, limit.field], [-1, field])) + limit.doubt < MOVES * size;
}

export async function judgeFloor(gauge: Gauge, assessment: Assessment, floor: Floor): Promise<Assessment> {
  const { size, order, limits } = floor;
  const found = `The error stays at ${short(size)} as ${gauge.study.plan.steady ? 'the grid is' : 'both the step and the grid are'} refined`;
  const [before, last] = limits.slice(-2);
  if (size < gauge.noise(last.finest)) {
    const advice =
      "that is small enough to be round-off or the solver's tolerance, so tighten that or use coarser levels";
    return undecided(assessment, `${found}; ${advice}.`);
  }
  const axis = unrefinedAxis(
    gauge,
    limits.map(({ finest }) => finest),
  );
  if (axis)
    return undecided(
      assessment,
      `The error stays at ${short(size)}, but the meshes get no finer along ${axis}: refine that axis too.`,
    );
  if (assessment.hiddenFloor === undefined && !(gauge.alignment(before.field, last.field) > 0.5))
    return undecided(
      assessment,
      `${found}, but has another shape on each grid, as amplified round-off has: shorten "end".`,
    );
  if (!(await survivesSmallerSteps(gauge, floor)))
    return undecided(
      assessment,
      `An error of ${short(size)} stays as the grid is refined, but moves with the step: use smaller steps.`,
      true,
    );
  const reason = `${found}: the scheme converges to a different equation.`;
  return {
    ...assessment,
    verdict: 'refuted',
    observed: Math.max(0, order),
    reason,
    open: false,
    starved: false,
    notes: [],
    stalls: true,
  };
}
