/**
 * A step of (4.4) for one solute, or of (4.5) for heat, once phi has moved at the mean rate r:
 *
 *   m(phi') (u' - u) = dt div_h(D(phi') grad u + a W (1 + (1 - k) u) r grad phi' / |grad phi'|) + dt r (1 + (1 - k) u) / 2
 *
 * With m = (1 + k - (1 - k) phi) / 2 taken at the new phi, m u - phi / 2 changes by the divergence alone. Outside the
 * band phi is 1 or -1, which leaves plain diffusion.
 */
import { isConstant, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import type { FluxStencil, Site } from '../../numerics/grid/fluxes.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { coefficientAt, type Alloy, type Species } from './alloy.js';

interface Surroundings {
  alloy: Alloy;
  /** Of every species. */
  arrays: readonly CellArray[];
  stencil: FluxStencil;
  phi: CellArray;
  rate: CellArray;
  dt: Operand;
}

export const capacityOf = ({ partition: k }: Species, phi: Operand): Expr =>
  formula('(1 + k) / 2 - (1 - k) / 2 * phi', { k, phi });

/** 1 + (1 - k) u: the solute that a unit of new solid rejects. */
export const rejectedBy = ({ partition: k }: Species, u: Operand): Expr => formula('1 + (1 - k) * u', { k, u });

function fluxAt(site: Site, species: Species, u: CellArray, { alloy, arrays, phi, rate }: Surroundings): Expr[] {
  const [liquid, solid, trapping] = [species.liquid, species.solid, species.trapping].map((coefficient) =>
    coefficientAt(alloy, coefficient, arrays.map(site.mean)),
  );
  const normal = site.gradient(phi);
  const diffusivity = formula('(solid + liquid) / 2 + (solid - liquid) / 2 * phi', {
    liquid,
    solid,
    phi: site.mean(phi),
  });
  const speed = formula('rate / sqrt(x^2 + y^2 + 1e-300)', { rate: site.mean(rate), x: normal[0], y: normal[1] });
  const operands = { diffusivity, trapping, speed, rejected: rejectedBy(species, site.mean(u)) };
  return site.gradient(u).map((slope, axis) =>
    formula('diffusivity * slope + trapping * rejected * speed * normal', {
      ...operands,
      slope,
      normal: normal[axis],
    }),
  );
}

/** u' - u, in the band and, for constant diffusivities, outside it. */
export function changesOf(species: Species, u: CellArray, source: Expr, around: Surroundings): [Expr, Expr] {
  const { stencil, phi, rate, dt } = around;
  const { liquid, solid, partition } = species;
  const lap = stencil.laplacian(u);
  const divergence =
    liquid === solid && isConstant(liquid)
      ? formula('liquid * lap', { liquid, lap })
      : stencil.divergence((site) => fluxAt(site, species, u, around));
  const operands = { dt, phi, rate, source, lap, divergence, liquid, solid, partition };
  return [
    formula('dt * (divergence + rate * rejected / 2 + source) / capacity', {
      ...operands,
      rejected: rejectedBy(species, u),
      capacity: capacityOf(species, phi),
    }),
    formula('dt * ((phi > 0 ? solid / partition : liquid) * lap + (phi > 0 ? 1 / partition : 1) * source)', operands),
  ];
}
