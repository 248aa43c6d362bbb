import { lusolve } from 'mathjs';
import { describe, expect, test } from 'vitest';
import { stepperOf } from '../support/setting.js';
import { check } from '../support/verdicts.js';

const parameters = { capacity: 1.2, latent: 0.8, conductivity: 0.5, tau: 2, xi: 0.3, a: 0.5, transfer: 2 };
const data = (name, more = {}) => ({
  scheme: `caginalp/${name}`,
  parameters: { ...parameters, ambient: '0.6 - 1.2 * x' },
  domain: { x: [0, 1], boundary: 'robin' },
  ...more,
});
const initial = { u: '0.3 * cos(pi*x)', phi: '0.2 + 0.8 * cos(pi*x)' };
const stateOf = (stepper) => Object.values(stepper.fields()).flatMap(({ values }) => [...values]);

/** The algorithms of the paper, with its dense matrices (2.14), (2.17) and (2.20). */
function algorithm(name, start, dt, steps) {
  const { capacity, latent, conductivity, tau, xi, a, transfer } = parameters;
  const n = start.length / 2;
  const dx = 1 / (n - 1);
  const [c1, c3, c5] = [(-conductivity * dt) / dx ** 2, latent / 2, (-(xi ** 2) * dt) / dx ** 2];
  const [lead, times] = name === 'imbdf1' ? [1, 1] : [3, 2];
  const implicit = name === 'sbdf2' ? 0 : times * dt;
  const matrix = start.map(() => start.map(() => 0));
  for (let j = 0; j < n; j++) {
    matrix[j][j] = lead * capacity - 2 * times * c1;
    matrix[j][n + j] = lead * c3;
    matrix[n + j][j] = -2 * implicit;
    matrix[n + j][n + j] = lead * tau - 2 * times * c5 - implicit / (2 * a);
    for (const other of [Math.max(0, j - 1), Math.min(n - 1, j + 1)]) {
      matrix[j][other] += times * c1;
      matrix[n + j][n + other] += times * c5;
    }
  }
  for (const [wall, inner] of [
    [0, 1],
    [n - 1, n - 2],
  ]) {
    matrix[wall][wall] += 1 + dx * transfer;
    matrix[wall][inner] -= 1;
  }
  const z = (state) => state.map((y, k) => (k < n ? y : y * Math.sqrt(a / (a + dt * y))));
  let [state, old] = [start, z(start)];
  for (let step = 0; step < steps; step++) {
    const recent = z(state);
    const past = recent.map((value, k) => (lead === 1 ? value : 4 * value - old[k]));
    const ahead = recent.map((value, k) => (implicit ? 0 : 2 * dt * (2 * value - old[k])));
    const right = past.map((value, k) =>
      k < n ? capacity * value + c3 * past[n + k] : tau * value + ahead[k] / (2 * a) + 2 * ahead[k - n],
    );
    right[0] += 0.6 * dx;
    right[n - 1] -= 0.6 * dx;
    [state, old] = [lusolve(matrix, right).flat(), recent];
  }
  return state;
}

test.each(['imbdf1', 'imbdf2', 'sbdf2'])('%s-as-printed is the algorithm of the paper', async (name) => {
  const stepper = await stepperOf(data(`${name}-as-printed`), initial, [6], 0.05);
  const expected = algorithm(name, stateOf(stepper), 0.05, 4);
  for (let step = 0; step < 4; step++) stepper.step(0.05);
  stateOf(stepper).forEach((value, k) => expect(value).toBeCloseTo(expected[k], 12));
});

test.each(['imbdf2', 'sbdf2'])('%s stays second order when the step varies', async (name) => {
  const end = async (pairs) => {
    const stepper = await stepperOf(data(name), initial, [8], 0.01);
    for (let pair = 0; pair < pairs; pair++) for (const share of [0.4, 0.6]) stepper.step(share / pairs);
    return stateOf(stepper).at(-1);
  };
  const [a, b, c] = [await end(100), await end(200), await end(400)];
  expect(Math.log2((a - b) / (b - c))).toBeCloseTo(2, 1);
});

test('the growth of the linear step is that of its fastest mode when the fields hardly couple', async () => {
  const weak = {
    parameters: { ...parameters, latent: 1e-9, transfer: 1e9, conductivity: 1e9 },
    options: { stability: true },
  };
  const stepper = await stepperOf(data('imbdf1', weak), initial, [8], 0.1);
  for (let step = 0; step < 10; step++) stepper.step(0.1);
  expect(stepper.observe().growth).toBeCloseTo(0.95 ** -10, 6);
});

test.each(['imbdf2', 'sbdf2'])('the growth of %s is that of a uniform phase too small for the cubic', async (name) => {
  const weak = {
    parameters: { ...parameters, latent: 1e-9, transfer: 1e9, conductivity: 1e9, ambient: 0 },
    options: { stability: true },
  };
  // The extrapolation hands u on to phi with a minus sign, and a norm adds sizes.
  const stepper = await stepperOf(data(name, weak), { u: -1e-6, phi: 1e-6 }, [8], 0.1);
  for (let step = 0; step < 10; step++) stepper.step(0.1);
  expect(stepper.observe().growth).toBeCloseTo(stepper.fields().phi.values[4] / 1e-6, 5);
});

test('a step outside the range of the scheme is refused', async () => {
  await expect(stepperOf(data('imbdf2'), initial, [8], 2)).rejects.toThrow(/must be below 2 a tau = 2/);
});

describe('Robin data', () => {
  const order = (u, more) =>
    check({
      ...data('imbdf2', more),
      checks: [
        {
          id: 'space',
          kind: 'order',
          refine: 'space',
          claimed: { u: 2 },
          norms: ['L2'],
          exact: { u, phi: 'cos(pi*x + t)' },
          cells: [16, 32, 64],
          dt: 0.002,
          end: 0.1,
        },
      ],
    });

  test('come from the stated condition, so a scheme that solves another is refuted', async () => {
    const model = {
      fields: ['u', 'phi'],
      equations: [
        'capacity * dt(u) + latent / 2 * dt(phi) = conductivity * lap(u)',
        'tau * dt(phi) = xi^2 * lap(phi) + (phi - phi^3) / (2 * a) + 2 * u',
      ],
      conditions: { robin: { u: 'dn(u) - transfer * u = ambient', phi: 'dn(phi) = 0' } },
    };
    expect((await order('1 + sin(2*x + t)', { model }))[0].reason).toMatch(/a different equation/);
  });

  test('that leave a term idle get a note', async () => {
    const [entry] = await order('sin(pi*x) * cos(t)');
    expect(entry.evidence.notes.join(' ')).toMatch(/transfer \* u of the Robin condition vanishes/);
  });
});
