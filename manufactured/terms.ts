/** An equation as a sum of terms. */
import { parseEquation, type Syntax } from '../numerics/expression/syntax.js';
import { syntaxOf, type Names } from './names.js';

export const LINEAR = new Set(['dt', 'dx', 'dy', 'dz', 'grad', 'div', 'lap']);
/** A product that would multiply out to more than this is left whole. */
const MAX_TERMS = 32;

function expand(syntax: Syntax, names: Names): Syntax[] {
  const definition = syntax.kind === 'name' ? names.model.definitions?.[syntax.name] : undefined;
  if (typeof definition === 'string') {
    const terms = expand(syntaxOf(definition), names);
    return terms.length > 1 && terms.length <= MAX_TERMS ? terms : [syntax];
  }
  if (syntax.kind === 'call' && (LINEAR.has(syntax.name) || names.isOperator(syntax.name))) {
    return expand(syntax.args[0], names).map((term) => ({ ...syntax, args: [term] }));
  }
  if (syntax.kind !== 'operator') return [syntax];
  const [a, b] = syntax.args;
  if (syntax.op === '+' || syntax.op === '-') return syntax.args.flatMap((arg) => expand(arg, names));
  if (syntax.op !== '*' && syntax.op !== '/') return [syntax];
  const [left, right] = [expand(a, names), syntax.op === '*' ? expand(b, names) : [b]];
  if (left.length * right.length > MAX_TERMS) return [syntax];
  return left.flatMap((first) => right.map((second) => ({ ...syntax, args: [first, second] })));
}

/** The terms of both sides, without their signs, with products and linear operators multiplied out. */
export function termsOf(equation: string, names: Names): Syntax[] {
  return parseEquation(equation).flatMap((side) => expand(side, names));
}
