import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { check } from '../../../../harness/execution/in-thread.js';
import { adamsBashforth, allenCahn } from '../../../support/allen-cahn-scheme.js';
import { project } from '../../../support/cli.js';

const walled = { domain: { x: [0, 1.5], boundary: 'dirichlet' } };
const inSpace = { refine: 'space', cells: [16, 24, 36], dt: '4 * h^2', end: 0.3 };
const near = (factor, digits = 2) => expect.closeTo(factor, digits);

async function order(faults, spec = {}, more = {}, options = {}) {
  const checks = [{ id: 'order', kind: 'order', refine: 'time', claimed: 2, norms: ['L2'], budget: 5e6, ...spec }];
  return (await check({ ...allenCahn, ...more, scheme: adamsBashforth(faults), checks }, options))[0];
}

describe('the fault is named:', () => {
  test.for([
    [
      'a cubic 3% off',
      { cubic: 1.03 },
      { kind: 'coefficient', term: 'u^3', factor: near(1.03) },
      /`u\^3` were multiplied by 1\.0[23]/,
    ],
    ['a parameter 2% off', { diffusion: 0.98 }, { kind: 'coefficient', term: 'kappa', factor: near(0.98) }, /`kappa`/],
    ['a wrong sign', { cubic: -1 }, { term: 'u^3', factor: near(-1, 1) }, /had the wrong sign/],
    ['a missing term', { cubic: 0 }, { term: 'u^3', factor: near(0, 1) }, /were missing/],
    ['half the source', { sourceFactor: 0.5 }, { term: 'source_u', factor: near(0.5) }, /the source of u/],
    ['a lagged term', { lagged: true }, { kind: 'lag', term: 'u^3', factor: near(-1, 1) }, /a step too early/],
    [
      'a late source',
      { sourceAt: 1 },
      { kind: 'source-time', factor: near(1, 1) },
      /source were taken a step too late/,
    ],
    [
      'a stale result',
      { stale: true },
      { kind: 'end-time', factor: near(-1, 1) },
      /returned the solution a step too early/,
    ],
    ['a poor start', { restingStart: true }, { kind: 'start' }, /first step/],
    ['L/(n - 1)', { cellsOff: 1 }, { kind: 'spacing' }, /L\/\(n - 1\)/, inSpace],
    [
      'a wall out of place',
      { ghostOnWall: true },
      { kind: 'wall', wall: 'x.max' },
      /the wall x = 1.5/,
      inSpace,
      walled,
    ],
    ['wrong wall values', { wallFactor: 0.9 }, { kind: 'wall', wall: 'x.max' }, /multiplied by 0\.(9|89)/, {}, walled],
  ])('%s', async ([, faults, diagnosis, words, spec, more]) => {
    const { verdict, reason, evidence } = await order(faults, spec, more);
    expect(verdict).toBe('refuted');
    expect(evidence.diagnosis, reason).toMatchObject(diagnosis);
    expect(evidence.diagnosis.explained).toBeGreaterThan(0.9);
    expect(evidence.diagnosis.runs).toBeLessThan(30);
    expect(reason).toMatch(words);
    expect(reason).toMatch(/with that allowed for, the error falls by [\d.]+%\.$/);
  });

  test('on a single wave, where diffusion and decay look alike', async () => {
    const { evidence } = await order({ diffusion: 1.05 }, { exact: { u: '0.5 * sin(4*pi*x/3) * exp(-t)' } });
    expect(evidence.diagnosis).toMatchObject({ term: 'kappa', alternatives: [{ term: 'kappa * lap(u)' }] });
    expect(evidence.notes.join(' ')).toMatch(/on a solution designed to tell the terms apart/);
  });

  test('after self-convergence, which has no source to change', async () => {
    const spec = { initial: { u: '0.6 * sin(4*pi*x/3)' }, cells: 16, dt: [0.02, 0.01, 0.005, 0.0025], end: 0.5 };
    expect((await order({ lagged: true }, spec)).evidence.diagnosis).toMatchObject({ kind: 'lag', term: 'u^3' });
  });

  test('with the term marked, and the error before and after', async () => {
    const { diagnosis, charts } = (await order({ cubic: 1.03 })).evidence;
    expect(diagnosis.equations).toEqual([expect.stringContaining('- \\boxed{{u}^{3}}')]);
    const [before, after] = charts[0].series.map(({ y }) => Math.max(...y.map(Math.abs)));
    expect(after).toBeLessThan(before / 10);
  });
});

describe('no bug is invented', () => {
  test.for([
    ['for a scheme of lower order', { euler: true }, /No bug was found.*simply of order 1/],
    ['for a term that the model does not have', { drift: 0.01 }, /No single fault.*The error of u is largest at x =/],
    ['for two faults at once', { cubic: 1.1, diffusion: 1.05 }, /No single fault/],
    ['for a solver that leaves the source out', { sourceFactor: 0 }, /stays the same when the source changes/],
  ])('%s', async ([, faults, words]) => {
    const { verdict, reason, evidence } = await order(faults);
    expect([verdict, evidence.diagnosis]).toEqual(['refuted', undefined]);
    expect(reason).toMatch(words);
  });
});

test('an expected refutation is diagnosed on request, and the verdict is the same', async () => {
  const expected = { expect: 'refuted', because: 'The cubic is wrong.' };
  const [plain, asked] = [
    await order({ cubic: 1.03 }, expected),
    await order({ cubic: 1.03 }, expected, {}, { diagnose: true }),
  ];
  expect([plain.evidence.diagnosis, asked.evidence.diagnosis.term]).toEqual([undefined, 'u^3']);
  expect([asked.verdict, asked.observed]).toEqual([plain.verdict, plain.observed]);
  expect(asked.reason.startsWith(plain.reason)).toBe(true);
  expect((await order({ cubic: 1.03 }, {}, {}, { diagnose: false })).reason).toBe(plain.reason);
});

test('a solver that fails under the diagnosis stays refuted', async () => {
  const sound = adamsBashforth({ cubic: 1.03 });
  let first;
  const create = (problem) => {
    if ((first ??= problem.sources.u) !== problem.sources.u) throw new Error('another source');
    return sound.create(problem);
  };
  const checks = [{ id: 'order', kind: 'order', refine: 'time', claimed: 2, budget: 5e6 }];
  const [{ verdict, reason }] = await check({ ...allenCahn, scheme: { ...sound, create }, checks });
  expect(verdict).toBe('refuted');
  expect(reason).toMatch(/could not be looked for: .*another source/);
});

test("Caginalp's defects are named as they were derived", () => {
  const { json, read } = project();
  const { checks } = json('verify', 'caginalp/defects', '--diagnose').document;
  expect(Object.fromEntries(checks.map(({ id, evidence }) => [id.split('/')[2], evidence.diagnosis]))).toMatchObject({
    'missing-square': undefined,
    'missing-tau': { term: 'phi^3', field: 'phi', factor: near(2, 1) },
    'lost-latent-heat': undefined,
    'wall-rows': { term: 'dn(u)', factor: near(2, 1) },
    'short-history': { term: 'phi^3', factor: near(1.5, 1) },
    'copied-start': { kind: 'start' },
  });
  expect(read('phasecheck-out/index.html')).toMatch(/The fault\.<\/b> phi\^3 in the equation of phi, times (2|1\.9)/);
});

test('when the seconds are spent, the reason says so, and does not say that nothing fits', async () => {
  const sound = adamsBashforth({ cubic: 1.03 });
  let [first, further] = [undefined, 0];
  const create = async (problem) => {
    if ((first ??= problem.sources.u) !== problem.sources.u && ++further === 2) await setTimeout(1000 * seconds);
    return sound.create(problem);
  };
  const seconds = 8;
  const checks = [{ id: 'order', kind: 'order', refine: 'time', claimed: 2, norms: ['L2'], budget: 5e6, seconds }];
  const [{ verdict, reason, evidence }] = await check({ ...allenCahn, scheme: { ...sound, create }, checks });
  expect([verdict, evidence.diagnosis, further]).toEqual(['refuted', undefined, 2]);
  expect(reason).toMatch(/"seconds"/);
});
