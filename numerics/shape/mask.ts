/** The cell centres or nodes of a uniform grid over the box that lie in a shape, as a solver of differences holds them. */
import { countOf, lengthOf, type Axis, type Domain } from '../domain.js';
import { coordinateOf } from '../mesh.js';
import { sitesOf } from '../sites.js';

interface Mask {
  /** Of the whole grid, along each axis. */
  counts: number[];
  spacings: number[];
  centred: boolean;
  /** For each place of the grid, x fastest: the point there, or -1. */
  pointAt: Int32Array;
}

/** A point may be off its place by this share of a cell, and one this near the wall may be on either side. */
const ROUNDED = 1e-3;
/** Past this many places for each point, they are only the digits of a format. */
const SPARSEST = 100;

function gridAlong(lines: Float64Array, axis: Axis): { spacing: number; offset: number; count: number } {
  const least = lines.reduce((gap, line, i) => (i ? Math.min(gap, line - lines[i - 1]) : gap), lengthOf(axis));
  const span = lines.at(-1)! - lines[0];
  const cells = Math.round((lengthOf(axis) * Math.round(span / least)) / span);
  const spacing = lengthOf(axis) / cells;
  const offset = (Math.round((2 * (lines[0] - axis.min)) / spacing) % 2) / 2;
  return { spacing, offset, count: offset ? cells : cells + 1 };
}

/** Undefined unless the points are just those of such a grid. */
export function maskOf(coordinates: readonly Float64Array[], domain: Domain): Mask | undefined {
  const grids = sitesOf(coordinates).axes.map(({ lines }, k) => gridAlong(lines, domain[k]));
  const [counts, spacings] = [grids.map(({ count }) => count), grids.map(({ spacing }) => spacing)];
  if (!(countOf(counts) <= SPARSEST * coordinates[0].length)) return undefined;
  const pointAt = new Int32Array(countOf(counts)).fill(-1);
  for (let point = 0; point < coordinates[0].length; point++) {
    let place = 0;
    for (let k = domain.length - 1; k >= 0; k--) {
      const index = (coordinates[k][point] - domain[k].min) / spacings[k] - grids[k].offset;
      if (!(Math.abs(index - Math.round(index)) <= ROUNDED)) return undefined;
      place = place * counts[k] + Math.round(index);
    }
    pointAt[place] = point;
  }
  const axes = grids.map(({ spacing, offset, count }, k) =>
    Float64Array.from({ length: count }, (_, i) => domain[k].min + (i + offset) * spacing),
  );
  const beyond = domain.shape!.beyond(axes.map((_, k) => coordinateOf({ kind: 'grid', axes }, k)));
  const slack = ROUNDED * Math.min(...spacings);
  if (!pointAt.every((point, place) => (point < 0 ? beyond[place] >= -slack : beyond[place] <= slack)))
    return undefined;
  return { counts, spacings, centred: grids.every(({ offset }) => offset), pointAt };
}
