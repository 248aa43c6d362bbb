/** The conditions that hold on a wall, and expressions that depend on its normal. */
import { derivative } from '../numerics/expression/derivative.js';
import { assign, constant, mul, sub, sum, type Expr } from '../numerics/expression/graph.js';
import { lower, scalar, type Scope } from '../numerics/expression/lower.js';
import { parseEquation, type Syntax } from '../numerics/expression/syntax.js';
import { InputError } from '../numerics/input-error.js';
import { isRim, normalOf, normalSymbol, positionOf, type Border, type Wall } from '../numerics/walls.js';
import type { Names } from './names.js';

/** By name. Empty where the model leaves the wall its usual meaning. */
export function conditionsOn({ model }: Names, { kind }: Border): Readonly<Record<string, string>> {
  if (kind === 'neumann') return Object.fromEntries(model.fields.map((name) => [name, `dn(${name}) = 0`]));
  return (kind === 'dirichlet' ? undefined : model.conditions?.[kind]) ?? {};
}

/** An expression in which `dn(f)` is the derivative along `normal`, and nx, ny, nz, unless taken, its components. */
function lowerAlong(normal: readonly Expr[], syntax: Syntax, names: Names): Expr {
  const components = new Map(names.domain.map(({ name }, k) => [`n${name}`, normal[k]]));
  const call: Scope['call'] = (name, primes, args) => {
    if (name !== 'dn') return names.call(name, primes, args);
    if (args.length !== 1) throw new InputError(`dn takes 1 argument, not ${args.length}`);
    return sum(names.domain.map((axis, k) => mul(normal[k], derivative(scalar(args[0]), axis.name))));
  };
  const value: Scope['value'] = (name) => names.value(name) ?? components.get(name);
  return scalar(lower(syntax, { axes: names.axes, names: [...names.names, ...components.keys()], value, call }));
}

const outward = (wall: Border, names: Names): Expr[] =>
  isRim(wall) ? names.axes.map(normalSymbol) : normalOf(wall, names.axes).map((part) => constant(part));

export const lowerAt = (wall: Border, syntax: Syntax, names: Names): Expr =>
  lowerAlong(outward(wall, names), syntax, names);

export const traceOn = (wall: Wall, expr: Expr): Expr => assign(expr, { [wall.axis.name]: positionOf(wall) });

/** Left side minus right side. */
export function residualAlong(normal: readonly Expr[], condition: string, names: Names): Expr {
  const [left, right] = parseEquation(condition).map((side) => lowerAlong(normal, side, names));
  return sub(left, right);
}

export const residualAt = (wall: Border, condition: string, names: Names): Expr =>
  residualAlong(outward(wall, names), condition, names);
