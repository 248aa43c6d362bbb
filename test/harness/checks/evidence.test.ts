import { expect, test } from 'vitest';
import { picture } from '../../../harness/checks/evidence.js';
import { centresOf } from '../../../numerics/domain.js';

function shades(values) {
  const domain = [{ name: 'x', min: 0, max: 1, boundary: 'periodic' }];
  const mesh = { kind: 'grid', axes: [centresOf(domain[0], values.length)] };
  const { pixels } = picture('u', { mesh, values: Float64Array.from(values) }, domain);
  return [...Buffer.from(pixels, 'base64').subarray(0, values.length)];
}

test('round-off in a uniform field is not drawn, and a small variation is', () => {
  expect(shades([-0.3, -0.1 - 0.2, -0.3, -0.3])).toEqual([127, 127, 127, 127]);
  expect(shades([0, 0, 0, 0])).toEqual([127, 127, 127, 127]);
  expect(shades([1, 1 + 1e-10, 1, 1])).toEqual([0, 254, 0, 0]);
  expect(shades([0, 1e-20, 0, 0])).toEqual([0, 254, 0, 0]);
});
