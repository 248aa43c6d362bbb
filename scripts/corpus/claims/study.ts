/** Refinement studies as a new user would write them: any ratio, few levels or several, coarse or fine. */
import type { Setup } from '../claim.js';
import { rounded, type Random } from '../random.js';
import { drawSolution, eulerLimit, type Problem } from './problem.js';

export interface Study {
  refine: 'time' | 'space' | 'both';
  claimed: number;
  /** Otherwise self-convergence. */
  manufactured: boolean;
  explicit: boolean;
  stretch: number;
  /** The latest end. */
  until?: number;
}

/** Cells times steps that a check may add. It is a thirtieth of the default, so that the whole corpus takes minutes. */
export const BUDGET = 1e7;
/** For the same reason, a sixth of a program's default: conjugate gradients on a fine grid can take minutes. */
export const SECONDS = 20;

type Levels = { cells: number | number[]; dt: number | number[] | string; end: number };

function ladder(random: Random, count: number): number[] {
  return random
    .pick([
      [1, 2, 4, 8, 16],
      [1, 2, 4, 8, 16],
      [1, 2, 4, 8, 16],
      [1, 1.5, 2, 3, 4],
      [1, 2, 5, 10, 20],
    ])
    .slice(0, count);
}

function levelsOf(random: Random, problem: Problem, { refine, explicit, stretch, until = Infinity }: Study): Levels {
  const planar = problem.sides.length > 1;
  const factors = ladder(random, planar && refine !== 'time' ? 3 : random.pick([3, 4, 4, 5]));
  const coarsest = planar ? 8 : random.pick(explicit ? [8, 12, 16] : [8, 12, 16, 20, 32]);
  const grids = factors.map((factor) => factor * coarsest);
  let end = rounded(Math.min(until, problem.pace * random.scale(0.15, planar ? 1 : 4)), 1);
  const stepsUnder = (limit: number): number =>
    2 * Math.ceil(Math.max(random.pick([4, 5, 10, 10, 20, 40]), end / limit) / 2);
  const steps = (first: number): number[] => factors.map((factor) => end / (first * factor));

  if (refine === 'time') {
    const cells = planar ? random.pick([8, 12, 16]) : random.pick(explicit ? [16, 24, 32] : [16, 32, 50, 64, 128]);
    const limit = explicit ? eulerLimit(problem, cells, stretch) * random.between(0.3, 0.8) : Infinity;
    end = Math.min(end, rounded(40 * limit, 1));
    return { cells, dt: steps(stepsUnder(Math.min(limit, problem.safeStep))), end };
  }
  if (refine === 'both') {
    // A small step lets the error of the grid hide that of the step.
    return { cells: grids, dt: steps(stepsUnder(problem.safeStep) * random.pick([1, 1, 1, 5])), end };
  }
  if (!explicit && random.chance(0.6))
    return { cells: grids, dt: end / (stepsUnder(problem.safeStep) * random.pick([1, 5])), end };
  // dt / h^2 of the limit only grows on finer grids, so what is stable on the coarsest is stable on all.
  const first = explicit
    ? eulerLimit(problem, coarsest, stretch) * random.between(0.3, 0.8)
    : end / stepsUnder(problem.safeStep);
  const h = Math.min(...problem.sides.map(({ length }) => length)) / coarsest;
  end = Math.min(end, rounded(((planar ? 200 : 500) * first) / factors.at(-1)! ** 2, 1));
  return { cells: grids, dt: `${rounded(Math.min(first, end / 2) / h ** 2)} * h^2`, end };
}

export function drawStudy(random: Random, problem: Problem, study: Study): Setup['check'] {
  const levels = levelsOf(random, problem, study);
  return {
    kind: 'order',
    refine: study.refine,
    claimed: study.claimed,
    ...(random.chance(0.3) && { norms: ['L2'] }),
    ...(study.manufactured
      ? { exact: drawSolution(random, problem, levels.end) }
      : { initial: drawSolution(random, problem) }),
    ...levels,
  };
}
