/** Where a series that should never rise does. */

export interface Rise {
  /** Indices into the series. They are neighbours, unless it crept up in steps that were each too small to count. */
  from: number;
  to: number;
  size: number;
}

/** The round-off of a sum over a grid, relative to the largest value so far. */
export const ROUND_OFF = 256 * Number.EPSILON;

/** `allowance` is the largest rise between two values that does not count. `ignored` counts those within it. */
export function risesOf(
  values: Float64Array,
  allowance: (before: number, after: number) => number,
): { rises: Rise[]; ignored: number } {
  const rises: Rise[] = [];
  let [trough, scale, ignored] = [0, Math.abs(values[0]), 0];
  for (let to = 1; to < values.length; to++) {
    const size = values[to] - values[trough];
    const counts = size > 0 && size > allowance(values[trough], values[to]) + ROUND_OFF * scale;
    if (counts) rises.push({ from: trough, to, size });
    else if (values[to] > values[to - 1]) ignored++;
    if (counts || size <= 0) trough = to;
    scale = Math.max(scale, Math.abs(values[to]));
  }
  return { rises: rises.sort((a, b) => b.size - a.size), ignored };
}
