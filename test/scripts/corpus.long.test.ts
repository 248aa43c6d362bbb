import { expect, test } from 'vitest';
import { KINDS, WAYS } from '../../scripts/corpus/claim.js';
import { claimOf, drawClaims } from '../../scripts/corpus/draw.js';
import { judge } from '../../scripts/corpus/judge.js';
import { countsOf, listOf } from '../../scripts/corpus/tally.js';

test('a slice of the corpus gets no wrong verdict, and few undecided ones', () => {
  const all = judge(drawClaims({ seed: 1, count: 80, kinds: KINDS, ways: WAYS }), 2);
  const [sound, faulty] = [countsOf(all, true), countsOf(all, false)];
  const undecided = listOf(all, 'undecided').join('\n');
  expect(listOf(all, 'wrong')).toEqual([]);
  expect(listOf(all, 'misnamed')).toEqual([]);
  expect(Math.min(sound.claims, faulty.claims)).toBeGreaterThan(25);
  expect(sound.right / sound.claims, undecided).toBeGreaterThanOrEqual(0.9);
  expect(faulty.right / faulty.claims, undecided).toBeGreaterThanOrEqual(0.85);
});

test('a layer at a wall that three grids do not resolve refutes nothing', () => {
  const [{ verdict, entries }] = judge([claimOf('21-1976')], 1);
  expect(verdict).toBe('inconclusive');
  expect(entries.at(-1).reason).toMatch(/three grids/);
});
