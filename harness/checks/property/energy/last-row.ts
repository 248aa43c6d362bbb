/** The last row of a report must be the energy of the fields that were returned. */
import { extremes } from '../../../../numerics/norms.js';
import { short } from '../../../results/wording.js';
import { curveOf, endOf, startOf, type Trial } from '../trial.js';
import { fieldEnergies, fieldEnergy, type Method } from './field-energy.js';
import type { Gauge, Standing } from './standing.js';

/** What the report should be, if no gauge allows what it is. Its zero may depend on drawn parameters or wall values. */
function missedBy(trial: Trial, gauges: Map<Method, Gauge>, reported: number, doubt: number): number | undefined {
  const [first] = curveOf(trial);
  // Near a well the terms of a density cancel, so its round-off is that of the start.
  const floor = 1e-10 * Math.abs(first) + 1e-12 + 10 * (doubt + trial.doubts[0]);
  let expected: number | undefined;
  for (const [method, energy] of fieldEnergies(trial, endOf(trial), [...gauges.keys()])) {
    const { value, slack } = gauges.get(method)!(energy);
    if (Math.abs(reported - value) <= 10 * slack + floor) return undefined;
    const start = gauges.get(method)!(fieldEnergy(trial, startOf(trial), method)!);
    if (Math.abs(reported - first - (value - start.value)) <= 10 * (slack + start.slack) + floor) return undefined;
    expected ??= value;
  }
  return expected;
}

/** The same for an unknown discretisation, which may exceed the known ones by any factor but not fall far below. */
function undercutBy(trial: Trial, smooth: Trial, unit: number, reported: number): number | undefined {
  // The slack is at least this, and the other methods cost more.
  const [from, to] = [fieldEnergy(smooth, startOf(smooth), 'compact'), fieldEnergy(trial, endOf(trial), 'compact')];
  if (from && to && reported >= curveOf(smooth)[0] + unit * (to.value - from.value - 0.05 * (from.size + to.size)))
    return undefined;
  const [start, end] = [fieldEnergies(smooth, startOf(smooth)), fieldEnergies(trial, endOf(trial))].map((all) => [
    ...all.values(),
  ]);
  // One method alone does not show how much the discretisation matters.
  if (start.length < 2 || end.length < 2) return undefined;
  const [[first, firstMost], [least, most]] = [start, end].map((all) => extremes(all.map(({ value }) => value)));
  const slack = most - least + 2 * (firstMost - first) + 0.05 * (start[0].size + end[0].size) + end[0].doubt;
  const expected = curveOf(smooth)[0] + unit * (least - first);
  return reported < expected - unit * slack ? expected : undefined;
}

/** How it is not, as a clause. `smooth` is a run from a smooth state, which fixes the zero. */
export function misreport(trial: Trial, standing: Standing, smooth: Trial): string | undefined {
  if (!trial.after || !('unit' in standing)) return undefined;
  const [reported, doubt] = [curveOf(trial).at(-1)!, trial.doubts.at(-1)!];
  const expected =
    standing.kind === 'identified'
      ? missedBy(trial, standing.gauges, reported, doubt)
      : undercutBy(trial, Object.keys(trial.draw.parameters).length ? trial : smooth, standing.unit, reported + doubt);
  if (expected === undefined) return undefined;
  const digits = Math.min(17, Math.max(4, Math.ceil(2 + Math.log10(Math.abs(expected / (reported - expected))))));
  return `after step ${trial.reached} with dt = ${short(trial.draw.dt)} it is ${short(reported, digits)}, but the returned fields have ${short(expected, digits)}`;
}
