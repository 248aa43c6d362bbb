import { expect, test } from 'vitest';
import { selectJobs } from '../../../harness/execution/select.js';
import { balance } from '../../../harness/execution/shards.js';
import { loadCases } from '../../../harness/planning/load.js';
import { project, timeless } from '../../support/cli.js';

const CASE = 'allen-cahn/sbdf2';

test('shards merge, in any order and in stages, into what one run gives', () => {
  const { json, read } = project();
  const whole = json('verify', CASE).document;
  const parts = [1, 2, 3].map((k) => json('verify', CASE, '--shard', `${k}/3`, '--out', `s${k}`));
  expect(parts.map(({ status, document }) => [status, document.checks.length > 0])).toEqual(Array(3).fill([0, true]));
  expect(parts.flatMap(({ document }) => document.checks)).toHaveLength(whole.checks.length);

  const partial = json('report', 's3', 's1', '--out', 'partial');
  expect([partial.status, partial.stderr]).toEqual([3, 'phasecheck: shard 2/3 is missing\n']);
  for (const file of ['index.html', 'junit.xml', 'summary.md'])
    expect(read(`partial/${file}`)).toContain('which has this check, is missing');

  for (const inputs of [
    ['s2', 's3', 's1', 's2'],
    ['s2', 'partial'],
  ]) {
    const merged = json('report', ...inputs, '--out', 'merged');
    expect([merged.status, timeless(merged.document)]).toEqual([0, timeless(whole)]);
  }
});

test('shards of different runs do not pass for a whole one', () => {
  const { run } = project();
  run('verify', CASE, '--shard', '1/2', '--out', 'a');
  run('verify', CASE, '--shard', '2/2', '--out', 'b', '--seed', '2');
  const { status, stderr } = run('report', 'a', 'b');
  expect([status, stderr]).toEqual([3, expect.stringMatching(/come from 2 runs.*2\/2 is missing.*1\/2 is missing/s)]);
});

test('a shard with nothing to do passes', () => {
  const { status, document } = project().json('verify', CASE, '--shard', '40/40');
  expect([status, document.checks]).toEqual([0, []]);
});

test('the parts differ by less than the costliest check, and the costs of a case count', async () => {
  const jobs = await selectJobs(await loadCases(['caginalp', 'allen-cahn']), {}, () => true);
  const loads = balance(jobs, 4).map((part) => part.reduce((total, { cost }) => total + cost, 0));
  expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...jobs.map(({ cost }) => cost)));

  const check = (cost) => ({
    id: `c${cost}`,
    kind: 'energy',
    cost,
    cells: 8,
    dt: 0.1,
    steps: 2,
    initial: { u: { min: 0, max: 1 } },
  });
  const domain = { x: [0, 1], boundary: 'periodic' };
  const text = JSON.stringify({
    scheme: 'allen-cahn/sbdf2',
    parameters: { kappa: 1 },
    domain,
    checks: [1, 2, 7, 3].map(check),
  });
  const stated = await selectJobs(await loadCases([project({ 'a.json': text }).path('a.json')]), {}, () => true);
  expect(balance(stated, 2).map((part) => part.map(({ check }) => check.id))).toEqual([['c7'], ['c3', 'c2', 'c1']]);
});
