// AssemblyScript. The routines of ../elements.ts for P1, whose shape functions are 1 - xi - eta, xi and eta.
// Their gradients are constant on a triangle, so the sums over its points come first and the geometry enters once.
import { addTo, item } from './point-arrays';

/** Bytes of `shapes` for each point. */
const ROW: usize = 72;

export function linearToPoints(
  triangles: i32,
  points: i32,
  geometry: usize,
  shapes: usize,
  nodes: usize,
  nodal: usize,
  value: usize,
  dx: usize,
  dy: usize,
): void {
  const bytes = <usize>(8 * points);
  for (
    let triangle = 0, start: usize = 0;
    triangle < triangles;
    triangle++, geometry += 40, nodes += 12, start += bytes
  ) {
    const first = item(nodal, load<i32>(nodes));
    const xi = item(nodal, load<i32>(nodes, 4)) - first;
    const eta = item(nodal, load<i32>(nodes, 8)) - first;
    if (value) {
      for (let at: usize = 0, shape = shapes; at < bytes; at += 8, shape += ROW)
        store<f64>(value + start + at, first + xi * load<f64>(shape, 8) + eta * load<f64>(shape, 16));
    }
    if (dx) fill(dx + start, bytes, xi * item(geometry, 0) + eta * item(geometry, 2));
    if (dy) fill(dy + start, bytes, xi * item(geometry, 1) + eta * item(geometry, 3));
  }
}

function fill(array: usize, bytes: usize, value: f64): void {
  for (let at: usize = 0; at < bytes; at += 8) store<f64>(array + at, value);
}

/** The mean of an array over the points of the triangle that begins `start` bytes in. */
function mean(array: usize, start: usize, bytes: usize, weights: usize): f64 {
  let total: f64 = 0;
  if (array)
    for (let at: usize = 0; at < bytes; at += 8) total += load<f64>(weights + at) * load<f64>(array + start + at);
  return total;
}

function addAt(target: usize, place: i32, value: f64): void {
  if (place >= 0) addTo(target, place, value);
}

export function addLinearLoads(
  triangles: i32,
  points: i32,
  geometry: usize,
  weights: usize,
  shapes: usize,
  rows: usize,
  value: usize,
  fluxX: usize,
  fluxY: usize,
  target: usize,
): void {
  const bytes = <usize>(8 * points);
  for (
    let triangle = 0, start: usize = 0;
    triangle < triangles;
    triangle++, geometry += 40, rows += 12, start += bytes
  ) {
    const alongX = inline.always(mean(fluxX, start, bytes, weights));
    const alongY = inline.always(mean(fluxY, start, bytes, weights));
    let second = alongX * item(geometry, 0) + alongY * item(geometry, 1);
    let third = alongX * item(geometry, 2) + alongY * item(geometry, 3);
    let first = -second - third;
    if (value) {
      for (let at: usize = 0, shape = shapes; at < bytes; at += 8, shape += ROW) {
        const plain = load<f64>(weights + at) * load<f64>(value + start + at);
        first += plain * load<f64>(shape);
        second += plain * load<f64>(shape, 8);
        third += plain * load<f64>(shape, 16);
      }
    }
    const area = item(geometry, 4);
    inline.always(addAt(target, load<i32>(rows), area * first));
    inline.always(addAt(target, load<i32>(rows, 4), area * second));
    inline.always(addAt(target, load<i32>(rows, 8), area * third));
  }
}

/** Adds `factor` times a row of three to a row of the element's matrix. */
function addRow(row: usize, factor: f64, first: f64, second: f64, third: f64): void {
  store<f64>(row, load<f64>(row) + factor * first);
  store<f64>(row, load<f64>(row, 8) + factor * second, 8);
  store<f64>(row, load<f64>(row, 16) + factor * third, 16);
}

/** Adds the outer product of (a, b, c), for the test functions, and (first, second, third), for the trial functions. */
function addOuter(matrix: usize, a: f64, b: f64, c: f64, first: f64, second: f64, third: f64): void {
  inline.always(addRow(matrix, a, first, second, third));
  inline.always(addRow(matrix + 24, b, first, second, third));
  inline.always(addRow(matrix + 48, c, first, second, third));
}

export function addLinearBlock(
  triangles: i32,
  points: i32,
  geometry: usize,
  weights: usize,
  shapes: usize,
  coefficients: usize,
  places: usize,
  matrix: usize,
  target: usize,
): void {
  const bytes = <usize>(8 * points);
  const mass = load<usize>(coefficients);
  for (
    let triangle = 0, start: usize = 0;
    triangle < triangles;
    triangle++, geometry += 40, places += 36, start += bytes
  ) {
    inline.always(fill(matrix, 72, 0));
    if (mass) {
      for (let at: usize = 0, shape = shapes; at < bytes; at += 8, shape += ROW) {
        const plain = load<f64>(weights + at) * load<f64>(mass + start + at);
        const a = load<f64>(shape);
        const b = load<f64>(shape, 8);
        const c = load<f64>(shape, 16);
        inline.always(addOuter(matrix, plain * a, plain * b, plain * c, a, b, c));
      }
    }
    for (let axis = 0; axis < 2; axis++) {
      const second = item(geometry, axis);
      const third = item(geometry, 2 + axis);
      const first = -second - third;
      // A value against a slope along this axis, of the trial function and then of the test function.
      for (let side = 0; side < 2; side++) {
        const mixed = load<usize>(coefficients + (side ? 12 : 4) * (1 + axis));
        for (let at: usize = 0, shape = shapes; mixed && at < bytes; at += 8, shape += ROW) {
          const plain = load<f64>(weights + at) * load<f64>(mixed + start + at);
          const a = plain * load<f64>(shape);
          const b = plain * load<f64>(shape, 8);
          const c = plain * load<f64>(shape, 16);
          if (side) addOuter(matrix, first, second, third, a, b, c);
          else addOuter(matrix, a, b, c, first, second, third);
        }
      }
      const ofX = load<usize>(coefficients + 12 * (1 + axis), 4);
      const ofY = load<usize>(coefficients + 12 * (1 + axis), 8);
      if (!(ofX | ofY)) continue;
      const alongX = inline.always(mean(ofX, start, bytes, weights));
      const alongY = inline.always(mean(ofY, start, bytes, weights));
      const xi = alongX * item(geometry, 0) + alongY * item(geometry, 1);
      const eta = alongX * item(geometry, 2) + alongY * item(geometry, 3);
      inline.always(addOuter(matrix, first, second, third, -xi - eta, xi, eta));
    }
    const area = item(geometry, 4);
    for (let k = 0; k < 9; k++) inline.always(addAt(target, load<i32>(places + 4 * k), area * item(matrix, k)));
  }
}
