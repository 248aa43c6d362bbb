/** A thread of parareal's pool: it builds the fine scheme once, and then takes slabs. */
import { workerData } from 'piscina';
import { unpackProblem } from '../../solvers/shared/parareal/packed-problem.js';
import {
  localPropagator,
  type LocalPropagator,
  type Slab,
  type SlabWorkerData,
  type State,
} from '../../solvers/shared/parareal/propagator.js';
import { resolveScheme } from './resolve.js';

const { scheme, problem } = workerData as SlabWorkerData;
let fine: LocalPropagator | undefined;

export default async function (slab: Slab): Promise<State> {
  fine ??= await localPropagator(await resolveScheme(scheme, '.'), unpackProblem(problem));
  return fine.across(slab);
}
