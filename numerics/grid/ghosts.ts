/** Boundary conditions on a cell-centred grid, imposed through ghost cells to second order. */
import { derivative } from '../expression/derivative.js';
import { assign, ZERO, type Expr } from '../expression/graph.js';
import { Lattice, type CellArray } from '../kernel/lattice.js';
import type { Grid } from './grid.js';

/** On a Dirichlet wall an array takes the value of a function of position and time, or its normal derivative. */
type WallCondition = { value: Expr } | { slopeOf: Expr };

type Fill = (data: Float64Array) => void;

/** Computes, at the grid's time, `data` on the wall of `axis` at `position`; the other two axes index the result. */
function wallData(grid: Grid, axis: number, position: number, data: Expr): () => CellArray {
  const others = [0, 1, 2].filter((other) => other !== axis);
  const wall = new Lattice(
    grid.workspace,
    others.map((other) => grid.shape[other]),
  );
  const time = wall.scalar();
  const places: Record<string, Expr | number> = { t: time.expr, [grid.domain[axis].name]: position };
  others.forEach((other, k) => {
    if (other < grid.dimension) places[grid.domain[other].name] = wall.table(k, grid.mesh.axes[other]);
  });
  const values = wall.array();
  const compute = wall.kernel({ store: [[values, assign(data, places)]] });
  return () => {
    time.value = grid.time.value;
    compute();
    return values;
  };
}

/** Wall data at index `i` along `axis`, which at a corner lies past the end. Diagonal stencils need it to second order. */
function continued(grid: Grid, axis: number, given: CellArray, i: number, j: number): number {
  const count = grid.shape[axis];
  if (i >= 0 && i < count) return given.nearest(i, j);
  const { boundary } = grid.domain[axis];
  if (boundary === 'periodic') return given.nearest((i + count) % count, j);
  const image = given.nearest(i < 0 ? -1 - i : 2 * count - 1 - i, j);
  if (boundary !== 'dirichlet') return image;
  const [edge, inner] = i < 0 ? [0, 1] : [count - 1, count - 2];
  return 3 * given.nearest(edge, j) - given.nearest(inner, j) - image;
}

function sideFiller(grid: Grid, axis: number, upper: boolean, layers: number, wall: WallCondition): Fill {
  const { name, boundary, min, max } = grid.domain[axis];
  const [first, second] = [0, 1, 2].filter((other) => other !== axis);
  const [count, outward] = [grid.shape[axis], (upper ? 1 : -1) * grid.strides[axis]];
  const edge = grid.origin + (upper ? count - 1 : 0) * grid.strides[axis];
  // Earlier axes are already filled: taking their ghosts along fills the corners.
  const [padFirst, padSecond] = [first, second].map((other) => (other < axis ? layers : 0));
  const [countFirst, countSecond, strideFirst, strideSecond] = [
    grid.shape[first],
    grid.shape[second],
    grid.strides[first],
    grid.strides[second],
  ];
  const pinned = boundary === 'dirichlet' && 'value' in wall;
  const data = boundary !== 'dirichlet' ? ZERO : 'value' in wall ? wall.value : derivative(wall.slopeOf, name);
  const compute = data === ZERO ? undefined : wallData(grid, axis, upper ? max : min, data);
  const sign = pinned ? -1 : 1;
  return (values) => {
    const given = compute?.();
    for (let layer = 1; layer <= layers; layer++) {
      const image = (boundary === 'periodic' ? layer - count : 1 - layer) * outward;
      const weight = pinned ? 2 : (upper ? 1 : -1) * (2 * layer - 1) * grid.spacing[axis];
      for (let j = -padSecond; j < countSecond + padSecond; j++) {
        let at = edge + j * strideSecond - padFirst * strideFirst;
        for (let i = -padFirst; i < countFirst + padFirst; i++, at += strideFirst) {
          values[at + layer * outward] = sign * values[at + image];
          if (given) values[at + layer * outward] += weight * continued(grid, first, given, i, j);
        }
      }
    }
  };
}

/** One list of copies is much faster than the loops of the walls, but making it takes a pass over the whole array. */
const SMALL = 2 ** 18;

/** Does what `fill` does. Which cell each ghost copies is found by filling an array that holds its own indices. */
function listed({ workspace }: Grid, fill: Fill, length: number): Fill {
  const [origins, pairs] = [new Float64Array(length).map((_, at) => at), [] as number[]];
  fill(origins);
  origins.forEach((origin, at) => origin === at || pairs.push(8 * at, 8 * origin));
  const list = workspace.integers(pairs.length);
  list.set(pairs);
  const [start, end] = [list.byteOffset, list.byteOffset + list.byteLength];
  const copy = workspace.scalarRoutines('copies').copy as (...addresses: number[]) => void;
  return (data) => copy(data.byteOffset, start, end);
}

/** Returns a function that fills `layers` of ghosts of an array, at the grid's time. */
export function ghostFiller(grid: Grid, wall: WallCondition = { value: ZERO }, layers = 1): (array: CellArray) => void {
  const sides = grid.domain.flatMap((_, axis) =>
    [false, true].map((upper) => sideFiller(grid, axis, upper, layers, wall)),
  );
  const fill: Fill = (data) => {
    for (let k = 0; k < sides.length; k++) sides[k](data);
  };
  const isListed = grid.size <= SMALL && grid.domain.every(({ boundary }) => boundary !== 'dirichlet');
  let chosen: Fill | undefined;
  return ({ data }) => (chosen ??= isListed ? listed(grid, fill, data.length) : fill)(data);
}
