/** All that a solver is given to keep it on a manufactured solution, as one value that can be changed. */
import { add, type Expr } from '../numerics/expression/graph.js';
import type { Problem } from '../solvers/scheme.js';
import type { Functions, Names } from './names.js';
import { sourcesOf, wallDataOf } from './sources.js';
import { wallListingOf, wallSourcesOf } from './wall-data.js';
import { weakSourcesOf } from './weak-sources.js';

export type Forcing = Pick<Problem, 'sources' | 'weakSources' | 'walls' | 'wallSources' | 'wallFunctions'>;

export const mapped = <T, R>(
  record: Readonly<Record<string, T>>,
  map: (value: T, name: string) => R,
): Record<string, R> => Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));

/** `values` are those of `domain.values`. */
export function forcingOf(names: Names, exact: Functions, values: Functions): Forcing {
  let weak: ReturnType<Forcing['weakSources']> | undefined;
  return {
    sources: sourcesOf(names, exact),
    weakSources: () => (weak ??= weakSourcesOf(names, exact)),
    walls: { ...wallDataOf(names, exact), ...values },
    wallSources: wallSourcesOf(names, exact),
    wallFunctions: wallListingOf(names, exact).wall,
  };
}

/** With a linear map applied to the sources, in both their forms. */
export function withSources(forcing: Forcing, map: (source: Expr, field: string) => Expr): Forcing {
  const weakSources: Forcing['weakSources'] = () =>
    mapped(forcing.weakSources(), ({ load, flux }, name) => ({
      load: map(load, name),
      flux: flux.map((part) => map(part, name)),
    }));
  return { ...forcing, sources: mapped(forcing.sources, map), weakSources };
}

export function withLoad(forcing: Forcing, extra: (field: string) => Expr): Forcing {
  const weakSources: Forcing['weakSources'] = () =>
    mapped(forcing.weakSources(), ({ load, flux }, name) => ({ load: add(load, extra(name)), flux }));
  return { ...forcing, sources: mapped(forcing.sources, (source, name) => add(source, extra(name))), weakSources };
}
