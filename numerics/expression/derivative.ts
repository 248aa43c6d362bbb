/** Differentiation of the expression graph. */
import { InputError } from '../input-error.js';
import { add, apply, constant, div, field, mul, neg, ONE, pow, sub, substitute, symbol, walk, ZERO } from './graph.js';
import type { Expr } from './graph.js';
import type { Operation } from './operations.js';

export const VARIABLES = ['x', 'y', 'z', 't'] as const;
export type Variable = (typeof VARIABLES)[number];
const MAX_DERIVATIVE_ORDER = 8;

const square = (a: Expr): Expr => mul(a, a);
const gaussian = (a: Expr): Expr => mul(constant(2 / Math.sqrt(Math.PI)), apply('exp', neg(square(a))));

/** The derivative of `node` from those of its arguments. */
function chainRule(node: Expr, [da, db, dc]: Expr[]): Expr {
  const [a, b] = node.args;
  switch (node.op as Operation) {
    case 'add':
      return add(da, db);
    case 'sub':
      return sub(da, db);
    case 'neg':
      return neg(da);
    case 'mul':
      return a === b ? mul(constant(2), mul(a, da)) : add(mul(da, b), mul(a, db));
    case 'div':
      return div(sub(da, mul(node, db)), b);
    case 'pow':
      return add(mul(mul(b, pow(a, sub(b, ONE))), da), mul(mul(node, apply('log', a)), db));
    case 'exp':
      return mul(node, da);
    case 'log':
      return div(da, a);
    case 'sqrt':
      return div(mul(constant(0.5), da), node);
    case 'sin':
      return mul(da, apply('cos', a));
    case 'cos':
      return neg(mul(da, apply('sin', a)));
    case 'tan':
      return mul(da, add(ONE, square(node)));
    case 'asin':
      return div(da, apply('sqrt', sub(ONE, square(a))));
    case 'acos':
      return neg(div(da, apply('sqrt', sub(ONE, square(a)))));
    case 'atan':
      return div(da, add(ONE, square(a)));
    case 'atan2':
      return div(sub(mul(b, da), mul(a, db)), add(square(a), square(b)));
    case 'sinh':
      return mul(da, apply('cosh', a));
    case 'cosh':
      return mul(da, apply('sinh', a));
    case 'tanh':
      return mul(da, sub(ONE, square(node)));
    case 'erf':
      return mul(da, gaussian(a));
    case 'erfc':
      return neg(mul(da, gaussian(a)));
    case 'abs':
      return apply('select', apply('less', a, ZERO), neg(da), da);
    case 'min':
      return apply('select', apply('less', a, b), da, db);
    case 'max':
      return apply('select', apply('less', a, b), db, da);
    case 'select':
      return apply('select', a, db, dc);
    case 'floor':
    case 'less':
    case 'lessOrEqual':
    case 'equal':
      return ZERO;
  }
}

function differentiate(root: Expr, ofLeaf: (leaf: Expr) => Expr, slopes = new Map<Expr, Expr>()): Expr {
  for (const node of walk([root], (known) => slopes.has(known))) {
    if (slopes.has(node)) continue;
    const inner = node.args.map((arg) => slopes.get(arg)!);
    if (!inner.length) slopes.set(node, ofLeaf(node));
    else slopes.set(node, inner.every((slope) => slope === ZERO) ? ZERO : chainRule(node, inner));
  }
  return slopes.get(root)!;
}

/** The partial derivative with respect to one leaf, all others held fixed. */
export function partial(root: Expr, leaf: Expr): Expr {
  return differentiate(root, (other) => (other === leaf ? ONE : ZERO));
}

/** By variable. Nodes last as long as the process, and so may their derivatives. */
const totals = VARIABLES.map(() => new Map<Expr, Expr>());

/** The total derivative in space or time: fields depend on all four variables. */
export function derivative(root: Expr, variable: Variable): Expr {
  const along = VARIABLES.indexOf(variable);
  const ofLeaf = (leaf: Expr): Expr => {
    if (leaf.op !== 'field') return leaf === symbol(variable) ? ONE : ZERO;
    if (leaf.index.reduce((a, b) => a + b) >= MAX_DERIVATIVE_ORDER) {
      throw new InputError(`"${leaf.name}" is differentiated more than ${MAX_DERIVATIVE_ORDER} times`);
    }
    return field(leaf.name, leaf.index.with(along, leaf.index[along] + 1));
  };
  return differentiate(root, ofLeaf, totals[along]);
}

/** Puts expressions in place of fields, and their derivatives in place of the fields' derivatives. */
export function withFields(root: Expr, values: Readonly<Record<string, Expr>>): Expr {
  return substitute(root, (leaf) => {
    if (leaf.op !== 'field' || !Object.hasOwn(values, leaf.name)) return undefined;
    const variables = VARIABLES.flatMap((variable, k) => Array<Variable>(leaf.index[k]).fill(variable));
    return variables.reduce(derivative, values[leaf.name]);
  });
}
