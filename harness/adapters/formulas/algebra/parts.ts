/** An expression as the sum of a part that is even and a part that is odd, under a change of sign in some leaves. */
import { add, apply, constant, div, fold, mul, sub, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import type { Operation } from '../../../../numerics/expression/operations.js';

type Parts = [even: Expr, odd: Expr];

/** `ofLeaf` gives the parts of the leaves that have an odd one. A part that vanishes by its form is ZERO. */
export function partsOf(root: Expr, ofLeaf: (leaf: Expr) => Parts | undefined): Parts {
  const [plus, minus] = [add, sub].map((join) =>
    fold<Expr>((node, args) =>
      args.length ? apply(node.op as Operation, ...args) : join(...(ofLeaf(node) ?? [node, ZERO])),
    ),
  );
  return fold<Parts>((node, args) => {
    if (!args.length) return ofLeaf(node) ?? [node, ZERO];
    const op = node.op as Operation;
    const part = (k: number): Expr => apply(op, ...args.map((parts) => parts[k]));
    if (args.every(([, odd]) => odd === ZERO)) return [part(0), ZERO];
    const [[a, p], [b, q] = [ZERO, ZERO]] = args;
    if (op === 'add' || op === 'sub' || op === 'neg') return [part(0), part(1)];
    if (op === 'mul') return [add(mul(a, b), mul(p, q)), add(mul(a, q), mul(p, b))];
    if (op === 'div' && q === ZERO) return [div(a, b), div(p, b)];
    if (op === 'abs' && a === ZERO) return [part(1), ZERO];
    if (op === 'pow' && a === ZERO && Number.isInteger(b.value))
      return b.value % 2 ? [ZERO, apply(op, p, b)] : [apply(op, p, b), ZERO];
    return [add, sub].map((join) => mul(constant(0.5), join(plus(node), minus(node)))) as Parts;
  })(root);
}
