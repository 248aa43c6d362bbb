import { derivedOf } from '../../manufactured/algebraic.js';
import { suggest } from '../../numerics/input-error.js';
import type { Bounds, ConservedCheck, EnergyCheck, Span } from './case.generated.js';
import type { KeyPath } from './document.js';
import { readMeasure, type Measure } from './measure.js';
import type { Setting } from './setting.js';

export type Range = readonly [min: number, max: number];

/** What a property check draws from. */
export interface Draws {
  cells: readonly number[];
  steps: number;
  runs: number;
  /** The range of steps, which may depend on drawn parameters. */
  dt(drawn: Setting): Range;
  /** For each field, a range for random states, or a fixed expression. */
  initial: Readonly<Record<string, Range | string>>;
  vary: Readonly<Record<string, Range>>;
  /** The values that the case gives on Dirichlet walls, which drawn states must take. */
  walls: Readonly<Record<string, string>>;
  /** The largest ratio of two successive steps, if they vary. */
  uneven?: number;
  /** Relative, on top of round-off. Without it a slight miss may be that of a loose solver. */
  solverTolerance?: number;
  /** The time allowed for runs beyond the drawn ones. */
  seconds: number;
}

export interface EnergyPlan extends Draws {
  kind: 'energy';
  energy: 'original' | 'modified';
  identity: boolean;
  limit?: number;
  sharp?: number;
}

export interface ConservedPlan extends Draws {
  kind: 'conserved';
  /** A measure, or the axis of a mirror symmetry. */
  quantity: Measure | number;
  bounds?: Range;
}

function rangeOf(setting: Setting, path: KeyPath, span: Span, cells?: readonly number[]): Range {
  const [min, max] = (['min', 'max'] as const).map((end) => setting.number([...path, end], span[end], cells));
  if (min > max) throw setting.error(path, `min (${min}) is above max (${max})`);
  return [min, max];
}

export function boundsOf(setting: Setting, path: KeyPath, bounds: Bounds): Range {
  const [low, high] = bounds.map((bound, k) =>
    bound === null ? (k ? Infinity : -Infinity) : setting.number([...path, k], bound),
  );
  if (low > high) throw setting.error(path, `${low} is above ${high}`);
  if (low === -Infinity && high === Infinity)
    throw setting.error(path, 'with both bounds open there is nothing to check');
  return [low, high];
}

function planDraws(setting: Setting, check: EnergyCheck | ConservedCheck): Draws {
  const cells = setting.cells(setting.key('cells'), check.cells);
  const dt = (drawn: Setting): Range => {
    const span = typeof check.dt === 'object' ? check.dt : { min: check.dt, max: check.dt };
    drawn.positive(setting.key('dt'), span.min, cells);
    return rangeOf(drawn, setting.key('dt'), span, cells);
  };
  dt(setting);

  const initial = Object.entries(check.initial).map(([name, state]): [string, Range | string] => [
    name,
    typeof state === 'object' ? rangeOf(setting, setting.key('initial', name), state) : String(state),
  ]);
  // The derivatives of a drawn state may be as large as they like, so a field that follows from it starts at zero.
  const derived = initial.some(([, state]) => typeof state !== 'string') ? derivedOf(setting.names) : [];
  for (const name of derived) if (!Object.hasOwn(check.initial, name)) initial.push([name, '0']);
  const middles = initial.map(([name, state]) => [name, typeof state === 'string' ? state : (state[0] + state[1]) / 2]);
  setting.functions(setting.key('initial'), Object.fromEntries(middles));

  const vary = Object.entries(check.vary ?? {}).map(([name, span]): [string, Range] => {
    const path = setting.key('vary', name);
    if (!Object.hasOwn(setting.parameters, name)) {
      throw setting.error(path, `unknown parameter${suggest(name, Object.keys(setting.parameters))}`);
    }
    const range = rangeOf(setting, path, span);
    for (const end of range) dt(setting.with({ [name]: end }));
    return [name, range];
  });
  const { steps, runs = 50, tolerance } = check;
  const walls = Object.entries((check.domain ?? setting.source.data.domain).values ?? {});
  return {
    cells,
    steps,
    runs,
    dt,
    initial: Object.fromEntries(initial),
    vary: Object.fromEntries(vary),
    walls: Object.fromEntries(walls.map(([name, value]) => [name, String(value)])),
    uneven: setting.uneven(check.uneven, steps),
    solverTolerance: tolerance,
    seconds: setting.seconds(check.seconds),
  };
}

export function planEnergy(setting: Setting, check: EnergyCheck): EnergyPlan {
  const draws = planDraws(setting, check);
  const { energy = 'original', law, sharp } = check;
  const limit =
    check.limit === undefined ? undefined : setting.positive(setting.key('limit'), check.limit, draws.cells);
  if (sharp && !limit) throw setting.error(setting.key('sharp'), '"sharp" needs a "limit" to compare with');
  if (limit) {
    if (check.vary)
      throw setting.error(setting.key('vary'), 'a search for the largest stable step needs fixed parameters');
    const [min, max] = draws.dt(setting);
    if (min > limit || max <= limit * (1 + (sharp ?? 0))) {
      throw setting.error(setting.key('dt'), `the steps must range from below the limit, ${limit}, to above it`);
    }
  }
  return { kind: 'energy', ...draws, energy, identity: law === 'identity', limit, sharp };
}

export function planConserved(setting: Setting, check: ConservedCheck): ConservedPlan {
  const draws = planDraws(setting, check);
  if (check.mirror) {
    const axis = setting.domain.findIndex(({ name }) => name === check.mirror);
    if (axis < 0) throw setting.error(setting.key('mirror'), `the domain has no axis ${check.mirror}`);
    const { ends } = setting.domain[axis];
    if (ends && ends[0] !== ends[1])
      throw setting.error(
        setting.key('mirror'),
        `the walls of ${check.mirror} differ, so the problem has no such symmetry`,
      );
    if (check.quantity || check.bounds)
      throw setting.error(setting.key('mirror'), '"mirror" takes no quantity or bounds');
    return { kind: 'conserved', ...draws, quantity: axis };
  }
  const quantity = readMeasure(setting, setting.key('quantity'), check.quantity ?? 'mass');
  if (quantity.expr.op === 'constant')
    throw setting.error(setting.key('quantity'), 'this is a constant, so there is nothing to check');
  return {
    kind: 'conserved',
    ...draws,
    quantity,
    bounds: check.bounds && boundsOf(setting, setting.key('bounds'), check.bounds),
  };
}
