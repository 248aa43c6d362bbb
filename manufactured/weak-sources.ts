/**
 * Sources for finite elements: source = load - div(flux), to be assembled as (load, v) + (flux, grad v).
 * That needs one derivative fewer of the exact solution than the strong form, which matters where a flux has a kink,
 * and it supplies the flux through a natural boundary too.
 */
import { add, bounded, div, mul, namesIn, neg, ONE, ZERO, type Expr } from '../numerics/expression/graph.js';
import { lower, scalar, type Value } from '../numerics/expression/lower.js';
import { parseEquation, type Syntax } from '../numerics/expression/syntax.js';
import type { WeakSource } from '../solvers/scheme.js';
import { withSolution } from './integrals.js';
import { syntaxOf, type Names } from './names.js';
import type { Functions } from './names.js';
import { ownersOf } from './sources.js';

const each = ({ load, flux }: WeakSource, map: (expr: Expr) => Expr): WeakSource => ({
  load: map(load),
  flux: flux.map(map),
});

/** A term counts towards the flux if it is a `div` or a `lap`, times factors that are uniform in space. */
function split(syntax: Syntax, names: Names): WeakSource {
  const definition = syntax.kind === 'name' ? names.model.definitions?.[syntax.name] : undefined;
  if (typeof definition === 'string') return split(syntaxOf(definition), names);
  if (syntax.kind === 'call' && (syntax.name === 'div' || syntax.name === 'lap')) {
    const vector = lower(syntax.name === 'div' ? syntax.args[0] : { ...syntax, name: 'grad' }, names) as Value[];
    return { load: ZERO, flux: vector.map((component) => neg(scalar(component))) };
  }
  const uniform = (part: Syntax): Expr | undefined => {
    const value = lower(part, names);
    const varies =
      Array.isArray(value) ||
      namesIn(value, 'field').length ||
      names.axes.some((axis) => namesIn(value, 'symbol').includes(axis));
    return varies ? undefined : value;
  };
  if (syntax.kind === 'operator') {
    const [a, b] = syntax.args;
    if (syntax.op === '+' || syntax.op === '-') {
      const last = each(split(b ?? a, names), syntax.op === '-' ? neg : (expr) => expr);
      const first = b && split(a, names);
      return first
        ? { load: add(first.load, last.load), flux: first.flux.map((part, k) => add(part, last.flux[k])) }
        : last;
    }
    const [before, after] = [syntax.op === '*' && uniform(a), (syntax.op === '*' || syntax.op === '/') && uniform(b)];
    if (before) return each(split(b, names), (expr) => mul(before, expr));
    if (after) return each(split(a, names), (expr) => mul(syntax.op === '*' ? after : div(ONE, after), expr));
  }
  return { load: scalar(lower(syntax, names)), flux: names.axes.map(() => ZERO) };
}

/** Without an exact solution they are zero. */
export function weakSourcesOf(names: Names, exact?: Functions): Record<string, WeakSource> {
  const owners = ownersOf(names);
  const sources = names.model.equations.map((equation, k) => {
    if (!exact) return [owners[k], { load: ZERO, flux: names.axes.map(() => ZERO) }];
    const residual = split({ kind: 'operator', op: '-', args: parseEquation(equation) }, names);
    return [owners[k], each(residual, (expr) => bounded(() => withSolution(expr, names, exact)))];
  });
  return Object.fromEntries(sources) as Record<string, WeakSource>;
}
