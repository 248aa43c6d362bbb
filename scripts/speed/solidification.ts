/**
 * `npm run speed:solidification [-- FAMILY-OR-SCHEME]`: native code against WebAssembly, for docs/internals/speed.md. Each
 * race starts from a grown state of a shipped case.
 */
import { shareCore } from '../../harness/execution/bench/affinity.js';
import type { CaseFile } from '../../harness/planning/case.generated.js';
import { loadCases } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { planRun } from '../../harness/planning/plan.js';
import type { Stepper } from '../../solvers/scheme.js';
import { on, stepping } from './contenders.js';
import { race, report } from './race.js';

interface Entry {
  case: string;
  title: string;
  /** Replace those of the case. */
  keys?: Partial<CaseFile>;
  run?: Partial<CaseFile['run']>;
  /** In each turn. */
  steps: number;
}

/** About 60,000 cells of the 1400 x 700 lie in this one's interface, as in the paper's dendrite when it is steady. */
const GROWN = {
  phi: '(1 + tanh((sqrt(x^2 + y^2) - 1.7 - 0.1 * cos(12 * atan2(y, x))) / (2 * sqrt(2) * thickness))) / 2',
  u: '-0.2 - 0.3 * phi',
};
const alloy = { phi: '-tanh((sqrt(x^2 + 9 * y^2) - 900) / (2 * sqrt(2) * W))', theta: '-0.25', u_1: '3' };
/** The four grids of Table II of Folch and Plapp, by widths to a spacing. `updates` is about how many cells a turn steps. */
const lamellae = (scheme: string, updates: number): Entry[] =>
  [32, 64, 96, 128].map((resolution) => {
    const [nx, ny] = [(20 * resolution) / 32, 6 * resolution];
    return {
      case: 'eutectic/lamellae',
      title: scheme,
      keys: { scheme: `eutectic/${scheme}`, parameters: { width: `spacing / ${resolution}` } },
      run: { cells: [nx, ny] },
      steps: Math.ceil(updates / (nx * ny)),
    };
  });

const ENTRIES: Entry[] = [
  {
    case: 'thermal-dendrite/table-2',
    title: 'adi-euler',
    keys: { scheme: 'thermal-dendrite/adi-euler' },
    run: { initial: GROWN },
    steps: 1,
  },
  { case: 'thermal-dendrite/table-2', title: 'adi-narrow-band', run: { initial: GROWN }, steps: 4 },
  {
    case: 'dilute-alloy/figure-1',
    title: 'antitrapping, with the options of Fig. 1',
    run: { initial: alloy },
    steps: 2,
  },
  ...['antitrapping', 'no-antitrapping'].map((name) => ({
    case: 'dilute-alloy/figure-1',
    title: `${name}, explicit, every cell`,
    keys: { scheme: `dilute-alloy/${name}`, options: {} },
    run: { initial: alloy, dt: 'h^2 / 200' },
    steps: 1,
  })),
  ...lamellae('variational', 2e6),
  ...lamellae('antitrapping', 1e6),
  ...lamellae('multiscale', 8e6),
];

async function open(entry: Entry): Promise<{ create(): Promise<Stepper>; dt: number; title: string }> {
  const [source] = await loadCases([entry.case]);
  const { data } = source;
  const [parameters, run] = [
    { ...data.parameters, ...entry.keys?.parameters },
    { ...data.run!, ...entry.run },
  ];
  const setting = await openSetting({ ...source, data: { ...data, ...entry.keys, parameters, run } });
  const { initial, resolution } = planRun(setting, run);
  return {
    create: async () => setting.scheme.create(setting.problem({ initial }, resolution)),
    dt: resolution.dt,
    title: `${entry.case.split('/')[0]}/${entry.title}, ${resolution.cells.join(' x ')}`,
  };
}

const wanted = (entry: Entry): boolean => `${entry.case} ${entry.title}`.includes(process.argv[2] ?? '');
await shareCore([process.pid]);
const logs: number[] = [];
for (const entry of ENTRIES.filter(wanted)) {
  const { create, dt, title } = await open(entry);
  const [ratio] = await race(`${title}  `, entry.steps, {
    WebAssembly: stepping(await on('wasm', create), dt),
    'native code': stepping(await on('native', create), dt),
    ...(entry === ENTRIES[0] && { 'the narrow band': stepping(await on('wasm', (await open(ENTRIES[1])).create), dt) }),
  });
  logs.push(Math.log(ratio));
}
report('Geometric mean', Math.exp(logs.reduce((a, b) => a + b, 0) / logs.length).toFixed(2));
