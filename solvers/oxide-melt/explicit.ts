/**
 * Heulens, Blanpain and Moelans, section 4.1: forward Euler and central differences over nine points, (26).
 *
 *   eta' = eta + dt (the right side of (11))                 near an interface only: see phase-fields.ts
 *   c' = c + dt div(sum phi_i M_i grad mu)                   (21), everywhere
 *
 * and then the local equilibrium of equilibrium.ts. Away from the interfaces the phase fields are held at 0 and 1.
 * That is no mere saving: a phase whose driving force exceeds m is unstable in bulk.
 */
import { constant, sum, variesInTime, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import { ContourBand } from '../../numerics/grid/contour-band.js';
import { divergence, type Face } from '../../numerics/grid/faces.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { Grid } from '../../numerics/grid/grid.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Observation, Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { LocalEquilibrium } from './equilibrium.js';
import { requireStable, requireSupported } from './limits.js';
import { materialOf, type Material } from './material.js';
import { HEULENS, oxideMelt } from './model.js';
import { observer } from './observer.js';
import { LATERAL, PhaseFields } from './phase-fields.js';

const named = (stem: string, arrays: CellArray[]): Record<string, CellArray> =>
  Object.fromEntries(arrays.map((array, k) => [`${stem}${k + 1}`, array]));

/** A cell is in the phase whose field is greatest. */
function bandOf(grid: Grid, phases: CellArray[], radius: number): ContourBand {
  const largest = phases.map(({ expr }) => expr).reduce((a, b) => formula('max(a, b)', { a, b }));
  const region = phases.reduce(
    (rest: Expr, eta, i) => formula('eta == largest ? i : rest', { eta, largest, i, rest }),
    ZERO,
  );
  return new ContourBand(grid, region, radius, (label) =>
    phases.map((eta, i) => [eta, formula('label == i', { label, i })]),
  );
}

/** Of oxide k. The mobility at a face is that of the last phase, plus the others' differences from it. */
function soluteFlux(
  { mobilities }: Material,
  { fractions, potentials }: LocalEquilibrium,
  k: number,
  face: Face,
): Expr {
  const last = mobilities.at(-1)!;
  const row = last[k].map((entry, l) => {
    const differences = fractions.map((_, i) => constant(mobilities[i][k][l] - entry));
    return sum([constant(entry), dot(differences, fractions.map(face.mean))]);
  });
  return dot(row, potentials.map(face.slope));
}

function build(problem: Problem, grid: Grid): GridMethod {
  const { options, initial, walls } = problem;
  const material = materialOf(problem);
  requireSupported(problem, material, grid.spacing);
  const phases = material.mobilities.map((_, i) => grid.sample(initial[`eta${i + 1}`]));
  const overall = material.melt.map((_, k) => grid.sample(initial[`c${k + 1}`]));
  const sourceOf = (name: string): Expr => {
    const source = problem.sources[name] ?? ZERO;
    return source === ZERO || variesInTime(source) ? source : grid.sample(source).expr;
  };
  const band = options.band ? bandOf(grid, phases, Number(options.band) * material.width) : undefined;
  const offsets = overall.map((_, k) => sourceOf(`l${k + 1}`));
  const equilibrium = new LocalEquilibrium(problem, grid, material, phases, overall, offsets);
  const { composition, potentials, fractions, liquid } = equilibrium;
  requireStable(problem, material, liquid.reference.hessian, grid.spacing);
  equilibrium.settle();

  const [dt, fields, rates] = [grid.scalar(), new PhaseFields(grid, material, phases), phases.map(() => grid.array())];
  const advanced = (name: string, array: CellArray, rate: Expr): [CellArray, Expr] => [
    array,
    formula('array + dt * (rate + source)', { array, dt, rate, source: sourceOf(name) }),
  ];
  const where = band?.cover;
  const kernels = [
    {
      store: fields.rates(equilibrium.grand, String(options.facets)).map((rate, i) => [rates[i], rate] as const),
      where,
    },
    { store: phases.map((eta, i) => advanced(`eta${i + 1}`, eta, rates[i].expr)), where },
    {
      store: overall.map((c, k) =>
        advanced(
          `c${k + 1}`,
          c,
          divergence(grid, (face) => soluteFlux(material, equilibrium, k, face), LATERAL),
        ),
      ),
    },
  ].map((spec) => grid.kernel(spec));
  const stencilled = { ...named('eta', phases), ...named('mu', potentials), ...named('phi', fractions) };
  const fillers = Object.entries(stencilled).map(([name, array]) => {
    const fill = ghostFiller(grid, { value: walls[name] ?? ZERO });
    return () => fill(array);
  });
  const prepare = (time: number): void => {
    grid.time.value = time;
    for (const fill of fillers) fill();
  };
  let observe: (() => Observation) | undefined;

  return {
    fields: { ...named('eta', phases), ...named('c', overall), ...(liquid.hessian && named('l', composition)) },
    state: { ...stencilled, ...named('l', composition), ...liquid.state, ...band?.state },
    step(size, time) {
      dt.value = size;
      prepare(time);
      for (const kernel of kernels) kernel();
      band?.update();
      grid.time.value = time + size;
      equilibrium.follow();
    },
    observe(time) {
      prepare(time);
      return (observe ??= observer(grid, material, { phases, overall, where }, fields, equilibrium))();
    },
  };
}

export const oxideMeltExplicit: Scheme = {
  id: 'oxide-melt/explicit',
  title: 'Explicit finite differences over nine points, with the phase fields solved in a band',
  source: `${HEULENS}, section 4.1`,
  model: oxideMelt,
  dimensions: [1, 2],
  boundaries: ['no-flux', 'periodic', 'dirichlet'],
  options: {
    band: {
      description: 'how many widths from an interface the phase fields are solved; 0 for everywhere',
      default: 1.5,
      min: 0,
    },
    table: { description: "the path of a table of the liquid's Gibbs energy", default: '' },
    molar_volume: { description: "what the table's energies are divided by", default: 1, above: 0 },
    facets: {
      description: 'printed is (16) and (17) as transcribed',
      default: 'cusped',
      choices: ['cusped', 'printed'],
    },
  },
  create: (problem) => gridStepper(problem, (grid) => build(problem, grid)),
};
