/**
 * The incompressible model in one dimension, (4.5): the velocity is zero, and the pressure follows from c.
 *
 *   (c' - c) / dt = d/dx (Lambda(c) d/dx mu'),   d/dx Pi' = -c d/dx mu'
 *
 * with the convex splitting of mixture.ts, solved by Newton's method. The energy falls at any step.
 */
import { formula } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { LineSystem } from '../../numerics/linear/line-system.js';
import type { Field } from '../../numerics/mesh.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { Mixture, MIXTURE_OPTIONS } from './mixture.js';
import { incompressibleModel, PAPER } from './model.js';
import { stencilOf } from './staggered-line.js';

function build(problem: Problem, grid: Grid): GridMethod {
  const mixture = new Mixture(problem, grid);
  const { line, c, old, mu, dt } = mixture;
  const system = new LineSystem(
    grid,
    [c, mu],
    [mixture.transportEquation(mixture.flux(stencilOf(mu)), problem.sources.c), mixture.potentialEquation],
  );
  const ledger = mixture.ledger({ kinetic: 0, rate: mixture.diffusiveLoss(stencilOf(mu)), damping: 0 });

  const rises = grid.array();
  const rise = formula('h * (source - carried * slope)', {
    h: line.spacing,
    source: line.onFaces(problem.sources.pressure),
    carried: line.mean(stencilOf(old))(0),
    slope: line.slope(stencilOf(mu))(0),
  });
  const storeRises = grid.kernel({ store: [[rises, rise]] });

  function pressure(time: number): Field {
    grid.time.value = time;
    storeRises();
    const [steps, values] = [rises.read(), new Float64Array(grid.size)];
    for (let i = 1; i < grid.size; i++) values[i] = values[i - 1] + steps[i - 1];
    const level = values.reduce((total, value) => total + value) / grid.size;
    return { mesh: grid.mesh, values: values.map((value) => value - level) };
  }

  return {
    fields: { c },
    outputs: (time) => ({ pressure: pressure(time) }),
    state: { old, mu, ...ledger.state },
    step(size, time) {
      dt.value = size;
      grid.time.value = time + size;
      mixture.begin();
      system.solveNonlinear();
      ledger.close();
    },
    observe: ledger.observe,
  };
}

export const incompressible: Scheme = {
  id: 'binary-fluid/incompressible',
  title: 'Volume-averaged velocity (PFV): convex splitting on a staggered grid',
  source: `${PAPER}, (4.4) and (4.5)`,
  model: incompressibleModel,
  options: MIXTURE_OPTIONS,
  boundaries: ['no-flux'],
  dimensions: [1],
  create: (problem) => gridStepper(problem, (grid) => build(problem, grid)),
};
