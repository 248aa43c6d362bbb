/** Which column a study refines, and which could hold its results. */
import { COUNT, EITHER, INDEX, keyOf, namesError, SPACING, STEP } from '../../../formats/table/names.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { flagged, holdsRates, MissingColumn, named, numericColumns, only, varies } from './columns.js';

export const ALONG_ONE_AXIS = /^(n[xyzt]|1h|1d[xt]|.*(steps|divisions|intervals))$/;
const CELLS = /cell|elem|triangles/;
const COST = /time|memory|mem$|cpu|wall|seconds|iter|^its$|itcount/;

/** 1, 2, 3 or 0, 1, 2, either way. */
function numbersTheRows({ values }: Column): boolean {
  const sorted = values.toSorted();
  return (
    sorted.length > 2 && (sorted[0] === 0 || sorted[0] === 1) && sorted.every((value, k) => value === sorted[0] + k)
  );
}

/** The columns that could hold a result: not steps, counts, orders or costs. */
export function resultColumns(table: NumberTable, x: Column | undefined): Column[] {
  const describesRun = (column: Column): boolean =>
    column.role === 'grids' ||
    holdsRates(column) ||
    numbersTheRows(column) ||
    [SPACING, STEP, COUNT, INDEX, COST].some((pattern) => pattern.test(keyOf(column)));
  const others = numericColumns(table).filter((column) => column !== x);
  return others.length === 1 ? others : others.filter((column) => !describesRun(column));
}

function proportional(a: Column, b: Column): boolean {
  const ratios = a.values.map((value, row) => value / b.values[row]);
  return ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 0.01);
}

/** Undefined if the levels are the rows themselves, at a given ratio. */
export function refinedColumn(table: NumberTable, { x, ratio }: { x?: string; ratio?: number }): Column | undefined {
  if (x !== undefined) return flagged(table, '--x', x);
  if (table.lines.length < 2)
    throw new MissingColumn(
      `${table.file}: a study needs several rows, and there is one; if its levels run along the row, give --across`,
    );
  if (ratio) return named(numericColumns(table), INDEX).find(({ values }) => values[1] > values[0]);
  const isLabelled = table.columns[0].words?.size === table.lines.length;
  const advice = `; if there is none, give the --ratio between levels${isLabelled ? '; if the levels run along the rows, give --across' : ''}`;
  const numeric = numericColumns(table).filter((column) => column.role !== 'rates');
  if (!table.hasHeader)
    return only(
      table,
      numeric.length === 2 ? [numeric[0]] : numeric.length > 1 ? numeric : [],
      '--x',
      'the step size',
      advice,
    );
  const varying = numeric.filter(varies);
  const [spacings, steps, tallies, others] = [SPACING, STEP, COUNT, EITHER].map((pattern) => named(varying, pattern));
  // Grids and cells tell the spacing better than the nodes or unknowns beside them.
  const counts =
    [varying.filter(({ role }) => role === 'grids'), named(tallies, CELLS), tallies].find(({ length }) => length) ?? [];
  if (named(tallies, ALONG_ONE_AXIS).length)
    counts.unshift(...named(tallies, ALONG_ONE_AXIS).filter((count) => !counts.includes(count)));
  // A count of cells beside a time step is a second variable; beside a spacing it is the same one.
  const sizes = [...spacings, ...steps];
  const inverse = (column: Column): Column => ({ ...column, values: column.values.map((count) => 1 / count) });
  const rivals = spacings.length
    ? []
    : counts.filter((count) => !steps.some((step) => proportional(step, inverse(count))));
  const found =
    sizes.length || counts.length ? [...sizes, ...rivals] : others.filter((column) => !numbersTheRows(column));
  const rest = numeric.filter((column) => !holdsRates(column) && !numbersTheRows(column));
  const [first, ...errors] = rest.map(namesError);
  if (!found.length && !first && errors.length && errors.every(Boolean)) return rest[0];
  const distinct = found.filter((column, k) => !k || !proportional(column, found[0]));
  return only(table, distinct, '--x', 'the step size or the count that is refined', distinct.length ? '' : advice);
}
