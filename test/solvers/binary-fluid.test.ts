import { expect, test } from 'vitest';
import { check } from '../../harness/execution/in-thread.js';
import { stepperOf } from '../support/setting.js';

const data = (parameters, name = 'quasi-incompressible') => ({
  model: 'binary-fluid',
  scheme: `binary-fluid/${name}`,
  parameters: { mobility: 5e-6, ...parameters },
  domain: { x: [0, 1], boundary: 'no-flux' },
});
const wave = { c: '0.5 + 0.3 * cos(3*pi*x)', pressure: 0, v: 0 };

async function after(steps, dt, parameters, initial = wave, cells = 65) {
  const stepper = await stepperOf(data(parameters), initial, [cells], dt);
  for (let step = 0; step < steps; step++) stepper.step(dt);
  return stepper;
}

test('the pressure has zero mean and the slope (4.2)', async () => {
  const [beta, epsilon, cells] = [0.5, 0.02, 65];
  const { c, v, pressure } = (await after(200, 1e-5, { density_ratio: 1 - beta })).fields();
  const at = (i) => c.values[Math.max(0, Math.min(cells - 1, i))];
  const mu = (i) =>
    (at(i) * (1 - at(i)) * (1 - 2 * at(i))) / epsilon ** 2 - (at(i - 1) - 2 * at(i) + at(i + 1)) * cells ** 2;
  expect(pressure.values.reduce((a, b) => a + b)).toBeCloseTo(0, 8);
  expect([v.values[0], v.values[cells]]).toEqual([0, 0]);
  for (const i of [5, 10, 30]) {
    const slope = v.values[i + 1] / (beta ** 2 * 5e-6) - ((mu(i + 1) - mu(i)) * cells) / beta;
    expect(((pressure.values[i + 1] - pressure.values[i]) * cells) / slope).toBeCloseTo(1, 3);
  }
});

test('the projection leaves no trace of the initial pressure', async () => {
  const [plain, guessed] = await Promise.all(
    [0, '1000 * sin(9*x)'].map(async (pressure) =>
      (await after(1, 0.01, { density_ratio: 10 }, { ...wave, pressure })).fields(),
    ),
  );
  plain.pressure.values.forEach((value, i) => expect(guessed.pressure.values[i]).toBeCloseTo(value, 5));
});

test('exchanging the fluids gives the same flow with the mobility (3.3)', async () => {
  // In units of the other fluid's density, time runs sqrt(2) times slower.
  const unit = Math.SQRT2;
  const first = await after(20, 0.01, { density_ratio: 2, viscosity: 100 });
  const exchanged = { density_ratio: 0.5, mobility: 5e-6 * 4 * unit, viscosity: 100 / unit };
  const second = await after(20, 0.01 / unit, exchanged, { ...wave, c: `1 - (${wave.c})` });
  const [a, b] = [first, second].map((stepper) => stepper.fields().c.values);
  expect(Math.abs(a[0] - 0.8)).toBeGreaterThan(1e-3);
  a.forEach((value, i) => expect(1 - b[i]).toBeCloseTo(value, 9));
});

test('states outside the range of the model are refused', async () => {
  await expect(after(0, 1, { density_ratio: 10 }, { ...wave, c: '-0.2' })).rejects.toThrow(/density 1 - beta c/);
  await expect(after(0, 1, { potential: 'c * log(c)' }, { ...wave, c: 'x - 0.5' })).rejects.toThrow(/no finite slope/);
  await expect(after(0, 1, { density_ratio: 0 })).rejects.toThrow(/density_ratio: must be above 0/);
});

test('a manufactured velocity that crosses the walls refutes nothing', async () => {
  const exact = { c: '0.5 + 0.2 * cos(pi*x) * cos(t)', pressure: 'cos(pi*x)', v: 'cos(pi*x + t)' };
  const [entry] = await check({
    ...data({ density_ratio: 0.5, epsilon: 0.3, mobility: 0.02, viscosity: 0.1 }),
    checks: [
      {
        id: 'v',
        kind: 'order',
        refine: 'space',
        claimed: { v: 2 },
        exact,
        cells: [8, 16, 32],
        dt: 0.01,
        end: 0.05,
        budget: 0,
      },
    ],
  });
  expect(entry.verdict).toBe('inconclusive');
  expect(entry.reason).toMatch(/does not meet v = 0 on the walls/);
});
