/** Driving a stepper, without trusting what it returns. */
import { messageOf } from '../../numerics/input-error.js';
import { coordinateOf, pointCount, type Field } from '../../numerics/mesh.js';
import type { Clock } from '../../numerics/time-steps.js';
import type { Problem, Stepper } from '../../solvers/scheme.js';
import { checkPointsFill } from '../adapters/program/shape-coverage.js';
import type { Resolution } from '../planning/resolution.js';
import type { Setting, Start } from '../planning/setting.js';
import { short } from '../results/wording.js';

const METHODS = ['step', 'fields', 'observe'] as const;

/** As the output of a program is checked when it is read. */
function checkShape(stepper: Stepper, setting: Setting, cells: readonly number[]): void {
  const [{ domain, model }, fields] = [setting, fieldsOf(stepper, setting)];
  for (const name of model.fields) {
    const { mesh } = fields[name];
    const points = mesh.kind === 'points' ? mesh : { coordinates: domain.map((_, k) => coordinateOf(mesh, k)) };
    try {
      checkPointsFill(points, domain, cells, [0]);
    } catch (error) {
      throw new Error(`the mesh of "${name}": ${messageOf(error)}`, { cause: error });
    }
  }
}

export async function createStepper(setting: Setting, problem: Problem): Promise<Stepper> {
  const { scheme } = setting;
  const stepper = await scheme.create(problem);
  const missing = METHODS.find((name) => typeof stepper?.[name] !== 'function');
  if (missing) throw new Error(`what ${scheme.id} creates has no ${missing}()`);
  if (problem.domain.shape && !scheme.batch) checkShape(stepper, setting, problem.cells);
  return stepper;
}

export async function withStepper<T>(
  setting: Setting,
  start: Start,
  resolution: Resolution,
  use: (stepper: Stepper) => Promise<T> | T,
  threads = 1,
): Promise<T> {
  const stepper = await createStepper(setting, setting.problem(start, resolution, threads));
  try {
    return await use(stepper);
  } finally {
    stepper.dispose?.();
  }
}

export async function advance(stepper: Stepper, dt: number, steps: number): Promise<void> {
  for (let step = 0; step < steps; step++) {
    const pending = stepper.step(dt);
    if (pending) await pending;
  }
}

/** From step `from` to step `to` of a run whose steps may be uneven. */
export async function advanceAlong(stepper: Stepper, clock: Clock, from: number, to: number): Promise<void> {
  for (let step = from; step < to; step++) {
    const pending = stepper.step(clock.lengthOf(step));
    if (pending) await pending;
  }
}

/** The stepper's fields, with those of the model present and well formed. They are copied, in case it did not. */
export function fieldsOf(stepper: Stepper, setting: Setting): Record<string, Field> {
  const fields = stepper.fields();
  for (const name of setting.model.fields) {
    const { mesh, values } = fields?.[name] ?? {};
    if (!mesh || !values) throw new Error(`the scheme returned no field "${name}" with a mesh and values`);
    const axes = mesh.kind === 'grid' ? mesh.axes : mesh.coordinates;
    if (axes?.length !== setting.domain.length)
      throw new Error(`the mesh of "${name}" does not have ${setting.domain.length} axes`);
    if (values.length !== pointCount(mesh) || !values.length) {
      throw new Error(`the field "${name}" has ${values.length} values for ${pointCount(mesh)} points`);
    }
  }
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, { ...field, values: new Float64Array(field.values) }]),
  );
}

/** Whether the stepper has fields to show after `step` of `steps`. */
export function hasFields(setting: Setting, step: number, steps: number): boolean {
  return !setting.scheme.batch || step === 0 || step === steps;
}

/** A clause on the steps that were shortened to divide the end time, if any were. */
export function shorteningOf(levels: readonly Resolution[]): string[] {
  const changes = new Set(levels.flatMap(({ asked, dt }) => (asked ? [`${short(asked, 4)} to ${short(dt, 4)}`] : [])));
  return changes.size ? [`the step was shortened to divide the end time: from ${[...changes].join(', ')}`] : [];
}
