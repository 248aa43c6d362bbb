import { expect, test } from 'vitest';
import { check } from '../../../../harness/execution/in-thread.js';
import { exitStatus } from '../../../../harness/results/outcome.js';

// With no potential, a cosine decays as exp(-t).
const decay = (spec) =>
  check({
    scheme: 'allen-cahn/etdrk4',
    parameters: { kappa: 1, potential: 0 },
    domain: { x: [0, '2 * pi'], boundary: 'periodic' },
    checks: [
      {
        id: 'decay',
        kind: 'reference',
        cells: 8,
        dt: 0.01,
        end: 2,
        initial: { u: 'cos(x)' },
        measure: 'energy',
        ...spec,
      },
    ],
  });

test('values at a time, between steps, and over a window', async () => {
  const entries = await decay({
    tolerance: '0.01%',
    values: [
      { at: 1, claimed: 'pi / 2 * exp(-2)' },
      { at: 0.505, claimed: 'pi / 2 * exp(-1.01)' },
      { slope: [0.5, 2], measure: 'log(integral(u^2))', claimed: -2 },
      { mean: [1, 2], measure: 't', claimed: 1.5 },
      { largest: [1, 2], measure: 'maximum(u) / start(maximum(u))', claimed: 'exp(-1)' },
    ],
  });
  expect(entries.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual(
    ['t=1', 't=0.505', 'slope', 'mean', 'largest'].map((part) => `inline/decay/${part} confirmed`),
  );
});

test('a value has the basis of its check, unless it states its own, and neither changes the experiment', async () => {
  const values = [
    { at: 1, range: [0, 1] },
    { at: 2, range: [0, 1] },
  ];
  const [plain] = await decay({ values });
  const entries = await decay({ basis: 'derived', values: [values[0], { ...values[1], basis: 'calibrated' }] });
  expect([plain, ...entries].map(({ basis }) => basis)).toEqual([undefined, 'derived', 'calibrated']);
  expect(entries[1].experiment).toBe(plain.experiment);
});

test('a miss is refuted, and the published value is the claim', async () => {
  const entries = await decay({ claimed: 0.03, tolerance: 0.001 });
  expect(entries[0]).toMatchObject({ id: 'inline/decay', verdict: 'refuted', claimed: 0.03 });
  expect(entries[0].observed).toBeCloseTo((Math.PI / 2) * Math.exp(-4), 10);
  expect(exitStatus(entries)).toBe(1);
});

test('a match that may be chance confirms nothing, and needs its reason', async () => {
  const lucky = { range: [0, 1], chance: true };
  const [entry] = await decay({ ...lucky, unreproduced: 'It depends on the seed.' });
  expect(entry).toMatchObject({
    verdict: 'inconclusive',
    expect: 'inconclusive',
    reason: expect.stringMatching(/may be chance/),
  });
  await expect(decay(lucky)).rejects.toThrow(/"chance" needs an "unreproduced"/);
});

test('a miss marked unreproduced is an expected inconclusive', async () => {
  const entries = await decay({ claimed: 0.03, tolerance: 0.001, unreproduced: 'Finer steps change nothing.' });
  expect(entries[0]).toMatchObject({
    verdict: 'inconclusive',
    expect: 'inconclusive',
    unreproduced: 'Finer steps change nothing.',
  });
  expect(exitStatus(entries)).toBe(0);
});

test('a confirmation that was not expected fails', async () => {
  expect(exitStatus(await decay({ range: [0, 1], expect: 'refuted', because: 'It should not.' }))).toBe(1);
});

test('a blow-up is an error, not a miss', async () => {
  const [entry] = await decay({
    scheme: 'allen-cahn/explicit-euler',
    cells: 512,
    end: 20,
    range: [0, null],
    unreproduced: 'Anything.',
  });
  expect(entry.verdict).toBe('error');
});
