/** A finished run of a program, stepped through as if it were running. */
import type { Problem, Stepper } from '../../../solvers/scheme.js';
import { atEqualSteps } from '../../simulation/own-steps.js';
import type { History } from './history.js';
import type { Snapshot, Solution } from './solution.js';

/** A fault in the history is raised only if a check reads it. */
export function playback({ model, dt, steps, times }: Problem, solution: Solution, written: History | Error): Stepper {
  const own = written instanceof Error || !written.times ? undefined : { ...written, times: written.times };
  const history = own ? atEqualSteps(own, dt) : written;
  let step = 0;
  const snapshots = new Map<string, Snapshot>();
  const snapshot = (name: string): Snapshot => {
    if (step && step !== steps) throw new Error('a program gives its fields only at the start and at the end');
    const key = `${step}:${name}`;
    if (!snapshots.has(key)) snapshots.set(key, step ? solution.final(name) : solution.initial(name));
    return snapshots.get(key)!;
  };
  return {
    own,
    step(length) {
      const expected = times ? times[step + 1] - times[step] : dt;
      if (length !== expected || step === steps)
        throw new Error(`the program was asked for ${steps} steps of ${dt} only`);
      step++;
    },
    fields: () =>
      Object.fromEntries(
        model.fields.map((name) => [name, { ...snapshot(name), values: snapshot(name).values.slice() }]),
      ),
    observe() {
      if (history instanceof Error) throw history;
      return history.row(step);
    },
    uncertainty(name) {
      if (model.fields.includes(name)) return snapshot(name).uncertainty;
      return history instanceof Error ? 0 : history.uncertainty(name, step);
    },
    save: () => ({ step }),
    restore(checkpoint) {
      step = Number(checkpoint.step);
    },
  };
}
