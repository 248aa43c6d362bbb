/**
 * The growth rate of each radius R, from the flux balances (3.67) and the equilibrium (3.70), without linearising:
 *
 *   (x^beta - c) v R = D (c_far - c)          gain(c) = 2 sigma Omega / R
 *
 * Newton's method runs on all radii at once, from the last solution. Its steps are shortened to keep c positive.
 */
import { partial, withFields } from '../../numerics/expression/derivative.js';
import { eliminate } from '../../numerics/expression/elimination.js';
import { apply, symbol, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray, Kernel, Scalar } from '../../numerics/kernel/lattice.js';
import type { PointLattice } from '../../numerics/kernel/point-lattice.js';
import type { Problem } from '../scheme.js';
import { listOf, type Alloy, type Matrix } from './alloy.js';

/** On the relative change of c. Convergence is quadratic, so what is left after such a step is round-off. */
const TOLERANCE = 1e-8;
const MAX_ITERATIONS = 200;
/** No step changes a mole fraction by more than this share of it. */
const STRIDE = 0.5;

export class GrowthLaw {
  /** The composition at the surface, by solute. */
  readonly surface: CellArray[];
  private readonly far: Scalar[];
  private readonly diffusivity: Scalar[][];
  private readonly change: CellArray;
  private readonly iterate: Kernel;

  constructor(
    private readonly radii: PointLattice,
    velocity: CellArray,
    { gain, solutes, precipitate, capillarity }: Alloy,
    { sources }: Problem,
    start: Matrix,
  ) {
    const surface = (this.surface = start.composition.map((share) =>
      radii.holding(new Float64Array(radii.size).fill(share)),
    ));
    this.far = surface.map(() => radii.scalar());
    this.diffusivity = surface.map(() => surface.map(() => radii.scalar()));
    this.change = radii.array();

    const [R, unknowns] = [symbol('x'), [...surface, velocity].map(({ expr }) => expr)];
    const gaps = surface.map((c, k) => formula('far - c', { far: this.far[k], c }));
    const balances = surface.map((c, k) => {
      const inflow = dot(
        this.diffusivity[k].map(({ expr }) => expr),
        gaps,
      );
      const operands = { own: precipitate[k], c, velocity, R, inflow, source: sources[solutes[k].name] };
      return formula('inflow - R * ((own - c) * velocity - source)', operands);
    });
    const local = withFields(gain, Object.fromEntries(solutes.map(({ name }, k) => [name, unknowns[k]])));
    const residuals = [
      ...balances,
      formula('local + source - capillarity / R', { local, capillarity, R, source: sources.v }),
    ];
    const jacobian = residuals.map((residual) => unknowns.map((unknown) => partial(residual, unknown)));
    const [steps] = eliminate(jacobian, [residuals]);
    const size = surface
      .map((c, k) => formula('abs(step / c)', { step: steps[k], c }))
      .reduce((a, b) => apply('max', a, b));
    const moved = (array: CellArray, k: number): [CellArray, Expr] => [
      array,
      formula('array - step / max(1, size / STRIDE)', { array, step: steps[k], size, STRIDE }),
    ];
    this.iterate = radii.kernel({ store: [...[...surface, velocity].map(moved), [this.change, size]], max: [size] });
  }

  solve({ composition, diffusivity }: Matrix): void {
    composition.forEach((share, k) => (this.far[k].value = share));
    diffusivity.forEach((row, k) => row.forEach((entry, j) => (this.diffusivity[k][j].value = entry)));
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      this.radii.workspace.work.iterations++;
      if (this.iterate()[0] <= TOLERANCE) return;
    }
    const failed = this.radii.mesh.coordinates[0].filter((_, k) => !(this.change.nearest(k, 0) <= TOLERANCE));
    const [from, to] = [failed[0], failed.at(-1)!].map((radius) => radius.toPrecision(3));
    throw new InputError(
      `in a matrix of ${listOf(composition)}, no surface composition is in equilibrium with radii from ${from} to ${to}; ` +
        'leave those out of the domain',
    );
  }
}
