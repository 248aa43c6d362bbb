/** What a run reports. */
import { apply, sum, add } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import { facesOf } from '../../numerics/grid/faces.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { lastZero } from '../../numerics/grid/probe.js';
import { tipOf } from '../../numerics/grid/tip.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Observation } from '../scheme.js';
import { fractionsOf, type LocalEquilibrium } from './equilibrium.js';
import type { Material } from './material.js';
import type { PhaseFields } from './phase-fields.js';

/** The ghosts of the phase fields must be filled. */
export function observer(
  grid: Grid,
  { pairs, width }: Material,
  { phases, overall, where }: { phases: CellArray[]; overall: CellArray[]; where?: CellArray },
  fields: PhaseFields,
  equilibrium: LocalEquilibrium,
): () => Observation {
  const fractions = fractionsOf(phases);
  const densities = {
    energy: add(fields.energy(), dot(fractions, equilibrium.gibbs)),
    solid: sum(fractions.slice(1)),
    ...Object.fromEntries(fractions.map((fraction, i) => [`area${i + 1}`, fraction]).slice(1)),
    ...Object.fromEntries(overall.map((c, k) => [`mass${k + 1}`, c])),
  };
  const slope = apply('abs', facesOf(grid)[0][1].slope(phases[1]));
  const reduce = grid.kernel({ sum: Object.values(densities), max: [slope] });
  const overdrives = pairs.map(({ first, second, tension }) => {
    const [a, b] = [first, second].map((i) => equilibrium.grand[i]);
    return formula('(one * other > 0) * abs(a - b) / m', {
      a,
      b,
      one: phases[first],
      other: phases[second],
      m: (6 * tension) / width,
    });
  });
  const overdrive = grid.kernel({ max: overdrives, where });
  const [liquid] = equilibrium.fractions;
  return () => {
    const results = reduce();
    const steepest = results.at(-1)!;
    const tip = tipOf(grid, liquid, 0.5);
    const observation: Observation = {
      ...Object.fromEntries(Object.keys(densities).map((name, k) => [name, grid.cellVolume * results[k]])),
      thickness: steepest && 1 / steepest,
      overdrive: Math.max(0, ...overdrive()),
      front: tip.position,
      ...Object.fromEntries(equilibrium.composition.map((array, k) => [`tie${k + 1}`, tip.valueOf(array)])),
    };
    if (grid.dimension < 2) return observation;
    const crossing = lastZero((j) => liquid.nearest(0, j) - 0.5, grid.shape[1]) ?? -0.5;
    return { ...observation, front_y: grid.mesh.axes[1][0] + crossing * grid.spacing[1], tip_curvature: tip.curvature };
  };
}
