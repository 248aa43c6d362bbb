/** A problem as plain data, which can be sent to another thread. */
import type { Expr } from '../../../numerics/expression/graph.js';
import { scalar, type Value } from '../../../numerics/expression/lower.js';
import { pack, unpack, type Packed } from '../../../numerics/expression/packing.js';
import type { Problem } from '../../scheme.js';

type Symbolic = 'parameters' | 'initial' | 'sources' | 'walls' | 'wallSources' | 'weakSources';
export type PackedProblem = Omit<Problem, Symbolic | 'exact' | 'number'> & Record<Symbolic, Record<string, Packed>>;

function mapValues<From, To>(record: Readonly<Record<string, From>>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}

/** The exact solution stays behind: no scheme may read it. */
export function packProblem(problem: Problem): PackedProblem {
  const { model, domain, cells, options, dt, steps, threads, folder } = problem;
  const packed = (key: Exclude<Symbolic, 'weakSources'>): Record<string, Packed> =>
    mapValues(problem[key] as Record<string, Value>, pack);
  return {
    ...{ model, domain, cells, options, dt, steps, threads, folder },
    parameters: packed('parameters'),
    initial: packed('initial'),
    sources: packed('sources'),
    walls: packed('walls'),
    wallSources: packed('wallSources'),
    weakSources: mapValues(problem.weakSources(), ({ load, flux }) => pack([load, ...flux])),
  };
}

/** For a problem that a scheme has already accepted, so that its constants are known to be constants. */
export function unpackProblem(packed: PackedProblem): Problem {
  const functions = (key: Symbolic): Record<string, Expr> => mapValues(packed[key], (each) => scalar(unpack(each)));
  const parameters = mapValues(packed.parameters, unpack);
  return {
    ...packed,
    parameters,
    number: (name) => scalar(parameters[name]).value,
    initial: functions('initial'),
    sources: functions('sources'),
    walls: functions('walls'),
    wallSources: mapValues(packed.wallSources, unpack) as Record<string, Expr[][]>,
    weakSources: () =>
      mapValues(packed.weakSources, (each) => {
        const [load, ...flux] = unpack(each) as Expr[];
        return { load, flux };
      }),
  };
}
