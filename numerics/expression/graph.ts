/**
 * The expression graph. Nodes are immutable and hash-consed, so equal subexpressions are one object and a
 * derivative grows polynomially with its order. Constructors fold constants, zeros and ones, and never reorder a sum.
 */
import { InputError } from '../input-error.js';
import { OPERATIONS, type Operation } from './operations.js';

/** `field` is an unknown function or one of its derivatives; `slot` is storage that a kernel reads. */
export type Leaf = 'constant' | 'symbol' | 'field' | 'slot';

export interface Expr {
  readonly id: number;
  readonly op: Leaf | Operation;
  readonly args: readonly Expr[];
  /** Of a constant. */
  readonly value: number;
  /** Of a symbol, field or slot. */
  readonly name: string;
  /** Of a field, its derivative counts in x, y, z and t. Of a slot, its offset in cells along each axis. */
  readonly index: readonly number[];
}

// One table for the process: a user's module may load a second copy of this one.
const shared = globalThis as { [key: symbol]: Map<string, Expr> | undefined };
const nodes = (shared[Symbol.for('phasecheck.graph')] ??= new Map<string, Expr>());
const NONE: readonly never[] = [];
const MAX_NODES = 100_000;
let ceiling = Infinity;

function intern(key: string, op: Expr['op'], parts: Partial<Expr>): Expr {
  let node = nodes.get(key);
  if (!node) {
    if (nodes.size > ceiling) throw new InputError(`the expression expands to more than ${MAX_NODES} operations`);
    const { args = NONE, value = NaN, name = '', index = NONE } = parts;
    nodes.set(key, (node = { id: nodes.size, op, args, value, name, index }));
  }
  return node;
}

/** Runs `build`, refusing to let it create more than MAX_NODES nodes. */
export function bounded<T>(build: () => T): T {
  const outer = ceiling;
  ceiling = Math.min(outer, nodes.size + MAX_NODES);
  try {
    return build();
  } finally {
    ceiling = outer;
  }
}

export const constant = (value: number): Expr => intern(`#${value}`, 'constant', { value: value + 0 });
export const symbol = (name: string): Expr => intern(`$${name}`, 'symbol', { name });
export const field = (name: string, index: readonly number[] = [0, 0, 0, 0]): Expr =>
  intern(`@${name}:${index}`, 'field', { name, index });
export const slot = (name: string, index: readonly number[] = [0, 0, 0]): Expr =>
  intern(`&${name}:${index}`, 'slot', { name, index });

export const ZERO = constant(0);
export const ONE = constant(1);
export const isConstant = (node: Expr): boolean => node.op === 'constant';
const isScaled = (node: Expr): boolean => node.op === 'mul' && isConstant(node.args[0]);

function simplified(op: Operation, [a, b, c]: readonly Expr[]): Expr | undefined {
  switch (op) {
    case 'add':
      if (a === ZERO || b === ZERO) return a === ZERO ? b : a;
      return b.op === 'neg' ? sub(a, b.args[0]) : undefined;
    case 'sub':
      if (a === b) return ZERO;
      if (a === ZERO || b === ZERO) return b === ZERO ? a : neg(b);
      return b.op === 'neg' ? add(a, b.args[0]) : undefined;
    case 'mul':
      if (isConstant(b)) return mul(b, a);
      if (a === ZERO || a === ONE) return a === ZERO ? ZERO : b;
      if (a.value === -1) return neg(b);
      if (a.op === 'neg') return neg(mul(a.args[0], b));
      if (b.op === 'neg') return neg(mul(a, b.args[0]));
      // Constant factors move to the front of a product, where they merge.
      if (isScaled(a)) return mul(a.args[0], mul(a.args[1], b));
      if (!isScaled(b)) return undefined;
      return isConstant(a) ? mul(mul(a, b.args[0]), b.args[1]) : mul(b.args[0], mul(a, b.args[1]));
    case 'div':
      if (a === ZERO || b === ONE) return a;
      // Dividing by a power of two and multiplying by its inverse round alike.
      return isConstant(b) && Number.isInteger(Math.log2(Math.abs(b.value))) ? mul(div(ONE, b), a) : undefined;
    case 'neg':
      return a.op === 'neg' ? a.args[0] : undefined;
    case 'pow':
      return b === ZERO ? ONE : b === ONE ? a : undefined;
    case 'select':
      if (isConstant(a)) return a === ZERO ? c : b;
      return b === c ? b : undefined;
    default:
      return undefined;
  }
}

export function apply(op: Operation, ...args: Expr[]): Expr {
  if (args.every(isConstant)) return constant(OPERATIONS[op](args[0].value, args[1]?.value, args[2]?.value));
  return simplified(op, args) ?? intern(`${op}(${args[0].id},${args[1]?.id},${args[2]?.id}`, op, { args });
}

export const add = (a: Expr, b: Expr): Expr => apply('add', a, b);
export const sub = (a: Expr, b: Expr): Expr => apply('sub', a, b);
export const mul = (a: Expr, b: Expr): Expr => apply('mul', a, b);
export const div = (a: Expr, b: Expr): Expr => apply('div', a, b);
export const neg = (a: Expr): Expr => apply('neg', a);
export const pow = (a: Expr, b: Expr): Expr => apply('pow', a, b);
export const sum = (terms: readonly Expr[]): Expr => terms.reduce(add, ZERO);

/** Every node under `roots` once, arguments before their users. Does not look under a node that `stop` accepts. */
export function walk(roots: readonly Expr[], stop?: (node: Expr) => boolean): Expr[] {
  const order: Expr[] = [];
  const seen = new Set<Expr>();
  const stack = roots.map((node) => ({ node, expanded: false })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, expanded } = top;
    if (expanded) order.push(node);
    else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, expanded: true });
      if (!stop?.(node)) for (const arg of node.args.toReversed()) stack.push({ node: arg, expanded: false });
    }
  }
  return order;
}

/** A function of nodes, given by its value for a node from those for its arguments. It remembers every value. */
export function fold<T>(combine: (node: Expr, args: T[]) => T): (root: Expr) => T {
  const known = new Map<Expr, T>();
  return (root) => {
    for (const node of known.has(root) ? [] : walk([root], (other) => known.has(other))) {
      if (known.has(node)) continue;
      const args = node.args.map((arg) => known.get(arg)!);
      known.set(node, combine(node, args));
    }
    return known.get(root)!;
  };
}

/** Rebuilds `root` with each leaf for which `replace` returns something replaced by it. */
export function substitute(root: Expr, replace: (leaf: Expr) => Expr | undefined): Expr {
  const image = new Map<Expr, Expr>();
  for (const node of walk([root])) {
    const args = node.args.map((arg) => image.get(arg)!);
    image.set(node, args.length ? apply(node.op as Operation, ...args) : (replace(node) ?? node));
  }
  return image.get(root)!;
}

/** Gives values to symbols. */
export function assign(root: Expr, values: Readonly<Record<string, number | Expr>>): Expr {
  return substitute(root, (leaf) => {
    if (leaf.op !== 'symbol' || !Object.hasOwn(values, leaf.name)) return undefined;
    const value = values[leaf.name];
    return typeof value === 'number' ? constant(value) : value;
  });
}

/** The distinct names of the leaves of one kind under `root`. */
export function namesIn(root: Expr, kind: Leaf): string[] {
  return [...new Set(walk([root]).flatMap((node) => (node.op === kind ? [node.name] : [])))];
}

export const variesInTime = (root: Expr): boolean => namesIn(root, 'symbol').includes('t');
