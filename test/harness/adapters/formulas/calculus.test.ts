import { describe, expect, test } from 'vitest';
import { stepperOf } from '../../../support/setting.js';

const model = { fields: ['u', 'v'], equations: ['dt(u) = lap(lap(u))', 'dt(v) = lap(v)'] };
const ROUGH = { u: 'noise(1)', v: 'noise(2)' };

/** The values of some numbers, as those of auxiliaries. */
async function measure(space, domain, cells, numbers, initial = ROUGH) {
  const names = numbers.map((_, k) => `m${k}`);
  const auxiliary = Object.fromEntries(names.map((name, k) => [name, numbers[k]]));
  const step = ['u', 'v', ...names].map((name) => `${name}[n+1] = ${name}[n]`);
  const stepper = await stepperOf({ model, domain, scheme: { space, auxiliary, step } }, initial, cells, 1);
  const observed = stepper.observe();
  stepper.dispose();
  return names.map((name) => observed[name]);
}

const plane = (boundary, more) => ({ x: [0, 2], y: [0, 1], boundary, ...more });
const held = { values: { u: 0, v: 0 } };

describe.each([
  ['spectral', plane('periodic'), [8, 6]],
  ['spectral', plane({ x: 'no-flux', y: 'periodic' }), [7, 5]],
  ['spectral', plane({ x: 'periodic', y: 'no-flux', z: 'periodic' }, { z: [0, 1] }), [4, 5, 6]],
  ['differences', plane('periodic'), [8, 5]],
  ['differences', plane('no-flux'), [6, 5]],
  ['differences', plane('dirichlet', held), [6, 5]],
  ['differences', plane({ x: ['dirichlet', 'no-flux'], y: 'periodic' }, held), [6, 4]],
])('%s on %j, for white noise', (space, domain, cells) => {
  test('div is minus the adjoint of grad, and lap their product', async () => {
    const flux = '(2 + u + x) * grad(u) / (1 + norm(grad(u))) + dy(u) * grad(x + y) + u^2 * grad(y)';
    const [outflow, inflow, curvature, slopes, cross, mixed] = await measure(space, domain, cells, [
      `integral(v * div(${flux}))`,
      `-integral(dot(grad(v), ${flux}))`,
      'integral(v * lap(u))',
      '-integral(dot(grad(v), grad(u)))',
      'integral(v * dx(dx(u)^3 + dy(u)))',
      '-integral(dx(v) * (dx(u)^3 + dy(u)))',
    ]);
    for (const ratio of [outflow / inflow, curvature / slopes, cross / mixed]) expect(ratio).toBeCloseTo(1, 11);
  });

  test('inverse_lap has mean zero, and lap undoes it', async () => {
    const [mean, miss] = await measure(space, domain, cells, [
      'integral(inverse_lap(u))',
      'integral((lap(inverse_lap(u)) - u + integral(u) / integral(1))^2)',
    ]);
    expect(mean).toBeCloseTo(0, 14);
    expect(miss).toBeLessThan(1e-26);
  });
});

test.each(['spectral', 'differences'])(
  '%s: a first derivative is antisymmetric, also in the highest mode',
  async (space) => {
    const [product] = await measure(space, plane('periodic'), [8, 6], ['integral(u * dx(u))']);
    expect(product).toBeCloseTo(0, 13);
  },
);

test('spectral derivatives of odd and mixed order are exact between no-flux walls', async () => {
  const misses = await measure(
    'spectral',
    plane('no-flux'),
    [8, 6],
    [
      'dx(dx(dx(u))) - pi^3 * sin(pi*x) * cos(pi*y)',
      'dx(dy(u)) - pi^2 * sin(pi*x) * sin(pi*y)',
      'div(div(grad(grad(u)))) - 4 * pi^4 * u',
      'lap(u + dx(u)) + 2 * pi^2 * (u + dx(u))',
      'dx(sin(pi*x) * u) - pi * cos(2*pi*x) * cos(pi*y)',
    ].map((miss) => `integral((${miss})^2)`),
    { u: 'cos(pi*x) * cos(pi*y)', v: '0' },
  );
  expect(Math.max(...misses)).toBeLessThan(1e-19);
});

test('a difference quotient keeps its digits as its two points meet', async () => {
  const quotient = (gap) => `integral(((log(u) - log(v)) / (u - v) - 1 / (v + ${gap} / 2))^2)`;
  for (const gap of [0, 1e-12, 1e-8]) {
    const [miss] = await measure('spectral', plane('periodic'), [4, 4], [quotient(gap)], {
      v: '2 + x',
      u: `v + ${gap}`,
    });
    expect(miss).toBeLessThan(1e-30);
  }
});
