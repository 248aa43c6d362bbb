/**
 * Step 2 of both schemes, (3.17) and (3.48), posed in the velocity's own space, so that u stays continuous:
 *
 *   (u - u-tilde, a) + (grad q, a) = 0      (div u, r) = 0
 *
 * q is dt (p' - p) / 2 for Crank-Nicolson and 2 dt (p' - p) / 3 for BDF2. The matrix is factored once.
 */
import { form } from '../../numerics/fem/form.js';
import { Solver } from '../../numerics/fem/newton.js';
import { ElementFunction } from '../../numerics/fem/space.js';
import { System } from '../../numerics/fem/system.js';
import type { State } from './state.js';

interface Projection {
  /** Sets u from u-tilde. */
  project(): void;
  /** After that, brings the pressure to the new level, with zero mean. */
  correctPressure(): void;
}

export function projection(state: State): Projection {
  const { now, predicted, p, walls, weights, dt } = state;
  const q = new ElementFunction(p.space);
  const operands = {
    q,
    r: q.test,
    velocity: [now.u, now.v],
    a: [now.u.test, now.v.test],
    predicted: [predicted.u, predicted.v],
  };
  const solver = new Solver(
    new System(
      [
        { function: now.u, fixed: walls },
        { function: now.v, fixed: walls },
        { function: q, fixed: [0] },
      ],
      [[state.fine, form('dot(velocity - predicted + grad(q), a) - div(velocity) * r', operands)]],
    ),
  );
  solver.linearise();
  const centrePressure = state.meanRemoval(p, p.expr, state.centroids);
  return {
    project() {
      now.u.values.set(predicted.u.values);
      now.v.values.set(predicted.v.values);
      q.values.fill(0);
      solver.correct();
    },
    correctPressure() {
      const factor = weights.lead.value / (weights.implicitness.value * dt.value);
      for (let node = 0; node < p.values.length; node++) p.values[node] += factor * q.values[node];
      centrePressure();
    },
  };
}
