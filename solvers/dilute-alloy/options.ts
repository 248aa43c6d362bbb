/** The options of the scheme, and the problems that it refuses. */
import { isConstant, ZERO, type Expr } from '../../numerics/expression/graph.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { STRIDE } from '../../numerics/grid/moving-frame.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { extremes } from '../../numerics/norms.js';
import type { OptionSpec, Problem } from '../scheme.js';
import { coefficientAt, type Alloy } from './alloy.js';
import { suffixOf } from './model.js';

export const OPTIONS = {
  stencil: { description: 'of every divergence', choices: ['isotropic', 'five-point'], default: 'isotropic' },
  heat_step: { description: 'implicit is stable at any step', choices: ['explicit', 'implicit'], default: 'explicit' },
  substeps: { description: 'steps of phi in each step of the other fields', whole: true, min: 1, max: 16, default: 1 },
  band: { description: 'how near to 1 or -1 phi is left alone; 0 updates every cell', min: 0, max: 0.01, default: 0 },
  follow: { description: 'moves the box to hold the tip at this fraction of its length in x', above: 0, max: 0.9 },
} satisfies Record<string, OptionSpec>;

export type Options = { stencil: string; heat_step: string; substeps: number; band: number; follow?: number };

function refuseState(grid: Grid, alloy: Alloy, arrays: readonly CellArray[]): void {
  const least = (coefficient: Expr): number => {
    if (isConstant(coefficient)) return coefficient.value;
    const values = grid.array();
    grid.kernel({ store: [[values, coefficientAt(alloy, coefficient, arrays)]] })();
    return values.read().reduce((lowest, value) => Math.min(lowest, value));
  };
  alloy.species.forEach(({ field, partition, liquid, solid, psi }, k) => {
    const value = extremes(arrays[k].read()).find((u) => 1 + (1 - partition) * u <= 0);
    if (value !== undefined)
      throw new InputError(
        `the initial ${field} reaches ${value}, which is no positive concentration: 1 + (1 - k) u must be above 0`,
      );
    const [i, inLiquid, inSolid, factor] = [suffixOf(field), least(liquid), least(solid) / partition, least(psi)];
    if (!(inLiquid > 0))
      throw new InputError(`liquid_diffusivity_${i} reaches ${inLiquid} in the initial state, and must be above 0`);
    if (!(inSolid >= 0))
      throw new InputError(`solid_diffusivity_${i} reaches ${inSolid} in the initial state, and must be at least 0`);
    if (factor <= 0) throw new InputError(`chi_${i} makes psi = ${factor}, and so the relaxation time (4.29) negative`);
  });
}

export function refuseOutOfRange(problem: Problem, grid: Grid, alloy: Alloy, arrays: readonly CellArray[]): void {
  const { heat_step, band, follow } = problem.options as Options;
  refuseState(grid, alloy, arrays);
  const varying = alloy.species.filter(({ liquid, solid }) => ![liquid, solid].every(isConstant));
  if (band && varying.length)
    throw new InputError(`"band" needs constant diffusivities, and one of ${varying[0].field} is not: set it to 0`);
  if (heat_step === 'implicit' && varying.some(({ field }) => field === 'theta'))
    throw new InputError('heat_step: implicit needs constant diffusivities of heat');
  if (heat_step === 'implicit' && problem.domain.some(({ boundary }) => boundary === 'periodic'))
    throw new InputError('heat_step: implicit needs no-flux or dirichlet walls, not periodic ones');
  if (follow && (problem.domain[0].boundary !== 'no-flux' || problem.cells[0] < 4 * STRIDE))
    throw new InputError(`"follow" needs no-flux walls in x, and at least ${4 * STRIDE} cells along it`);
  if (follow && Object.values(problem.sources).some((source) => source !== ZERO))
    throw new InputError('"follow" cannot go with a manufactured solution, which is stated in a fixed box');
}
