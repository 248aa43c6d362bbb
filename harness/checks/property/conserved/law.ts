/** A quantity that stays constant or within bounds. */
import { maxAbs } from '../../../../numerics/norms.js';
import type { Range } from '../../../planning/plan-property.js';
import { short } from '../../../results/wording.js';
import { fieldsOf, hasFields } from '../../../simulation/stepping.js';
import type { Reading } from '../../meter.js';
import type { Run, Watch } from '../trial.js';
import type { Reader } from './reading.js';

/** What a loose solver could do to a field in one step: the default tolerance of common libraries. */
const LOOSE = 1e-5;
/** Its errors leave a bound behind again, so they add up over no more steps than this. */
const BOUND_MEMORY = 10;
/** Fields that have grown by this factor have blown up. */
const BLOWN_UP = 1e4;

export interface Claim {
  name: string;
  /** The same in terms of the fields, as far as that is known. */
  measure: string;
  /** The same in terms of a history, if it has another name there. */
  column?: string;
  bounds?: Range;
  /** A size of the quantity, for runs in which it happens to vanish. */
  typical: number;
}

function growth({ stepper, setting, steps, before }: Run, step: number): string {
  if (!hasFields(setting, step, steps)) return '';
  const [first, now] = [before, fieldsOf(stepper, setting)].map((fields) =>
    Math.max(...setting.model.fields.map((name) => maxAbs(fields[name].values))),
  );
  return first && now > BLOWN_UP * first ? `, as the fields have blown up to ${short(now, 2)}` : '';
}

export function conservationWatch({ name, bounds, typical }: Claim, reader: Reader): Watch {
  return (run) => {
    const read = reader(run);
    let first: Reading | undefined;
    return (step, time) => {
      const reading = read(step, time);
      if (!reading) return undefined;
      const { value, guess = 0 } = reading;
      const values = { [name]: value };
      if (!Number.isFinite(value)) return { values, fatal: `${name} is ${value}` };
      first ??= reading;
      const scale = Math.max(typical, first.magnitude);
      const [low, high] = bounds ?? [first.value, first.value];
      const size = Math.max(low - value, value - high, 0);
      const doubt = reading.uncertainty + first.uncertainty + guess;
      const loose = bounds ? LOOSE * Math.min(1, BOUND_MEMORY / Math.max(1, step)) : LOOSE;
      const miss = run.allowance.weigh({ size, scale, steps: step, doubt, loose });
      const seen = { values, doubt, excess: Math.max(0, size - reading.uncertainty - first.uncertainty) / scale || 0 };
      if (!miss) return seen;
      const fault = bounds
        ? `${name} is ${short(value, 6)}, ${short(size)} out of bounds`
        : `${name} has drifted by ${short(value - first.value)} from ${short(first.value, 6)}`;
      // The guess is a bound, and needs no factor of safety.
      const large = miss.large - guess;
      return {
        ...seen,
        breach: { ...miss, large, total: size, fault: fault + (size > large ? growth(run, step) : '') },
      };
    };
  };
}
