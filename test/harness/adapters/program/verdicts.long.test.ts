import { expect, test } from 'vitest';
import { packagePath } from '../../../../formats/package-path.js';
import { project } from '../../../support/cli.js';
import { problem } from '../../../support/faulty-scheme.js';
import { need, shared } from '../../../support/tools.js';
import { check } from '../../../support/verdicts.js';

const python = (file, options = {}) => ({
  command: ['python3', packagePath('test', 'fixtures', file), '{request}', JSON.stringify(options)],
});
const order = { id: 'order', kind: 'order', claimed: 2, norms: ['L2'], end: 0.5 };
const exact = { u: '0.5 * sin(2*pi*x) * cos(3*t)' };
const inTime = { ...order, refine: 'time', exact, cells: 16, dt: [0.02, 0.01, 0.005, 0.0025] };
const draws = { id: 'law', cells: 12, steps: 10, initial: { u: { min: -1, max: 1 } }, runs: 6 };
const verdictOf = async (scheme, one) => (await check({ ...problem, scheme, checks: [one] }))[0];

test('the example of a solver in Python passes as it is', async (context) => {
  need(context, 'numpy');
  const entries = await check(shared(context, 'examples/own-solver'));
  expect(entries.map(({ verdict }) => verdict)).toEqual(Array(5).fill('confirmed'));
});

test.for([
  [{}, 'confirmed', /once the error of the grid is cancelled/],
  [{ kappa: 1.02 }, 'refuted', /converges to a different equation/],
  [{ format: '%.4g' }, 'inconclusive', /too small to tell from zero/],
])('a time study on a coarse grid, with %j, is %s', async ([options, verdict, reason], context) => {
  need(context, 'numpy');
  expect(await verdictOf(python('heun.py', options), inTime)).toMatchObject({
    verdict,
    reason: expect.stringMatching(reason),
  });
});

test('triangles with weights and Dirichlet data converge at second order', async (context) => {
  need(context, 'numpy');
  const domain = { x: [0, 1], y: [0, 1], boundary: 'dirichlet' };
  const study = { ...order, refine: 'both', domain, cells: [8, 16, 32, 64], dt: '2 * h^2', end: 0.125 };
  const entry = await verdictOf(python('elements.py'), { ...study, exact: { u: 'sin(2*x + t) * cos(3*y)' } });
  expect(entry).toMatchObject({ verdict: 'confirmed', observed: expect.closeTo(2, 0.7) });
});

test('a program may work in three dimensions', async (context) => {
  need(context, 'numpy');
  const domain = { x: [0, 1], y: [0, 2], z: [0, 1], boundary: 'periodic' };
  const study = { ...order, refine: 'both', domain, cells: [8, 12, 16, 24], dt: '0.2 * h', end: 0.1 };
  const entry = await verdictOf(python('heun.py'), {
    ...study,
    exact: { u: 'sin(2*pi*x + t) * cos(pi*y) * sin(2*pi*z)' },
  });
  expect(entry.verdict).toBe('confirmed');
});

test.for([
  [{}, 'confirmed'],
  [{ format: '%g' }, 'confirmed'],
  [{ type: 'float32' }, 'confirmed'],
  [{ linear: 1e-6 }, 'refuted'],
  [{ linear: 1e-3, format: '%g' }, 'refuted'],
])('the mass of a diffusion with %j is %s', async ([options, verdict], context) => {
  need(context, 'numpy');
  const scheme = python('heun.py', { linear: 0, cubic: 0, ...options });
  const entry = await verdictOf(scheme, { ...draws, kind: 'conserved', quantity: 'integral(u)', dt: 0.05 });
  expect(entry.verdict).toBe(verdict);
});

test('a counterexample replays from another folder', (context) => {
  need(context, 'numpy');
  const scheme = { command: python('heun.py').command.with(1, 'heun.py'), folder: packagePath('test', 'fixtures') };
  const checks = [{ ...draws, kind: 'energy', dt: 5, runs: 2 }];
  const { json } = project({ 'case.json': JSON.stringify({ ...problem, scheme, checks }) });
  const [found] = json('verify', 'case.json').document.checks;
  const [replayed] = json('verify', `phasecheck-out/${found.evidence.counterexample.file}`).document.checks;
  expect(replayed).toMatchObject({ verdict: 'refuted', reason: found.reason });
});
