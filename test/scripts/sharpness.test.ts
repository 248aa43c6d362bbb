import { expect, test } from 'vitest';
import { caseFromText } from '../../harness/planning/load.js';
import { hunt } from '../../scripts/sharpness/hunt.js';
import { perturbationsOf } from '../../manufactured/perturbations.js';

test('terms are found in equations and in the definitions that they use', () => {
  const model = {
    fields: ['u', 'p'],
    definitions: { mu: 'u^3 - (a + b) * lap(u) + exp(1 + u)', unused: 'u + 1' },
    equations: ['dt(u) = lap(mu) - dx(p)', 'dx(u) = 0'],
  };
  const found = perturbationsOf(model, 2);
  expect(found.map(({ name }) => name)).toEqual([
    'equation of u: dt(u)',
    'equation of u: lap(mu)',
    'equation of u: dx(p)',
    'mu: u^3',
    'mu: (a + b) * lap(u)',
    'mu: exp(1 + u)',
  ]);
  expect(found[2].model.equations).toEqual(['dt(u) = lap(mu) - 2 * dx(p)', 'dx(u) = 0']);
});

test('a term that the solution exercises is refuted, and one that it does not survives', async () => {
  const text = `
    scheme: allen-cahn/sbdf2
    parameters: { kappa: 0.1 }
    domain: { x: [0, 1], boundary: periodic }
    checks:
      - { id: flat, kind: order, refine: time, claimed: 2, exact: { u: 0.5 * cos(t) }, cells: 4, dt: [0.02, 0.01, 0.005], end: 1 }`;
  const source = await caseFromText({ id: 'weak', file: 'weak.yaml', folder: '.', text });
  const fates = {};
  for await (const { term, fate } of hunt([source], 'allen-cahn')) fates[term] = fate;
  expect(fates).toMatchObject({
    'equation of u: dt(u)': 'refuted',
    "equation of u: potential'(u)": 'refuted',
    'equation of u: kappa * lap(u)': 'survived',
  });
});
