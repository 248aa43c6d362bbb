// AssemblyScript. Between the nodes of finite elements and their quadrature points; see numerics/fem/points.ts.
//
// `geometry` has five numbers for each triangle: xi_x, xi_y, eta_x, eta_y and its area. `shapes` has, for each
// point, three rows of `count` numbers: the values of the shape functions, and their derivatives in xi and in eta.
// An array of values at the points runs through the points of one triangle first. An absent one has address zero.

import { addLinearBlock, addLinearLoads, linearToPoints } from './parts/linear-elements';
import { addTo, at, item, put } from './parts/point-arrays';

export function toPoints(
  triangles: i32,
  points: i32,
  geometry: usize,
  count: i32,
  shapes: usize,
  nodes: usize,
  nodal: usize,
  value: usize,
  dx: usize,
  dy: usize,
): void {
  if (count === 3) return linearToPoints(triangles, points, geometry, shapes, nodes, nodal, value, dx, dy);
  for (let triangle = 0; triangle < triangles; triangle++, geometry += 40, nodes += 4 * count) {
    for (let q = 0; q < points; q++) {
      let plain: f64 = 0;
      let xi: f64 = 0;
      let eta: f64 = 0;
      for (let i = 0, shape = 3 * count * q; i < count; i++, shape++) {
        const known = item(nodal, load<i32>(nodes + 4 * i));
        plain += known * item(shapes, shape);
        xi += known * item(shapes, shape + count);
        eta += known * item(shapes, shape + 2 * count);
      }
      const point = triangle * points + q;
      put(value, point, plain);
      put(dx, point, xi * item(geometry, 0) + eta * item(geometry, 2));
      put(dy, point, xi * item(geometry, 1) + eta * item(geometry, 3));
    }
  }
}

/** Adds the integral of value v + fluxX v_x + fluxY v_y to the row of each test function v, unless that is negative. */
export function addLoads(
  triangles: i32,
  points: i32,
  geometry: usize,
  weights: usize,
  count: i32,
  shapes: usize,
  rows: usize,
  value: usize,
  fluxX: usize,
  fluxY: usize,
  target: usize,
): void {
  if (count === 3)
    return addLinearLoads(triangles, points, geometry, weights, shapes, rows, value, fluxX, fluxY, target);
  for (let triangle = 0; triangle < triangles; triangle++, geometry += 40, rows += 4 * count) {
    for (let q = 0; q < points; q++) {
      const point = triangle * points + q;
      const weight = item(weights, q) * item(geometry, 4);
      const plain = weight * at(value, point);
      const xi = weight * (at(fluxX, point) * item(geometry, 0) + at(fluxY, point) * item(geometry, 1));
      const eta = weight * (at(fluxX, point) * item(geometry, 2) + at(fluxY, point) * item(geometry, 3));
      for (let i = 0, shape = 3 * count * q; i < count; i++, shape++) {
        const row = load<i32>(rows + 4 * i);
        if (row >= 0)
          addTo(
            target,
            row,
            plain * item(shapes, shape) + xi * item(shapes, shape + count) + eta * item(shapes, shape + 2 * count),
          );
      }
    }
  }
}

/**
 * Adds one block of a matrix. `coefficients` holds nine addresses: for the test function's value, x and y derivative
 * in turn, those that multiply the trial function's. `places` says where each entry of each element matrix goes.
 */
export function addBlock(
  triangles: i32,
  points: i32,
  geometry: usize,
  weights: usize,
  tests: i32,
  testShapes: usize,
  trials: i32,
  trialShapes: usize,
  coefficients: usize,
  places: usize,
  scratch: usize,
  target: usize,
): void {
  if (tests === 3 && trials === 3)
    return addLinearBlock(triangles, points, geometry, weights, testShapes, coefficients, places, scratch, target);
  const entries = tests * trials;
  const c = scratch + 8 * <usize>entries;
  for (let triangle = 0; triangle < triangles; triangle++, geometry += 40, places += 4 * entries) {
    for (let k = 0; k < entries; k++) store<f64>(scratch + 8 * k, 0);
    const xiX = item(geometry, 0);
    const xiY = item(geometry, 1);
    const etaX = item(geometry, 2);
    const etaY = item(geometry, 3);
    for (let q = 0; q < points; q++) {
      const point = triangle * points + q;
      const weight = item(weights, q) * item(geometry, 4);
      // The coefficients of the trial function's derivatives in xi and eta instead.
      for (let a = 0; a < 9; a += 3) {
        const alongX = weight * at(load<usize>(coefficients + 4 * a, 4), point);
        const alongY = weight * at(load<usize>(coefficients + 4 * a, 8), point);
        store<f64>(c + 8 * a, weight * at(load<usize>(coefficients + 4 * a), point));
        store<f64>(c + 8 * a, alongX * xiX + alongY * xiY, 8);
        store<f64>(c + 8 * a, alongX * etaX + alongY * etaY, 16);
      }
      for (let i = 0, shape = 3 * tests * q; i < tests; i++, shape++) {
        const v = item(testShapes, shape);
        const vx = item(testShapes, shape + tests) * xiX + item(testShapes, shape + 2 * tests) * etaX;
        const vy = item(testShapes, shape + tests) * xiY + item(testShapes, shape + 2 * tests) * etaY;
        const plain = f64x2.splat(v * item(c, 0) + vx * item(c, 3) + vy * item(c, 6));
        const xi = f64x2.splat(v * item(c, 1) + vx * item(c, 4) + vy * item(c, 7));
        const eta = f64x2.splat(v * item(c, 2) + vx * item(c, 5) + vy * item(c, 8));
        const row = scratch + 8 * <usize>(i * trials);
        for (let j = 0; j < trials; j += 2) {
          const trial = trialShapes + 8 * <usize>(3 * trials * q + j);
          const slopes = f64x2.add(
            f64x2.mul(xi, v128.load(trial + 8 * trials)),
            f64x2.mul(eta, v128.load(trial + 16 * trials)),
          );
          const term = f64x2.add(f64x2.mul(plain, v128.load(trial)), slopes);
          if (j + 1 < trials) v128.store(row + 8 * j, f64x2.add(v128.load(row + 8 * j), term));
          else addTo(row, j, f64x2.extract_lane(term, 0));
        }
      }
    }
    for (let k = 0; k < entries; k++) {
      const place = load<i32>(places + 4 * k);
      if (place >= 0) addTo(target, place, item(scratch, k));
    }
  }
}
