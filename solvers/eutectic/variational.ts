/**
 * Forward Euler for the minimal model of Folch and Plapp, (3.22) and (3.23), with nine-point Laplacians:
 *
 *   p_i' = p_i + dt (right side of (3.22)) / tau(p),      mu' = mu + dt D lap_h mu - sum of A_i (g_i(p') - g_i(p)).
 *
 * That is Euler's method for c, so the solute is conserved exactly. It is also a gradient step for the discrete free
 * energy, whose gradient term is -p lap_h p / 2; so the energy falls at small enough steps. Both hold also when the
 * phases are stepped only in a band around the interfaces.
 */
import { add, sum, variesInTime, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import { FluxStencil } from '../../numerics/grid/fluxes.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { NarrowBand } from '../../numerics/grid/narrow-band.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { frontObserver } from './front.js';
import { gapOf, liquidusOf, materialOf, type Material } from './material.js';
import { FOLCH, minimalModel, SOLIDS } from './model.js';
import { bandOption, fractionsOf, phaseRates, stepped, TILT, tiltOf } from './phases.js';

/** Under (3.41). */
const A2 = 0.7464;

function energyOf(stencil: FluxStencil, material: Material, [alpha, beta, mu]: readonly CellArray[]): Expr {
  const { width, coupling, saddles, obstacle } = material;
  const p = fractionsOf([alpha, beta]);
  const laplacians = { first: stencil.laplacian(alpha), second: stencil.laplacian(beta) };
  const barriers = p.map((own, i) =>
    formula('(p * (1 - p))^2 + a * (j * k)^2 * (2 * j * k + 3 * p + obstacle * p^2)', {
      p: own,
      j: p[(i + 1) % 3],
      k: p[(i + 2) % 3],
      a: saddles[i],
      obstacle,
    }),
  );
  const heating = material.heating();
  const tilts = material.solids.map((solid, i) =>
    formula('A * liquidus * g', { A: gapOf(solid, heating), liquidus: liquidusOf(solid, heating), g: tiltOf(p, i) }),
  );
  return formula(
    'barriers + coupling * (mu^2 / 2 + tilts) - width^2 / 2 * ((alpha - liquid) * first + (beta - liquid) * second)',
    { ...laplacians, alpha, beta, liquid: p[2], mu, width, coupling, barriers: sum(barriers), tilts: sum(tilts) },
  );
}

/** A source or a changing wall can make an interface where no band looks for one. */
const isForced = ({ sources, walls }: Problem): boolean =>
  SOLIDS.some((i) => sources[`p_${i}`] !== ZERO || variesInTime(walls[`p_${i}`]));

function method(problem: Problem, grid: Grid): GridMethod {
  const material = materialOf(problem, A2);
  const names = minimalModel.fields;
  const arrays = names.map((name) => grid.sample(problem.initial[name]));
  const fills = names.map((name) => ghostFiller(grid, { value: problem.walls[name] }));
  const [solids, mu, next, dt] = [arrays.slice(0, 2), arrays[2], names.map(() => grid.array()), grid.scalar()];
  const [stencil, heating] = [new FluxStencil(grid, true), material.heating()];
  const held = (fractions: readonly Operand[]): Expr =>
    sum(
      material.solids.map((solid, i) =>
        formula('A * g', { A: gapOf(solid, heating), g: tiltOf(fractionsOf(fractions), i) }),
      ),
    );

  const rates = phaseRates(problem, grid, material, solids, mu, heating);
  const band = new NarrowBand(grid, {
    phases: [[solids[0], solids[1]], [solids[0]], [solids[1]]],
    wells: [0, 1],
    tolerance: isForced(problem) ? 0 : (problem.options.band as number),
    outside: solids.map((p, i) => [next[i], p]),
  });
  const within = band.cells;
  const advancePhases = grid.kernel({ store: solids.map((p, i) => [next[i], stepped(p, dt, rates[i])]), within });
  const operands = { mu, dt, D: material.diffusivity, lap: stencil.laplacian(mu), source: problem.sources.mu };
  const diffuse = grid.kernel({ store: [[next[2], formula('mu + dt * (D * lap + source)', operands)]] });
  // What the solids hold is kept from the step before, unless A_i has changed since.
  const kept = grid.array();
  const keep = grid.kernel({ store: [[kept, held(solids)]] });
  const before = variesInTime(held(solids)) ? held(solids) : kept;
  const release = grid.kernel({
    store: [
      [next[2], formula('mu - (after - before)', { mu: next[2], after: held(next), before })],
      [kept, held(next)],
    ],
    within,
  });
  const totals = grid.kernel({ sum: [energyOf(stencil, material, arrays), add(mu.expr, held(solids))] });
  const front = frontObserver(grid, material, solids);
  const prepare = (time: number): void => {
    grid.time.value = time;
    for (let k = 0; k < arrays.length; k++) fills[k](arrays[k]);
  };
  keep();

  return {
    fields: Object.fromEntries(names.map((name, k) => [name, arrays[k]])),
    state: { kept, ...band.state },
    restart() {
      keep();
      band.reset();
    },
    step(size, time) {
      dt.value = size;
      prepare(time);
      band.update();
      advancePhases();
      diffuse();
      release();
      for (let k = 0; k < arrays.length; k++) arrays[k].swap(next[k]);
    },
    observe(time) {
      prepare(time);
      const [energy, solute] = totals();
      return { energy: energy * grid.cellVolume, solute: solute * grid.cellVolume, ...front(time) };
    },
  };
}

export const variational: Scheme = {
  id: 'eutectic/variational',
  title: 'Forward Euler for the minimal model, with equal diffusivities',
  source: `${FOLCH}, equations (3.22) and (3.23)`,
  model: minimalModel,
  options: { tilt: TILT, band: bandOption(1e-12) },
  dimensions: [2],
  boundaries: ['periodic', 'no-flux', 'dirichlet'],
  create: (problem) => gridStepper(problem, (grid) => method(problem, grid)),
};
