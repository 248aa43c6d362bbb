import { isSteady } from '../../manufactured/sources.js';
import { countOf, spacingOf } from '../../numerics/domain.js';
import { suggest } from '../../numerics/input-error.js';
import type { Norm } from '../../numerics/norms.js';
import type { Cells, ClaimedOrder, OrderCheck } from './case.generated.js';
import type { Resolution } from './resolution.js';
import type { Setting, Start } from './setting.js';

/** One order to measure. */
export interface OrderClaim {
  field: string;
  /** In space. */
  norm: Norm;
  /** The norm over the steps, if the error is not taken at the end. */
  inTime?: 'Linf' | 'L2';
  claimed: ClaimedOrder;
}

export interface OrderPlan {
  kind: 'order';
  refine: OrderCheck['refine'];
  start: Start;
  end: number;
  /** Coarsest first. */
  levels: Resolution[];
  claims: OrderClaim[];
  tolerance: number;
  /** The largest ratio of successive steps in every run, if they vary. */
  uneven?: number;
  /** Cells times steps, for runs beyond `levels`. */
  budget: number;
  /** And the time for them. */
  seconds: number;
  /** Fields that are compared after their mean error is removed. */
  upToConstant: readonly string[];
  /** The model has no time derivative, so the step plays no part. */
  steady: boolean;
}

/** An order check that phasecheck has yet to complete. */
export interface Brief {
  kind: 'design';
  check: OrderCheck;
}

export const DEFAULT_TOLERANCE = 0.2;
/** A steady problem is posed as one step to this time. */
export const STEADY_END = 1;
/** Cells times steps. A step on a tiny grid still costs about as much as one on 500 cells. */
export const workOf = ({ cells, steps }: Pick<Resolution, 'cells' | 'steps'>): number =>
  Math.max(500, countOf(cells)) * steps;

/** From the `exact` or the `initial` key. */
export function planStart(setting: Setting, { exact, initial }: Pick<OrderCheck, 'exact' | 'initial'>): Start {
  if (exact && initial) throw setting.error(setting.key('initial'), 'give "exact" or "initial", not both');
  if (initial) return { initial: setting.functions(setting.key('initial'), initial) };
  if (!exact) throw setting.error(setting.key(), 'give "exact" (a manufactured solution) or "initial"');
  const solution = setting.functions(setting.key('exact'), exact);
  setting.at(setting.key('exact'), () => setting.manufacture(solution));
  return { exact: solution };
}

function partsOf(norm: NonNullable<OrderCheck['norms']>[number]): Pick<OrderClaim, 'norm' | 'inTime'> {
  if (norm === 'LinfL2') return { norm: 'L2', inTime: 'Linf' };
  return norm === 'L2H1' ? { norm: 'H1', inTime: 'L2' } : { norm };
}

export const normName = ({ norm, inTime }: OrderClaim): string => (inTime ?? '') + norm;

function planClaims(setting: Setting, { claimed, refine, initial, norms = ['L2', 'Linf'] }: OrderCheck): OrderClaim[] {
  const { fields } = setting.model;
  const pairs = fields.flatMap((field) => norms.map((norm) => ({ field, norm })));
  const known = [...fields, ...norms, ...pairs.map(({ field, norm }) => `${field}/${norm}`)];
  const stray = typeof claimed === 'object' && Object.keys(claimed).find((key) => !known.includes(key));
  if (stray)
    throw setting.error(setting.key('claimed', stray), `not a field or one of the norms${suggest(stray, known)}`);
  const claims = pairs.flatMap(({ field, norm }) => {
    const order =
      typeof claimed === 'object' ? (claimed[`${field}/${norm}`] ?? claimed[field] ?? claimed[norm]) : claimed;
    return order === undefined ? [] : [{ field, claimed: order, ...partsOf(norm) }];
  });
  if (claims.some(({ inTime }) => inTime) && (refine !== 'both' || initial || setting.scheme.batch)) {
    throw setting.error(
      setting.key('norms'),
      'a norm over all steps needs "exact", refine: both, and a scheme that is not a program',
    );
  }
  if (!claims.length) throw setting.error(setting.key('claimed'), 'no order is claimed');
  if (refine !== 'space' && claims.some((claim) => claim.claimed === 'spectral')) {
    throw setting.error(setting.key('claimed'), '"spectral" goes with refine: space');
  }
  return claims;
}

function planLevels(setting: Setting, check: OrderCheck, end: number): Resolution[] {
  const { refine, cells, dt = end } = check;
  if (refine === 'time') {
    if (!Array.isArray(dt)) throw setting.error(setting.key('dt'), 'a time study needs a list of steps');
    if (Array.isArray(cells) && cells.some(Array.isArray))
      throw setting.error(setting.key('cells'), 'a time study has one grid');
    const grid = setting.cells(setting.key('cells'), cells as Cells);
    return dt.map((step, k) => setting.resolution(setting.key('dt', k), grid, step, end));
  }
  if (!Array.isArray(cells)) throw setting.error(setting.key('cells'), `refine: ${refine} needs a list of grids`);
  if (Array.isArray(dt) && dt.length !== cells.length) {
    throw setting.error(setting.key('dt'), `${cells.length} grids need one step or ${cells.length}, not ${dt.length}`);
  }
  return cells.map((spec, k) => {
    const grid = setting.cells(setting.key('cells', k), spec);
    return Array.isArray(dt)
      ? setting.resolution(setting.key('dt', k), grid, dt[k], end)
      : setting.resolution(setting.key('dt'), grid, dt, end);
  });
}

function planUpToConstant(setting: Setting, { up_to_constant: names = [] }: OrderCheck): string[] {
  const { fields } = setting.model;
  const stray = names.findIndex((name) => !fields.includes(name));
  if (stray >= 0)
    throw setting.error(setting.key('up_to_constant', stray), `unknown field${suggest(names[stray], fields)}`);
  return names;
}

function checkRefine(setting: Setting, { refine }: OrderCheck): void {
  if (setting.scheme.adaptive && refine !== 'space') {
    throw setting.error(
      setting.key('refine'),
      'an adaptive program chooses its own steps, so it has no order in dt. Use refine: space, which also finds a wrong equation; or give this check a "scheme" without "adaptive" that takes exactly the steps asked for',
    );
  }
}

/** Undefined if the check leaves nothing to design. Self-convergence has no solution to take scales from. */
export function briefOf(setting: Setting, check: OrderCheck): Brief | undefined {
  const timeless = isSteady(setting.names);
  const needed = [check.exact, check.cells, ...(timeless ? [] : [check.dt, check.end])];
  if (check.initial || !needed.includes(undefined)) return undefined;
  if (timeless && check.refine !== 'space')
    throw setting.error(setting.key('refine'), 'the model has no time derivative, so only space can be refined');
  checkRefine(setting, check);
  planClaims(setting, check);
  if (check.exact) planStart(setting, check);
  return { kind: 'design', check };
}

export function planOrder(setting: Setting, check: OrderCheck): OrderPlan {
  const { refine, tolerance = DEFAULT_TOLERANCE } = check;
  checkRefine(setting, check);
  const steady = isSteady(setting.names);
  const needed = steady && refine === 'space' ? (['cells'] as const) : (['cells', 'dt', 'end'] as const);
  const missing = needed.find((key) => check[key] === undefined);
  if (missing)
    throw setting.error(
      setting.key(),
      `the key "${missing}" is missing; phasecheck chooses it only for a manufactured solution, without "initial"`,
    );
  const end = setting.positive(setting.key('end'), check.end ?? STEADY_END);
  const spacing = ({ cells }: Resolution): number => spacingOf(setting.domain, cells);
  const stepOf = (level: Resolution): number => (refine === 'time' ? level.dt : spacing(level));
  const levels = planLevels(setting, check, end).sort((a, b) => stepOf(b) - stepOf(a));
  const refined = setting.key(refine === 'time' ? 'dt' : 'cells');
  if (levels.length < 2) throw setting.error(refined, 'an order needs at least two levels, and three to be judged');
  if (levels.some((level, k) => k > 0 && stepOf(level) === stepOf(levels[k - 1]))) {
    throw setting.error(
      refined,
      refine === 'time' ? `two steps are the same once fitted into the time ${end}` : 'two grids have the same spacing',
    );
  }
  if (refine === 'both' && levels.at(-1)!.steps <= levels[0].steps) {
    throw setting.error(setting.key('dt'), 'refine: both needs a step that shrinks with the grid, such as 0.1 * h');
  }
  const claims = planClaims(setting, check);
  if (claims.some(({ claimed }) => claimed !== 'spectral' && tolerance >= claimed)) {
    throw setting.error(setting.key('tolerance'), 'a tolerance as large as the claimed order leaves nothing to check');
  }

  const budget = check.budget ?? Math.max(3e8, 300 * levels.reduce((total, level) => total + workOf(level), 0));
  const uneven = setting.uneven(check.uneven, Math.max(...levels.map(({ steps }) => steps)));
  return {
    kind: 'order',
    refine,
    start: planStart(setting, check),
    end,
    levels,
    claims,
    tolerance,
    uneven,
    budget,
    seconds: setting.seconds(check.seconds),
    upToConstant: planUpToConstant(setting, check),
    steady,
  };
}
