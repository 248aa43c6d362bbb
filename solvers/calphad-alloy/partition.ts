/**
 * How the phases of a cell share its solute. With H the Hessian of a phase, or only its diagonal, and
 * S = sum_b phi_b / H_b:
 *
 *   exchange       dc_a = (mu - mu_a) / H_a, where mu = sum_b (phi_b mu_b / H_b) / S       (17), or (B2)
 *   conservation   dc_a = r / (H_a S), where r = dt dc/dt - sum_b c_b dphi_b                (28)
 *
 * For two phases the first line is (17) exactly. For more it is where (17), applied to one pair after another, ends
 * up. Adding up (17) over the pairs at once would overshoot twofold for a phase whose fraction is small.
 */
import { eliminate } from '../../numerics/expression/elimination.js';
import { add, apply, div, mul, neg, ONE, sub, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot, type Matrix } from '../../numerics/expression/matrix.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { largest, type Alloy } from './alloy.js';

const times = (matrix: Matrix, vector: readonly Expr[]): Expr[] => matrix.map((row) => dot(row, vector));

/** The inverse Hessian of each phase; zero where the phase is absent, so that it is left alone there. */
function compliancesOf({ phases, solutes }: Alloy, crossTerms: boolean): Matrix[] {
  const identity = solutes.map((i) => solutes.map((j) => (i === j ? ONE : ZERO)));
  return phases.map(({ hessian, present }) => {
    const kept = hessian.map((row, i) => row.map((entry, j) => (crossTerms || i === j ? entry : ZERO)));
    return eliminate(kept, identity).map((row) =>
      row.map((entry) => (phases.length > 2 ? apply('select', present.expr, entry, ZERO) : entry)),
    );
  });
}

/** The change of all diffusion potentials alike that takes up `solute`, in a mixture of these fractions. */
function potentialFor(solute: readonly Expr[], compliances: readonly Matrix[], fractions: readonly Expr[]): Expr[] {
  const mixed = solute.map((_, i) =>
    solute.map((_, j) =>
      dot(
        fractions,
        compliances.map((matrix) => matrix[i][j]),
      ),
    ),
  );
  return eliminate(mixed, [solute])[0];
}

/** How the common diffusion potentials of a cell change with its overall composition, along `change`. */
export function responseTo(alloy: Alloy, change: readonly Expr[]): Expr[] {
  return potentialFor(
    change,
    compliancesOf(alloy, true),
    alloy.phases.map(({ phi }) => phi.expr),
  );
}

/** By phase and solute, the changes (28) that place `remainder` without parting the diffusion potentials. */
export function partitioned(alloy: Alloy, remainder: readonly Expr[], fractions: readonly Expr[]): Expr[][] {
  const compliances = compliancesOf(alloy, false);
  const shift = potentialFor(remainder, compliances, fractions);
  return compliances.map((matrix) => times(matrix, shift));
}

/** By phase and solute, the changes (8) and (9) of the model with a finite permeability. */
export function permeated(
  alloy: Alloy,
  remainder: readonly Expr[],
  fractions: readonly Expr[],
  permeability: readonly Expr[],
): Expr[][] {
  const { phases, dt } = alloy;
  return phases.map((phase) =>
    remainder.map((r, i) => {
      // With the new fractions as weights, the exchange conserves solute exactly.
      const mean = dot(
        fractions,
        phases.map(({ potentials }) => potentials[i]),
      );
      const operands = { r, dt, P: permeability[i], own: phase.potentials[i], mean, source: alloy.source(phase, i) };
      return formula('r + dt * (source - P * (own - mean))', operands);
    }),
  );
}

interface Exchange {
  /** In the band, `limit` times, or until no cell's change exceeds the tolerance. Returns whether that came first. */
  run(limit: number): boolean;
  /** How often it has been computed for a cell. */
  count: { value: number };
}

/** `unsettled` must be 1 on the band before each run. */
export function exchange(alloy: Alloy, unsettled: CellArray, crossTerms: boolean, tolerance: number): Exchange {
  const { grid, phases, solutes, liquid } = alloy;
  const compliances = compliancesOf(alloy, crossTerms);
  const fractions = phases.map(({ phi }) => phi.expr);
  // From the liquid's potentials, so that what is subtracted is small.
  const gaps = phases.map((phase) =>
    solutes.map((i) =>
      phase === liquid ? ZERO : sub(sub(phase.potentials[i], liquid.potentials[i]), alloy.source(phase, i)),
    ),
  );
  const surplus = solutes.map((i) =>
    dot(
      fractions,
      compliances.map((matrix, k) => dot(matrix[i], gaps[k])),
    ),
  );
  const common = potentialFor(surplus, compliances, fractions);
  const changes = compliances.map((matrix, k) =>
    times(
      matrix,
      common.map((potential, i) => sub(potential, gaps[k][i])),
    ),
  );
  // Far from the answer Newton's step can leave the range of mole fractions. One factor for all keeps the solute.
  const falls = phases.flatMap(({ c }, k) => [
    ...c.map((array, i) => neg(mul(changes[k][i], div(ONE, array.expr)))),
    mul(sum(changes[k]), div(ONE, sub(ONE, sum(c.map((array) => array.expr))))),
  ]);
  const damping = formula('1 / max(1, 2 * fall)', { fall: largest(falls) });
  const moving = formula('squares > tolerance^2', { squares: dot(changes.flat(), changes.flat()), tolerance });
  const concavity = largest(
    phases.flatMap(({ hessian, present }) => solutes.map((i) => neg(mul(present.expr, hessian[i][i])))),
  );
  const sweep = grid.kernel({
    store: [
      ...phases.flatMap(({ c }, k) =>
        c.map((array, i) => [array, add(array.expr, mul(damping, changes[k][i]))] as const),
      ),
      [unsettled, moving],
    ],
    sum: [1, moving],
    max: [concavity],
    where: unsettled,
  });
  const count = { value: 0 };
  return {
    count,
    run(limit) {
      for (let iteration = 0; iteration < limit; iteration++) {
        const totals = sweep();
        count.value += totals[0];
        grid.workspace.work.iterations++;
        if (totals[2] > 0)
          throw new Error(
            'a phase has entered its spinodal, where equal diffusion potentials do not fix its composition',
          );
        if (!totals[1]) return true;
      }
      return false;
    },
  };
}
