/** How each block of a step is solved. */
import type { Domain } from '../../../../numerics/domain.js';
import { sub, symbol, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import type { Block } from './blocks.js';
import { Inverse } from './inverse.js';
import { dependsOn, imageAt, isAffine, leavesOf, replacing, varies } from './operators.js';

export interface Strategy extends Block {
  /** Of the unknowns, in terms of what is known. Without it the block is left to Newton's method. */
  solution?: Expr[];
  /** Whether the modes of its fields are computed, and worth keeping. */
  hasModes: boolean;
}

/** With a number of its own for each integral of an unknown that a field's equation holds. */
function bordered({ unknowns, equations }: Block): Block {
  const integralsIn = (quantity: Expr): Expr[] =>
    leavesOf(quantity).flatMap((leaf) => {
      if (!imageAt(leaf) || !dependsOn(leaf, unknowns)) return [];
      return varies(leaf) ? integralsIn(imageAt(leaf)!.argument) : [leaf];
    });
  const integrals = [...new Set(equations.filter(varies).flatMap(integralsIn))];
  const numbers = integrals.map(({ name }) => symbol(`value of ${name}`));
  return {
    unknowns: [...unknowns, ...numbers],
    equations: [
      ...equations.map(replacing(integrals, numbers)),
      ...numbers.map((number, k) => sub(number, integrals[k])),
    ],
  };
}

/** `before` gives the last value of an unknown, if it has one. Solving for the change from it keeps a mass to the bit. */
export function strategyOf(block: Block, domain: Domain, before: (unknown: Expr) => Expr | undefined): Strategy {
  const whole = bordered(block);
  const { unknowns, equations } = whole;
  const inverse = equations.every((equation) => isAffine(equation, unknowns)) && new Inverse(whole, domain);
  if (!inverse || !inverse.isExact) return { ...block, hasModes: true };
  const origins = unknowns.map((unknown) => (!inverse.isPointwise && varies(unknown) && before(unknown)) || ZERO);
  const changes = inverse.of(equations.map(replacing(unknowns, origins)));
  return {
    ...block,
    hasModes: !inverse.isPointwise,
    solution: block.unknowns.map((_, k) => sub(origins[k], changes[k])),
  };
}
