import { expect, test } from 'vitest';
import { checkCellsFill } from '../../../../harness/adapters/program/shape-coverage.js';
import { exportCase } from '../../../../harness/planning/export.js';
import { openSetting } from '../../../../harness/planning/open-setting.js';
import { functionOf } from '../../../../numerics/expression/evaluate.js';
import { symbol } from '../../../../numerics/expression/graph.js';
import { formula } from '../../../../numerics/expression/lower.js';
import { elementOf } from '../../../../numerics/fem/cells/reference.js';
import { shapeOf } from '../../../../numerics/shape/shape.js';
import { fromText } from '../../../support/setting.js';
import { domainOf, exact, found, inSpace, verify } from '../../../support/shapes.js';
import { need } from '../../../support/tools.js';
import { check } from '../../../support/verdicts.js';

test.for([
  ['cells', { scale: 0.999 }, /cells fill 9.*% of the shape/],
  ['cells', { shape: 'half' }, /cells fill 50% of the shape/],
  ['cells', { shape: 'octagon' }, /cells fill 90% of the shape/],
  ['cells', { shape: 'tee' }, /node at \(-1, 1\) is outside the shape/],
  ['weights', { scale: 0.99 }, /weights add up to 98% of the shape/],
  ['weights', { scale: 0.999 }, /weights tend to 99.8% of the shape/],
  ['weights', { shape: 'half' }, /no point near/],
  ['nodes', { scale: 0.999 }, /no point on the wall/],
  ['nodes', { shape: 'octagon' }, /no point on the wall/],
  ['inner', {}, /write the nodes on the wall too/],
  ['mask', { radius: 0.98 }, /another shape/],
])('%s of a disc with %j are not those of the disc', async ([form, options, message], context) => {
  need(context, 'numpy');
  const study = { ...inSpace, cells: [32, 40], end: 1e-3, dt: [1e-3, 5e-4] };
  expect(await verify(['disc', 'dirichlet', form], study, options)).toEqual([found('error', message)]);
});

test('a value of a reference check is an integral over the shape', async (context) => {
  need(context, 'numpy');
  const reference = { kind: 'reference', measure: 'integral(u)', cells: 8, dt: 1e-3, end: 1e-3, initial: { u: 1 } };
  const values = [2.5, 4].map((value, k) => ({
    id: `area${k}`,
    at: 1e-3,
    claimed: value,
    tolerance: 1e-9,
  }));
  const entries = await verify(['tee', 'no-flux', 'cells'], { ...reference, values });
  expect(entries.map(({ verdict }) => verdict)).toEqual(['confirmed', 'refuted']);
});

const caseOf = (changes, domain = {}) =>
  fromText(
    JSON.stringify({
      scheme: { command: ['none'] },
      model: { fields: ['u'], equations: ['dt(u) = lap(u)'] },
      domain: { ...domainOf('disc', 'no-flux'), ...domain },
      checks: [{ ...inSpace, id: 'one' }],
      ...changes,
    }),
  );
const warningsOf = async (u, domain, equation = 'dt(u) = lap(u)') => {
  const changes = {
    model: { fields: ['u'], equations: [equation] },
    checks: [{ ...inSpace, id: 'one', exact: { u } }],
  };
  return (await exportCase(await caseOf(changes, domain))).warnings;
};

test('an exact solution is held to the wall of the shape, not to that of the box', async () => {
  const flat = 'cos(pi * (x^2 + y^2)) * exp(t)';
  expect(await warningsOf(flat)).toEqual([]);
  expect(await warningsOf('cos(pi*x) * cos(pi*y) * exp(t)')).toEqual([
    expect.stringMatching(/^the exact u has a flux/),
  ]);
  expect(await warningsOf(flat, {}, 'dt(u) = -lap(lap(u))')).toEqual([expect.stringMatching(/^the Laplacian of/)]);
  expect(await warningsOf(flat, { boundary: 'neumann' })).toEqual([expect.stringMatching(/wall data of u vanish/)]);
  const held = { boundary: 'dirichlet', values: { u: '-exp(t)' } };
  expect(await warningsOf(flat, held)).toEqual([]);
  expect(await warningsOf(exact.u, held)).toEqual([expect.stringMatching(/contradicts the exact u/)]);
  expect(await warningsOf('sqrt(1.2 - x^2 - y^2) * exp(t)', { boundary: 'dirichlet' })).toEqual([]);
});

test("a model's integrals are over the shape", async () => {
  const model = { fields: ['u'], integrals: { total: 'u' }, equations: ['dt(u) = total'] };
  const setting = await openSetting(await caseOf({ model }), 0);
  const { sources } = setting.manufacture(setting.functions([], { u: 'exp(x^2 + y^2)' }));
  expect(functionOf(sources.u, [])()).toBeCloseTo(-Math.PI * (Math.E - 1), 7);
});

test.for([
  [
    { scheme: 'allen-cahn/explicit-euler', model: undefined, parameters: { kappa: 1 } },
    {},
    /inside.*works on a box only/,
  ],
  [{}, { boundary: 'periodic' }, /one kind of wall all round/],
  [{}, { boundary: { x: 'no-flux', y: 'dirichlet' } }, /one kind of wall all round/],
  [{}, { inside: 'x < t' }, /position alone, not on t/],
  [{}, { inside: 'x^2 + y^2 - 1' }, /inside.*must compare positions/],
])('%j with %j is refused', async ([changes, domain, message]) => {
  await expect(caseOf(changes, domain).then((source) => openSetting(source, 0))).rejects.toThrow(message);
});

test('a module that says it does shapes must return the shape', async () => {
  const line = Float64Array.from({ length: 9 }, (_, i) => i / 4 - 1);
  const u = { mesh: { kind: 'grid', axes: [line, line] }, values: new Float64Array(81) };
  const scheme = {
    id: 'boxed',
    shapes: true,
    create: () => ({ step() {}, observe: () => ({}), fields: () => ({ u }) }),
  };
  const model = { fields: ['u'], equations: ['dt(u) = lap(u)'] };
  const entries = await check({
    scheme,
    model,
    domain: domainOf('disc', 'dirichlet'),
    checks: [{ ...inSpace, id: 'one' }],
  });
  expect(entries).toEqual([found('error', /outside the shape/)]);
});

test('a mesh must reach every part of the wall, however little volume that takes', () => {
  const around = Array.from({ length: 12 }, (_, k) => (k * Math.PI) / 6);
  const box = ['x', 'y'].map((name) => ({ name, min: -1, max: 1, boundary: 'dirichlet' }));
  const ring = Object.assign(box, {
    shape: shapeOf(formula('0.2 < hypot(x, y) < 1', { x: symbol('x'), y: symbol('y') }), box),
  });
  const fill = (hole) => {
    const radii = [hole, 0.6, 0.8, 1];
    const coordinates = [Math.cos, Math.sin].map((f) =>
      Float64Array.from(radii.flatMap((r) => around.map((a) => r * f(a)))),
    );
    const cells = [0, 12, 24].flatMap((row) =>
      around.map((_, k) => [k, k + 12, ((k + 1) % 12) + 12, (k + 1) % 12].map((node) => node + row)),
    );
    const block = {
      element: elementOf('quadrilateral', 4),
      nodes: Uint32Array.from(cells.flat()),
      labels: Uint32Array.from(cells.keys()),
    };
    checkCellsFill({ coordinates, blocks: [block] }, 3 * (1 - hole ** 2), ring, [0, 0]);
  };
  expect(() => fill(0.2)).not.toThrow();
  expect(() => fill(0.201)).toThrow(/no node on the wall/);
});

test('weights with few digits still show a shape', async (context) => {
  need(context, 'numpy');
  const study = { ...inSpace, cells: [12, 24], end: 1e-3, dt: [1e-3, 5e-4], budget: 1 };
  const [{ verdict }] = await verify(['tee', 'dirichlet', 'weights'], study, { digits: '%.5f' });
  expect(verdict).not.toBe('error');
});
