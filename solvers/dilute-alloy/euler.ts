/**
 * Section V A of Ohno, on cell centres: forward Euler for (4.36),
 *
 *   tau(u) a_s^2 (phi' - phi) = dt (W^2 div_h(flux of phi) + phi - phi^3 - lambda (1 - phi^2)^2 sum of M u),
 *
 * and then for each diffusing field (see transport.ts). The options make long runs affordable: phi may take several
 * substeps, be updated only in a band, and heat may be stepped by alternating directions.
 */
import { derivative } from '../../numerics/expression/derivative.js';
import { add, sum, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { FluxStencil } from '../../numerics/grid/fluxes.js';
import { fourfold, fourfoldFlux } from '../../numerics/grid/fourfold.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { MovingFrame } from '../../numerics/grid/moving-frame.js';
import { NarrowBand } from '../../numerics/grid/narrow-band.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { AlternatingSweeps } from '../../numerics/linear/alternating.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { alloyOf, coefficientAt, type Alloy } from './alloy.js';
import { diluteAlloy, OHNO } from './model.js';
import { observer } from './observation.js';
import { OPTIONS, refuseOutOfRange, type Options } from './options.js';
import { changesOf, rejectedBy } from './transport.js';

/** The time derivative of phi. */
function phaseRate(alloy: Alloy, stencil: FluxStencil, phi: CellArray, arrays: CellArray[], source: Expr): Expr {
  const { species, lambda, width, anisotropy } = alloy;
  const each = (text: string): Expr =>
    sum(
      species.map((one, k) =>
        formula(text, {
          lambda,
          weight: one.weight,
          relaxation: coefficientAt(alloy, one.relaxation, arrays),
          u: arrays[k],
          rejected: rejectedBy(one, arrays[k]),
        }),
      ),
    );
  return formula('(width^2 * divergence + (1 - phi^2) * (phi - (1 - phi^2) * drive) + source) / (tau * a^2)', {
    width,
    phi,
    source,
    divergence: stencil.divergence((site) => fourfoldFlux(site.gradient(phi), anisotropy)),
    drive: each('lambda * weight * u'),
    tau: each('relaxation * rejected'),
    a: fourfold(stencil.gradient(phi), anisotropy),
  });
}

function method(problem: Problem, grid: Grid, antitrapping: boolean): GridMethod {
  const { stencil, heat_step, substeps, band: tolerance, follow } = problem.options as Options;
  const alloy = alloyOf(problem, antitrapping);
  const { species } = alloy;
  const [phi, nextPhi, rate] = [grid.sample(problem.initial.phi), grid.array(), grid.array()];
  const arrays = species.map(({ field }) => grid.sample(problem.initial[field]));
  refuseOutOfRange(problem, grid, alloy, arrays);
  const [dt, isLater] = [grid.scalar(), grid.scalar()];
  const fillPhi = ghostFiller(grid, { value: problem.walls.phi });
  const fillRate = ghostFiller(grid, { value: derivative(problem.walls.phi, 't') });
  const fills = species.map(({ field }) => ghostFiller(grid, { value: problem.walls[field] }));
  const band = new NarrowBand(grid, {
    phases: [[phi]],
    wells: [-1, 1],
    tolerance,
    outside: [
      [nextPhi, phi],
      [rate, 0],
    ],
  });
  const [ofPhase, ofSpecies] = [0, 1].map(() => new FluxStencil(grid, stencil === 'isotropic'));

  const own = phaseRate(alloy, ofPhase, phi, arrays, problem.sources.phi);
  const operands = { phi, dt, own, rate, isLater, share: 1 / substeps };
  const meanRate = substeps > 1 ? formula('isLater * rate + share * own', operands) : own;
  const storePhaseFluxes = grid.kernel({ store: ofPhase.stores, within: band.faces });
  const advancePhase = grid.kernel({
    store: [
      [nextPhi, formula('phi + share * dt * own', operands)],
      [rate, meanRate],
    ],
    within: band.cells,
  });

  // An implicit field's scratch takes its change, an explicit one's its next values.
  const implicit = heat_step === 'implicit' ? species.findIndex(({ field }) => field === 'theta') : -1;
  const sweeps = implicit < 0 ? undefined : new AlternatingSweeps(grid);
  const scratch = species.map(() => grid.array());
  const changes = species.map((one, k) =>
    changesOf(one, arrays[k], problem.sources[one.field], { alloy, arrays, stencil: ofSpecies, phi, rate, dt }),
  );
  const stores = (where: number): [CellArray, Expr][] =>
    changes.map((change, k) => [scratch[k], k === implicit ? change[where] : add(arrays[k].expr, change[where])]);
  const storeFluxes = ofSpecies.stores.length
    ? grid.kernel({ store: ofSpecies.stores, within: band.faces })
    : undefined;
  const advanceBulk = tolerance ? grid.kernel({ store: stores(1) }) : undefined;
  const advanceBand = grid.kernel({ store: stores(0), within: band.cells });

  const frame = new MovingFrame(grid, 0, [phi, ...arrays]);
  const observe = observer(grid, alloy, phi, arrays);
  return {
    fields: { phi, ...Object.fromEntries(species.map(({ field }, k) => [field, arrays[k]])) },
    state: { ...band.state, offset: frame.offset },
    restart: follow ? undefined : () => band.reset(),
    step(size, time) {
      dt.value = size;
      for (let substep = 0; substep < substeps; substep++) {
        grid.time.value = time + (size * substep) / substeps;
        isLater.value = Math.min(substep, 1);
        fillPhi(phi);
        if (!substep) band.update(substeps);
        storePhaseFluxes();
        advancePhase();
        phi.swap(nextPhi);
      }
      grid.time.value = time + size;
      if (storeFluxes) fillPhi(phi);
      grid.time.value = time;
      if (storeFluxes) fillRate(rate);
      for (let k = 0; k < arrays.length; k++) fills[k](arrays[k]);
      storeFluxes?.();
      advanceBulk?.();
      advanceBand();
      for (let k = 0; k < arrays.length; k++) {
        if (k !== implicit) arrays[k].swap(scratch[k]);
        else sweeps!.advance(arrays[k], scratch[k], size * Math.max(species[k].liquid.value, species[k].solid.value));
      }
      if (follow && phi.nearest(Math.floor(follow * grid.shape[0]), 0) > 0) {
        frame.advance();
        band.reset();
      }
    },
    observe(time) {
      grid.time.value = time;
      fillPhi(phi);
      return observe(frame.offset.value);
    },
  };
}

export const diluteAlloySchemes: Scheme[] = [true, false].map((antitrapping) => ({
  id: `dilute-alloy/${antitrapping ? '' : 'no-'}antitrapping`,
  title: `Forward Euler, ${antitrapping ? 'with' : 'without'} the antitrapping currents`,
  source: `${OHNO}, section V A`,
  model: diluteAlloy(antitrapping),
  options: OPTIONS,
  dimensions: [1, 2],
  boundaries: ['periodic', 'no-flux', 'dirichlet'],
  create: (problem) => gridStepper(problem, (grid) => method(problem, grid, antitrapping)),
}));
