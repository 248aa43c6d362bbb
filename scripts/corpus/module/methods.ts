/** The time steppers. On a fixed grid they integrate a smooth ODE, so each has its textbook order. */
import type { Flow, State } from './flow.js';
import { combine } from './linear.js';
import type { Method } from './settings.js';

export interface Levels {
  now: State;
  before: State;
  time: number;
  /** The step that led to `now`; zero at the start. */
  last: number;
}
type Advance = (flow: Flow, levels: Levels, dt: number) => State;

/** A Runge-Kutta method whose every stage starts from the slope of the one before. */
const rungeKutta =
  (nodes: number[], weights: number[]): Advance =>
  (flow, { now, time }, dt) => {
    let [slope, next] = [now, now];
    nodes.forEach((c, s) => {
      const stage = now.map((u, k) => flow.pin(k, combine([1, u], [c * dt, slope[k]]), time + c * dt));
      slope = stage.map((u, k) =>
        combine([1, flow.drift(k, flow.force(k, stage), u, 1)], [1, flow.source(k, time + c * dt, dt)]),
      );
      next = next.map((u, k) => combine([1, u], [weights[s] * dt, slope[k]]));
    });
    return next.map((u, k) => flow.pin(k, u, time + dt));
  };

/** This step over the last. Zero makes a two-step method take one step of first order, which keeps its order two. */
function ratioOf({ settings: { bug } }: Flow, last: number, dt: number): number {
  if (!last) return bug === 'start' ? 1 : 0;
  if (bug === 'restart' && Math.abs(dt / last - 1) > 1e-9) return 0;
  return bug === 'even-coefficients' ? 1 : dt / last;
}

function extrapolatedForce(flow: Flow, k: number, { now, before }: Levels, reach: number): Float64Array {
  const cubed = flow.settings.bug === 'lag' ? now[0] : before[0];
  return combine([1 + reach, flow.force(k, now)], [-reach, flow.force(k, before, cubed)]);
}

export const METHODS: Record<Method, Advance> = {
  euler: rungeKutta([0], [1]),
  heun: rungeKutta([0, 1], [1 / 2, 1 / 2]),
  rk4: rungeKutta([0, 1 / 2, 1 / 2, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]),

  /** (u' - u) / dt = -G (force(u) + S (u' - u) - kappa L u'). */
  stabilised: (flow, { now, time }, dt) =>
    now.map((u, k) => {
      const force = combine([1, flow.force(k, now)], [-flow.settings.stabiliser, u]);
      const right = combine([1, u], [dt, flow.drift(k, force, u, 0)], [dt, flow.source(k, time + dt, dt)]);
      return flow.solve(k, 1, dt, right, u, time + dt);
    }),

  /** Backward differences for variable steps, with the force extrapolated to the new time. */
  sbdf2: (flow, levels, dt) =>
    levels.now.map((u, k) => {
      const [w, end] = [ratioOf(flow, levels.last, dt), levels.time + dt];
      const right = combine(
        [1 + w, u],
        [(-w * w) / (1 + w), levels.before[k]],
        [dt, flow.drift(k, extrapolatedForce(flow, k, levels, w), u, 0)],
        [dt, flow.source(k, end, dt)],
      );
      return flow.solve(k, (1 + 2 * w) / (1 + w), dt, right, u, end);
    }),

  /** Crank-Nicolson, with the force extrapolated to the middle of the step. */
  cnab2: (flow, levels, dt) =>
    levels.now.map((u, k) => {
      const force = extrapolatedForce(flow, k, levels, ratioOf(flow, levels.last, dt) / 2);
      const right = combine(
        [1, u],
        [dt, flow.drift(k, force, u, 1 / 2)],
        [dt, flow.source(k, levels.time + dt / 2, dt)],
      );
      return flow.solve(k, 1, dt / 2, right, u, levels.time + dt);
    }),
};
