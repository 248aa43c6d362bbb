import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { packagePath } from '../../../formats/package-path.js';
import { fingerprintsOf } from '../../../harness/execution/fingerprint.js';
import { selectJobs } from '../../../harness/execution/select.js';
import { loadCases } from '../../../harness/planning/load.js';
import { CLI, project, timeless, until } from '../../support/cli.js';
import { moduleCase, schemeModule } from '../../support/modules.js';

const ran = (stderr) => [...stderr.matchAll(/^\[\d+\/\d+\] decay\/(\w+)/gm)].map(([, id]) => id).sort();

describe('verify --resume', () => {
  /** While the file "stall" exists, the energy check writes down its process and spins. */
  const stalling = `import { existsSync, writeFileSync } from 'node:fs';\nimport './helper.js';\n${schemeModule(
    `if (!problem.exact && existsSync('stall')) { writeFileSync('pid', String(process.pid)); for (;;); }`,
  )}`;
  const text = moduleCase.replace('id: order,', 'id: order, cost: 100,');
  const mine = () => project({ 'decay.yaml': text, 'mine.ts': stalling, 'helper.ts': '' });
  const isRunning = (pid) =>
    /\) [^Z]/.test(existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/stat`, 'utf8') : '');

  test('after kill -9 redoes only what is missing, and no worker is left behind', async () => {
    const { start, json, write, read, path } = mine();
    write('stall', '');
    const { child, ended } = start('verify', 'decay.yaml', '--jobs', '1');
    await until(() => existsSync(path('pid')) && read('pid'));
    child.kill('SIGKILL');
    expect(await ended).toBe('SIGKILL');
    await until(() => !isRunning(read('pid')));
    rmSync(path('stall'));

    const resumed = json('verify', 'decay.yaml', '--resume');
    expect([resumed.status, ran(resumed.stderr)]).toEqual([0, ['energy']]);
    expect(timeless(resumed.document)).toEqual(timeless(json('verify', 'decay.yaml', '--out', 'whole').document));
  });

  test('redoes what has changed, and nothing else', () => {
    const { run, write, path } = mine();
    const redone = (...flags) => ran(run('verify', 'decay.yaml', '--resume', ...flags).stderr);
    expect(redone()).toEqual(['energy', 'order']);
    write('decay.yaml', `# a comment\n${text}`);
    expect(redone()).toEqual([]);
    write('decay.yaml', text.replace('steps: 5', 'steps: 6'));
    expect(redone()).toEqual(['energy']);
    write('helper.ts', 'export const changed = true;');
    expect(redone()).toEqual(['energy', 'order']);
    const [saved] = readdirSync(path('phasecheck-out/.finished')).map((name) =>
      path(`phasecheck-out/.finished/${name}`),
    );
    writeFileSync(saved, readFileSync(saved, 'utf8').replace('"confirmed"', '"refuted"'));
    expect(redone()).toHaveLength(1);
    expect(redone('--seed', '2')).toEqual(['energy', 'order']);
  });

  test('redoes an error', () => {
    const { run } = project({
      'decay.yaml': text,
      'mine.ts': schemeModule('if (problem.exact) throw new Error("no")'),
    });
    run('verify', 'decay.yaml');
    expect(ran(run('verify', 'decay.yaml', '--resume').stderr)).toEqual(['order']);
  });

  async function fingerprints(files) {
    const { path } = project({ 'decay.yaml': text, ...files });
    const cases = await loadCases([path('decay.yaml')]);
    const jobs = await selectJobs(cases, { check: 'order' }, () => true);
    return { take: () => fingerprintsOf(jobs, cases).get('decay/order') };
  }

  test.each([
    ['a program', { 'decay.yaml': text.replace('./mine.ts', '{ command: [python3, solver.py] }') }],
    ['a module that reads files', "import { readFileSync as read } from 'node:fs'; export const f = () => read('a');"],
    ['a module that starts programs', "import processes from 'node:child_process'; export const p = processes;"],
    ['a module that computes an import', "export const load = (name) => import('./' + name);"],
    ['a module that uses a package', "import 'flux';"],
  ])('never keeps the checks of %s', async (_, files) => {
    const module = { 'mine.ts': files + schemeModule(), 'node_modules/flux/index.js': '' };
    const { take } = await fingerprints(typeof files === 'string' ? module : files);
    expect(take()).not.toBe(take());
  });

  test('watches what a module imports from anywhere, and the variables that it names', async () => {
    const far = project({ 'far.mts': "import './near.mjs';", 'near.mjs': '' });
    const imports = `import ${JSON.stringify(far.path('far.mts'))}; export const rate = process.env.DECAY_RATE;`;
    const { take } = await fingerprints({ 'mine.ts': imports + schemeModule() });
    const seen = [take(), take()];
    far.write('near.mjs', 'export {};');
    seen.push(take());
    vi.stubEnv('DECAY_RATE', '3');
    expect([seen[0] === seen[1], new Set([...seen, take()]).size]).toEqual([true, 3]);
  });
});

const simulation = (changes = {}) =>
  JSON.stringify({
    scheme: 'cahn-hilliard/sbdf2',
    parameters: { kappa: 1 },
    domain: { x: [0, 64], y: [0, 64], boundary: 'periodic' },
    run: { cells: 64, dt: 0.01, end: 200, every: 0.1, snapshots: 4, initial: { u: '0.1 * noise(3)' }, ...changes },
  });

describe('run --resume', () => {
  test('after kill -9 ends with the same files, bit for bit', async () => {
    const { start, json, path } = project({ 'a.json': simulation() });
    const { child, ended } = start('run', 'a.json', '--out', 'cut');
    await until(() => existsSync(path('cut/u-0002.png')));
    child.kill('SIGKILL');
    expect(await ended).toBe('SIGKILL');
    appendFileSync(path('cut/history.csv'), '123.4,half a r');

    const { status, document } = json('run', 'a.json', '--out', 'cut', '--resume');
    expect([status, document.resumedFrom >= 5000, document.resumedFrom < 20_000]).toEqual([0, true, true]);
    expect(document.files).toEqual(json('run', 'a.json', '--out', 'whole').document.files);
    const contents = (folder) =>
      readdirSync(path(folder)).map((name) => [
        name,
        readFileSync(path(`${folder}/${name}`), 'latin1').replace(/steps and .*/, ''),
      ]);
    expect(contents('cut')).toEqual(contents('whole'));
  });

  test.each(['helper.ts', 'a.tdb'])('refuses after a change to %s', (name) => {
    const run = 'run: { cells: 8, dt: 0.1, end: 0.2, snapshots: 1, initial: { u: x } }';
    const made = project({
      'decay.yaml': `${moduleCase}${run}\ndatabase: { files: a.tdb, elements: [AG, CU] }`,
      'a.tdb': readFileSync(packagePath('cases/calphad-alloy/ag-cu-sn.tdb')),
      'mine.ts': `import './helper.js';${schemeModule()}`,
      'helper.ts': '',
    });
    expect(made.run('run', 'decay.yaml').status).toBe(0);
    appendFileSync(made.path(name), '\n');
    const { status, stderr } = made.run('run', 'decay.yaml', '--resume');
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${name} has changed since`)]);
  });

  test('starts afresh without a checkpoint, and refuses one that does not fit, changing nothing', () => {
    const short = { end: 1 };
    const { run, write, read, path } = project({ 'a.json': simulation(short) });
    const resume = () => run('run', 'a.json', '--out', 'o', '--resume');
    expect(resume()).toMatchObject({ status: 0, stderr: expect.stringContaining('no checkpoint') });
    const history = read('o/history.csv');
    const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });

    write('a.json', simulation({ ...short, dt: 0.02 }));
    expect(resume()).toMatchObject(refusal('a.json has changed since'));
    write('a.json', simulation(short));
    write('o/history.csv', history.replace('0.1,', '0.2,'));
    expect(resume()).toMatchObject(refusal('history.csv: it is missing or was changed'));
    write('o/history.csv', history);
    const whole = readFileSync(path('o/checkpoint.bin'));
    write('o/checkpoint.bin', whole.subarray(0, -100));
    expect(resume()).toMatchObject(refusal('damaged'));
    write('o/checkpoint.bin', '{"format":2,"step":1}\n');
    expect(resume()).toMatchObject(refusal('later version'));
    write('o/checkpoint.bin', whole);
    expect([resume().status, read('o/history.csv')]).toEqual([0, history]);
  });
});

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

describe.skipIf(!canMount)('on a small disk of its own (needs unshare)', () => {
  /** Runs a shell script in which `phasecheck` works and "disk" is a file system mounted with these options. */
  const onDisk = (options, script) => {
    const { folder, read } = project({
      'a.json': simulation({ end: 20, snapshots: 1, cells: 16, every: 0.01 }),
      'disk/.keep': '',
    });
    const prelude = `phasecheck() { "$NODE" "$CLI" "$@"; }; mount -t tmpfs -o ${options} none disk`;
    const env = { ...process.env, NODE: process.execPath, CLI };
    return {
      read,
      ...spawnSync('unshare', ['-rm', 'sh', '-c', `${prelude}; ${script}`], { cwd: folder, env, encoding: 'utf8' }),
    };
  };

  test.each(['verify allen-cahn/sbdf2', 'run a.json'])('%s refuses a read-only folder before any work', (command) => {
    const { status, stderr } = onDisk('ro', `phasecheck ${command} --out disk`);
    expect([status, stderr]).toEqual([2, 'phasecheck: cannot write disk: the file system is read-only\n']);
  });

  test('verify says that the disk is full, and leaves no half of a file', () => {
    const { stdout, stderr } = onDisk(
      'size=8k',
      'phasecheck verify allen-cahn/sbdf2 --out disk; echo $?; find disk -name "*draft"',
    );
    expect([stdout, stderr]).toEqual(['2\n', expect.stringMatching(/cannot write disk\S*: the disk is full\n$/)]);
  });

  test('a run that fills the disk keeps whole rows, and goes on when there is room', () => {
    const { stderr, read } = onDisk(
      'size=64k',
      `phasecheck run a.json --out disk; cp -r disk cut; cp disk/history.csv cut.csv
       phasecheck run a.json --out cut --resume; phasecheck run a.json --out whole`,
    );
    expect(stderr).toMatch(/^phasecheck: cannot write disk\S*: the disk is full\nResuming after step/);
    expect([read('whole/history.csv').startsWith(read('cut.csv')), read('cut.csv').at(-1)]).toEqual([true, '\n']);
    expect(read('cut/history.csv')).toBe(read('whole/history.csv'));
  });
});
