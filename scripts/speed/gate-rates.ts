/**
 * `npm run speed:gate [-- --subject scheme|c|python --loads N TRIALS PERCENT ...]`: how often the timing gate of
 * `bench --against` fires, with its default settings, beside N busy processes (one for each core). The slow versions
 * take 10% and 20% more steps; the gate's look at the work counters, which would see that at once, is bypassed.
 */
import { spawn } from 'node:child_process';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { parse } from 'yaml';
import { packagePath } from '../../formats/package-path.js';
import { DEFAULTS } from '../../harness/execution/bench/bench.js';
import { Duel, type Version } from '../../harness/execution/bench/duel.js';
import { testRatio } from '../../harness/execution/bench/ratio.js';
import { jobOf } from '../../harness/execution/job.js';
import { caseFromText } from '../../harness/planning/load.js';
import { mean } from '../../numerics/regression.js';
import { median } from '../../numerics/statistics.js';
import { starterFiles } from '../cli/starters.js';

const { values, positionals } = parseArgs({
  options: { subject: { type: 'string' }, loads: { type: 'string' } },
  allowPositionals: true,
});
const [trials = 100, ...percents] = positionals.map(Number);
const test = { threshold: 1 + DEFAULTS.threshold / 100, budget: DEFAULTS.gateBudget, benchmarks: 1 };
/** It streams through 64 MB, to contend for the cache and the memory bus too, and ends when this process does. */
const LOAD =
  'const a = new Float64Array(2 ** 23), p = process.ppid; while (process.ppid === p) for (let i = 0; i < a.length; i++) a[i] += 1;';

interface Subject {
  data: object;
  check: { steps: number } & Record<string, unknown>;
}

/** The solver and the benchmark that `init` writes. */
function starter(language: 'c' | 'python'): Subject {
  const data = parse(starterFiles(language)['case.yaml']);
  return { data, check: data.checks.find(({ kind }: { kind: string }) => kind === 'bench') };
}

const SUBJECTS: Record<string, Subject> = {
  scheme: {
    data: {
      scheme: 'cahn-hilliard/sbdf2',
      parameters: { kappa: 1 },
      domain: { x: [0, 128], y: [0, 128], boundary: 'periodic' },
    },
    check: { id: 'speed', kind: 'bench', cells: 128, dt: 0.1, steps: 50, initial: { u: '0.1 * noise(1)' } },
  },
  c: starter('c'),
  python: starter('python'),
};

async function version(percentMore: number): Promise<Version> {
  const { data, check } = SUBJECTS[values.subject ?? 'scheme'];
  const text = JSON.stringify({ ...data, checks: [{ ...check, steps: (check.steps * (100 + percentMore)) / 100 }] });
  const source = await caseFromText({
    id: 'gate',
    file: 'gate',
    folder: packagePath('scripts', 'cli', 'starters'),
    text,
  });
  return { job: await jobOf(source, 0, 1) };
}

const idleMilliseconds = (): number => mean(cpus().map(({ times }) => times.idle));

const loads = Array.from({ length: Number(values.loads ?? availableParallelism()) }, () =>
  spawn(process.execPath, ['-e', LOAD], { stdio: 'ignore' }),
);
try {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.version}`);
  for (const percent of percents.length ? percents : [0, 20, 10]) {
    const tally = { slower: 0, fine: 0, undecided: 0 };
    const [began, idle, queues] = [performance.now(), idleMilliseconds(), [] as number[]];
    const ratios: number[] = [];
    for (let trial = 0; trial < trials; trial++) {
      const duel = new Duel([await version(0), await version(percent)]);
      const [first, second] = await testRatio(() => duel.observe(), test).finally(() => duel.close());
      tally[second && second.decision !== 'slower' ? 'undecided' : first.decision]++;
      ratios.push((second ?? first).ratio);
      queues.push(loadavg()[0]);
    }
    const elapsed = performance.now() - began;
    const busy = Math.round(100 * (1 - (idleMilliseconds() - idle) / elapsed));
    console.log(
      `${percent}% more steps, ratio ${median(ratios).toFixed(2)}: ${tally.slower} refuted, ${tally.undecided} inconclusive, ${tally.fine} confirmed;`,
      `${(elapsed / 1000 / trials).toFixed(1)} s a comparison; cores ${busy}% busy, load ${mean(queues).toFixed(1)}`,
    );
  }
} finally {
  for (const load of loads) load.kill();
}
