/** Finding the columns of a user's table, by a flag or by their usual names. */
import { keyOf, ORDER_NAME } from '../../../formats/table/names.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { InputError, suggest } from '../../../numerics/input-error.js';
import type { Finding } from '../finding.js';

export interface ColumnChoice {
  /** A name, or a position counting from 1. */
  x?: string;
  y?: string[];
}

/** The table lacks a column that the command needs, so it may be some other table of the file that is meant. */
export class MissingColumn extends InputError {}

export const named = (columns: readonly Column[], pattern: RegExp): Column[] =>
  columns.filter((column) => pattern.test(keyOf(column)));

/** Those that match the first pattern that any does. */
export const firstNamed = (columns: readonly Column[], patterns: readonly RegExp[]): Column[] =>
  patterns.map((pattern) => named(columns, pattern)).find((found) => found.length) ?? [];

/** A column in which every cell says NaN is one of them. */
export const numericColumns = ({ columns }: NumberTable): Column[] =>
  columns.filter(
    ({ values, gaps, stray }) => (!stray && gaps.size < values.length) || values.some((value) => !Number.isNaN(value)),
  );

/** Local orders. Errors fall by decades, also under a name such as "second order" or "p". */
export function holdsRates({ name, role, values }: Column): boolean {
  if (role === 'rates') return true;
  if (!ORDER_NAME.test(name)) return false;
  const [first, last] = [values[0], values.at(-1)!].sort((a, b) => b - a);
  return !(values.every((value) => value > 0 && value < Infinity) && last < 0.1 && first > 3 * last);
}

/** Where a file has several studies, a finding says of which it speaks. */
export function ofStudy(finding: Finding, study: NumberTable, all: readonly NumberTable[]): Finding {
  if (all.length < 2) return finding;
  const isTelling = study.title && all.filter(({ title }) => title === study.title).length === 1;
  const title = isTelling ? study.title : `line ${study.lines[0]}`;
  return { ...finding, part: `${title}: ${finding.part}`, claim: `${title}: ${finding.claim}` };
}

export function varies({ values }: Column): boolean {
  const first = values.find((value) => !Number.isNaN(value));
  return values.some((value) => !Number.isNaN(value) && value !== first);
}

export const labelOf = ({ hasHeader }: NumberTable, { name }: Column): string => (hasHeader ? name : `column ${name}`);

export function flagged(table: NumberTable, flag: string, text: string): Column {
  const { columns, file } = table;
  const attempts = [
    columns.filter(({ name }) => name === text),
    columns.filter((column) => keyOf(column) === keyOf({ name: text })),
    columns.filter((_, k) => String(k + 1) === text),
  ];
  const found = attempts.find((matches) => matches.length);
  if (found) return only(table, found, flag, `"${text}"`);
  const names = columns.map(({ name }) => name);
  throw new MissingColumn(`${file}: ${flag}: there is no column "${text}"${suggest(text, names)}`);
}

/** The one candidate, or else an error that says which flag to give. */
export function only(
  table: NumberTable,
  candidates: readonly Column[],
  flag: string,
  meaning: string,
  otherwise = '',
): Column {
  if (candidates.length === 1) return candidates[0];
  const list = (columns: readonly Column[]): string =>
    columns
      .slice(0, 24)
      .map(({ name }) => name)
      .join(', ');
  const doubt = candidates.length
    ? `the columns ${list(candidates)} could each be ${meaning}`
    : `none of the columns (${list(table.columns)}) is clearly ${meaning}`;
  const Fault = candidates.length && table.hasHeader && !table.isLog ? InputError : MissingColumn;
  throw new Fault(`${table.file}: ${doubt}; choose with ${flag} COLUMN, by name or by position${otherwise}`);
}
