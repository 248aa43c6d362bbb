import { expect, test } from 'vitest';
import { advance } from '../../harness/simulation/stepping.js';
import { stepperOf } from '../support/setting.js';

const seed = { phi: '(1 + tanh((sqrt(x^2 + y^2) - 0.1) / (2 * sqrt(2) * thickness))) / 2', u: '-phi' };
const dendrite = (scheme, cells, { threads = 1, parameters = {}, initial = seed } = {}) =>
  stepperOf(
    {
      scheme: `thermal-dendrite/${scheme}`,
      parameters: { supercooling: 0.9, mobility: 0.05, thickness: 0.005, alpha: 70, ...parameters },
      domain: { x: [0, cells[0] / 200], y: [0, cells[1] / 200], boundary: 'no-flux' },
    },
    initial,
    cells,
    1e-4,
    threads,
  );
const valuesOf = (stepper) =>
  Object.values(stepper.fields()).map(({ values }) => Buffer.from(values.buffer).toString('base64'));

test.each(['adi-euler', 'adi-narrow-band'])('%s gives the same bits on two threads', async (scheme) => {
  const steppers = await Promise.all([1, 2].map((threads) => dendrite(scheme, [251, 142], { threads })));
  for (const stepper of steppers) await advance(stepper, 1e-4, 12);
  expect(valuesOf(steppers[1])).toEqual(valuesOf(steppers[0]));
  for (const stepper of steppers) stepper.dispose();
});

test('a checkpoint goes back into a stepper whose band has moved on', async () => {
  const stepper = await dendrite('adi-narrow-band', [120, 90]);
  await advance(stepper, 1e-4, 50);
  const checkpoint = stepper.save();
  await advance(stepper, 1e-4, 200);
  const first = valuesOf(stepper);
  stepper.restore(checkpoint);
  await advance(stepper, 1e-4, 200);
  expect(valuesOf(stepper)).toEqual(first);
});

test('the band updates fewer cells', async () => {
  const [whole, band] = await Promise.all(
    ['adi-euler', 'adi-narrow-band'].map((scheme) => dendrite(scheme, [200, 150])),
  );
  for (const stepper of [whole, band]) await advance(stepper, 1e-4, 40);
  expect(band.observe()['work.cellUpdates']).toBeLessThan(0.7 * whole.observe()['work.cellUpdates']);
});

test('the anisotropy of the tension makes the arms along the axes', async () => {
  const reach = async (anisotropy) => {
    const stepper = await dendrite('adi-narrow-band', [100, 100], {
      parameters: { anisotropy, kinetic_anisotropy: 0 },
    });
    await advance(stepper, 1e-4, 300);
    return stepper.observe().tip_curvature;
  };
  expect(await reach(0.05)).toBeGreaterThan(1.5 * (await reach(0)));
});

test('input out of range is refused', async () => {
  await expect(dendrite('adi-euler', [8, 8], { parameters: { anisotropy: 0.07 } })).rejects.toThrow('at most 0.066');
  await expect(dendrite('adi-euler', [8, 8], { initial: { phi: 1, u: -4 } })).rejects.toThrow(
    'above -1 / latent_ratio',
  );
});
