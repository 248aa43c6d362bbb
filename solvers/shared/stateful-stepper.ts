/** The bookkeeping common to steppers on a workspace: the clock, the work counters and the checkpoints. */
import { InputError } from '../../numerics/input-error.js';
import { CellArray } from '../../numerics/kernel/lattice.js';
import type { Workspace } from '../../numerics/kernel/workspace.js';
import type { Field } from '../../numerics/mesh.js';
import type { Checkpoint, Observation, Stepper } from '../scheme.js';

/** Something that is carried from one step to the next. */
export type Carried = CellArray | { value: number } | { values: Float64Array };

export interface Method {
  /** Advances from `time` to `time + dt`. */
  step(dt: number, time: number): void;
  observe(time: number): Observation;
  uncertainty?(name: string): number;
}

function saved(item: Carried): Checkpoint[string] {
  return item instanceof CellArray ? item.read() : 'values' in item ? item.values.slice() : item.value;
}

function restore(name: string, item: Carried, value: Checkpoint[string]): void {
  if (item instanceof CellArray && value instanceof Float64Array) item.write(value);
  else if ('values' in item && value instanceof Float64Array && value.length === item.values.length)
    item.values.set(value);
  else if ('value' in item && typeof value === 'number') item.value = value;
  else throw new InputError(`the checkpoint has no "${name}" of the right kind: it is from another scheme or mesh`);
}

export function statefulStepper(
  workspace: Workspace,
  method: Method,
  state: Record<string, Carried>,
  fields: (time: number) => Record<string, Field>,
): Stepper & { setTime(time: number): void } {
  // `lost` is the round-off of the sum of steps, so that sources see the time to the last digit.
  const [time, lost] = [{ value: 0 }, { value: 0 }];
  const carried = Object.entries<Carried>({ ...state, 'clock.time': time, 'clock.lost': lost });
  return {
    step(dt) {
      method.step(dt, time.value);
      const increment = dt + lost.value;
      const next = time.value + increment;
      lost.value = increment - (next - time.value);
      time.value = next;
    },
    setTime(at) {
      [time.value, lost.value] = [at, 0];
    },
    fields: () => fields(time.value),
    observe() {
      const observation = method.observe(time.value);
      for (const name in workspace.work) observation[`work.${name}`] = workspace.work[name];
      return observation;
    },
    save: () => Object.fromEntries(carried.map(([name, item]) => [name, saved(item)])),
    restore: (checkpoint) => carried.forEach(([name, item]) => restore(name, item, checkpoint[name])),
    uncertainty: method.uncertainty,
    dispose: () => workspace.release(),
  };
}
