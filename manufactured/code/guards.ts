/**
 * For a language in which a root of a negative number, say, is an error. Naming a subexpression takes it out of the
 * conditional that guards it, so each such operation is given its conditions again.
 */
import { apply, isConstant, ONE, walk, ZERO, type Expr } from '../../numerics/expression/graph.js';
import type { Operation } from '../../numerics/expression/operations.js';

/** A branch of a conditional, within others. */
interface Branch {
  condition: Expr;
  taken: boolean;
  outer?: Branch;
}

function canFail({ op, args: [, second] }: Expr): boolean {
  if (op === 'div') return !isConstant(second);
  if (op === 'pow') return !(Number.isInteger(second.value) && second.value >= 0);
  return op === 'sqrt' || op === 'log' || op === 'asin' || op === 'acos';
}

/** The operations that can fail and are a whole branch. They must get no name. */
export function guardedIn(nodes: readonly Expr[]): Set<Expr> {
  return new Set(nodes.flatMap(({ op, args }) => (op === 'select' ? args.slice(1).filter(canFail) : [])));
}

const within = ({ condition, taken }: Branch, value: Expr, otherwise: Expr): Expr =>
  apply('select', condition, ...(taken ? [value, otherwise] : [otherwise, value]));

/** Outside its branch the operation gives 1, which nothing reads. */
function guard(operation: Expr, branch: Branch): Expr {
  if (!branch.outer) return within(branch, operation, ONE);
  let reached = ONE;
  for (let level: Branch | undefined = branch; level; level = level.outer) reached = within(level, reached, ZERO);
  return apply('select', reached, operation, ONE);
}

/** The same function, in which every operation that can fail, and is not always needed, is a whole branch. */
export function withGuards(root: Expr): Expr {
  const fallible = new Set<Expr>();
  for (const node of walk([root])) if (canFail(node) || node.args.some((arg) => fallible.has(arg))) fallible.add(node);
  const always = new Set([root]);
  for (const node of always) for (const arg of node.op === 'select' ? [node.args[0]] : node.args) always.add(arg);

  const branches = new Map<string, Branch>();
  const images = new Map<Branch | undefined, Map<Expr, Expr>>();
  const keyOf = (branch?: Branch): string =>
    branch ? `${keyOf(branch.outer)} ${branch.condition.id}${branch.taken}` : '';

  function branchOf(condition: Expr, taken: boolean, outer?: Branch): Branch {
    for (let level = outer; level; level = level.outer)
      if (level.condition === condition && level.taken === taken) return outer!;
    const branch = { condition, taken, outer };
    return branches.get(keyOf(branch)) ?? branches.set(keyOf(branch), branch).get(keyOf(branch))!;
  }

  function rebuild(node: Expr, branch?: Branch): Expr {
    if (node.op !== 'select') {
      const operation = apply(node.op as Operation, ...node.args.map((arg) => imageOf(arg, branch)));
      return branch && canFail(operation) ? guard(operation, branch) : operation;
    }
    const condition = imageOf(node.args[0], branch);
    const [yes, no] = [true, false].map((taken, k) => {
      const image = imageOf(node.args[k + 1], branchOf(condition, taken, branch));
      // It needs no second guard with the same condition.
      return image.op === 'select' && image.args[0] === condition ? image.args[k + 1] : image;
    });
    return apply('select', condition, yes, no);
  }

  function imageOf(node: Expr, given?: Branch): Expr {
    if (!fallible.has(node)) return node;
    const branch = always.has(node) ? undefined : given;
    const known = images.get(branch) ?? images.set(branch, new Map()).get(branch)!;
    if (!known.has(node)) known.set(node, rebuild(node, branch));
    return known.get(node)!;
  }

  // From the leaves up, so that a long chain does not become a deep recursion.
  for (const node of walk([root])) if (always.has(node)) imageOf(node);
  return imageOf(root);
}
