/**
 * Allen-Cahn in 1D by Adams-Bashforth 2 on cell centres, written as plain loops that share nothing with the built-in
 * schemes, with faults to switch on.
 */
import { centresOf } from '../../numerics/domain.js';
import { pointwise } from '../../solvers/shared/pointwise.js';

export function adamsBashforth(faults = {}) {
  const {
    kappaFactor = 1,
    forceFactor = 1,
    sourceLag = 0,
    firstOrderStart,
    firstOrderWall,
    leak = 0,
    frozen,
    freezeAbove = Infinity,
  } = faults;
  return {
    id: 'test/adams-bashforth',
    create(problem) {
      const [axis] = problem.domain;
      const n = faults.fixedCells ?? problem.cells[0];
      const [x, h] = [centresOf(axis, n), (axis.max - axis.min) / n];
      const kappa = problem.number('kappa');
      const [initial, source, wall] = [problem.initial.u, problem.sources.u, problem.walls.u].map((f) =>
        pointwise(f, ['x', 't']),
      );
      let [u, time, previous] = [x.map((at) => initial(at, 0)), 0, undefined];

      const ghost = (inner, opposite, position) => {
        if (axis.boundary !== 'dirichlet') return axis.boundary === 'periodic' ? opposite : inner;
        return firstOrderWall ? wall(position, time) : 2 * wall(position, time) - inner;
      };
      const at = (i) => (i < 0 ? ghost(u[0], u[n - 1], axis.min) : i < n ? u[i] : ghost(u[n - 1], u[0], axis.max));
      const rate = (dt) =>
        u.map(
          (value, i) =>
            (kappaFactor * kappa * (at(i - 1) - 2 * value + at(i + 1))) / h ** 2 +
            forceFactor * (value - value * value * value) +
            source(x[i], time - sourceLag * dt),
        );
      const energy = () =>
        h *
        u.reduce((sum, value, i) => sum + (kappa / 2) * ((at(i + 1) - value) / h) ** 2 + (value ** 2 - 1) ** 2 / 4, 0);

      return {
        step(dt) {
          if (frozen || dt > freezeAbove) return;
          const now = rate(dt);
          const before = faults.euler
            ? now
            : (previous ?? (firstOrderStart ? now.map((r) => (1 - firstOrderStart) * r) : now));
          u = u.map((value, i) => value + dt * (1.5 * now[i] - 0.5 * before[i]) + leak * (-1) ** i);
          [previous, time] = [now, time + dt];
        },
        fields: () => ({ u: { mesh: { kind: 'grid', axes: [x] }, values: faults.round ? u.map(faults.round) : u } }),
        observe: () => ({ energy: faults.energy ? faults.energy(energy(), time) : energy() }),
        save: () => ({ u, time }),
        restore() {},
      };
    },
  };
}

export const problem = {
  model: {
    fields: ['u'],
    equations: ['dt(u) = kappa * lap(u) + u - u^3'],
    energy: 'kappa / 2 * dot(grad(u), grad(u)) + (u^2 - 1)^2 / 4',
    conserved: { mass: 'u' },
  },
  parameters: { kappa: 0.01 },
  domain: { x: [0, 1], boundary: 'periodic' },
};
