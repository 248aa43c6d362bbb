import { expect, test } from 'vitest';
import { advance } from '../../harness/simulation/stepping.js';
import { extremes, maxAbs } from '../../numerics/norms.js';
import { stepperOf } from '../support/setting.js';

const scheme = 'allen-cahn/moving-mesh-spectral';
const square = (options, side = [-32, 32], boundary = 'periodic') => ({
  scheme,
  options,
  parameters: { kappa: 1 },
  domain: { x: side, y: side, boundary },
});
const circle = { u: 'tanh((sqrt(x^2 + y^2) - 16) / sqrt(2))' };

async function after(steps, data, initial, cells, threads = 1) {
  const stepper = await stepperOf(data, initial, [cells, cells], 0.5, threads);
  await advance(stepper, 0.5, steps);
  const result = { ...stepper.fields(), observation: stepper.observe() };
  stepper.dispose();
  return result;
}

test('is the uniform method when the monitor is constant', async () => {
  const smooth = { u: '0.1 * sin(pi*x / 32) * cos(pi*y / 16)' };
  const moving = await after(3, square({ concentration: 0 }), smooth, 64);
  const uniform = await after(3, { ...square({}), scheme: 'allen-cahn/semi-implicit-spectral' }, smooth, 64);
  expect(maxAbs(moving.u.values.map((value, i) => value - uniform.u.values[i]))).toBeLessThan(1e-11);
});

test('gathers its nodes at the interface, and its weights fill the domain', async () => {
  const { u, mesh } = await after(10, square({}), circle, 32);
  const [least, greatest] = extremes(u.mesh.weights);
  expect(least).toBeLessThan(greatest / 4);
  expect(Math.abs(u.values[u.mesh.weights.indexOf(least)])).toBeLessThan(0.8);
  expect(u.mesh.weights.reduce((a, b) => a + b)).toBeCloseTo(64 * 64, 8);
  expect(extremes(mesh.values)).toEqual([0, 1]);
});

test('gives on a quarter between walls what it gives on the periodic square', async () => {
  const whole = await after(20, square({}), circle, 32);
  const quarter = await after(
    20,
    square({ concentration: 0.6, relaxation_step: 0.0012 }, [0, 32], 'no-flux'),
    circle,
    16,
  );
  for (const name of ['energy', 'mass']) expect(4 * quarter.observation[name]).toBeCloseTo(whole.observation[name], 7);
});

test('gives the same bits on any number of threads', async () => {
  const data = square({ relaxation_steps: 40, smoothing: 1 });
  const [one, three] = [await after(3, data, circle, 192), await after(3, data, circle, 192, 3)];
  expect(three.observation).toEqual(one.observation);
  expect(maxAbs(three.u.values.map((value, i) => value - one.u.values[i]))).toBe(0);
});

test('starts from where the lead-in ends', async () => {
  const led = await after(0, square({ lead_in: 20, relaxation_steps: 50 }), circle, 32);
  // The circle loses the area 2 pi t, in which u goes from -1 to 1.
  const start = await after(0, square({ relaxation_steps: 50 }), circle, 32);
  expect((led.observation.mass - start.observation.mass) / (2 * 2 * Math.PI * 20)).toBeCloseTo(1, 1);
});

test('shows a fold, and then stops', async () => {
  const stepper = await stepperOf(square({ relaxation_steps: 0 }), circle, [32, 32], 0.5);
  // The Jacobian of this displacement is 1 + 1.5 cos(pi i / 16).
  const folded = Float64Array.from({ length: 32 * 32 }, (_, i) => (48 / Math.PI) * Math.sin((Math.PI * i) / 16));
  stepper.restore({ ...stepper.save(), 'displacement.x': folded });
  expect(stepper.observe().least_jacobian).toBeCloseTo(-0.5, 10);
  expect(() => stepper.step(0.5)).toThrow(/the mesh has folded/);
});

const wide = { u: 'tanh((sqrt(x^2 + y^2) - 100) / sqrt(2))' };

test.each([
  [square({ relaxation_steps: 2.5 }), /whole number/],
  [square({ concentration: -1 }), /at least 0/],
  [square({ concentration: 10, relaxation_step: 0.0012 }, [0, 128], 'no-flux'), /folds as it adapts/],
  [square({}, [0, 64], 'dirichlet'), /supports periodic and no-flux/],
])('refuses what is outside its range', async (data, message) => {
  await expect(stepperOf(data, wide, [32, 32], 0.5)).rejects.toThrow(message);
});
