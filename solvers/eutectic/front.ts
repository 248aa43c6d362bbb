/** Measurements of a lamellar front that grows along y. Angles are in degrees. */
import { functionOf } from '../../numerics/expression/evaluate.js';
import { add, symbol } from '../../numerics/expression/graph.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { lastZero, valueAt } from '../../numerics/grid/probe.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Observation } from '../scheme.js';
import type { Material } from './material.js';

const DEGREES = 180 / Math.PI;
const NO_JUNCTION = { junction_x: 0, junction_depth: 0, contact_angle: 0, junction_tilt: 0 };

interface Junction {
  /** In cells. */
  place: [number, number];
  /** Of each solid's excess over the liquid, per cell. */
  slopes: number[][];
}

/** The point where the three fractions are equal, by Newton's method from the cell that comes nearest to that. */
function junctionOf(grid: Grid, [alpha, beta]: readonly CellArray[]): Junction | undefined {
  let [nearest, i, j] = [Infinity, 0, 0];
  grid.eachRow((start, row) => {
    for (let column = 0; column < grid.shape[0]; column++) {
      const miss = (alpha.data[start + column] - 1 / 3) ** 2 + (beta.data[start + column] - 1 / 3) ** 2;
      if (miss < nearest) [nearest, i, j] = [miss, column, row];
    }
  });
  if (!(nearest < 0.06)) return undefined;
  const excesses = (di: number, dj: number): number[] => {
    const [a, b] = [valueAt(alpha, i + di, j + dj), valueAt(beta, i + di, j + dj)];
    return [2 * a + b - 1, a + 2 * b - 1];
  };
  for (let iteration = 0; iteration < 8; iteration++) {
    const [here, right, above] = [excesses(0, 0), excesses(1e-6, 0), excesses(0, 1e-6)];
    const slopes = here.map((value, k) => [1e6 * (right[k] - value), 1e6 * (above[k] - value)]);
    const [[a, b], [c, d]] = slopes;
    const [di, dj] = [b * here[1] - d * here[0], c * here[0] - a * here[1]].map((part) => part / (a * d - b * c));
    if (!(Math.hypot(di, dj) < 2)) return undefined;
    [i, j] = [i + di, j + dj];
    if (Math.hypot(di, dj) < 1e-5) return { place: [i, j], slopes };
  }
  return undefined;
}

/** Returns the measurements at a time, given how far the box has moved and any further undercooling. */
export function frontObserver(
  grid: Grid,
  material: Material,
  solids: readonly CellArray[],
): (time: number, offset?: number, cooling?: number) => Observation {
  const [[nx, ny], [hx, hy], [xs, ys]] = [grid.shape, grid.spacing, grid.mesh.axes];
  const totals = grid.kernel({ sum: [add(solids[0].expr, solids[1].expr), solids[0]] });
  const heating = functionOf(material.heating(symbol('offset')), ['y', 't', 'offset']);
  return (time, offset = 0, cooling = 0) => {
    const [solid, alpha] = totals();
    const front = grid.domain[1].min + (solid / nx) * hy;
    const above = (row: number): number => ys[0] + row * hy - front;
    const bulge = (column: number): number =>
      above(lastZero((row) => solids[0].nearest(column, row) + solids[1].nearest(column, row) - 0.5, ny) ?? -0.5);
    const observation = {
      front: front + offset,
      front_undercooling: cooling - heating(front, time, offset),
      alpha_share: solid ? alpha / solid : 0,
      left_height: bulge(0),
      right_height: bulge(nx - 1),
    };
    const junction = junctionOf(grid, solids);
    if (!junction) return { ...observation, ...NO_JUNCTION };
    const [[a, b], [c, d]] = junction.slopes.map(([x, y]) => [x / hx, y / hy]);
    return {
      ...observation,
      junction_x: xs[0] + junction.place[0] * hx,
      junction_depth: -above(junction.place[1]),
      contact_angle: (DEGREES * (Math.atan2(Math.abs(a), -b) + Math.atan2(Math.abs(c), -d))) / 2,
      junction_tilt: DEGREES * Math.atan((d - b) / (a - c)),
    };
  };
}
