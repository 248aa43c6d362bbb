/** Which lines of a file are rows of numbers. */
import { cellsOf, isContent, widthOf, type Delimiter } from '../cells.js';
import { delimiterOf, sampleOf } from '../layout.js';
import { isMissing } from '../numerals.js';
import { readNotation } from './notation.js';

export interface Row {
  /** The index of its line. */
  at: number;
  delimiter: Delimiter;
  /** A letter for each cell: N for a number, W for words, and - for nothing. */
  shape: string;
}

const ASSIGNMENT = /[\p{L}\d)|‖\]]\s*[=:]\s*[-+]?(\.?\d|nan|inf)/iu;
/** Two full fields, with no blank between them. */
const RUN_TOGETHER = /^-?\d*\.\d{2,}([eEdD][-+]\d+)?(\d{3}\.\d[-+\d.eEdD]*|\*{3,})$/;
const SIMPLE = /^-?\d+(\.\d*)?([eE][-+]?\d+)?$/;

const letterOf = (cell: string): string =>
  SIMPLE.test(cell) || readNotation(cell) || RUN_TOGETHER.test(cell) ? 'N' : isMissing(cell) ? '-' : 'W';
const countOf = (shape: string, letter: string): number => shape.split(letter).length - 1;

/** Between blanks, words that follow each other are one cell, and an order in brackets belongs to the number before it. */
export function cellsIn(line: string, delimiter: Delimiter): string[] {
  const cells = cellsOf(line, delimiter);
  if (delimiter !== ' ') return cells.slice(0, widthOf(cells));
  if (!/[^-+\d\s.eE]/.test(line)) return cells;
  const joined: string[] = [];
  for (const cell of cellsOf(line.replace(/(?<=\d)\s+\(\s*(-?\d+\.\d+|[-–—]*)\s*\)/g, ''), ' ')) {
    if (joined.length && letterOf(cell) === 'W' && letterOf(joined.at(-1)!) === 'W')
      joined.push(`${joined.pop()} ${cell}`);
    else joined.push(cell);
  }
  return joined;
}

/** Bars and ampersands are taken line by line, because a log may print a boxed table among plain ones. */
function ruleOf(line: string): Delimiter | undefined {
  const numbers = (delimiter: Delimiter): number =>
    cellsOf(line, delimiter).filter((cell) => letterOf(cell) === 'N').length;
  const others = ['\t', ';', ','] as const;
  return (['&', '|'] as const).find((rule) => line.includes(rule) && numbers(rule) > Math.max(...others.map(numbers)));
}

/** `name = number`, as a log has it. */
const isLabelled = (line: string, shape: string): boolean =>
  shape.includes('W') && ASSIGNMENT.test(line) && line.trim().split(/\s+/).length >= 2 * countOf(shape, 'N');

/** A line with words may be a title or a remark with a number in it. Its likeness to the lines `near` it tells. */
function isRow(row: Row, line: string, near: readonly Row[]): boolean {
  const { at, delimiter, shape } = row;
  const [numbers, words] = [countOf(shape, 'N'), countOf(shape, 'W')];
  const others = near.filter((other) => other !== row);
  if (delimiter !== ' ') return numbers >= words || others.some((other) => other.shape.length >= shape.length);
  if (shape[0] === 'N' && (numbers > words || line.trim().split(/\s+/).length === shape.length)) return true;
  if (numbers === 1) return others.some((other) => other.shape === shape && Math.abs(other.at - at) === 1);
  const isNamed = (one: string): boolean => /^W[N-]{2,}$/.test(one);
  return others.some((other) => other.shape === shape || (isNamed(shape) && isNamed(other.shape)));
}

export function rowsIn(lines: readonly string[]): Row[] {
  const sample = sampleOf(lines.filter(isContent)).filter((line) => !ruleOf(line));
  const unlabelled = sample.filter((line) => !ASSIGNMENT.test(line));
  const usual = delimiterOf(unlabelled.some((line) => /\d/.test(line)) ? unlabelled : sample);
  const numbered: Row[] = [];
  lines.forEach((line, at) => {
    if (!isContent(line)) return;
    const delimiter = ruleOf(line) ?? usual;
    const shape = cellsIn(line, delimiter).map(letterOf).join('');
    if (!shape.includes('N') || (delimiter === ' ' && isLabelled(line, shape))) return;
    numbered.push({ at, delimiter, shape: shape === numbered.at(-1)?.shape ? numbered.at(-1)!.shape : shape });
  });
  return numbered.filter(
    (row, k) => !row.shape.includes('W') || isRow(row, lines[row.at], numbered.slice(Math.max(0, k - 2), k + 3)),
  );
}
