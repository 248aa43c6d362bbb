/**
 * `npm run speed:moving-mesh`: the table in docs/families/moving-mesh.md, against Tables 2 and 4 of Feng et al.
 * The circle is run whole, relaxation included. The other problems are timed over a few steps, which all cost the same.
 */
import { short } from '../../harness/results/wording.js';
import { advance } from '../../harness/simulation/stepping.js';
import { fitLine } from '../../numerics/regression.js';
import type { Option, Stepper } from '../../solvers/scheme.js';
import { chooseBackend } from '../../numerics/kernel/choice.js';
import { timed } from './contenders.js';
import { printHead, printRow, stepperFor } from './runs.js';

chooseBackend('wasm');

const SIDE = 256;
const END = 1000;
const SAMPLING = 10;
const FIT_FROM = 100;

interface Run {
  method: 'uniform' | 'moving';
  dimension: number;
  dx: number;
  dt: number;
  options?: Record<string, Option>;
}

/** To reach the time END. `work` is in cells times transforms along one axis. */
interface Cost {
  seconds: number;
  work: number;
  error?: number;
}

function open({ method, dimension, dx, dt, options }: Run): Promise<Stepper> {
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const side: [number, number] = [-SIDE / 2, SIDE / 2];
  const radius = `sqrt(${axes.map((axis) => `${axis}^2`).join(' + ')})`;
  return stepperFor(
    {
      scheme: method === 'uniform' ? 'allen-cahn/semi-implicit-spectral' : 'allen-cahn/moving-mesh-spectral',
      options,
      parameters: { kappa: 1 },
      domain: { x: side, y: side, ...(dimension === 3 && { z: side }), boundary: 'periodic' },
    },
    { u: `tanh((${radius} - 100) / sqrt(2))` },
    { cells: axes.map(() => SIDE / dx), dt, steps: END / dt },
  );
}

function workOf(stepper: Stepper, { dimension, dx }: Run): number {
  const { 'work.transforms': whole, 'work.axisTransforms': alongAxes = 0 } = stepper.observe();
  return (dimension * whole + alongAxes) * (SIDE / dx) ** dimension;
}

/** The error is that of the rate at which the circle loses area, in percent. */
async function wholeRun(run: Run): Promise<Cost> {
  const [times, areas]: number[][] = [[], []];
  let work = 0;
  const seconds = await timed(async () => {
    const stepper = await open(run);
    for (let time = SAMPLING; time <= END; time += SAMPLING) {
      await advance(stepper, run.dt, Math.round(SAMPLING / run.dt));
      if (time < FIT_FROM) continue;
      times.push(time);
      areas.push((SIDE ** 2 - stepper.observe().mass) / 2);
    }
    work = workOf(stepper, run);
    stepper.dispose?.();
  });
  return { seconds, work, error: 100 * (1 + fitLine(times, areas).slope / (2 * Math.PI)) };
}

async function extrapolated(run: Run, steps: number): Promise<Cost> {
  const stepper = await open(run);
  await advance(stepper, run.dt, steps);
  // Observing a moving mesh takes transforms of its own, which the second reading shows.
  const [first, before] = [workOf(stepper, run), workOf(stepper, run)];
  const seconds = await timed(() => advance(stepper, run.dt, steps));
  const work = workOf(stepper, run) - before - (before - first);
  stepper.dispose?.();
  const scale = END / run.dt / steps;
  return { seconds: seconds * scale, work: work * scale };
}

/** The first run is the yardstick of the others. */
async function compare(problem: string, runs: Run[], measure: (run: Run) => Promise<Cost>): Promise<void> {
  let yardstick: Cost | undefined;
  for (const run of runs) {
    const cost = await measure(run);
    yardstick ??= cost;
    const savings = [yardstick.seconds / cost.seconds, yardstick.work / cost.work].map((ratio) => ratio.toFixed(1));
    printRow(
      problem,
      run.method,
      run.dx,
      run.dt,
      cost.error?.toFixed(2) ?? '',
      short(cost.seconds),
      short(cost.work),
      ...savings,
    );
  }
}

const uniform = (dimension: number): Run => ({ method: 'uniform', dimension, dx: 1, dt: 0.05 });
const moving = (dimension: number, dt: number, options = {}, dx = 4): Run => ({
  method: 'moving',
  dimension,
  dx,
  dt,
  options,
});
const unrelaxed = { relaxation_steps: 0 };

printHead(
  'problem',
  'mesh',
  'dx',
  'dt',
  'error, %',
  `seconds to t = ${END}`,
  'work',
  'saving in time',
  'saving in work',
);
// Compiles the kernels, so that no run pays for it.
for (const run of [uniform(2), moving(2, 0.5)]) await extrapolated(run, 20);
await compare('circle', [uniform(2), moving(2, 0.5), moving(2, 0.25)], wholeRun);
await compare('sphere', [uniform(3), moving(3, 0.5, unrelaxed), moving(3, 0.25, unrelaxed)], (run) =>
  extrapolated(run, run.method === 'uniform' ? 3 : 8),
);
await compare('random', [uniform(2), moving(2, 0.5, { ...unrelaxed, smoothing: 1 }, 2)], (run) =>
  extrapolated(run, 200),
);
