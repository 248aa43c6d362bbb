import { expect, test } from 'vitest';
import { check } from '../../harness/execution/in-thread.js';
import { advance } from '../../harness/simulation/stepping.js';
import { maxAbs } from '../../numerics/norms.js';
import { schemes } from '../../solvers/registry.js';
import { stepperOf } from '../support/setting.js';

const alloy = (name, parameters = {}, options = {}) => ({
  scheme: `cubic-alloy/${name}`,
  options,
  parameters: { composition: 0.3, temperature: 0.095, kappa: 1.25, ...parameters },
  domain: { x: [0, 8], y: [0, 8], boundary: 'periodic' },
});

// By hand for the wave k = (pi/2, pi/2) about eta = 1/2: lambda = -4, v = kappa / 8, and the entropy's slope is 4.
const [A, B] = [0.21 * -4 * (1.25 / 8), 0.21 * -4 * 0.095 * 4];
const z = A + B;

test.each([
  ['iterated-trapezoid', {}, 1 + z + z ** 2 / 2],
  ['iterated-trapezoid', { corrections: 2 }, 1 + z + z ** 2 / 2 + z ** 3 / 4],
  ['sirk2', {}, (1 + A / 2 + (B / 2) * (1 + (1 + A / 2 + B) / (1 - A / 2))) / (1 - A / 2)],
  ['multi-model-euler', {}, 1 + z + z ** 2],
  ['low-temperature-series', { method: 'euler', threshold: 1 }, 1 + z],
])('%s %o amplifies a small wave as its formula says', async (name, options, factor) => {
  const stepper = await stepperOf(alloy(name, {}, options), { eta: '0.5 + 1e-5 * cos(pi * (x + y) / 2)' }, [8, 8], 1);
  const amplitude = () => maxAbs(stepper.fields().eta.values.map((value) => value - 0.5));
  const before = amplitude();
  stepper.step(1);
  expect(amplitude() / before).toBeCloseTo(factor, 8);
});

test('takes substeps only after a quench', async () => {
  const transforms = async (steps) => {
    const data = alloy(
      'low-temperature-series',
      { temperature: 't <= 0.02 ? 0.095 : 0.02' },
      { substeps: 5, method: 'euler' },
    );
    const stepper = await stepperOf(data, { eta: '0.4 + 0.1 * noise(1)' }, [8, 8], 0.01);
    await advance(stepper, 0.01, steps);
    return stepper.observe()['work.transforms'];
  };
  const [one, two, three] = [await transforms(1), await transforms(2), await transforms(3)];
  expect(three - two).toBe(5 * (two - one));
});

test.each(['kappa', 'beta'])('the order check refutes a scheme whose %s is 10%% off', async (faulty) => {
  const sound = schemes.find(({ id }) => id === 'cubic-alloy/sirk2');
  const create = (problem) =>
    sound.create({ ...problem, number: (name) => problem.number(name) * (name === faulty ? 1.1 : 1) });
  const exact = { eta: '0.45 + 0.2 * sin(pi*x / 4 + 2*t) * cos(pi*y / 2)' };
  const [entry] = await check({
    ...alloy('sirk2'),
    scheme: { ...sound, create },
    checks: [
      {
        id: 'order',
        kind: 'order',
        refine: 'time',
        claimed: 2,
        norms: ['L2'],
        exact,
        cells: 8,
        dt: [0.04, 0.02, 0.01],
        end: 1,
      },
    ],
  });
  expect(entry.verdict, entry.reason).toBe('refuted');
});

test.each([
  [alloy('sirk2', { composition: '0.3 + 0.01 * x' }), 0.4, /needs a constant composition/],
  [alloy('sirk2', { composition: 1 }), 0.4, /composition must lie strictly between 0 and 1/],
  [alloy('multi-model-euler', { composition: 'x / 4' }), 0.4, /composition must lie strictly between 0 and 1/],
  [alloy('multi-model-euler'), 1.2, /initial eta must lie strictly between 0 and 1/],
  [alloy('sirk2', { temperature: 0 }), 0.4, /must be above 0/],
  [alloy('sirk2', { temperature: '0.1 - t' }), 0.4, /temperature must be positive/],
  [alloy('sirk2', { kappa: 9 }), 0.4, /at most 8/],
  [alloy('parareal', {}, { slabs: 2, iterations: 3 }), 0.4, /"iterations" \(3\) is above "slabs"/],
])('refuses what is outside its range', async (data, eta, message) => {
  await expect(stepperOf(data, { eta }, [8, 8], 1).then((stepper) => stepper.step(1))).rejects.toThrow(message);
});
