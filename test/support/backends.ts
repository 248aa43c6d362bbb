/** Work of every kind that a back end does, to be compared between back ends. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { symbol } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { Grid } from '../../numerics/grid/grid.js';
import { Transform } from '../../numerics/grid/transform.js';
import { backendOf, chooseBackend } from '../../numerics/kernel/choice.js';
import { Runs } from '../../numerics/kernel/runs.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import { AlternatingSweeps } from '../../numerics/linear/alternating.js';
import { BandMatrix } from '../../numerics/linear/band-matrix.js';
import { SparseLu } from '../../numerics/linear/sparse-lu.js';
import { SparseMatrix } from '../../numerics/linear/sparse-matrix.js';

/** Each test, and the commands that it runs, get an empty cache. Returns a function that gives its folder. */
export function usePrivateCache() {
  let base;
  beforeEach(() => {
    vi.stubEnv('XDG_CACHE_HOME', (base = mkdtempSync(join(tmpdir(), 'phasecheck-cache-'))));
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    chooseBackend();
    rmSync(base, { recursive: true, force: true });
  });
  return () => join(base, 'phasecheck');
}

const scattered = (k) => Math.sin(12.9898 * k * k + 1);
const positions = Object.fromEntries(['x', 'y', 'z'].map((name) => [name, symbol(name)]));

export const gridOf = (workspace, cells, boundary = 'periodic') =>
  new Grid(
    workspace,
    cells.map((_, k) => ({ name: 'xyz'[k], min: 0, max: k + 1, boundary })),
    cells,
  );

/** The ghosts too, so that a store past the end of a row shows. */
export function filled(grid, seed) {
  const array = grid.array();
  array.data.forEach((_, k) => (array.data[k] = scattered(k + seed)));
  return array;
}

const EDGES = [NaN, Infinity, -Infinity, 0, -0, 5e-324, 1e-310, -1, 1, 0.5, 2.5, -800, 709.9, 2e6, 1.7e308];
const FUNCTIONS = [
  ...['exp', 'log', 'tanh', 'sin', 'cos', 'sqrt', 'abs', 'floor', 'tan', 'erf'].map((name) => `${name}(a)`),
  ...['atan2', 'min', 'max'].map((name) => `${name}(a, b)`),
  ...['a^b', 'a^-2.5', 'a * b + a / b - 3', '-(a - b)', 'a < b ? a : -b', '(a <= b) + (a == b)', 'a ? b : 2'],
];
/** Rows of every remainder, longer ones, and a grid large enough for threads to share. */
const SHAPES = [...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((nx) => [nx, 3]), [101, 5], [201, 170]];

/** Each returns arrays of results. */
export const EXERCISES = {
  'functions, at their edges too'(workspace) {
    const pairs = [
      ...EDGES.flatMap((a) => EDGES.map((b) => [a, b])),
      ...Array.from({ length: 2000 }, (_, k) => [scattered(k) * 10 ** ((k % 7) - 3), 3 * scattered(k + 0.5)]),
    ];
    const grid = gridOf(workspace, [pairs.length]);
    const [a, b] = [grid.array(), grid.array()];
    [a, b].forEach((array, k) => array.write(Float64Array.from(pairs, (pair) => pair[k])));
    const store = FUNCTIONS.map((text) => [grid.array(), formula(text, { a, b })]);
    const largest = grid.kernel({ store, max: [a, formula('a == 0 ? a : -1', { a })] })();
    return [largest, ...store.map(([array]) => array.data)];
  },

  'stencils, tables, sums and maxima': (workspace) =>
    [...SHAPES, [13, 4, 3]].flatMap((cells) => {
      const grid = gridOf(workspace, cells);
      const [u, v] = [filled(grid, 1), filled(grid, 2)];
      const corner = u.at(-2, 1, cells.length - 2);
      const names = { ...positions, u, v, corner, height: positions[cells[2] ? 'z' : 'y'], s: grid.scalar(0.3) };
      const value = formula('corner * x^2 + v * (height + y + s^2) - u / 3', names);
      return [grid.kernel({ store: [[v, value]], sum: [value, u], max: [value] })(), v.data];
    }),

  masks: (workspace) =>
    SHAPES.flatMap((cells) => {
      const grid = gridOf(workspace, cells);
      const [u, where] = [filled(grid, 1), grid.array()];
      where.data.forEach((_, k) => (where.data[k] = Number(scattered(k) > 0.9)));
      const value = formula('log(u + 0.5) > 0 ? exp(u) : u', { u });
      return [grid.kernel({ store: [[u, value]], sum: [value], max: [value], where })(), u.data];
    }),

  bands(workspace) {
    const grid = gridOf(workspace, [301, 240]);
    const [u, v] = [filled(grid, 1), filled(grid, 2)];
    const [placed, ghostly] = [new Runs(grid, 240), new Runs(grid, 242)];
    for (let row = 0; row < 240; row++) placed.add(2 * (row % 7), row % 3 ? 301 : 15 + row, row, row + 1);
    for (let row = -1; row < 241; row++) ghostly.add((row % 5) + (row < 0 ? 0 : -1), 6 + row, row, row + 1);
    grid.kernel({ store: [[u, formula('u + sin(x) * y', { ...positions, u })]], within: placed })();
    grid.kernel({ store: [[v, formula('v * right', { v, right: u.at(1) })]], within: ghostly })();
    return [u.data, v.data];
  },

  transforms: (workspace) =>
    [[64], [47, 6], [32, 35], [30, 17, 22], [200, 168]].flatMap((cells) =>
      ['periodic', 'no-flux'].flatMap((boundary) => {
        const grid = gridOf(workspace, cells, boundary);
        const [u, spectrum, transform] = [filled(grid, 1), filled(grid, 2), new Transform(grid)];
        transform.forward(u, spectrum);
        transform.inverse(u, u);
        return [u.data, spectrum.data];
      }),
    ),

  'alternating sweeps': (workspace) =>
    [[9], [16, 8], [17, 13], ...SHAPES].map((cells) => {
      const grid = gridOf(workspace, cells, 'no-flux');
      const u = filled(grid, 1);
      new AlternatingSweeps(grid).advance(u, filled(grid, 2), 0.01);
      return u.data;
    }),

  'band matrices': (workspace) =>
    [1, 4, 11].map((reach) => {
      const matrix = new BandMatrix(workspace, 40, reach);
      for (let row = 0; row < 40; row++) {
        matrix.vector[row] = scattered(row);
        for (let column = Math.max(0, row - reach); column <= Math.min(39, row + reach); column++)
          matrix.entries[matrix.indexOf(row, column)] = scattered(40 * row + column);
      }
      matrix.factor();
      matrix.solve();
      return matrix.vector;
    }),

  'sparse factors'(workspace) {
    const n = 37;
    const points = Array.from({ length: n * n }, (_, k) => [k % n, Math.floor(k / n)]);
    const rows = points.map(([i, j], k) =>
      [j > 0 && k - n, i > 0 && k - 1, k, i < n - 1 && k + 1, j < n - 1 && k + n].filter((other) => other !== false),
    );
    const starts = new Int32Array(n * n + 1);
    rows.forEach((row, k) => (starts[k + 1] = starts[k] + row.length));
    const matrix = new SparseMatrix(workspace, starts, Int32Array.from(rows.flat()));
    matrix.values.forEach((_, k) => (matrix.values[k] = scattered(k)));
    const coordinates = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
    const [factors, solution] = [new SparseLu(matrix, coordinates), workspace.floats(n * n)];
    factors.factor();
    factors.solve(coordinates[0], solution);
    return [solution];
  },
};

function resultsOn(backend, threads, exercise) {
  const [usage, workspace] = [chooseBackend(backend), new Workspace(threads)];
  const results = exercise(workspace).map((values) => values.slice());
  workspace.release();
  expect([backendOf(usage), usage.note]).toEqual([backend, undefined]);
  return results;
}

/** The first value of each array in which native code on so many threads departs from WebAssembly on one. */
export function differences(exercise, threads = 1) {
  const [expected, found] = [resultsOn('wasm', 1, exercise), resultsOn('native', threads, exercise)];
  return expected.flatMap((values, array) => {
    const at = values.findIndex((value, k) => !Object.is(value, found[array][k]));
    return at < 0 ? [] : [{ array, at, wasm: values[at], native: found[array][at] }];
  });
}
