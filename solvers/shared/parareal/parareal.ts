/** Parareal, as a scheme made of any two schemes of one model. One step is one window. See docs/families/parareal.md. */
import { fileURLToPath } from 'node:url';
import { countOf } from '../../../numerics/domain.js';
import { InputError } from '../../../numerics/input-error.js';
import { sameMesh } from '../../../numerics/mesh.js';
import { maxAbs } from '../../../numerics/norms.js';
import { isWorkCounter, type OptionSpec, type Problem, type Scheme, type Stepper } from '../../scheme.js';
import { builtIn } from '../built-in.js';
import { localPropagator, pooledPropagator, type Propagator, type State } from './propagator.js';
import { iterateWindow, type Crossing } from './window.js';

export interface PararealSpec extends Pick<Scheme, 'id' | 'title' | 'source'> {
  coarse: Scheme;
  fine: Scheme;
  /** Where worker threads find `fine` if it is not built in: the file URL or absolute path of a module that exports it by default. */
  fineModule?: URL | string;
}

type Role = 'coarse' | 'fine';

/** Each slab keeps up to three states. */
const MAX_STORED_VALUES = 2 ** 28;

const OPTIONS: Record<string, OptionSpec> = {
  slabs: { description: 'slabs in each step', default: 8, min: 1, max: 1e5, whole: true },
  iterations: {
    description: 'corrections after the coarse sweep, at most one for each slab',
    default: 2,
    min: 0,
    whole: true,
  },
  coarse_steps: { description: 'steps of the coarse scheme across a slab', default: 1, min: 1, max: 1e9, whole: true },
  fine_steps: { description: 'steps of the fine scheme across a slab', default: 10, min: 1, max: 1e9, whole: true },
  compare: {
    description: 'also run the fine scheme serially, and report error_0, error_1, ... against it',
    default: false,
  },
};

/** The problem as one of the two schemes sees it. Its options are those that begin with its role. */
function problemFor(role: Role, scheme: Scheme, problem: Problem): Problem {
  const options = Object.keys(scheme.options ?? {}).map((name) => [name, problem.options[`${role}_${name}`]]);
  const steps = Number(problem.options.slabs) * Number(problem.options[`${role}_steps`]);
  return {
    ...problem,
    options: Object.fromEntries(options),
    dt: problem.dt / steps,
    steps,
    times: undefined,
    threads: 1,
  };
}

function addressOf({ id, fine, fineModule }: PararealSpec): string {
  if (fineModule) return String(fineModule).startsWith('file:') ? fileURLToPath(fineModule) : String(fineModule);
  if (builtIn.has(fine)) return fine.id;
  throw new InputError(`${id} needs "fineModule" to run on several threads, because ${fine.id} is not built in`);
}

function checkSizes({ options, cells, model }: Problem): void {
  const [slabs, iterations] = [Number(options.slabs), Number(options.iterations)];
  if (iterations > slabs)
    throw new InputError(`"iterations" (${iterations}) is above "slabs" (${slabs}), after which nothing changes`);
  if (3 * slabs * countOf(cells) * model.fields.length > MAX_STORED_VALUES)
    throw new InputError(
      `${slabs} slabs of ${cells.join(' x ')} cells need more than 2 GB: use fewer "slabs" and a shorter step`,
    );
}

/** The largest difference over the largest value, for the field in which that is greatest. */
function relativeError(state: State, reference: State): number {
  const errors = Object.entries(reference).map(
    ([name, values]) => maxAbs(values.map((value, i) => value - state[name][i])) / (maxAbs(values) || 1),
  );
  return Math.max(...errors);
}

/** `opened` collects what must be disposed of. */
async function open(spec: PararealSpec, problem: Problem, opened: Propagator[]): Promise<Stepper> {
  const { options, threads } = problem;
  const counts = { slabs: Number(options.slabs), iterations: Number(options.iterations) };
  const kept = <T extends Propagator>(propagator: T): T => (opened.push(propagator), propagator);
  const fineProblem = problemFor('fine', spec.fine, problem);
  const coarse = kept(await localPropagator(spec.coarse, problemFor('coarse', spec.coarse, problem)));
  const serial = kept(await localPropagator(spec.fine, fineProblem));
  const [coarseFields, fineFields] = [coarse.stepper.fields(), serial.stepper.fields()];
  if (problem.model.fields.some((name) => !sameMesh(coarseFields[name].mesh, fineFields[name].mesh)))
    throw new InputError(`${spec.coarse.id} and ${spec.fine.id} must keep their fields at the same points`);
  const fine = threads > 1 ? kept(await pooledPropagator(addressOf(spec), fineProblem, threads)) : serial;

  let [state, time] = [serial.state(), 0];
  const errorNames = Array.from({ length: options.compare ? counts.iterations + 1 : 0 }, (_, k) => `error_${k}`);
  const progress: Record<string, number> = Object.fromEntries(['correction', ...errorNames].map((name) => [name, 0]));
  const work = { 'work.coarseSteps': 0, 'work.fineSteps': 0 };
  const crossing = (role: Role, propagator: Propagator, width: number): Crossing => {
    const steps = Number(options[`${role}_steps`]);
    return (from, slab) => {
      work[`work.${role}Steps`] += steps;
      return propagator.across({ state: from, time: time + slab * width, dt: width / steps, steps });
    };
  };
  const current = (): Stepper => {
    serial.stepper.restart(state, time);
    return serial.stepper;
  };

  return {
    async step(dt) {
      const width = dt / counts.slabs;
      const ends = await iterateWindow(state, counts, crossing('coarse', coarse, width), crossing('fine', fine, width));
      if (options.compare) {
        const { steps } = fineProblem;
        const reference = await serial.across({ state, time, dt: dt / steps, steps });
        errorNames.forEach((name, k) => (progress[name] = relativeError(ends[k], reference)));
      }
      [state, time] = [ends.at(-1)!, time + dt];
      progress.correction = relativeError(ends.at(-2) ?? state, state);
    },
    fields: () => current().fields(),
    observe() {
      const quantities = Object.entries(current().observe()).filter(([name]) => !isWorkCounter(name));
      return { ...Object.fromEntries(quantities), ...progress, ...work };
    },
    save: () => structuredClone({ ...state, 'clock.time': time, ...renamed(progress, 'parareal.') }),
    restore(checkpoint) {
      if (!('parareal.correction' in checkpoint)) throw new InputError('the checkpoint is from another scheme');
      state = Object.fromEntries(Object.keys(state).map((name) => [name, (checkpoint[name] as Float64Array).slice()]));
      time = Number(checkpoint['clock.time']);
      for (const name in progress) progress[name] = Number(checkpoint[`parareal.${name}`] ?? 0);
    },
  };
}

function renamed<T>(record: Readonly<Record<string, T>> | undefined, prefix: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record ?? {}).map(([name, value]) => [prefix + name, value]));
}

/** What both support. Undefined stands for everything. */
function shared<T>(first?: readonly T[], second?: readonly T[]): readonly T[] | undefined {
  return first && second ? first.filter((item) => second.includes(item)) : (first ?? second);
}

export function parareal(spec: PararealSpec): Scheme {
  const { id, source, coarse, fine } = spec;
  if (coarse.model && fine.model && coarse.model.id !== fine.model.id)
    throw new InputError(`${id} needs two schemes of one model, not of ${coarse.model.id} and ${fine.model.id}`);
  return {
    id,
    source,
    title: spec.title ?? `Parareal with coarse ${coarse.id} and fine ${fine.id}`,
    model: fine.model ?? coarse.model,
    boundaries: shared(coarse.boundaries, fine.boundaries),
    dimensions: shared(coarse.dimensions, fine.dimensions),
    uneven: fine.uneven !== false && coarse.uneven !== false,
    options: { ...renamed(coarse.options, 'coarse_'), ...renamed(fine.options, 'fine_'), ...OPTIONS },
    async create(problem) {
      checkSizes(problem);
      const opened: Propagator[] = [];
      const dispose = (): void => opened.forEach((propagator) => propagator.dispose());
      try {
        return { ...(await open(spec, problem, opened)), dispose };
      } catch (error) {
        dispose();
        throw error;
      }
    },
  };
}
