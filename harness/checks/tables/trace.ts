/** A quantity against time, as `energy` and `conserved` take it from a table. */
import { isSinglePrecision, roundingOf, SINGLE_EPSILON } from '../../../formats/table/precision.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { stacked } from '../../../formats/table/select.js';
import { short } from '../../results/wording.js';
import type { Finding } from '../finding.js';
import { firstNamed, flagged, labelOf, named, numericColumns, only, ofStudy, type ColumnChoice } from './columns.js';
import { Remarks } from './remarks.js';
import { rowsOf } from './rows.js';
import { runsOf } from './studies.js';

export interface TraceOptions extends ColumnChoice {
  /** Changes up to this, relative to the quantity, do not count. */
  tolerance?: number;
}

export interface Trace {
  name: string;
  clock: string;
  times: Float64Array;
  values: Float64Array;
  lines: number[];
  /** How far printing, or single precision, may have moved a value. */
  rounding(value: number): number;
}

export interface Quantity {
  /** As in "could each be the energy". */
  meaning: string;
  /** In order of preference. The last is a guess. */
  names: readonly RegExp[];
  /** The only column beside the time is taken, whatever it is called. */
  anyName?: boolean;
}

const TIMES = [
  /^(time|t)$/,
  /^(sim(ulation)?|physical|current|at)?(times?|t)(s|sec|ms)?$/,
  /^((time)?steps?(number)?|iter(ations?)?|it|n|cycle)$/,
];
/** Not the quantity, but something about it. */
const DERIVED = /err|change|diff(?!us)|rate|drift|dissip|resid|^d(?!iscrete)/;

export const placeOf = ({ clock, times, lines }: Trace, k: number): string =>
  `at ${clock} = ${short(times[k], 8)} (line ${lines[k]})`;

function quantityColumns(table: NumberTable, { meaning, names, anyName }: Quantity, { x, y }: TraceOptions): Column[] {
  if (y) return [...new Set(y.map((text) => flagged(table, '--y', text)))];
  const numeric = numericColumns(table);
  const clock = x === undefined ? numeric.length > 1 && numeric[0] : flagged(table, '--x', x);
  if (!table.hasHeader)
    return [
      only(
        table,
        numeric.filter((column) => column !== clock),
        '--y',
        meaning,
      ),
    ];
  const derived = named(table.columns, DERIVED);
  const clocks = firstNamed(numeric, TIMES);
  if (anyName && numeric.length === 2 && clocks.length === 1 && !table.isLog)
    return numeric.filter((column) => column !== clocks[0]);
  return [
    only(
      table,
      firstNamed(
        table.columns.filter((column) => !derived.includes(column)),
        names,
      ),
      '--y',
      meaning,
    ),
  ];
}

/** Without one, the rows are taken in the order of the file. */
function timeColumn(table: NumberTable, y: Column, { x }: TraceOptions): Column | undefined {
  if (x !== undefined) return flagged(table, '--x', x);
  const others = numericColumns(table).filter((column) => column !== y);
  if (!table.hasHeader) return others.find((column) => column === table.columns[0]);
  const found = firstNamed(others, TIMES);
  // T is a temperature where t is the time, or where it goes up and down.
  const isTime = ({ name, values }: Column): boolean =>
    name !== 'T' || (found.length === 1 && values.every((value, row) => !(value < values[row - 1])));
  const times = found.filter(isTime);
  return times.length ? only(table, times, '--x', 'the time') : undefined;
}

/** Some codes write the first row before they have computed anything. Then the rest dwarf its 0, or it has others beside it. */
function startsWithPlaceholder(table: NumberTable, x: Column | undefined, y: Column, rows: readonly number[]): boolean {
  const [first, second, third] = rows.slice(0, 3).map((row) => y.values[row]);
  if (first !== 0 || !second || third === undefined) return false;
  if (Math.abs(second) > 10 * Math.abs(second - third)) return true;
  const others = numericColumns(table).filter(
    (column) => column !== x && column !== y && !firstNamed([column], TIMES).length,
  );
  return third < second && others.length > 0 && others.every(({ values }) => values[rows[0]] === 0);
}

/** A quantity may be logged only now and then. It is lost if it stays away at the end for longer than ever before. */
function remarkOnEnd(table: NumberTable, x: Column | undefined, y: Column, remarks: Remarks): void {
  let [longest, missing] = [0, 0];
  table.lines.forEach((line, row) => {
    if (!y.gaps.has(row)) [longest, missing] = [Math.max(longest, missing), 0];
    else if (line !== table.cut && !x?.gaps.has(row)) missing++;
  });
  if (missing <= longest) return;
  const line = table.lines[table.lines.findLastIndex((_, row) => !y.gaps.has(row)) + 1];
  remarks.doubt(
    `${labelOf(table, y)} is missing from line ${line} on, while the rows go on: the run may have blown up there. If it did not, remove those rows.`,
  );
}

function traceOf(table: NumberTable, x: Column | undefined, y: Column, remarks: Remarks): Trace {
  const rows = rowsOf(table, x, y, remarks);
  remarkOnEnd(table, x, y, remarks);
  if (!x) remarks.caveat('No column of times was found, so the rows were taken in the order of the file.');
  if (rows.some((row, k) => row < rows[k - 1])) remarks.caveat('The rows were sorted by time.');
  if (startsWithPlaceholder(table, x, y, rows)) {
    remarks.caveat(`The 0 on line ${table.lines[rows.shift()!]} was taken for a placeholder, and left out.`);
  }
  const [printed, single] = [roundingOf(table, y), isSinglePrecision(y) ? SINGLE_EPSILON / 2 : 0];
  return {
    name: labelOf(table, y),
    clock: x ? labelOf(table, x) : 'row',
    times: Float64Array.from(rows, (row) => (x ? x.values[row] : row + 1)),
    values: Float64Array.from(rows, (row) => y.values[row]),
    lines: rows.map((row) => table.lines[row]),
    rounding: (value) => printed(value) + single * Math.abs(value),
  };
}

/** A restarted run may print other columns. Where the time goes on from one table to the next, they are one series. */
export function joinedInTime(tables: readonly NumberTable[]): NumberTable[] {
  const joined: NumberTable[] = [];
  for (const table of tables) {
    const last = joined.at(-1);
    const [before, after] = [last, table].map((one) => one && !one.isLog && firstNamed(one.columns, TIMES)[0]);
    const shared = last?.columns.filter(({ name }) => table.columns.some((column) => column.name === name)) ?? [];
    const goesOn = before && after && before.name === after.name && after.values[0] >= before.values.at(-1)!;
    if (goesOn && shared.length > 1 && last!.file === table.file) joined.push(stacked(joined.pop()!, table));
    else joined.push(table);
  }
  return joined;
}

/** One finding for each column of the quantity and each run in the table. */
export function judgeTraces(
  table: NumberTable,
  quantity: Quantity,
  options: TraceOptions,
  judge: (trace: Trace, remarks: Remarks) => Finding,
): Finding[] {
  return quantityColumns(table, quantity, options).flatMap((y) => {
    const x = timeColumn(table, y, options);
    const guessed = !options.y && table.hasHeader && !firstNamed([y], quantity.names.slice(0, -1)).length;
    const others = options.y
      ? []
      : named(numericColumns(table), quantity.names.at(-1)!).filter((column) => column !== y);
    const runs = runsOf(table, x, [y]);
    return runs.map((run) => {
      const remarks = new Remarks();
      if (guessed) remarks.caveat(`"${y.name}" was taken for ${quantity.meaning}; --y chooses another column.`);
      if (others.length) remarks.caveat(`Not judged: ${others.map(({ name }) => `"${name}"`).join(', ')}.`);
      const [time, values] = [x, y].map((column) => column && run.columns[table.columns.indexOf(column)]);
      return ofStudy(remarks.onto(judge(traceOf(run, time, values!, remarks), remarks)), run, runs);
    });
  });
}
