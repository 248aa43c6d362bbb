import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../../../formats/package-path.js';
import { maxAbs } from '../../../../numerics/norms.js';
import { ALLEN_CAHN, BOX, EULER } from '../../../support/formulas.js';
import { settingOf, stepperOf } from '../../../support/setting.js';

const TYPED = parse(readFileSync(packagePath('scripts', 'speed', 'typed-schemes.yaml'), 'utf8'));
const CAHN_HILLIARD = {
  model: 'cahn-hilliard',
  parameters: { kappa: 0.02, mobility: 0.05 },
  domain: { ...BOX, boundary: { x: 'periodic', y: 'no-flux' } },
};
const NOISE = { u: '0.1 + 0.6 * noise(1)' };
const STEPS = [0.01, 0.02, 0.005, 0.01, 0.03];
const gap = (a, b) => maxAbs(a.fields().u.values.map((value, i) => value - b.fields().u.values[i]));

describe.each(Object.entries(TYPED))('%s as formulas', (name, { scheme, options }) => {
  test('agrees with the built-in scheme, with a source and uneven steps', async () => {
    const [typed, builtIn] = await Promise.all(
      [{ scheme }, { scheme: `cahn-hilliard/${name}`, options }].map(async (choice) => {
        const setting = await settingOf({ ...CAHN_HILLIARD, ...choice });
        const [initial, exact] = [NOISE, { u: 'sin(pi*x + 9*t) / 2' }].map((texts) => setting.functions([], texts));
        const stepper = await setting.scheme.create(
          setting.problem({ initial, exact }, { cells: [12, 7], dt: 0.01, steps: 5 }),
        );
        for (const dt of STEPS) stepper.step(dt);
        return stepper;
      }),
    );
    expect(gap(typed, builtIn)).toBeLessThan(1e-12);
    expect(typed.observe().energy).toBeCloseTo(builtIn.observe().energy, 12);
    expect(typed.uncertainty('u')).toBeLessThan(1e-12);
    if (!name.endsWith('nonlinear')) expect(typed.observe()['work.iterations']).toBe(0);
  });

  test.each([0, 1, 3])('goes on from a checkpoint after %d steps, to the bit', async (taken) => {
    const [whole, resumed] = await Promise.all(
      [0, 1].map(() => stepperOf({ ...CAHN_HILLIARD, scheme }, NOISE, [12, 7], 0.01)),
    );
    STEPS.slice(0, taken).forEach((dt) => whole.step(dt));
    resumed.observe();
    resumed.restore(whole.save());
    expect(resumed.observe().energy).toBe(whole.observe().energy);
    for (const stepper of [whole, resumed]) STEPS.slice(taken).forEach((dt) => stepper.step(dt));
    expect(gap(whole, resumed)).toBe(0);
  });
});

async function workOf(scheme, data = ALLEN_CAHN) {
  const stepper = await stepperOf({ ...data, scheme }, NOISE, [8, 6], 1e-3);
  const count = (name) => stepper.observe()[`work.${name}`];
  stepper.step(1e-3);
  const before = count('transforms');
  stepper.step(1e-3);
  return { transforms: count('transforms') - before, iterations: count('iterations') };
}

test.each([
  ['an explicit step', { space: 'differences', step: [EULER.replace('lap(u[n+1])', 'lap(u[n])')] }, 0],
  ['a pointwise linear one', { step: ['(u[n+1] - u[n]) / dt = u[n] - u[n]^2 * u[n+1]'] }, 0],
  ['a semi-implicit one', { step: [EULER] }, 2],
  ['SAV', TYPED['sav-cn'].scheme, 2],
])('%s takes no iteration, and the fewest transforms', async (_, scheme, transforms) => {
  expect(await workOf(scheme)).toEqual({ transforms, iterations: 0 });
});

test.each([
  ['Dirichlet walls', { space: 'differences', step: [EULER] }, 'dirichlet'],
  ['an integral of the unknown', { step: [`${EULER} - integral(u[n]^2 * u[n+1])`] }, 'no-flux'],
  [
    'coupled stages',
    { stages: ['a'], step: ['a = u[n] + dt * lap(a - u[n+1])', 'u[n+1] = u[n] + dt * lap(a + u[n+1])'] },
    'periodic',
  ],
])('constant coefficients with %s take no iteration', async (_, scheme, boundary) => {
  expect((await workOf(scheme, { ...ALLEN_CAHN, domain: { ...BOX, boundary } })).iterations).toBe(0);
});

test.each([
  ['a nonlinear number', 'r[n+1]^3 + r[n+1] = integral(u[n+1]^2)', 'r[n+1] * u[n]'],
  ['a Lagrange multiplier', 'integral(u[n+1]^2) = integral(u[n]^2)', 'r[n+1] * u[n+1]'],
  ['advection', 'r[n+1] = integral(u[n+1])', 'dx(u[n+1]) + r[n+1]'],
  [
    'the angle of a gradient that vanishes in the corners',
    'r[n+1] = 1',
    'div((2 + cos(4 * atan2(dy(u[n+1]), dx(u[n+1]))) / 20) * grad(u[n+1])) / 99',
  ],
  ['an integral alone', 'r[n+1] = 1', 'integral(x * u[n+1]) * y'],
])('a step with %s meets the equations that were typed', async (_, second, term) => {
  const step = [`(u[n+1] - u[n]) / dt = kappa * lap(u[n+1]) + ${term}`, second];
  const misses = step.map((equation) => `integral((${equation.replace('=', '- (')}))^2)`);
  const scheme = { space: 'differences', auxiliary: { r: 0 }, step, dissipation: misses.join(' + ') };
  const stepper = await stepperOf(
    { ...ALLEN_CAHN, domain: { ...BOX, boundary: 'no-flux' }, scheme },
    NOISE,
    [8, 6],
    0.1,
  );
  stepper.step(0.1);
  expect(stepper.observe().dissipation).toBeLessThan(1e-24);
  expect(maxAbs(stepper.fields().u.values)).toBeGreaterThan(0.1);
});

test('start is taken until enough levels exist, and each level has its time and step', async () => {
  const step = ['u[n+1] = u[n-2] + 100 * t[n-1] + 1000 * dt[n-2]'];
  const stepper = await stepperOf(
    { ...ALLEN_CAHN, scheme: { step, start: ['u[n+1] = u[n] + dt'] } },
    { u: '7' },
    [2, 2],
    1,
  );
  const values = [1, 2, 3, 4].map((dt) => (stepper.step(dt), stepper.fields().u.values[0]));
  expect(values).toEqual([8, 10, 7 + 100 + 1000, 8 + 300 + 2000]);
});

test("the model's operators act on the modes", async () => {
  const model = { fields: ['u'], operators: { half: 'sqrt(kx^2 + ky^2)' }, equations: ['dt(u) = -half(u)'] };
  const scheme = { step: ['(u[n+1] - u[n]) / dt = -half(u[n+1])'] };
  const stepper = await stepperOf({ model, domain: BOX, scheme }, { u: 'sin(pi*x + 2*pi*y)' }, [8, 6], 1);
  const [before] = stepper.fields().u.values;
  stepper.step(1);
  expect(before / stepper.fields().u.values[0]).toBeCloseTo(1 + Math.PI * Math.sqrt(5), 12);
});
