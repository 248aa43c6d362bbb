/** u_t = kappa u_xx + u - u^3 on a periodic line: central differences and Heun's method. */
import { centresOf, pointwise, type Scheme } from 'phasecheck';

const scheme: Scheme = {
  id: 'my/heun',
  dimensions: [1],
  boundaries: ['periodic'],
  create(problem) {
    const [axis] = problem.domain;
    const [n] = problem.cells;
    const h = (axis.max - axis.min) / n;
    const x = centresOf(axis, n);
    const kappa = problem.number('kappa');
    const initial = pointwise(problem.initial.u, ['x']);
    const source = pointwise(problem.sources.u, ['x', 't']);
    let u = x.map((position) => initial(position));
    let time = 0;

    const rate = (v: Float64Array, t: number): Float64Array =>
      v.map((value, i) => {
        const laplacian = (v[(i + n - 1) % n] - 2 * value + v[(i + 1) % n]) / h ** 2;
        return kappa * laplacian + value - value ** 3 + source(x[i], t);
      });
    const density = (value: number, i: number): number =>
      (kappa / 2) * ((u[(i + 1) % n] - value) / h) ** 2 + (value ** 2 - 1) ** 2 / 4;

    return {
      step(dt) {
        const first = rate(u, time);
        const guess = u.map((value, i) => value + dt * first[i]);
        const second = rate(guess, time + dt);
        u = u.map((value, i) => value + (dt / 2) * (first[i] + second[i]));
        time += dt;
      },
      fields: () => ({ u: { mesh: { kind: 'grid', axes: [x] }, values: u.slice() } }),
      observe: () => ({ energy: h * u.map(density).reduce((total, value) => total + value) }),
      save: () => ({ u: u.slice(), time }),
      restore(checkpoint) {
        u = (checkpoint.u as Float64Array).slice();
        time = checkpoint.time as number;
      },
    };
  },
};

export default scheme;
