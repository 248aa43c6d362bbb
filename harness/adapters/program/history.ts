/** The quantities that a program reported at each step. */
import { isSinglePrecision, roundingOf, SINGLE_EPSILON } from '../../../formats/table/precision.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import type { OwnSteps, Problem } from '../../../solvers/scheme.js';
import { completed, findColumn, missingColumn, readWritten } from './written.js';

/** It has `times` if they are the program's own. */
export type History = Omit<OwnSteps, 'times'> & Partial<OwnSteps>;

/** The round-off of a sum over the cells in float32, in units of its last bit. */
const SINGLE_ULPS = 16;
/** Integrators stretch a step by up to a tenth to reach the end. */
const STRETCH = 1.1;
const STANDARD_NAMES = /^(energy|modified_energy|dissipation|mass)$/i;
const IF_ADAPTIVE = '; if the program chooses its own steps, set "adaptive: true" under "scheme"';

function checkTimes(table: NumberTable, time: Column, { dt, times }: Problem): void {
  const rounding = roundingOf(table, time);
  time.values.forEach((found, step) => {
    const expected = times?.[step] ?? step * dt;
    // A clock that adds up its steps drifts, most of all in float32.
    const drift = Math.min(0.25 * dt, 1e-3 * expected) + SINGLE_EPSILON * expected;
    if (Math.abs(found - expected) <= drift + rounding(found)) return;
    const cause = times ? ': the steps are uneven, and must follow "times" in the request' : '';
    throw new Error(
      `${table.file}:${table.lines[step]}: the time is ${found}, but step ${step} ends at ${expected}${cause}`,
    );
  });
}

/** The times of an adaptive program. The last is the end, unless it has `blownUp`. */
function ownTimes(table: NumberTable, time: Column, { dt, steps }: Problem, blownUp: boolean): number[] {
  const [rounding, end, times] = [roundingOf(table, time), dt * steps, [...completed(table, time).values]];
  const slack = (at: number): number => rounding(at) + SINGLE_EPSILON * at;
  const fault = (row: number, cause: string): Error =>
    new Error(`${table.file}:${table.lines[row]}: the time is ${times[row]}, but ${cause}`);
  if (times[0] !== 0) throw fault(0, 'the first row must be for time 0');
  const last = times.length - 1;
  const arrived = Math.abs(times[last] - end) <= Math.min(slack(end) + 1e-6 * end, end / 2);
  if (!arrived && !(blownUp && times[last] < end)) throw fault(last, `the run ends at dt * steps = ${end}`);
  for (let row = 1; row <= last; row++) {
    const length = times[row] - times[row - 1];
    if (!(length >= 0))
      throw fault(row, `the row before has ${times[row - 1]}: write only the steps that were accepted`);
    if (length > STRETCH * dt + 2 * slack(times[row]))
      throw fault(
        row,
        `the row before has ${times[row - 1]}: take no step longer than dt = ${dt}, and write a row for each`,
      );
  }
  return times.map((at, row) => (arrived && row === last ? end : Math.min(at, end)));
}

/** `single` says that the program is known to work in float32. */
export function readHistory(path: string, problem: Problem, single: boolean): History {
  const table = readWritten(path);
  const time = findColumn(table, 'time') ?? findColumn(table, 't', ['T']) ?? missingColumn(table, 'time');
  const columns = table.columns.filter((column) => column !== time && column.values.some((value) => !isNaN(value)));
  const last = table.lines.length - 1;
  // A program may stop as soon as it has blown up.
  const blownUp = columns.some(({ values }) => !Number.isFinite(values[last]));
  const times = problem.tolerance === undefined ? undefined : ownTimes(table, time, problem, blownUp);
  if (!times && last !== problem.steps && !(blownUp && last < problem.steps)) {
    throw new Error(
      `${table.file} has ${last + 1} rows, but needs ${problem.steps + 1}: one for time 0 and one for each step${IF_ADAPTIVE}`,
    );
  }
  if (!times) checkTimes(table, time, problem);

  const quantities = new Map(
    table.columns
      .filter((column) => column !== time && (columns.includes(column) || !(column.stray || column.gaps.size)))
      .map((column) => {
        const { name, values } = completed(table, column);
        const relative = single || isSinglePrecision(column) ? SINGLE_ULPS * SINGLE_EPSILON : 0;
        const quantity = { values, rounding: roundingOf(table, column), relative, first: Math.abs(values[0]) };
        return [STANDARD_NAMES.test(name) ? name.toLowerCase() : name, quantity];
      }),
  );
  return {
    times,
    row: (step) => Object.fromEntries([...quantities].map(([name, { values }]) => [name, values[step] ?? NaN])),
    uncertainty(name, step) {
      const quantity = quantities.get(name);
      if (!quantity) return 0;
      const value = quantity.values[step];
      return quantity.rounding(value) + (quantity.relative * Math.max(quantity.first, Math.abs(value)) || 0);
    },
  };
}
