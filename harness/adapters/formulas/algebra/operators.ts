/**
 * The formulas of a scheme as expressions. What a linear operator makes of an expression is a leaf of the graph, its
 * image, so all else in the graph is pointwise. A leaf that varies in space is a `field`, and a number is a `symbol`.
 */
import { partial } from '../../../../numerics/expression/derivative.js';
import { apply, field, fold, mul, sum, symbol, walk, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import type { Operation } from '../../../../numerics/expression/operations.js';

/** An axis, and how a function goes on beyond its lower and upper wall: as its mirror image (1), or minus that (-1). */
export interface Reach {
  axis: number;
  ends: readonly number[];
}

export type Operator =
  | { kind: 'integral' }
  /** The derivative towards one side is `centred` plus or minus `jump`; see calculus.ts. */
  | { kind: 'centred' | 'jump'; along: Reach }
  /** The sum of second derivatives. */
  | { kind: 'second'; along: readonly Reach[] }
  /** Multiplies each mode by `symbol`: a cosine or Fourier mode, or for `solve` one that fits the walls of a field. */
  | { kind: 'multiplier' | 'solve'; symbol: Expr };

export interface Image {
  operator: Operator;
  argument: Expr;
}

/** Nodes are one for the process, and so is what they stand for. */
const images = new Map<Expr, Image>();

export const imageAt = (leaf: Expr): Image | undefined => images.get(leaf);

export function image(operator: Operator, argument: Expr): Expr {
  if (argument === ZERO || ('symbol' in operator && operator.symbol === ZERO)) return ZERO;
  const detail = 'symbol' in operator ? operator.symbol.id : 'along' in operator ? JSON.stringify(operator.along) : '';
  const leaf = (operator.kind === 'integral' ? symbol : field)(`${operator.kind}${detail}(#${argument.id})`);
  images.set(leaf, { operator, argument });
  return leaf;
}

export const integral = (density: Expr): Expr => image({ kind: 'integral' }, density);

/** The distinct leaves that are no constants. It does not look into images. */
export const leavesOf = (root: Expr): Expr[] => walk([root]).filter(({ name }) => name);

/** Whether it depends on position. */
export const varies = fold<boolean>(
  ({ op, name }, args) => op === 'field' || (op === 'symbol' && /^[xyz]$/.test(name)) || args.includes(true),
);

/** The leaves that are no images, also those within images. */
export const inputsOf: (root: Expr) => readonly Expr[] = fold<readonly Expr[]>((node, args) => {
  const found = imageAt(node);
  if (node.name && !found) return [node];
  const parts = found
    ? [found.argument, 'symbol' in found.operator ? found.operator.symbol : ZERO].map(inputsOf)
    : args;
  const all = [...new Set(parts.flat())];
  return parts.find(({ length }) => length === all.length) ?? all;
});

export const dependsOn = (root: Expr, leaves: readonly Expr[]): boolean =>
  inputsOf(root).some((leaf) => leaves.includes(leaf));

/** A function that puts values in place of some leaves, also within images. */
export function replacing(leaves: readonly Expr[], values: readonly Expr[]): (root: Expr) => Expr {
  const replace: (root: Expr) => Expr = fold<Expr>((node, args) => {
    if (args.length) return apply(node.op as Operation, ...args);
    const found = imageAt(node);
    return values[leaves.indexOf(node)] ?? (found ? image(found.operator, replace(found.argument)) : node);
  });
  return replace;
}

/** With zero for a quotient by zero, and for a negative power of it. */
const tamed = fold<Expr>((node, args) => {
  if (!args.length) return node;
  const rebuilt = apply(node.op as Operation, ...args);
  const pole = node.op === 'div' ? args[1] : node.op === 'pow' && args[1].value < 0 && args[0];
  return pole && varies(pole) ? apply('select', pole, rebuilt, ZERO) : rebuilt;
});

/**
 * An entry of a Jacobian. An angle or a norm has no derivative where its vector vanishes, as a gradient does in the
 * corner of a box, and there any finite one will do for an iteration.
 */
export const slopeOf = (root: Expr, leaf: Expr): Expr =>
  isAffine(root, [leaf]) ? partial(root, leaf) : tamed(partial(root, leaf));

/** A function that gives the derivative as each of `leaves` moves in its direction. */
export function tangent(leaves: readonly Expr[], directions: readonly Expr[]): (root: Expr) => Expr {
  const ofLeaf: (leaf: Expr) => Expr = fold<Expr>((leaf) => {
    const found = imageAt(leaf);
    return found ? image(found.operator, of(found.argument)) : directions[leaves.indexOf(leaf)];
  });
  const of = (root: Expr): Expr =>
    sum(leavesOf(root).flatMap((leaf) => (dependsOn(leaf, leaves) ? [mul(slopeOf(root, leaf), ofLeaf(leaf))] : [])));
  return of;
}

/** Whether it is linear in `leaves` by its form, apart from a term without them. */
export function isAffine(root: Expr, leaves: readonly Expr[]): boolean {
  const degreeOf: (node: Expr) => number = fold<number>((node, [a, b, c]) => {
    if (!node.args.length) return leaves.includes(node) ? 1 : imageAt(node) ? degreeOf(imageAt(node)!.argument) : 0;
    if (node.op === 'add' || node.op === 'sub' || node.op === 'neg') return Math.max(a, b ?? 0);
    if (node.op === 'mul') return a + b;
    if (node.op === 'div' && !b) return a;
    if (node.op === 'select' && !a) return Math.max(b, c);
    return a || b || c ? 2 : 0;
  });
  return degreeOf(root) < 2;
}

/** The coefficient of a leaf, if it stands outside all images, linearly, and its coefficient does not hold it. */
export function coefficientOf(root: Expr, leaf: Expr): Expr | undefined {
  const hidden = leavesOf(root).some((other) => other !== leaf && dependsOn(other, [leaf]));
  return !hidden && isAffine(root, [leaf]) ? partial(root, leaf) : undefined;
}
