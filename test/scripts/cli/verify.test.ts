import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readResults } from '../../../harness/results/read.js';
import { expectCheck } from '../../../vitest.js';
import { project, timeless } from '../../support/cli.js';
import { moduleCase, schemeModule } from '../../support/modules.js';

const mine = (step = '', text = moduleCase) => project({ 'decay.yaml': text, 'mine.ts': schemeModule(step) });
const verdicts = ({ checks }) => Object.fromEntries(checks.map(({ id, verdict }) => [id, verdict]));

test("a user's TypeScript module is verified, and what it prints stays out of the document", () => {
  const { json, path } = mine('if (time === 0) console.log("chatter")');
  const { status, document, stderr } = json('verify', 'decay.yaml');
  expect(verdicts(document)).toEqual({
    'decay/order/u/L2': 'confirmed',
    'decay/order/u/Linf': 'confirmed',
    'decay/energy': 'confirmed',
  });
  expect([status, document.checks[0].scheme]).toEqual([0, 'mine/euler']);
  expect(stderr).toContain('chatter');
  expect(readResults(path('phasecheck-out'))).toEqual(document);
  for (const name of ['index.html', 'junit.xml', 'summary.md', 'convergence.csv', 'convergence.tex']) {
    expect(existsSync(path(`phasecheck-out/${name}`)), name).toBe(true);
  }
});

test('a refutation exits 1 and leaves a case that replays it from anywhere', () => {
  const { json, path } = mine('', moduleCase.replace('max: 0.9', 'max: 50'));
  const { status, document } = json('verify', 'decay.yaml', '--check', 'energy');
  const [{ evidence, reason, command }] = document.checks;
  expect([status, evidence.largestStableStep]).toEqual([1, expect.closeTo(1, 1)]);
  const replay = project().json('verify', path(`phasecheck-out/${evidence.counterexample.file}`));
  expect([replay.status, replay.document.checks[0].verdict]).toEqual([1, 'refuted']);
  expect(json(...command.split(' ').slice(1)).document.checks[0].reason).toBe(reason);
});

test('an unexpected inconclusive exits 3', () => {
  expect(mine('return').run('verify', 'decay.yaml', '--check', 'energy').status).toBe(3);
});

test.each([
  ['hangs', 'while (dt === 0.02 && problem.exact);', 'timed out after 5 s'],
  ['throws', 'if (problem.exact) throw new Error("pivot is zero")', 'pivot is zero'],
  ['exits', 'if (problem.exact) process.exit(7)', 'died'],
  ['is killed', 'if (problem.exact) process.kill(process.pid, "SIGKILL")', 'killed by SIGKILL'],
  ['crashes', 'if (problem.exact) process.kill(process.pid, "SIGBUS")', 'killed by SIGBUS'],
  ['fills the heap', 'for (const hoard = []; problem.exact; ) hoard.push(new Array(1e5).fill(dt))', 'memory'],
])('a scheme that %s costs only its own check', (name, step, cause) => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=256');
  onTestFinished(() => void vi.unstubAllEnvs());
  const text = name === 'hangs' ? moduleCase.replace('id: order,', 'id: order, timeout: 5,') : moduleCase;
  const { status, document } = mine(step, text).json('verify', 'decay.yaml', '--jobs', '1');
  expect([status, verdicts(document)]).toEqual([1, { 'decay/order': 'error', 'decay/energy': 'confirmed' }]);
  expect(document.checks[0].reason).toContain(cause);
});

test('the results do not depend on the number of workers', () => {
  const [one, two] = ['1', '2'].map(
    (jobs) => project().json('verify', 'cahn-hilliard/sav-cn', '--jobs', jobs).document,
  );
  expect(timeless(two)).toEqual(timeless(one));
});

describe('bad usage exits 2 with a plain message:', () => {
  test.each([
    [['verify', 'nothing.yaml'], 'nothing.yaml: no such file'],
    [['verify', '--scheme', 'allen-can'], 'did you mean "allen-cahn"'],
    [['verify', 'decay.yaml', '--check', 'ordre'], 'did you mean "order"'],
    [['verify', 'decay.yaml', '--check', 'order', '--check', 'energy'], 'Give this flag once'],
    [['verify', '--jobs', '0'], 'whole number'],
    [['verify', '--tier', 'all'], 'quick, full'],
    [['verify', '--shard', '0/2'], 'I from 1 to N'],
    [['verify', '--shard', '3/2'], 'I from 1 to N'],
    [['verify', 'decay.yaml', '--shard', '1/5000'], 'up to 1000'],
    [['verify', 'decay.yaml', '--partition', 'gpu'], '--partition goes with --executor slurm'],
    [['verfy'], 'Did you mean verify'],
    [['verify', 'decay.yaml', '--out', 'mine.ts/out'], 'cannot write mine.ts/out'],
    [['run', 'decay.yaml'], '"run" is missing'],
    [['report', 'decay.yaml'], 'not valid JSON'],
    [['bench', 'decay.yaml', '--against', 'HEAD'], 'git repository'],
  ])('%j', (args, message) => {
    const { status, stdout, stderr } = mine().run(...args);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test('a module that does not compile', () => {
    const { status, stderr } = mine('let let').run('verify', 'decay.yaml');
    expect([status, stderr]).toEqual([2, expect.stringContaining('decay.yaml:5:1: scheme: ./mine.ts did not load')]);
  });
});

test('list names the schemes and the cases', () => {
  const { schemes, cases } = project().json('list').document;
  expect(schemes.map(({ id }) => id)).toContain('cahn-hilliard/etdrk4');
  expect(cases.map(({ id }) => id)).toContain('allen-cahn/pfhub-7a');
});

test('report merges documents, and keeps both sides of a disagreement', () => {
  const { run, json, write } = mine();
  run('verify', 'decay.yaml', '--check', 'order', '--out', 'a');
  run('verify', 'decay.yaml', '--out', 'b');
  expect(json('report', 'a', 'b/results.json').document.checks).toHaveLength(3);
  write('mine.ts', schemeModule('dt *= 200'));
  run('verify', 'decay.yaml', '--check', 'energy', '--out', 'c');
  const { status, document } = json('report', 'b', 'c');
  expect([status, verdicts(document)['decay/energy'], verdicts(document)['decay/energy (document 2)']]).toEqual([
    1,
    'confirmed',
    'refuted',
  ]);
});

test('the vitest helper asserts a check in one line', async () => {
  await expectCheck('allen-cahn/sbdf2', 'time-order');
  const { path } = mine('', moduleCase.replace('claimed: 1', 'claimed: 2'));
  await expect(expectCheck(path('decay.yaml'), 'order')).rejects.toThrow('decay/order/u/L2 is refuted, not confirmed');
});
