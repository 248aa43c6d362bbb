import { partial } from '../../numerics/expression/derivative.js';
import { functionOf } from '../../numerics/expression/evaluate.js';
import { field, symbol, type Expr } from '../../numerics/expression/graph.js';
import { scalar, type Value } from '../../numerics/expression/lower.js';

/**
 * An expression of a problem as a plain function, for schemes written as ordinary loops:
 * `pointwise(problem.sources.u, ['x', 't'])`. With `order`, its derivative in the first variable:
 * `pointwise(problem.parameters.potential, ['u'], 1)` is f'(u).
 */
export function pointwise(value: Value, variables: readonly string[], order = 0): (...values: number[]) => number {
  const leaves = variables.map((name) => (/^[xyzt]$/.test(name) ? symbol(name) : field(name)));
  return functionOf(
    Array.from({ length: order }).reduce<Expr>((f) => partial(f, leaves[0]), scalar(value)),
    leaves,
  );
}
