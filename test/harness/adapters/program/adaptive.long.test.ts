import { beforeEach, expect, test } from 'vitest';
import { packagePath } from '../../../../formats/package-path.js';
import { readHistory } from '../../../../harness/adapters/program/history.js';
import { project } from '../../../support/cli.js';
import { need } from '../../../support/tools.js';
import { check } from '../../../support/verdicts.js';

beforeEach((context) => need(context, 'numpy'));

const verify = (fault, keys, adaptive = true) =>
  check({
    model: {
      fields: ['u'],
      equations: ['dt(u) = kappa * lap(u) - u'],
      energy: 'u^2 / 2 + kappa / 2 * dot(grad(u), grad(u))',
      conserved: { mass: 'u' },
    },
    parameters: { kappa: 0.05 },
    domain: { x: [0, 1], boundary: 'no-flux' },
    scheme: {
      command: ['python3', packagePath('test', 'fixtures', 'adaptive.py'), '{request}', fault],
      adaptive,
    },
    checks: [{ id: 'it', ...keys }],
  });

const initial = { u: 'cos(pi * x)' };
const space = {
  ...{ kind: 'order', refine: 'space', claimed: 2, norms: ['L2'], cells: [8, 16, 32], dt: 1, end: 1, budget: 2e4 },
  exact: { u: 'cos(pi * x) * exp(-(1 + kappa * pi^2) * t)' },
};
const law = { cells: 8, dt: 0.25, steps: 4, runs: 2, initial };

test.for([
  ['none', space, 'confirmed', /order is 2\.0/],
  ['none', { ...space, exact: undefined, initial, cells: [8, 16, 32, 64] }, 'confirmed', /self-convergence/],
  ['kappa', space, 'refuted', /different equation/],
  ['deaf', { ...space, budget: 0 }, 'inconclusive', /ignores "tolerance"/],
  ['none', { ...law, kind: 'energy' }, 'confirmed', /own steps.*1e-8/],
  ['push', { ...law, kind: 'energy' }, 'refuted', /own step \d+, t = 0\.3[34]/],
  ['none', { ...law, kind: 'conserved' }, 'confirmed', /history at every step/],
  ['leak', { ...law, kind: 'conserved' }, 'refuted', /same at a hundredth of the tolerance/],
  ['tilt', { ...law, kind: 'conserved', mirror: 'x', initial: { u: 1 } }, 'refuted', /step 1 .*asymmetry/],
])('fault %s, check %#', async ([fault, keys, verdict, reason]) => {
  expect(await verify(fault, keys)).toMatchObject([{ verdict, reason: expect.stringMatching(reason) }]);
});

test('a program that is not declared is pointed to the key', async () => {
  for (const keys of [
    { ...space, budget: 1e3 },
    { ...law, kind: 'energy', dt: 1 },
  ])
    expect((await verify('long', keys, false))[0].reason).toContain('"adaptive: true"');
});

test('it has no order in time, and no uneven steps', async () => {
  await expect(verify('none', { ...space, refine: 'time', cells: 8, dt: [1, 0.5, 0.25] })).rejects.toThrow(
    /Use refine: space/,
  );
  await expect(verify('none', { ...law, kind: 'energy', uneven: true })).rejects.toThrow(/chooses its own steps/);
});

test('a reference is read at times that are no step, and on the rows between the steps', async () => {
  // The one mode decays at the rate of the grid.
  const rate = 1 + 0.05 * (16 * Math.sin(Math.PI / 16)) ** 2;
  const run = { kind: 'reference', cells: 8, dt: 0.5, end: 1, initial, measure: 'energy / start(energy)' };
  const entries = await verify('none', {
    ...run,
    values: [
      { at: 0.3, claimed: Math.exp(-0.6 * rate), tolerance: 1e-7 },
      { at: 0.7, measure: 'integral(u^2)', claimed: Math.exp(-1.4 * rate) / 2, tolerance: 1e-7 },
      { mean: [0, 1], claimed: (1 - Math.exp(-2 * rate)) / (2 * rate), tolerance: 1e-4 },
      { when: 'energy < start(energy) / 2', measure: 't', claimed: Math.LN2 / (2 * rate), tolerance: 0.01 },
    ],
  });
  expect(entries.map(({ verdict }) => verdict)).toEqual(Array(4).fill('confirmed'));
});

test.for([
  [[0.1, 0.5, 1], /:2: .* for time 0/],
  [[0, 0.4, 0.8], /:4: .* ends at dt \* steps = 1/],
  [[0, 0.5, 0.3, 0.6, 1], /:4: .* accepted/],
  [[0, 0.2, 1], /:4: .* no step longer than dt/],
])('a history with the times %j is refused', ([times, message]) => {
  const { path } = project({ 'history.csv': `time,energy\n${times.map((time) => `${time.toFixed(9)},1\n`).join('')}` });
  expect(() => readHistory(path('history.csv'), { dt: 0.5, steps: 2, tolerance: 1e-8 }, false)).toThrow(message);
});
