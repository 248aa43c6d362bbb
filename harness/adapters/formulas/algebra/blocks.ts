/** Orders the equations of a step into blocks, each of which can be solved once those before it are. */
import { div, neg, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { coefficientOf, dependsOn, replacing, varies } from './operators.js';

/** Equation k, as an expression that must vanish, is the one for unknown k. */
export interface Block {
  unknowns: Expr[];
  equations: Expr[];
}

/** Whether a constraint fixes a number that it does not hold, through the fields: a Lagrange multiplier. */
function constrains({ unknowns, equations }: Block, constraint: Expr, multiplier: Expr): boolean {
  const linked = new Set([constraint]);
  for (const equation of linked) {
    const fields = unknowns.filter((unknown) => varies(unknown) && dependsOn(equation, [unknown]));
    for (const other of equations) if (varies(other) && dependsOn(other, fields)) linked.add(other);
  }
  return !varies(multiplier) && [...linked].some((equation) => dependsOn(equation, [multiplier]));
}

/** For each unknown the index of an equation that determines it, or -1: all distinct, and as many as can be. */
export function matching(block: Block): number[] {
  const { unknowns, equations } = block;
  const chosen = unknowns.map(() => -1);
  const place = (index: number, indirectly: boolean, tried = new Set<number>()): boolean =>
    unknowns.some((unknown, k) => {
      const equation = equations[index];
      if (tried.has(k) || varies(unknown) !== varies(equation)) return false;
      if (!dependsOn(equation, [unknown]) && !(indirectly && constrains(block, equation, unknown))) return false;
      if (chosen[k] >= 0 && !place(chosen[k], indirectly, tried.add(k))) return false;
      chosen[k] = index;
      return true;
    });
  for (const indirectly of [false, true])
    equations.forEach((_, index) => chosen.includes(index) || place(index, indirectly));
  return chosen;
}

/** The strongly connected parts. One that needs another reaches more unknowns, so comes after it. */
function coupledParts({ unknowns, equations }: Block): Block[] {
  const indices = [...unknowns.keys()];
  const reached = indices.map((first) => {
    const found = new Set([first]);
    for (const k of found) for (const j of indices) if (dependsOn(equations[k], [unknowns[j]])) found.add(j);
    return found;
  });
  return indices
    .map((k) => indices.filter((j) => reached[k].has(j) && reached[j].has(k)))
    .filter(([first], k) => first === k)
    .sort(([a], [b]) => reached[a].size - reached[b].size)
    .map((part) => ({ unknowns: part.map((k) => unknowns[k]), equations: part.map((k) => equations[k]) }));
}

/** Substitutes for a field that some equation gives outright, as that of a chemical potential does. */
function reduced(block: Block, mayGo: (unknown: Expr, equation: Expr) => boolean): Block[] {
  const { unknowns, equations } = block;
  if (unknowns.filter(varies).length < 2) return [block];
  for (const unknown of unknowns.filter(varies).toReversed()) {
    for (const [k, equation] of equations.entries()) {
      const coefficient = mayGo(unknown, equation) && coefficientOf(equation, unknown);
      if (!coefficient || coefficient === ZERO || varies(coefficient) || dependsOn(coefficient, unknowns)) continue;
      const value = neg(div(replacing([unknown], [ZERO])(equation), coefficient));
      const rest = {
        unknowns: unknowns.filter((other) => other !== unknown),
        equations: equations.toSpliced(k, 1).map(replacing([unknown], [value])),
      };
      if (!matching(rest).includes(-1))
        return [...blocksOf(rest, mayGo), { unknowns: [unknown], equations: [equation] }];
    }
  }
  return [block];
}

/** The equations must have a full `matching`. `mayGo` says which unknown may be substituted for by which equation. */
export function blocksOf(system: Block, mayGo: (unknown: Expr, equation: Expr) => boolean): Block[] {
  const equations = matching(system).map((k) => system.equations[k]);
  return coupledParts({ ...system, equations }).flatMap((part) => reduced(part, mayGo));
}
