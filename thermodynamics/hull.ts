/** The mixture of given points that has a given composition and the lowest Gibbs energy, by the simplex method. */
import { solveDense } from '../numerics/linear/dense.js';
import { heightOf, type Point } from './tangent.js';

/** `amount` is its share of the atoms. */
export type Share = Point & { amount: number };

export interface Mixture {
  shares: Share[];
  /** The plane through the shares. */
  potentials: number[];
}

/** J/mol. The search starts from pure elements of this energy, which any real phase displaces. */
const PROHIBITIVE = 1e8;

/** If the points cannot make up the composition, the amounts sum to less than 1. */
export function lowestMixture(points: readonly Point[], x: readonly number[]): Mixture {
  const basis = x.map((_, e) => ({ x: x.map((_, k) => Number(k === e)), gibbs: PROHIBITIVE }) as Point);
  let [amounts, potentials] = [[...x], x.map(() => PROHIBITIVE)];
  for (let pivots = 0; pivots < 100 * x.length; pivots++) {
    let [entering, depth]: [Point | undefined, number] = [undefined, -1e-7];
    for (const point of points) {
      const height = heightOf(point, potentials);
      if (height < depth) [entering, depth] = [point, height];
    }
    const columns = x.map((_, e) => basis.map((point) => point.x[e]));
    const [parts] = (entering && solveDense(columns, [entering.x])) ?? [];
    if (!entering || !parts) break;
    const room = parts.map((part, k) => (part > 1e-11 ? amounts[k] / part : Infinity));
    const amount = Math.min(...room);
    const leaving = room.indexOf(amount);
    const next = basis.with(leaving, entering);
    const [plane] =
      solveDense(
        next.map((point) => point.x),
        [next.map((point) => point.gibbs)],
      ) ?? [];
    if (!plane) break;
    basis[leaving] = entering;
    potentials = plane;
    amounts = amounts.map((old, k) => (k === leaving ? amount : Math.max(0, old - amount * parts[k])));
  }
  const shares = basis.map((point, k) => ({ ...point, amount: amounts[k] }));
  return { shares: shares.filter(({ phase, amount }) => phase && amount > 1e-14), potentials };
}

/** The shares of one phase as a single point with the same atoms. */
export function blend(shares: readonly Share[]): { y: number[]; amount: number } {
  const units = shares.map(({ phase, y, amount }) => amount / phase.atoms(y));
  const total = units.reduce((a, b) => a + b);
  return {
    y: shares[0].y.map((_, i) => shares.reduce((mean, { y }, k) => mean + (units[k] / total) * y[i], 0)),
    amount: shares.reduce((all, { amount }) => all + amount, 0),
  };
}
