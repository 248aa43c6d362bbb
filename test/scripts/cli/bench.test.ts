import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { waitForOthers } from '../../../harness/adapters/program/waiting.js';
import { CLI, project } from '../../support/cli.js';
import { moduleCase, schemeModule } from '../../support/modules.js';
import { need } from '../../support/tools.js';

/** The verdicts here rest on sleeps ten times apart, not on the speed of the machine. */
const sleep = (milliseconds) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${milliseconds})`;

function repository(files = {}) {
  const made = project({
    'sim/decay.yaml': moduleCase,
    'sim/mine.ts': schemeModule(sleep(2)),
    '.gitignore': 'phasecheck-out\nbuilt.ts\n',
    ...files,
  });
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      { cwd: made.folder, encoding: 'utf8' },
    );
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '-m', 'first');
  const state = () =>
    ['status --porcelain', 'worktree list', 'for-each-ref', 'stash list', 'count-objects'].map((command) =>
      git(...command.split(' ')),
    );
  return { ...made, git, state, against: (...flags) => made.json('bench', 'sim', '--against', 'HEAD', ...flags) };
}

test('bench measures time, memory, scaling and counters, and exports them', () => {
  const { json, read } = project();
  const { status, document } = json('bench', 'cahn-hilliard/sbdf2', '--budget', '0.1');
  const [
    {
      id,
      observed,
      evidence: { timing },
    },
  ] = document.checks;
  expect([status, id, observed]).toEqual([0, 'cahn-hilliard/sbdf2/speed', timing.secondsPerStep]);
  expect(timing.counters).toEqual({ transforms: 2 * 50, cellUpdates: 2 * 50 * 128 ** 2, iterations: 0 });
  expect(timing.cellUpdatesPerSecond * timing.secondsPerStep).toBeCloseTo(128 ** 2);
  expect(timing.peakBytes).toBeGreaterThan(2 ** 24);
  expect(timing.exponent).toBeTypeOf('number');

  const rows = JSON.parse(read('phasecheck-out/benchmark.json'));
  expect(rows[0]).toEqual({
    name: id,
    unit: 'ns/step',
    value: 1e9 * observed,
    range: expect.any(String),
    extra: expect.any(String),
  });
  expect(rows).toContainEqual({ name: `${id} (transforms)`, unit: 'count', value: 100 });
  const measures = JSON.parse(read('phasecheck-out/bencher.json'))[id];
  expect(measures.latency).toEqual({
    value: 1e9 * observed,
    lower_value: expect.any(Number),
    upper_value: expect.any(Number),
  });
  expect(Object.keys(measures)).toEqual([
    'latency',
    'throughput',
    'peak-memory',
    'work-cell-updates',
    'work-transforms',
    'work-iterations',
  ]);
});

test('a benchmark that blows up is an error', () => {
  const { status, document } = project({ 'decay.yaml': moduleCase, 'mine.ts': schemeModule('dt = NaN') }).json(
    'bench',
    'decay.yaml',
  );
  expect([status, document.checks[0].verdict]).toEqual([1, 'error']);
});

test('a work-precision diagram has the schemes of the model, each on a falling curve', () => {
  const check = {
    id: 'rank',
    kind: 'work-precision',
    initial: { u: '0.5 * cos(x)' },
    end: 1,
    cells: [12, 24],
    reference: { cells: 64, dt: 0.01 },
    longest: 0.005,
  };
  const data = {
    scheme: 'cahn-hilliard/etdrk4',
    parameters: { kappa: 1.5 },
    domain: { x: [0, '2 * pi'], boundary: 'periodic' },
    checks: [check],
  };
  const [{ verdict, evidence }] = project({ 'a.json': JSON.stringify(data) }).json('bench', 'a.json').document.checks;
  const { series } = evidence.charts[0];
  expect([verdict, series.map(({ name }) => name)]).toEqual([
    'confirmed',
    expect.arrayContaining(['convex-splitting', 'sbdf2', 'sav-cn', 'etdrk4']),
  ]);
  for (const { x, y } of series) expect([x, y]).toEqual([x.toSorted((a, b) => a - b), y.toSorted((a, b) => b - a)]);
  expect(evidence.tables[0].rows.length).toBeGreaterThan(3);
});

describe('--against', () => {
  test('refutes an uncommitted slowdown after measuring it twice, and leaves the repository alone', () => {
    const { write, against, state } = repository();
    write('sim/mine.ts', schemeModule(sleep(20)));
    const before = state();
    const { status, document } = against('--budget', '60');
    const [{ verdict, observed, reason }] = document.checks;
    expect([status, verdict, reason]).toEqual([1, 'refuted', expect.stringContaining('measured again')]);
    expect(observed).toBeGreaterThan(1.05);
    expect(state()).toEqual(before);
  });

  test('builds both sides, and confirms a speed-up', () => {
    const { write, against, path } = repository({
      'sim/decay.yaml': moduleCase.replace('mine.ts', 'built.ts'),
      'sim/mine.ts': schemeModule(sleep(20)),
    });
    write('sim/built.ts', schemeModule(sleep(200)));
    write('sim/mine.ts', schemeModule(sleep(2)));
    expect(
      against('--build', 'cp sim/mine.ts sim/built.ts && touch made', '--budget', '60').document.checks[0].verdict,
    ).toBe('confirmed');
    expect(existsSync(path('made'))).toBe(false);
  });

  test('fails on a counter without any timing', () => {
    const { write, against } = repository();
    write('sim/mine.ts', schemeModule('', 2));
    const { status, document } = against();
    expect([status, document.checks[0].reason, document.checks[0].evidence.gate.pairs]).toEqual([
      1,
      'The work rose: sweeps from 2 to 4.',
      0,
    ]);
  });

  test('too short a budget is inconclusive, which fails only with --strict', () => {
    const { against } = repository();
    const [lenient, strict] = [against('--budget', '0.01'), against('--budget', '0.01', '--strict')];
    expect([lenient.document.checks[0].verdict, lenient.status, strict.status]).toEqual(['inconclusive', 0, 3]);
  });

  test('an old version that fails is an error, unless the benchmark is new', () => {
    const { write, against } = repository({ 'sim/mine.ts': schemeModule('throw new Error("broken")') });
    write('sim/mine.ts', schemeModule());
    expect(against().document.checks[0]).toMatchObject({ verdict: 'error', reason: expect.stringContaining('broken') });
    write('sim/decay.yaml', moduleCase.replace('id: speed', 'id: fresh'));
    expect(against().document.checks[0].verdict).toBe('inconclusive');
  });

  test.each([
    [['--against', 'nowhere'], 'no such commit'],
    [['--against', 'HEAD', '--build', 'exit 4'], 'failed (status 4)'],
  ])('%j exits 2', (flags, message) => {
    const { status, stderr } = repository().run('bench', 'sim', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test.each([
    ['timing', [], 'console.error("under way"); for (;;);'],
    ['building', ['--build', 'echo under way; sleep 600'], ''],
  ])('Ctrl-C while %s leaves nothing behind', async (_, flags, step) => {
    const { folder, state } = repository({ 'sim/mine.ts': schemeModule(step) });
    const temporary = project().folder;
    const before = state();
    const child = spawn(process.execPath, [CLI, 'bench', 'sim', '--against', 'HEAD', ...flags], {
      cwd: folder,
      env: { ...process.env, TMPDIR: temporary },
    });
    await new Promise((seen) => child.stderr.on('data', (chunk) => chunk.includes('under way') && seen()));
    child.kill('SIGINT');
    // The pipes close only when every process that inherited them has ended.
    expect((await once(child, 'close'))[1]).toBe('SIGINT');
    expect(readdirSync(temporary).filter((name) => name.startsWith('phasecheck'))).toEqual([]);
    expect(state()).toEqual(before);
  });
});

describe('programs', () => {
  const programCase = (command) =>
    moduleCase.replace('./mine.ts', JSON.stringify({ command: [...command, '{request.output}'] })).replace('64', '2');
  const solver = (milliseconds) => `#include <stdio.h>
    #include <unistd.h>
    int main(int count, char **words) {
      usleep(${milliseconds}000);
      return fputs("x,u\\n0.25,1\\n0.75,1\\n", fopen(words[1], "w")) < 0;
    }`;
  const compiled = (context) => {
    need(context, 'cc');
    need(context, 'make');
    const made = repository({
      'sim/decay.yaml': programCase(['./solver']),
      'sim/Makefile': 'solver: a.c\n\tcc a.c -o solver\n',
      'sim/a.c': solver(10),
    });
    execFileSync('make', ['-C', made.path('sim')]);
    return made;
  };

  test('a binary that git does not ignore is built again, even if it looks newer than its source', (context) => {
    const { write, path, against } = compiled(context);
    write('sim/a.c', solver(100));
    utimesSync(path('sim/a.c'), 1e9, 1e9);
    expect(against('--build', 'make -C sim').document.checks[0].verdict).toBe('refuted');
  });

  test('a committed binary is not timed against itself', (context) => {
    const { write, git, against } = compiled(context);
    git('add', '.');
    git('commit', '--quiet', '-m', 'binary');
    write('sim/a.c', solver(100));
    expect(against().document.checks[0]).toMatchObject({
      verdict: 'error',
      reason: expect.stringContaining('--build'),
    });
  });

  test('nor is a file that the case names by its absolute path', () => {
    const { write, path, against } = repository();
    write('sim/decay.yaml', programCase(['node', path('sim/mine.ts')]));
    expect(against().document.checks[0].reason).toContain('Both sides would run');
  });

  test('one that fails is reported with its status and stderr', () => {
    const text = programCase([process.execPath, '-e', 'console.error("no", "mesh"); process.exit(7)']);
    const { json, against } = repository({ 'sim/decay.yaml': text });
    for (const { document } of [json('bench', 'sim'), against()])
      expect(document.checks[0].reason).toMatch(/exited with status 7.*stderr:\nno mesh/s);
  });

  test('waiting for a core is not counted, unless the program may have waited for itself', () => {
    const main = { running: 4, waiting: 3 };
    expect([[main], [{ running: 1, waiting: 9 }, main], [main, main], []].map(waitForOthers)).toEqual([3, 2, 0, 0]);
  });
});

describe('--history', () => {
  test('concurrent runs all land, by commit, after a line cut short', async () => {
    const { folder, git, read, write, json } = repository();
    write('h.jsonl', '{"format":1,"commit":"abc');
    const args = [CLI, 'bench', 'sim', '--budget', '0.01', '--history', 'h.jsonl'];
    await Promise.all(
      [1, 2, 3].map((k) =>
        once(spawn(process.execPath, [...args, '--out', `o${k}`], { cwd: folder, stdio: 'ignore' }), 'exit'),
      ),
    );
    const records = read('h.jsonl')
      .split('\n')
      .slice(1)
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    expect(records.map(({ commit, modified }) => [commit, modified])).toEqual(
      Array(3).fill([git('rev-parse', 'HEAD').trim(), false]),
    );

    write('sim/mine.ts', schemeModule('', 3));
    const [trends] = json(...args.slice(1)).document.sections;
    expect(trends.charts[0].marks).toEqual([{ x: 2, label: expect.stringContaining('+: sweeps 2 to 6') }]);
    expect(read('phasecheck-out/index.html')).toContain('Step changes');
  });

  test('a file that holds something else is left as it is', () => {
    const { run, read } = repository();
    const { status, stderr } = run('bench', 'sim', '--history', 'sim/decay.yaml');
    expect([status, stderr, read('sim/decay.yaml')]).toEqual([
      2,
      expect.stringContaining('not a benchmark history'),
      moduleCase,
    ]);
  });
});

test('compare shows what changed, judges counters and verdicts, and says when the machines differ', () => {
  const { run, json, write, read } = project({ 'decay.yaml': moduleCase, 'mine.ts': schemeModule() });
  run('verify', 'decay.yaml', '--bench', '--out', 'old');
  expect(run('compare', 'old/results.json', 'old/results.json').status).toBe(0);

  const changed = JSON.parse(read('old/results.json'));
  changed.machine.cpu = 'Another';
  changed.checks.at(-1).evidence.timing.secondsPerStep *= 9;
  write('slow.json', JSON.stringify(changed));
  const { status, stdout } = run('compare', 'old', 'slow.json');
  expect(status).toBe(0);
  for (const text of ['different machines', 'order', 'error at dt = 0.0025', 'sweeps', 'time per step'])
    expect(stdout).toContain(text);

  changed.checks.shift();
  write('fewer.json', JSON.stringify(changed));
  expect(run('compare', 'old', 'fewer.json').status).toBe(3);
  changed.checks.at(-1).evidence.timing.counters.sweeps++;
  write('more.json', JSON.stringify(changed));
  const more = json('compare', 'old', 'more.json');
  expect([more.status, more.document.checks.find(({ id }) => id === 'decay/speed').verdict]).toEqual([1, 'refuted']);
});
