import { expect, test } from 'vitest';
import { timesOf } from '../../numerics/time-steps.js';

const differences = (values) => values.slice(1).map((value, k) => value - values[k]);

test.each([1.1, 2, 10])('uneven steps reach the end, and vary by up to %f and no more', (uneven) => {
  for (let steps = 2; steps < 40; steps++) {
    const times = timesOf({ dt: 0.3, steps, uneven });
    expect([times.length, times[0], times.at(-1)]).toEqual([steps + 1, 0, 0.3 * steps]);
    const jumps = differences(differences(times).map(Math.log)).map(Math.abs);
    expect(Math.exp(Math.max(...jumps))).toBeCloseTo(uneven, 10);
  }
});

test('runs of any length start and end with the same pattern', () => {
  const ends = (steps) => {
    const sizes = differences(timesOf({ dt: 1, steps, uneven: 2 }));
    return [...sizes.slice(0, 5), ...sizes.slice(-5)].map((size) => size.toFixed(9));
  };
  for (const steps of [11, 13, 24, 37]) expect(ends(steps)).toEqual(ends(10));
});
