/**
 * Which phases each cell computes: those in it or in a neighbour across a face. The obstacle keeps every other at
 * exactly zero, so this is no approximation of the interface; it only forbids nucleation in the bulk.
 */
import { add, apply, constant, div, mul, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Alloy } from './alloy.js';

/**
 * Returns a function that ends a step. In one pass it gives `alloy.transport` to the cells that hold a single phase,
 * finds the new band, and copies that to `unsettled`. A phase that has just reached a cell starts there with the
 * composition it has in the neighbours.
 */
export function survey(alloy: Alloy, unsettled: CellArray): () => void {
  const { grid, phases, band, dt } = alloy;
  const around = (array: CellArray): Expr[] =>
    grid.spacing.flatMap((_, axis) => [grid.neighbour(array, axis, -1), grid.neighbour(array, axis, 1)]);
  const near = phases.map(({ phi }) => apply('less', ZERO, sum([phi.expr, ...around(phi)])));
  const arrivals = phases.map(({ present }, k) => apply('less', present.expr, near[k]));
  const mixed = apply('less', constant(1), sum(near));
  const changed = grid.array();
  const bulk = phases.flatMap(({ c, present }) =>
    c.map((array, i) => {
      const share = formula('dt * (1 - band) * present', { dt, band, present });
      return [array, add(array.expr, mul(share, alloy.transport[i].expr))] as const;
    }),
  );
  const look = grid.kernel({
    store: [
      ...bulk,
      [band, mixed],
      [unsettled, mixed],
      [changed, sum(phases.map(({ present }, k) => formula('present != near', { present, near: near[k] })))],
    ],
  });

  const guesses = phases.flatMap(({ phi, c }, k) =>
    c.map((array) => {
      const weights = around(phi);
      const mean = div(dot(weights, around(array)), sum(weights));
      return { array, spare: grid.array(), value: apply('select', arrivals[k], mean, array.expr) };
    }),
  );
  const guess = grid.kernel({
    store: [
      ...guesses.map(({ spare, value }) => [spare, value] as const),
      ...phases.map(({ present }, k) => [present, near[k]] as const),
    ],
    where: changed,
  });
  const adopt = grid.kernel({ store: guesses.map(({ array, spare }) => [array, spare]), where: changed });
  // Behind a no-flux wall is the cell's own image, which has no weight in the guess.
  const isClosed = grid.domain.every(({ boundary }) => boundary === 'no-flux');
  return () => {
    for (const phase of phases) phase.fillPhi();
    look();
    if (!isClosed) for (const phase of phases) phase.fillCompositions();
    guess();
    adopt();
  };
}
