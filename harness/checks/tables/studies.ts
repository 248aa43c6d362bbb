/** One table may hold several studies or runs: under titles, by a column of labels, or just one after another. */
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { withRows } from '../../../formats/table/select.js';

/** Fewer rows than this between two titles are no study of their own. */
const LEAST_ROWS = 3;
const MAX_STUDIES = 200;

type Part = { rows: number[]; title?: string };

const cellOf = ({ name, words, values }: Column, row: number): string => words?.get(row) ?? `${name}=${values[row]}`;
const repeats = (x: Column, rows: readonly number[]): boolean => {
  const values = rows.map((row) => x.values[row]).filter(Number.isFinite);
  return new Set(values).size < values.length;
};
const areStudies = (parts: readonly Part[]): boolean =>
  parts.length > 1 && parts.length <= MAX_STUDIES && parts.every(({ rows }) => rows.length >= LEAST_ROWS);

function cutAt(table: NumberTable, starts: readonly { row: number; title?: string }[]): Part[] {
  const all = [{ row: 0, title: table.title }, ...starts];
  return all.map(({ row, title }, k) => ({
    rows: Array.from({ length: (all[k + 1]?.row ?? table.lines.length) - row }, (_, i) => row + i),
    title,
  }));
}

function groupedBy(table: NumberTable, columns: readonly Column[]): Part[] {
  const groups = new Map<string, number[]>();
  for (let row = 0; row < table.lines.length && groups.size <= MAX_STUDIES; row++) {
    const title = columns.map((column) => cellOf(column, row)).join(' ');
    if (!groups.has(title)) groups.set(title, []);
    groups.get(title)!.push(row);
  }
  return [...groups].map(([title, rows]) => ({ title, rows }));
}

/** By a column of words, or, if `x` repeats, by whichever columns tell its repetitions apart. */
function byLabels(table: NumberTable, x: Column, results: readonly Column[]): Part[] | undefined {
  const repeated = repeats(x, [...table.lines.keys()]);
  const labels = table.columns
    .filter(
      (column) => column !== x && !results.includes(column) && !column.gaps.size && (repeated || column.words?.size),
    )
    .filter((column) => areStudies(groupedBy(table, [column])));
  return [...labels.map((column) => [column]), labels]
    .map((columns) => groupedBy(table, columns))
    .find((parts) => areStudies(parts) && !parts.some(({ rows }) => repeats(x, rows)));
}

/** Where `x`, having gone one way, jumps back to where it began or beyond. */
function byRestarts(table: NumberTable, { values }: Column): Part[] | undefined {
  const direction = Math.sign(values[1] - values[0]);
  const starts = [];
  for (let [row, first] = [1, 0]; row < values.length; row++) {
    if (!(direction * (values[row] - values[row - 1]) < 0)) continue;
    if (direction * (values[row] - values[first + 1]) > 0) return undefined;
    const label = table.columns.find(({ words }) => words?.has(row));
    starts.push({ row, title: table.breaks?.find((one) => one.row === row)?.title ?? label?.words!.get(row) });
    if (starts.length > MAX_STUDIES) return undefined;
    first = row;
  }
  const parts = cutAt(table, starts);
  parts[0].title = table.columns.find(({ words }) => words?.has(0))?.words!.get(0) ?? table.title;
  return areStudies(parts) ? parts : undefined;
}

const tablesOf = (table: NumberTable, parts?: Part[]): NumberTable[] =>
  parts?.map(({ rows, title }) => withRows(table, rows, title)) ?? [table];

/** `x` is undefined if the levels are only the order of the rows. `results` are the columns to be judged. */
export function studiesOf(table: NumberTable, x: Column | undefined, results: readonly Column[]): NumberTable[] {
  const titled = cutAt(table, table.breaks ?? []);
  // Under a title of its own even a short study is one.
  const areTitled = titled.length > 1 && titled.every(({ rows, title }) => title && rows.length > 1);
  if ((areStudies(titled) || areTitled) && !(x && titled.some(({ rows }) => repeats(x, rows))))
    return tablesOf(table, titled);
  if (x) return tablesOf(table, byLabels(table, x, results) ?? byRestarts(table, x));
  const label = table.columns.find((column) => column.words?.size && areStudies(groupedBy(table, [column])));
  return tablesOf(table, label && groupedBy(table, [label]));
}

/** A series goes on across titles and changes of label, for as long as its time does. */
export function runsOf(table: NumberTable, time: Column | undefined, results: readonly Column[]): NumberTable[] {
  if (!time || time.values.every((value, row) => !(value <= time.values[row - 1]))) return [table];
  const labelled = repeats(time, [...table.lines.keys()]) ? byLabels(table, time, results) : undefined;
  return tablesOf(table, labelled ?? (time.values[1] > time.values[0] ? byRestarts(table, time) : undefined));
}
