/** The rows of a table that count, and what must be said of the others. */
import { SUMMARY } from '../../../formats/table/names.js';
import { numbersOf, type Column, type NumberTable } from '../../../formats/table/read.js';
import { InputError } from '../../../numerics/input-error.js';
import { counted } from '../../results/wording.js';
import type { Remarks } from './remarks.js';

const FAILURE = /\b(nan|diverg(ed|ing)|blew|blow.?up|abort\w*|fatal|segmentation|traceback|overflow|killed)\b/i;
/** What pandas and NumPy print for the rows that they leave out. */
const ELLIPSIS = /^[\s|&,]*(\.\.|…|⋮)[\s.…⋮|&,]*$/;

/** Digits and their punctuation, but no date or time of day. */
const FIGURES = /^(?![\d\s]+[-/.:]\d\d?[-/.:]\d)[-+]?\.?\d[-+\d\s.,;eE*|&]{2,}$/;

function remarkOnText({ asides = [], footer, columns }: NumberTable, remarks: Remarks): void {
  if (footer) remarks.caveat(`The text from line ${footer} on is not part of the table.`);
  if (!asides.length) return;
  const quoted = ({ line, text }: (typeof asides)[0]): string =>
    `line ${line} ("${text.replace(/\s+/g, ' ').slice(0, 60)}")`;
  const more = asides.length > 1 ? ` and ${counted(asides.length - 1, 'later line')}` : '';
  remarks.caveat(`Left out as text: ${quoted(asides[0])}${more}.`);
  const failure = asides.find(({ text }) => FAILURE.test(text) && !SUMMARY.test(text));
  if (failure)
    remarks.doubt(
      `The rows agree with the claim, but ${quoted(failure)} tells of a failure: remove it if it is harmless.`,
    );
  // A remark without its line break has the next row at its end.
  const rowAtEnd = new RegExp(`(?:[\\s,;]+-?[\\d.]+(?:e[-+]?\\d+)?){${Math.max(2, columns.length)}}$`, 'i');
  const unread = asides.find(
    ({ text }) => FIGURES.test(text) || (!SUMMARY.test(text) && rowAtEnd.test(` ${text.slice(-500)}`)),
  );
  if (unread) remarks.doubt(`The numbers on ${quoted(unread)} do not fit the table: mend that line, or remove it.`);
  const elided = asides.find(({ text }) => ELLIPSIS.test(text));
  if (elided) remarks.doubt(`Rows are missing at ${quoted(elided)}: save the whole table.`);
}

/** The rows that have both values, sorted by `x`. */
export function rowsOf(table: NumberTable, x: Column | undefined, y: Column, remarks: Remarks): number[] {
  if (x === y) throw new InputError(`${table.file}: "${y.name}" cannot be both --x and --y`);
  numbersOf(table, y);
  const { lines, cut } = table;
  const isWhole = (row: number): boolean => !y.gaps.has(row) && !x?.gaps.has(row);
  const dropped = [...lines.keys()].filter((row) => !isWhole(row) && lines[row] !== cut);
  if (dropped.length)
    remarks.caveat(`Left out for an empty cell: ${counted(dropped.length, 'row')}, from line ${lines[dropped[0]]}.`);
  if (cut && !isWhole(lines.length - 1)) remarks.caveat(`Line ${cut} is cut short, and was left out.`);
  remarkOnText(table, remarks);
  if (!table.hasHeader)
    remarks.caveat(
      `There is no header: column ${y.name} was read${x && table.columns.includes(x) ? ` against column ${x.name}` : ''}.`,
    );
  const rejected = new Set(
    table.columns.flatMap(({ words = [] }) =>
      [...words].filter(([, word]) => /^reject/i.test(word)).map(([row]) => row),
    ),
  );
  if (rejected.size) remarks.caveat(`Left out as rejected steps: ${counted(rejected.size, 'row')}.`);
  const rows = [...lines.keys()].filter((row) => isWhole(row) && !rejected.has(row));
  if (!x) return rows;
  const values = numbersOf(table, x);
  const bad = rows.find((row) => !Number.isFinite(values[row]));
  if (bad !== undefined) throw new InputError(`${table.file}:${lines[bad]}: "${x.name}" is ${values[bad]}`);
  return rows.sort((a, b) => values[a] - values[b]);
}
