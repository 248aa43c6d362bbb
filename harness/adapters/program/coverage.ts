/** Do the points of an output fill the domain? An error measured on a part of it would confirm nothing. */
import { countOf, lengthOf, volumeOf, type Axis, type Domain } from '../../../numerics/domain.js';
import { extremes } from '../../../numerics/norms.js';
import { dirichletEnds } from '../../../numerics/walls.js';

/** Spacings within this share of each other are equal, whatever digits the coordinates were printed with. */
const ALIKE = 0.02;
/** Scattered points must fall in each of up to this many boxes along an axis. */
const MAX_BOXES = 4;
const POINTS_PER_BOX = 30;

export const figure = (value: number): number => Number(value.toPrecision(6));

/** With the digits that tell it from 100. */
export const percentOf = (share: number): number =>
  Number((100 * share).toFixed(Math.max(1, -Math.floor(Math.log10(100 * Math.abs(share - 1))))));

function uncovered({ name, min, max }: Axis, low: number, high: number): Error {
  return new Error(
    `its points span ${name} = ${figure(low)} to ${figure(high)}, which does not cover [${figure(min)}, ${figure(max)}]; are rows missing?`,
  );
}

export function checkInside(positions: Float64Array, { name, min, max }: Axis, rounding: number): void {
  const slack = 2 * rounding + 1e-6 * (max - min);
  const stray = extremes(positions).find((position) => !(position >= min - slack && position <= max + slack));
  if (stray === undefined) return;
  throw new Error(`a point has ${name} = ${figure(stray)}, outside the domain [${figure(min)}, ${figure(max)}]`);
}

/** `points` are the increasing coordinates of a grid along one axis. */
export function checkGridAxis(points: Float64Array, axis: Axis, cells: number): void {
  const [low, high] = [points[0], points.at(-1)!];
  if (points.length === 1) {
    if (cells > 1) throw uncovered(axis, low, high);
    return;
  }
  const spacings = points.slice(1).map((position, i) => position - points[i]);
  const [least, most] = extremes(spacings);
  const uniform = most - least <= ALIKE * most;
  const [before, after] = [low - axis.min, axis.max - high];
  const reach = (uniform ? 1 + ALIKE : 1.5) * most;
  // Beside a wall of another kind, the node on a Dirichlet wall may be left out.
  const [lower, upper] = dirichletEnds(axis).map(Number);
  const balanced = [0, (lower - upper) * most].some((skew) => Math.abs(before - after - skew) <= (0.5 + ALIKE) * most);
  const covered =
    axis.boundary === 'periodic'
      ? before + after <= (uniform ? reach : 2 * most)
      : Math.max(before, after) <= reach && (!uniform || balanced);
  if (!covered) throw uncovered(axis, low, high);

  // A uniform grid with a few holes, as opposed to a graded one.
  const wide = [...spacings.keys()].filter((i) => spacings[i] > (1 + ALIKE) * least);
  const isHole = (i: number, k: number): boolean =>
    Math.abs(spacings[i] / least - Math.round(spacings[i] / least)) <= 2 * ALIKE && wide[k + 1] !== i + 1;
  if (wide.length && wide.length <= spacings.length / 4 && wide.every(isHole)) {
    const [from, to] = [points[wide[0]], points[wide[0] + 1]].map(figure);
    throw new Error(`its grid has no points between ${axis.name} = ${from} and ${to}; are rows missing?`);
  }
}

/** `volume` is that of a mesh's cells, and `rounding` that of its coordinates. */
export function checkVolume(volume: number, domain: Domain, rounding: readonly number[]): void {
  const share = volume / volumeOf(domain);
  const slack = domain.reduce((sum, axis, k) => sum + (4 * rounding[k]) / lengthOf(axis), 1e-8);
  if (Math.abs(share - 1) <= slack) return;
  throw new Error(
    `its cells fill ${percentOf(share)}% of the domain; ${share < 1 ? 'is a piece missing' : 'do some overlap'}?`,
  );
}

export function checkScattered(coordinates: readonly Float64Array[], domain: Domain, cells: readonly number[]): void {
  const count = coordinates[0].length;
  domain.forEach((axis, k) => {
    const [low, high] = extremes(coordinates[k]);
    const reach = lengthOf(axis) * Math.min(0.4, Math.max(2 / count ** (1 / domain.length), 1.5 / cells[k]));
    if (Math.max(low - axis.min, axis.max - high) > reach) throw uncovered(axis, low, high);
  });
  const affordable = Math.floor((count / POINTS_PER_BOX) ** (1 / domain.length));
  const boxes = cells.map((along) => Math.max(1, Math.min(MAX_BOXES, affordable, along >> 1)));
  const boxOf = (point: number): number =>
    domain.reduce((box, axis, k) => {
      const along = Math.floor((boxes[k] * (coordinates[k][point] - axis.min)) / lengthOf(axis));
      return box * boxes[k] + Math.max(0, Math.min(boxes[k] - 1, along));
    }, 0);
  const empty = countOf(boxes) - new Set(coordinates[0].map((_, point) => boxOf(point))).size;
  if (empty)
    throw new Error(`${empty} of ${countOf(boxes)} equal parts of the domain have no point; are rows missing?`);
}
