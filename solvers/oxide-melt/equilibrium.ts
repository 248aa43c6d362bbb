/**
 * Step 2 of section 4.1: the phase fractions (3), and the compositions at which all phases have the same potentials
 * and together hold what the cell does, (8) and (9). A solid's composition follows from the potentials,
 *
 *   x^i = stoichiometry + A^-1 (mu - B),
 *
 * which leaves the liquid's. As in the paper, one linear solve about its last value finds that.
 */
import { eliminate } from '../../numerics/expression/elimination.js';
import { apply, constant, sub, sum, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray, Kernel } from '../../numerics/kernel/lattice.js';
import { solveDense } from '../../numerics/linear/dense.js';
import type { Problem } from '../scheme.js';
import { liquidOf, type Liquid } from './liquid.js';
import type { Material } from './material.js';

const TOLERANCE = 1e-11;
const MAX_ITERATIONS = 50;

export class LocalEquilibrium {
  /** Of every phase but the last. */
  readonly fractions: CellArray[];
  /** The liquid's. */
  readonly composition: CellArray[];
  readonly potentials: CellArray[];
  readonly liquid: Liquid;
  /** By phase: the Gibbs energy f, and f - mu . x. */
  readonly gibbs: Expr[];
  readonly grand: Expr[];
  private readonly step: Kernel;
  private readonly measuredStep: () => Kernel;

  /** `sources` are added to the mole fractions `overall`. */
  constructor(
    problem: Problem,
    grid: Grid,
    material: Material,
    phases: CellArray[],
    overall: CellArray[],
    sources: Expr[],
  ) {
    const { tangent, steepness, solids } = material;
    this.fractions = solids.map(() => grid.array());
    this.composition = tangent.map((share) => grid.sample(constant(share)));
    this.potentials = tangent.map(() => grid.array());
    const liquid = (this.liquid = liquidOf(problem, grid, material, this.composition, this.potentials));
    const { potentials: B, hessian } = liquid.reference;
    this.potentials.forEach(({ data }, k) => data.fill(B[k]));
    liquid.refresh?.();

    const [own, mu] = [this.composition, this.potentials].map((arrays) => arrays.map(({ expr }) => expr));
    const identity = tangent.map((_, k) => tangent.map((__, l) => Number(k === l)));
    const compliance = solveDense(hessian, identity)!.map((row) => row.map((entry) => constant(entry / steepness)));
    const excess = mu.map((value, k) => sub(value, constant(B[k])));
    // How far the solids are from their stoichiometry, and the slopes of that in the liquid's composition.
    const shift = own.map((value, k) =>
      liquid.hessian
        ? dot(compliance[k], excess)
        : formula('1 / steepness * (value - at)', { value, at: tangent[k], steepness }),
    );
    const slopes = identity.map((row, k) =>
      row.map((entry, l) => (liquid.hessian ? dot(compliance[k], liquid.hessian[l]) : constant(entry / steepness))),
    );
    const strain = formula('product / 2', { product: dot(excess, shift) });
    this.gibbs = [
      liquid.gibbs,
      ...solids.map(({ gibbs }) => sum([constant(gibbs), dot(B.map(constant), shift), strain])),
    ];
    this.grand = [
      sub(liquid.gibbs, dot(mu, own)),
      ...solids.map(({ gibbs, composition }) => sub(sub(constant(gibbs), dot(composition.map(constant), mu)), strain)),
    ];

    const phi = fractionsOf(phases);
    const residuals = own.map((value, k) => {
      const pure = dot(
        solids.map(({ composition }) => constant(composition[k])),
        phi.slice(1),
      );
      const operands = { liquid: phi[0], value, pure, shift: shift[k], c: overall[k], source: sources[k] };
      return formula('liquid * value + pure + (1 - liquid) * shift - c - source', operands);
    });
    const jacobian = slopes.map((row, k) =>
      row.map((slope, l) =>
        formula('liquid * unit + (1 - liquid) * slope', { liquid: phi[0], unit: identity[k][l], slope }),
      ),
    );
    const [steps] = eliminate(jacobian, [residuals]);
    const next = own.map((value, k) => sub(value, steps[k]));
    const store = [
      ...this.fractions.map((array, i) => [array, phi[i]] as const),
      ...this.composition.map((array, k) => [array, next[k]] as const),
      ...liquid.storesFor(next),
    ];
    this.step = grid.kernel({ store });
    this.measuredStep = () => grid.kernel({ store, max: [sum(steps.map((step) => apply('abs', step)))] });
  }

  /** After a step in time. */
  follow(): void {
    this.step();
    this.liquid.refresh?.();
  }

  /** At the start, when the last composition is no guide. */
  settle(): void {
    if (!this.liquid.hessian) return this.follow();
    const step = this.measuredStep();
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const [size] = step();
      this.liquid.refresh?.();
      if (size <= TOLERANCE) return;
    }
    throw new InputError(
      'no liquid is in equilibrium with the initial state: give each solid its own composition in it',
    );
  }
}

/** (3). */
export function fractionsOf(phases: readonly CellArray[]): Expr[] {
  const squares = phases.map((eta) => formula('eta^2', { eta }));
  return squares.map((square) => formula('square * (1 / total)', { square, total: sum(squares) }));
}
