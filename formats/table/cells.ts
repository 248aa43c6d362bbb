/** From text to lines, and from a line to cells. */
import { parse } from 'csv-parse/sync';

/** In order of preference. A space stands for any run of blanks. */
export const DELIMITERS = ['\t', ';', '|', '&', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

const COMMENT = /^\s*"?(#(?![A-Z/\d]+[!?]|N\/A)|%|!|\/\/)+/;
/** Nothing but delimiters, a rule, or the hint that Excel reads. */
const BLANK = /^([-\s,;|&"=+:_]*|"?sep=.?"?|\s*\\(hline|\w+rule|begin|end)\b.*)$/i;
const OPEN_QUOTE = /(^|[,;\t])"[^"]*$/;
const MAX_LINES_IN_CELL = 4;

export const isComment = (line: string): boolean => COMMENT.test(line);
export const isContent = (line: string): boolean => !BLANK.test(line) && !COMMENT.test(line);
export const uncommented = (line: string): string => line.replace(COMMENT, '');

/** A quoted cell that runs over several lines is joined on the first, and leaves the others blank. */
export function linesOf(text: string): string[] {
  const lines = text.split('\n');
  if (!text.includes('"')) return lines;
  const isOpen = (line: string): boolean => line.split('"').length % 2 === 0;
  lines.forEach((line, k) => {
    if (!OPEN_QUOTE.test(line) || !isOpen(line) || isComment(line)) return;
    const more = lines.slice(k + 1, k + MAX_LINES_IN_CELL).findIndex(isOpen) + 1;
    lines[k] = lines.slice(k, k + more + 1).join(' ');
    lines.fill('', k + 1, k + more + 1);
  });
  return lines;
}

function quotedCells(line: string, delimiter: Delimiter): string[] {
  if (delimiter === ' ') return (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1'));
  const plain = line.split(delimiter).map((cell) => cell.trim().replace(/^=?"([^"]*)"$/, '$1'));
  if (!plain.some((cell) => cell.includes('"'))) return plain;
  try {
    return parse(line, { delimiter, relax_quotes: true, ltrim: delimiter !== '\t' })[0];
  } catch {
    return plain;
  }
}

/** Trimmed, without a comment at the end of the line or the ending of a LaTeX row. */
export function cellsOf(line: string, delimiter: Delimiter): string[] {
  const bare = /[#\\]/.test(line) ? line.replace(/\s(# |\\\\).*$/, '') : line;
  if (bare.includes('"')) return quotedCells(bare, delimiter).map((cell) => cell.trim());
  return delimiter === ' ' ? bare.trim().split(/\s+/) : bare.split(delimiter).map((cell) => cell.trim());
}

/** The number of cells up to the last that holds anything. */
export const widthOf = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;
