/** Cases as people write them: the verdict is the scheme's, or the reason names what else it is, with advice that works. */
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../../../formats/package-path.js';
import { centresOf } from '../../../../numerics/domain.js';
import { pointwise } from '../../../../solvers/shared/pointwise.js';
import { project } from '../../../support/cli.js';
import { heat, thetaMethod } from '../../../support/heat-scheme.js';
import { need } from '../../../support/tools.js';
import { check } from '../../../support/verdicts.js';

const exact = { u: '0.5 * sin(4*pi*x/3 + 1 + t) * cos(2*t + 0.4)' };
const inTime = { refine: 'time', claimed: 2, exact, cells: 32, dt: [0.05, 0.025, 0.0125, 0.00625], end: 0.5 };
const inSpace = { refine: 'space', claimed: 2, exact, cells: [8, 16, 32, 64], dt: 0.01, end: 0.2 };
const together = { ...inSpace, refine: 'both', dt: '0.1 * h' };
const plain = (u) => ({ exact: undefined, initial: { u } });

async function order(habits, spec, more = {}) {
  const checks = [{ id: 'order', kind: 'order', norms: ['L2'], budget: 2e7, ...spec }];
  return (await check({ ...heat, ...more, scheme: thetaMethod(habits), checks }))[0];
}
const said = ({ reason, evidence }) => [reason, ...evidence.notes].join(' ');
const fixture = (name, options) => check(packagePath('test', 'fixtures', 'orders', `${name}.yaml`), options);

describe('the cause is named, and the advice works:', () => {
  test.for([
    ['the output ignores "dt"', { fixedSteps: 20 }, inTime, /ignores "dt"/, [{}, inTime]],
    ['the output ignores "cells"', { cellsOf: () => 16 }, inSpace, /ignores "cells"/, [{}, inSpace]],
    [
      'the output ignores "times"',
      { equalSteps: true },
      { ...inTime, uneven: true },
      /ignores "times"/,
      [{}, { ...inTime, uneven: true }],
    ],
    ['the exact solution is returned, in time', { returnsExact: true }, inTime, /equals exact_u/, [{}, inTime]],
    ['the exact solution is returned, in space', { returnsExact: true }, inSpace, /equals exact_u/, [{}, inSpace]],
    [
      'the scheme is exact for the solution',
      {},
      { ...inSpace, exact: { u: '0.3' } },
      /equals exact_u.*less simple/,
      [{}, inSpace],
    ],
    [
      'float32 drowns the error',
      { round: Math.fround },
      { ...inTime, end: 0.01, dt: [0.002, 0.001, 0.0005, 0.00025] },
      /float32.*double precision/,
      [{}, { ...inTime, end: 0.01, dt: [0.002, 0.001, 0.0005, 0.00025] }],
    ],
    ['each step leaves an error', { bias: 1e-5 }, inTime, /tolerance dominates: tighten/, [{ bias: 1e-12 }, inTime]],
    [
      'stiff modes are undamped',
      {},
      { ...inTime, ...plain('noise(1)'), cells: 1024, budget: 1e6 },
      /Stiff modes of the start are undamped.*smoother/,
      [{}, { ...inTime, ...plain('sin(4*pi*x/3)'), cells: 1024, budget: 1e6 }],
    ],
    [
      'the start is not periodic',
      {},
      { ...inSpace, ...plain('cos(5*x)'), cells: [9, 14, 20, 31] },
      /start of u is not periodic in x.*whole waves/,
      [{}, { ...inSpace, ...plain('cos(4*pi*x/3)'), cells: [9, 14, 20, 31] }],
    ],
    ['the budget is too small', {}, { ...inTime, budget: 1e4 }, /"budget"/, [{}, inTime]],
    ['there is no time', {}, { ...inTime, seconds: 0 }, /"seconds"/, [{}, { ...inTime, seconds: 100 }]],
  ])('%s', async ([, habits, spec, cause, mended]) => {
    expect(await order(habits, spec)).toMatchObject({ verdict: 'inconclusive', reason: expect.stringMatching(cause) });
    expect((await order(...mended)).verdict).toBe('confirmed');
  });
});

describe('the check runs more, and decides:', () => {
  test.for([
    ['float32, with coarser steps', { round: Math.fround }, { ...inTime, dt: [0.004, 0.002, 0.001] }, /float32/],
    ['a tight tolerance', { bias: 1e-10 }, inTime, /The order is/],
    ['a rough start, with finer steps', {}, { ...inTime, ...plain('x < 0.7'), cells: 128 }, /Stiff modes/],
    [
      'a state that has settled',
      {},
      { ...inTime, ...plain('1 + sin(4*pi*x/3)'), parameters: { k: 5, decay: 0 }, end: 2, dt: [0.01, 0.005, 0.0025] },
      /at t = 0.25|at t = 0.031/,
    ],
    [
      'meshes that are finer than asked',
      { cellsOf: (count) => count ** 2 / 4 },
      { ...inSpace, cells: [8, 12, 16, 20] },
      /h is taken from the points/,
    ],
  ])('%s', async ([, habits, spec, words]) => {
    const right = await order(habits, spec);
    expect([right.verdict, said(right)]).toEqual(['confirmed', expect.stringMatching(words)]);
    expect((await order(habits, { ...spec, claimed: 3 })).verdict).toBe('refuted');
  });

  test('an unstable solution is judged before its errors have grown', async () => {
    const spec = { ...inTime, parameters: { k: 0.05, decay: -40 }, end: 1, dt: [0.01, 0.005, 0.0025] };
    expect(await order({}, spec)).toMatchObject({ verdict: 'confirmed', reason: expect.stringMatching(/unstable/) });
    expect((await order({ decayFactor: 1.02 }, spec)).verdict).toBe('refuted');
  });

  test('a wrong term far below the error of the grid is found', async () => {
    const { verdict, reason } = await order({ decayFactor: 1.002 }, { ...inSpace, cells: [8, 16, 32], end: 1 });
    expect([verdict, reason]).toEqual(['refuted', expect.stringContaining('different equation')]);
  });
});

describe('with refine: both', () => {
  test('a correct scheme is confirmed', async () => {
    expect((await order({}, together)).verdict).toBe('confirmed');
    expect((await order({ theta: 1 }, { ...together, dt: '0.5 * h^2' })).verdict).toBe('confirmed');
  });

  test.for([0, 2e7])('the grid does not hide a step of first order, with a budget of %i', async (budget) => {
    const { verdict, observed } = await order({ theta: 0.51 }, { ...together, dt: '0.002 * h', end: 0.01, budget });
    expect([verdict, Math.round(observed)]).toEqual(['refuted', 1]);
  });

  test('the step does not hide a grid of first order', async () => {
    const spec = {
      ...together,
      exact: { u: 'sin(4*pi*x/3) * cos(20*t)' },
      parameters: { k: 1e-4, decay: 0.3 },
      dt: '0.25 * h',
    };
    expect((await order({}, spec)).verdict).toBe('confirmed');
    expect((await order({ spacingOff: 0.1 }, spec)).verdict).toBe('refuted');
  });

  test('a steady solution does not hold the step to the claim', async () => {
    expect((await order({ theta: 1 }, { ...together, exact: { u: 'sin(4*pi*x/3)' } })).verdict).toBe('confirmed');
  });
});

test('notes say what the case cannot exercise, and which step was shortened', async () => {
  const domain = { x: [0, 1], y: [0, 2], boundary: 'periodic' };
  const resting = { u: 'sin(2*pi*x) * cos(pi*y) * cos(t)' };
  const spec = {
    ...inTime,
    id: 'order',
    kind: 'order',
    exact: resting,
    cells: [8, 16],
    dt: [0.03, 0.01, 0.005],
    end: 0.1,
  };
  const [entry] = await check({
    scheme: 'allen-cahn/sbdf2',
    parameters: { kappa: 0.02, mobility: 1 },
    domain,
    checks: [spec],
  });
  for (const note of [
    /mobility is 1/,
    /length along x is 1/,
    /cells are square/,
    /at rest at t = 0/,
    /from 0.03 to 0.025/,
  ])
    expect(said(entry)).toMatch(note);
  expect(said(await order({}, inTime))).not.toMatch(/not show|would pass|shortened/);
});

test.for([
  ['allen-cahn/sbdf2', 2],
  ['cahn-hilliard/sav-cn', 2],
  ['allen-cahn/etdrk4', 4],
])('%s keeps its order %i on uneven steps', async ([scheme, claimed]) => {
  const checks = [{ ...inTime, id: 'order', kind: 'order', claimed, uneven: 3, dt: [0.02, 0.01, 0.005, 0.0025] }];
  const entries = await check({ scheme, parameters: { kappa: 0.05, mobility: 0.1 }, domain: heat.domain, checks });
  expect(entries.map(({ verdict }) => verdict)).toEqual(['confirmed', 'confirmed']);
});

test('a scheme for equal steps refuses uneven ones', async () => {
  const checks = [{ ...inTime, id: 'order', kind: 'order', uneven: true }];
  await expect(check({ ...heat, scheme: { ...thetaMethod(), uneven: false }, checks })).rejects.toThrow(
    /equal steps only/,
  );
});

test.for([
  ['plunge', 'fourth', 'refuted', /order is 1\./],
  ['false-floor', 'coarse', 'confirmed', /against a claim of 1/],
  ['third-order', 'order', 'refuted', /order is (1\.9|2\.0)/],
  ['wall-values/faulty', 'space', 'inconclusive', /"domain.values.u" contradicts the exact u on the wall x = 0/],
  ['non-periodic-start/faulty', 'space', 'inconclusive', /start of u is not periodic in x/],
  ['loose-solver/faulty', 'time', 'inconclusive', /tolerance dominates/],
  ['loose-solver/faulty', 'space', 'inconclusive', /tolerance dominates/],
  ['loose-solver/sound', 'time', 'confirmed', /against a claim of 1/],
  ['changing-step/faulty', 'time', 'refuted', /order is (0\.9|1\.0)/],
  ['changing-step/sound', 'time', 'confirmed', /against a claim of 2/],
])('%s: %s is %s', async ([name, id, verdict, reason], context) => {
  if (name.includes('/')) need(context, 'numpy');
  for (const entry of await fixture(name, { check: id }))
    expect(entry).toMatchObject({ verdict, reason: expect.stringMatching(reason) });
});

test('source warns of a case that contradicts itself', () => {
  const warnings = (name) =>
    project().run('source', packagePath('test', 'fixtures', 'orders', name), '--lang', 'c').stderr;
  expect(warnings('wall-values/faulty.yaml')).toContain('"domain.values.u" contradicts');
  expect(warnings('wall-values/sound.yaml')).not.toContain('contradicts');
  expect(warnings('non-periodic-start/faulty.yaml')).toContain('not periodic in x');
});

test('a solver with steps of its own is not refuted for their error', async () => {
  const { verdict, reason } = await order({ fixedSteps: 2, theta: 1 }, inSpace);
  expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/ignores "dt".*tighten its tolerance/)]);
  expect((await order({ fixedSteps: 400 }, inSpace)).verdict).toBe('confirmed');
});

describe('a steady problem, known up to a constant,', () => {
  /** Sums the source twice, as central differences do, and pins the first node. */
  const poisson = (factor) => ({
    id: 'test/poisson',
    create({ domain: [axis], cells: [n], sources }) {
      const [x, h] = [centresOf(axis, n), axis.max / n];
      const source = pointwise(sources.p, ['x', 't']);
      const p = new Float64Array(n);
      const step = () => {
        for (let i = 1, flux = 0; i < n; i++) p[i] = p[i - 1] + h * (flux += factor * h * source(x[i - 1], 0));
      };
      return { step, fields: () => ({ p: { mesh: { kind: 'grid', axes: [x] }, values: p } }), observe: () => ({}) };
    },
  });
  const model = { fields: ['p'], equations: ['lap(p) = 0'] };
  const steady = {
    id: 'order',
    kind: 'order',
    refine: 'space',
    claimed: 2,
    exact: { p: 'cos(pi*x/2)' },
    cells: [8, 16, 32],
  };
  const verdicts = async (factor, more, stated = model) => {
    const domain = { x: [0, 2], boundary: 'no-flux' };
    const entries = await check({ model: stated, domain, scheme: poisson(factor), checks: [{ ...steady, ...more }] });
    return entries.map(({ verdict }) => verdict);
  };

  test('needs no step or end, and is judged without its constant', async () => {
    expect(await verdicts(1, { up_to_constant: ['p'] })).toEqual(['confirmed', 'confirmed']);
    expect(await verdicts(1.01, { up_to_constant: ['p'] })).toEqual(['refuted', 'refuted']);
    expect(await verdicts(1, {})).toEqual(['refuted', 'refuted']);
  });

  test('is told from one that is not steady, and a field from a misprint', async () => {
    const unsteady = { ...model, equations: ['dt(p) = lap(p)'] };
    await expect(verdicts(1, { exact: undefined, initial: { p: '1' } }, unsteady)).rejects.toThrow(/"dt" is missing/);
    await expect(verdicts(1, { up_to_constant: ['q'] })).rejects.toThrow(/unknown field/);
  });
});
