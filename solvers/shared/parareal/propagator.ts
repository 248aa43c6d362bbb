/** A scheme as a map from the fields at one time to the fields at a later one, in this thread or on a pool of them. */
import { packagePath } from '../../../formats/package-path.js';
import { InputError } from '../../../numerics/input-error.js';
import type { Problem, Scheme, Stepper } from '../../scheme.js';
import { packProblem, type PackedProblem } from './packed-problem.js';

/** The values of each field of the model. */
export type State = Record<string, Float64Array>;

export interface Slab {
  state: State;
  time: number;
  dt: number;
  steps: number;
}

export interface Propagator {
  across(slab: Slab): Promise<State>;
  dispose(): void;
}

export interface LocalPropagator extends Propagator {
  stepper: Stepper & Required<Pick<Stepper, 'restart'>>;
  /** Where the stepper now stands. */
  state(): State;
}

/** What each worker of a pool starts from. `scheme` is the id of a built-in one, or the path of a module. */
export interface SlabWorkerData {
  scheme: string;
  problem: PackedProblem;
}

/** Slabs that are asked for together are taken in turn. */
export async function localPropagator(scheme: Scheme, problem: Problem): Promise<LocalPropagator> {
  const stepper = (await scheme.create(problem)) as LocalPropagator['stepper'];
  if (!stepper.restart) {
    stepper.dispose?.();
    throw new InputError(`${scheme.id} cannot be part of parareal: its stepper has no restart()`);
  }
  const state = (): State => {
    const fields = stepper.fields();
    return Object.fromEntries(problem.model.fields.map((name) => [name, fields[name].values.slice()]));
  };
  const cross = async (slab: Slab): Promise<State> => {
    stepper.restart(slab.state, slab.time);
    for (let step = 0; step < slab.steps; step++) {
      const pending = stepper.step(slab.dt);
      if (pending) await pending;
    }
    return state();
  };
  let queue = Promise.resolve<State>({});
  return {
    stepper,
    state,
    across: (slab) => (queue = queue.then(() => cross(slab))),
    dispose: () => stepper.dispose?.(),
  };
}

/** Each of `threads` workers builds its own stepper, once. */
export async function pooledPropagator(scheme: string, problem: Problem, threads: number): Promise<Propagator> {
  const { Piscina } = await import('piscina');
  const workerData: SlabWorkerData = { scheme, problem: packProblem(problem) };
  const pool = new Piscina<Slab, State>({
    filename: packagePath('dist', 'slab-worker.js'),
    workerData,
    minThreads: threads,
    maxThreads: threads,
    execArgv: [],
  });
  // An error that belongs to no slab would otherwise end the process. An answer that arrives after dispose() is one.
  let stray: Error | undefined;
  pool.on('error', (error: Error) => (stray ??= error));
  return { across: (slab) => (stray ? Promise.reject(stray) : pool.run(slab)), dispose: () => void pool.destroy() };
}
