/** Which points are at the same place, and an order of those places that round-off and the order of the points leave alone. */

/** Coordinates this close, relative to the extent of the points, are the same. */
const SAME = 1e-10;

interface Lines {
  /** The distinct coordinates, increasing. */
  lines: Float64Array;
  /** Which of them each point has. */
  lineOf: Uint32Array;
}

export interface Sites {
  /** The last point at each site. Sites are sorted by z, then y, then x. */
  points: Uint32Array;
  siteOf: Uint32Array;
  axes: Lines[];
}

/** The last index at which increasing `values` do not exceed `value`, or else 0. */
export function indexBelow(values: Float64Array, value: number, low = 0, high = values.length - 1): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** `indexBelow` for each of many `positions`. A table of equal buckets leaves little to search. */
function placesAmong(lines: Float64Array, positions: Float64Array): Uint32Array {
  const scale = lines.length / (lines.at(-1)! - lines[0] || 1);
  const bucketOf = (position: number): number => Math.min(lines.length, ((position - lines[0]) * scale) | 0);
  const before = new Uint32Array(lines.length + 2);
  for (let i = 0; i < lines.length; i++) before[bucketOf(lines[i]) + 1]++;
  for (let i = 1; i < before.length; i++) before[i] += before[i - 1];
  const places = new Uint32Array(positions.length);
  for (let i = 0; i < places.length; i++) {
    const bucket = bucketOf(positions[i]);
    places[i] = indexBelow(lines, positions[i], Math.max(0, before[bucket] - 1), before[bucket + 1] - 1);
  }
  return places;
}

function linesOf(coordinates: readonly Float64Array[]): Lines[] {
  const sorted = coordinates.map((positions) => positions.toSorted());
  const extent = Math.max(...sorted.map((along) => along.at(-1)! - along[0]));
  return sorted.map((along, k) => {
    const tolerance = SAME * extent + 8 * Number.EPSILON * Math.max(-along[0], along.at(-1)!);
    const lines = along.filter((position, i) => !(position - along[i - 1] <= tolerance));
    return { lines, lineOf: placesAmong(lines, coordinates[k]) };
  });
}

/** A stable counting sort, by `keys` that are below `count`. */
export function sortedBy(order: Uint32Array, keys: Uint32Array, count: number): Uint32Array {
  const starts = new Uint32Array(count + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const sorted = new Uint32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[starts[keys[order[i]]]++] = order[i];
  return sorted;
}

export const indices = (count: number): Uint32Array => new Uint32Array(count).map((_, i) => i);

export const picked = (values: Float64Array, rows: Uint32Array): Float64Array =>
  new Float64Array(rows.length).map((_, i) => values[rows[i]]);

export function sitesOf(coordinates: readonly Float64Array[]): Sites {
  const axes = linesOf(coordinates);
  const order = axes.reduce(
    (sorted, { lines, lineOf }) => sortedBy(sorted, lineOf, lines.length),
    indices(coordinates[0].length),
  );
  const [points, siteOf] = [new Uint32Array(order.length), new Uint32Array(order.length)];
  let site = -1;
  order.forEach((point, i) => {
    if (!i || axes.some(({ lineOf }) => lineOf[point] !== lineOf[order[i - 1]])) site++;
    siteOf[point] = site;
    points[site] = point;
  });
  return { points: points.subarray(0, site + 1), siteOf, axes };
}
