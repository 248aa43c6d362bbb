import { expect, test } from 'vitest';
import { functionOf } from '../../numerics/expression/evaluate.js';
import { symbol } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import { Grid } from '../../numerics/grid/grid.js';
import { Lattice } from '../../numerics/kernel/lattice.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import { sample } from '../../numerics/mesh.js';

const variables = Object.fromEntries(['x', 'y', 'z', 't'].map((name) => [name, symbol(name)]));
const gridOf = (cells, boundary = 'periodic') =>
  new Grid(
    new Workspace(),
    cells.map((_, k) => ({ name: 'xyz'[k], min: 0, max: k + 1, boundary })),
    cells,
  );

function compiled(text, values) {
  const lattice = new Lattice(new Workspace(), [values.length]);
  const a = lattice.array();
  a.write(Float64Array.from(values));
  lattice.kernel({ store: [[a, formula(text, { a })]] })();
  return [...a.read()];
}

test.each(['exp', 'log', 'tanh', 'sin', 'cos'])('vector %s is good to four ulp', (name) => {
  const sizes = Array.from({ length: 40001 }, (_, i) => 10 ** (-12 + i / 2000));
  const multiples = Array.from({ length: 2000 }, (_, k) => (k * Math.PI) / 2);
  const points = [...sizes, ...sizes.map((size) => -size), ...multiples].filter(
    (point) => Math.abs(Math[name](point)) > 1e-300 && Number.isFinite(Math[name](point)),
  );
  const worst = compiled(`${name}(a)`, points).reduce(
    (most, value, i) => Math.max(most, Math.abs(value / Math[name](points[i]) - 1)),
    0,
  );
  expect(worst).toBeLessThanOrEqual(4 * Number.EPSILON);
});

test.each(['exp', 'log', 'tanh', 'sin', 'cos'])('vector %s handles the edges as Math does', (name) => {
  const edges = [NaN, Infinity, -Infinity, 0, 5e-324, 800, -800, 1e300];
  compiled(`${name}(a)`, edges).forEach((value, i) => {
    const expected = Math[name](edges[i]);
    if (Number.isFinite(expected)) expect(value).toBeCloseTo(expected, 12);
    else expect(value).toBe(expected);
  });
});

test('vector atan2 is good to four ulp in every octant, and at the edges', () => {
  const angles = Array.from({ length: 20000 }, (_, k) => k / 3000);
  const edges = [NaN, Infinity, -Infinity, 0, -0, 5e-324, 1e-100, -1, 1.7e308];
  const pairs = [
    ...angles.map((angle) => [Math.sin(angle), Math.cos(angle)]),
    ...edges.flatMap((y) => edges.map((x) => [y, x])),
  ];
  const lattice = new Lattice(new Workspace(), [pairs.length]);
  const [y, x] = [lattice.array(), lattice.array()];
  [y, x].forEach((array, k) => array.write(Float64Array.from(pairs, (pair) => pair[k])));
  lattice.kernel({ store: [[y, formula('atan2(y, x)', { y, x })]] })();
  const values = y.read();
  const misses = pairs.filter((pair, k) => {
    const expected = Math.atan2(...pair);
    return !Object.is(values[k], expected) && !(Math.abs(values[k] / expected - 1) <= 4 * Number.EPSILON);
  });
  expect(misses).toEqual([]);
});

test.each([
  'a^7',
  'a^-2',
  'a^2.5',
  'a^0.3',
  '2^a',
  'atan2(a, 2)',
  'a < 1 ? -a : min(a, 2)',
  '(a >= 1) + floor(a)',
  'a ? 1 : 2',
])('%s compiles', (text) => {
  const points = [0.25, 1, 1.5, 3.2, 7];
  const f = functionOf(formula(text, { a: symbol('a') }), ['a']);
  compiled(text, points).forEach((value, i) => expect(value).toBeCloseTo(f(points[i]), 8));
});

test.each([[[7]], [[70]], [[67, 3]], [[2, 5]], [[5, 4, 3]]])('hoisting, tails and reductions on %j cells', (cells) => {
  const grid = gridOf(cells);
  const expr = formula(
    ['exp(x - t) - 9', 'sin(x) * cos(y * t) - 9', 'x * exp(z) + tanh(y + z) - cos(x + t) - 99'][cells.length - 1],
    variables,
  );
  const [u, v] = [grid.array(), grid.array()];
  const kernel = grid.kernel({
    store: [
      [u, expr],
      [v, variables.x],
    ],
    sum: [expr, 1],
    max: [expr],
  });
  for (const time of [0.3, 1.1]) {
    grid.time.value = time;
    const [total, count, largest] = kernel();
    const expected = sample(expr, grid.mesh, time);
    u.read().forEach((value, i) => expect(value).toBeCloseTo(expected[i], 12));
    expect(v.read()).toEqual(sample(variables.x, grid.mesh));
    expect(total).toBeCloseTo(
      expected.reduce((a, b) => a + b),
      9,
    );
    expect(count).toBe(grid.size);
    expect(largest).toBeCloseTo(Math.max(...expected), 12);
  }
});

test.each(['value', 'slopeOf'])('two layers of ghosts given a wall %s continue a plane', (kind) => {
  const grid = gridOf([5, 4], 'dirichlet');
  const plane = formula('1 + 2 * x - 3 * y', variables);
  const u = grid.sample(plane);
  ghostFiller(grid, { [kind]: plane }, 2)(u);
  for (const [i, j] of [
    [-2, 1],
    [-1, 0],
    [6, 3],
    [2, -2],
    [4, 5],
  ]) {
    expect(u.data[grid.indexOf(i, j)]).toBeCloseTo(1 + (2 * (i + 0.5)) / 5 - (3 * (j + 0.5)) / 2, 12);
  }
});

test('periodic ghosts reach the corners', () => {
  const grid = gridOf([3, 4, 2]);
  const u = grid.sample(formula('x + 10 * y + 100 * z', variables));
  ghostFiller(grid)(u);
  expect(u.data[grid.indexOf(-1, 4, -1)]).toBe(u.data[grid.indexOf(2, 0, 1)]);
});

test('a kernel that would read what it has overwritten, or past the ghosts, is refused', () => {
  const grid = gridOf([8]);
  const [u, v] = [grid.array(), grid.array()];
  expect(() => grid.kernel({ store: [[u, u.at(1)]] })).toThrow('neighbours');
  expect(() => grid.kernel({ store: [[v, u.at(0, 1)]] })).toThrow('ghost');
});
