/**
 * `npm run speed:parareal`: the table in docs/families/cubic-alloy.md. The problem is Example 5.1 of He and He on 64 x 64 sites,
 * with their steps and 32 slabs of width 1. Times include starting the workers.
 */
import { availableParallelism } from 'node:os';
import { short } from '../../harness/results/wording.js';
import { advance } from '../../harness/simulation/stepping.js';
import type { Field } from '../../numerics/mesh.js';
import { combine, maxAbs } from '../../numerics/norms.js';
import type { Observation, Option } from '../../solvers/scheme.js';
import { chooseBackend } from '../../numerics/kernel/choice.js';
import { timed } from './contenders.js';
import { printHead, printRow, stepperFor } from './runs.js';

chooseBackend('wasm');

const SITES = 64;
const SLABS = 32;
const STEPS = { coarse: 100, fine: 1000 };

interface Outcome {
  seconds: number;
  eta: Field;
  observation: Observation;
}

async function solve(
  scheme: string,
  steps: number,
  options: Record<string, Option> = {},
  threads = 1,
): Promise<Outcome> {
  let result: Omit<Outcome, 'seconds'> | undefined;
  const seconds = await timed(async () => {
    const dt = SLABS / steps;
    const stepper = await stepperFor(
      {
        scheme: `cubic-alloy/${scheme}`,
        options,
        parameters: { composition: '0.25 + 2 * 0.095^2 * (1 + noise(2))', temperature: 0.095, kappa: 1.25 },
        domain: { x: [0, SITES], y: [0, SITES], boundary: 'periodic' },
      },
      { eta: '0.45 + 0.01 * noise(1)' },
      { cells: [SITES, SITES], dt, steps },
      threads,
    );
    await advance(stepper, dt, steps);
    result = { eta: stepper.fields().eta, observation: stepper.observe() };
    stepper.dispose?.();
  });
  return { seconds, ...result! };
}

/** Coarse sweeps are serial, the fine slabs of a sweep share the cores, and nothing overlaps or costs extra. */
function modelledSpeedUp(coarseOverFine: number, slabs: number, iterations: number, cores: number): number {
  let cost = slabs * coarseOverFine;
  for (let k = 1; k <= iterations; k++) cost += Math.ceil((slabs - k + 1) / cores) + (slabs - k) * coarseOverFine;
  return slabs / cost;
}

// Compiles the kernels, so that no timed run pays for it.
await solve('parareal', 1, { slabs: SLABS, iterations: 1, coarse_steps: STEPS.coarse, fine_steps: STEPS.coarse });
const serial = await solve('iterated-trapezoid', SLABS * STEPS.fine);
const coarse = await solve('multi-model-euler', SLABS * STEPS.coarse);
const modelled = (slabs: number, iterations: number, cores: number): string =>
  modelledSpeedUp(coarse.seconds / serial.seconds, slabs, iterations, cores).toFixed(2);

printHead('slabs', 'corrections', 'cores', 'fine steps', 'coarse steps', 'error', 'seconds', 'speed-up', 'modelled');
printRow('serial', '', 1, SLABS * STEPS.fine, 0, '', short(serial.seconds), 1, '');
const cores = Math.min(SLABS, availableParallelism());
for (const [iterations, threads] of [
  [1, 1],
  [1, cores],
  [2, cores],
]) {
  const options = { slabs: SLABS, iterations, coarse_steps: STEPS.coarse, fine_steps: STEPS.fine };
  const { seconds, eta, observation } = await solve('parareal', 1, options, threads);
  const error = maxAbs(combine([1, eta], [-1, serial.eta]).values) / maxAbs(serial.eta.values);
  const work = [observation['work.fineSteps'], observation['work.coarseSteps']];
  const speedUp = (serial.seconds / seconds).toFixed(2);
  printRow(
    SLABS,
    iterations,
    threads,
    ...work,
    short(error, 2),
    short(seconds),
    speedUp,
    modelled(SLABS, iterations, threads),
  );
}
for (const [slabs, more] of [
  [SLABS, 8],
  [SLABS, SLABS],
  [1000, 1000],
]) {
  for (const iterations of [1, 2])
    printRow(slabs, iterations, more, '', '', '', '', '', modelled(slabs, iterations, more));
}
