/**
 * The one-sided model on a uniform, fixed grid; one-sided.ts has the discrete equations.
 *
 * With `critical` it finds the stationary lamellae of section IV C of Folch and Plapp directly. There mu is uniform, so
 * only the phases are stepped, and Newton's method keeps choosing the undercooling at which no net solid forms.
 */
import { partial } from '../../numerics/expression/derivative.js';
import { sum } from '../../numerics/expression/graph.js';
import type { Grid } from '../../numerics/grid/grid.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { FOLCH, oneSidedModel } from './model.js';
import { OneSided } from './one-sided.js';
import { bandOption, TILT } from './phases.js';

/** Steps between corrections of the undercooling, each of which costs about two. */
const BETWEEN_CORRECTIONS = 16;

function method(problem: Problem, grid: Grid): GridMethod {
  const core = new OneSided(problem, grid);
  const { solids, mu, band, cooling } = core;
  const growth = sum(core.rates);
  const balance = problem.options.critical ? grid.kernel({ sum: [growth, partial(growth, cooling.expr)] }) : undefined;
  const taken = { value: 0 };
  return {
    fields: { p_alpha: solids[0], p_beta: solids[1], mu },
    state: { ...band.state, ...(balance && { cooling, taken }) },
    restart: balance ? undefined : () => band.reset(),
    step(dt, time) {
      core.prepare(time);
      if (balance && taken.value++ % BETWEEN_CORRECTIONS === 0) {
        const [net, slope] = balance();
        // A sharp step has no cell for the undercooling to act on.
        if (slope > 1e-9 * Math.abs(net)) cooling.value -= net / slope;
      }
      core.step(dt, !balance);
    },
    observe: (time) => core.observe(time),
  };
}

export const antitrapping: Scheme = {
  id: 'eutectic/antitrapping',
  title: 'Forward Euler for the one-sided model with the antitrapping current',
  source: `${FOLCH}, equations (4.1) and (3.51)`,
  model: oneSidedModel,
  options: {
    tilt: TILT,
    band: bandOption(0),
    critical: { description: 'holds mu, and finds the undercooling at which the front stands still', default: false },
  },
  dimensions: [2],
  boundaries: ['periodic', 'no-flux', 'dirichlet'],
  create: (problem) => gridStepper(problem, (grid) => method(problem, grid)),
};
