/**
 * Newton's method on the conditions of equilibrium among given phases (Hillert, Physica B 103 (1981) 31). For each,
 * with N formula units that hold M(y) of each element:
 *
 *   dG/dy_i = mu . dM/dy_i + lambda_s        sum_i y_si = 1        G = mu . M
 *
 * and over all of them sum N M = x. The unknowns are ln y, lambda, N and mu, with energies in units of R T.
 */
import { inner, solveDense } from '../numerics/linear/dense.js';
import { GAS_CONSTANT } from './database.js';
import type { Mixture } from './hull.js';
import { pointOf } from './tangent.js';

interface Tangent extends Mixture {
  /** Of the Gibbs energy of the whole, by solute and solute. */
  hessian: number[][];
}

/** Undefined if the iteration fails, or if the phases leave the potentials open. Amounts may come out negative. */
export function commonTangent(guess: Mixture, temperature: number, x: readonly number[]): Tangent | undefined {
  const thermal = GAS_CONSTANT * temperature;
  let mu = guess.potentials.map((potential) => potential / thermal);
  let size = x.length;
  const sets = guess.shares.map(({ phase, y, amount }) => {
    const first = size;
    size += y.length + phase.membership.length + 1;
    return { phase, y, units: amount / phase.atoms(y), first };
  });

  for (let iteration = 0; iteration < 100; iteration++) {
    const matrix = Array.from({ length: size }, () => Array<number>(size).fill(0));
    const right = matrix.map((_, row) => Number(row < x.length));
    for (const { phase, y, units, first } of sets) {
      const { energy, gradient, hessian } = phase.expand(temperature, y);
      const [moles, sites, own] = [phase.moles(y), first + y.length, first + y.length + phase.membership.length];
      y.forEach((fraction, i) => {
        const sublattice = sites + phase.constituents[i].sublattice;
        const excess = gradient[i] / thermal - phase.content.reduce((total, row, e) => total + mu[e] * row[i], 0);
        y.forEach((other, j) => (matrix[first + i][first + j] = (hessian[i][j] * other) / thermal));
        phase.content.forEach((row, e) => {
          matrix[first + i][e] = -row[i];
          matrix[e][first + i] = (units * row[i] * fraction) / x[e];
        });
        // The multipliers enter linearly, so are solved for whole.
        matrix[first + i][sublattice] = -1;
        right[first + i] = -excess;
        matrix[sublattice][first + i] = fraction;
        matrix[own][first + i] = excess * fraction;
      });
      phase.membership.forEach((row, s) => (right[sites + s] = 1 - inner(row, y)));
      moles.forEach((count, e) => {
        matrix[own][e] = -count;
        matrix[e][own] = count / x[e];
        right[e] -= (units * count) / x[e];
      });
      right[own] = inner(mu, moles) - energy / thermal;
    }
    const exchanges = x
      .slice(1)
      .map((fraction, k) => right.map((_, row) => (row === 0 ? -1 / x[0] : row === k + 1 ? 1 / fraction : 0)));
    const [step, ...responses] = solveDense(matrix, [right, ...exchanges]) ?? [];
    if (!step) return undefined;
    const largest = Math.max(...sets.flatMap(({ y, first }) => y.map((_, i) => Math.abs(step[first + i]))));
    const length = 1 / Math.max(1, largest);
    mu = mu.map((potential, e) => potential + length * step[e]);
    for (const set of sets) {
      set.units += length * step[set.first + set.y.length + set.phase.membership.length];
      set.y = set.y.map((fraction, i) => fraction * Math.exp(length * step[set.first + i]));
    }
    if (iteration && largest < 1e-9) {
      return {
        shares: sets.map(({ phase, y, units }) => ({
          ...pointOf(phase, temperature, y),
          amount: units * phase.atoms(y),
        })),
        potentials: mu.map((potential) => potential * thermal),
        hessian: responses.map((_, i) => responses.map((change) => thermal * (change[i + 1] - change[0]))),
      };
    }
  }
  return undefined;
}
