/**
 * The fastest rates of decay of the scheme with its coefficients frozen. An explicit step must stay below 2 over each.
 * Past that the phase field does not blow up, because it is clipped to [0, 1]: it only moves wrongly.
 *
 * For the shortest wave, of k^2 = sum 4 / h^2, an interface and the solute it rejects form the system
 *
 *   d/dt (phi, u) = -[[A + B, .], [., C]] (phi, u), whose off-diagonal entries have the product B C,
 *
 * with A = M (a^2 k^2 - 2 W), B = M (jump . f'' jump) and C = D k^2. Anisotropy stiffens a^2 by up to 1 + 7 xi.
 */
import { apply, mul, sum, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot, type Matrix } from '../../numerics/expression/matrix.js';
import { InputError } from '../../numerics/input-error.js';
import type { Alloy, AlloyPhase } from './alloy.js';
import type { Interface } from './interfaces.js';

export const largest = (values: readonly Expr[]): Expr => values.reduce((a, b) => apply('max', a, b));

/** A bound on the eigenvalues, exact up to two rows if they are real and positive. */
function radiusOf(matrix: Matrix): Expr {
  if (matrix.length !== 2) return largest(matrix.map((row) => sum(row.map((entry) => apply('abs', entry)))));
  const [[a, b], [c, d]] = matrix;
  return formula('abs(a + d) / 2 + sqrt(abs((a - d)^2 / 4 + b * c))', { a, b, c, d });
}

const shortestWave = ({ grid }: Alloy): number => grid.spacing.reduce((total, h) => total + 4 / h ** 2, 0);

function solutesRate(alloy: Alloy, { diffusivity }: AlloyPhase): Expr {
  const radius = radiusOf(diffusivity.map((row) => row.map((entry) => alloy.onArrays(entry))));
  return formula('radius * wave', { radius, wave: shortestWave(alloy) });
}

export function diffusionRate(alloy: Alloy): Expr {
  return largest(alloy.phases.map((phase) => mul(phase.present.expr, solutesRate(alloy, phase))));
}

export function interfaceRate(alloy: Alloy, interfaces: readonly Interface[]): Expr {
  const C = alloy.mean((phase) => solutesRate(alloy, phase));
  return largest(
    interfaces.map(({ sides, stiffness, barrier, anisotropy, mobility, jump }) => {
      const A = formula('mobility * (stiffness * (1 + 7 * anisotropy) * wave - 2 * barrier)', {
        mobility,
        stiffness,
        anisotropy,
        barrier,
        wave: shortestWave(alloy),
      });
      const B = mul(
        mobility,
        sum(
          sides.map(({ phi, hessian }) =>
            mul(
              phi.expr,
              dot(
                jump,
                hessian.map((row) => dot(row, jump)),
              ),
            ),
          ),
        ),
      );
      const operands = { A, B, C, first: sides[0].phi, second: sides[1].phi };
      return formula('first * second > 0 ? (A + B + C + sqrt(abs((A + B - C)^2 + 4 * B * C))) / 2 : 0', operands);
    }),
  );
}

/** Of the exchange (8). */
export function exchangeRate({ phases }: Alloy, permeability: readonly Expr[]): Expr {
  const scaled = (hessian: Matrix): Matrix => hessian.map((row, i) => row.map((entry) => mul(permeability[i], entry)));
  return largest(phases.map(({ present, hessian }) => mul(present.expr, radiusOf(scaled(hessian)))));
}

export const LIMITS = {
  diffusion: 'diffusion; take a smaller step',
  interface: 'the phase field, which clipping would hide; take a smaller step, a wider interface or a finite mobility',
  exchange: 'the exchange between phases; take a smaller step or a lower permeability',
};

export function refuseUnstable(dt: number, rate: number, limit: keyof typeof LIMITS, time: number): void {
  if (!(dt * rate > 2 * (1 + 1e-12))) return;
  const [step, allowed, when] = [dt, 2 / rate, time].map((value) => Number(value.toPrecision(4)));
  throw new InputError(`at t = ${when} the step ${step} is past ${allowed}, the stability limit of ${LIMITS[limit]}`);
}
