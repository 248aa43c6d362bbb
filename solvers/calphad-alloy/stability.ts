/**
 * The fastest rates of decay of the scheme with its coefficients frozen. An explicit step must stay below 2 over each.
 * Past that the phase field does not blow up, because it is clipped to [0, 1]: it only moves wrongly.
 *
 * For the shortest wave, k^2 = sum 4 / h^2, the phase field and the diffusion potential of a cell decay by a 2 x 2
 * matrix with the diagonal A + B and C, whose other two entries have the product B C:
 *
 *   A = M (a^2 k^2 - 2 W)       the interface itself; anisotropy stiffens a^2 by up to 1 + 7 xi
 *   B = M jump . f'' jump       the solute that it rejects, with f'' that of the mixture; summed over pairs as in (18)
 *   C = k^2 sum_a phi_a D_a g_a with phi on the faces, and g the gain from the cell's composition to that of a phase
 *
 * The gain matters at the solid edge of an interface, where a stiff solid makes the liquid's composition touchy.
 */
import { apply, constant, mul, ONE, sub, sum, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot, type Matrix } from '../../numerics/expression/matrix.js';
import { facesOf } from '../../numerics/grid/faces.js';
import { InputError } from '../../numerics/input-error.js';
import { largest, type Alloy, type AlloyPhase } from './alloy.js';
import type { Interface } from './interfaces.js';
import { partitioned, responseTo } from './partition.js';

/** A bound on the eigenvalues, exact up to two rows if they are real and positive. */
function radiusOf(matrix: Matrix): Expr {
  if (matrix.length !== 2) return largest(matrix.map((row) => sum(row.map((entry) => apply('abs', entry)))));
  const [[a, b], [c, d]] = matrix;
  return formula('abs(a + d) / 2 + sqrt(abs((a - d)^2 / 4 + b * c))', { a, b, c, d });
}

const diffusivityOf = (alloy: Alloy, { diffusivity }: AlloyPhase): Expr =>
  radiusOf(diffusivity.map((row) => row.map((entry) => alloy.onArrays(entry))));

function interfaceRate(alloy: Alloy, interfaces: readonly Interface[], wave: number, isPartitioned: boolean): Expr {
  const { grid, phases, solutes } = alloy;
  const fractions = phases.map(({ phi }) => phi.expr);
  const gains = partitioned(
    alloy,
    solutes.map(() => ONE),
    fractions,
  ).map((own) => (isPartitioned ? largest(own) : ONE));
  const faces = facesOf(grid).flat();
  const C = sum(
    phases.map((phase, k) => {
      const open = sum(faces.map((face) => mul(constant(2 / grid.spacing[face.axis] ** 2), face.mean(phase.phi))));
      return mul(mul(open, diffusivityOf(alloy, phase)), gains[k]);
    }),
  );
  const count = sum(phases.map(({ present }) => present.expr));
  const pairs = interfaces.map(({ sides: [a, b], stiffness, barrier, anisotropy, mobility, jump }) => {
    const slopes = isPartitioned
      ? responseTo(alloy, jump)
      : solutes.map((i) => alloy.mean(({ hessian }) => dot(hessian[i], jump)));
    // At a junction even a phase at zero counts: the others' oscillation lifts it off the obstacle every second step.
    const moves = formula('count > 2 ? near : a * b > 0', {
      count,
      near: mul(a.present.expr, b.present.expr),
      a: a.phi,
      b: b.phi,
    });
    const own = stiffness * (1 + 7 * anisotropy) * wave - 2 * barrier;
    return {
      A: formula('moves ? mobility * own : 0', { moves, mobility, own }),
      B: formula('moves ? 2 / count * mobility * rejected : 0', {
        moves,
        count,
        mobility,
        rejected: dot(jump, slopes),
      }),
    };
  });
  const [A, B] = [largest(pairs.map((pair) => pair.A)), sum(pairs.map((pair) => pair.B))];
  return formula('(A + B + C + sqrt(abs((A + B - C)^2 + 4 * B * C))) / 2', { A, B, C });
}

/** Of the exchange (8). */
function exchangeRate({ phases }: Alloy, permeability: readonly Expr[]): Expr {
  const scaled = (hessian: Matrix): Matrix => hessian.map((row, i) => row.map((entry) => mul(permeability[i], entry)));
  return largest(phases.map(({ present, hessian }) => mul(present.expr, radiusOf(scaled(hessian)))));
}

/**
 * Where a solid is about to enter the liquid, its driving force over the barrier W. Above 1 the liquid is no longer a
 * minimum of the energy: the interface then spreads a cell a step, whatever the step, into a mush that fills the box.
 */
function driveOf({ liquid }: Alloy, interfaces: readonly Interface[]): Expr {
  const grand = ({ energy, c }: AlloyPhase): Expr =>
    sub(
      energy,
      dot(
        liquid.potentials,
        c.map(({ expr }) => expr),
      ),
    );
  return largest(
    interfaces
      .filter(({ sides }) => sides[1] === liquid)
      .map(({ sides: [solid], barrier }) => {
        const operands = { present: solid.present, phi: liquid.phi, melt: grand(liquid), solid: grand(solid), barrier };
        return formula('present * (phi == 1) ? (melt - solid) / barrier : 0', operands);
      }),
  );
}

const CAUSES = [
  'diffusion; take a smaller step',
  'the interface, which clipping would hide; take a smaller step, a wider interface or a finite mobility',
  'the exchange between phases; take a smaller step or a lower permeability',
];

interface Stability {
  /** The largest step that the present state allows, and its drive. The ghosts of the phase fields must be filled. */
  observe(): { step_limit: number; drive: number };
  /** Throws if `dt` is past that step, or the drive past 1. */
  check(dt: number, time: number): void;
}

export function stabilityOf(alloy: Alloy, interfaces: readonly Interface[], permeability?: readonly Expr[]): Stability {
  const { grid, phases } = alloy;
  const wave = grid.spacing.reduce((total, h) => total + 4 / h ** 2, 0);
  const everywhere = grid.kernel({
    max: [largest(phases.map((phase) => mul(phase.present.expr, mul(constant(wave), diffusivityOf(alloy, phase)))))],
  });
  const inBand = grid.kernel({
    max: [
      driveOf(alloy, interfaces),
      interfaceRate(alloy, interfaces, wave, !permeability),
      ...(permeability ? [exchangeRate(alloy, permeability)] : []),
    ],
    where: alloy.band,
  });
  const measure = (): { drive: number; rates: number[] } => {
    const [drive, ...rates] = inBand();
    return { drive, rates: [...everywhere(), ...rates] };
  };
  return {
    observe() {
      const { drive, rates } = measure();
      return { step_limit: Math.min(Number.MAX_VALUE, 2 / Math.max(...rates)), drive: Math.max(0, drive) };
    },
    check(dt, time) {
      const { drive, rates } = measure();
      const fastest = Math.max(...rates);
      const when = `at t = ${Number(time.toPrecision(4))}`;
      if (drive > 1) {
        const remedy = 'take a narrower interface or less undercooling';
        throw new InputError(
          `${when} the driving force is ${drive.toFixed(2)} times the barrier 4 sigma / width, so the interface would spread into the liquid; ${remedy}`,
        );
      }
      if (!(dt * fastest > 2 * (1 + 1e-12))) return;
      const [step, allowed] = [dt, 2 / fastest].map((value) => Number(value.toPrecision(4)).toExponential());
      throw new InputError(
        `${when} the step ${step} is past ${allowed}, the stability limit of ${CAUSES[rates.indexOf(fastest)]}`,
      );
    },
  };
}
