/** Reads a measure off a stepper. */
import { errorNorms, type ErrorNorms } from '../../manufactured/error-norms.js';
import { functionOf } from '../../numerics/expression/evaluate.js';
import { namesIn, type Expr } from '../../numerics/expression/graph.js';
import { InputError, suggest } from '../../numerics/input-error.js';
import { sameMesh, sample, weightsOf, type Field } from '../../numerics/mesh.js';
import { extremes, maxAbs, weightedSum } from '../../numerics/norms.js';
import { isWorkCounter, type Observation, type Stepper } from '../../solvers/scheme.js';
import type { Measure } from '../planning/measure.js';
import type { Setting } from '../planning/setting.js';
import { fieldsOf } from '../simulation/stepping.js';

export interface Reading {
  value: number;
  /** The size of the numbers that went into it, which sets its round-off. */
  magnitude: number;
  /** What the stepper says of the accuracy of those numbers. */
  uncertainty: number;
}

export function observed(observation: Observation, name: string): number {
  if (Object.hasOwn(observation, name) && typeof observation[name] === 'number') return observation[name];
  const known = Object.keys(observation).filter((other) => !isWorkCounter(other));
  throw new InputError(`the scheme does not report "${name}"${suggest(name, known)}`);
}

/** The observations and reductions that `expr` reads directly. */
const inputsOf = (expr: Expr): string[] => namesIn(expr, 'symbol').filter((name) => name !== 't');

/** Whether the measure needs the fields after time 0. */
export function needsFields({ expr, reductions }: Measure): boolean {
  return inputsOf(expr).some((name) => (reductions.get(name)?.kind ?? 'start') !== 'start');
}

/** Takes a stepper's fields once at each time, for all the meters that share it. */
export function snapshots(stepper: Stepper, setting: Setting): (time: number) => Record<string, Field> {
  let last: { time: number; fields: Record<string, Field> } | undefined;
  return (time) => (last = last?.time === time ? last : { time, fields: fieldsOf(stepper, setting) }).fields;
}

/** The first reading must be at time 0. */
export function meter(
  measure: Measure,
  setting: Setting,
  stepper: Stepper,
  fieldsAt = snapshots(stepper, setting),
): (time: number) => Reading {
  const atStart = new Map<string, Reading>();
  const errorMeters = new Map<string, ErrorNorms>();

  return (time) => {
    let observation: Observation | undefined;

    const reduce = (kind: string, of: Expr): Reading => {
      const all = fieldsAt(time);
      const used = namesIn(of, 'field');
      const { mesh } = all[used[0] ?? setting.model.fields[0]];
      if (used.some((name) => !sameMesh(all[name].mesh, mesh)))
        throw new InputError(`${used.join(' and ')} are on different meshes`);
      const valuesWith = (shift: (name: string) => number): Float64Array =>
        sample(of, mesh, time, ({ name }) =>
          shift(name) ? all[name].values.map((value) => value + shift(name)) : all[name].values,
        );
      const values = valuesWith(() => 0);
      const doubt = (name: string): number => stepper.uncertainty?.(name) ?? 0;
      const shifts = used.some(doubt) ? valuesWith(doubt).map((value, i) => Math.abs(value - values[i])) : undefined;
      if (kind !== 'integral') {
        return {
          value: extremes(values)[kind === 'minimum' ? 0 : 1],
          magnitude: maxAbs(values),
          uncertainty: shifts ? maxAbs(shifts) : 0,
        };
      }
      const weights = weightsOf(mesh, setting.domain);
      const [value, magnitude] = [values, values.map(Math.abs)].map((part) => weightedSum(weights, part));
      return { value, magnitude, uncertainty: shifts ? weightedSum(weights, shifts) : 0 };
    };

    const input = (name: string): Reading => {
      const reduction = measure.reductions.get(name);
      if (!reduction) {
        const value = observed((observation ??= stepper.observe()), name);
        return { value, magnitude: Math.abs(value), uncertainty: stepper.uncertainty?.(name) ?? 0 };
      }
      if (reduction.exact) {
        if (!errorMeters.has(name)) errorMeters.set(name, errorNorms(reduction.exact, setting.domain));
        const norms = errorMeters.get(name)!(fieldsAt(time)[reduction.of.name], time);
        const value = reduction.kind === 'l2_error' ? norms.L2 : norms.H1;
        return { value, magnitude: value, uncertainty: 0 };
      }
      if (reduction.kind !== 'start') return reduce(reduction.kind, reduction.of);
      if (!atStart.has(name)) atStart.set(name, read(reduction.of));
      return atStart.get(name)!;
    };

    // Each input's magnitude and uncertainty carry over to first order.
    const read = (expr: Expr): Reading => {
      const names = inputsOf(expr);
      const inputs = names.map(input);
      const f = functionOf(expr, ['t', ...names]);
      const values = inputs.map(({ value }) => value);
      const value = f(time, ...values);
      const effect = (size: (reading: Reading) => number): number =>
        inputs.reduce(
          (total, reading, k) => total + (Math.abs(f(time, ...values.with(k, values[k] + size(reading))) - value) || 0),
          0,
        );
      const magnitude = Math.max(Math.abs(value), 1e8 * effect((reading) => 1e-8 * reading.magnitude));
      return { value, magnitude, uncertainty: effect((reading) => reading.uncertainty) };
    };
    return read(measure.expr);
  };
}
