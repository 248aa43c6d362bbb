import { existsSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Builds } from '../../../harness/adapters/program/builds.js';
import { sideBySide } from '../../../harness/checks/side-by-side.js';
import { supervised } from '../../../harness/checks/supervisor.js';
import { OutOfTime, TimeAllowance } from '../../../harness/checks/time-allowance.js';
import { project, timeless, until } from '../../support/cli.js';

/** Euler's method. It hangs from a number of steps on, or with "meet" until its first two levels are both running. */
const EULER = `
  import { existsSync, readFileSync, writeFileSync } from 'node:fs';
  const [path, habit] = process.argv.slice(2);
  const { dt, steps, output } = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync('began-' + steps, String(process.pid));
  while (steps >= habit || (habit === 'meet' && !existsSync('began-20'))) await new Promise((go) => setTimeout(go, 20));
  const u = (1 - dt) ** steps;
  writeFileSync(output, 'x,u\\n0.25,' + u + '\\n0.75,' + u + '\\n');`;
/** The same as a module, which never yields on the third level. */
const MODULE = `
  export default { create({ steps }) {
    while (steps >= 40);
    let u = 1;
    const mesh = { kind: 'grid', axes: [Float64Array.of(0.25, 0.75)] };
    return { step(dt) { u *= 1 - dt; }, fields: () => ({ u: { mesh, values: Float64Array.of(u, u) } }), observe: () => ({}) };
  } };`;

const euler = (habit) => ({ command: [process.execPath, 'euler.mjs', '{request}', habit] });
const order = {
  ...{ id: 'time', kind: 'order', refine: 'time', claimed: 1, norms: ['L2'] },
  ...{ cells: 2, dt: [0.1, 0.05, 0.025, 0.0125], end: 1, exact: { u: 'exp(-t)' } },
};
const folderWith = (scheme, ...checks) =>
  project({
    'case.json': JSON.stringify({
      model: { fields: ['u'], equations: ['dt(u) = -u'] },
      domain: { x: [0, 1], boundary: 'periodic' },
      scheme,
      checks,
    }),
    'euler.mjs': EULER,
    'module.mjs': MODULE,
  });

function expectTwoLevels({ verdict, evidence }) {
  expect([verdict, evidence.unfinished]).toEqual(['inconclusive', true]);
  expect(evidence.convergence.levels).toMatchObject(
    [10, 20].map((steps) => ({ step: 1 / steps, error: expect.closeTo(Math.exp(-1) - (1 - 1 / steps) ** steps, 12) })),
  );
}

test.for(['SIGINT', 'SIGTERM'])('after %s the report has the finished runs, and no program is left', async (signal) => {
  const reference = {
    kind: 'reference',
    cells: 2,
    dt: 0.5,
    end: 1,
    initial: { u: 1 },
    measure: 'integral(u)',
    seconds: 1,
  };
  const { start, read, path } = folderWith(
    euler(40),
    { ...order, cost: 9 },
    { ...reference, id: 'waits', range: [0, 1] },
  );
  const running = start('verify', 'case.json', '--jobs', '1');
  await until(() => existsSync(path('began-40')) && read('began-40'));
  running.child.kill(signal);
  expect(await running.ended).toBe(signal);
  const [stopped, waiting] = JSON.parse(read('phasecheck-out/results.json')).checks;
  expectTwoLevels(stopped);
  expect(waiting).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringMatching(/before this check had run/),
  });
  expect(read('phasecheck-out/index.html')).toContain('2 of its 4 levels had run');
  expect(running.stderr).toContain('time: run 1, 2 cells, 10 steps');
  await vi.waitFor(() => expect(() => process.kill(Number(read('began-40')), 0)).toThrow(), 20_000);
});

test('a check that times out shows its levels, and --resume does not keep it', () => {
  const { json } = folderWith('module.mjs', { ...order, timeout: 5 });
  const first = json('verify', 'case.json');
  expectTwoLevels(first.document.checks[0]);
  expect(first.status).toBe(3);
  expect(json('verify', 'case.json', '--resume').stderr).toMatch(/0 checks kept, 1 to run\.\n/);
});

test('idle workers take the levels of one study, with the same results', () => {
  const { json } = folderWith({ ...euler('meet'), timeout: 30 }, order);
  const [together, inTurn] = ['3', '1'].map((jobs) => json('verify', 'case.json', '--jobs', jobs).document);
  expect(together.checks[0].verdict).toBe('confirmed');
  expect(timeless(together)).toEqual(timeless(inTurn));
});

const pause = (milliseconds) => new Promise((go) => setTimeout(go, milliseconds));

test('side by side, no more run than there are lanes, and the first failure in order is raised after all have ended', async () => {
  let [running, most] = [0, 0];
  const work = async (delay) => {
    most = Math.max(most, ++running);
    await pause(Math.abs(delay));
    running--;
    if (delay < 0) throw new Error(`failed ${delay}`);
    return delay;
  };
  const map = (batch, items) => supervised({ lanes: () => 3 }, () => sideBySide({ batch }, items, work));
  expect([await map(false, [9, 1]), most]).toEqual([[9, 1], 1]);
  expect([await map(true, [9, 1, 5, 2, 3]), most]).toEqual([[9, 1, 5, 2, 3], 3]);
  await expect(map(true, [-20, -1, 50])).rejects.toThrow('failed -20');
  expect(running).toBe(0);
});

test('runs share a build, and the next build waits for them', async () => {
  const log = [];
  const builds = new Builds(async ({ text }) => log.push(`build ${text}`));
  const run = (text) => builds.use({ text }, async () => (log.push('start'), await pause(20), log.push('end')));
  await Promise.all(['a', 'a', 'b'].map(run));
  expect(log.join()).toBe('build a,start,start,end,end,build b,start,end');
});

test('a run is launched only if its forecast fits, and a lost essential run is not forgotten', async ({
  onTestFinished,
}) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now);
  onTestFinished(() => clock.mockRestore());
  const time = new TimeAllowance(10, { batch: true });
  const run = (steps, purpose) =>
    time.timed({ cells: [8], steps }, purpose, async (patience) => ((now += steps), patience));
  await run(1, 'listed');
  await run(100, 'listed');
  expect(await run(6, 'optional')).toBe(10);
  await expect(run(6, 'optional')).rejects.toThrow(/about 6.9 s/);
  expect(await run(6, 'essential')).toBe(34);
  time.assertSufficed();
  await expect(run(60, 'essential')).rejects.toThrow(OutOfTime);
  expect(now).toBe(113);
  expect(() => time.assertSufficed()).toThrow(/give more than 10/);
});
