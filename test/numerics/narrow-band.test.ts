import { expect, test } from 'vitest';
import { symbol } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { FluxStencil } from '../../numerics/grid/fluxes.js';
import { fourfoldFlux } from '../../numerics/grid/fourfold.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import { Grid } from '../../numerics/grid/grid.js';
import { MovingFrame, STRIDE } from '../../numerics/grid/moving-frame.js';
import { NarrowBand } from '../../numerics/grid/narrow-band.js';
import { tipOf } from '../../numerics/grid/tip.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import { AlternatingSweeps } from '../../numerics/linear/alternating.js';

const gridOf = (cells, boundary = 'no-flux', { threads = 1, aspect = 1 } = {}) =>
  new Grid(
    new Workspace(threads),
    cells.map((count, k) => ({ name: 'xy'[k], min: 0, max: count * (k ? aspect : 1), boundary })),
    cells,
  );
const of = (text) => formula(text, { x: symbol('x'), y: symbol('y') });
const gap = (a, b) => a.reduce((worst, value, i) => Math.max(worst, Math.abs(value - b[i])), 0);

/** A drop that grows by the anisotropic Allen-Cahn equation, under a force that varies along x. */
function grow(grid, start, tolerance, steps = 150) {
  const [phi, next] = [grid.sample(of(start)), grid.array()];
  const band = new NarrowBand(grid, { phases: [[phi]], wells: [-1, 1], tolerance, outside: [[next, phi]] });
  const stencil = new FluxStencil(grid, true);
  const divergence = stencil.divergence((site) => fourfoldFlux(site.gradient(phi), 0.04));
  const rule = 'phi + 0.15 * (divergence + (phi + 0.2 + 0.1 * sin(x / 9)) * (1 - phi^2))';
  const fluxes = grid.kernel({ store: stencil.stores, within: band.faces });
  const advance = grid.kernel({
    store: [[next, formula(rule, { phi, divergence, x: symbol('x') })]],
    within: band.cells,
  });
  const fill = ghostFiller(grid);
  for (let step = 0; step < steps; step++) {
    fill(phi);
    band.update();
    fluxes();
    advance();
    phi.swap(next);
  }
  const result = { values: phi.read(), share: band.cells.cells / grid.size };
  grid.workspace.release();
  return result;
}

test.each([
  ['a drop in a corner', [131, 122], 'no-flux', 'tanh((12 - hypot(x, y)) / 1.4)'],
  ['a drop that crosses periodic walls', [148, 144], 'periodic', 'tanh((4 - hypot(x - 17, y - 127)) / 1.4)'],
  ['a step with no cell between the wells', [160, 7], 'no-flux', 'x < 40 ? 1 : -1'],
  ['a front on a line', [201], 'no-flux', 'tanh((30 - x) / 1.4)'],
])('a band follows %s', (_, cells, boundary, start) => {
  const [whole, narrow] = [0, 1e-7].map((tolerance) => grow(gridOf(cells, boundary), start, tolerance));
  expect(gap(whole.values, narrow.values)).toBeLessThan(1e-7);
  expect(whole.share).toBe(1);
  expect(narrow.share).toBeLessThan(0.4);
});

test('a band gives the same bits on two threads', () => {
  const [one, two] = [1, 2].map((threads) =>
    grow(gridOf([300, 200], 'no-flux', { threads }), 'sin(x / 5) * cos(y / 7)', 1e-6, 6),
  );
  expect(gap(one.values, two.values)).toBe(0);
});

test.each([1, 0.7])('the isotropic Laplacian is the divergence of the gradient, at an aspect of %d', (aspect) => {
  const grid = gridOf([9, 8], 'no-flux', { aspect });
  const [u, stored, direct] = [grid.sample(of('sin(x * y)')), grid.array(), grid.array()];
  const stencil = new FluxStencil(grid, true);
  const divergence = stencil.divergence((site) => site.gradient(u));
  ghostFiller(grid)(u);
  grid.kernel({
    store: stencil.stores,
    within: new NarrowBand(grid, { phases: [[u]], wells: [0, 1], tolerance: 0, outside: [] }).faces,
  })();
  grid.kernel({
    store: [
      [stored, divergence],
      [direct, stencil.laplacian(u)],
    ],
  })();
  expect(gap(stored.read(), direct.read())).toBeLessThan(1e-14);
});

test.each([
  ['no-flux', [7, 6], 1],
  ['dirichlet', [6, 5], 1],
  ['no-flux', [251, 141], 2],
])('the sweeps invert (1 - A)(1 - B) between %s walls on %j', (boundary, cells, threads) => {
  const grid = gridOf(cells, boundary, { threads });
  const [wanted, half, change, field] = [grid.sample(of('sin(x * y)')), grid.array(), grid.array(), grid.array()];
  [
    [wanted, half],
    [half, change],
  ].forEach(([u, target], axis) => {
    ghostFiller(grid)(u);
    const [behind, ahead] = [-1, 1].map((cell) => grid.neighbour(u, axis, cell));
    grid.kernel({ store: [[target, formula('u - 1.5 * (behind - 2 * u + ahead)', { u, behind, ahead })]] })();
  });
  new AlternatingSweeps(grid).advance(field, change, 3);
  expect(gap(field.read(), wanted.read())).toBeLessThan(1e-13);
  grid.workspace.release();
});

test('the tip of a parabola has its place, curvature and value', () => {
  const grid = gridOf([60, 8]);
  const tip = tipOf(grid, grid.sample(of('tanh((31.3 - y^2 / 50 - x) / 3)')), 0);
  expect(tip.position).toBeCloseTo(31.3, 2);
  expect(25 * tip.curvature).toBeCloseTo(1, 2);
  expect(tip.valueOf(grid.sample(of('x + y^2')))).toBeCloseTo(tip.position, 10);
});

test.each([0, 1])('a frame that moves along axis %i takes in the far field', (axis) => {
  const grid = gridOf([11, 9]);
  const [along, across] = axis ? 'yx' : 'xy';
  const profile = (shift) => grid.sample(of(`min(${along} + ${shift}, ${grid.shape[axis]} - 0.5) + 100 * ${across}`));
  const array = profile(0);
  const frame = new MovingFrame(grid, axis, [array]);
  frame.advance();
  expect(frame.offset.value).toBe(STRIDE);
  expect(array.read()).toEqual(profile(STRIDE).read());
});
