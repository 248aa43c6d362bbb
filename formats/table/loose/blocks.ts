/** Sorts the rows of a file into tables. One goes on across remarks and repeated headers, and ends at another header. */
import { isComment, isContent, uncommented } from '../cells.js';
import { commonest } from '../layout.js';
import { areUsual, headerOf, type Body } from './header.js';
import { cellsIn, type Row } from './rows.js';

export interface Block {
  rows: Row[];
  /** The indices of the lines of text between the row before, of whatever table, and its first. */
  above: number[];
  names?: string[];
  title?: string;
  breaks: { at: number; title?: string }[];
  /** The indices of the lines that are its headers and titles. */
  captions: number[];
}

const SAMPLE = 50;
const MAX_LINES_ABOVE = 200;
const COMPLAINT = /warn|error:|fail|not conver|restart|resum/i;

export function bodyOf(lines: readonly string[], rows: readonly Row[]): Body {
  const sample = rows.slice(0, SAMPLE);
  const { delimiter } = rows[0];
  const width = commonest(sample.map(({ shape }) => shape.length));
  const cells = sample.map(({ at }) => cellsIn(lines[at], delimiter));
  return { delimiter, width, cells, model: lines[sample.findLast(({ shape }) => shape.length === width)!.at] };
}

const isWorded = ({ delimiter, shape }: Row): boolean => delimiter === ' ' && shape[0] === 'W';
const areAlike = (a: Row, b: Row): boolean => a.delimiter === b.delimiter && isWorded(a) === isWorded(b);

/** Rows on lines that follow each other. */
function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  rows.forEach((row, k) => {
    if (k && row.at === rows[k - 1].at + 1 && areAlike(row, rows[k - 1])) runs.at(-1)!.push(row);
    else runs.push([row]);
  });
  return runs;
}

/** A line above a table as its title, unless it is a complaint or a long line of a log. */
export function titleOf(line: string): string | undefined {
  const title = uncommented(line)
    .replace(/^[-=*\s"]+|[-=*:,;\s"]+$/g, '')
    .replace(/\s+/g, ' ');
  return COMPLAINT.test(line) || /^(\S+ ){3,}\S+: \d+$/.test(title) ? undefined : title.slice(0, 60);
}

/** Finds the header and the title of the rows among the lines above them. */
function headed(lines: readonly string[], rows: Row[], above: number[]): Block {
  const header = above.length
    ? headerOf(
        above.map((at) => lines[at]),
        bodyOf(lines, rows),
      )
    : undefined;
  const captions = header?.places.map((place) => above[place]) ?? [];
  const titled = above.findLast((at) => at < (captions[0] ?? Infinity) && titleOf(lines[at]));
  const title = titled === undefined ? undefined : titleOf(lines[titled]);
  if (header && titled !== undefined) captions.push(titled);
  return { rows, above, names: header?.names, title, breaks: [], captions };
}

function continues(block: Block, next: Block, isLatest: boolean): boolean {
  if (!areAlike(block.rows[0], next.rows[0])) return false;
  const [old, fresh] = [block, next].map(({ rows }) => commonest(rows.slice(-SAMPLE).map(({ shape }) => shape.length)));
  const [known = [], names] = [block.names, next.names];
  if (names?.join() === known.join()) return true;
  if (names && (areUsual(names) || names.some((name, k) => name && name === known[k]))) return false;
  if (old === fresh) return true;
  if (!isLatest) return false;
  if (block.rows[0].delimiter !== ' ' && fresh <= known.length) return true;
  // A row of another length stays with the table, where it is either understood or refused.
  const isBare = ({ rows }: Block): boolean => rows.length < 3 && rows.every(({ shape }) => !shape.includes('W'));
  return (
    (isBare(next) && block.rows.length > 1) || (block.rows.length === 1 && block.above.length > 0 && !next.above.length)
  );
}

export function blocksOf(lines: readonly string[], rows: readonly Row[]): Block[] {
  const blocks: Block[] = [];
  let end = 0;
  for (const run of runsOf(rows)) {
    const above: number[] = [];
    for (let at = Math.max(end, run[0].at - MAX_LINES_ABOVE); at < run[0].at; at++) {
      if (isContent(isComment(lines[at]) ? uncommented(lines[at]) : lines[at])) above.push(at);
    }
    end = run.at(-1)!.at + 1;
    const next = headed(lines, run, above);
    // Only rows without a header of their own return to an earlier table, as in a log that prints two by turns.
    const open = blocks.slice(next.names && areUsual(next.names) ? -1 : -4);
    const block = open.findLast((one) => continues(one, next, one === blocks.at(-1)));
    if (!block) {
      blocks.push(next);
      continue;
    }
    const repeats = next.names !== undefined && next.names.join() === block.names?.join();
    if (repeats) block.captions.push(...next.captions);
    if (repeats || next.title) block.breaks.push({ at: run[0].at, title: next.title });
    for (const row of run) block.rows.push(row);
  }
  // More rows show more of the layout than the first run did.
  return blocks.map(({ rows, above, breaks, captions }) => {
    const whole = headed(lines, rows, above);
    return { ...whole, breaks, captions: [...captions, ...whole.captions] };
  });
}
