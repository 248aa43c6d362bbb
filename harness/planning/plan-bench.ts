import type { Functions } from '../../manufactured/names.js';
import { countOf } from '../../numerics/domain.js';
import type { BenchCheck, Check, SchemeChoice, WorkPrecisionCheck } from './case.generated.js';
import type { Resolution } from './resolution.js';
import type { Setting } from './setting.js';

export interface BenchPlan {
  kind: 'bench';
  resolution: Resolution;
  initial: Functions;
  /** The work on other grids. */
  sizes: Resolution[];
  /** The time allowed for them, if the case does not list them. */
  seconds: number;
}

export interface WorkPrecisionPlan {
  kind: 'work-precision';
  /** That of the reference run. */
  resolution: Resolution;
  initial: Functions;
  end: number;
  grids: number[][];
  schemes: SchemeChoice[];
  longest: number;
  /** The time allowed for all runs but the reference. */
  seconds: number;
}

/** The kinds that `bench` runs, and `verify` does not. */
export const isTimed = (kind: Check['kind']): boolean => kind === 'bench' || kind === 'work-precision';

/**
 * Smaller grids by default, with the same step: larger ones could take it past a stability limit. A program takes
 * more steps on them, so that its start-up does not hide the work.
 */
function smaller({ cells, dt, steps }: Resolution, batch = false): Resolution[] {
  const grids = [4, 2].map((factor) => cells.map((count) => Math.round(count / factor)));
  const stepsOn = (grid: number[]): number => (batch ? Math.round((steps * countOf(cells)) / countOf(grid)) : steps);
  return grids.filter((grid) => Math.min(...grid) >= 2).map((grid) => ({ cells: grid, dt, steps: stepsOn(grid) }));
}

export function planBench(setting: Setting, check: BenchCheck): BenchPlan {
  const on = (cells: number[]): Resolution => ({
    cells,
    dt: setting.positive(setting.key('dt'), check.dt, cells),
    steps: check.steps,
  });
  const resolution = on(setting.cells(setting.key('cells'), check.cells));
  const sizes =
    check.sizes?.map((spec, k) => on(setting.cells(setting.key('sizes', k), spec))) ??
    smaller(resolution, setting.scheme.batch);
  return {
    kind: 'bench',
    resolution,
    initial: setting.functions(setting.key('initial'), check.initial),
    sizes: sizes.filter(({ cells }) => countOf(cells) !== countOf(resolution.cells)),
    seconds: check.sizes ? Infinity : setting.seconds(check.seconds),
  };
}

export function planWorkPrecision(setting: Setting, check: WorkPrecisionCheck): WorkPrecisionPlan {
  const end = setting.positive(setting.key('end'), check.end);
  const cells = setting.cells(setting.key('reference', 'cells'), check.reference.cells);
  return {
    kind: 'work-precision',
    resolution: setting.resolution(setting.key('reference', 'dt'), cells, check.reference.dt, end),
    initial: setting.functions(setting.key('initial'), check.initial),
    end,
    grids: check.cells.map((spec, k) => setting.cells(setting.key('cells', k), spec)),
    schemes: check.schemes ?? [],
    longest: check.longest ?? 0.05,
    seconds: setting.seconds(check.seconds),
  };
}
