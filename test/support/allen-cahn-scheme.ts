/** Allen-Cahn on a line by differences and Adams-Bashforth, with faults to switch on. */
import { centresOf } from '../../numerics/domain.js';
import { sample } from '../../numerics/mesh.js';
import { pointwise } from '../../solvers/shared/pointwise.js';

export function adamsBashforth(faults = {}) {
  const { cubic = 1, diffusion = 1, drift = 0, sourceAt = 0, sourceFactor = 1, cellsOff = 0, wallFactor = 1 } = faults;
  return {
    id: 'test/adams-bashforth',
    create(problem) {
      const [[axis], [n]] = [problem.domain, problem.cells];
      const [x, h] = [centresOf(axis, n), (axis.max - axis.min) / (n - cellsOff)];
      const kappa = diffusion * problem.number('kappa');
      const [mesh, wall] = [{ kind: 'grid', axes: [x] }, pointwise(problem.walls.u, ['x', 't'])];
      const ghosts = (u, t) => {
        if (axis.boundary === 'periodic') return [u[n - 1], u[0]];
        if (axis.boundary === 'no-flux') return [u[0], u[n - 1]];
        const upper = wallFactor * wall(axis.max, t);
        return [2 * wall(axis.min, t) - u[0], faults.ghostOnWall ? upper : 2 * upper - u[n - 1]];
      };
      const rate = (u, t, cubed = u) => {
        const [low, high] = ghosts(u, t);
        const source = sample(problem.sources.u, mesh, t + sourceAt * problem.dt);
        const slope = (i) => ((u[i + 1] ?? high) - (u[i - 1] ?? low)) / (2 * h);
        const spread = (i) => (kappa * ((u[i - 1] ?? low) - 2 * u[i] + (u[i + 1] ?? high))) / h ** 2;
        return u.map(
          (value, i) => spread(i) + value - cubic * cubed[i] ** 3 + drift * slope(i) + sourceFactor * source[i],
        );
      };
      let [u, time] = [sample(problem.initial.u, mesh), 0];
      let [old, before] = [u, undefined];
      return {
        step(dt) {
          const now = rate(u, time, faults.lagged ? old : u);
          const past = faults.euler ? now : (before ?? (faults.restingStart ? now.map(() => 0) : now));
          [old, before, time] = [u, now, time + dt];
          u = u.map((value, i) => value + dt * (1.5 * now[i] - 0.5 * past[i]));
        },
        fields: () => ({ u: { mesh, values: faults.stale ? old : u } }),
        observe: () => ({}),
      };
    },
  };
}

export const allenCahn = {
  model: { fields: ['u'], equations: ['dt(u) = kappa * lap(u) + u - u^3'] },
  parameters: { kappa: 0.02 },
  domain: { x: [0, 1.5], boundary: 'periodic' },
};
