import { setTimeout } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { lendScheme } from '../../harness/adapters/resolve.js';
import { schemes } from '../../solvers/registry.js';
import { parareal } from '../../solvers/shared/parareal/parareal.js';
import { pooledPropagator } from '../../solvers/shared/parareal/propagator.js';
import { iterateWindow } from '../../solvers/shared/parareal/window.js';
import { settingOf, stepperOf } from '../support/setting.js';
import threadScheme from '../support/thread-scheme.js';

const builtIn = (id) => schemes.find((scheme) => scheme.id === id);
const combined = (coarse, fine, fineModule) => lendScheme(parareal({ id: 'test/parareal', coarse, fine, fineModule }));

async function onALine(scheme, options, threads = 1) {
  const data = {
    scheme,
    model: 'allen-cahn',
    options,
    parameters: { kappa: 0.01 },
    domain: { x: [0, 2], boundary: 'periodic' },
  };
  const stepper = await stepperOf(data, { u: '0.1 + 0.5 * sin(pi*x)' }, [32], 2, threads);
  onTestFinished(() => stepper.dispose());
  return stepper;
}

test('gives the binomial sums that theory gives for a linear equation', async () => {
  const [F, G] = [0.9, 0.7];
  const times = (factor) => async (state) => ({ u: state.u.map((value) => factor * value) });
  const ends = await iterateWindow({ u: Float64Array.of(1) }, { slabs: 4, iterations: 4 }, times(G), times(F));
  let expected = 0;
  [1, 4, 6, 4, 1].forEach((binomial, k) => {
    expected += binomial * (F - G) ** k * G ** (4 - k);
    expect(ends[k].u[0]).toBeCloseTo(expected, 14);
  });
});

test.each(['explicit-euler', 'etdrk4', 'sbdf2', 'sav-cn'])('converges to a fine %s of another family', async (name) => {
  const scheme = combined(builtIn('allen-cahn/semi-implicit-spectral'), builtIn(`allen-cahn/${name}`));
  const stepper = await onALine(scheme, { slabs: 4, iterations: 4, coarse_steps: 2, fine_steps: 200, compare: true });
  await stepper.step(2);
  const { error_0, error_1, error_4 } = stepper.observe();
  expect(error_1).toBeLessThan(error_0 / 3);
  // A method of two steps starts each slab afresh, which one serial run does not.
  expect(error_4).toBeLessThan(/sbdf2|sav/.test(name) ? 1e-4 : 1e-13);
});

test('gives the same bits on any number of threads', async () => {
  const results = [];
  for (const threads of [1, 3]) {
    const data = {
      scheme: 'cubic-alloy/parareal',
      options: { slabs: 5, coarse_steps: 4, fine_steps: 20, fine_corrections: 2 },
      parameters: { composition: '0.3 + 0.1 * noise(2)', temperature: '0.1 + t / 10', kappa: 1 },
      domain: { x: [0, 16], y: [0, 16], boundary: 'periodic' },
    };
    const stepper = await stepperOf(data, { eta: '0.5 + 0.3 * noise(1)' }, [16, 16], 0.2, threads);
    for (let window = 0; window < 2; window++) await stepper.step(0.2);
    results.push([stepper.fields().eta.values, stepper.observe()]);
    stepper.dispose();
  }
  expect(results[1]).toEqual(results[0]);
  expect(results[0][1]['work.fineSteps']).toBe(2 * (5 + 4) * 20);
});

const threadModule = new URL('../support/thread-scheme.ts', import.meta.url);
const oneSlab = { slabs: 1, iterations: 1 };

test.each([1, 2])('with %i threads, runs the fine scheme of a module where it should', async (threads) => {
  const stepper = await onALine(combined(threadScheme, threadScheme, threadModule), oneSlab, threads);
  await stepper.step(1);
  const [ranOn] = stepper.fields().u.values;
  expect(ranOn).toBeGreaterThanOrEqual(0);
  expect(ranOn === threadId).toBe(threads === 1);
});

test.each([1, 2])('with %i threads, reports a failure of the fine scheme', async (threads) => {
  const stepper = await onALine(combined(threadScheme, threadScheme, threadModule), { fine_fail: true }, threads);
  await expect(stepper.step(1)).rejects.toThrow('the fine scheme failed');
});

test('a pool that is disposed of while answers are on their way raises nothing', async () => {
  const setting = await settingOf({
    scheme: 'allen-cahn/sbdf2',
    parameters: { kappa: 0.01 },
    domain: { x: [0, 2], boundary: 'periodic' },
  });
  const problem = setting.problem({ initial: setting.functions([], { u: '0' }) }, { cells: [8], dt: 0.1, steps: 1 });
  const pool = await pooledPropagator('allen-cahn/sbdf2', problem, 2);
  const slab = { state: { u: new Float64Array(8) }, time: 0, dt: 0.1, steps: 1 };
  await Promise.all([pool.across(slab), pool.across(slab)]);
  const raised = [];
  const note = (error) => raised.push(error);
  process.on('uncaughtException', note);
  onTestFinished(() => void process.off('uncaughtException', note));

  const late = Promise.allSettled([pool.across(slab), pool.across(slab)]);
  // The workers answer while this thread is held.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  pool.dispose();
  expect((await late).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  await setTimeout(100);
  expect(raised).toEqual([]);
});

test('refuses schemes that it cannot combine', async () => {
  const sbdf2 = builtIn('allen-cahn/sbdf2');
  expect(() => combined(sbdf2, builtIn('cahn-hilliard/sbdf2'))).toThrow(/two schemes of one model/);
  await expect(onALine(combined(sbdf2, threadScheme), {})).rejects.toThrow(/at the same points/);
  await expect(onALine(combined(sbdf2, { ...sbdf2 }), {}, 2)).rejects.toThrow(/needs "fineModule"/);
  const forgetful = { id: 'test/forgetful', create: () => ({}) };
  await expect(onALine(combined(sbdf2, forgetful), {})).rejects.toThrow(/has no restart/);
});
