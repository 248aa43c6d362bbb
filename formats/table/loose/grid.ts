/** From a block of lines to a rectangle of cells. */
import { InputError } from '../../../numerics/input-error.js';
import { cellsOf, isComment, widthOf } from '../cells.js';
import { MAX_COLUMNS } from '../layout.js';
import { ORDER_NAME, SUMMARY } from '../names.js';
import { bodyOf, type Block } from './blocks.js';
import { isUnfinished } from './cut.js';
import { columnOf, type Body } from './header.js';
import { areRates, readNotation } from './notation.js';
import { cellsIn, type Row } from './rows.js';
import { alignedCells } from './spans.js';

/** Cells are cut when asked for, so that a long table is not held twice. */
export interface Grid {
  names?: string[];
  width: number;
  /** The line of each row, counting from 1. */
  lines: number[];
  cellsAt(row: number): string[];
  cut?: number;
}

/** A row such as "Total" or "order" ends a table or a part of one, and is the only one there with its label. */
function withoutSummaries(lines: readonly string[], { rows, breaks }: Block): Row[] {
  const starts = new Set(breaks.map(({ at }) => at));
  const labelOf = (row?: Row): string =>
    row && /^-*W/.test(row.shape) ? cellsIn(lines[row.at], row.delimiter).find(Boolean)! : '';
  const summaries = new Set<Row>();
  for (let k = rows.length - 1; k > 1; k--) {
    const isLast =
      !rows[k + 1] || rows[k + 1].at > rows[k].at + 1 || starts.has(rows[k + 1].at) || summaries.has(rows[k + 1]);
    const label = isLast ? labelOf(rows[k]) : '';
    if (SUMMARY.test(label) && ![1, 2, 3].some((back) => labelOf(rows[k - back]) === label)) summaries.add(rows[k]);
  }
  return rows.filter((row) => !summaries.has(row));
}

/** Without a header, a word that is the same in every row names the column after it. */
function labelsOf(body: Body): string[] | undefined {
  const labels = Array.from({ length: body.width }, (_, k) => {
    const [first, ...rest] = columnOf(body, k);
    return /\p{L}/u.test(first) && !readNotation(first) && rest.length && rest.every((cell) => !cell || cell === first)
      ? first
      : '';
  });
  return labels.slice(0, -1).some(Boolean)
    ? labels.map((_, k) => (labels[k - 1] ?? '').replace(/^\W+|[\s=:]+$/g, ''))
    : undefined;
}

/** The first row has no local orders, and between blanks it does not show where they are missing. */
function withBlankRates(cells: string[], body: Body, names: readonly string[] = []): string[] | undefined {
  const full = { ...body, cells: body.cells.filter(({ length }) => length === body.width) };
  const all = [...Array(body.width).keys()];
  const byName = all.filter((k) => ORDER_NAME.test(names[k] ?? ''));
  const byValue = all.filter((k) => k > 1 && areRates(['', ...columnOf(full, k)]));
  const rates = [byName, byValue].find(({ length }) => length === body.width - cells.length);
  const rest = [...cells];
  return rates && all.map((k) => (rates.includes(k) ? '' : rest.shift()!));
}

/** If the file ends in the middle of the last row, the cells of it that are whole. */
function finishedCells(
  lines: readonly string[],
  rows: readonly Row[],
  { delimiter, model }: Body,
): string[] | undefined {
  if (rows.length < 3 || rows.at(-1)!.at !== lines.length - 1) return undefined;
  const above = rows.slice(-6).map(({ at }) => cellsIn(lines[at], delimiter));
  const cells = above.pop()!;
  const column = above.map((other) => other[cells.length - 1] ?? '');
  if (isUnfinished(cells.at(-1)!, column)) return cells.slice(0, -1);
  const isShort = above.every(({ length }) => length > cellsOf(lines.at(-1)!, delimiter).length);
  return isShort && !(delimiter === ' ' && alignedCells(lines.at(-1)!, model)?.at(-1)) ? cells : undefined;
}

/** `across` keeps every labelled row, for there the labels are the names. */
export function gridOf(lines: readonly string[], block: Block, file: string, across: boolean): Grid {
  let rows = across ? block.rows : withoutSummaries(lines, block);
  let { names } = block;
  const { delimiter } = rows[0];
  if (!names && !across && /^-*W/.test(rows[0].shape) && /^-*N/.test(rows[1]?.shape ?? '')) {
    [names, rows] = [cellsIn(lines[rows[0].at], delimiter), rows.slice(1)];
  }
  const body = bodyOf(lines, rows);
  const fault = (at: number, cause: string): InputError => new InputError(`${file}:${at + 1}: ${cause}`);
  const nearest = block.above.findLast((at) => !isComment(lines[at]));
  const named = !names && delimiter === ',' && nearest !== undefined ? widthOf(cellsOf(lines[nearest], ',')) : 0;
  if (named > 1) {
    const advice = 'if the numbers have decimal commas, separate them with semicolons';
    throw fault(rows[0].at, `the rows have ${body.width} values, but the header has ${named} names; ${advice}`);
  }
  // Labels in the rows outweigh a title that happens to have as many words.
  if (!across && (!names || (delimiter === ' ' && /(WN){2}/.test(rows[0].shape)))) names = labelsOf(body) ?? names;
  const width = names?.length ?? body.width;
  if (width > MAX_COLUMNS) throw new InputError(`${file}: there are ${width} columns; the limit is ${MAX_COLUMNS}`);

  const finished = finishedCells(lines, rows, body);

  const cellsAt = (row: number): string[] => {
    const { at, shape } = rows[row];
    if (finished && row === rows.length - 1) return finished;
    const cells = cellsIn(lines[at], delimiter);
    if (cells.length === width || (delimiter !== ' ' && cells.length < width)) return cells;
    if (cells.length === width + 1 && shape.endsWith('NW')) return cells.slice(0, -1);
    const isFirst = !row || at > rows[row - 1].at + 1;
    const filled =
      cells.length < width &&
      ((isFirst && withBlankRates(cells, body, names)) ||
        (across && ORDER_NAME.test(cells[0]) && cells) ||
        alignedCells(lines[at], body.model) ||
        withBlankRates(cells, { ...body, cells: [] }, names));
    if (filled) return filled;
    throw fault(at, `the row has ${cells.length} values, and the table has ${width} columns`);
  };
  return { names, width, lines: rows.map(({ at }) => at + 1), cellsAt, cut: finished && lines.length };
}
