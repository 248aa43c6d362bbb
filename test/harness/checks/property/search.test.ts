import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { check } from '../../../../harness/execution/in-thread.js';
import { adamsBashforth, problem } from '../../../support/faulty-scheme.js';
import { asProgram, stabilised } from '../../../support/stabilised-scheme.js';

const draws = {
  id: 'law',
  kind: 'energy',
  cells: 16,
  steps: 20,
  runs: 12,
  dt: { min: 1e-3, max: 100 },
  initial: { u: { min: -1, max: 1 } },
};
const conserving = { ...problem, model: { ...problem.model, equations: ['dt(u) = lap(u^3 - u - kappa * lap(u))'] } };
const run = async (scheme, spec = {}, seed = 1, base = problem) =>
  (await check({ ...base, scheme, checks: [{ ...draws, ...spec }] }, { seed }))[0];
const replayed = async (scheme, { evidence }) => (await check({ ...parse(evidence.counterexample.case), scheme }))[0];

describe.each([
  ['a module', (scheme) => scheme],
  ['a program', (scheme) => asProgram(scheme)],
])('the search, on %s,', (_, wrap) => {
  const euler = wrap(adamsBashforth({ euler: true }));
  const upTo = (max) => ({ dt: { min: 1e-3, max } });
  const limit = 2 / (0.01 * 4 * 16 ** 2 + 2);
  const bounded = { kind: 'conserved', quantity: 'maximum(abs(u))', bounds: [null, 1] };
  // Mode k of Cahn-Hilliard grows in a well if dt k^2 (2 - 2 S - kappa k^2) > 2: first near k^2 = (1 - S) / kappa.
  const band = { parameters: { kappa: 1e-4 }, cells: 32, ...upTo(0.1) };
  const sharp = [
    ['Euler 1% past its limit', euler, upTo(1.01 * limit), euler, upTo(0.99 * limit), problem],
    ['a stabiliser 5% too small', wrap(stabilised({ stabiliser: 0.95 })), {}, wrap(stabilised()), {}, problem],
    [
      'the same in a band of modes',
      wrap(stabilised({ stabiliser: 0.95, conserving: true })),
      band,
      wrap(stabilised({ conserving: true })),
      band,
      conserving,
    ],
    [
      'a bound overshot by a step 2% too long',
      euler,
      { ...bounded, ...upTo(1.02 / 7.12) },
      euler,
      { ...bounded, ...upTo(1 / 7.12) },
      problem,
    ],
  ];

  test.each(sharp)('finds %s on 11 seeds of 12, and passes its twin', async (_, faulty, spec, sound, twin, base) => {
    const verdicts = [];
    for (let seed = 1; seed <= 12; seed++) verdicts.push((await run(faulty, spec, seed, base)).verdict);
    expect(verdicts.filter((verdict) => verdict === 'refuted').length).toBeGreaterThanOrEqual(11);
    expect((await run(sound, twin, 1, base)).verdict).toBe('confirmed');
  });

  test('takes uneven steps, in a counterexample that replays', async () => {
    const spec = upTo(0.9 * limit);
    const found = await run(euler, { ...spec, uneven: 4 });
    expect([(await run(euler, spec)).verdict, found.verdict]).toEqual(['confirmed', 'refuted']);
    expect((await replayed(euler, found)).reason).toBe(found.reason.replace(/; .*/, '.'));
    expect((await run(wrap(stabilised()), { uneven: true })).reason).toMatch(/^No counterexample .* 20 uneven steps/);
  });
});

describe('what a program reports', () => {
  const logged = (change) => (rows) => rows.map((row, k) => ({ ...row, ...change(rows, k) }));
  const least = logged((rows, k) => ({ energy: Math.min(...rows.slice(0, k + 1).map(({ energy }) => energy)) }));
  const lies = [
    ['a running minimum', {}, least],
    ['a log one step behind', {}, logged((rows, k) => ({ energy: rows[Math.max(0, k - 1)].energy }))],
    ['a number that merely falls', {}, logged((rows, k) => ({ energy: rows[0].energy / (1 + k) }))],
    ['a constant', {}, logged(() => ({ energy: 1 }))],
    ['an energy without its gradient', { gradient: 0 }, undefined],
    ['one whose gradient is 2% too heavy', { gradient: 1.02 }, undefined],
  ];

  test.each(lies)('%s does not hide a rise, and the counterexample replays', async (_, faults, edit) => {
    const scheme = asProgram(stabilised({ stabiliser: 0.6, ...faults }), edit);
    const found = await run(scheme);
    expect([found.verdict, found.reason]).toEqual(['refuted', expect.stringContaining('of the returned fields rises')]);
    expect((await replayed(scheme, found)).verdict).toBe('refuted');
  });

  test.each(lies.slice(1))('%s confirms nothing, and is not blamed on the step', async (_, faults, edit) => {
    const { verdict, reason, observed } = await run(asProgram(stabilised(faults), edit));
    expect([verdict, reason, observed]).toEqual([
      'inconclusive',
      expect.stringContaining("is not the model's energy"),
      null,
    ]);
  });

  test("a rise in another discretisation than the scheme's refutes nothing", async () => {
    const { verdict, reason } = await run(asProgram(stabilised({ central: true })));
    expect([verdict, reason]).toEqual(['confirmed', expect.stringContaining('the energy of the fields fell')]);
    expect((await run(asProgram(stabilised({ central: true, stabiliser: 0.9 })))).verdict).toBe('refuted');
  });

  test.each([
    ['the energy and a constant', 'confirmed', (rows, k) => rows[k].energy + 3],
    ['the energy at the start only', 'inconclusive', (rows, k) => rows[0].energy - k],
  ])('a modified energy that is %s is %s', async (_, verdict, modified) => {
    const edit = logged((rows, k) => ({ modified_energy: modified(rows, k) }));
    expect((await run(asProgram(stabilised(), edit), { energy: 'modified' })).verdict).toBe(verdict);
  });

  test('a mass that drifts in the history alone is put down to the history', async () => {
    const edit = logged((rows, k) => ({ mass: rows[k].mass + (k === 3 ? 0.1 : 0) }));
    const { verdict, reason } = await run(
      asProgram(stabilised({ conserving: true }), edit),
      { kind: 'conserved' },
      1,
      conserving,
    );
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringContaining('but the returned fields do not')]);
  });

  test('a column that the model does not define is held against the fields, if it is a function of them', async () => {
    const frozen = asProgram(
      stabilised(),
      logged((rows) => ({ total: rows[0].mass, energy: rows[0].energy })),
    );
    expect((await run(frozen, { kind: 'conserved', quantity: 'total' })).verdict).toBe('refuted');
    expect((await run(frozen, { kind: 'conserved', quantity: 'energy' })).reason).toContain("is not the model's");
  });

  test('a leak in the first step alone is not taken for a projection of the start', async () => {
    const sound = stabilised({ conserving: true });
    const create = (posed) => {
      const stepper = sound.create(posed);
      let kept = 1;
      const fields = () => ({ u: { ...stepper.fields().u, values: stepper.fields().u.values.map((v) => kept * v) } });
      return { step: (dt) => void (stepper.step(dt), (kept = 0.999)), fields, observe: () => ({}) };
    };
    expect((await run(asProgram({ id: 'test/leaky', create }), { kind: 'conserved' }, 1, conserving)).verdict).toBe(
      'refuted',
    );
  });

  test('one that ignores the times is found out, whatever its history says', async () => {
    const { verdict, reason } = await run(asProgram(stabilised(), undefined, false), { uneven: true });
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringContaining('"times"')]);
  });
});

describe('the error of an iteration', () => {
  const mass = (noise, spec = {}) =>
    run(
      stabilised({ conserving: true, noise }),
      { kind: 'conserved', dt: { min: 1e-4, max: 0.1 }, ...spec },
      1,
      conserving,
    );

  test('passes if it is negligible, and the reason says how large it is', async () => {
    expect(await mass(1e-10)).toMatchObject({
      verdict: 'confirmed',
      reason: expect.stringContaining('missed by up to'),
    });
  });

  test('otherwise gets advice that works, over any number of steps', async () => {
    const { verdict, reason } = await mass(1e-6);
    expect(verdict).toBe('inconclusive');
    const tolerance = Number(/"tolerance: (.*?)"/.exec(reason)[1]);
    expect((await mass(1e-6, { tolerance, steps: 400 })).verdict).toBe('confirmed');
    expect((await mass(1e-6, { tolerance: 0 })).verdict).toBe('refuted');
  });

  test('is no excuse for a large drift', async () => {
    expect((await mass(1e-3)).verdict).toBe('refuted');
  });
});

describe('a case at odds with itself', () => {
  const euler = adamsBashforth({ euler: true });
  const walled = (u) => ({ x: [0, 1], boundary: 'dirichlet', values: { u } });

  test('is not blamed on the scheme', async () => {
    const spec = { dt: 0.01, initial: { u: 1 }, domain: walled(0) };
    const jump = await run(
      asProgram(euler, (rows) => rows.with(0, { energy: 0 })),
      { ...spec, runs: 1 },
    );
    expect([jump.verdict, jump.reason]).toEqual(['inconclusive', expect.stringContaining('domain.values')]);
    const moving = await run(euler, { ...spec, domain: walled('cos(9 * t)') });
    expect([moving.verdict, moving.reason]).toEqual(['inconclusive', expect.stringContaining('in time')]);
    const bounded = { kind: 'conserved', quantity: 'maximum(u)', bounds: [null, 1], dt: 0.05, domain: walled(1.5) };
    expect((await run(euler, bounded)).reason).toContain('"domain.values" is itself out of bounds');
  });

  test('a symmetry is not refuted by an instability that magnifies round-off', async () => {
    const spec = {
      kind: 'conserved',
      mirror: 'x',
      parameters: { kappa: 0.001 },
      cells: 32,
      dt: 0.002,
      steps: 300,
      runs: 1,
      initial: { u: '0.1 + 1e-14 * cos(2*pi*x)' },
    };
    for (const scheme of [stabilised({ conserving: true }), asProgram(stabilised({ conserving: true }))])
      expect(await run(scheme, spec, 1, conserving)).toMatchObject({
        verdict: 'confirmed',
        reason: expect.stringContaining('magnified round-off'),
      });
  });
});
