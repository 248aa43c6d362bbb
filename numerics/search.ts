/** Roots and maxima of functions of one variable. */

/** A root of `f` between two points at which its signs differ, to the last digit. */
export function bisect(f: (x: number) => number, from: number, to: number): number {
  const negativeFirst = f(from) < 0;
  for (let halvings = 0; halvings < 100; halvings++) {
    const middle = (from + to) / 2;
    if (middle === from || middle === to) break;
    if (f(middle) < 0 === negativeFirst) from = middle;
    else to = middle;
  }
  return to;
}

/** The same in far fewer steps for a smooth function, by the Illinois method. NaN counts as positive. */
export function rootBetween(f: (x: number) => number, from: number, to: number): number {
  let [before, last] = [f(from), f(to)];
  for (let steps = 0; steps < 12; steps++) {
    const next = to - (last * (to - from)) / (last - before);
    if (next === from || next === to) return next;
    if (!((next - from) * (to - next) > 0)) break;
    const value = f(next);
    if (value < 0 === last < 0) before /= 2;
    else [from, before] = [to, last];
    [to, last] = [next, value];
  }
  return bisect(f, from, to);
}

/** The greatest value of `f` on an interval: a scan, repeated around the best point. NaN if `f` ever is. */
export function maximise(f: (x: number) => number, low: number, high: number): number {
  let best = -Infinity;
  for (const count of [256, 32, 32, 32, 32, 32]) {
    const spacing = (high - low) / count;
    const values = Array.from({ length: count + 1 }, (_, i) => f(i < count ? low + i * spacing : high));
    best = Math.max(...values);
    const at = low + values.indexOf(best) * spacing;
    if (!Number.isFinite(best)) break;
    [low, high] = [Math.max(low, at - spacing), Math.min(high, at + spacing)];
  }
  return best;
}
