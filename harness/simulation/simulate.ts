/** A plain simulation: history rows and snapshots as they come, and a stop with a diagnosis if it blows up. */
import { types } from 'node:util';
import { isInputError, messageOf } from '../../numerics/input-error.js';
import type { Field } from '../../numerics/mesh.js';
import { maxAbs } from '../../numerics/norms.js';
import { isWorkCounter, type Checkpoint, type Observation, type Stepper } from '../../solvers/scheme.js';
import type { RunPlan } from '../planning/plan.js';
import type { Setting } from '../planning/setting.js';
import { short } from '../results/wording.js';
import type { Position } from './checkpoint.js';
import { advance, fieldsOf, hasFields, withStepper } from './stepping.js';

export interface Recorder {
  /** Without the work counters. */
  row(step: number, time: number, observation: Observation): void;
  snapshot(step: number, time: number, fields: Record<string, Field>): void;
  /** Follows the row and the snapshot of its step. */
  checkpoint(position: Position): void;
}

interface SimulationEnd {
  /** The last step taken. */
  step: number;
  time: number;
  /** Why the run stopped early. */
  failure?: string;
}

/** Observing costs about a step, so between rows the run is looked at this often. */
const WATCH = 64;

/** Milliseconds between checkpoints: a tenth of the time so far, within these bounds. Snapshots have one too. */
const CHECKPOINT_INTERVAL = [500, 60_000];
/** Unless that would spend more than this share of the time on them. */
const CHECKPOINT_SHARE = 0.03;

/** A program runs whole. A user's module may be unable to save, or keep what no file can hold; it still runs. */
function stateOf(stepper: Stepper, setting: Setting): Checkpoint | undefined {
  if (setting.scheme.batch || !stepper.restore) return undefined;
  try {
    const state = stepper.save();
    const values = Object.values(state);
    const isPlain = (value: unknown): boolean => typeof value === 'number' || types.isFloat64Array(value);
    return values.length && values.every(isPlain) ? state : undefined;
  } catch {
    return undefined;
  }
}

function quantitiesOf(stepper: Stepper): Observation {
  return Object.fromEntries(Object.entries(stepper.observe()).filter(([name]) => !isWorkCounter(name)));
}

/** The name of something that is no longer finite. A scheme that reports nothing is judged by its fields. */
function casualty(stepper: Stepper, setting: Setting, quantities: Observation): string | undefined {
  const values =
    Object.keys(quantities).length || setting.scheme.batch
      ? Object.entries(quantities)
      : Object.entries(fieldsOf(stepper, setting)).map(([name, field]) => [name, maxAbs(field.values)] as const);
  return values.find(([, value]) => !Number.isFinite(value))?.[0];
}

/** Repeats the run, which is deterministic, to find the first bad step after `good` and the state just before it. */
function autopsy(
  setting: Setting,
  plan: RunPlan,
  good: number,
  bad: number,
  threads: number,
): Promise<{ step: number; grew: boolean }> {
  const { dt } = plan.resolution;
  const search = async (stepper: Stepper): Promise<{ step: number; grew: boolean }> => {
    const size = (): number =>
      Math.max(...Object.values(fieldsOf(stepper, setting)).map(({ values }) => maxAbs(values)));
    const initial = size();
    await advance(stepper, dt, good);
    for (let step = good + 1; ; step++) {
      const grew = size() > 100 * initial;
      await advance(stepper, dt, 1);
      if (step === bad || casualty(stepper, setting, quantitiesOf(stepper)))
        return { step, grew: grew || size() > 100 * initial };
    }
  };
  return withStepper(setting, { initial: plan.initial }, plan.resolution, search, threads);
}

/** Given `from`, it goes on after that step. */
export async function simulate(
  setting: Setting,
  plan: RunPlan,
  recorder: Recorder,
  threads = 1,
  from?: Position,
): Promise<SimulationEnd> {
  const { dt, steps } = plan.resolution;
  const timeAt = (step: number): number => Number((step * dt).toPrecision(14));
  const snapshots = new Set(
    Array.from({ length: plan.snapshots + 1 }, (_, k) => Math.round((k * steps) / plan.snapshots)),
  );
  let { step, good } = from ?? { step: 0, good: 0 };
  const began = performance.now();
  let due = began;

  const checkpoint = (stepper: Stepper): void => {
    const [before, [least, most]] = [performance.now(), CHECKPOINT_INTERVAL];
    const state = stateOf(stepper, setting);
    if (state) recorder.checkpoint({ step, good, state });
    const after = performance.now();
    due = after + Math.max(least, Math.min(most, (after - began) / 10), (after - before) / CHECKPOINT_SHARE);
  };

  const run = async (stepper: Stepper): Promise<string | undefined> => {
    if (from) stepper.restore(from.state);
    for (; ; step++) {
      const isRow = step % plan.stride === 0 || step === steps;
      const isSnapshot = snapshots.has(step) && hasFields(setting, step, steps);
      const isNew = step !== from?.step;
      if (isNew && (isRow || isSnapshot || step % WATCH === 0 || setting.scheme.batch)) {
        const quantities = quantitiesOf(stepper);
        const fields = isSnapshot ? fieldsOf(stepper, setting) : {};
        const lost =
          casualty(stepper, setting, quantities) ??
          Object.keys(fields).find((name) => !Number.isFinite(maxAbs(fields[name].values)));
        if (lost) return lost;
        good = step;
        if (isRow) recorder.row(step, timeAt(step), quantities);
        if (isSnapshot) recorder.snapshot(step, timeAt(step), fields);
      }
      if (isNew && (isSnapshot || performance.now() >= due)) checkpoint(stepper);
      if (step === steps) return undefined;
      const pending = stepper.step(dt);
      if (pending) await pending;
    }
  };

  let lost: string | undefined;
  try {
    lost = await withStepper(setting, { initial: plan.initial }, plan.resolution, run, threads);
  } catch (error) {
    if (isInputError(error)) throw error;
    return {
      step,
      time: timeAt(step),
      failure: `The solver failed at step ${step + 1} of ${steps}: ${messageOf(error)}`,
    };
  }
  if (!lost) return { step, time: timeAt(step) };
  if (!step)
    throw setting.error(
      setting.key('initial'),
      `${lost} is not finite for the initial state; is it outside the range of the model?`,
    );

  const found = setting.scheme.batch ? { step, grew: true } : await autopsy(setting, plan, good, step, threads);
  const cause = found.grew
    ? `The solution grew without bound, so dt = ${short(dt)} is probably past the stability limit of ${setting.scheme.id}: use a smaller step or a more stable scheme.`
    : `The solution had not grown, so it probably left the range where the model is defined (a logarithm or a root): try a step smaller than dt = ${short(dt)}.`;
  const failure = `The run blew up at step ${found.step} of ${steps} (t = ${short(timeAt(found.step), 6)}): ${lost} is no longer finite. ${cause}`;
  return { step: found.step, time: timeAt(found.step), failure };
}
