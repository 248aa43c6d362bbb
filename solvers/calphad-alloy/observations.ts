/** What a run of an alloy reports. */
import { apply, mul, sub } from '../../numerics/expression/graph.js';
import { facesOf } from '../../numerics/grid/faces.js';
import type { Kernel } from '../../numerics/kernel/lattice.js';
import type { Field } from '../../numerics/mesh.js';
import type { Observation } from '../scheme.js';
import { largest, type Alloy } from './alloy.js';
import { surfaceEnergy, type Interface } from './interfaces.js';
import { pairsOf } from './model.js';

/** The kernels are compiled when first needed. */
export function observer(alloy: Alloy, interfaces: readonly Interface[]): (time: number) => Observation {
  const { grid, phases, solids, solutes, problem } = alloy;
  const compile = (): Kernel[] => {
    const gaps = pairsOf(phases).flatMap(([a, b]) =>
      solutes.map((i) => mul(mul(a.present.expr, b.present.expr), apply('abs', sub(a.potentials[i], b.potentials[i])))),
    );
    const chemical = alloy.mean(({ energy }) => energy);
    const overall = solutes.map((i) => alloy.mean(({ c }) => c[i].expr));
    return [
      grid.kernel({ sum: [chemical, ...solids.map(({ phi }) => phi), ...overall] }),
      grid.kernel({
        sum: [surfaceEnergy(facesOf(grid).flat(), interfaces)],
        max: [largest(gaps)],
        where: alloy.band,
      }),
    ];
  };
  let kernels: Kernel[] | undefined;
  return (time) => {
    grid.time.value = time;
    for (const phase of phases) phase.fillPhi();
    const [[chemical, ...totals], [surface, gap]] = (kernels ??= compile()).map((kernel) => [...kernel()]);
    const fractions = totals.slice(0, solids.length).map((total) => total / grid.size);
    return {
      energy: (chemical + surface) * grid.cellVolume,
      solid: fractions.reduce((a, b) => a + b),
      ...(solids.length > 1 && Object.fromEntries(fractions.map((fraction, k) => [`solid${k + 1}`, fraction]))),
      ...Object.fromEntries(solutes.map((i) => [`solute${i + 1}`, totals[solids.length + i] * grid.cellVolume])),
      potential_gap: Math.max(0, gap) * problem.number('molar_volume'),
    };
  };
}

/** The overall compositions; and in 3D the thickness of the solid along z, which shows a shape where a cut cannot. */
export function derivedFields({ grid, phases, solutes }: Alloy): Record<string, Field> {
  const { mesh, size, shape, spacing } = grid;
  const fractions = phases.map(({ phi }) => phi.read());
  const fields: Record<string, Field> = {};
  for (const i of solutes) {
    const values = new Float64Array(size);
    phases.forEach(({ c }, k) => c[i].read().forEach((own, at) => (values[at] += fractions[k][at] * own)));
    fields[`c${i + 1}`] = { mesh, values };
  }
  if (grid.dimension < 3) return fields;
  const [liquid, plane] = [fractions.at(-1)!, new Float64Array(shape[0] * shape[1])];
  liquid.forEach((fraction, at) => (plane[at % plane.length] += (1 - fraction) * spacing[2]));
  return { ...fields, thickness: { mesh, values: liquid.map((_, at) => plane[at % plane.length]) } };
}
