import { describe, expect, test } from 'vitest';
import { ALLEN_CAHN, BOX, draws, entryOf, EULER, timeOrder } from '../../../support/formulas.js';

const judge = (scheme, one, more) => entryOf({ ...ALLEN_CAHN, ...more, scheme }, one);

describe('an order', () => {
  const rate = "kappa * lap(u[n+1]) - potential'(u[n+1]) + source_u(t + dt)";
  const bdf2 = {
    step: [`(3 * u[n+1] - 4 * u[n] + u[n-1]) / (2 * dt) = ${rate}`],
    start: [`(u[n+1] - u[n]) / dt = ${rate}`],
  };
  const changed = (from, to) => ({ ...bdf2, step: [bdf2.step[0].replace(from, to)] });

  test.each([
    ['confirmed', 'BDF2', bdf2, {}],
    ['refuted', 'BDF2 with no start', { step: bdf2.step }, {}],
    ['refuted', 'a source one step early', changed('t + dt', 't'), {}],
    ['refuted', 'weights for equal steps on uneven ones', bdf2, { uneven: true }],
    ['refuted', 'a coefficient 1% off', changed('kappa', '1.01 * kappa'), {}],
  ])('is %s for %s', async (verdict, _, scheme, more) => {
    expect((await judge(scheme, timeOrder(2, more))).verdict).toBe(verdict);
  });

  test('in space is 2 for stages between a Dirichlet and a no-flux wall', async () => {
    const scheme = {
      space: 'differences',
      stages: ['U'],
      walls: { U: 'boundary_u(t + dt / 2)' },
      let: { F: "kappa * lap(u) - potential'(u)" },
      step: ['U = u[n] + dt / 2 * (F(U) + source_u(t + dt / 2))', 'u[n+1] = 2 * U - u[n]'],
    };
    const domain = { x: [0, 1], boundary: ['no-flux', 'dirichlet'] };
    const study = timeOrder(2, { refine: 'space', exact: { u: 'cos(2*x) * exp(t)' }, cells: [16, 32, 64], dt: 0.002 });
    expect(await judge(scheme, study, { domain })).toMatchObject({
      verdict: 'confirmed',
      observed: expect.closeTo(2, 0.7),
    });
  });
});

describe('a law', () => {
  const secant = {
    let: { force: '(potential(u[n+1]) - potential(u[n])) / (u[n+1] - u[n])' },
    step: ['(u[n+1] - u[n]) / dt = kappa * lap(u[n+1] + u[n]) / 2 - force'],
    dissipation: 'integral((u[n+1] - u[n])^2) / dt',
  };

  test.each([
    ['confirmed', secant.dissipation],
    ['refuted', `1.0001 * ${secant.dissipation}`],
  ])('is %s as an identity on Dirichlet walls with the dissipation %s', async (verdict, dissipation) => {
    const more = { domain: { ...BOX, boundary: 'dirichlet' } };
    const entry = await judge({ ...secant, space: 'differences', dissipation }, draws({ law: 'identity' }), more);
    expect(entry.verdict).toBe(verdict);
  });

  test('is not confirmed by a modified energy that is none', async () => {
    const entry = await judge({ step: [EULER], modified_energy: 'energy[n] - 1e6 * t' }, draws({ energy: 'modified' }));
    expect(entry.verdict).not.toBe('confirmed');
  });

  test.each([
    ['has no root', 'u[n+1] + max(0, dt - 1) * (9 + u[n+1]^2) = u[n] - min(dt, 0.1) * u[n]', /Newton/],
    ['is not defined', 'u[n+1] = u[n] * sqrt(1 - dt)', /a root, a logarithm/],
  ])('is not refuted by a step that %s', async (_, equation, cause) => {
    const model = { fields: ['u'], equations: ['dt(u) = -u'], energy: 'u^2 / 2' };
    const entry = await judge({ step: [equation] }, draws(), { model });
    expect(entry).toMatchObject({
      verdict: 'inconclusive',
      reason: expect.stringMatching(/could not be solved for u\[n\+1\].*refutes no law/),
    });
    expect(entry.reason).toMatch(cause);
  });

  test('is refuted by a solution that overflows', async () => {
    const scheme = { step: ['u[n+1] = u[n] + dt * 1e3 * lap(u[n]^3)'] };
    const entry = await judge(
      scheme,
      draws({ kind: 'conserved', quantity: 'maximum(u)', bounds: [null, 1e308], steps: 12 }),
    );
    expect(entry.verdict).toBe('refuted');
  });

  test('of a modified energy is said to hold from the step after the start, and needs such a step', async () => {
    const scheme = { ...secant, step: [`${secant.step[0]} + 1e-300 * u[n-1]`], start: ['u[n+1] = u[n] * (1 + dt)'] };
    const verdicts = [];
    for (const more of [{ energy: 'modified' }, { energy: 'modified', steps: 1 }, {}])
      verdicts.push(
        await judge({ ...scheme, modified_energy: 'energy[n]' }, draws({ dt: { min: 1e-3, max: 0.5 }, ...more })),
      );
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(['confirmed', 'inconclusive', 'refuted']);
    expect(verdicts[0].reason).toMatch(/from step 2 on/);
  });
});

test('the evidence holds the scheme in LaTeX', async () => {
  const { evidence } = await judge({ step: [EULER] }, timeOrder(1));
  expect(evidence.setup.scheme).toEqual([expect.stringContaining('\\frac{u^{n+1} - u^{n}}{\\Delta t} = ')]);
});
