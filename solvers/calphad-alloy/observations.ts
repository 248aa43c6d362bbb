/** What a run of an alloy reports. */
import { apply, mul, sub, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { facesOf } from '../../numerics/grid/faces.js';
import type { Kernel } from '../../numerics/kernel/lattice.js';
import type { Field } from '../../numerics/mesh.js';
import type { Observation } from '../scheme.js';
import type { Alloy } from './alloy.js';
import { surfaceEnergy, type Interface } from './interfaces.js';
import { pairsOf } from './model.js';
import { diffusionRate, largest } from './stability.js';

/** `rates` are those that limit the step in the band. The kernels are compiled when first needed. */
export function observer(
  alloy: Alloy,
  interfaces: readonly Interface[],
  rates: readonly Expr[],
): (time: number) => Observation {
  const { grid, phases, solids, solutes, problem } = alloy;
  const compile = (): Kernel[] => {
    const gaps = pairsOf(phases).flatMap(([a, b]) =>
      solutes.map((i) => mul(mul(a.present.expr, b.present.expr), apply('abs', sub(a.potentials[i], b.potentials[i])))),
    );
    const chemical = alloy.mean(({ energy }) => energy);
    const overall = solutes.map((i) => alloy.mean(({ c }) => c[i].expr));
    return [
      grid.kernel({ sum: [chemical, ...solids.map(({ phi }) => phi), ...overall], max: [diffusionRate(alloy)] }),
      grid.kernel({
        sum: [surfaceEnergy(facesOf(grid).flat(), interfaces)],
        max: [largest([ZERO, ...gaps]), largest(rates)],
        where: alloy.band,
      }),
    ];
  };
  let kernels: Kernel[] | undefined;
  return (time) => {
    grid.time.value = time;
    for (const phase of phases) phase.fillPhi();
    const [[chemical, ...totals], [surface, gap, rate]] = (kernels ??= compile()).map((kernel) => [...kernel()]);
    const fractions = totals.slice(0, solids.length).map((total) => total / grid.size);
    return {
      energy: (chemical + surface) * grid.cellVolume,
      solid: fractions.reduce((a, b) => a + b),
      ...(solids.length > 1 && Object.fromEntries(fractions.map((fraction, k) => [`solid${k + 1}`, fraction]))),
      ...Object.fromEntries(solutes.map((i) => [`solute${i + 1}`, totals[solids.length + i] * grid.cellVolume])),
      potential_gap: Math.max(0, gap) * problem.number('molar_volume'),
      step_limit: Math.min(Number.MAX_VALUE, 2 / Math.max(rate, totals.at(-1)!)),
    };
  };
}

/** The overall compositions, as fields. */
export function overallCompositions({ grid, phases, solutes }: Alloy): Record<string, Field> {
  const fractions = phases.map(({ phi }) => phi.read());
  return Object.fromEntries(
    solutes.map((i) => {
      const values = new Float64Array(grid.size);
      phases.forEach(({ c }, k) => c[i].read().forEach((own, at) => (values[at] += fractions[k][at] * own)));
      return [`c${i + 1}`, { mesh: grid.mesh, values }];
    }),
  );
}
