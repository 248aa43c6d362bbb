import { expect, test } from 'vitest';
import { starter, verdictsOf, withDolfinx } from '../support/frameworks.js';

test('the starter passes at once', () => {
  const entries = withDolfinx(starter('fenicsx')).verify();
  expect(verdictsOf(entries)).toEqual(Array(8).fill('confirmed'));
  expect(entries.find(({ kind }) => kind === 'energy').reason).toMatch(/is the energy of the returned fields/);
}, 400_000);

test('without the data of its walls, it is not confirmed', () => {
  const { replace, edit, verify } = withDolfinx(starter('fenicsx'));
  replace(
    'solver.py',
    'forms[f"load_{field}"](x, y, t) * test + dot(flux, grad(test))',
    'forms[f"source_{field}"](x, y, t) * test',
  );
  edit(({ checks: [space] }) => Object.assign(space, { claimed: { 'c/L2': 2 }, seconds: 1e-3 }));
  expect(verify('--check', 'space-order')[0].verdict).toMatch(/refuted|inconclusive/);
});
