import type { NumberTable } from './read.js';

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
