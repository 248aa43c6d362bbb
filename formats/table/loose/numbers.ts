/** From a rectangle of cells to columns of numbers. */
import { InputError } from '../../../numerics/input-error.js';
import type { Delimiter } from '../cells.js';
import { markOf } from '../layout.js';
import { COUNT, keyOf } from '../names.js';
import { isMissing, readNumeral, showsMark, type DecimalMark } from '../numerals.js';
import { emptyColumn, store, type NumberTable } from '../read.js';
import type { Grid } from './grid.js';
import { areGrids, areRates, cellsAlongAxis, readNotation } from './notation.js';

const SAMPLE = 200;
const MARKS = ['.', ','] as const;

/** If every mark could group thousands, as in 18.000 and 6,063, then one in a column of counts does. */
function decimalMark(samples: readonly string[][], { names }: Grid, delimiter: Delimiter, file: string): DecimalMark {
  const numbers = samples.flat().filter((cell) => readNumeral(cell));
  if (MARKS.some((mark) => numbers.some((cell) => showsMark(cell, mark)))) return markOf(numbers, delimiter, file);
  const [point, comma] = MARKS.map((mark) => numbers.find((cell) => cell.includes(mark)));
  if (!comma) return 'either';
  const counts = samples.filter((_, k) => COUNT.test(keyOf({ name: names?.[k] ?? '' }))).flat();
  const group = MARKS.find((mark) => counts.some((cell) => cell.includes(mark)));
  if (group) return group === '.' ? ',' : '.';
  if (!point) return markOf(numbers, delimiter, file);
  throw new InputError(`${file}: either "${point}" or "${comma}" has its thousands grouped; write them without a mark`);
}

export function tableOf(grid: Grid, delimiter: Delimiter, file: string): NumberTable {
  const { names, width, lines, cellsAt, cut } = grid;
  const stride = Math.ceil(lines.length / SAMPLE);
  const rows = [...lines.keys()].filter((row) => row % stride === 0).map(cellsAt);
  const samples = Array.from({ length: width }, (_, k) => rows.map((cells) => cells[k] ?? ''));
  const mark = decimalMark(samples, grid, delimiter, file);
  const columns = samples.map((cells, k) => {
    const column = emptyColumn(names?.[k] || String(k + 1), lines.length);
    if (areGrids(cells.filter(Boolean))) column.role = 'grids';
    else if (k && (!names?.[k] || names[k] === names[k - 1]) && areRates(cells)) column.role = 'rates';
    return column;
  });
  for (let row = 0; row < lines.length; row++) {
    const cells = cellsAt(row);
    columns.forEach((column, k) => {
      const cell = cells[k] ?? '';
      const numeral =
        column.role === 'grids' && cell ? readNumeral(String(cellsAlongAxis(cell))) : readNotation(cell, mark);
      store(column, row, cell, numeral);
      if (!numeral && !isMissing(cell)) (column.words ??= new Map()).set(row, cell);
    });
  }
  return { file, hasHeader: Boolean(names), columns, lines, cut };
}
