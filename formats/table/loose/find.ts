/** The tables in a file as a person brings it: a log, a paper's source, a printout, a workbook. See docs/guides/tables.md. */
import { InputError } from '../../../numerics/input-error.js';
import { readBytes, textOf } from '../../text-file.js';
import { isContent, linesOf } from '../cells.js';
import { refuseLongLines } from '../layout.js';
import { MAX_TABLE_BYTES, type NumberTable } from '../read.js';
import { turned } from './across.js';
import { blocksOf, type Block } from './blocks.js';
import { gridOf } from './grid.js';
import { labelledGrid } from './labelled.js';
import { withoutMarkup } from './markup.js';
import { tableOf } from './numbers.js';
import { rowsIn } from './rows.js';
import { isWorkbook, sheetsOf } from './workbook.js';

const MAX_TABLES = 200;

function asidesIn(
  lines: readonly string[],
  from: number,
  to: number,
  isUsed: (at: number) => boolean,
): NumberTable['asides'] {
  const asides = [];
  for (let at = from; at < to; at++)
    if (!isUsed(at) && isContent(lines[at])) asides.push({ line: at + 1, text: lines[at].trim() });
  return asides;
}

/** A stray line with a number in it is no table, nor are a few without a header beside a table that has one. */
function tablesAmong(blocks: readonly Block[], across: boolean): Block[] {
  const anyNamed = blocks.some(({ names, rows }) => names && rows.length > 1);
  const real = blocks.filter(
    ({ names, rows }) => rows.length >= (names || !anyNamed ? 2 : 3) || (across && rows[0].shape.length > 3),
  );
  return real.length ? real : blocks.slice(-1);
}

/** With `across`, the levels run along the rows. There may be no table at all. */
export function findTables(text: string, file: string, across = false): NumberTable[] {
  const written = linesOf(text);
  refuseLongLines(written, file);
  const lines = withoutMarkup(written);
  const blocks = tablesAmong(blocksOf(lines, rowsIn(lines)), across);
  if (blocks.length > MAX_TABLES)
    throw new InputError(`${file}: there are ${blocks.length} tables; the limit is ${MAX_TABLES}`);
  const grids = blocks.map((block) => gridOf(lines, block, file, across));
  const used = new Uint8Array(lines.length);
  for (const grid of grids) for (const line of grid.lines) used[line - 1] = 1;
  for (const { captions } of blocks) for (const at of captions) used[at] = 1;

  const tables = blocks.map(({ rows, title, breaks }, k): NumberTable => {
    const table = tableOf(across ? turned(grids[k]) : grids[k], rows[0].delimiter, file);
    const end = blocks.find((other) => other.rows[0].at > rows.at(-1)!.at)?.rows[0].at ?? lines.length;
    const rowAt = new Map(breaks.length && !across ? table.lines.map((line, row) => [line - 1, row]) : []);
    return {
      ...table,
      title,
      asides: asidesIn(lines, rows[0].at, end, (at) => used[at] > 0),
      breaks: breaks.flatMap(({ at, title }) => (rowAt.has(at) ? [{ row: rowAt.get(at)!, title }] : [])),
    };
  });
  const log = !across && labelledGrid(lines, (at) => used[at] > 0);
  if (!log) return tables;
  const asides = asidesIn(lines, log.lines[0], lines.length, (at) => used[at] > 0 || log.sources.has(at));
  return [
    ...tables.filter(({ lines }) => lines.length > 1),
    { ...tableOf(log, ' ', file), title: log.title, breaks: log.breaks, asides, isLog: true },
  ];
}

export async function readTables(file: string, across = false): Promise<NumberTable[]> {
  const bytes = readBytes(file, MAX_TABLE_BYTES);
  const tables = isWorkbook(bytes)
    ? (await sheetsOf(bytes, file)).flatMap(({ name, text }) =>
        findTables(text, `${file}[${name}]`, across).map((table) => ({
          ...table,
          title: [name, table.title].join(' ').trim(),
        })),
      )
    : findTables(textOf(bytes, file), file, across);
  if (!tables.length) throw new InputError(`${file}: there are no rows of numbers`);
  return tables;
}
