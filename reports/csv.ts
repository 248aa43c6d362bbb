import { plain } from './text.js';

function cell(value: string | number | null): string {
  if (typeof value !== 'string') return value === null ? '' : String(value);
  // A spreadsheet would run text that starts like a formula.
  const text = plain(value).replace(/^\s*[=+\-@]/, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One record, without a line ending. */
export function csvRow(cells: (string | number | null)[]): string {
  return cells.map(cell).join(',');
}
