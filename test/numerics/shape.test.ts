import { expect, test } from 'vitest';
import { Names } from '../../manufactured/names.js';
import { dot } from '../../numerics/linear/vectors.js';
import { shapeOf } from '../../numerics/shape/shape.js';

const { PI, SQRT2 } = Math;

function shape(text, ...ends) {
  const box = ends.map(([min, max], k) => ({ name: 'xyz'[k], min, max, boundary: 'no-flux' }));
  return shapeOf(new Names({ fields: [], equations: [] }, box, {}).expression(text), box);
}
const around = [-1, 1];
const square = [around, around];
const tee = [
  [-50, 50],
  [0, 120],
];

test.for([
  ['x^2 + y^2 < 1', square, PI, 2 * PI, 2 * PI],
  ['hypot(x - 0.13, y + 0.2) <= 0.7', square, 0.49 * PI, 1.4 * PI, 2 * PI],
  ['not (x^2 + y^2 < 0.01)', square, 4 - 0.01 * PI, 8 + 0.2 * PI, 2 * PI],
  ['0.25 < x^2 + y^2 < 1 and y > 0', square, 0.375 * PI, 1.5 * PI + 1, 2 * PI],
  ['abs(x) < 10 or y > 100', tee, 4000, 440, 0],
  ['(abs(x) < 10 and y < 100) or (abs(x) < 50 and y > 100)', tee, 4000, 440, 0],
  ['abs(x - 0.11) + abs(y - 0.07) < 0.8', square, 1.28, 3.2 * SQRT2, 0],
  ['x + y < 0', square, 2, 4 + 2 * SQRT2, 0],
  ['x^2 < 0.25', [around], 1, 2, 0],
  ['x^2 + y^2 + z^2 < 1', [...square, around], (4 * PI) / 3, 4 * PI, 4 * PI * SQRT2],
  ['norm([x - 0.13, y + 0.07, z - 0.03]) < 0.8', [...square, around], (2.048 * PI) / 3, 2.56 * PI, 3.2 * PI * SQRT2],
  ['x < 0 or y < 0 or z < 0', [...square, around], 7, 24, 0],
])('%s has its volume, wall and curvature', ([text, ends, volume, area, bending]) => {
  const { wall, ...found } = shape(text, ...ends);
  // The divergence theorem tests the normals.
  const flux = wall.normals.reduce(
    (sum, n, k) =>
      sum +
      dot(
        wall.weights,
        n.map((part, i) => part * wall.coordinates[k][i]),
      ),
    0,
  );
  expect(Math.abs(found.volume / volume - 1)).toBeLessThan(found.accuracy);
  for (const ratio of [found.area / area, flux / ends.length / volume])
    expect(ratio).toBeCloseTo(1, ends.length < 3 ? 6 : 3);
  expect(found.bending).toBeCloseTo(bending, 2);
});

test('a wave is integrated over the T', () => {
  const { coordinates, weights } = shape('abs(x) < 10 or y > 100', ...tee).probes;
  const exact = 100 * 2 * 7 * Math.sin(10 / 7) + 20 * 2 * 7 * Math.sin(50 / 7);
  expect(
    dot(
      weights,
      coordinates[0].map((x) => Math.cos(x / 7)),
    ),
  ).toBeCloseTo(exact, 7);
});

test('distances are lengths, however the condition is scaled', () => {
  const beyond = shape('1e6 * sqrt(x^2 + y^2) < 5e5', ...square).beyond([
    Float64Array.of(0.6, 0.45, 0),
    new Float64Array(3),
  ]);
  expect([...beyond.slice(0, 2)]).toEqual([expect.closeTo(0.1, 12), expect.closeTo(-0.05, 12)]);
  expect(beyond[2]).toBeLessThan(-0.4);
});

test.for([
  ['x^2 + y^2 - 1', /must compare positions/],
  ['x == y', /must compare positions/],
  ['x > 2', /holds nowhere/],
  ['sin(170*y) > x^2', /corners/],
])('%s is refused', ([text, message]) => {
  expect(() => shape(text, ...square)).toThrow(message);
});
