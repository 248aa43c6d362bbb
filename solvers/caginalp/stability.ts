/**
 * Proposition 3.1 and Remark 3.1 beside what they are about. They call the linear step stable if v_min - v_max exceeds
 * a norm of its right side, and unstable otherwise. The growth is the maximum norm of the map from the initial state to
 * that after n linear steps, which the Lax-Richtmyer definition bounds. It is found by stepping every unit vector with
 * the scheme's own matrix.
 */
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { BandMatrix } from '../../numerics/linear/band-matrix.js';
import { maxAbs } from '../../numerics/norms.js';
import type { Observation } from '../scheme.js';
import type { Formula, Weights } from './formulas.js';
import type { Material } from './model.js';

/** The work grows as the square of the number of nodes. */
const MAX_CELLS = 1000;

interface StabilityProbe {
  state: Record<string, CellArray>;
  /** The matrix must hold the factors of the step just taken. */
  advance(weights: Weights): void;
  observe(dt: number): Observation;
}

/** v_min - v_max, in the paper's symbols, and what it must exceed. */
function conditionOf(material: Material, { order, implicit }: Formula, dt: number, dx: number): Observation {
  const { capacity, latent, conductivity, tau, xi, a, transfer } = material;
  const [lead, span] = order === 1 ? [1, dt] : [3, 2 * dt];
  const reacting = implicit ? span : 0;
  // The entries beside the diagonal and on it: c1, c5, c2 and c6 for one step; 2 c1, 2 c5, c7 and c8 or c9 for two.
  const [heat, phase] = [(-conductivity * span) / dx ** 2, (-(xi ** 2) * span) / dx ** 2];
  const [heatDiagonal, phaseDiagonal] = [lead * capacity - 2 * heat, lead * tau - 2 * phase - reacting / (2 * a)];
  const coupling = (lead * latent) / 2;
  const diagonals = [heat + heatDiagonal + 1 + dx * transfer, heatDiagonal, phase + phaseDiagonal, phaseDiagonal];
  // Remark 3.1 has 2 c1 in the second too, where the row has 4 c1.
  const sums = [heat + coupling - 1, (2 / order) * heat + coupling, phase - 2 * reacting, 2 * phase - 2 * reacting];
  return {
    margin: Math.min(...diagonals.map(Math.abs)) - maxAbs(sums),
    required_margin: Math.max(capacity + latent / 2, implicit ? tau : tau + 2 * dt + dt / (2 * a)),
  };
}

export function stabilityProbe(grid: Grid, material: Material, formula: Formula, matrix: BandMatrix): StabilityProbe {
  const { size, origin } = grid;
  if (size > MAX_CELLS + 1) throw new InputError(`the option "stability" works on at most ${MAX_CELLS} cells`);
  const { capacity, latent, tau, a } = material;
  // Each has u and phi, and for two steps the same at the level before.
  const columns = Array.from({ length: 2 * size }, (_, k) => {
    const levels = Array.from({ length: 2 * formula.order }, () => grid.array());
    for (let j = k % 2; j < levels.length; j += 2) levels[j].data[origin + (k >> 1)] = 1;
    return levels;
  });

  function growth(): number {
    const rowSums = new Float64Array(2 * size);
    for (const levels of columns) {
      for (let row = 0; row < rowSums.length; row++)
        rowSums[row] += Math.abs(levels[row % 2].data[origin + (row >> 1)]);
    }
    return maxAbs(rowSums);
  }

  return {
    state: Object.fromEntries(columns.flat().map((array, k) => [`growth.${k}`, array])),
    advance({ recent, older, span, implicit, ratio }) {
      const { vector } = matrix;
      for (const levels of columns) {
        const [u, phi, uOld = u, phiOld = phi] = levels.map(({ data }) => data);
        for (let i = 0, at = origin; i < size; i++, at++) {
          const [uKnown, phiKnown] = [recent * u[at] - older * uOld[at], recent * phi[at] - older * phiOld[at]];
          const [now, before] = [phi[at] / (2 * a) + 2 * u[at], phiOld[at] / (2 * a) + 2 * uOld[at]];
          vector[2 * i] = capacity * uKnown + (latent / 2) * phiKnown;
          vector[2 * i + 1] = tau * phiKnown + (1 - implicit) * span * ((1 + ratio) * now - ratio * before);
          [uOld[at], phiOld[at]] = [u[at], phi[at]];
        }
        matrix.solve();
        for (let i = 0; i < size; i++) {
          u[origin + i] = vector[2 * i];
          phi[origin + i] = vector[2 * i + 1];
        }
      }
    },
    observe: (dt) => ({ ...conditionOf(material, formula, dt, grid.spacing[0]), growth: growth() }),
  };
}
