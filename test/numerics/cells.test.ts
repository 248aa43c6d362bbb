import { expect, test } from 'vitest';
import { spacingsOfCells, tidied } from '../../numerics/fem/cells/cell-mesh.js';
import { elementsAt, volumesAt } from '../../numerics/fem/cells/evaluation.js';
import { facetsOf } from '../../numerics/fem/cells/facets.js';
import { atQuadraturePoints, centroidsOf, quadraturePoints } from '../../numerics/fem/cells/integration.js';
import { elementOf, permutations, tuples } from '../../numerics/fem/cells/reference.js';
import { ruleOf } from '../../numerics/fem/cells/rules.js';

const ELEMENTS = Object.entries({
  line: [2, 3],
  triangle: [3, 6],
  quadrilateral: [4, 8, 9],
  tetrahedron: [4, 10],
  hexahedron: [8, 20, 27],
}).flatMap(([name, counts]) => counts.map((count) => [name, count]));

const range = (count) => [...Array(count).keys()];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const factorial = (n) => (n ? n * factorial(n - 1) : 1);
const pointAt = (coordinates, i) => coordinates.map((along) => along[i]);
const valuesOf = (f, coordinates) => coordinates[0].map((_, i) => f(pointAt(coordinates, i)));
const phase = (point) => sum(point.map((part, k) => (2 - 0.4 * k) * part));
const wave = (point) => Math.sin(phase(point));

/** The unit cube in n^d parts, which are bent and each cut into simplices if need be. No nodes are shared. */
function meshOf(element, n, order = (cells) => cells) {
  const axes = range(element.dimension);
  const local = element.simplex
    ? permutations(axes).map((turn) => element.nodes.map((node) => turn.map((k) => sum(node.slice(k)))))
    : [element.nodes];
  const cells = tuples(range(n), axes.length).flatMap((corner) =>
    local.map((nodes) => nodes.map((node) => node.map((part, k) => (corner[k] + part) / n))),
  );
  const bulge = (point) => point.reduce((product, part) => product * Math.sin(Math.PI * part), 0.01);
  const listed = order(cells);
  const points = listed.flat();
  const coordinates = axes.map((k) => Float64Array.from(points, (point) => point[k] + bulge(point)));
  const block = { element, nodes: Uint32Array.from(points.keys()), labels: Uint32Array.from(listed.keys()) };
  return tidied({ coordinates, blocks: [block] });
}

function interpolationErrors(mesh) {
  const { coordinates, weights } = quadraturePoints(mesh);
  const { values, gradient } = atQuadraturePoints(mesh, valuesOf(wave, mesh.coordinates));
  const norm = (square) => Math.sqrt(sum(weights.map((weight, i) => weight * square(pointAt(coordinates, i), i))));
  return [
    norm((point, i) => (values[i] - wave(point)) ** 2),
    norm((point, i) => sum(gradient.map((slopes, k) => (slopes[i] - (2 - 0.4 * k) * Math.cos(phase(point))) ** 2))),
  ];
}

test.for(ELEMENTS)('the rule of a %s of %i nodes is exact to twice its degree and two', ([name, count]) => {
  const element = elementOf(name, count);
  const highest = 2 * element.degree + 2;
  for (const powers of tuples(range(highest + 1), element.dimension).filter((each) => sum(each) <= highest)) {
    const terms = ruleOf(element).map(({ point, weight }) =>
      point.reduce((p, part, k) => p * part ** powers[k], weight),
    );
    const exact = element.simplex
      ? powers.reduce((p, power) => p * factorial(power), 1) / factorial(sum(powers) + element.dimension)
      : powers.reduce((p, power) => p / (power + 1), 1);
    expect(sum(terms)).toBeCloseTo(exact, 14);
  }
});

test.for(ELEMENTS)('on bent cells, a %s of %i nodes has its orders in L2 and H1', ([name, count]) => {
  const element = elementOf(name, count);
  const [coarse, fine] = [5, 8].map((n) => interpolationErrors(meshOf(element, n)));
  const orders = coarse.map((error, k) => Math.log(error / fine[k]) / Math.log(8 / 5));
  // With no node inside, the next term of the error is large, and adds to the order on meshes this coarse.
  const allowed = count === 20 ? 0.25 : 0.1;
  expect(Math.abs(orders[0] - element.degree - 1)).toBeLessThan(allowed);
  expect(Math.abs(orders[1] - element.degree)).toBeLessThan(allowed);
});

test.for(ELEMENTS)('the points of a %s of %i nodes do not depend on the numbering', ([name, count]) => {
  const element = elementOf(name, count);
  const { symmetries } = element;
  const renumbered = (cells) =>
    [...cells.toReversed(), cells[0]].map((nodes, k) =>
      symmetries[(5 * k + 1) % symmetries.length].map((i) => nodes[i]),
    );
  const mesh = meshOf(element, 2, renumbered);
  expect(quadraturePoints(mesh)).toEqual(quadraturePoints(meshOf(element, 2)));
});

test.for(ELEMENTS)('a function on a %s of %i nodes is found at any point', ([name, count]) => {
  const mesh = meshOf(elementOf(name, count), 3);
  const nodal = valuesOf(wave, mesh.coordinates);
  const { coordinates, weights } = quadraturePoints(mesh);
  const [found, known] = [elementsAt(mesh, nodal, coordinates), atQuadraturePoints(mesh, nodal)];
  const gaps = weights.map(
    (weight, i) =>
      Math.abs(found.values[i] - known.values[i]) + (weight && Math.abs(found.gradient[0][i] - known.gradient[0][i])),
  );
  expect(gaps.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-8);
  const outside = coordinates.map(() => Float64Array.of(1.2));
  expect(elementsAt(mesh, nodal, outside).values[0]).toBeNaN();
});

test('finite volumes give a linear function exactly between their centroids', () => {
  const mesh = meshOf(elementOf('triangle', 3), 4);
  const { coordinates, weights } = centroidsOf(mesh);
  const found = volumesAt(mesh, coordinates, valuesOf(phase, coordinates), mesh.coordinates);
  expect([...found]).toEqual([...valuesOf(phase, mesh.coordinates)].map((value) => expect.closeTo(value, 12)));
  expect(sum(weights)).toBeCloseTo(1, 14);
  expect(spacingsOfCells(mesh)).toEqual([expect.closeTo(0.25, 1), expect.closeTo(0.25, 1)]);
});

test.for(ELEMENTS)('the faces of a %s of %i nodes bear out the divergence theorem', ([name, count]) => {
  const mesh = meshOf(elementOf(name, count), 2);
  const isOnWall = (node) => pointAt(mesh.coordinates, node).some((part) => Math.abs(part - 0.5) > 0.499);
  const [faces, nodal] = [facetsOf(mesh, isOnWall), valuesOf(wave, mesh.coordinates)];
  const [{ weights }, { gradient }] = [quadraturePoints(mesh), atQuadraturePoints(mesh, nodal)];
  const { values } = faces.trace(nodal);
  expect(sum(faces.weights)).toBeCloseTo(2 * gradient.length, 12);
  gradient.forEach((slopes, k) =>
    expect(sum(faces.weights.map((weight, i) => weight * faces.normals[k][i] * values[i]))).toBeCloseTo(
      sum(weights.map((weight, i) => weight * slopes[i])),
      10,
    ),
  );
});
