/** A table that a program wrote. Unlike a person's, it must be complete. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readNumeral } from '../../../formats/table/numerals.js';
import { roundingOf } from '../../../formats/table/precision.js';
import { numbersOf, readTable, type Column, type NumberTable } from '../../../formats/table/read.js';

/** Without a line break at the end, the last number is trusted only if it has the form of those above it. */
function endsMidNumber(table: NumberTable): boolean {
  if (!table.unterminated) return false;
  const [above, last] = [table.unterminated[0], table.unterminated.at(-1)!];
  const numeral = readNumeral(last);
  if (!numeral) return true;
  if (!Number.isFinite(numeral.value)) return false;
  const column = table.columns.at(-1)!;
  const exponent = /[ed][-+]\d\d/i;
  const outlier = column.values.slice(0, -1).every((value) => 2 * Math.abs(value) < Math.abs(numeral.value));
  if (outlier || (exponent.test(above) && !exponent.test(last))) return true;
  const droppedZeros = column.format.digits >= 15 ? 4 : column.format.padded ? 0 : 2;
  return last !== above && 10 ** (numeral.place - droppedZeros) > 2.001 * roundingOf(table, column)(numeral.value);
}

export function checkWritten(path: string): void {
  if (!existsSync(path)) throw new Error(`${basename(path)} was not written`);
}

export function readWritten(path: string): NumberTable {
  const file = basename(path);
  checkWritten(path);
  const table = readTable(path, file);
  if (!table.hasHeader) throw new Error(`${file} has no header that names its columns`);
  if (table.footer) throw new Error(`${file}:${table.footer}: this is not a row of numbers`);
  if (endsMidNumber(table)) {
    throw new Error(`${file} seems cut short in its last line; a complete file ends with a line break`);
  }
  return table;
}

/** By its exact name, or else whatever its case, unless that is the name of one of the `others`. */
export function named<T extends { name: string }>(items: readonly T[], name: string, others: readonly string[]): T[] {
  const exact = items.filter((item) => item.name === name);
  if (exact.length) return exact;
  return items.filter((item) => item.name.toLowerCase() === name.toLowerCase() && !others.includes(item.name));
}

export function findColumn(table: NumberTable, name: string, others: readonly string[] = []): Column | undefined {
  const [column, twin] = named(table.columns, name, others);
  if (twin) throw new Error(`${table.file} has two columns "${name}"`);
  return column && completed(table, column);
}

export function completed(table: NumberTable, column: Column): Column {
  const [gap] = column.gaps;
  if (gap !== undefined) throw new Error(`${table.file}:${table.lines[gap]}: there is no value for "${column.name}"`);
  numbersOf(table, column);
  return column;
}

export function missingColumn({ file, columns }: NumberTable, name: string): never {
  throw new Error(`${file} has no column "${name}"; it has ${columns.map((column) => column.name).join(', ')}`);
}
