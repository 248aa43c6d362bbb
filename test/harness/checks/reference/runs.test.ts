import { expect, test } from 'vitest';
import { check } from '../../../../harness/execution/in-thread.js';

// With no potential, a cosine decays as exp(-kappa t).
const decay = (spec) =>
  check({
    scheme: 'allen-cahn/etdrk4',
    parameters: { kappa: 1, potential: 0 },
    domain: { x: [0, '2 * pi'], boundary: 'periodic' },
    checks: [
      { id: 'decay', kind: 'reference', cells: 8, dt: 0.01, end: 2, initial: { u: 'cos(x)' }, measure: 't', ...spec },
    ],
  });
const halved = 'integral(u^2) <= start(integral(u^2)) / 4';
const verdicts = (entries) => entries.map(({ verdict }) => verdict);

test('the first time a condition holds, to the step', async () => {
  const [entry] = await decay({ values: [{ when: halved, claimed: 'log(2)', tolerance: 0.01 }] });
  expect(entry.verdict).toBe('confirmed');
  expect(entry.observed).toBeCloseTo(0.7, 12);
});

test('a condition that never holds confirms only "never"', async () => {
  const entries = await decay({
    values: [
      { id: 'late', when: 'energy < 0', range: [1, null] },
      { id: 'never', when: 'energy < 0', claimed: 'never' },
      { id: 'wrong', when: halved, claimed: 'never' },
      { id: 'derived', formula: '1 / late', range: [null, 1] },
    ],
  });
  expect(verdicts(entries)).toEqual(['inconclusive', 'confirmed', 'refuted', 'inconclusive']);
});

test('a blow-up is an error unless the claim is "never"', async () => {
  const unstable = (claim) =>
    decay({ scheme: 'allen-cahn/explicit-euler', cells: 512, end: 20, values: [{ when: 'energy < 0', ...claim }] });
  expect(verdicts(await unstable({ range: [0, null] }))).toEqual(['error']);
  expect((await unstable({ claimed: 'never' }))[0].reason).toMatch(/where the run diverges/);
});

test('formulas and distances compare runs', async () => {
  const entries = await decay({
    variants: { fast: { parameters: { kappa: 2 } }, other: { scheme: 'allen-cahn/sbdf2', cells: 16 } },
    values: [
      { id: 'slow', when: halved },
      { id: 'quick', variant: 'fast', when: halved },
      { id: 'ratio', formula: 'slow / quick', claimed: 2, tolerance: 1e-9 },
      { id: 'reversed', formula: 'quick - slow', range: [0, null] },
      {
        id: 'apart',
        variant: 'fast',
        distance: { field: 'u' },
        claimed: 'cos(pi/8) * (exp(-2) - exp(-4))',
        tolerance: 1e-9,
      },
      { id: 'close', distance: { field: 'u', from: 'other' }, range: [null, 1e-4] },
    ],
  });
  expect(verdicts(entries)).toEqual(['confirmed', 'refuted', 'confirmed', 'confirmed']);
  expect(entries[0].evidence.tables[0].rows[0]).toEqual(['fast', 'kappa = 2']);
});

test.each([
  [{ variants: { fast: {} }, values: [{ variant: 'fats', range: [0, 1] }] }, /did you mean "fast"/],
  [
    { variants: { a: { parameters: { kappa: -1 } } }, range: [0, 1] },
    /variants\.a\.parameters\.kappa: must be at least/,
  ],
  [{ values: [{ when: 'energy', range: [0, 1] }] }, /one comparison/],
  [{ values: [{ id: 'a', when: halved }] }, /give "claimed"/],
  [{ values: [{ at: 1, claimed: 'never' }] }, /"never" goes with "when"/],
  [{ values: [{ formula: 't', range: [0, 1] }] }, /not the id of an earlier value/],
  [{ values: [{ distance: { field: 'u' }, range: [0, 1] }] }, /with itself/],
])('refuses %j', async (spec, message) => {
  await expect(decay(spec)).rejects.toThrow(message);
});
