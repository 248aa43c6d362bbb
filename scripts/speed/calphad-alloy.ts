/** Table VIII of Morino, Ode and Hirosawa: the time of the iterative scheme over that of the noniterative one. */
import { loadCases } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { planRun } from '../../harness/planning/plan.js';
import { advance } from '../../harness/simulation/stepping.js';
import { median } from '../../numerics/statistics.js';
import { chooseBackend } from '../../numerics/kernel/choice.js';
import { timed } from './contenders.js';
import { printHead, printRow } from './runs.js';

chooseBackend('wasm');

/** Each case, the time to which it is grown before the race, and the paper's ratio. */
const RACES = [
  ['dendrite', 0.02, 87 / 66],
  ['eutectic', 0.05, 472 / 317],
  ['dendrite-3d', 0.01, 159.1 / 53.3],
] as const;
const SCHEMES = [
  { scheme: 'calphad-alloy/noniterative' },
  { scheme: 'calphad-alloy/iterative' },
  { scheme: 'calphad-alloy/iterative', options: { cross_terms: true } },
];
const [TURNS, STEPS] = [11, 24];

printHead('case', 'at t', 'iterative', 'with cross terms', 'paper');
for (const [name, time, published] of RACES) {
  const [source] = await loadCases([`calphad-alloy/${name}`]);
  const { initial, resolution } = planRun(await openSetting(source), source.data.run!);
  const steppers = [];
  for (const choice of SCHEMES) {
    const setting = await openSetting({ ...source, data: { ...source.data, ...choice } });
    steppers.push(await setting.scheme.create(setting.problem({ initial }, resolution)));
  }
  await advance(steppers[0], resolution.dt, Math.round(time / resolution.dt));
  const grown = steppers[0].save();
  for (const stepper of steppers) stepper.restore(grown);
  // They take turns, so that a drift of the machine hits all alike.
  const turns: number[][] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    turns.push([]);
    for (const stepper of steppers) turns[turn].push(await timed(() => advance(stepper, resolution.dt, STEPS)));
  }
  const ratios = [1, 2].map((k) => median(turns.map((seconds) => seconds[k] / seconds[0])));
  printRow(name, `${time} s`, ...[...ratios, published].map((ratio) => ratio.toFixed(1)));
  for (const stepper of steppers) stepper.dispose?.();
}
