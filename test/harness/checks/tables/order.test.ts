import { expect, test } from 'vitest';
import { parseTable, readTable } from '../../../../formats/table/read.js';
import { readOrder } from '../../../../harness/checks/order/given.js';
import { orderOfTable } from '../../../../harness/checks/tables/order.js';
import { judged, survey } from '../../../support/error-tables.js';
import { shared } from '../../../support/tools.js';

const halvings = (count) => Array.from({ length: count }, (_, k) => 0.1 / 2 ** k);
const tableOf = (steps, error) => `h,error\n${steps.map((h, k) => `${h},${error(h, k).toPrecision(6)}\n`).join('')}`;
const order = (text, options = {}) => orderOfTable(parseTable(text, 't.csv'), options);
const jitter = (k) => 1 + 0.05 * Math.sin(7 * k * k + 1);

test.for([
  ['a clean table', halvings(4), (h) => h ** 2],
  ['uneven ratios in any order', [0.02, 0.1, 0.003, 0.07, 0.011], (h) => h ** 2],
  ['a head', halvings(9), (h) => h ** 2 / (1 + 3000 * h ** 2)],
  ['a floor', halvings(10), (h) => h ** 2 + 1e-6],
  ['a short table with a floor', halvings(6), (h) => h ** 2 + 1e-4],
  ['a knee', halvings(6), (h) => h ** 2 + 3e-6],
  ['a round-off upturn', halvings(12), (h) => h ** 2 + 1e-10 / h],
  ['a ragged floor', halvings(12), (h, k) => Math.max(h ** 2, 1e-6 * jitter(k) ** 15)],
  ['noise', halvings(8), (h, k) => h ** 2 * jitter(k)],
  ['a head, noise and a floor', halvings(13), (h, k) => (h ** 2 / (1 + 400 * h ** 2) + 2e-8) * jitter(k)],
  ['dense levels', Array.from({ length: 500 }, (_, k) => 0.1 / 1.01 ** k), (h, k) => h ** 2 * jitter(k)],
])('second order is found in %s, and third is refuted', ([, steps, error]) => {
  const { verdict, observed, evidence } = judged(tableOf(steps, error), 2);
  expect([verdict, judged(tableOf(steps, error), 3).verdict]).toEqual(['confirmed', 'refuted']);
  expect(Math.abs(observed - 2)).toBeLessThan(0.1);
  expect(evidence.convergence.interval[0]).toBeLessThanOrEqual(observed);
});

test.for([
  ['all floor', halvings(6), (h, k) => 1e-5 * jitter(k), 'inconclusive'],
  ['growing', halvings(5), (h) => 1 / h, 'inconclusive'],
  ['two rows', halvings(2), (h) => h ** 2, 'inconclusive'],
  ['an emerging first order', halvings(6), (h) => h ** 2 + 1e-3 * h, 'inconclusive'],
  ['a steep head on a first order', halvings(9), (h) => 1e4 * h ** 4 + 0.1 * h, 'refuted'],
  ['lost at the finest level', halvings(6), (h, k) => (k < 5 ? h ** 2 : NaN), 'inconclusive'],
  ['all zero', halvings(4), () => 0, 'inconclusive'],
])('a table that is %s is not confirmed', ([, steps, error, verdict]) => {
  expect(judged(tableOf(steps, error), 2).verdict).toBe(verdict);
});

test('over seeded tables with heads, floors and noise, wrong verdicts are rare', () => {
  const share = (shortfall, wanted) =>
    survey(1000, shortfall).filter(({ verdict }) => verdict === wanted).length / 1000;
  expect(share(0, 'confirmed')).toBeGreaterThan(0.7);
  expect(share(0, 'refuted')).toBeLessThan(0.01);
  expect(share(0.5, 'confirmed')).toBeLessThan(0.005);
  expect(share(1, 'confirmed')).toBeLessThan(0.002);
});

test('counts are told from step sizes', () => {
  const rows = (...sizes) => sizes.map((size, k) => `${size} ${0.3 / 4 ** k}`).join('\n');
  const observed = (text, options) => order(text, options)[0].observed;
  expect(observed(`N error\n${rows(8, 16, 32)}`)).toBeCloseTo(2);
  expect(observed(`eps order_parameter_error\n${rows(0.4, 0.2, 0.1)}`)).toBeCloseTo(2);
  expect(observed(rows(8, 16, 32))).toBeCloseTo(2);
  expect(observed(rows(8, 4, 2))).toBeCloseTo(2);
  expect(observed(`cells error\n${rows(64, 256, 1024)}`, { dimension: 2 })).toBeCloseTo(2);
});

test('each column of errors has its own finding, and columns of orders have none', () => {
  const text = 'N L2 order Linf order\n8 0.16 0.4\n16 0.04 2.0 0.2 1.0\n32 0.01 2.0 0.1 1.0\n';
  expect(order(text, { claimed: 2 })).toMatchObject([
    { part: 'L2', verdict: 'confirmed' },
    { part: 'Linf', verdict: 'refuted' },
  ]);
});

test.for([
  ['h,dt,error\n1,1,1\n0.5,0.25,0.2\n', /h, dt could each be .* --x COLUMN/],
  ['h,a,b\n1,1,1\n0.5,0.25,0.2\n', /a, b could each be the error; choose with --y/],
  ['h,error\n1,1\n0.5,0.2\n0.5,0.1\n', /t.csv:4: "h" is 0.5 here and on line 3/],
  ['h,error\n1,1\n0,0.2\n', /t.csv:3: "h" must be positive/],
])('what is ambiguous is said: %j', ([text, message]) => {
  expect(() => order(text)).toThrow(message);
});

test.for([
  ['mmsp_spatial', 2, 'confirmed'],
  ['symphas_spatial', 2, 'confirmed'],
  ['mmsp_temporal', 1, 'confirmed'],
  ['symphas_temporal', 1, 'inconclusive'],
])('PFHub 7a, %s, against %d is %s', ([name, claimed, verdict], context) => {
  const table = readTable(shared(context, `data/pfhub/7a-${name}.csv`));
  expect(orderOfTable(table, { claimed })).toMatchObject([{ verdict }]);
});

test.each([
  ['a kinked head and a floor that cuts off', 2, 10, (h) => Math.max(Math.min(h * h, 5e-4), 1e-6)],
  ['a floor that is not yet flat', 1.5, 12, (h) => h * h + 1e-5],
])('a straight range is found with %s', (_, ratio, count, error) => {
  const given = Array.from({ length: count }, (_, k) => 0.1 / ratio ** k).map((step) => ({ step, error: error(step) }));
  const { order, interval } = readOrder(given).estimate.fit;
  expect([order, interval[0]]).toEqual([expect.closeTo(2, 1), expect.closeTo(2, 1)]);
  // The upper end allows for a floor that flattens the range, so it need only hold the truth and exclude the next order.
  expect(interval[1]).toBeGreaterThanOrEqual(2);
  expect(interval[1]).toBeLessThan(3);
});
