/** Numbers as people write them in a table: 1/8, 2^-3, π/16, 8x8, 1.5%, 25 ms, or an error with its order in brackets. */
import { readNumeral, type DecimalMark, type Numeral } from '../numerals.js';

const FRACTION = /^(\d*\.?\d*)(π|pi|[hLT]0?)? ?\/ ?(\d+(?:\.\d+)?)(?:\^(\d+))?$/;
const POWER = /^(\d+)(?:\^|\*\*)[({]?([-+]?\d+)[)}]?$/;
/** Seconds or metres, or thousands and millions of cells. */
const PREFIXED = /^([\d.,]+(?:[eE][-+]?\d+)?) ?(?:([nµμumck]?)[sm]|([kKM]))$/;
const PREFIXES: Record<string, number> = { '': 0, n: -9, µ: -6, μ: -6, u: -6, m: -3, c: -2, k: 3, K: 3, M: 6 };
const GRID = /^\(?\d+( ?[xX*] ?\d+){1,2}\)?$/;
const ADORNED = /^(.*\d)(?: ?%| ?\((?:-?\d+\.\d+|[-–—]*)\)|[:,*†])$/;

const exactly = (value: number): Numeral => ({ value, digits: 0, place: Infinity, padded: false });

export function readNotation(cell: string, mark: DecimalMark = 'either'): Numeral | undefined {
  const plain = readNumeral(cell, mark);
  if (plain || !/\d/.test(cell)) return plain;
  const fraction = FRACTION.exec(cell);
  if (fraction && (fraction[1] || fraction[2])) {
    const [, above, symbol, below, power = 1] = fraction;
    return exactly((Number(above || 1) * (/^[πp]/.test(symbol ?? '') ? Math.PI : 1)) / Number(below) ** Number(power));
  }
  const power = POWER.exec(cell);
  if (power) return exactly(Number(power[1]) ** Number(power[2]));
  if (GRID.test(cell)) return exactly(cellsAlongAxis(cell));
  const prefixed = PREFIXED.exec(cell);
  const size = prefixed && readNumeral(prefixed[1], mark);
  if (size) {
    const shift = PREFIXES[prefixed[2] ?? prefixed[3]];
    return { ...size, value: Number((size.value * 10 ** shift).toPrecision(15)), place: size.place + shift };
  }
  const adorned = ADORNED.exec(cell);
  return adorned ? readNumeral(adorned[1], mark) : undefined;
}

/** Whether these cells are grids: all like 8x8, or like 8^2 and 16^2. */
export function areGrids(cells: readonly string[]): boolean {
  const all = (pattern: RegExp): boolean => cells.length > 1 && cells.every((cell) => pattern.test(cell));
  return all(GRID) || all(/^\d+\^2$/) || all(/^\d+\^3$/);
}

/** The geometric mean of the sides of a grid. */
export function cellsAlongAxis(grid: string): number {
  const sides = grid.split('^')[0].match(/\d+/g)?.map(Number) ?? [NaN];
  return Number((sides.reduce((a, b) => a * b) ** (1 / sides.length)).toPrecision(12));
}

/** Local orders have no value in the first row, and after it are numbers of ordinary size without an exponent. */
export function areRates([first, ...rest]: readonly string[]): boolean {
  const sizes = rest.map((cell) => (/^-?\d{1,3}[.,]\d+$/.test(cell) ? Math.abs(readNumeral(cell)!.value) : NaN));
  return !/\d/.test(first) && 2 * sizes.filter((size) => size > 0.3).length > rest.length;
}
