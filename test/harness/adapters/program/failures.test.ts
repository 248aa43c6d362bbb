import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { CLI, project } from '../../../support/cli.js';

/** u_t = -u from u = 1, solved exactly. */
const DECAY = `
  import { readFileSync, writeFileSync } from 'node:fs';
  const { dt, steps, output, history } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
  const u = Math.exp(-dt * steps);
  const rows = Array.from({ length: steps + 1 }, (_, k) => [k * dt, Math.exp(-2 * k * dt) / 2] + '\\n');
  writeFileSync(output, 'x,u\\n0.25,' + u + '\\n0.75,' + u + '\\n');
  if (process.argv[3] !== 'quiet') writeFileSync(history, 'time,energy\\n' + rows.join(''));
  process.stdout.write('chatter\\n'.repeat(5e5));
  process.stderr.write('chatter\\n'.repeat(5e5));`;
/** Starts a grandchild, and both ignore polite signals. */
const HANG = `
  import { spawn } from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  const idle = "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000)";
  const child = spawn(process.execPath, ['-e', idle], { stdio: 'inherit' });
  process.on('SIGTERM', () => {}).on('SIGINT', () => {});
  console.error('still thinking');
  writeFileSync('pids', process.pid + ' ' + child.pid);`;

const node = (...args) => ({ command: [process.execPath, ...args] });
const energy = (id, more) => ({ id, kind: 'energy', cells: 2, dt: 0.1, steps: 3, initial: { u: 1 }, ...more });

function folderWith(checks) {
  const data = {
    model: { fields: ['u'], equations: ['dt(u) = -u'], energy: 'u^2 / 2' },
    domain: { x: [0, 1], boundary: 'periodic' },
    scheme: node('decay.mjs', '{request}'),
    run: { cells: 2, dt: 0.1, end: 0.5, initial: { u: 1 } },
    checks,
  };
  return project({ 'case.json': JSON.stringify(data), 'decay.mjs': DECAY, 'hang.mjs': HANG, 'tmp/.keep': '' });
}

async function expectNothingLeft({ read, path }) {
  await vi.waitFor(() => expect(readdirSync(path('tmp'))).toEqual(['.keep']), 20_000);
  for (const pid of read('pids').split(' ')) {
    await vi.waitFor(() => expect(() => process.kill(Number(pid), 0)).toThrow(), 20_000);
  }
}

const start = ({ folder, path }) =>
  spawn(process.execPath, [CLI, 'verify', 'case.json', '--jobs', '1'], {
    cwd: folder,
    env: { ...process.env, TMPDIR: path('tmp') },
    stdio: 'ignore',
  });

test('each failure is an error with its cause, and the other checks go on', () => {
  const failures = [
    [node('-e', 'console.error("out of cheese"); process.exit(7)'), /-e console.*status 7.*stderr:\nout of cheese$/s],
    [node('-e', 'process.kill(process.pid, "SIGKILL")'), /killed by SIGKILL|exited with status/],
    [node('-e', 'console.error("lazy")'), /solution.csv was not written.*lazy/s],
    [node('decay.mjs', '{request}', 'quiet'), /history.csv was not written/],
    [{ command: ['no-such-solver'] }, /"no-such-solver" did not start: there is no such program/],
    [{ ...node('decay.mjs'), build: node('-e', 'process.exit(2)').command }, /exit\(2\)" exited with status 2/],
    [node('decay.mjs', '{request.step}'), /did you mean "request.steps"/],
  ];
  const checks = [...failures.map(([scheme], k) => energy(`fault-${k}`, { scheme })), energy('sound')];
  const { status, document, stderr } = folderWith(checks).json('verify', 'case.json', '--jobs', '1');
  expect(document.checks).toMatchObject([
    ...failures.map(([, reason]) => ({ verdict: 'error', reason: expect.stringMatching(reason) })),
    { verdict: 'confirmed', scheme: 'program/decay.mjs' },
  ]);
  expect(stderr).not.toContain('chatter');
  expect(status).toBe(1);
});

test.for([
  ['the program', { scheme: { ...node('hang.mjs'), timeout: 4 } }, /hang.mjs" timed out after 4 s.*still thinking/s],
  ['the check', { scheme: node('hang.mjs'), timeout: 8 }, /timed out after 8 s/],
])('the time limit of %s leaves nothing behind', async ([, limit, reason]) => {
  const folder = folderWith([energy('hangs', limit), energy('sound')]);
  await once(start(folder), 'exit');
  const { checks } = JSON.parse(folder.read('phasecheck-out/results.json'));
  expect(checks).toMatchObject([{ verdict: 'error', reason: expect.stringMatching(reason) }, { verdict: 'confirmed' }]);
  await expectNothingLeft(folder);
});

test.for(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s leaves nothing behind', async (signal) => {
  const folder = folderWith([energy('hangs', { scheme: node('hang.mjs') })]);
  const harness = start(folder);
  await vi.waitFor(() => expect(existsSync(folder.path('pids'))).toBe(true), 60_000);
  harness.kill(signal);
  await expectNothingLeft(folder);
});

test('a program can be run as a simulation, and measured against a reference', () => {
  const reference = { id: 'end', kind: 'reference', cells: 2, dt: 0.1, end: 1, initial: { u: 1 }, tolerance: 1e-12 };
  const { run, json, read } = folderWith([
    { ...reference, measure: 'integral(u) + energy', claimed: 'e^-1 + e^-2 / 2' },
  ]);
  expect(json('verify', 'case.json').document.checks[0].verdict).toBe('confirmed');
  expect(run('run', 'case.json').status).toBe(0);
  expect(read('phasecheck-out/history.csv')).toMatch(/^0.5,0.18393972/m);
});
