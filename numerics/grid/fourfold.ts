/** Fourfold anisotropy in the plane, a = 1 + strength cos(4 theta), in terms of the gradient and without an angle. */
import { sum, type Expr } from '../expression/graph.js';
import { formula } from '../expression/lower.js';
import type { CellArray } from '../kernel/lattice.js';
import type { FluxStencil } from './fluxes.js';

/** sin(2 theta) / 2 and cos(2 theta). The offset makes both zero for a flat field. */
function doubleAngle([x, y]: readonly Expr[]): { sine: Expr; cosine: Expr } {
  const inverse = formula('1 / (x^2 + y^2 + 1e-300)', { x, y });
  return {
    sine: formula('x * y * inverse', { x, y, inverse }),
    cosine: formula('(x^2 - y^2) * inverse', { x, y, inverse }),
  };
}

export function fourfold(gradient: readonly Expr[], strength: number): Expr {
  return formula('1 + strength - 8 * strength * sine^2', { strength, ...doubleAngle(gradient) });
}

/** The derivative of a^2 |gradient|^2 / 2 in the gradient: a^2 times it, plus a a' times it turned a quarter. */
export function fourfoldFlux(gradient: readonly Expr[], strength: number): Expr[] {
  const [x, y] = gradient;
  const slope = formula('16 * strength * sine * cosine', { strength, ...doubleAngle(gradient) });
  const operands = { x, y, slope, a: fourfold(gradient, strength) };
  return [formula('a * (a * x + slope * y)', operands), formula('a * (a * y - slope * x)', operands)];
}

/** a^2 |grad phi|^2 / 2 for a cell. Each face ahead carries the square of its normal difference, and its share of the rest. */
export function fourfoldEnergy(stencil: FluxStencil, phi: CellArray, strength: number): Expr {
  const { faces } = stencil;
  return sum(
    faces.map((face, axis) => {
      const gradient = face.gradient(phi);
      const operands = { normal: gradient[axis], aside: gradient[1 - axis], a: fourfold(gradient, strength) };
      return formula('normal^2 / 2 + share * (a^2 - 1) * (normal^2 + aside^2)', {
        ...operands,
        share: 0.5 / faces.length,
      });
    }),
  );
}
