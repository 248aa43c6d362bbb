import { lendScheme } from '../../harness/adapters/resolve.js';
import { centresOf, nodesOf } from '../../numerics/domain.js';
import { functionOf } from '../../numerics/expression/evaluate.js';
import { wallsOf } from '../../numerics/walls.js';

export const COOLING = {
  fields: ['u'],
  equations: ['dt(u) = k * lap(u)'],
  conditions: { robin: { heat: 'k * dn(u) + q * u = 0' } },
  energy: 'k / 2 * dot(grad(u), grad(u))',
  wall_energy: 'q / 2 * u^2',
};

/**
 * Forward Euler for COOLING in 1D, by finite volumes or on `nodes`. A cell takes the wall's value from the condition.
 * `data` multiplies the wall data, and `logged` the wall energy that is reported.
 */
export function wallScheme({ nodes = false, data = 1, logged = 1 } = {}) {
  const create = ({ domain: [axis], cells: [n], number, initial, sources, walls, wallSources }) => {
    const [k, q, h] = [number('k'), number('q'), (axis.max - axis.min) / n];
    const of = (expr) => functionOf(expr, ['x', 't']);
    const x = (nodes ? nodesOf : centresOf)(axis, n);
    const [start, source, held] = [initial.u, sources.u, walls.u].map(of);
    const gap = nodes ? 0 : h / 2;
    let [u, t] = [x.map((at) => start(at, 0)), 0];
    const ends = wallsOf(axis).map(({ kind, upper }, end) => {
      const [i, at] = upper ? [x.length - 1, axis.max] : [0, axis.min];
      const given = { robin: wallSources.heat, neumann: wallSources.u }[kind]?.[0][end];
      const g = given ? of(given) : () => 0;
      const transfer = kind === 'robin' ? q : 0;
      const inflow = () => {
        if (kind === 'dirichlet') return (k * (held(at, t) - u[i])) / gap;
        return ((kind === 'robin' ? 1 : k) * data * g(at, t) - transfer * u[i]) / (1 + (transfer * gap) / k);
      };
      const energy = () =>
        (gap * inflow() ** 2) / (2 * k) + (logged * transfer * (u[i] + (gap * inflow()) / k) ** 2) / 2;
      return { inflow, energy };
    });
    return {
      step(dt) {
        const fluxes = [-ends[0].inflow(), ...u.slice(1).map((v, i) => (k * (v - u[i])) / h), ends[1].inflow()];
        const width = (i) => (nodes && i % n === 0 ? h / 2 : h);
        u = u.map((v, i) => v + dt * ((fluxes[i + 1] - fluxes[i]) / width(i) + source(x[i], t)));
        t += dt;
      },
      fields: () => ({ u: { mesh: { kind: 'grid', axes: [x] }, values: u.slice() } }),
      observe: () => ({
        energy: u
          .slice(1)
          .reduce((sum, v, i) => sum + (k * (v - u[i]) ** 2) / (2 * h), ends[0].energy() + ends[1].energy()),
      }),
    };
  };
  return lendScheme({ id: 'walls', ends: ['no-flux', 'dirichlet', 'neumann', 'robin'], create });
}
