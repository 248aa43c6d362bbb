/**
 * A property of a phase in the compound energy formalism: the sum over its terms of a coefficient, the product of the
 * site fractions that the term names, and a factor for its order k.
 *
 *   two constituents on a sublattice     (y_A - y_B)^k                        Redlich-Kister
 *   three                                y_k + (1 - y_A - y_B - y_C) / 3      Muggianu; 1 if k = 0 is the only term
 *
 * A, B and C are in alphabetical order, whatever the order in the file.
 */
import { constant, mul, ONE, pow, sub, sum, type Expr } from '../numerics/expression/graph.js';
import { formula } from '../numerics/expression/lower.js';
import { InputError } from '../numerics/input-error.js';
import type { Coefficient } from './coefficients.js';
import type { Term, Warn } from './database.js';

export type SiteFraction = (sublattice: number, species: string) => Expr;

const MAX_END_MEMBERS = 20_000;
const keyOf = ({ array }: Term): string => array.join(':');
const mixedIn = ({ array }: Term): number[] => array.flatMap((names, s) => (names.length > 1 ? [s] : []));
export const isEndMember = (term: Term): boolean => !mixedIn(term).length;

/** Of terms of one kind, those that count: the later of two alike. Refuses a shape that has no agreed meaning. */
export function vetted(terms: readonly Term[], warn: Warn): Term[] {
  const distinct = new Map<string, Term>();
  for (const term of terms) {
    const { label, order, array, value } = term;
    const [mixed, at] = [mixedIn(term).map((s) => array[s]), `${value.place}: ${label}`];
    if (mixed.some((names) => names.includes('*') || new Set(names).size < names.length))
      throw new InputError(`${at} repeats a constituent, or mixes * with others`);
    const highest = mixed.length !== 1 ? 0 : ({ 2: Infinity, 3: 2 }[mixed[0].length] ?? 0);
    if (order > highest) {
      const shape = mixed.length > 1 ? 'a reciprocal term' : `a term of ${mixed[0]?.length ?? 1} constituents`;
      throw new InputError(`${at}: ${shape} of order ${order} is not implemented`);
    }
    if (term.reordered && (mixed[0].length === 2 ? order % 2 : order))
      warn(`${at} is read with its constituents in alphabetical order, ${keyOf(term)}, and the same sign`);
    const key = `${keyOf(term)};${order}`;
    if (distinct.has(key)) warn(`${at} replaces the same term at ${distinct.get(key)!.value.place}`);
    distinct.set(key, term);
  }
  return [...distinct.values()];
}

/** Every choice of one constituent on each sublattice. */
export function endMembersOf(sublattices: readonly (readonly string[])[]): string[][] {
  if (sublattices.reduce((count, names) => count * names.length, 1) > MAX_END_MEMBERS)
    throw new InputError(`it has more than ${MAX_END_MEMBERS} end members`);
  return sublattices.reduce<string[][]>(
    (heads, names) => heads.flatMap((head) => names.map((name) => [...head, name])),
    [[]],
  );
}

export const covers = (term: Term, endMember: readonly string[]): boolean =>
  isEndMember(term) && term.array.every(([name], s) => name === '*' || name === endMember[s]);

export const listed = (endMembers: readonly string[][]): string =>
  endMembers
    .slice(0, 4)
    .map((names) => names.join(':'))
    .join(', ') + (endMembers.length > 4 ? ` and ${endMembers.length - 4} more` : '');

export function polynomial(terms: readonly Term[], coefficient: Coefficient, fraction: SiteFraction): Expr {
  const graded = new Set(terms.filter(({ order }) => order > 0).map(keyOf));
  // The orders of one interaction share its product of fractions.
  const series = new Map<Expr, Expr[]>();
  for (const term of terms) {
    const fractions = term.array.map((names, s) => names.map((name) => (name === '*' ? ONE : fraction(s, name))));
    const mixed = fractions.find(({ length }) => length > 1) ?? [];
    let factor = ONE;
    if (mixed.length === 2) factor = pow(sub(mixed[0], mixed[1]), constant(term.order));
    if (mixed.length === 3 && graded.has(keyOf(term)))
      factor = formula('own + (1 - all) / 3', { own: mixed[term.order], all: sum(mixed) });
    const product = fractions.flat().reduce(mul, ONE);
    series.set(product, [...(series.get(product) ?? []), mul(coefficient(term.value, term.label), factor)]);
  }
  return sum([...series].map(([product, parts]) => mul(product, sum(parts))));
}
