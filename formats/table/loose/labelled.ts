/** A log that names its numbers, on one line for each step or on several: "step 3: t = 0.1, energy = 4.2". */
import { isContent } from '../cells.js';
import { commonest, MAX_COLUMNS } from '../layout.js';
import type { NumberTable } from '../read.js';
import { titleOf } from './blocks.js';
import { isUnfinished } from './cut.js';
import type { Grid } from './grid.js';

const VALUE =
  /(?<=^|[\s=:(])(\d+(?:[x/]\d+)+|[-+]?(?:\d+(?:,\d{3})*\.?\d*|\.\d+)(?:[ed][-+]?\d+)?|[-+]?(?:nan|inf(?:inity)?))(?=$|[\s,;:|)%]|\.(?!\d)|s\b)/gi;

interface Value {
  at: number;
  text: string;
}

interface Log extends Grid, Pick<NumberTable, 'title' | 'breaks'> {
  /** The indices of the lines that were read. */
  sources: Set<number>;
}

function valuesByName(lines: readonly string[], isTaken: (at: number) => boolean): Map<string, Value[]> {
  const found = new Map<string, Value[]>();
  lines.forEach((line, at) => {
    if (isTaken(at) || !/[=:]/.test(line) || !isContent(line)) return;
    let end = 0;
    for (const { 0: text, index } of line.matchAll(VALUE)) {
      const before = line.slice(end, index).replace(/[\s=:.]+$/, '');
      const name = before
        .split(/[,;:]|\s\|\s/)
        .at(-1)!
        .replace(/^[\s)*=-]+/, '')
        .replace(/\s+/g, ' ');
      end = index + text.length;
      if (!/\p{L}/u.test(name)) continue;
      if (!found.has(name)) found.set(name, []);
      found.get(name)!.push({ at, text });
    }
  });
  return found;
}

/**
 * A row begins at each value of the name that leads. Names that come several times in a row, like residuals, are left out.
 */
export function labelledGrid(lines: readonly string[], isTaken: (at: number) => boolean): Log | undefined {
  const repeated = [...valuesByName(lines, isTaken)].filter(([, values]) => values.length > 2).slice(0, MAX_COLUMNS);
  if (!repeated.length) return undefined;
  const counts = repeated.map(([, { length }]) => length);
  const usual = new Set(counts).size < counts.length ? commonest(counts) : counts[0];
  const [, leading] = repeated.find(([, { length }]) => length === usual + 1) ?? repeated[counts.indexOf(usual)];
  const columns = repeated.flatMap(([name, values]) => {
    const cells = new Map<number, string>();
    let row = 0;
    for (const { at, text } of values) {
      while (leading[row + 1]?.at <= at) row++;
      if (cells.has(row)) return [];
      cells.set(row, text);
    }
    const texts = values.slice(-6).map(({ text }) => text);
    if (values.at(-1)!.at === lines.length - 1 && isUnfinished(texts.pop()!, texts)) cells.delete(row);
    return [{ name, cells }];
  });
  const sources = new Set(
    repeated.filter(([, { length }]) => 2 * length > usual).flatMap(([, values]) => values.map(({ at }) => at)),
  );
  const titles = leading.map(({ at }, row) => {
    const above = at - 1 - Number(!lines[at - 1]?.trim());
    const isFree = above >= 0 && above !== leading[row - 1]?.at && !sources.has(above) && !isTaken(above);
    return isFree ? titleOf(lines[above]) : undefined;
  });
  const isCut = sources.has(lines.length - 1) && columns.some(({ cells }) => !cells.has(leading.length - 1));
  return {
    names: columns.map(({ name }) => name),
    width: columns.length,
    sources,
    title: titles[0],
    breaks: titles.flatMap((title, row) => (row && title ? [{ row, title }] : [])),
    cut: isCut ? leading.at(-1)!.at + 1 : undefined,
    lines: leading.map(({ at }) => at + 1),
    cellsAt: (row) => columns.map(({ cells }) => cells.get(row) ?? ''),
  };
}
