/** A file that was copied while it was being written ends in the middle of a number. */
import { readNotation } from './notation.js';

/** All that follows the decimal mark, with its digits and signs made alike. */
const formOf = (cell: string): string =>
  cell
    .replace(/^[-+]?\d*/, '')
    .replace(/\d/g, '0')
    .replace('+', '-');

/**
 * Whether the last cell of a file without a final line break is unfinished. A person may well type a short last
 * number, so the cells `above` it must have one fixed form, and it must lack their exponent or be the start of the last.
 */
export function isUnfinished(cell: string, above: readonly string[]): boolean {
  if (!readNotation(cell)) return /^[-+]?[\d.,]*([eEdD][-+]?)?$/.test(cell) && cell !== '-';
  const [form, own] = [formOf(above.at(-1) ?? ''), formOf(cell)];
  if (above.length < 2 || above.some((other) => formOf(other) !== form) || own === form || !form.startsWith(own))
    return false;
  return (/[ed]/i.test(form) && /^[-+]?\d\b/.test(cell)) || above.at(-1)!.startsWith(cell);
}
