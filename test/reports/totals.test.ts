import { expect, test } from 'vitest';
import { totals, totalsByBasis, verdictLabel } from '../../reports/totals.js';

const entry = (keys) => ({ kind: 'order', verdict: 'confirmed', expect: 'confirmed', evidence: {}, ...keys });

test('a timing is a claim only when it is held against something', () => {
  const [alone, gated] = [entry({ kind: 'bench' }), entry({ kind: 'bench', evidence: { gate: {} } })];
  expect([alone, gated].map(verdictLabel)).toEqual(['measured', 'confirmed']);
  expect(totals([alone])).toBe('1 timing measured.');
  expect(totals([alone, gated, entry({ kind: 'bench', verdict: 'error' })])).toBe(
    '2 claims: 1 confirmed, 1 error. 1 not as expected. 1 timing measured.',
  );
});

test('totals are given by basis, where any claim states one', () => {
  expect(totalsByBasis([entry()])).toEqual([]);
  const entries = [entry(), entry({ basis: 'arithmetic' }), entry({ basis: 'published', verdict: 'refuted' })];
  expect(totalsByBasis(entries)).toEqual([
    'published (a number in a paper): 1 refuted',
    'arithmetic (no scheme is tested): 1 confirmed',
    'no basis given: 1 confirmed',
  ]);
});
