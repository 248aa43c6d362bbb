import { beforeEach, expect, test } from 'vitest';
import { draws, found, inSpace, verify } from '../../../support/shapes.js';
import { need } from '../../../support/tools.js';

beforeEach((context) => need(context, 'numpy'));

test.for([
  ['disc', 'robin', 'cells'],
  ['disc', 'dirichlet', 'weights'],
  ['tee', 'neumann', 'nodes'],
])('linear elements on the %s with %s walls, as %s, are of order 2', async (setup) => {
  expect(await verify(setup, inSpace)).toEqual([found('confirmed', /order is (1\.9|2\.[01])/)]);
});

test('wall data that are a tenth too small are refuted', async () => {
  const entries = await verify(['disc', 'neumann', 'cells'], inSpace, { data: 0.9 });
  expect(entries).toEqual([found('refuted', /different equation/)]);
});

test('the order in time is measured on a shape', async () => {
  const study = { ...inSpace, refine: 'time', claimed: 1, cells: 8, dt: [0.02, 0.01, 0.005], end: 0.2 };
  const start = { exact: undefined, initial: { u: '(1 - x^2 - y^2)^3' } };
  expect(await verify(['disc', 'dirichlet', 'cells'], { ...study, ...start })).toEqual([found('confirmed', /order/)]);
});

const energy = { ...draws, kind: 'energy' };

test.for([
  ['disc', 'robin', 'cells', /by their elements/],
  ['box', 'robin', 'cells', /by their elements/],
  ['disc', 'no-flux', 'mask', /by differences of neighbours/],
  ['tee', 'robin', 'nodes', /tends to the model's energy/],
])('the energy on the %s with %s walls, as %s, is held against the model', async ([shape, wall, form, grounds]) => {
  expect(await verify([shape, wall, form], energy)).toEqual([found('confirmed', grounds)]);
});

test('drawn states meet the values on a curved Dirichlet wall', async () => {
  const entries = await verify(['disc', 'dirichlet', 'cells'], energy, {}, { domain: { values: { u: 0.2 } } });
  expect(entries).toEqual([found('confirmed', /by their elements/)]);
});

test('a report with a tenth too little wall energy confirms nothing', async () => {
  const entries = await verify(['disc', 'robin', 'cells'], energy, { report: 0.9 });
  expect(entries).toEqual([found('inconclusive', /is not the model's energy/)]);
});

test.for([
  ['weights', 0, 'confirmed'],
  ['mask', 0, 'confirmed'],
  ['cells', 0.1, 'refuted'],
])('the mass on a disc, as %s that leak at the rate %d, is %s', async ([form, leak, verdict]) => {
  const law = { ...draws, kind: 'conserved', quantity: 'integral(u)' };
  const model = { equations: ['dt(u) = kappa * lap(u)'] };
  expect(await verify(['disc', 'no-flux', form], law, { reaction: 0, leak }, { model })).toEqual([
    found(verdict, /integral/),
  ]);
});
