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
export function indexBelow(values: Float64Array, value: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

function linesOf(coordinates: readonly Float64Array[]): Lines[] {
  const sorted = coordinates.map((positions) => positions.toSorted());
  const extent = Math.max(...sorted.map((along) => along.at(-1)! - along[0]));
  return sorted.map((along, k) => {
    const tolerance = SAME * extent + 8 * Number.EPSILON * Math.max(-along[0], along.at(-1)!);
    const lines = along.filter((position, i) => !(position - along[i - 1] <= tolerance));
    return { lines, lineOf: new Uint32Array(along.length).map((_, i) => indexBelow(lines, coordinates[k][i])) };
  });
}

/** A stable counting sort. */
function sortedBy(order: Uint32Array, { lines, lineOf }: Lines): Uint32Array {
  const starts = new Uint32Array(lines.length + 1);
  for (const line of lineOf) starts[line + 1]++;
  for (let line = 1; line < starts.length; line++) starts[line] += starts[line - 1];
  const sorted = new Uint32Array(order.length);
  for (const point of order) sorted[starts[lineOf[point]]++] = point;
  return sorted;
}

export const indices = (count: number): Uint32Array => new Uint32Array(count).map((_, i) => i);

export const picked = (values: Float64Array, rows: Uint32Array): Float64Array =>
  new Float64Array(rows.length).map((_, i) => values[rows[i]]);

export function sitesOf(coordinates: readonly Float64Array[]): Sites {
  const axes = linesOf(coordinates);
  const order = axes.reduce(sortedBy, indices(coordinates[0].length));
  const [points, siteOf] = [new Uint32Array(order.length), new Uint32Array(order.length)];
  let site = -1;
  order.forEach((point, i) => {
    if (!i || axes.some(({ lineOf }) => lineOf[point] !== lineOf[order[i - 1]])) site++;
    siteOf[point] = site;
    points[site] = point;
  });
  return { points: points.subarray(0, site + 1), siteOf, axes };
}
