import { expect, test } from 'vitest';
import { testRatio } from '../../../../harness/execution/bench/ratio.js';
import { stepChanges } from '../../../../harness/execution/bench/trends.js';
import { studentQuantile } from '../../../../numerics/statistics.js';

/** Seeded normal deviates, by a Lehmer generator and Box-Muller. */
function normals(seed) {
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

test.each([
  [0.025, 1, 12.706],
  [0.025, 2, 4.303],
  [0.005, 7, 3.499],
  [0.05, 30, 1.697],
])('the upper %f point of t with %i degrees of freedom', (tail, freedom, tabulated) => {
  expect(studentQuantile(tail, freedom)).toBeCloseTo(tabulated, 3);
});

/** The share of 300 comparisons that end in a slowdown, with 4% noise, some wild pairs, and 50 pairs in all. */
async function alarms(ratio, benchmarks = 1) {
  const normal = normals(7);
  const spent = new Error('the budget is spent');
  let count = 0;
  for (let trial = 0; trial < 300; trial++) {
    let pairs = 0;
    const observe = async () => {
      if (++pairs > 50) throw spent;
      return Math.log(ratio) + normal() * (normal() > 1.3 ? 0.4 : 0.04);
    };
    const [, second] = await testRatio(observe, { threshold: 1.05, budget: Infinity, benchmarks }).catch(() => []);
    count += Number(second?.decision === 'slower');
  }
  return count / 300;
}

test('simulated noise raises no alarm, keeps to the stated risk at the threshold, and does not hide 20%', async () => {
  expect(await alarms(1)).toBe(0);
  expect(await alarms(1.05)).toBeLessThan(0.05);
  expect(await alarms(1.2)).toBeGreaterThan(0.95);
});

test('more benchmarks widen the interval', async () => {
  const width = async (benchmarks) => {
    const normal = normals(3);
    const [{ interval }] = await testRatio(async () => -1 + 0.01 * normal(), {
      threshold: 1.05,
      budget: Infinity,
      benchmarks,
    });
    return interval[1] / interval[0];
  };
  expect(await width(20)).toBeGreaterThan(await width(1));
});

test('step changes are found in noise, and one slow run is not one', () => {
  const normal = normals(11);
  const noisy = (level) => Array.from({ length: 60 }, (_, k) => level(k) * Math.exp(0.02 * normal()));
  expect(stepChanges(noisy((k) => (k === 30 || k === 59 ? 2 : 1)))).toEqual([]);
  expect(stepChanges(noisy((k) => (k < 20 ? 1 : k < 45 ? 1.3 : 0.65)))).toEqual([
    { at: 20, ratio: expect.closeTo(1.3, 1) },
    { at: 45, ratio: expect.closeTo(0.5, 1) },
  ]);
});
