/** Numbers as programs and spreadsheets print them. */

export interface Numeral {
  value: number;
  /** Significant digits. */
  digits: number;
  /** The power of ten of the last digit. */
  place: number;
  /** It ends in a zero that only a fixed format would print. */
  padded: boolean;
}

/** The decimal mark of a table; the other mark then groups thousands. */
export type DecimalMark = '.' | ',' | 'either';

/** Fortran writes D for E, and drops the letter before an exponent of three digits. */
const NUMBER = /^([-+]?)(\d*)(?:[.,](\d*))?(?:[eEdDqQ]([-+]?\d+)|(?<=\.\d+)([-+]\d{3}))?$/;
const NOT_FINITE = /^[-+]?(?:(inf|infinity|∞|1\.#inf\d*)|nanq?(?:\(\w*\))?|1\.#(?:ind|qnan)\d*)$/i;
const GROUPED = {
  ',': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  '.': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
  space: /^[-+]?[1-9]\d{0,2}([ '’\u00a0\u202f]\d{3})+([.,]\d*)?$/,
};
const MISSING = /^(|[-–—]+|n\/?a|#n\/a|null|none)$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cell);

export function readNumeral(cell: string, mark: DecimalMark = 'either'): Numeral | undefined {
  const group = mark === '.' ? ',' : '.';
  const grouped = mark !== 'either' && cell.includes(group) && GROUPED[group].test(cell);
  const match = NUMBER.exec(grouped ? cell.replaceAll(group, '') : cell);
  if (!match) return readUnusual(cell, mark);
  const [, sign, whole, fraction = '', lettered, bare] = match;
  if (!whole && !fraction) return undefined;
  const place = Number(lettered ?? bare ?? 0) - fraction.length;
  const figures = whole + fraction;
  let zeros = 0;
  while (figures[zeros] === '0') zeros++;
  const padded = fraction.length > 1 && fraction.endsWith('0');
  return { value: Number(`${sign}${figures}e${place}`), digits: figures.length - zeros, place, padded };
}

function readUnusual(cell: string, mark: DecimalMark): Numeral | undefined {
  if (cell.includes('\u2212')) return readNumeral(cell.replaceAll('\u2212', '-'), mark);
  if (GROUPED.space.test(cell)) return readNumeral(cell.replace(/[^-+\d.,]/g, ''), 'either');
  if (mark === 'either' && GROUPED[','].test(cell)) return readNumeral(cell, '.');
  if (mark === 'either' && GROUPED['.'].test(cell)) return readNumeral(cell, ',');
  const match = NOT_FINITE.exec(cell);
  if (!match) return undefined;
  const value = match[1] ? (cell.startsWith('-') ? -Infinity : Infinity) : NaN;
  return { value, digits: 0, place: Infinity, padded: false };
}

/** Whether a number shows that `mark` is its decimal mark: 0,5 does, and 1,024 does not. */
export function showsMark(cell: string, mark: '.' | ','): boolean {
  return cell.includes(mark) && !GROUPED[mark].test(cell);
}
