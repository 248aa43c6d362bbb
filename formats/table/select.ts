/** Tables made from the rows of others. */
import { emptyColumn, type Column, type NumberTable } from './read.js';

/** The table of these rows alone, which keep their lines. */
export function withRows(table: NumberTable, rows: readonly number[], title?: string): NumberTable {
  const columns = table.columns.map(({ values, gaps, stray, words, ...column }) => {
    const kept = new Map(rows.flatMap((row, k) => (words?.has(row) ? [[k, words.get(row)!] as const] : [])));
    const [first = stray && ([rows.indexOf(stray.row), stray.text] as const)] = kept;
    return {
      ...column,
      values: Float64Array.from(rows, (row) => values[row]),
      gaps: new Set(rows.flatMap((row, k) => (gaps.has(row) ? [k] : []))),
      words: kept,
      stray: first && first[0] >= 0 ? { row: first[0], text: first[1] } : undefined,
    };
  });
  const lines = rows.map((row) => table.lines[row]);
  const next = table.lines[rows.at(-1)! + 1] ?? Infinity;
  const asides = table.asides?.filter(({ line }) => line > lines[0] && line < next);
  return { ...table, title, columns, lines, asides, breaks: [], cut: lines.find((line) => line === table.cut) };
}

/** The rows of `below` after those of `above`, matched by name. A column that one of them lacks has gaps there. */
export function stacked(above: NumberTable, below: NumberTable): NumberTable {
  const offset = above.lines.length;
  const columnOf = ({ columns, lines }: NumberTable, name: string): Column =>
    columns.find((column) => column.name === name) ?? {
      ...emptyColumn(name, 0),
      values: new Float64Array(lines.length).fill(NaN),
      gaps: new Set(lines.keys()),
    };
  const columns = [...new Set([...above.columns, ...below.columns].map(({ name }) => name))].map((name): Column => {
    const [a, b] = [columnOf(above, name), columnOf(below, name)];
    return {
      name,
      values: Float64Array.from([...a.values, ...b.values]),
      gaps: new Set([...a.gaps, ...[...b.gaps].map((row) => row + offset)]),
      stray: a.stray ?? (b.stray && { ...b.stray, row: b.stray.row + offset }),
      format: a.format.digits >= b.format.digits ? a.format : b.format,
    };
  });
  return {
    ...above,
    columns,
    lines: above.lines.concat(below.lines),
    asides: [...(above.asides ?? []), ...(below.asides ?? [])],
    cut: below.cut,
  };
}
