/**
 * Section III of Wang and Sekerka, on cell centres: forward Euler for (2), then Peaceman-Rachford for (1).
 *
 *   phi' = phi + dt m / q (F(phi, u) + div_h(B grad_h phi))
 *   (1 - A)(1 - B)(u' - u) = 2 (A + B) u - (p(phi') - p(phi)) / S,    p = phi^3 (10 - 15 phi + 6 phi^2)
 *
 * A and B are the second differences along x and y times dt / 2. The flux of phi is taken on the faces, and q at the
 * centres. Differencing p, not phi, conserves the enthalpy exactly. `adi-narrow-band` takes the first line only where
 * phi is neither 0 nor 1, and in a margin around that.
 */
import { sum, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import { FluxStencil } from '../../numerics/grid/fluxes.js';
import { fourfold, fourfoldEnergy, fourfoldFlux } from '../../numerics/grid/fourfold.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { NarrowBand } from '../../numerics/grid/narrow-band.js';
import { tipOf } from '../../numerics/grid/tip.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { AlternatingSweeps } from '../../numerics/linear/alternating.js';
import { extremes } from '../../numerics/norms.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { thermalDendrite, WANG } from './model.js';

const liquidShare = (phi: Operand): Expr => formula('phi^3 * (10 + phi * (6 * phi - 15))', { phi });

function energyOf(stencil: FluxStencil, constants: Record<string, number>, phi: CellArray, u: CellArray): Expr {
  const operands = { ...constants, phi, u };
  const heat = formula(thermalDendrite.definitions!.heat_entropy, operands);
  const bulk = '(phi * (1 - phi) / (2 * thickness))^2 + alpha * supercooling^2 / thickness * heat';
  return sum([fourfoldEnergy(stencil, phi, constants.anisotropy), formula(bulk, { ...operands, heat })]);
}

function method(problem: Problem, grid: Grid, tolerance: number): GridMethod {
  const constants = Object.fromEntries(
    Object.keys(thermalDendrite.parameters!).map((name) => [name, problem.number(name)]),
  );
  const { anisotropy, kinetic_anisotropy, latent_ratio, supercooling } = constants;
  const [phi, u] = [grid.sample(problem.initial.phi), grid.sample(problem.initial.u)];
  const [coldest] = extremes(u.read());
  if (latent_ratio * coldest <= -1)
    throw new InputError(
      `the initial u reaches ${coldest}, but (4) needs it above -1 / latent_ratio = ${-1 / latent_ratio}`,
    );
  const [next, change, dt] = [grid.array(), grid.array(), grid.scalar()];
  const [fillPhi, fillU] = ['phi', 'u'].map((name) => ghostFiller(grid, { value: problem.walls[name] }));
  const band = new NarrowBand(grid, { phases: [[phi]], wells: [0, 1], tolerance, outside: [[next, phi]] });
  const [stencil, sweeps] = [new FluxStencil(grid), new AlternatingSweeps(grid)];

  const normal = stencil.gradient(phi);
  const operands = {
    ...constants,
    phi,
    u,
    dt,
    well: formula('phi * (1 - phi)', { phi }),
    divergence: stencil.divergence((site) => fourfoldFlux(site.gradient(phi), anisotropy)),
    inverse_q: formula('kinetic / r', {
      kinetic: fourfold(normal, kinetic_anisotropy),
      r: fourfold(normal, anisotropy),
    }),
    source: problem.sources.phi,
  };
  const force = formula(
    '1 / thickness^2 * well * (phi - 1/2 + 30 * thickness * alpha * supercooling * well * u / (1 + latent_ratio * u))',
    operands,
  );
  const advanced = formula('phi + mobility * dt * inverse_q * (force + divergence + source)', { ...operands, force });
  const conducted = formula('dt * (lap + source)', { dt, lap: grid.laplacian(u), source: problem.sources.u });
  const heated = formula('conducted - 1 / supercooling * (after - before)', {
    conducted,
    supercooling,
    after: liquidShare(advanced),
    before: liquidShare(phi),
  });
  const conduct = tolerance ? grid.kernel({ store: [[change, conducted]] }) : undefined;
  const storeFluxes = grid.kernel({ store: stencil.stores, within: band.faces });
  const advance = grid.kernel({
    store: [
      [next, advanced],
      [change, heated],
    ],
    within: band.cells,
  });
  const totals = grid.kernel({ sum: [energyOf(stencil, constants, phi, u), u, liquidShare(phi), phi] });
  const prepare = (time: number): void => {
    grid.time.value = time;
    fillPhi(phi);
    fillU(u);
  };

  return {
    fields: { phi, u },
    state: band.state,
    restart: () => band.reset(),
    step(size, time) {
      dt.value = size;
      prepare(time);
      band.update();
      conduct?.();
      storeFluxes();
      advance();
      phi.swap(next);
      sweeps.advance(u, change, size);
    },
    observe(time) {
      prepare(time);
      const [energy, heat, latent, liquid] = totals();
      const tip = tipOf(grid, phi, 0.5);
      return {
        energy: energy * grid.cellVolume,
        enthalpy: (heat + latent / supercooling) * grid.cellVolume,
        solid_fraction: 1 - liquid / grid.size,
        tip_position: tip.position,
        tip_curvature: tip.curvature,
        tip_u: tip.valueOf(u),
      };
    },
  };
}

const common = {
  source: `${WANG}, section III`,
  model: thermalDendrite,
  dimensions: [2],
  boundaries: ['no-flux', 'dirichlet'],
} as const;

export const thermalDendriteSchemes: Scheme[] = [
  {
    ...common,
    id: 'thermal-dendrite/adi-euler',
    title: 'Forward Euler for the phase, alternating directions for heat',
    create: (problem) => gridStepper(problem, (grid) => method(problem, grid, 0)),
  },
  {
    ...common,
    id: 'thermal-dendrite/adi-narrow-band',
    title: 'Forward Euler near the interface alone, alternating directions for heat',
    options: { band: { description: 'how near to 0 or 1 phi is left alone', above: 0, max: 0.01, default: 1e-6 } },
    create: (problem) => gridStepper(problem, (grid) => method(problem, grid, problem.options.band as number)),
  },
];
