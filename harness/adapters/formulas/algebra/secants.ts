/**
 * A difference quotient such as (F(a) - F(b)) / (a - b) is 0 / 0 where Newton's method starts, and loses its digits
 * near there. Where that is more accurate it is replaced by its series about the midpoint m, with d = a - b:
 *
 *   F'(m) + F'''(m) d^2 / 24 + F^(5)(m) d^4 / 1920.
 */
import { partial } from '../../../../numerics/expression/derivative.js';
import { apply, fold, substitute, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { formula } from '../../../../numerics/expression/lower.js';
import type { Operation } from '../../../../numerics/expression/operations.js';

const withLeaf = (root: Expr, leaf: Expr, value: Expr): Expr =>
  substitute(root, (other) => (other === leaf ? value : undefined));

function secant(quotient: Expr): Expr | undefined {
  const [rise, run] = quotient.args;
  if (quotient.op !== 'div' || run.op !== 'sub') return undefined;
  const [a, b] = run.args;
  if (!a.name || withLeaf(rise, a, b) !== ZERO) return undefined;
  const derivatives = [rise];
  while (derivatives.length <= 7) derivatives.push(partial(derivatives.at(-1)!, a));
  const middle = formula('(a + b) / 2', { a, b });
  const [first, third, fifth, seventh] = [1, 3, 5, 7].map((order) => withLeaf(derivatives[order], a, middle));
  const series = formula('first + d^2 * (third / 24 + d^2 * fifth / 1920)', { first, third, fifth, d: run });
  if (seventh === ZERO) return series;
  // The next term against the round-off of the quotient.
  const text = 'abs(d) < 0.03 and abs(seventh * d^7) / 322560 <= 1e-16 * (1 + abs(first)) ? series : quotient';
  return formula(text, { d: run, first, seventh, series, quotient });
}

export const withSecants = fold<Expr>((node, args) => {
  const rebuilt = args.length ? apply(node.op as Operation, ...args) : node;
  return secant(rebuilt) ?? rebuilt;
});
