/** The quantities that a program reported at each step. */
import { isSinglePrecision, roundingOf, SINGLE_EPSILON } from '../../../formats/table/precision.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import type { Observation, Problem } from '../../../solvers/scheme.js';
import { completed, findColumn, missingColumn, readWritten } from './written.js';

export interface History {
  row(step: number): Observation;
  uncertainty(name: string, step: number): number;
}

/** The round-off of a sum over the cells in float32, in units of its last bit. */
const SINGLE_ULPS = 16;
const STANDARD_NAMES = /^(energy|modified_energy|dissipation|mass)$/i;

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

/** `single` says that the program is known to work in float32. */
export function readHistory(path: string, problem: Problem, single: boolean): History {
  const table = readWritten(path);
  const time = findColumn(table, 'time') ?? findColumn(table, 't', ['T']) ?? missingColumn(table, 'time');
  const columns = table.columns.filter((column) => column !== time && column.values.some((value) => !isNaN(value)));
  const last = table.lines.length - 1;
  // A program may stop as soon as it has blown up.
  const blownUp = last < problem.steps && columns.some(({ values }) => !Number.isFinite(values[last]));
  if (last !== problem.steps && !blownUp) {
    throw new Error(
      `${table.file} has ${last + 1} rows, but needs ${problem.steps + 1}: one for time 0 and one for each step`,
    );
  }
  checkTimes(table, time, problem);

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
    row: (step) => Object.fromEntries([...quantities].map(([name, { values }]) => [name, values[step] ?? NaN])),
    uncertainty(name, step) {
      const quantity = quantities.get(name);
      if (!quantity) return 0;
      const value = quantity.values[step];
      return quantity.rounding(value) + (quantity.relative * Math.max(quantity.first, Math.abs(value)) || 0);
    },
  };
}
