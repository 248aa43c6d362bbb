/** The heat equation with decay, by the theta method on periodic nodes, with habits to switch on. */
import { nodesOf } from '../../numerics/domain.js';
import { pointwise } from '../../solvers/shared/pointwise.js';

/** Solves (1 + diagonal) v_i - side (v_(i-1) - 2 v_i + v_(i+1)) = right_i by sweeps of its two first-order factors. */
function solve(right, diagonal, side) {
  const centre = 1 + diagonal + 2 * side;
  const ratio = (2 * side) / (centre + Math.sqrt(centre ** 2 - 4 * side ** 2));
  const sweep = (values) => {
    const once = values.reduce((carried, value) => value + ratio * carried, 0);
    let carried = once / (1 - ratio ** values.length);
    return values.map((value) => (carried = value + ratio * carried));
  };
  return sweep(sweep(right).reverse())
    .reverse()
    .map((value) => (value * ratio) / side);
}

export function thetaMethod(habits = {}) {
  const {
    theta = 0.5,
    spacingOff = 0,
    decayFactor = 1,
    fixedSteps,
    equalSteps,
    bias = 0,
    round = (value) => value,
  } = habits;
  return {
    id: 'test/theta',
    create(problem) {
      const [axis] = problem.domain;
      const n = habits.cellsOf?.(problem.cells[0]) ?? problem.cells[0];
      const [x, h] = [nodesOf(axis, n), (axis.max - axis.min) / (n - spacingOff)];
      const [k, decay] = [problem.number('k') / h ** 2, decayFactor * problem.number('decay')];
      const [initial, source] = [problem.initial.u, problem.sources.u].map((f) => pointwise(f, ['x', 't']));
      let [u, time, taken] = [x.map((at) => initial(at, 0)), 0, 0];
      const advance = (dt) => {
        const rate = (i) => k * (u.at(i - 1) - 2 * u[i] + u[(i + 1) % n]) - decay * u[i];
        const right = u.map((value, i) => value + dt * ((1 - theta) * rate(i) + source(x[i], time + theta * dt)));
        u = solve(right, theta * dt * decay, theta * dt * k).map((value) => round(value * (1 + bias)));
        time += dt;
      };
      const end = problem.dt * problem.steps;
      return {
        step(dt) {
          if (!fixedSteps) advance(equalSteps ? problem.dt : dt);
          else if (!taken++)
            for (let step = 0; step < fixedSteps; step++) advance(Number((end / fixedSteps).toPrecision(12)));
        },
        fields() {
          const values = habits.returnsExact ? x.map((at) => pointwise(problem.exact.u, ['x', 't'])(at, end)) : u;
          return { u: { mesh: { kind: 'grid', axes: [x] }, values } };
        },
        observe: () => ({}),
      };
    },
  };
}

export const heat = {
  model: { fields: ['u'], equations: ['dt(u) = k * lap(u) - decay * u'] },
  parameters: { k: 0.05, decay: 0.3 },
  domain: { x: [0, 1.5], boundary: 'periodic' },
};
