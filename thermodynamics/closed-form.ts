/** A phase whose composition fixes its site fractions, as expressions in temperature and composition. */
import { partial } from '../numerics/expression/derivative.js';
import { add, assign, constant, div, mul, ONE, sub, sum, symbol, type Expr } from '../numerics/expression/graph.js';
import { dot } from '../numerics/expression/matrix.js';
import { InputError } from '../numerics/input-error.js';
import { solveDense } from '../numerics/linear/dense.js';
import type { Phase } from './phase.js';

/** One phase at one composition. Lists by element begin with the balance; `V` is a number or an expression. */
export interface State<V> {
  temperature: V;
  /** Mole fractions, by element. */
  x: V[];
  /** Site fractions, by constituent. */
  y: V[];
  /** Per mole of atoms. */
  gibbs: V;
  /** Chemical potentials, by element. Absent if the phase cannot vary in every direction of composition. */
  potentials?: V[];
  /** Second derivatives of `gibbs`, by solute and solute, at the expense of the balance. */
  hessian?: V[][];
}

export function mapState<A, B>(
  { temperature, x, y, gibbs, potentials, hessian }: State<A>,
  map: (value: A) => B,
): State<B> {
  const all = (values: A[]): B[] => values.map((value) => map(value));
  return {
    temperature: map(temperature),
    x: all(x),
    y: all(y),
    gibbs: map(gibbs),
    potentials: potentials && all(potentials),
    hessian: hessian?.map(all),
  };
}

/**
 * With w formula units to an atom, the balances of elements and of sites are linear in w y and w. If they have one
 * solution, this returns it for each pure element.
 */
function siteMap({ content, membership, elements }: Phase): number[][] | undefined {
  const matrix = [...content.map((row) => [...row, 0]), ...membership.map((row) => [...row, -1])];
  if (matrix.length !== matrix[0].length) return undefined;
  const pure = elements.map((_, e) => matrix.map((_, i) => Number(i === e)));
  // Exact zeros keep a trace of solute from drowning in round-off.
  return solveDense(matrix, pure)?.map((column) => column.map((entry) => (Math.abs(entry) < 1e-12 ? 0 : entry)));
}

export const soluteSymbols = (phase: Phase): Expr[] => phase.elements.slice(1).map((_, k) => symbol(`solute ${k}`));

/** In the symbol T and `soluteSymbols`; undefined if the phase has freedom of its own, or too little. */
export function symbolicState(phase: Phase): Required<State<Expr>> | undefined {
  const map = siteMap(phase);
  if (!map) return undefined;
  const [temperature, solutes] = [symbol('T'), soluteSymbols(phase)];
  const x = [sub(ONE, sum(solutes)), ...solutes];
  const linear = (row: number, scale = 1): Expr =>
    dot(
      map.map((column) => constant(column[row] / scale)),
      x,
    );
  const last = phase.constituents.length;
  const fixed = map.every((column) => Math.abs(column[last] - map[0][last]) < 1e-12);
  const units = fixed ? constant(map[0][last]) : linear(last);
  const y = phase.constituents.map(({ sublattice }, i) =>
    phase.sublattices[sublattice].length === 1 ? ONE : fixed ? linear(i, units.value) : div(linear(i), units),
  );
  const gibbs = mul(units, phase.energy(temperature, y));
  const slopes = solutes.map((solute) => partial(gibbs, solute));
  const balance = sub(gibbs, dot(solutes, slopes));
  return {
    temperature,
    x,
    y,
    gibbs,
    potentials: [balance, ...slopes.map((slope) => add(balance, slope))],
    hessian: slopes.map((slope) => solutes.map((solute) => partial(slope, solute))),
  };
}

const states = new WeakMap<Phase, Required<State<Expr>> | undefined>();

/** `solutes` are the mole fractions of all elements but the balance. */
export function stateOf(phase: Phase, temperature: Expr, solutes: readonly Expr[]): Required<State<Expr>> {
  if (!states.has(phase)) states.set(phase, symbolicState(phase));
  const state = states.get(phase);
  if (!state) {
    const formula = phase.sublattices.map((names) => `(${names})`).join('');
    throw new InputError(
      `${phase.name} is ${formula}, whose site fractions are no function of the fractions of ${phase.elements.join(', ')}; it has no closed form`,
    );
  }
  const values = Object.fromEntries(soluteSymbols(phase).map(({ name }, k) => [name, solutes[k]]));
  return mapState(state, (expr) => assign(expr, { ...values, T: temperature })) as Required<State<Expr>>;
}
