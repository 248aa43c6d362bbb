/**
 * The rates of the phase fields, (10) and (18), with the mobility (31):
 *
 *   force_a = sum_b (W_ab phi_b + a_ab^2 / 2 lap phi_b) + f_a - lambda . c_a
 *   dphi_a/dt = -2 / N sum_b M_ab (force_a - force_b)
 *
 * over the N phases that are present in a cell. With anisotropy the Laplacian of a solid-liquid pair becomes the
 * variation of -eta^2 grad phi_a . grad phi_b, with eta the bracket of (34), from fluxes on the faces.
 */
import { eliminate } from '../../numerics/expression/elimination.js';
import {
  add,
  apply,
  constant,
  div,
  mul,
  neg,
  ONE,
  sub,
  sum,
  ZERO,
  type Expr,
} from '../../numerics/expression/graph.js';
import { formula, scalar } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import { divergence, type Face } from '../../numerics/grid/faces.js';
import { InputError } from '../../numerics/input-error.js';
import { vectorOf, type Alloy, type AlloyPhase } from './alloy.js';
import { pairsOf } from './model.js';

export interface Interface {
  /** If one of them is the liquid, it is the second. */
  sides: [AlloyPhase, AlloyPhase];
  /** a^2. The printed a lacks a factor 2 / pi, without which the interface has neither the energy sigma nor the width delta. */
  stiffness: number;
  /** W. */
  barrier: number;
  anisotropy: number;
  mobility: Expr;
  /** The composition of the second side minus that of the first. */
  jump: Expr[];
}

export function interfacesOf(alloy: Alloy): Interface[] {
  const { problem, liquid } = alloy;
  const [width, kinetic, thin] = ['width', 'kinetic', 'thin_interface'].map(problem.number);
  const pairs = pairsOf(alloy.phases);
  const energies = vectorOf(problem.parameters.surface_energy, pairs.length);
  const diffusivity = liquid.diffusivity.map((row) => row.map((entry) => alloy.onArrays(entry)));
  if (!kinetic && !thin)
    throw new InputError('with thin_interface: 0 the mobility is infinite unless kinetic is above 0');
  if (thin && diffusivity.some((row, i) => row[i].value <= 0))
    throw new InputError('the mobility (31) needs diffusion in the liquid; or set thin_interface: 0');
  return pairs.map((sides, k) => {
    const sigma = energies[k].value;
    const stiffness = 2 * width * sigma * (problem.options.printed_coefficient ? 1 : 4 / Math.PI ** 2);
    const jump = sides[1].c.map((c, i) => sub(c.expr, sides[0].c[i].expr));
    const common = { sides, stiffness, barrier: (4 * sigma) / width, jump };
    if (sides[1] !== liquid) return { ...common, anisotropy: 0, mobility: constant(problem.number('solid_mobility')) };
    const [slow] = eliminate(diffusivity, [jump]);
    const zeta = thin
      ? dot(
          jump,
          liquid.hessian.map((row) => dot(row, slow)),
        )
      : ZERO;
    const mobility = formula('sigma / stiffness / (kinetic + thin * width / 8 * zeta)', {
      sigma,
      stiffness,
      kinetic,
      thin,
      width,
      zeta,
    });
    return { ...common, anisotropy: problem.number('anisotropy'), mobility };
  });
}

/** The gradient of phi_liquid - phi_solid on a face, and the inverse of its square, which stays finite where it is flat. */
export function normalOn(face: Face, [solid, liquid]: Interface['sides']): { across: Expr[]; inverse: Expr } {
  const inner = face.gradient(solid.phi);
  const across = face.gradient(liquid.phi).map((outer, axis) => sub(outer, inner[axis]));
  return { across, inverse: formula('1 / (square + 1e-200)', { square: dot(across, across) }) };
}

/** What stands for the Laplacian of the other side in the force on each side. */
function curvaturesOf({ grid }: Alloy, { sides, anisotropy }: Interface): Expr[] {
  if (!anisotropy) return [grid.laplacian(sides[1].phi), grid.laplacian(sides[0].phi)];
  return [-1, 1].map((sign, side) =>
    divergence(grid, (face) => {
      const { across, inverse } = normalOn(face, sides);
      const squares = across.map((part) => mul(mul(part, part), inverse));
      const quartic = dot(squares, squares);
      const eta = formula('1 - 3 * anisotropy + 4 * anisotropy * quartic', { anisotropy, quartic });
      const torque = formula('32 * anisotropy * (overlap * inverse) * part * (square - quartic)', {
        anisotropy,
        overlap: dot(face.gradient(sides[0].phi), face.gradient(sides[1].phi)),
        inverse,
        part: across[face.axis],
        square: squares[face.axis],
        quartic,
      });
      return formula('eta * (eta * slope + sign * torque)', {
        eta,
        slope: face.slope(sides[1 - side].phi),
        sign,
        torque,
      });
    }),
  );
}

/** The interfaces' part of the discrete energy density. The ghosts must be filled. */
export function surfaceEnergy(faces: readonly Face[], interfaces: readonly Interface[]): Expr {
  return sum(
    interfaces.map(({ sides, stiffness, barrier, anisotropy }) => {
      const [a, b] = sides.map(({ phi }) => phi);
      const overlaps = faces.map((face) => {
        const { across, inverse } = normalOn(face, sides);
        const squares = across.map((part) => mul(mul(part, part), inverse));
        const operands = { anisotropy, quartic: dot(squares, squares), a: face.slope(a), b: face.slope(b) };
        return formula('(1 - 3 * anisotropy + 4 * anisotropy * quartic)^2 * a * b', operands);
      });
      return formula('barrier * a * b - stiffness / 4 * overlap', { barrier, stiffness, a, b, overlap: sum(overlaps) });
    }),
  );
}

/** From a force on each phase to the rate of each, among the phases that are `free`. */
function responseOf({ phases }: Alloy, interfaces: readonly Interface[], free?: Expr[]): (forces: Expr[]) => Expr[] {
  const weights = interfaces.map(({ sides, mobility }) => {
    if (!free) return mobility;
    const [a, b] = sides.map((side) => free[phases.indexOf(side)]);
    return formula('a * b ? 2 / count * mobility : 0', { a, b, count: sum(free), mobility });
  });
  return (forces) => {
    const rates = phases.map(() => ZERO);
    interfaces.forEach(({ sides }, k) => {
      const [a, b] = sides.map((side) => phases.indexOf(side));
      const gain = mul(weights[k], sub(forces[b], forces[a]));
      [rates[a], rates[b]] = [add(rates[a], gain), sub(rates[b], gain)];
    });
    return rates;
  };
}

/**
 * The rate of each phase field, before it is held to the obstacle. With a `permeability`, lambda of (5b) holds these
 * rates themselves, through q = sum_a c_a dphi_a/dt: a linear system with a row for each solute, solved in each cell.
 */
export function ratesOf(alloy: Alloy, interfaces: readonly Interface[], permeability?: Expr[]): Expr[] {
  const { phases, solids, solutes, liquid } = alloy;
  const lambda = solutes.map((i) =>
    add(
      alloy.mean(({ potentials }) => potentials[i]),
      permeability ? div(alloy.transport[i].expr, permeability[i]) : ZERO,
    ),
  );
  const fluctuation = scalar(alloy.problem.parameters.fluctuation);
  const forces = phases.map((phase) =>
    sum([
      phase.energy,
      neg(
        dot(
          lambda,
          phase.c.map((c) => c.expr),
        ),
      ),
      phase === liquid ? ZERO : fluctuation,
    ]),
  );
  for (const pair of interfaces) {
    curvaturesOf(alloy, pair).forEach((curvature, side) => {
      const { barrier, stiffness, sides } = pair;
      const k = phases.indexOf(sides[side]);
      const operands = { force: forces[k], barrier, stiffness, other: sides[1 - side].phi, curvature };
      forces[k] = formula('force + barrier * other + stiffness / 2 * curvature', operands);
    });
  }
  const sources = solids.map((solid) => alloy.source(solid));
  sources.push(neg(sum(sources)));
  const compositions = solutes.map((i) => phases.map(({ c }) => c[i].expr));

  const among = (free?: Expr[]): Expr[] => {
    const respond = responseOf(alloy, interfaces, free);
    const plain = respond(forces).map((rate, k) => add(rate, sources[k]));
    if (!permeability) return plain;
    const drags = compositions.map((c, i) => respond(c).map((rate) => div(rate, permeability[i])));
    const matrix = compositions.map((c, j) => drags.map((drag, i) => sub(i === j ? ONE : ZERO, dot(c, drag))));
    const [swept] = eliminate(matrix, [compositions.map((c) => dot(c, plain))]);
    return plain.map((rate, k) =>
      add(
        rate,
        dot(
          swept,
          drags.map((drag) => drag[k]),
        ),
      ),
    );
  };
  if (phases.length === 2) return among();
  // A phase that is held at zero by the obstacle takes no part, or clipping it would move the others.
  const first = among(phases.map(({ present }) => present.expr));
  return among(phases.map(({ phi }, k) => apply('less', ZERO, apply('max', phi.expr, first[k]))));
}

/** One explicit step, held to the obstacle: no fraction below 0, and their sum 1. */
export function advanced({ phases, dt }: Alloy, rates: readonly Expr[]): Expr[] {
  const clipped = phases.map(({ phi }, k) => formula('max(0, phi + dt * rate)', { phi, dt, rate: rates[k] }));
  return clipped.map((fraction) => div(fraction, sum(clipped)));
}
