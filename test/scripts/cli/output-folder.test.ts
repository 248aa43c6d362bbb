import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, truncateSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { OutputFolder } from '../../../harness/results/output/folder.js';
import { LEDGER } from '../../../harness/results/output/ledger.js';
import { writeReports } from '../../../reports/write.js';
import { fixture } from '../../reports/fixture.js';
import { CLI, project, until } from '../../support/cli.js';
import { moduleCase, schemeModule } from '../../support/modules.js';

const TABLE = 'h,error\n0.4,0.16\n0.2,0.04\n0.1,0.01\n0.05,0.0025\n';
const simulation = (snapshots) =>
  `${moduleCase}run: { cells: 8, dt: 0.1, end: 1, snapshots: ${snapshots}, initial: { u: x } }`;
const mine = (files = {}) => project({ 'decay.yaml': simulation(4), 'mine.ts': schemeModule(), ...files });
const inTheWay = (name) => ({
  status: 2,
  stdout: '',
  stderr: expect.stringMatching(`^phasecheck: ${name} is in the way`),
});

describe("the user's files", () => {
  test('a table is neither removed nor replaced by its own report', () => {
    const { run, read } = project({ 'convergence.csv': TABLE });
    expect(run('gci', 'convergence.csv', '--out', '.').status).toBe(0);
    expect(run('order', 'convergence.csv', '--claimed', '2', '--out', '.')).toMatchObject(inTheWay('convergence.csv'));
    expect(read('convergence.csv')).toBe(TABLE);
  });

  test.each([
    ['run', 'history.csv'],
    ['run', 'u-0003.png'],
    ['verify', 'convergence.tex'],
    ['bench', 'results.json'],
  ])('%s stops before any work at a %s', (command, name) => {
    const { run, read, folder } = mine({ [name]: 'time,energy\n0,1\n' });
    const before = readdirSync(folder);
    expect(run(command, 'decay.yaml', '--out', '.')).toMatchObject(inTheWay(name));
    expect([readdirSync(folder), read(name)]).toEqual([before, 'time,energy\n0,1\n']);
  });

  test("a run clears its own old pictures, also without a ledger, and none of the user's", () => {
    const { run, write, path, folder } = mine({ 'u-2024.png': 'theirs' });
    const pictures = () => readdirSync(folder).filter((name) => name.endsWith('.png'));
    run('run', 'decay.yaml', '--out', '.');
    write('u-0004.png', 'theirs');
    for (const name of [LEDGER, 'checkpoint.bin']) rmSync(path(name));
    write('decay.yaml', simulation(1));
    expect(run('run', 'decay.yaml', '--out', '.').status).toBe(0);
    expect(pictures()).toEqual(['u-0000.png', 'u-0001.png', 'u-0004.png', 'u-2024.png']);
    write('history.csv', 'time,energy\n0,1\n');
    expect(run('run', 'decay.yaml', '--out', '.')).toMatchObject(inTheWay('history.csv'));
  });

  test('reports are known without a ledger; with one, an edited file is kept', async () => {
    const { folder, path, write, read } = project();
    const results = fixture();
    await writeReports(results, folder);
    rmSync(path(LEDGER));
    await writeReports(results, folder);
    const [replay, ...others] = readdirSync(path('counterexamples'));
    expect(others).toEqual([]);

    write(`counterexamples/${replay}`, 'edited');
    await writeReports(results, folder);
    expect(read(`counterexamples/${replay}`)).toBe('edited');
    write('convergence.tex', `${read('convergence.tex')}% for the paper`);
    await expect(writeReports(results, folder)).rejects.toThrow('convergence.tex is in the way');
    await writeReports({ ...results, checks: [] }, folder);
    expect(['convergence.tex', 'convergence.csv'].map((name) => existsSync(path(name)))).toEqual([true, false]);
  });
});

describe('the lock', () => {
  const locks = (folder) => readdirSync(folder).filter((name) => name.includes('lock'));

  test('refuses a second command, and goes with a process that is killed', async () => {
    const { start, run, path, write } = mine({ 'mine.ts': schemeModule('for (;;);'), 't.csv': TABLE });
    const { child, ended } = start('run', 'decay.yaml', '--out', 'o');
    await until(() => existsSync(path('o/history.csv')));
    const [lock] = locks(path('o'));
    const second = () => run('gci', 't.csv', '--out', 'o');
    expect(second()).toMatchObject({ status: 2, stderr: expect.stringContaining(`(process ${child.pid}) is writing`) });
    child.kill('SIGKILL');
    await ended;
    expect(locks(path('o'))).toEqual([]);
    write(`o/${lock}`, '');
    expect([second().status, locks(path('o'))]).toEqual([0, []]);
  });

  test('of another machine holds while it is touched, and no longer', async () => {
    const lock = 'o/.phasecheck-lock-elsewhere-1-1';
    const { start, path } = project({ [lock]: '', 't.csv': TABLE });
    const timer = setInterval(() => utimesSync(path(lock), new Date(), new Date()), 50);
    const second = start('gci', 't.csv', '--out', 'o');
    expect([await second.ended, second.stderr]).toEqual([2, expect.stringContaining('of another machine')]);
    clearInterval(timer);
    OutputFolder.open(path('o')).close();
    expect(locks(path('o'))).toEqual([]);
  });
});

describe('limits', () => {
  test.skipIf(process.platform === 'win32')('hold for a pipe that never ends', () => {
    const script = 'yes "# more" | "$0" "$1" source /dev/stdin';
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], { encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('the limit is 0.25 MB')]);
  });

  test('hold for a checkpoint, and a history is read only up to it', () => {
    const { run, path, read } = mine();
    run('run', 'decay.yaml', '--out', 'o');
    const history = read('o/history.csv');
    truncateSync(path('o/history.csv'), 2 ** 33);
    expect([run('run', 'decay.yaml', '--out', 'o', '--resume').status, read('o/history.csv')]).toEqual([0, history]);
    truncateSync(path('o/checkpoint.bin'), 2 ** 33);
    expect(run('run', 'decay.yaml', '--out', 'o', '--resume').stderr).toContain('it is 8 GB; the limit is 2 GB');
  });
});
