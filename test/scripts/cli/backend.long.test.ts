import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { readHistory } from '../../../harness/execution/bench/history.js';
import { usePrivateCache } from '../../support/backends.js';
import { project, timeless, until } from '../../support/cli.js';
import { need } from '../../support/tools.js';

const cache = usePrivateCache();
beforeEach((context) => need(context, 'gcc'));

const initial = { u: '0.1 + 0.5 * sin(x) * cos(2 * y)' };
const simulation = (cells, end) =>
  JSON.stringify({
    scheme: 'cahn-hilliard/sbdf2',
    parameters: { kappa: 0.1 },
    domain: { x: [0, '2 * pi'], y: [0, '2 * pi'], boundary: 'periodic' },
    run: { cells, dt: 0.001, end, snapshots: 8, initial },
    checks: [{ id: 'speed', kind: 'bench', cells: 32, dt: 0.001, steps: 5, initial }],
  });

test('verify gives the same document on both, but for saying which ran', () => {
  const { json } = project();
  const [wasm, native] = ['wasm', 'native'].map((backend) => {
    const { status, document } = json('verify', 'allen-cahn/sbdf2', '--check', 'time-order', '--backend', backend);
    expect([status, ...new Set(document.checks.map((entry) => entry.backend))]).toEqual([0, backend]);
    return timeless(document).checks;
  });
  expect(native).toEqual(
    wasm.map((entry) => ({ ...entry, backend: 'native', command: `${entry.command} --backend native` })),
  );
});

test.for([
  ['wasm', 'native'],
  ['native', 'wasm'],
])('a run that is killed on %s resumes on %s, to the bit', async ([first, second]) => {
  const { start, json, path, read } = project({ 'a.json': simulation(32, 40) });
  const { child, ended } = start('run', 'a.json', '--out', 'cut', '--backend', first);
  await until(() => existsSync(path('cut/u-0002.png')));
  child.kill('SIGKILL');
  await ended;
  const { document } = json('run', 'a.json', '--out', 'cut', '--resume', '--backend', second);
  expect([document.backend, document.resumedFrom > 0]).toEqual([second, true]);
  json('run', 'a.json', '--out', 'whole', '--backend', 'wasm');
  expect(read('cut/history.csv')).toBe(read('whole/history.csv'));
});

test('concurrent jobs fill one cache, the next compiles nothing, and a damaged library is compiled again', async () => {
  const { start, run, read } = project({ 'a.json': simulation(16, 0.004) });
  const flags = (out) => ['run', 'a.json', '--backend', 'native', '--out', out];
  const jobs = ['a', 'b'].map((out) => start(...flags(out)));
  expect(await Promise.all(jobs.map(({ ended }) => ended))).toEqual([0, 0]);
  const names = readdirSync(cache());
  expect([run(...flags('c')).status, readdirSync(cache())]).toEqual([0, names]);

  const record = names.find((name) => !name.includes('.'));
  const [id] = readFileSync(join(cache(), record), 'utf8').split(' ');
  truncateSync(join(cache(), `${record}.${id}.node`), 5000);
  expect([run(...flags('d')).stderr, readdirSync(cache()).length]).toEqual(['', names.length + 1]);
  expect(new Set(['a', 'b', 'c', 'd'].map((out) => read(`${out}/history.csv`))).size).toBe(1);
});

test('benchmarks record their back end, and times from the two are never joined', () => {
  const { json, path, folder } = project({ 'a.json': simulation(16, 1) });
  const bench = (out, ...flags) => json('bench', 'a.json', '--budget', '0.02', '--out', out, ...flags).document;
  bench('auto', '--history', 'h.jsonl');
  const { sections } = bench('native', '--history', 'h.jsonl', '--backend', 'native');
  const recorded = readHistory(path('h.jsonl')).records.map(({ benchmarks }) => benchmarks['a/speed'].backend);
  expect(recorded).toEqual(['wasm', 'native']);
  expect(sections[0].charts[0].series.map(({ name }) => name.endsWith('native code'))).toEqual([false, true]);
  expect(json('compare', 'auto', 'native').document.sections[0].tables[0].rows.at(-1)[4]).toBe('different back ends');

  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const words of ['init', 'add a.json', 'commit -m first'])
    execFileSync('git', [...author, ...words.split(' ')], { cwd: folder, stdio: 'ignore' });
  expect(bench('gate', '--against', 'HEAD', '--backend', 'native').checks[0].backend).toBe('native');
});

test('a benchmark of which one kernel fails to compile is an error', () => {
  const { json, path } = project({
    'a.json': simulation(16, 1),
    'cc.sh': 'source=$(cat); case $source in *stockham*) exit 1;; esac; printf "%s\\n" "$source" | gcc "$@"',
  });
  vi.stubEnv('PHASECHECK_CC', `sh ${path('cc.sh')}`);
  const [entry] = json('bench', 'a.json', '--budget', '0.02', '--backend', 'native').document.checks;
  expect([entry.verdict, entry.reason]).toEqual(['error', expect.stringContaining('must run on one back end')]);
});

test('with no compiler on the path, native is refused before anything is written', () => {
  const { run, path } = project({ 'a.json': simulation(16, 0.004) });
  vi.stubEnv('PATH', path('.'));
  for (const command of ['run', 'verify', 'bench']) {
    const { status, stderr } = run(command, 'a.json', '--backend', 'native');
    expect([status, stderr]).toEqual([2, expect.stringContaining('no C compiler was found')]);
  }
  expect([existsSync(path('phasecheck-out')), run('run', 'a.json').status]).toEqual([false, 0]);
});
