/**
 * `npm run speed [-- PART ...]`: the figures in docs/internals/speed.md. It needs gcc, FFTW, and python3 with NumPy and SciPy.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { shareCore } from '../../harness/execution/bench/affinity.js';
import { short } from '../../harness/results/wording.js';
import { countOf } from '../../numerics/domain.js';
import { median } from '../../numerics/statistics.js';
import { boxOf, builtIn, copying, on, program, stepping, timed, type Contender } from './contenders.js';
import { race, report } from './race.js';

const [EXPLICIT, SPECTRAL] = ['allen-cahn/explicit-euler', 'cahn-hilliard/semi-implicit-spectral'];
const scratch = mkdtempSync(join(tmpdir(), 'phasecheck-speed-'));
const here = (name: string): string => packagePath('scripts', 'speed', name);

async function memory(): Promise<void> {
  const size = 1024;
  const before = process.memoryUsage.rss();
  const setting = await boxOf(SPECTRAL, [size, size]);
  const initial = setting.functions([], { u: '0.1 * noise(1)' });
  const stepper = await setting.scheme.create(
    setting.problem({ initial }, { cells: [size, size], dt: 0.1, steps: 550 }),
  );
  const fieldsAfter = (steps: number): string => {
    for (let step = 0; step < steps; step++) stepper.step(0.1);
    return ((process.memoryUsage.rss() - before) / (8 * size * size)).toFixed(1);
  };
  report(
    'Resident memory, spectral 1024 x 1024, after 50 and 550 steps',
    `${fieldsAfter(50)} and ${fieldsAfter(500)} fields`,
  );
  stepper.dispose?.();
}

async function command(title: string, ...args: string[]): Promise<void> {
  const times = [];
  for (let turn = 0; turn < 5; turn++) {
    times.push(
      await timed(() => execFileSync(process.execPath, [packagePath('dist', 'cli.js'), ...args], { stdio: 'ignore' })),
    );
  }
  report(title, `${median(times).toFixed(2)} s`);
}

async function overheads(): Promise<void> {
  const front = await boxOf('cahn-hilliard/explicit-euler', [1, 1]);
  const exact = front.functions([], { u: 'tanh((sqrt((x + 1)^2 + (y + 1)^2) - 2 - 0.1 * sin(5 * x + t)) / 0.1)' });
  report(
    'Forming the fourth-order source of a curved tanh front',
    `${short(1000 * (await timed(() => front.manufacture(exact))), 2)} ms`,
  );
  await on('wasm', memory);
  await command('phasecheck --help', '--help');
  await command(
    'One small check, with its report',
    'verify',
    'allen-cahn/sbdf2',
    '--check',
    'time-order',
    '--out',
    scratch,
  );
}

/** By the wall clock, so it needs two idle cores. */
async function threads(): Promise<void> {
  for (const backend of ['native', 'wasm'] as const) {
    for (const [scheme, steps] of [
      [EXPLICIT, 50],
      [SPECTRAL, 4],
    ] as const) {
      const team = async (size: number): Promise<Contender> =>
        stepping(await builtIn(scheme, [2048, 2048], backend, size), 0.1, timed);
      await race(`${scheme}, 2048 x 2048, ${backend}`, steps, { one: await team(1), 'two threads': await team(2) });
    }
  }
}

function inC(name: string, cells: readonly number[], ...libraries: string[]): Contender {
  const [binary, sizes] = [join(scratch, [name, ...cells].join('-')), [`-DN=${cells[0]}`, `-DAXES=${cells.length}`]];
  execFileSync('gcc', ['-O3', '-march=native', ...sizes, here(`${name}.c`), '-o', binary, ...libraries, '-lm']);
  return program(binary);
}

async function onOneCore(
  scheme: string,
  cells: number[],
  steps: number,
  yardsticks: () => Record<string, Contender>,
): Promise<void> {
  await shareCore([process.pid]);
  await race(`${scheme}, ${cells.join(' x ')}, native`, steps, {
    native: stepping(await builtIn(scheme, cells, 'native'), 0.1),
    WebAssembly: stepping(await builtIn(scheme, cells, 'wasm'), 0.1),
    ...yardsticks(),
  });
}

const explicit = (
  cells: number[],
  steps: number,
  more = (): Record<string, Contender> => ({ 'a copy of the field': copying(countOf(cells)) }),
): Promise<void> =>
  onOneCore(EXPLICIT, cells, steps, () => ({ 'gcc -O3 -march=native': inC('allen-cahn', cells), ...more() }));

/** Those on one core come last, because the threads and programs that start later inherit it. */
const PARTS: Record<string, () => Promise<void>> = {
  overheads,
  threads,
  explicit: () =>
    explicit([512, 512], 200, () => ({
      'in-place NumPy': program('python3', here('yardsticks.py'), 'explicit', '512'),
    })),
  spectral: () =>
    onOneCore(SPECTRAL, [256, 256], 100, () => ({
      'C with FFTW': inC('cahn-hilliard', [256, 256], '-lfftw3'),
      'NumPy with scipy.fft': program('python3', here('yardsticks.py'), 'spectral', '256'),
    })),
  cube: () => explicit([64, 64, 64], 100),
  large: () => explicit([4096, 4096], 2),
  'large-cube': () => explicit([256, 256, 256], 2),
};

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}`);
  const wanted = process.argv.slice(2);
  for (const [name, part] of Object.entries(PARTS)) if (!wanted.length || wanted.includes(name)) await part();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
