/** The functions that a scheme has and a model has not, and those that mean something else in it. */
import { AXIS_NAMES } from '../../../../numerics/domain.js';
import { functionOf } from '../../../../numerics/expression/evaluate.js';
import { assign, field, sum, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { each, formula, scalar, type Value } from '../../../../numerics/expression/lower.js';
import { wavenumberOf } from '../../../../numerics/expression/multiplier.js';
import { levelOf } from '../../../../numerics/expression/syntax.js';
import { InputError } from '../../../../numerics/input-error.js';
import { hasDirichletWall } from '../../../../numerics/walls.js';
import { ofModes } from '../algebra/axes.js';
import type { Calculus } from '../algebra/calculus.js';
import { image, inputsOf, varies } from '../algebra/operators.js';
import type { Context } from './variables.js';

export type Functions = Map<string, (argument: Value) => Value>;

/** A real basis holds a wave and its mirror images together, so they must have one factor. */
function multiplierOf({ names, domain }: Context, operator: string): Expr {
  if (hasDirichletWall(domain)) throw new InputError(`${operator} acts on waves, which Dirichlet walls do not have`);
  const [symbol, wavenumbers] = [names.symbolOf(operator), names.axes.map(wavenumberOf)];
  const [valueAt, wave] = [functionOf(symbol, wavenumbers), [0.618, 1.324, 2.147]];
  if (wave.some((k, axis) => Math.abs(valueAt(...wave.with(axis, -k)) / valueAt(...wave) - 1) > 1e-12))
    throw new InputError(`formulas can use ${operator} only if its symbol is even in each wavenumber`);
  return assign(symbol, Object.fromEntries(wavenumbers.map((name, axis) => [name, ofModes('wavenumber', axis)])));
}

/** `settled` gives an argument its levels. `used` collects the fields whose sources are asked for. */
export function functionsOf(
  context: Context,
  calculus: Calculus,
  settled: (quantity: Expr) => Expr,
  used: Set<string>,
): Functions {
  const { model, domain, sources, walls } = context;
  const axes = [...domain.keys()];
  const grad = (value: Value): Value =>
    each(value, (entry) =>
      axes.map((axis) => (Array.isArray(value) ? calculus.along(entry, axis) : calculus.slope(entry, axis))),
    );
  // A row of a matrix, such as a stress or a Hessian, is no flux that a wall stops.
  const div = (value: Value, closed = true): Value => {
    if (!Array.isArray(value)) throw new InputError('div needs a vector, such as grad(u[n])');
    if (Array.isArray(value[0])) return value.map((row) => div(row, false));
    if (value.length !== axes.length) throw new InputError(`div needs ${axes.length} components, not ${value.length}`);
    return calculus.divergence(value.map(scalar), closed);
  };
  const multiplied = (symbol: Expr, value: Value): Value =>
    each(value, (entry) => image({ kind: 'multiplier', symbol }, calculus.mean(entry)));
  const inverse = formula('square > 0 ? -1 / square : 0', { square: sum(axes.map((axis) => ofModes('cosine', axis))) });
  const atTime = (name: string, data: Expr, time: Value): Expr => {
    if (varies(scalar(time))) throw new InputError(`${name} takes a time, as in ${name}(t + dt)`);
    return assign(data, { t: scalar(time) });
  };

  const functions: Functions = new Map();
  const define = (name: string, build: (argument: Value) => Value): unknown =>
    functions.set(name, (argument) => build(each(argument, settled)));
  define('grad', grad);
  define('div', div);
  define('lap', (value) => each(value, (entry) => div(grad(entry))));
  define('integral', (value) => each(value, (entry) => calculus.integral(entry)));
  define('inverse_lap', (value) => multiplied(inverse, value));
  AXIS_NAMES.forEach((name, axis) =>
    define(`d${name}`, (value) => each(value, (entry) => (domain[axis] ? calculus.along(entry, axis) : ZERO))),
  );
  for (const name of Object.keys(model.operators ?? {}))
    define(name, (value) => multiplied(multiplierOf(context, name), value));
  for (const name of model.fields) {
    define(`source_${name}`, (time) => used.add(name) && atTime(`source_${name}`, sources[name], time));
    define(`boundary_${name}`, (time) => atTime(`boundary_${name}`, walls[name], time));
  }
  return functions;
}

/** `diff(f, u)` is by a field without a level. Where f has that field only with levels, it would be zero unnoticed. */
export function checkDiff([of, by]: Value[]): void {
  if (!by || Array.isArray(of) || Array.isArray(by) || by !== field(by.name) || levelOf(by.name).level !== undefined)
    return;
  const other = inputsOf(of).find(({ name }) => levelOf(name).stem === by.name);
  if (other && !inputsOf(of).includes(by))
    throw new InputError(
      `diff is by ${by.name}, but the expression holds ${other.name}: write diff(..., ${other.name})`,
    );
}
