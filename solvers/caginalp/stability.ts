/**
 * Proposition 3.1 beside what it is about. It calls the linear step A X' = B X of (3.1) stable if
 * v_min - v_max > |B|, and unstable otherwise. The growth is the maximum norm of (A^-1 B)^n after n steps, the
 * quantity that the Lax-Richtmyer definition bounds, found by stepping every unit vector with the scheme's own matrix.
 */
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { BandMatrix } from '../../numerics/linear/band-matrix.js';
import { maxAbs } from '../../numerics/norms.js';
import type { Observation } from '../scheme.js';
import type { Material } from './model.js';

/** The work grows as the square of the number of nodes. */
const MAX_CELLS = 1000;

interface StabilityProbe {
  state: Record<string, CellArray>;
  /** The matrix must hold the factors of the step just taken. */
  advance(): void;
  observe(dt: number): Observation;
}

/** v_min - v_max, in the paper's symbols. */
function marginOf({ capacity, latent, conductivity, tau, xi, a, transfer }: Material, dt: number, dx: number): number {
  const [c1, c3, c5] = [(-conductivity * dt) / dx ** 2, latent / 2, (-(xi ** 2) * dt) / dx ** 2];
  const [c2, c6] = [capacity - 2 * c1, tau - 2 * c5 - dt / (2 * a)];
  const diagonals = [c1 + c2 + 1 + dx * transfer, c2, c5 + c6, c6];
  return Math.min(...diagonals.map(Math.abs)) - maxAbs([c1 + c3 - 1, 2 * c1 + c3, c5 - 2 * dt, 2 * c5 - 2 * dt]);
}

export function stabilityProbe(grid: Grid, material: Material, matrix: BandMatrix): StabilityProbe {
  const { size, origin } = grid;
  if (size > MAX_CELLS + 1) throw new InputError(`the option "stability" works on at most ${MAX_CELLS} cells`);
  const { capacity, latent, tau } = material;
  const columns = Array.from({ length: 2 * size }, (_, k) => {
    const pair = [grid.array(), grid.array()];
    pair[k % 2].data[origin + (k >> 1)] = 1;
    return pair;
  });

  function growth(): number {
    const rowSums = new Float64Array(2 * size);
    for (const pair of columns) {
      for (let row = 0; row < rowSums.length; row++) rowSums[row] += Math.abs(pair[row % 2].data[origin + (row >> 1)]);
    }
    return maxAbs(rowSums);
  }

  return {
    state: Object.fromEntries(columns.flat().map((array, k) => [`growth.${k}`, array])),
    advance() {
      const { vector } = matrix;
      for (const [{ data: u }, { data: phi }] of columns) {
        for (let i = 0; i < size; i++) {
          vector[2 * i] = capacity * u[origin + i] + (latent / 2) * phi[origin + i];
          vector[2 * i + 1] = tau * phi[origin + i];
        }
        matrix.solve();
        for (let i = 0; i < size; i++) {
          u[origin + i] = vector[2 * i];
          phi[origin + i] = vector[2 * i + 1];
        }
      }
    },
    observe: (dt) => ({
      margin: marginOf(material, dt, grid.spacing[0]),
      required_margin: Math.max(capacity + latent / 2, tau),
      growth: growth(),
    }),
  };
}
