/** How much of a number was lost in printing it. */
import type { Column, NumberTable } from './read.js';

export const SINGLE_EPSILON = 2 ** -23;
/** Numbers such as 0, 0.5 or 1 say nothing about a format, unless there are this many different ones. */
const TELLING_COUNT = 12;
const TELLING_DIGITS = 4;

function isTelling({ format, values }: Column): boolean {
  if (format.padded || format.digits >= TELLING_DIGITS) return true;
  const distinct = new Set<number>();
  return values.some((value) => distinct.add(value).size >= TELLING_COUNT);
}

/**
 * Half a unit in the last printed place of a value of the column. A format fixes either the significant digits or the
 * decimals, and may drop zeros at the end, so both are taken from the column as a whole.
 */
export function roundingOf(table: Pick<NumberTable, 'columns'>, column: Column): (value: number) => number {
  const longest = Math.max(...table.columns.map(({ format }) => format.digits));
  const borrowed = { digits: longest >= TELLING_DIGITS ? Math.max(6, longest) : Infinity, place: -Infinity };
  const { digits, place } = isTelling(column) ? column.format : borrowed;
  return (value) => {
    if (!Number.isFinite(value) || place === Infinity) return 0;
    return 0.5 * 10 ** Math.max(place, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
  };
}

/** Whether the values are float32 numbers, however many digits they were printed with. */
export function isSinglePrecision({ values }: Pick<Column, 'values'>): boolean {
  const digitsOf = (value: number): number =>
    Math.abs(value)
      .toExponential()
      .replace(/\.|e.*/g, '').length;
  const finite = values.filter(Number.isFinite);
  return (
    finite.every((value) => Number(Math.fround(value).toPrecision(digitsOf(value))) === value) &&
    finite.some((value) => digitsOf(value) >= 7)
  );
}
