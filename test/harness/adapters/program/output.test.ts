import { expect, test } from 'vitest';
import { readHistory } from '../../../../harness/adapters/program/history.js';
import { readSolution } from '../../../../harness/adapters/program/solution.js';
import { symbol } from '../../../../numerics/expression/graph.js';
import { formula } from '../../../../numerics/expression/lower.js';
import { coordinateOf, sameMesh, weightsOf } from '../../../../numerics/mesh.js';
import { project } from '../../../support/cli.js';

const range = (count, map) => Array.from({ length: count }, (_, i) => map(i));
const [nodes, centres] = [range(13, (i) => i / 12), range(12, (i) => (i + 0.5) / 12)];
const wave = (x, y) => Math.sin(3 * x + y + 0.1) / 70;
const gridRows = (line) => line.flatMap((x) => line.map((y) => [x, y, wave(x, y)]));
const cloud = range(900, (i) => [(0.5 + i * 0.7548776662) % 1, (0.5 + i * 0.569840291) % 1])
  .sort((a, b) => a[0] - b[0])
  .map(([x, y]) => [x, y, wave(x, y), 1 / 900]);
const csv = (rows, print = String, header = 'x,y,u') =>
  `${header}\n${rows.map((row) => `${row.map((v) => print(v))}\n`).join('')}`;

function problemOn(boundary) {
  const domain = ['x', 'y'].map((name) => ({ name, min: 0, max: 1, boundary }));
  const initial = { u: formula('x + 2 * y', { x: symbol('x'), y: symbol('y') }) };
  return { domain, model: { fields: ['u'] }, cells: [12, 12], initial, dt: 0.1, steps: 2 };
}
const solution = (text, boundary = 'no-flux') => readSolution(project({ s: text }).path('s'), problemOn(boundary));
const history = (text) => readHistory(project({ h: text }).path('h'), problemOn('periodic'), false);

test.for([
  ['nodes', nodes, 'no-flux'],
  ['cell centres', centres, 'no-flux'],
  ['periodic nodes', nodes.slice(0, -1), 'periodic'],
  ['periodic nodes with the end repeated', nodes, 'periodic'],
  ['inner nodes', nodes.slice(1, -1), 'dirichlet'],
  ['Chebyshev points', nodes.map((s) => (1 - Math.cos(Math.PI * s)) / 2), 'dirichlet'],
])('%s in any order are a grid', async ([, line, boundary]) => {
  const read = await solution(csv(gridRows(line).sort((a, b) => a[2] - b[2])), boundary);
  const { mesh, values } = read.final('u');
  const [x, y] = [0, 1].map((axis) => coordinateOf(mesh, axis));
  expect(mesh.kind).toBe('grid');
  values.forEach((value, i) => expect(value).toBeCloseTo(wave(x[i], y[i]), 14));
  expect([...read.initial('u').values]).toEqual([...x.map((at, i) => at + 2 * y[i])]);
});

test('weights are honoured, and scaled to the volume', async () => {
  const rows = gridRows(centres).map((row) => [...row, row[0] < 0.5 ? 30 : 10]);
  const { mesh } = (await solution(csv(rows, String, 'x,y,u,weight'))).final('u');
  const weights = weightsOf(mesh, problemOn('no-flux').domain);
  expect([weights[0] * 144, weights.at(-1) * 144]).toEqual([expect.closeTo(1.5), expect.closeTo(0.5)]);
  expect((await solution(csv(cloud, String, 'x,y,u,weight'))).final('u').mesh.kind).toBe('points');
});

const scientific = csv(gridRows(centres), (value) => value.toExponential(6));
test.for([
  ['the last row missing', csv(gridRows(centres).slice(0, -1)), /143 of the 144 points/],
  ['the last line of centres missing', csv(gridRows(centres).slice(0, -12)), /does not cover/],
  ['the last line of nodes missing', csv(gridRows(nodes).slice(0, -13)), /does not cover/],
  ['an inner line missing', csv(gridRows(nodes).toSpliced(39, 13)), /no points between x = 0.166667 and 0.333333/],
  ['a tenth of the weight missing', csv(cloud.slice(0, 810), String, 'x,y,u,weight'), /90.0% of the domain/],
  ['half a cloud', csv(cloud.slice(0, 450).map((row) => row.slice(0, 3))), /does not cover/],
  ['an empty corner', csv(cloud.filter(([x, y]) => x < 0.7 || y < 0.7).map((row) => row.slice(0, 3))), /have no point/],
  ['one point', 'x,y,u\n0.5,0.5,1\n', /does not cover/],
  ['indices for coordinates', csv(gridRows(range(12, Number))), /x = 11, outside the domain/],
  ['a cut exponent', scientific.slice(0, -2), /cut short/],
  ['a cut mantissa', scientific.slice(0, -7), /cut short/],
  ['a cut number', csv(gridRows(centres)).slice(0, -9), /cut short/],
  ['a cut row', `${scientific}0.5,0.5\n`, /s:146: there is no value for "u"/],
  ['a missing column', csv(gridRows(centres), String, 'x,y,phi'), /no column "u"; it has x, y, phi/],
  ['no header', csv(gridRows(centres), String, ''), /no header/],
  ['no rows', 'x,y,u\n', /no rows/],
])('output with %s is refused', async ([, text, message]) => {
  await expect(solution(text)).rejects.toThrow(message);
});

test('a whole last number needs no line break', async () => {
  expect((await solution(csv(gridRows(centres)).trimEnd())).final('u').values).toHaveLength(144);
});

test.for([
  ['full', String, 0, 1e-17],
  ['six digits', (value) => Number(value.toPrecision(6)), 4e-8, 6e-8],
  ['four decimals', (value) => value.toFixed(4), 4e-5, 6e-5],
  ['float32', Math.fround, 1e-9, 2e-9],
])('the precision of %s output is noticed', async ([, print, low, high]) => {
  const { uncertainty } = (await solution(csv(gridRows(centres), print))).final('u');
  expect(uncertainty).toBeGreaterThanOrEqual(low);
  expect(uncertainty).toBeLessThan(high);
});

/** Two processes, each with a line of the other's points, and each with round-off of its own. */
function byRanks(rows, seam) {
  const first = rows.filter(([x]) => x < seam + 0.1);
  const second = rows.filter(([x]) => x > seam - 0.1).map(([x, y, ...rest]) => [x + 2e-16, y - 2e-16, ...rest]);
  return [...second.reverse(), ...first];
}
const staggered = [...gridRows(nodes), ...gridRows(centres)];

test.for([
  ['a grid', gridRows(nodes), 'x,y,u', 'grid'],
  ['a staggered mesh', staggered, 'x,y,u', 'points'],
  ['a cloud with weights', cloud, 'x,y,u,weight', 'points'],
])('%s from several processes is that from one', async ([, rows, header, kind]) => {
  const read = async (listed) => (await solution(csv(listed, String, header))).final('u');
  const [alone, ...shared] = await Promise.all([rows, byRanks(rows, 0.3), byRanks(rows, 0.6)].map(read));
  for (const { mesh, values } of shared) {
    expect([mesh.kind, sameMesh(mesh, alone.mesh)]).toEqual([kind, true]);
    expect([values, mesh.weights]).toEqual([alone.values, alone.mesh.weights]);
  }
});

test('copies of a node may each have a part of its weight, and the two sides of a jump both count', async () => {
  const uneven = cloud.map(([x, y, u], i) => [x, y, u, (i % 2 ? 1.5 : 0.5) / 900]);
  const parts = uneven.flatMap(([x, y, u, w], i) =>
    i % 3 ? [[x, y, u, w]] : [0.25, 0.75].map((s) => [x, y, u, s * w]),
  );
  const read = async (rows) => (await solution(csv(rows, String, 'x,y,u,weight'))).final('u').mesh.weights;
  const whole = await read(uneven);
  expect([...(await read(parts))]).toEqual([...whole].map((weight) => expect.closeTo(weight, 15)));
  expect(await read(parts.map(([x, y, u, w]) => [x, y, u + w, w]))).toHaveLength(1200);
});

const sixteenths = range(17, (i) => i / 16);
const graded = [...range(8, (i) => i / 32), ...sixteenths.slice(4)];
const crossed = (n) => [...gridRows(range(n + 1, (i) => i / n)), ...gridRows(range(n, (i) => (i + 0.5) / n))];
test.for([
  ['sixteenths', crossed(8), String, 0, 1e-14],
  ['twentieths', crossed(10), String, 0, 1e-14],
  ['halved cells', gridRows(graded), String, 0, 1e-14],
  ['rounded numbers', cloud, (value) => value.toFixed(4), 1e-4, 2e-4],
])('coordinates that are %s are known for what they are', async ([, rows, print, low, high]) => {
  const text = `x,y,u\n${rows.map(([x, y, u]) => `${print(x)},${print(y)},${u}\n`).join('')}`;
  const { uncertainty } = (await solution(text)).initial('u');
  expect(uncertainty).toBeGreaterThanOrEqual(low);
  expect(uncertainty).toBeLessThan(high);
});

test('gradient columns follow their points', async () => {
  const rows = gridRows(nodes).map(([x, y, u]) => [x, y, u, x, -y]);
  const { mesh, gradient } = (await solution(csv(rows, String, 'x,y,u,dx_u,dy_u'))).final('u');
  expect([...gradient[0]]).toEqual([...coordinateOf(mesh, 0)].map((x) => expect.closeTo(x, 14)));
  expect([...gradient[1]]).toEqual([...coordinateOf(mesh, 1)].map((y) => expect.closeTo(-y, 14)));
});

test('short numbers in a full-precision history are not taken for rounded', () => {
  const read = history('time,energy,mass\n0,0.30000000000000004,0.5\n0.1,0.25,0.5\n0.2,nan,0.5\n');
  expect(read.uncertainty('mass', 1) + read.uncertainty('energy', 1)).toBeLessThan(1e-16);
  expect(read.row(2)).toEqual({ energy: NaN, mass: 0.5 });
});

test('a history must have a row for each step, at its time', () => {
  expect(() => history('time,energy\n0.1,2\n0.2,1\n')).toThrow(/2 rows, but needs 3/);
  expect(() => history('time,energy\n0,3\n1,2\n2,1\n')).toThrow(/h:3: the time is 1, but step 1 ends at 0.1/);
});
