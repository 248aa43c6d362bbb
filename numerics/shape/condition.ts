/** A condition on position, such as `x^2 + y^2 < 1 and x > 0`, as functions whose signs decide it. */
import { apply, isConstant, neg, ONE, sub, walk, ZERO, type Expr } from '../expression/graph.js';
import { InputError } from '../input-error.js';

/** Negative where the condition holds. `measure` stands for each comparison, given as a function that is negative where it does. */
export function levelOf(condition: Expr, measure: (piece: Expr) => Expr = (piece) => piece): Expr {
  const known = new Map<Expr, Expr>();
  const convert = ({ op, args: [a, b] }: Expr): Expr => {
    if (op === 'less' || op === 'lessOrEqual') return measure(sub(a, b));
    if (op === 'equal' && b === ZERO) return neg(level(a));
    if (op === 'sub' && a === ONE) return neg(level(b));
    if (op === 'mul' || op === 'min') return apply('max', level(a), level(b));
    if (op !== 'max') throw new InputError('this must compare positions, with <, >, "and", "or" and "not"');
    // A comparison of parameters alone has become 0 or 1.
    if (a === ONE || b === ONE) throw new InputError('a part of this holds everywhere');
    return isConstant(a) || isConstant(b) ? level(isConstant(a) ? b : a) : apply('min', level(a), level(b));
  };
  const level = (node: Expr): Expr => known.get(node) ?? known.set(node, convert(node)).get(node)!;
  return level(condition);
}

export function piecesOf(condition: Expr): Expr[] {
  const pieces = new Set<Expr>();
  levelOf(condition, (piece) => (pieces.add(piece), piece));
  return [...pieces];
}

/** The functions at whose roots `piece` has a kink. */
export const kinksOf = (piece: Expr): Expr[] =>
  walk([piece]).flatMap(({ op, args: [a, b] }) =>
    op === 'abs' ? [a] : ['min', 'max', 'less', 'lessOrEqual'].includes(op) ? [sub(a, b)] : [],
  );
