/** The conditions that a model states for its walls, and the data that a manufactured solution gives them. */
import type { Axis } from '../numerics/domain.js';
import { derivative, withFields } from '../numerics/expression/derivative.js';
import { assign, neg, sub, ZERO, type Expr } from '../numerics/expression/graph.js';
import { lower, scalar, type Scope } from '../numerics/expression/lower.js';
import { parseEquation, type Syntax } from '../numerics/expression/syntax.js';
import { InputError } from '../numerics/input-error.js';
import type { WallSources } from '../solvers/scheme.js';
import type { Names } from './names.js';
import type { Functions } from './names.js';

export interface Wall {
  axis: Axis;
  upper: boolean;
}

export const wallsOf = (axis: Axis): Wall[] => [false, true].map((upper) => ({ axis, upper }));

/** By name. Empty where the model leaves the boundary its usual meaning. */
export function conditionsOn({ model }: Names, { boundary }: Axis): Readonly<Record<string, string>> {
  return (boundary === 'robin' || boundary === 'no-flux' ? model.conditions?.[boundary] : undefined) ?? {};
}

/** An expression in which `dn(f)` is the derivative along the outward normal of `wall`. */
export function lowerAt({ axis, upper }: Wall, syntax: Syntax, names: Names): Expr {
  const call: Scope['call'] = (name, primes, args) => {
    if (name !== 'dn') return names.call(name, primes, args);
    if (args.length !== 1) throw new InputError(`dn takes 1 argument, not ${args.length}`);
    const slope = derivative(scalar(args[0]), axis.name);
    return upper ? slope : neg(slope);
  };
  return scalar(lower(syntax, { axes: names.axes, names: names.names, value: (name) => names.value(name), call }));
}

export const traceOn = ({ axis, upper }: Wall, expr: Expr): Expr =>
  assign(expr, { [axis.name]: upper ? axis.max : axis.min });

/** Left side minus right side. */
export function residualAt(wall: Wall, condition: string, names: Names): Expr {
  const [left, right] = parseEquation(condition).map((side) => lowerAt(wall, side, names));
  return sub(left, right);
}

/** Added to the right sides of the Robin conditions, these make `exact` meet them. Without it they are zero. */
export function wallSourcesOf(names: Names, exact?: Functions): WallSources {
  const conditions = Object.entries(names.model.conditions?.robin ?? {});
  const source = (wall: Wall, condition: string): Expr =>
    exact && wall.axis.boundary === 'robin'
      ? traceOn(wall, withFields(residualAt(wall, condition, names), exact))
      : ZERO;
  return Object.fromEntries(
    conditions.map(([name, condition]) => [
      name,
      names.domain.map((axis) => wallsOf(axis).map((wall) => source(wall, condition))),
    ]),
  );
}
