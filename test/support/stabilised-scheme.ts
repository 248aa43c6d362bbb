/** Stabilised Allen-Cahn or Cahn-Hilliard on a periodic line, by a dense Fourier sum, as a module or as if a program. */
import { centresOf } from '../../numerics/domain.js';
import { pointwise } from '../../solvers/shared/pointwise.js';

/** `energy` alters what is reported; `noise` is the relative error that an iteration leaves in each step. */
export function stabilised({ stabiliser = 2, conserving = false, gradient = 1, central = false, noise = 0 } = {}) {
  return {
    id: 'test/stabilised',
    create(problem) {
      const [[axis], [n], kappa] = [problem.domain, problem.cells, problem.number('kappa')];
      const [x, h] = [centresOf(axis, n), (axis.max - axis.min) / n];
      let u = x.map(pointwise(problem.initial.u, ['x']));
      const at = (i) => u[(i + n) % n];
      const slope = (i) => (central ? (at(i + 1) - at(i - 1)) / 2 : at(i + 1) - at(i)) / h;
      const kernelFor = (dt) =>
        x.map((_, j) =>
          x.reduce((sum, __, m) => {
            const squared = ((2 / h) * Math.sin((Math.PI * m) / n)) ** 2;
            const reach = dt * (conserving ? squared : 1);
            return (
              sum + (Math.cos((2 * Math.PI * m * j) / n) * reach) / (1 + reach * (stabiliser + kappa * squared)) / n
            );
          }, 0),
        );
      const kernels = new Map();
      return {
        step(dt) {
          if (!kernels.has(dt)) kernels.set(dt, kernelFor(dt));
          const kernel = kernels.get(dt);
          const force = u.map((v, i) => v * v * v - v - (kappa * (at(i - 1) - 2 * v + at(i + 1))) / h ** 2);
          const bias = noise * (1 + Math.sin(1e3 * Math.log(dt))) * 0.5;
          u = u.map((v, i) => v * (1 + bias) - force.reduce((sum, f, j) => sum + kernel[(i - j + n) % n] * f, 0));
        },
        fields: () => ({ u: { mesh: { kind: 'grid', axes: [x] }, values: u } }),
        observe: () => ({
          energy: h * u.reduce((sum, v, i) => sum + ((gradient * kappa) / 2) * slope(i) ** 2 + (v * v - 1) ** 2 / 4, 0),
          mass: h * u.reduce((a, b) => a + b),
        }),
      };
    },
  };
}

/** `scheme` as a program would run it: all steps at once, with a history that `edit` may falsify. */
export function asProgram(scheme, edit = (rows) => rows, followsTimes = true) {
  return {
    id: `${scheme.id}-program`,
    batch: true,
    create(problem) {
      const { dt, steps, times } = problem;
      const stepper = scheme.create(problem);
      const [first, rows] = [stepper.fields(), [stepper.observe()]];
      for (let k = 0; k < steps; k++) {
        stepper.step(times && followsTimes ? times[k + 1] - times[k] : dt);
        rows.push(stepper.observe());
      }
      const history = edit(rows);
      let step = 0;
      return {
        step: () => void step++,
        observe: () => history[step],
        fields() {
          if (step && step < steps) throw new Error('a program has no fields here');
          return step ? stepper.fields() : first;
        },
      };
    },
  };
}
