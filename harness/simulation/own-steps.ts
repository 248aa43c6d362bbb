/** Between the steps that an adaptive scheme chose and the equal ones of its problem. */
import type { Clock, Steps } from '../../numerics/time-steps.js';
import type { OwnSteps, Stepper } from '../../solvers/scheme.js';

/** The value at `time` of the broken line through `valueAt` of each of `times`; NaN past the last. */
export function interpolated(times: readonly number[], time: number, valueAt: (k: number) => number): number {
  let [before, after] = [-1, times.length];
  while (after - before > 1) {
    const middle = (before + after) >> 1;
    if (times[middle] <= time) before = middle;
    else after = middle;
  }
  if (times[before] === time) return valueAt(before);
  if (after === times.length) return NaN;
  return (
    valueAt(before) + ((valueAt(after) - valueAt(before)) * (time - times[before])) / (times[after] - times[before])
  );
}

export function atEqualSteps({ times, row, uncertainty }: OwnSteps, dt: number): Omit<OwnSteps, 'times'> {
  return {
    row: (step) =>
      Object.fromEntries(
        Object.keys(row(0)).map((name) => [name, interpolated(times, step * dt, (k) => row(k)[name])]),
      ),
    uncertainty: (name, step) => interpolated(times, step * dt, (k) => uncertainty(name, k)) || 0,
  };
}

/** The fewest equal steps of at most `dt` that end at `time`. */
export function stepsTo(time: number, dt: number): Steps {
  const steps = Math.max(1, Math.ceil((time / dt) * (1 - 1e-9)));
  return { dt: time / steps, steps };
}

/** A finished run of `steps` equal steps, stepped through by the rows of `own`. Its fields are those of the first and the last. */
export function alongOwnSteps(
  stepper: Stepper,
  own: OwnSteps,
  { dt, steps }: Steps,
): { stepper: Stepper; clock: Clock; steps: number } {
  const { times } = own;
  let row = 0;
  return {
    steps: times.length - 1,
    clock: { timeAt: (step) => times[step], lengthOf: (step) => times[step + 1] - times[step] },
    stepper: {
      ...stepper,
      step() {
        if (++row === times.length - 1) for (let step = 0; step < steps; step++) void stepper.step(dt);
      },
      observe: () => own.row(row),
      uncertainty: (name) => (name in own.row(0) ? own.uncertainty(name, row) : (stepper.uncertainty?.(name) ?? 0)),
    },
  };
}

/**
 * The first `count` steps of `whole`, for a run that was made again to see the fields there. That run chose other
 * steps, so only its ends are taken: these belong to its fields.
 */
export function retraced(whole: OwnSteps, count: number, again: OwnSteps): OwnSteps {
  const source = (step: number): [OwnSteps, number] =>
    step === count ? [again, again.times.length - 1] : [step ? whole : again, step];
  return {
    times: whole.times.slice(0, count + 1),
    row: (step) => source(step)[0].row(source(step)[1]),
    uncertainty: (name, step) => source(step)[0].uncertainty(name, source(step)[1]),
  };
}
