/** What a run of the alloy reports. */
import { sum } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { FluxStencil } from '../../numerics/grid/fluxes.js';
import { fourfoldEnergy } from '../../numerics/grid/fourfold.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { tipOf } from '../../numerics/grid/tip.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Observation } from '../scheme.js';
import type { Alloy } from './alloy.js';
import { balanceOf } from './model.js';
import { capacityOf } from './transport.js';

/** The paper reads the solid's side of the interface between 0.95 and 0.97. */
const SOLID_SIDE = 0.96;

/** The ghosts of phi must be filled. `offset` is how far the box has moved. */
export function observer(
  grid: Grid,
  alloy: Alloy,
  phi: CellArray,
  arrays: CellArray[],
): (offset: number) => Observation {
  const { species, lambda, width, anisotropy, capillaryLength } = alloy;
  const density = formula(
    'width^2 * gradient - phi^2 / 2 + phi^4 / 4 + lambda * drive * phi * (1 - 2/3 * phi^2 + phi^4 / 5)',
    {
      width,
      lambda,
      phi,
      gradient: fourfoldEnergy(new FluxStencil(grid), phi, anisotropy),
      drive: sum(species.map(({ weight }, k) => formula('weight * u', { weight, u: arrays[k] }))),
    },
  );
  const balances = species.map((each, k) =>
    formula('m * u - phi / 2', { m: capacityOf(each, phi), u: arrays[k], phi }),
  );
  const totals = grid.kernel({ sum: [density, phi, ...balances] });
  return (offset) => {
    const [energy, phase, ...amounts] = totals();
    const [tip, behind] = [tipOf(grid, phi, 0), tipOf(grid, phi, SOLID_SIDE)];
    const values = arrays.map(behind.valueOf);
    const drive = values.reduce((total, value, k) => total + species[k].weight * value, 0);
    return {
      free_energy: energy * grid.cellVolume,
      solid_fraction: (1 + phase / grid.size) / 2,
      ...Object.fromEntries(species.map(({ field }, k) => [balanceOf(field), amounts[k] * grid.cellVolume])),
      tip_position: tip.position + offset,
      tip_curvature: tip.curvature,
      ...Object.fromEntries(species.map(({ field }, k) => [`tip_${field}`, values[k]])),
      gibbs_thomson: drive + capillaryLength * (1 - 15 * anisotropy) * tip.curvature,
    };
  };
}
