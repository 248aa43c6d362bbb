import { expect, test } from 'vitest';
import { estimateOrder, fromDifferences, judgeOrder } from '../../../../harness/checks/order/estimate.js';

const halvings = (count) => Array.from({ length: count }, (_, k) => 0.1 / 2 ** k);
const samples = (steps, error) => steps.map((step) => ({ step, error: error(step) }));
const judge = (levels, claimed) => judgeOrder(levels, estimateOrder(levels), claimed, 0.2);

test('a pre-asymptotic head is left out of the fit', () => {
  const { fit } = estimateOrder(samples(halvings(9), (h) => h ** 2 / (1 + 3000 * h ** 2)));
  expect(fit.range[0]).toBeGreaterThan(2);
  expect(fit.order).toBeCloseTo(2, 1);
});

test('a steep head does not lift a first-order tail', () => {
  expect(
    judge(
      samples(halvings(8), (h) => 1e4 * h ** 4 + 0.1 * h),
      2,
    ).verdict,
  ).toBe('refuted');
});

test('a lower-order term that is just emerging is not confirmed', () => {
  const levels = samples(halvings(5), (h) => h ** 2 + 5e-4 * h);
  expect(estimateOrder(levels).local.at(-1)).toBeGreaterThan(1.85);
  expect(judge(levels, 2).verdict).toBe('inconclusive');
});

test('an order at the threshold is left open', () => {
  expect(
    judge(
      samples(halvings(4), (h) => h ** 1.82 / (1 + 2.5 * h)),
      2,
    ).verdict,
  ).toBe('inconclusive');
});

test('differences over uneven steps give back the errors', () => {
  const steps = [0.1, 0.07, 0.03, 0.02, 0.004];
  const differences = steps.slice(1).map((step, k) => ({ error: 3 * (steps[k] ** 1.5 - step ** 1.5) }));
  fromDifferences(steps, differences).forEach(({ step, error }) => expect(error).toBeCloseTo(3 * step ** 1.5, 12));
});

const withOrders = (orders) =>
  samples(
    halvings(orders.length + 1),
    (h) => 2 ** -orders.slice(0, Math.round(Math.log2(0.1 / h))).reduce((a, b) => a + b, 0),
  );

test.for([
  [[2.28, 2.16, 2.03], 'confirmed'],
  [[1.9, 1.99, 1.97], 'confirmed'],
  [[5.19, 1.59, 1.97, 1.99], 'confirmed'],
  [[0.4, 2.02, 1.98], 'confirmed'],
  [[1.6, 1.78, 1.89], 'confirmed'],
  [[2.9, 2.45, 2.22], 'confirmed'],
  [[3.4, 2.7, 2.02], 'inconclusive'],
  [[1.99, 1.97, 1.93], 'inconclusive'],
  [[1.2, 1.7, 1.66], 'inconclusive'],
  [[0.63, 0.77, 0.87], 'refuted'],
])('against a claim of 2, the local orders %j are %s', ([orders, verdict]) => {
  expect(judge(withOrders(orders), 2).verdict).toBe(verdict);
});

test('errors that plunge into round-off have no order', () => {
  const levels = withOrders([9, 20, 20]).map((sample) => ({ ...sample, resolution: 1e-12 }));
  expect(judge(levels, 4).verdict).toBe('inconclusive');
});
