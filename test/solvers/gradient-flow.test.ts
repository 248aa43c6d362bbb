import { describe, expect, test } from 'vitest';
import { check } from '../../harness/execution/in-thread.js';
import { schemes } from '../../solvers/registry.js';
import { stepperOf } from '../support/setting.js';

const ids = schemes.map(({ id }) => id).filter((id) => /^(allen-cahn|cahn-hilliard)\/(?!moving)/.test(id));
const square = (scheme) => ({
  scheme,
  parameters: { kappa: 1 },
  domain: { x: [0, 200], y: [0, 180], boundary: { x: 'periodic', y: 'no-flux' } },
});
const steps = (stepper, count, dt = 0.01) => Array.from({ length: count }, () => stepper.step(dt));

describe.each(ids)('%s', (scheme) => {
  test('gives the same bits on any number of threads', async () => {
    const results = [];
    for (const threads of [1, 3]) {
      const stepper = await stepperOf(square(scheme), { u: '0.5 * noise(1)' }, [200, 180], 0.01, threads);
      // Time for the threads to start, so that they take their share.
      if (threads > 1) await new Promise((done) => setTimeout(done, 150));
      steps(stepper, 5);
      results.push([Buffer.from(stepper.fields().u.values.buffer).toString('base64'), stepper.observe()]);
      stepper.dispose();
    }
    expect(results[1]).toEqual(results[0]);
  });

  test('reports the energy and mass of its model', async () => {
    const data = { scheme, parameters: { kappa: 3, potential: 'u^2' }, domain: { x: [0, 'pi'], boundary: 'no-flux' } };
    const { energy, mass } = (await stepperOf(data, { u: '1 + cos(x)' }, [400], 0.01)).observe();
    expect(energy).toBeCloseTo(0.75 * Math.PI + 1.5 * Math.PI, 4);
    expect(mass).toBeCloseTo(Math.PI, 12);
  });

  test('converges with a logarithmic potential in 1D', async () => {
    const [entry] = await check({
      scheme,
      parameters: { kappa: 0.05, mobility: 0.02, potential: 'u * log(u) + (1 - u) * log(1 - u) + 2.5 * u * (1 - u)' },
      domain: { x: [0, 2], boundary: 'no-flux' },
      checks: [
        {
          id: 'log',
          kind: 'order',
          refine: 'time',
          claimed: 1,
          norms: ['L2'],
          exact: { u: '0.5 + 0.2 * cos(pi*x) * cos(8*t)' },
          cells: 24,
          dt: [0.01, 0.005, 0.0025, 0.00125],
          end: 0.5,
        },
      ],
    });
    expect(entry.verdict, entry.reason).toBe('confirmed');
  });
});

test.each([
  // Gu and Zhou (4.10) and (3.12) on a uniform state, where the Laplacian drops out.
  ['convex-splitting', (u, next, dt) => (next - u) / dt + 2 * next + u ** 3 - 3 * u],
  ['convex-splitting-nonlinear', (u, next, dt) => (next - u) / dt + next ** 3 - u],
])('%s uses the splitting of the paper by default', async (name, residual) => {
  const stepper = await stepperOf(square(`allen-cahn/${name}`), { u: 0.3 }, [4, 4], 5);
  stepper.step(5);
  expect(residual(0.3, stepper.fields().u.values[0], 5)).toBeCloseTo(0, 12);
});

test.each(['sbdf2', 'sav-cn'])('%s stays second order when the step varies', async (name) => {
  const error = async (pairs) => {
    const stepper = await stepperOf(square(`allen-cahn/${name}`), { u: 0.3 }, [4, 4], 1);
    for (let pair = 0; pair < pairs; pair++) for (const share of [0.4, 0.6]) stepper.step(share / pairs);
    return Math.abs(stepper.fields().u.values[0] - 1 / Math.sqrt(1 + (1 / 0.09 - 1) * Math.exp(-2)));
  };
  expect(Math.log2((await error(100)) / (await error(200)))).toBeCloseTo(2, 1);
});
