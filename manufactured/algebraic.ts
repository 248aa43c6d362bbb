/** Fields without a time derivative, such as the potential of a mixed form. They follow from the others at each instant. */
import { partial } from '../numerics/expression/derivative.js';
import { bounded, div, field, namesIn, neg, substitute, walk, ZERO, type Expr } from '../numerics/expression/graph.js';
import { withSolution } from './integrals.js';
import type { Functions, Names } from './names.js';
import { residualsOf } from './sources.js';

export const leavesOf = (...exprs: Expr[]): Expr[] => walk(exprs).filter(({ op }) => op === 'field');
const isRate = ({ index }: Expr): boolean => index[3] > 0;

const known = new WeakMap<Names, readonly string[]>();

/** The fields whose rates the equations hold. */
export function evolvingIn(names: Names): string[] {
  const rates = leavesOf(...Object.values(residualsOf(names))).filter(isRate);
  return names.model.fields.filter((name) => rates.some((rate) => rate.name === name));
}

/** Those that need no start. In a steady model that is none: its start is the solver's first guess. */
export function derivedOf(names: Names): readonly string[] {
  if (!known.has(names)) {
    const { fields, derived } = names.model;
    const evolving = evolvingIn(names);
    known.set(names, derived ?? (evolving.length ? fields.filter((name) => !evolving.includes(name)) : []));
  }
  return known.get(names)!;
}

/** The field `name` from its own equation, if that is linear in it and holds no derivative of it. */
export function outright(name: string, names: Names): Expr | undefined {
  const [residual, unknown] = [residualsOf(names)[name], field(name)];
  const factor = partial(residual, unknown);
  const rest = substitute(residual, (leaf) => (leaf === unknown ? ZERO : undefined));
  const holdsIt = leavesOf(factor, rest).some((leaf) => leaf.name === name);
  return factor === ZERO || holdsIt ? undefined : div(neg(rest), factor);
}

/** The same in terms of the `others`. A start has no rates. */
function solvedFor(name: string, names: Names, others: Functions, rates: boolean): Expr | undefined {
  const formula = outright(name, names);
  if (!formula || (!rates && leavesOf(formula).some(isRate))) return undefined;
  const value = bounded(() => withSolution(formula, names, others));
  return namesIn(value, 'field').length ? undefined : value;
}

/** With the fields that follow from the `given` ones. A start has zero for a derived field that does not. */
export function completed(names: Names, given: Functions, kind: 'exact' | 'initial'): Functions {
  const { fields, derived = [] } = names.model;
  const all = { ...given };
  const missing = (among: readonly string[]): string[] => among.filter((name) => !Object.hasOwn(all, name));
  // A model that names its derived fields has schemes that work them out.
  if (kind === 'initial') for (const name of missing(derived)) all[name] = ZERO;
  for (let passes = missing(fields).length; passes > 0; passes--) {
    for (const name of missing(fields)) {
      const value = solvedFor(name, names, all, kind === 'exact');
      if (value) all[name] = value;
    }
  }
  if (kind === 'initial' && missing(fields).length) for (const name of missing(derivedOf(names))) all[name] = ZERO;
  return all;
}
