import { expect, test } from 'vitest';
import { advance } from '../../harness/simulation/stepping.js';
import { settingOf, stepperOf } from '../support/setting.js';

const solid = (unit) => `(1 - tanh((y / ${unit} - 10) / sqrt(2))) / 2`;
const lamellae = (unit = 1, mu = 0) => ({
  p_alpha: `${solid(unit)} * (1 - tanh((x / ${unit} - 8) / sqrt(2))) / 2`,
  p_beta: `${solid(unit)} - p_alpha`,
  mu,
});
const material = { width: 1, capillary_length: 0.05, diffusivity: 5, undercooling: 0.04 };
const eutectic = (
  scheme,
  { parameters = {}, options = {}, cells = [20, 160], unit = 1, initial = lamellae(unit), boundary = 'no-flux' } = {},
) => {
  const [x, y] = cells.map((count) => [0, 0.8 * count * unit]);
  const data = {
    scheme: `eutectic/${scheme}`,
    parameters: { ...material, ...parameters },
    options,
    domain: { x, y, boundary },
  };
  return stepperOf(data, initial, cells, 0.02);
};
const valuesOf = (stepper) =>
  Object.values(stepper.fields()).map(({ values }) => Buffer.from(values.buffer).toString('base64'));

test.for([
  ['repaired', 0.5, 0.2],
  ['repaired', 0.1, 0.85],
  ['printed', 0.5, 0.2],
])('a uniform mixture takes the step of (3.17), (3.24) and the %s (3.25): %f, %f', async ([tilt, alpha, beta]) => {
  const [mu, dt, A] = [0.07, 0.001, [-0.5, 0.5]];
  const initial = { p_alpha: alpha, p_beta: beta, mu };
  const stepper = await eutectic('variational', { options: { tilt }, cells: [4, 4], initial });
  await stepper.step(dt);

  const coupling = ((Math.SQRT2 / 3) * 2) / material.capillary_length;
  const tau = (0.7464 * coupling) / 4 / material.diffusivity;
  const drives = A.map((gap) => coupling * (mu * gap + material.undercooling / 2));
  const well = (p) => p * (1 - p) * (1 - 2 * p);
  const g = (i, j, k = 1 - i - j) => (i ** 2 / 4) * (15 * (1 - i) * (1 + i - (k - j) ** 2) + i * (9 * i ** 2 - 5));
  const slope = (i, j, k = 1 - i - j) => 2.5 * i * ((k - j) ** 2 * (3 * i - 2) + (1 - i) ** 2 * (3 * i + 2));
  const after = (i, j, own, other, k = 1 - i - j) => {
    const cross = 7.5 * j ** 2 * (1 - j) * (k - i) - (tilt === 'printed' ? slope(i, j) : slope(j, i)) / 2;
    return i + (dt / tau) * ((2 / 3) * (well(j) + well(k) - 2 * well(i)) + slope(i, j) * own + cross * other);
  };
  const [a, b] = [after(alpha, beta, ...drives), after(beta, alpha, ...drives.toReversed())];
  const fields = stepper.fields();
  expect(fields.p_alpha.values[5]).toBeCloseTo(a, 14);
  expect(fields.p_beta.values[5]).toBeCloseTo(b, 14);
  expect(fields.mu.values[5]).toBeCloseTo(
    mu - A[0] * (g(a, b) - g(alpha, beta)) - A[1] * (g(b, a) - g(beta, alpha)),
    14,
  );
});

test.each([{}, { partition_alpha: 0.7, gradient: 0.002, pulling_speed: 5 }])(
  'the variational step depends on the three fields alone, with %j',
  async (parameters) => {
    const keys = { parameters, cells: [20, 30] };
    const [whole, restarted] = [await eutectic('variational', keys), await eutectic('variational', keys)];
    await advance(whole, 0.02, 100);
    const state = Object.entries(whole.fields()).map(([name, { values }]) => [name, values]);
    restarted.restart(Object.fromEntries(state), 2);
    for (const stepper of [whole, restarted]) await advance(stepper, 0.02, 20);
    const [first, second] = [whole, restarted].map((stepper) => stepper.fields().mu.values);
    expect(Math.max(...first.map((value, i) => Math.abs(value - second[i])))).toBeLessThan(1e-13);
  },
);

test('the band of the variational scheme follows every interface, and changes nothing that matters', async () => {
  // A grain of beta shrinks deep in the solid, where the liquid fraction is 0 throughout.
  const initial = {
    p_beta: '(1 - tanh((sqrt(x^2 + y^2) - 8) / sqrt(2))) / 2',
    p_alpha: '(1 - tanh((y - 90) / sqrt(2))) / 2 - p_beta',
    mu: 0,
  };
  const keys = { initial, cells: [21, 220] };
  const [banded, whole] = [
    await eutectic('variational', keys),
    await eutectic('variational', { ...keys, options: { band: 0 } }),
  ];
  const grain = () => whole.fields().p_beta.values.reduce((total, value) => total + value);
  const start = grain();
  for (const stepper of [banded, whole]) await advance(stepper, 0.02, 500);
  for (const [name, { values }] of Object.entries(whole.fields())) {
    const other = banded.fields()[name].values;
    expect(Math.max(...values.map((value, i) => Math.abs(value - other[i])))).toBeLessThan(1e-11);
  }
  expect(grain()).toBeLessThan(0.99 * start);
  expect(banded.observe()['work.cellUpdates']).toBeLessThan(0.8 * whole.observe()['work.cellUpdates']);
});

test('a source makes solid in the bulk liquid, far from any band', async () => {
  const setting = await settingOf({
    scheme: 'eutectic/variational',
    parameters: material,
    domain: { x: [0, 8], y: [0, 8], boundary: 'periodic' },
  });
  const exact = setting.functions([], { p_alpha: 't / 2', p_beta: 0, mu: 0 });
  const stepper = await setting.scheme.create(setting.problem({ exact }, { cells: [8, 8], dt: 0.002, steps: 100 }));
  await advance(stepper, 0.002, 100);
  expect(stepper.fields().p_alpha.values[0]).toBeCloseTo(0.1, 3);
});

test.each(['variational', 'antitrapping'])('%s cuts off the tails long before they underflow', async (scheme) => {
  const stepper = await eutectic(scheme, { options: { band: 0 } });
  await advance(stepper, 0.02, 200);
  const sizes = stepper.fields().p_alpha.values.map(Math.abs).filter(Boolean);
  expect(Math.min(...sizes)).toBeGreaterThan(1e-47);
  expect(Math.min(...sizes)).toBeLessThan(1e-40);
});

test('metres and seconds give what units of W and tau do', async () => {
  const [unit, second] = [2.5e-7, 1e-3];
  const parameters = { width: unit, capillary_length: 0.05 * unit, diffusivity: (5 * unit ** 2) / second };
  const [scaled, physical] = [await eutectic('multiscale'), await eutectic('multiscale', { parameters, unit })];
  await advance(scaled, 0.02, 1000);
  await advance(physical, 0.02 * second, 1000);
  expect(scaled.observe().front).toBeGreaterThan(11);
  expect(physical.observe().front / unit).toBeCloseTo(scaled.observe().front, 7);
  expect(physical.observe().contact_angle).toBeCloseTo(scaled.observe().contact_angle, 4);
});

test('the moving box resumes bit for bit', async () => {
  const keys = { options: { behind: 12 } };
  const [whole, resumed] = [await eutectic('multiscale', keys), await eutectic('multiscale', keys)];
  await advance(whole, 0.02, 3001);
  const checkpoint = structuredClone(whole.save());
  resumed.restore(checkpoint);
  for (const stepper of [whole, resumed]) await advance(stepper, 0.02, 3000);
  expect(checkpoint.offset).toBeGreaterThan(0);
  expect(whole.save().offset).toBeGreaterThan(checkpoint.offset);
  expect(valuesOf(resumed)).toEqual(valuesOf(whole));
});

test('a boundary layer that reaches through every grid drives the front as on a uniform one', async () => {
  const keys = {
    parameters: { undercooling: 0, capillary_length: 0.3 },
    initial: { p_alpha: solid(1), p_beta: 0, mu: '-0.3 * (1 - p_alpha)' },
  };
  const [uniform, coarsened] = [
    await eutectic('antitrapping', { ...keys, cells: [8, 500], options: { band: 1e-6 } }),
    await eutectic('multiscale', { ...keys, cells: [8, 400], options: { behind: 12, ahead: 9.6 } }),
  ];
  for (const stepper of [uniform, coarsened]) await advance(stepper, 0.02, 15000);
  expect(coarsened.save().offset).toBeGreaterThan(30);
  expect(coarsened.save()['level.3'][0]).toBeGreaterThan(-0.299);
  expect(Math.abs(coarsened.observe().front / uniform.observe().front - 1)).toBeLessThan(0.002);
});

test('the search for the critical state resumes bit for bit', async () => {
  const keys = { options: { critical: true }, cells: [20, 25] };
  const [whole, resumed] = [await eutectic('antitrapping', keys), await eutectic('antitrapping', keys)];
  await advance(whole, 0.02, 21);
  resumed.restore(whole.save());
  for (const stepper of [whole, resumed]) await advance(stepper, 0.02, 40);
  expect(valuesOf(resumed)).toEqual(valuesOf(whole));
});

test.each([
  [{ parameters: { slope_alpha: 1 } }, 'slope_alpha must have the sign of'],
  [{ parameters: { composition_beta: -1 } }, 'composition_beta must be above'],
  [{ cells: [22, 160] }, 'multiples of 4'],
  [{ cells: [20, 40] }, 'the grids need a domain at least'],
  [{ boundary: 'periodic' }, 'needs no-flux walls in y'],
  [{ options: { behind: 3, ahead: 3 } }, 'the initial solid reaches'],
])('input out of range is refused: %#', async (keys, message) => {
  await expect(eutectic('multiscale', keys)).rejects.toThrow(message);
});
