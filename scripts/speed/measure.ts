/**
 * `npm run speed`: the figures in docs/internals/speed.md. It needs gcc, and python3 with NumPy and SciPy.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { shareCore } from '../../harness/execution/bench/affinity.js';
import { short } from '../../harness/results/wording.js';
import { median } from '../../numerics/statistics.js';
import { builtIn, program, squareOf, timed } from './contenders.js';
import { race, report } from './race.js';

const scratch = mkdtempSync(join(tmpdir(), 'phasecheck-speed-'));
const here = (name: string): string => packagePath('scripts', 'speed', name);

async function memory(): Promise<void> {
  const size = 1024;
  const before = process.memoryUsage.rss();
  const setting = await squareOf('cahn-hilliard/semi-implicit-spectral', size);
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

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}`);
  const front = await squareOf('cahn-hilliard/explicit-euler', 1);
  const exact = front.functions([], { u: 'tanh((sqrt((x + 1)^2 + (y + 1)^2) - 2 - 0.1 * sin(5 * x + t)) / 0.1)' });
  report(
    'Forming the fourth-order source of a curved tanh front',
    `${short(1000 * (await timed(() => front.manufacture(exact))), 2)} ms`,
  );
  await memory();

  for (const [scheme, steps] of [
    ['allen-cahn/explicit-euler', 50],
    ['cahn-hilliard/semi-implicit-spectral', 4],
  ] as const) {
    await race(`${scheme}, 2048 x 2048`, steps, {
      ours: await builtIn(scheme, 2048),
      'two threads': await builtIn(scheme, 2048, 2),
    });
  }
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

  // Last, because threads and programs started from here on inherit the one core.
  await shareCore([process.pid]);
  const binary = join(scratch, 'allen-cahn');
  execFileSync('gcc', ['-O3', '-march=native', '-DN=512', here('allen-cahn.c'), '-o', binary, '-lm']);
  await race('Explicit Allen-Cahn, 512 x 512', 300, {
    ours: await builtIn('allen-cahn/explicit-euler', 512),
    'gcc -O3 -march=native': program(binary),
    'in-place NumPy': program('python3', here('yardsticks.py'), 'explicit', '512'),
  });
  await race('Spectral Cahn-Hilliard, 256 x 256', 200, {
    ours: await builtIn('cahn-hilliard/semi-implicit-spectral', 256),
    'NumPy with scipy.fft': program('python3', here('yardsticks.py'), 'spectral', '256'),
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
