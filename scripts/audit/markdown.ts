/** The pieces of the audit's pages. */

export const WRITTEN_BY = '<!-- Written by `npm run audit`, from scripts/audit/record.jsonl and papers.yaml. -->';

export const cell = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[|*<\\]/g, '\\$&')
    .trim();

export const table = (columns: string[], rows: string[][]): string =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** A cell that repeats the one above says so. */
function dittoed(rows: string[][]): string[][] {
  return rows.map((row, k) =>
    row.map((text, column) => (text.length > 30 && text === rows[k - 1]?.[column] ? 'As above.' : text)),
  );
}

/** A table under its heading, or nothing if it has no rows. */
export const section = (heading: string, columns: string[], rows: string[][]): string[] =>
  rows.length ? [`## ${heading}`, table(columns, dittoed(rows))] : [];
