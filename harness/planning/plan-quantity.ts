/** The number that one value of a reference check stands for: taken from a run, from two, or from earlier values. */
import { namesIn, symbol, type Expr } from '../../numerics/expression/graph.js';
import { suggest } from '../../numerics/input-error.js';
import type { ReferenceCheck, ReferenceValue } from './case.generated.js';
import type { KeyPath } from './document.js';
import { readMeasure, type Measure } from './measure.js';
import type { Range } from './plan-property.js';
import type { Resolution } from './resolution.js';
import type { Setting, Start } from './setting.js';

export interface ReferenceRun {
  /** Absent for the run of the check itself. */
  variant?: string;
  setting: Setting;
  start: Start;
  resolution: Resolution;
  end: number;
  /** Steps between samples. */
  stride: number;
  /** The case does not list it. */
  added?: boolean;
}

const STATISTICS = ['at', 'slope', 'mean', 'largest'] as const;
const KINDS = [...STATISTICS, 'when', 'distance', 'formula'] as const;

export interface Statistic {
  kind: (typeof STATISTICS)[number];
  run: ReferenceRun;
  measure: Measure;
  /** Both ends are the same for `at`. */
  window: Range;
}

/** The measure at the first sample at which the condition holds. */
export interface Event {
  kind: 'when';
  run: ReferenceRun;
  measure: Measure;
  condition: Measure;
}

/** The largest difference in a field between the ends of two runs. */
export interface Distance {
  kind: 'distance';
  run: ReferenceRun;
  other: ReferenceRun;
  field: string;
}

export interface Derived {
  kind: 'formula';
  text: string;
  expr: Expr;
  /** The ids of the values that it reads. */
  inputs: string[];
}

export type Quantity = Statistic | Event | Distance | Derived;

function planFormula(setting: Setting, path: KeyPath, text: string, earlier: readonly string[]): Derived {
  const symbols = Object.fromEntries(earlier.map((id) => [id, symbol(id)]));
  const expr = setting.at(path, () => setting.names.expression(text, symbols));
  const inputs = namesIn(expr, 'symbol');
  const stray = [...namesIn(expr, 'field'), ...inputs].find((name) => !earlier.includes(name));
  if (stray) throw setting.error(path, `"${stray}" is not the id of an earlier value`);
  if (!inputs.length) throw setting.error(path, 'this is a constant, so there is nothing to check');
  return { kind: 'formula', text, expr, inputs };
}

function windowOf(run: ReferenceRun, path: KeyPath, kind: Statistic['kind'], value: ReferenceValue): Range {
  const { setting, end, stride, resolution } = run;
  const [from, to] = kind === 'at' ? [value.at ?? end, value.at ?? end] : value[kind]!;
  if (from < 0 || to > end) throw setting.error([...path, kind], `the run goes from 0 to ${end}`);
  if (kind !== 'at' && to - from < 2 * stride * resolution.dt * (1 - 1e-9)) {
    throw setting.error([...path, kind], 'the window must hold at least three samples; widen it or lower "every"');
  }
  return [from, to];
}

/** An adaptive program need not step on `time`, and interpolating would add an error of ours. So it is run to that time. */
function runThrough(run: ReferenceRun, time: number): ReferenceRun {
  const { setting, resolution, end } = run;
  if (!setting.scheme.adaptive || !time || time === end) return run;
  const { dt, steps } = setting.resolution(setting.key('dt'), resolution.cells, resolution.dt, time);
  return { ...run, end: time, resolution: { cells: resolution.cells, dt, steps }, added: true };
}

/** `own` is the run of the check itself; `earlier` holds the ids of the values before this one. */
export function planQuantity(
  own: ReferenceRun,
  variants: ReadonlyMap<string, ReferenceRun>,
  path: KeyPath,
  value: ReferenceValue,
  earlier: readonly (string | undefined)[],
): Quantity {
  const [kind = 'at', second] = KINDS.filter((key) => value[key] !== undefined);
  if (second) throw own.setting.error([...path, second], `give "${kind}" or "${second}", not both`);
  const unused =
    kind === 'formula' ? (['variant', 'measure'] as const) : kind === 'distance' ? ['measure' as const] : [];
  const idle = unused.find((key) => value[key] !== undefined);
  if (idle) throw own.setting.error([...path, idle], `"${idle}" does not go with "${kind}"`);
  if (kind === 'formula') {
    const ids = earlier.filter((id) => id !== undefined);
    return planFormula(own.setting, [...path, kind], value.formula!, ids);
  }

  const runOf = (name: string | undefined, ...key: KeyPath): ReferenceRun => {
    const found = name === undefined ? own : variants.get(name);
    if (!found) throw own.setting.error([...path, ...key], `unknown variant${suggest(name!, variants.keys())}`);
    return found;
  };
  const run = runOf(value.variant, 'variant');
  const { setting, start } = run;
  if (kind === 'distance') {
    const { field, from } = value.distance!;
    const other = runOf(from, kind, 'from');
    if (other === run) throw setting.error([...path, kind], 'this compares a run with itself; name another variant');
    if (JSON.stringify(setting.domain) !== JSON.stringify(other.setting.domain))
      throw setting.error([...path, kind], 'the two runs have different domains, so their fields cannot be compared');
    const shared = setting.model.fields.filter((name) => other.setting.model.fields.includes(name));
    if (!shared.includes(field))
      throw setting.error([...path, kind, 'field'], `not a field of both runs${suggest(field, shared)}`);
    return { kind, run, other, field };
  }

  const common = readMeasure(setting, setting.key('measure'), (setting.check as ReferenceCheck).measure, start.exact);
  const measure = value.measure ? readMeasure(setting, [...path, 'measure'], value.measure, start.exact) : common;
  if (kind !== 'when') {
    const window = windowOf(run, path, kind, value);
    return { kind, run: kind === 'at' ? runThrough(run, window[0]) : run, measure, window };
  }
  const condition = readMeasure(setting, [...path, kind], value.when!, start.exact);
  if (!['less', 'lessOrEqual'].includes(condition.expr.op))
    throw setting.error([...path, kind], 'expected one comparison of a measure, such as energy < 1');
  return { kind, run, measure, condition };
}
