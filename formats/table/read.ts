/** A file that is one table of numbers and little else, as a program must write it. loose/ reads what people bring. */
import { InputError } from '../../numerics/input-error.js';
import { readText } from '../text-file.js';
import { cellsOf, isContent, linesOf, widthOf } from './cells.js';
import { layoutOf, type Layout } from './layout.js';
import { ORDER_NAME } from './names.js';
import { isMissing, readNumeral, type Numeral } from './numerals.js';

export interface Column {
  /** From the header, or else its position counting from 1. */
  name: string;
  /** NaN in a gap, and where the cell is no number. */
  values: Float64Array;
  /** The rows that have nothing in this column. */
  gaps: Set<number>;
  /** The first cell that is no number. It is a fault only if the column is used. */
  stray?: { row: number; text: string };
  /** The most digits and the finest place of any cell, and whether any is padded. */
  format: Omit<Numeral, 'value'>;
  /** What its cells show it to hold, whatever its name: local orders, or grids such as 8x8 as cells along one axis. */
  role?: 'rates' | 'grids';
  /** The cells that are words, by row. */
  words?: Map<number, string>;
}

export interface NumberTable {
  /** As messages name it. */
  file: string;
  hasHeader: boolean;
  columns: Column[];
  /** The line of each row, counting from 1. */
  lines: number[];
  /** The line of any text after the last row. */
  footer?: number;
  /** The last cells of the last two rows, if the file does not end in a line break. */
  unterminated?: string[];
  /** What stands above the table, to tell it from others in the file. */
  title?: string;
  /** The lines among and after the rows that are not part of the table. */
  asides?: { line: number; text: string }[];
  /** Rows that follow a title or a repeated header, and so may begin another study. */
  breaks?: { row: number; title?: string }[];
  /** A last line that ends early. Its unfinished cells are gaps. */
  cut?: number;
  /** It was gathered from lines such as "t = 0.1, energy = 4.2". */
  isLog?: boolean;
}

export const MAX_TABLE_BYTES = 400 * 2 ** 20;

/** Blanks cannot show an empty cell, so a short row is read only if the header tells which cells it lacks. */
function aligned(cells: string[], { header = [], width }: Layout): string[] | undefined {
  if (header.filter((name) => ORDER_NAME.test(name)).length !== width - cells.length) return undefined;
  return header.map((name) => (ORDER_NAME.test(name) ? '' : cells.shift()!));
}

export function emptyColumn(name: string, rows: number): Column {
  return {
    name,
    values: new Float64Array(rows),
    gaps: new Set(),
    format: { digits: 0, place: Infinity, padded: false },
  };
}

export function store(column: Column, row: number, cell: string, numeral: Numeral | undefined): void {
  column.values[row] = numeral ? numeral.value : NaN;
  if (numeral) {
    const { format } = column;
    format.digits = Math.max(format.digits, numeral.digits);
    format.place = Math.min(format.place, numeral.place);
    format.padded ||= numeral.padded;
  } else if (isMissing(cell)) column.gaps.add(row);
  else column.stray ??= { row, text: cell };
}

export function parseTable(text: string, file: string): NumberTable {
  const lines = linesOf(text);
  const layout = layoutOf(lines, file);
  const { delimiter, mark, start, width, header } = layout;
  const columns = Array.from({ length: width }, (_, k) => emptyColumn(header?.[k] || String(k + 1), lines.length));
  const table: NumberTable = { file, hasHeader: Boolean(header), columns, lines: [] };
  const fault = (line: number, cause: string): InputError => new InputError(`${file}:${line}: ${cause}`);

  for (let at = start; at < lines.length; at++) {
    if (!isContent(lines[at])) continue;
    const found = cellsOf(lines[at], delimiter);
    const cells = (delimiter === ' ' && found.length < width && aligned([...found], layout)) || found;
    const numerals = cells.map((cell) => readNumeral(cell, mark));
    if (!numerals.some(Boolean)) {
      // A restarted run may repeat the header.
      if (!header?.every((name, k) => name === cells[k])) table.footer ??= at + 1;
      continue;
    }
    if (table.footer) throw fault(table.footer, 'text stands between rows of numbers; keep one table in a file');
    const uneven = delimiter === ' ' ? cells.length !== width : widthOf(cells) > width;
    if (uneven) throw fault(at + 1, `the row has ${widthOf(cells)} values, and the table has ${width} columns`);
    for (let k = 0; k < width; k++) store(columns[k], table.lines.length, cells[k] ?? '', numerals[k]);
    table.lines.push(at + 1);
  }
  for (const column of columns) column.values = column.values.subarray(0, table.lines.length);
  if (table.lines.at(-1) === lines.length) {
    table.unterminated = table.lines.slice(-2).map((line) => cellsOf(lines[line - 1], delimiter).at(-1)!);
  }
  return table;
}

/** `file` is what messages call it. */
export function readTable(path: string, file = path): NumberTable {
  return parseTable(readText(path, MAX_TABLE_BYTES), file);
}

/** The values of a column that is to be used, in which every cell must be a number or a gap. */
export function numbersOf({ file, lines }: NumberTable, { name, values, stray }: Column): Float64Array {
  if (!stray) return values;
  throw new InputError(`${file}:${lines[stray.row]}: "${stray.text.slice(0, 40)}" in column "${name}" is not a number`);
}
