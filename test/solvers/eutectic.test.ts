import { expect, test } from 'vitest';
import { advance } from '../../harness/stepping.js';
import { stepperOf } from '../support/setting.js';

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
