/**
 * The quasi-incompressible model (4.1) by pressure correction in rotational form, on a staggered grid. The paper names
 * a scheme of this kind but does not print it. With rho, Lambda, nu and the c on the faces from the old level:
 *
 *   convect   rho (v* - v) / dt + (m v*_x + (m v*)_x) / 2 = 0,   m = rho v
 *   predict   rho (v~ - v*) / dt = (nu v~_x)_x - Pi_x - c mu_x
 *   project   rho (w - v~) / dt = -psi_x - c (mu' - mu)_x,       Pi' = Pi + psi + nu (w - v~)_x
 *             w_x = -beta J_x,   (c' - c) / dt + (c w + J)_x = 0,   J = -Lambda (mu' + beta Pi')_x
 *   rescale   sqrt(rho') v' = sqrt(rho) w
 *
 * The constraint holds the diffusive flux, so the projection finds psi, c' and mu' (see mixture.ts) together. The
 * rotational term makes the predictor and the projection add up to an implicit momentum step exactly; without it the
 * pressure would lag by nu k^2 dt / rho steps. The energy (2.62) falls at any step.
 */
import type { Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import { LineSystem } from '../../numerics/linear/line-system.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { Mixture, MIXTURE_OPTIONS } from './mixture.js';
import { PAPER, quasiIncompressibleModel } from './model.js';
import { Momentum } from './momentum.js';
import { combined, stencilOf } from './staggered-line.js';

function build(problem: Problem, grid: Grid): GridMethod {
  const beta = 1 - problem.number('density_ratio');
  const mixture = new Mixture(problem, grid);
  const { line, c, mu, dt } = mixture;
  const pressure = grid.sample(problem.initial.pressure);
  const momentum = new Momentum(problem, mixture, pressure);
  const { v, predicted, carried, density, viscosity } = momentum;
  const [psi, muOld, yielding, projected, corrected] = Array.from({ length: 5 }, () => grid.array());
  const [excess, level] = [grid.scalar(), grid.scalar()];
  const of = (text: string, more: Record<string, Operand> = {}): Expr =>
    formula(text, { beta, c, dt, psi, density, viscosity, projected, corrected, excess, level, ...more });

  const correction = combined('-yielding * (push + carried * pull)', {
    yielding: stencilOf(yielding),
    push: line.slope(stencilOf(psi)),
    carried: stencilOf(carried),
    pull: line.slope(combined('mu - muOld', { mu: stencilOf(mu), muOld: stencilOf(muOld) })),
  });
  const velocity = combined('predicted + correction', { predicted: stencilOf(predicted), correction });
  const newPressure = combined('pressure + psi + viscosity * expansion', {
    pressure: stencilOf(pressure),
    psi: stencilOf(psi),
    viscosity: stencilOf(viscosity),
    expansion: line.divergence(correction),
  });
  const diffusion = mixture.flux(combined('mu + beta * newPressure', { mu: stencilOf(mu), beta, newPressure }));
  const fluxes = { carried: stencilOf(carried), velocity, diffusion, beta };
  // The constraints add up to zero and leave a constant in psi free: `pin` trades one of them for psi = 0 in cell 0.
  const constraint = of('outflow - (source - excess) + pin * psi', {
    outflow: line.divergence(combined('velocity + beta * diffusion', fluxes))(0),
    source: problem.sources.pressure,
    pin: formula('first * dt / h^2', {
      first: grid.table(
        0,
        grid.mesh.axes[0].map((_, i) => Number(!i)),
      ),
      dt,
      h: line.spacing,
    }),
  });
  const projection = new LineSystem(
    grid,
    [c, mu, psi],
    [
      mixture.transportEquation(combined('carried * velocity + diffusion', fluxes), problem.sources.c),
      mixture.potentialEquation,
      constraint,
    ],
  );

  const prepare = grid.kernel({
    store: [
      [psi, 0],
      [muOld, mu],
      [yielding, of('dt / density')],
    ],
    sum: [problem.sources.pressure],
  });
  const correct = grid.kernel({
    store: [
      [projected, velocity(0)],
      [corrected, newPressure(0)],
    ],
    sum: [newPressure(0)],
  });
  const finish = grid.kernel({
    store: [
      [pressure, of('corrected - level')],
      [v, of('projected * sqrt(density / now)', { now: momentum.presentDensity })],
    ],
  });
  const negativeDensity = grid.kernel({ max: [of('beta * c - 1')] });
  const densityFault = (): string | undefined =>
    negativeDensity()[0] < 0 ? undefined : `the density 1 - beta c is not positive where c passes ${1 / beta}`;
  if (densityFault()) throw new InputError(`${densityFault()}, as the initial state does`);

  const ledger = mixture.ledger({
    kinetic: of('now * v^2 / 2', { now: momentum.presentDensity, v }),
    rate: of('viscosity * strain^2 + diffusive', {
      strain: line.divergence(stencilOf(projected))(0),
      diffusive: mixture.diffusiveLoss(
        combined('mu + beta * pressure', { mu: stencilOf(mu), beta, pressure: stencilOf(pressure) }),
      ),
    }),
    damping: momentum.damping(projected),
  });

  return {
    fields: { c, pressure },
    outputs: () => ({ v: line.faceField(v) }),
    state: { v, mu, ...ledger.state },
    step(size, time) {
      dt.value = size;
      grid.time.value = time + size;
      mixture.begin();
      momentum.predict();
      // Sampled on cells, a manufactured source of volume does not quite sum to zero.
      excess.value = prepare()[0] / grid.size;
      projection.solveNonlinear();
      const fault = densityFault();
      if (fault) throw new Error(fault);
      level.value = correct()[0] / grid.size;
      finish();
      ledger.close();
    },
    observe: ledger.observe,
  };
}

export const quasiIncompressible: Scheme = {
  id: 'binary-fluid/quasi-incompressible',
  title: 'Mass-averaged velocity (PFM): rotational pressure correction on a staggered grid',
  source: `${PAPER}, (4.1)`,
  model: quasiIncompressibleModel,
  options: MIXTURE_OPTIONS,
  boundaries: ['no-flux'],
  dimensions: [1],
  create: (problem) => gridStepper(problem, (grid) => build(problem, grid)),
};
