import type { Basis, ReferenceCheck, ReferenceValue } from './case.generated.js';
import type { KeyPath } from './document.js';
import { planStart } from './plan-order.js';
import { boundsOf, type Range } from './plan-property.js';
import { planQuantity, type Quantity, type ReferenceRun } from './plan-quantity.js';
import type { Resolution } from './resolution.js';
import type { Setting } from './setting.js';

const MAX_SAMPLES = 1e6;

export interface Target {
  /** Absent for the only value of a check. */
  id?: string;
  quantity: Quantity;
  claimed?: number;
  /** `never` claims that a condition is never met. Absent for a value that only feeds a formula. */
  accepted?: Range | 'never';
  /** Where the value has one of its own. */
  basis?: Basis;
  unreproduced?: string;
  /** A match would be no evidence. */
  chance?: boolean;
}

/** As a run, it is that of the check itself. */
export interface ReferencePlan extends ReferenceRun {
  kind: 'reference';
  targets: Target[];
  /** The time allowed for runs beyond those of the case. */
  seconds: number;
}

/** The `every` key as a number of steps. */
export function stepsBetween(setting: Setting, every: number | string | undefined, { dt, steps }: Resolution): number {
  const stride = Math.max(
    1,
    Math.round(every === undefined ? steps / 100 : setting.positive(setting.key('every'), every) / dt),
  );
  if (steps / stride > MAX_SAMPLES) {
    throw setting.error(
      setting.key('every'),
      `${Math.round(steps / stride)} samples are too many; the limit is ${MAX_SAMPLES}`,
    );
  }
  return stride;
}

function acceptedRange(setting: Setting, path: KeyPath, value: ReferenceValue, claimed?: number): Range {
  const { range, tolerance } = value;
  if (range && tolerance !== undefined)
    throw setting.error([...path, 'range'], 'give "range" or "tolerance", not both');
  if (range) return boundsOf(setting, [...path, 'range'], range);
  if (claimed === undefined || tolerance === undefined)
    throw setting.error(path, 'give "claimed" with a "tolerance", or a "range"');
  const percent = typeof tolerance === 'string' && tolerance.trim().endsWith('%');
  const size = setting.number([...path, 'tolerance'], percent ? tolerance.trim().slice(0, -1) : tolerance);
  if (size < 0) throw setting.error([...path, 'tolerance'], 'must not be negative');
  const margin = percent ? (size / 100) * Math.abs(claimed) : size;
  return [claimed - margin, claimed + margin];
}

function planReferenceRun(setting: Setting, variant?: string): ReferenceRun {
  const check = setting.check as ReferenceCheck;
  const end = setting.positive(setting.key('end'), check.end);
  const cells = setting.cells(setting.key('cells'), check.cells);
  const resolution = setting.resolution(setting.key('dt'), cells, check.dt, end);
  // A condition may hold for one step only.
  const watched = check.every === undefined && check.values?.some(({ when }) => when !== undefined);
  const stride = stepsBetween(setting, watched ? resolution.dt : check.every, resolution);
  return { variant, setting, start: planStart(setting, check), resolution, end, stride };
}

function defaultId(quantity: Quantity, { variant }: ReferenceValue): string {
  const own = quantity.kind === 'at' ? `t=${quantity.window[1]}` : quantity.kind;
  return variant === undefined ? own : `${variant}.${own}`;
}

export function planReference(setting: Setting, check: ReferenceCheck): ReferencePlan {
  const own = planReferenceRun(setting);
  const variants = new Map([...setting.variants].map(([name, other]) => [name, planReferenceRun(other, name)]));
  if (check.values && (check.claimed !== undefined || check.range)) {
    throw setting.error(setting.key('values'), 'with "values", put "claimed" or "range" in each of them');
  }

  const values: ReferenceValue[] = check.values ?? [{ claimed: check.claimed, range: check.range }];
  const pathOf = (k: number): KeyPath => (check.values ? setting.key('values', k) : setting.key());
  const ids = values.map(({ id }) => id);
  const quantities = values.map((value, k) => planQuantity(own, variants, pathOf(k), value, ids.slice(0, k)));
  const inputs = quantities.flatMap((quantity) => (quantity.kind === 'formula' ? quantity.inputs : []));

  const targets = values.map((value, k): Target => {
    const [path, quantity] = [pathOf(k), quantities[k]];
    const id = check.values && (value.id ?? defaultId(quantity, value));
    const [unreproduced, chance] = [value.unreproduced ?? check.unreproduced, value.chance ?? check.chance];
    if (chance && !unreproduced)
      throw setting.error(path, '"chance" needs an "unreproduced" that says what the value depends on');
    const base = { id, quantity, basis: value.basis, unreproduced, chance };
    if (value.claimed === undefined && !value.range && inputs.includes(value.id!)) return base;
    if (value.claimed === 'never') {
      if (quantity.kind !== 'when' || value.range || inputs.includes(value.id!))
        throw setting.error([...path, 'claimed'], '"never" goes with "when", and with no range or formula');
      return { ...base, accepted: 'never' };
    }
    const claimed = value.claimed === undefined ? undefined : setting.number([...path, 'claimed'], value.claimed);
    const tolerance = value.tolerance ?? (value.range && check.values ? undefined : check.tolerance);
    return { ...base, claimed, accepted: acceptedRange(setting, path, { ...value, tolerance }, claimed) };
  });
  const repeat = targets.findIndex((target, k) => targets.findIndex(({ id }) => id === target.id) < k);
  if (repeat >= 0)
    throw setting.error(
      setting.key('values', repeat),
      `another value is already called "${targets[repeat].id}"; give each an id`,
    );
  return { kind: 'reference', ...own, targets, seconds: setting.seconds(check.seconds) };
}
