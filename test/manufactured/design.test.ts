import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { draftOrder } from '../../harness/planning/draft-order.js';
import { caseFromText } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { sizeOf } from '../../manufactured/adequacy.js';
import { blindSpotsOf } from '../../manufactured/blind-spots.js';
import { mismatchesOf } from '../../manufactured/mismatches.js';
import { sample } from '../../numerics/mesh.js';

const line = { x: [0, 1.5] };
const plane = { x: [-1, 0.5], y: [0, 2] };
const heat = { fields: ['u'], equations: ['dt(u) = 0.1 * lap(u) + u - u^3'] };
const mixed = { fields: ['u', 'mu'], equations: ['dt(u) = lap(mu)', 'mu = u^3 - u - 0.02 * lap(u)'] };
const flow = {
  fields: ['u', 'v', 'p'],
  equations: ['dt(u) = lap(u) - dx(p)', 'dt(v) = lap(v) - dy(p)', 'dx(u) + dy(v) = 0'],
  conditions: { 'no-flux': { u: 'u = 0', v: 'v = 0' } },
};

async function design(model, domain, spec = {}) {
  const checks = [{ id: 'order', kind: 'order', refine: 'space', claimed: 2, ...spec }];
  const text = stringify({ model, domain, scheme: { command: ['true'] }, checks });
  const setting = await openSetting(await caseFromText({ id: 'case', file: 'case.yaml', folder: '.', text }), 0);
  const { check, solution } = draftOrder(setting, checks[0]);
  const exact = setting.functions(['exact'], check.exact);
  const size = (formula) =>
    sizeOf(setting.names.withFields(setting.names.expression(formula), exact), setting.domain, check.end ?? 0);
  return { setting, check, solution, exact, size };
}

describe('a designed solution meets the walls, and has no blind spot:', () => {
  test.for([
    ['periodic', heat, { ...plane, boundary: 'periodic' }],
    ['no-flux, of fourth order', mixed, { ...plane, boundary: 'no-flux' }],
    ['unlike ends', heat, { ...plane, boundary: { x: ['neumann', 'no-flux'], y: ['no-flux', 'dirichlet'] } }],
    ['given values', heat, { ...line, boundary: { x: ['dirichlet', 'neumann'] }, values: { u: 0.3 } }],
    ['no slip', flow, { ...plane, boundary: 'no-flux' }],
    ['a disc', mixed, { x: [-2, 2], y: [-2, 2], inside: 'x^2 + y^2 < 4', boundary: 'no-flux' }],
    ['a T', mixed, { x: [0, 2.5], y: [0, 3], inside: 'y > 2.5 or (x > 1 and x < 1.5)', boundary: 'no-flux' }],
  ])('%s', async ([, model, domain]) => {
    const { setting, check, exact } = await design(model, domain);
    const { names, wallValues } = setting;
    expect(mismatchesOf(names, { exact }, wallValues, check.end)).toEqual([]);
    const cells = [check.cells[0]].flat();
    expect(blindSpotsOf(names, { parameters: [], cells, exact, end: check.end, inTime: true })).toEqual([]);
  });
});

test('it has no mirror symmetry', async () => {
  const { exact } = await design(heat, { ...line, boundary: 'no-flux' });
  const [a, b, c, d] = sample(exact.u, { kind: 'grid', axes: [Float64Array.of(0.2, 1.3, 0.6, 0.9)] });
  expect(Math.min(Math.abs(a - b), Math.abs(a + b - c - d))).toBeGreaterThan(0.02);
});

test('it meets constraints, and lets a pressure float', async () => {
  const { size, check } = await design(flow, { ...plane, boundary: 'no-flux' });
  expect(size('dx(u) + dy(v)') / size('dx(u)')).toBeLessThan(1e-12);
  expect(check.up_to_constant).toEqual(['p']);
  const rates = ['a', 'b', 'c'].map((name) => `dt(${name}) = lap(${name}) - m`);
  const sum = await design(
    { fields: ['a', 'b', 'c', 'm'], equations: [...rates, 'a + b + c = 1'] },
    { ...line, boundary: 'periodic' },
  );
  expect(sum.size('a + b + c - 1')).toBeLessThan(1e-14);
  expect(sum.size('c - 0.5')).toBeLessThan(0.5);
});

test.for([
  ['a logarithm', 'dt(u) = lap(log(u / (1 - u)))', 0, 1],
  ['a narrower one', 'dt(u) = lap(log(u / (0.3 - u)))', 0, 0.3],
  ['a degenerate mobility', 'dt(u) = div((u - 1) * grad(u))', 1, Infinity],
  ['a stated range', 'dt(u) = lap(u)', 600, 700, { u: [600, 700] }],
])('it stays inside %s', async ([, equation, low, high, ranges]) => {
  const { size } = await design({ fields: ['u'], equations: [equation], ranges }, { ...line, boundary: 'no-flux' });
  expect(size(`u < ${low} or u > ${Math.min(high, 1e9)}`)).toBe(0);
});

test('a faint term gets shorter waves, and an unstable solution an early end', async () => {
  const withKappa = (equation) => design({ fields: ['u'], equations: [equation] }, { ...line, boundary: 'no-flux' });
  const { solution } = await withKappa('dt(u) = 2e-4 * lap(u) + u - u^3');
  expect(solution.weights.find(({ term }) => term.includes('lap')).share).toBeGreaterThan(0.01);
  // The fastest wave on u = 0 grows at the rate 1 / (4 kappa).
  expect((await withKappa('dt(u) = lap(u^3 - u - 1e-4 * lap(u))')).check.end).toBeLessThan(1.5 * 4e-4);
});

test('what the case gives is kept, and a steady model gets no times', async () => {
  const { check } = await design(heat, { ...line, boundary: 'periodic' }, { cells: [10, 20, 40], end: 3 });
  expect(check).toMatchObject({ cells: [10, 20, 40], end: 3, dt: [0.15, 0.075, 0.0375] });
  const steady = await design({ fields: ['u'], equations: ['lap(u) = u^3'] }, { ...line, boundary: 'dirichlet' });
  expect([steady.check.dt, steady.check.end, /\bt\b/.test(steady.check.exact.u)]).toEqual([
    undefined,
    undefined,
    false,
  ]);
});

test('a gradient is kept from vanishing where the walls allow it, and otherwise the reason is given', async () => {
  const curvature = { fields: ['u'], equations: ['dt(u) = lap(u) + div(grad(u) / norm(grad(u)))'] };
  expect((await design(curvature, { ...plane, boundary: 'dirichlet' })).size('1 / norm(grad(u))')).toBeLessThan(10);
  await expect(design(curvature, { ...plane, boundary: 'no-flux' })).rejects.toThrow(/near zero.*dirichlet walls/);
  const unit = {
    fields: ['a', 'b', 'm'],
    equations: ['dt(a) = lap(a) - m * a', 'dt(b) = lap(b) - m * b', 'a^2 + b^2 = 1'],
  };
  await expect(design(unit, { ...line, boundary: 'periodic' })).rejects.toThrow(/constraint a\^2 \+ b\^2 = 1/);
});
