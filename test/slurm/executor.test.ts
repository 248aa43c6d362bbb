import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { readResults } from '../../harness/results/read.js';
import { CLI, project, timeless, until } from '../support/cli.js';
import { moduleCase, schemeModule } from '../support/modules.js';
import { slurm, startCluster } from './cluster.js';

beforeAll(startCluster);
const emptied = () => until(() => !slurm('squeue', '--noheader'));
afterEach(() => (slurm('scancel', '--me'), emptied()));

const ON_SLURM = ['verify', 'decay.yaml', '--executor', 'slurm'];
const verdicts = ({ checks }) => Object.fromEntries(checks.map(({ check, verdict }) => [check, verdict]));

/** The energy check comes second. While the file "stall" exists, it writes down its task and waits. */
const mine = (
  action = `writeFileSync('task', process.env.SLURM_JOB_ID); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)`,
) =>
  project({
    'decay.yaml': moduleCase.replace('id: order,', 'id: order, cost: 100,'),
    'mine.ts': `import { existsSync, writeFileSync } from 'node:fs';\nimport { execSync } from 'node:child_process';\n${schemeModule(
      `if (!problem.exact && existsSync('stall')) { ${action}; }`,
    )}`,
  });

test('a job array gives what a local run gives, with the flags passed through', () => {
  const { json, path } = mine();
  const out = "it's 100%a $(out)";
  const { status, document, stderr } = json(
    ...ON_SLURM,
    '--out',
    out,
    '--partition',
    'other',
    '--time',
    '7',
    '--account',
    'lab',
  );
  expect([status, timeless(document)]).toEqual([0, timeless(json('verify', 'decay.yaml').document)]);
  expect(stderr).toMatch(/Submitted 2 checks as Slurm job \d+, an array of 2 tasks.*\[1\/2\].*\[2\/2\]/s);
  const tasks = slurm('scontrol', '--oneliner', 'show', 'job', /job (\d+)/.exec(stderr)[1]).split('\n');
  expect(tasks).toEqual(
    Array(2).fill(expect.stringMatching(/ArrayTaskId=.*Account=lab .*TimeLimit=00:07:00 .*Partition=other /)),
  );
  expect(existsSync(path(`${out}/.slurm`))).toBe(false);
});

test('a lost task is resubmitted, without the check that it had finished', async () => {
  const { start, write, read, path } = mine();
  write('stall', '');
  const running = start(...ON_SLURM, '--jobs', '1');
  await until(() => existsSync(path('task')) && read('task'));
  rmSync(path('stall'));
  slurm('scancel', read('task'));
  expect(await running.ended, running.stderr).toBe(0);
  expect(running.stderr).toMatch(/was lost: .*CANCELLED.*Resubmitted 1 check as/s);
  expect(verdicts(readResults(path('phasecheck-out')))).toEqual({
    'decay/order': 'confirmed',
    'decay/energy': 'confirmed',
  });
});

test('a check that always loses its task ends as an error, alone', () => {
  const { json, write } = mine(`execSync('scancel $SLURM_ARRAY_JOB_ID; sleep 60')`);
  write('stall', '');
  const { status, document } = json(...ON_SLURM, '--jobs', '1');
  expect([status, verdicts(document)]).toEqual([1, { 'decay/order': 'confirmed', 'decay/energy': 'error' }]);
  expect(document.checks.at(-1).reason).toContain('Slurm lost the task of this check 3 times');
});

test('Ctrl-C cancels the array, and --resume submits the rest', async () => {
  const { start, run, write, path } = mine();
  write('stall', '');
  const { child, ended } = start(...ON_SLURM, '--jobs', '1');
  await until(() => existsSync(path('task')));
  child.kill('SIGINT');
  expect(await ended).toBe('SIGINT');
  await emptied();
  rmSync(path('stall'));
  expect(run(...ON_SLURM, '--resume')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Submitted 1 check as'),
  });
});

test("sbatch's refusal, or its absence, is told plainly", () => {
  const { run, folder } = mine();
  expect(run(...ON_SLURM, '--partition', 'nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/sbatch failed: .*invalid partition/is),
  });
  const bare = spawnSync(process.execPath, [CLI, ...ON_SLURM], {
    cwd: folder,
    env: { PATH: folder },
    encoding: 'utf8',
  });
  expect(bare).toMatchObject({ status: 2, stderr: expect.stringContaining('not on the PATH') });
});
