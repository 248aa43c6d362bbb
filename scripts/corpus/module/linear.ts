/** Solves (p0 + p1 L + p2 L^2) u = right, by elimination or by conjugate gradients. */
import { laplacian, type Grid } from './grid.js';
import type { Settings } from './settings.js';

export type Polynomial = readonly [number, number, number];
export type Solve = (right: Float64Array, guess: Float64Array) => Float64Array;

/** The sum of the vectors, each times the number before it. */
export function combine(...terms: (readonly [number, Float64Array])[]): Float64Array {
  const sum = new Float64Array(terms[0][1].length);
  for (const [factor, vector] of terms) for (let i = 0; i < sum.length; i++) sum[i] += factor * vector[i];
  return sum;
}

function rowsOf({ points, links }: Grid): [column: number, value: number][][] {
  const rows = points.map((_, i): [number, number][] => [[i, 0]]);
  const join = (i: number, j: number, conductance: number): void => {
    if (points[i].fixed) return;
    rows[i].push([j, conductance / points[i].weight]);
    rows[i][0][1] -= conductance / points[i].weight;
  };
  for (const { from, to, conductance } of links) {
    join(from, to, conductance);
    join(to, from, conductance);
  }
  return rows;
}

/** No pivoting: the matrix is a row scaling of a positive definite one. */
function elimination(grid: Grid, [p0, p1, p2]: Polynomial, dense: boolean): Solve {
  const n = grid.points.length;
  const place = dense ? grid.points.map((_, i) => i) : grid.places;
  const reach = grid.links.reduce((most, { from, to }) => Math.max(most, Math.abs(place[from] - place[to])), 0);
  const band = dense ? n - 1 : reach * (p2 ? 2 : 1);
  const a = new Float64Array(n * (2 * band + 1));
  const at = (i: number, j: number): number => 2 * band * i + band + j;
  const rows = rowsOf(grid);
  rows.forEach((row, i) => {
    a[at(place[i], place[i])] += p0;
    for (const [j, first] of row) {
      a[at(place[i], place[j])] += p1 * first;
      if (p2) for (const [k, second] of rows[j]) a[at(place[i], place[k])] += p2 * first * second;
    }
  });
  for (let k = 0; k < n; k++) {
    const last = Math.min(n - 1, k + band);
    for (let i = k + 1; i <= last; i++) {
      const factor = (a[at(i, k)] /= a[at(k, k)]);
      if (factor) for (let j = k + 1; j <= last; j++) a[at(i, j)] -= factor * a[at(k, j)];
    }
  }
  return (right) => {
    const u = new Float64Array(n);
    for (let i = 0; i < n; i++) u[place[i]] = right[i];
    for (let i = 0; i < n; i++) for (let j = Math.max(0, i - band); j < i; j++) u[i] -= a[at(i, j)] * u[j];
    for (let i = n - 1; i >= 0; i--) {
      for (let j = Math.min(n - 1, i + band); j > i; j--) u[i] -= a[at(i, j)] * u[j];
      u[i] /= a[at(i, i)];
    }
    return u.map((_, i) => u[place[i]]);
  };
}

function conjugateGradients(grid: Grid, [p0, p1, p2]: Polynomial, tolerance: number): Solve {
  const { points } = grid;
  const dot = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += points[i].weight * a[i] * b[i];
    return sum;
  };
  const apply = (u: Float64Array): Float64Array => {
    const once = laplacian(grid, u);
    return p2 ? combine([p0, u], [p1, once], [p2, laplacian(grid, once)]) : combine([p0, u], [p1, once]);
  };
  return (right, guess) => {
    let u: Float64Array = guess.map((value, i) => (points[i].fixed ? right[i] / p0 : value));
    let residual: Float64Array = combine([1, right], [-1, apply(u)]).map((value, i) => (points[i].fixed ? 0 : value));
    let [direction, size] = [residual, dot(residual, residual)];
    const goal = tolerance ** 2 * dot(right, right);
    for (let left = 100 * u.length; size > goal && left; left--) {
      const image = apply(direction);
      const length = size / dot(direction, image);
      u = combine([1, u], [length, direction]);
      residual = combine([1, residual], [-length, image]);
      const next = dot(residual, residual);
      [direction, size] = [combine([1, residual], [next / size, direction]), next];
    }
    return u;
  };
}

export const solverOf = (grid: Grid, polynomial: Polynomial, { solve, residual }: Settings): Solve =>
  solve === 'cg' ? conjugateGradients(grid, polynomial, residual) : elimination(grid, polynomial, solve === 'dense');
