import { eigs, lusolve } from 'mathjs';
import { describe, expect, test } from 'vitest';
import { check } from '../../harness/execution/in-thread.js';
import { saddleConvexSplitting as sound } from '../../solvers/saddle/convex-splitting.js';
import { stepperOf } from '../support/setting.js';

const data = (name, parameters, boundary = 'no-flux', options = {}) => ({
  scheme: `saddle/${name}`,
  parameters,
  options,
  domain: { x: [0, parameters.xi ? 12 : 1], boundary },
});
const lopsided = { phi: '0.3 + 0.6 * cos(2*pi*x / 12 + 1) * cos(5*x)' };
const CELLS = 12;

/** The paper's differences and inner product on plain arrays, with mirror nodes at walls. */
function calculus(boundary, length) {
  const [h, periodic] = [length / CELLS, boundary === 'periodic'];
  const size = periodic ? CELLS : CELLS + 1;
  const node = (i) => (periodic ? (i + size) % size : CELLS - Math.abs(CELLS - Math.abs(i)));
  const lap = (f) => f.map((value, i) => (f[node(i - 1)] - 2 * value + f[node(i + 1)]) / h ** 2);
  const dot = (f, g) =>
    f.reduce((total, value, i) => total + h * value * g[i] * (!periodic && i % CELLS === 0 ? 0.5 : 1), 0);
  const units = Array.from({ length: size }, (_, j) => Array.from({ length: size }, (_, i) => Number(i === j)));
  const matrixOf = (operator) => units.map((_, i) => units.map((unit) => operator(unit)[i]));
  const inverse = (f) =>
    lusolve(
      matrixOf((g) =>
        lap(g).map(
          (value) =>
            dot(
              g,
              g.map(() => 1),
            ) - value,
        ),
      ),
      f,
    ).flat();
  return { lap, dot, matrixOf, inverse };
}
const sum = (...terms) => terms[0][1].map((_, i) => terms.reduce((total, [factor, f]) => total + factor * f[i], 0));
const power = (f, exponent) => f.map((value) => value ** exponent);

/** The anchor, the mode, and the states before and after the third iteration. */
async function iterates(setup, dt) {
  const stepper = await stepperOf(setup, lopsided, [CELLS], dt);
  const state = () => [...stepper.fields().phi.values];
  const anchor = state();
  stepper.step(dt);
  stepper.step(dt);
  const old = state();
  stepper.step(dt);
  return { anchor, v: [...stepper.fields().mode.values], old, next: state(), observation: stepper.observe() };
}

describe.each([
  ['no-flux', 0],
  ['periodic', 0],
  ['no-flux', -1],
  ['periodic', -1],
])('Ginzburg-Landau, %s, in the metric %i', (boundary, metric) => {
  const kappa = 0.1;
  const { lap, dot, matrixOf, inverse } = calculus(boundary, 1);
  const G = (f) => (metric ? sum([-1, lap(f)]) : f);
  const run = (name, options) => iterates(data(name, { kappa, metric }, boundary, { angle: 0, ...options }), 0.01);
  const along = ({ anchor, v }, phi) =>
    sum([1, anchor], [dot(metric ? inverse(v) : v, sum([1, phi], [-1, anchor])), v]);
  const expectStep = ({ old, next }, rate) =>
    rate.forEach((value, i) => expect((next[i] - old[i]) / 0.01).toBeCloseTo(value, 6));

  test('the mode is the lowest of the dense Hessian', async () => {
    const { anchor, v, observation } = await run('convex-splitting', { eigenvalues: 2 });
    const hessian = (f) => G(sum([-(kappa ** 2), lap(f)], [1, f.map((value, i) => (3 * anchor[i] ** 2 - 1) * value)]));
    const values = eigs(matrixOf(hessian), { eigenvectors: false }).values.filter((value) => Math.abs(value) > 1e-6);
    values.sort((a, b) => a - b);
    expect(observation.eigenvalue_1).toBeCloseTo(values[0], 6);
    expect(observation.eigenvalue_2).toBeCloseTo(values[1], 6);
    hessian(v).forEach((value, i) => expect(value).toBeCloseTo(observation.eigenvalue_1 * v[i], 5));
    expect(dot(v, metric ? inverse(v) : v)).toBeCloseTo(1, 10);
  });

  test('convex splitting is (4.10) and (4.18)', async () => {
    const found = await run('convex-splitting');
    const { v, old, next } = found;
    const hat = along(found, old);
    const pull = 2 * dot(v, sum([-(kappa ** 2), lap(hat)], [1, power(hat, 3)], [-1, along(found, next)]));
    expect(Math.abs(pull)).toBeGreaterThan(0.01);
    expectStep(found, sum([1, G(sum([kappa ** 2, lap(next)], [-2, next], [-1, power(old, 3)], [3, old]))], [pull, v]));
  });

  test('the linearised scheme is (4.11) and (4.19)', async () => {
    const found = await run('linearised');
    const { v, old, next } = found;
    const hat = along(found, old);
    const cubic = old.map((value, i) => value ** 3 + 3 * value ** 2 * (next[i] - value));
    const pull = -2 * dot(v, sum([kappa ** 2, lap(hat)], [-1, power(hat, 3)], [1, hat]));
    expectStep(found, sum([1, G(sum([kappa ** 2, lap(next)], [-1, cubic], [1, next]))], [pull, v]));
  });
});

test('convex splitting is (4.26) for the Landau-Brazovskii energy', async () => {
  const [tau, gamma] = [-0.15, 0.25];
  const { lap, dot, inverse } = calculus('periodic', 12);
  const parameters = { xi: 1, metric: -1, potential: `${tau} / 2 * phi^2 - ${gamma} / 6 * phi^3 + phi^4 / 24` };
  const { anchor, v, old, next } = await iterates(
    data('convex-splitting', parameters, 'periodic', { stabiliser: tau + 22.75 }),
    1,
  );
  const along = (phi) => sum([1, anchor], [dot(inverse(v), sum([1, phi], [-1, anchor])), v]);
  const hat = along(old);
  const implicit = sum([1, lap(lap(next))], [2, lap(next)], [1 + tau + 22.75, next]);
  const explicit = sum([-1 / 6, power(old, 3)], [gamma / 2, power(old, 2)], [22.75, old]);
  const convex = sum([1, lap(lap(hat))], [1 + tau, hat], [-gamma / 2, power(hat, 2)], [1 / 6, power(hat, 3)]);
  const rate = sum([1, lap(implicit)], [-1, lap(explicit)], [4 * dot(v, lap(along(next))) + 2 * dot(v, convex), v]);
  rate.forEach((value, i) => expect(next[i] - old[i]).toBeCloseTo(value, 9));
});

test('at a periodic minimum the translation is passed over, as in section 4.3', async () => {
  const slab = { phi: 'tanh((abs(x - 0.5) - 0.1) / 0.0566)' };
  const observe = async (options) => {
    const setup = data('convex-splitting', { kappa: 0.04, metric: -1 }, 'periodic', {
      eigenvalues: 2,
      iterations: 500,
      cycles: 0,
      ...options,
    });
    const stepper = await stepperOf(setup, slab, [200], 0.1);
    for (let step = 0; step < 500; step++) stepper.step(0.1);
    return stepper.observe();
  };
  const [guarded, plain] = [await observe({}), await observe({ angle: 0 })];
  expect(plain.curvature).toBeCloseTo(0, 5);
  expect(guarded.eigenvalue_2).toBeGreaterThan(1);
  expect(guarded.curvature).toBeCloseTo(guarded.eigenvalue_2, 4);
});

test('an order check sees a mistake in a rank-one term', async () => {
  const create = (problem) =>
    sound.create({ ...problem, number: (name) => problem.number(name) * (name === 'beta' ? 1.05 : 1) });
  const [entry] = await check({
    ...data('', { kappa: 0.1, w: '0.4 + cos(pi*x)', anchor: 0.2 }),
    scheme: { ...sound, create },
    checks: [
      {
        id: 'space',
        kind: 'order',
        refine: 'space',
        claimed: 2,
        norms: ['L2'],
        exact: { phi: 'cos(pi*x) * cos(3*t) / 2' },
        cells: [32, 64, 128],
        dt: 0.002,
        end: 0.1,
      },
    ],
  });
  expect(entry.reason).toMatch(/a different equation/);
});

test.each([
  [{ kappa: 0.1, alpha: 0.5, beta: 0.5 }, {}, /alpha \+ beta must be above 1/],
  [{ kappa: 0.1, metric: -0.5 }, {}, /must be 0 \(L2\) or -1/],
  [{ kappa: 0.1, anchor: 1 }, {}, /goes with a prescribed mode/],
  [{}, {}, /give the parameter "kappa"/],
  [{ kappa: 0.1 }, { iterations: 2.5 }, /must be a whole number/],
  [{ kappa: 0.1, metric: -1, w: 1 }, {}, /must not be constant/],
])('refuses %j %j', async (parameters, options, message) => {
  await expect(stepperOf(data('linearised', parameters, 'no-flux', options), lopsided, [CELLS], 1)).rejects.toThrow(
    message,
  );
});
