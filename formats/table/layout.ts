/** How a table is laid out, from a sample of its lines: delimiter, decimal mark, header and first row. */
import { InputError } from '../../numerics/input-error.js';
import { cellsOf, DELIMITERS, isComment, isContent, uncommented, widthOf, type Delimiter } from './cells.js';
import { isMissing, readNumeral, showsMark, type DecimalMark } from './numerals.js';

export interface Layout {
  delimiter: Delimiter;
  mark: DecimalMark;
  /** The index of the first line of numbers. */
  start: number;
  width: number;
  header?: string[];
}

const SAMPLE = 200;
export const MAX_COLUMNS = 1000;
const MAX_LINE_LENGTH = 100_000;
export const UNIT = /^(|-|[[(].*[\])]|[mµunk]?[smJ](\/m\^?[23²³]?)?|eV|a\.u\.)$/;

const isNumber = (cell = ''): boolean => readNumeral(cell) !== undefined;

export function sampleOf(content: readonly string[]): string[] {
  const stride = Math.ceil(content.length / SAMPLE);
  return content.filter((_, k) => k % stride === 0 || k < 20);
}

/** The one that turns most of the text into numbers. */
export function delimiterOf(sample: readonly string[]): Delimiter {
  const scores = DELIMITERS.map((delimiter) =>
    sample
      .map((line) => cellsOf(line, delimiter))
      .filter((cells) => cells.length > 1 || (delimiter === ' ' && !cells[0].includes(',')))
      .flatMap((cells) => cells.filter(isNumber))
      .reduce((total, cell) => total + cell.length + 1, 0),
  );
  // A number in a title must not tip the balance towards blanks.
  return DELIMITERS[scores.findIndex((score) => score >= 0.9 * Math.max(...scores))];
}

export function markOf(numbers: readonly string[], delimiter: Delimiter, file: string): DecimalMark {
  const [point, comma] = (['.', ','] as const).map((mark) => numbers.some((cell) => showsMark(cell, mark)));
  if (point !== comma) return point ? '.' : ',';
  const doubtful = !point && delimiter !== ';' && numbers.find((cell) => cell.includes(','));
  if (!doubtful) return 'either';
  throw new InputError(`${file}: the comma in "${doubtful}" may mark decimals or thousands; write decimal points`);
}

export function commonest(counts: readonly number[]): number {
  const votes = new Map<number, number>();
  for (const count of counts) votes.set(count, (votes.get(count) ?? 0) + 1);
  return [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

/** The names in a line, if there is one for each column. */
function namesIn(line: string, delimiter: Delimiter, width: number): string[] | undefined {
  const text = uncommented(line);
  const own = cellsOf(text, delimiter);
  if (!isComment(line) && delimiter !== ' ' && own.length >= width) return own.slice(0, Math.max(width, widthOf(own)));
  const spaced = [text.trim().split(/\s{2,}|\t/), cellsOf(text.replace(/\s+(?=[[(])/g, ''), ' ')];
  const splits = [...DELIMITERS.slice(0, -1).map((other) => cellsOf(text, other)), ...spaced];
  // Only a comment may be split otherwise than the rows: a title of two words is no header.
  return isComment(line) || delimiter === ' ' ? splits.find((cells) => widthOf(cells) === width) : undefined;
}

function headerOf(lines: readonly string[], { delimiter, start, width }: Layout, file: string): string[] | undefined {
  const above = lines.slice(Math.max(0, start - SAMPLE), start).filter((line) => isContent(line) || isComment(line));
  const plain = above.filter(isContent).reverse();
  const found = [...plain, ...above.filter(isComment).reverse()]
    .map((line) => namesIn(line, delimiter, width))
    .filter((names) => names !== undefined)
    .filter((names) => widthOf(names) >= Math.min(2, width) && !names.every(isNumber));
  const named = plain.length && widthOf(cellsOf(plain[0], delimiter));
  if (!found.length && delimiter === ',' && named > 1) {
    throw new InputError(
      `${file}:${start + 1}: the rows have ${width} values, but the header has ${named} names; if the numbers have decimal commas, separate them with semicolons`,
    );
  }
  return found.find((names) => !names.every((name) => UNIT.test(name))) ?? found[0];
}

/** A row with a gap or a slip in it is still a row; a title with a year in it is not. `rows` are a sample. */
function startOf(lines: readonly string[], delimiter: Delimiter, rows: readonly string[][], width: number): number {
  const isNumeric = (k: number): boolean => 2 * rows.filter((row) => isNumber(row[k])).length > rows.length;
  const numeric = [...Array(width).keys()].filter(isNumeric);
  let underHeader = false;
  return lines.findIndex((line) => {
    if (!isContent(line)) return false;
    const cells = cellsOf(line, delimiter);
    const filled = numeric.map((k) => cells[k] ?? '').filter((cell) => !isMissing(cell));
    const numbers = filled.filter(isNumber).length;
    const fits = cells.length === width && (underHeader || isNumber(cells[0]));
    underHeader = widthOf(cells) === width;
    return numbers > (fits ? 0 : filled.length - numbers + Number(width > 1));
  });
}

export function refuseLongLines(lines: readonly string[], file: string): void {
  const long = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw new InputError(`${file}:${long + 1}: the line is over ${MAX_LINE_LENGTH} characters long`);
}

export function layoutOf(lines: readonly string[], file: string): Layout {
  refuseLongLines(lines, file);
  const sample = sampleOf(lines.filter(isContent));
  const delimiter = delimiterOf(sample);
  const rows = sample.map((line) => cellsOf(line, delimiter)).filter((cells) => cells.some(isNumber));
  if (!rows.length) throw new InputError(`${file}: there are no rows of numbers`);
  const width = commonest(rows.map(widthOf));
  if (width > MAX_COLUMNS) throw new InputError(`${file}: there are ${width} columns; the limit is ${MAX_COLUMNS}`);

  const start = startOf(lines, delimiter, rows, width);
  if (start < 0) throw new InputError(`${file}: there are no rows of numbers`);
  const layout = { delimiter, mark: markOf(rows.flat().filter(isNumber), delimiter, file), start, width };
  const header = headerOf(lines, layout, file);
  return { ...layout, header, width: header?.length ?? width };
}
