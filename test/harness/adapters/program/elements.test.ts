import { expect, test } from 'vitest';
import { packagePath } from '../../../../formats/package-path.js';
import { problem } from '../../../support/faulty-scheme.js';
import { need } from '../../../support/tools.js';
import { check } from '../../../support/verdicts.js';

/** Linear triangles. */
function verify(one, options = {}, output = 'solution.vtu', changes = {}) {
  const command = ['python3', packagePath('test', 'fixtures', 'elements.py'), '{request}', JSON.stringify(options)];
  const domain = { x: [0, 1], y: [0, 1], boundary: 'no-flux' };
  return check({ ...problem, domain, scheme: { command, output }, checks: [{ id: 'one', ...one }], ...changes });
}
const found = (verdict, reason, order?) =>
  expect.objectContaining({
    verdict,
    reason: expect.stringMatching(reason),
    ...(order && { observed: expect.closeTo(order, 0.7) }),
  });

const wave = '0.5 * cos(pi*x) * cos(pi*y)';
const inSpace = {
  kind: 'order',
  refine: 'space',
  claimed: 2,
  norms: ['L2', 'H1'],
  cells: [8, 16, 32],
  dt: 1e-4,
  end: 1e-3,
};
const manufactured = { ...inSpace, exact: { u: `${wave} * (1 + t)` } };

test.for([
  ['a manufactured solution', manufactured],
  ['the next mesh', { ...inSpace, initial: { u: wave }, cells: [8, 12, 18, 27] }],
])('against %s, linear elements are of order 2 in L2 and 1 in H1', async ([, study], context) => {
  need(context, 'numpy');
  expect(await verify(study)).toEqual([
    found('confirmed', /order/, 2),
    found('refuted', /elements of degree 1, whose order in this norm is at most 1/, 1),
  ]);
});

test('h is that of the cells in the file', async (context) => {
  need(context, 'numpy');
  const [entry] = await verify({ ...manufactured, norms: ['H1'], claimed: 1, cells: [3, 4, 5] }, { power: 2 });
  expect(entry).toEqual(found('confirmed', /order/, 1));
  expect(entry.evidence.convergence.levels[1].step).toBeCloseTo(1 / 16, 1.8);
});

test('elements that are refined unevenly are not compared with each other', async (context) => {
  need(context, 'numpy');
  const study = { ...inSpace, norms: ['L2'], initial: { u: wave }, cells: [8, 12, 16, 32] };
  expect(await verify(study)).toEqual([found('inconclusive', /refined by one ratio/)]);
});

test('the interpolant of the exact solution confirms nothing', async (context) => {
  need(context, 'numpy');
  const entries = await verify({ ...manufactured, norms: ['L2'] }, { exact: true });
  expect(entries).toEqual([found('inconclusive', /output equals exact_u/)]);
});

test('a wrong coefficient is refuted in the norms of elements', async (context) => {
  need(context, 'numpy');
  const study = { ...manufactured, norms: ['L2'], dt: 2e-3, end: 0.1 };
  expect(await verify(study, { reaction: 1.05 })).toEqual([found('refuted', /different equation/)]);
});

test('runs that list their cells in other orders give the order in time', async (context) => {
  need(context, 'numpy');
  const study = { kind: 'order', refine: 'time', claimed: 1, norms: ['H1'], cells: 6, initial: { u: wave }, end: 0.1 };
  expect(await verify({ ...study, dt: [0.02, 0.01, 0.005, 0.0025] })).toEqual([found('confirmed', /order/, 1)]);
});

test('the verdict on bare nodal values says that its norm is the discrete one', async (context) => {
  need(context, 'numpy');
  const study = { ...manufactured, norms: ['L2'], claimed: 1 };
  expect(await verify(study, {}, 'u.txt')).toEqual([found('confirmed', /norm is the discrete one/)]);
});

const draws = { cells: 6, dt: { min: 1e-3, max: 0.01 }, steps: 5, runs: 3, initial: { u: { min: -1, max: 1 } } };

test.for([
  [0, 'confirmed', /from the returned fields/],
  [0.1, 'refuted', /has drifted/],
])('the mass of elements that leak at the rate %d is %s', async ([leak, verdict, reason], context) => {
  need(context, 'numpy');
  const model = { fields: ['u'], equations: ['dt(u) = kappa * lap(u)'] };
  const law = { ...draws, kind: 'conserved', quantity: 'integral(u)' };
  expect(await verify(law, { reaction: 0, leak }, 'solution.vtu', { model })).toEqual([found(verdict, reason)]);
});

test('the energy of lumped elements is recognised', async (context) => {
  need(context, 'numpy');
  const entries = await verify({ ...draws, kind: 'energy', seconds: 1e-3 });
  expect(entries).toEqual([found('confirmed', /their elements, with the potential at the nodes/)]);
});

test.for([
  ['out/u.vtu', /without a folder/],
  ['history.csv', /another file of the run/],
  ['u.vtk', /a format that is not read/],
])('the output cannot be named %s', async ([name, message]) => {
  await expect(verify(manufactured, {}, name)).rejects.toThrow(message);
});
