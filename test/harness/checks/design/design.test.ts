import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { adamsBashforth, allenCahn } from '../../../support/allen-cahn-scheme.js';
import { project } from '../../../support/cli.js';
import { check } from '../../../support/verdicts.js';

async function order(scheme, spec, more = {}) {
  const checks = [{ id: 'order', kind: 'order', claimed: 2, norms: ['L2'], budget: 1e7, ...spec }];
  return (await check({ ...allenCahn, ...more, scheme, checks }))[0];
}

test.for(['time', 'space', 'both'])('the claim alone is a whole check in %s', async (refine) => {
  const entry = await order(adamsBashforth(), { refine });
  expect(entry.verdict, entry.reason).toBe('confirmed');
  expect(entry.evidence.design.chosen).toEqual(['exact', 'cells', 'dt', 'end']);
  expect((await order(adamsBashforth({ cubic: 1.02 }), { refine })).verdict).toBe('refuted');
});

test('an explicit solver gets stable steps, and in a study of both no lower order is hidden by them', async () => {
  const { evidence } = await order(adamsBashforth(), { refine: 'space' });
  const [{ cells, dt }] = parse(evidence.design.yaml);
  expect(evidence.design.notes.join(' ')).toMatch(/longer ones were unstable/);
  for (const [k, count] of cells.entries()) expect((dt[k] * 4 * 0.02) / (1.5 / count) ** 2).toBeLessThan(1.1);
  expect((await order(adamsBashforth({ euler: true }), { refine: 'both' })).verdict).toBe('refuted');
});

test('a solver that no step makes stable gets no design, and one that crashes its own message', async () => {
  const unstable = await order(adamsBashforth({ diffusion: -1000 }), { refine: 'time', budget: 1e7 });
  expect(unstable).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringMatching(/^No experiment could be designed/),
  });
  const create = () => {
    throw new Error('no licence');
  };
  expect(await order({ id: 'test/broken', create }, { refine: 'time' })).toMatchObject({
    verdict: 'error',
    reason: 'no licence.',
  });
});

test('the printed design pins the check, and source prints its solution', () => {
  const shared = {
    scheme: 'allen-cahn/sbdf2',
    parameters: { kappa: 0.05 },
    domain: { x: [0, 2], boundary: 'no-flux' },
  };
  const { run, json, write, read } = project({
    'case.yaml': stringify({ ...shared, checks: [{ id: 'time', kind: 'order', refine: 'time', claimed: 2 }] }),
  });
  const printed = run('design', 'case.yaml').stdout;
  write('pinned.yaml', `${stringify(shared)}checks:\n${printed}`);
  const [pinned, short] = ['pinned.yaml', 'case.yaml'].map((file) => json('verify', file).document.checks[0]);
  expect([short.verdict, short.observed, short.evidence.design.yaml]).toEqual(['confirmed', pinned.observed, printed]);
  expect(read('phasecheck-out/index.html')).toContain('phasecheck chose exact, cells, dt and end');
  const [one, other] = ['pinned.yaml', 'case.yaml'].map((file) => run('source', file, '--lang', 'python').stdout);
  expect([other, other.includes('def source_u')]).toEqual([one, true]);
  expect(run('design', 'pinned.yaml')).toMatchObject({ status: 2, stderr: expect.stringMatching(/nothing to design/) });
});

test('a mistake in a key that is given, or in a typed scheme, is refused before anything runs', async () => {
  await expect(order(adamsBashforth(), { refine: 'space', cells: 16 })).rejects.toThrow(
    /cells: .*needs a list of grids/,
  );
  const step = ['(u[n+1] - u[n]) / dt = kappa * lap(u[n+1]) + u[n] - u[n]^3'];
  await expect(order({ step }, { refine: 'time' })).rejects.toThrow(/scheme\.step: .*source_u/);
});
