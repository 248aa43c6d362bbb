/** The names of the columns, from the lines above the rows. */
import { cellsOf, DELIMITERS, isComment, uncommented, widthOf, type Delimiter } from '../cells.js';
import { UNIT } from '../layout.js';
import { isUsual, ORDER_NAME } from '../names.js';
import { readNumeral } from '../numerals.js';
import { areRates } from './notation.js';
import { namesOver, spansOf } from './spans.js';

/** The first rows of a table. */
export interface Body {
  delimiter: Delimiter;
  width: number;
  cells: string[][];
  /** The line of a full row. */
  model: string;
}

interface Header {
  names: string[];
  /** The places, among the lines given, of those that hold the names. */
  places: number[];
}

/** Words that make one name with the word before them: "L2 error", "time step", "free energy". */
const COMPOUND =
  /(?<=\b(?:[lh]_?\^?(?:\d|inf\w*|∞)|max|rel|abs|relative|absolute|rms|energy)\.?) (?=err|norm|semi)|(?<=\b(?:mesh|grid|cell|step)) (?=size|spacing|width)|(?<=\btime) (?=step)|(?<=\b(?:total|free)) (?=free|energy|mass)|(?<=\b(?:conv\w*\.?|l2|h1|linf)) (?=rate|order)/gi;
/** "Columns:", Tecplot's "VARIABLES =", and the numbers in "1:time 2:energy". */
const NUMBERING = /^\s*(columns?|fields?|variables)\s*[:=]|(?<=^|\s)(\d+[:.)]|\[\d+\]|\(\d+\)) ?(?=\p{L})/giu;

export const columnOf = ({ cells }: Body, k: number): string[] => cells.map((row) => row[k] ?? '');

/** R and pandas print a first column of row names, which has no name itself. */
function hasRowNames(body: Body): boolean {
  const first = columnOf(body, 0).map(Number);
  const counts = first.length > 1 && first.every((value, k) => value === first[0] + k);
  return /^\s*"/.test(body.model) || (body.delimiter !== ',' && (counts || first.every(Number.isNaN)));
}

/** The ways to cut a line at blanks, the likeliest first. */
function cutsOf(text: string): string[][] {
  const tight = text.replace(/\s+(?=[[(])/g, '');
  const compound = cellsOf(tight.replace(COMPOUND, '\0'), ' ').map((name) => name.replaceAll('\0', ' '));
  return [text.trim().split(/\s{2,}|\t/), cellsOf(tight, ' '), compound];
}

/** One name for each of the `owners`, the columns that head a stretch of the row. */
function spacedNames(text: string, body: Body, owners: readonly number[]): string[] | undefined {
  const [cuts, spans] = [cutsOf(text), spansOf(body.model)];
  const fitting = (count: number): string[] | undefined => cuts.find((names) => names.length === count);
  const unnamedFirst =
    hasRowNames(body) && fitting(owners.length - 1) ? ['', ...fitting(owners.length - 1)!] : undefined;
  if (unnamedFirst && text.search(/\S/) >= spans[0].end) return unnamedFirst;
  const stretches = owners.map((k, i) => ({
    start: spans[k]?.start,
    end: spans[(owners[i + 1] ?? body.width) - 1]?.end,
  }));
  const placed = spans.length === body.width && /\S\s{2,}\S/.test(text) ? namesOver(text, stretches) : [''];
  const named = fitting(owners.length) ?? (placed.every(Boolean) ? placed : undefined);
  return named ?? (unnamedFirst?.some(isUsual) ? unnamedFirst : undefined);
}

function namesIn(line: string, body: Body): string[] | undefined {
  const { delimiter, width } = body;
  const text = (isComment(line) ? line.replace(/^\s*[#%!/]+/, (mark) => ' '.repeat(mark.length)) : line).replace(
    NUMBERING,
    '',
  );
  if (delimiter !== ' ' && !isComment(line)) {
    const own = cellsOf(text, delimiter);
    if (own.length >= width) return own.slice(0, Math.max(width, widthOf(own)));
    return own.length === width - 1 && own.length > 1 && hasRowNames(body) ? ['', ...own] : undefined;
  }
  const all = [...Array(width).keys()];
  const delimited = DELIMITERS.slice(0, -1)
    .map((other) => cellsOf(uncommented(line).replace(NUMBERING, ''), other))
    .find((names) => width > 1 && widthOf(names) === width);
  if (delimited || delimiter !== ' ')
    return delimited?.slice(0, width) ?? cutsOf(text).find((names) => names.length === width);
  // deal.II, for one, puts a single name over an error and its rates.
  const owners = all.filter((k) => !k || !areRates(columnOf(body, k)));
  const shared = owners.length < width && !ORDER_NAME.test(text) && spacedNames(text, body, owners);
  if (!shared) return spacedNames(text, body, all);
  return all.map((k) => `${shared[owners.findLastIndex((owner) => owner <= k)]}${owners.includes(k) ? '' : ' rate'}`);
}

/** Names that are empty or repeated are completed from a line of groups above them: "u" over "error, order". */
function grouped(names: string[], line: string, { delimiter }: Body): string[] | undefined {
  const isOpen = (name: string): boolean => !name || names.indexOf(name) !== names.lastIndexOf(name);
  if (!names.some(isOpen)) return undefined;
  let groups = cellsOf(uncommented(line), delimiter);
  if (delimiter === ' ') {
    const heads = [...names.keys()].filter((k) => names[k] === names.find(isOpen));
    const words = cutsOf(uncommented(line)).find(({ length }) => length === heads.length);
    groups = words ? names.map((_, k) => words[heads.indexOf(k)] ?? '') : [];
  }
  if (groups.filter(Boolean).length < 2) return undefined;
  return names.map((name, k) => {
    const group = name ? groups.slice(0, k + 1).findLast(Boolean) : groups[k];
    return group && group !== name && (isOpen(name) || !isUsual(name) || groups[k] === groups[k + 1])
      ? `${group} ${name}`.trim()
      : name;
  });
}

/** A comment for each column, as in "# 2: Time (s)". */
function listed(above: readonly string[], width: number): Header | undefined {
  const items = above.map(
    (line) => isComment(line) && /^\s*(?:col(?:umn)?\.? ?)?(\d+)\s*[:=.)-]\s*(.+)/i.exec(uncommented(line)),
  );
  const places = [...items.keys()].filter((k) => items[k]);
  const found = items.filter((item) => !!item);
  const complete = width > 1 && found.length === width && found.every((item, k) => Number(item[1]) === k + 1);
  return complete ? { names: found.map((item) => item[2].trim()), places } : undefined;
}

export const areUsual = (names: readonly string[]): boolean =>
  2 * names.filter(isUsual).length > names.filter(Boolean).length;

/** `above` are lines of text, in the order of the file. The nearest that fits wins, unless it is a remark or units. */
export function headerOf(above: readonly string[], body: Body): Header | undefined {
  const list = listed(above, body.width);
  if (list) return list;
  const nearest = [...above.keys()].reverse().sort((a, b) => Number(isComment(above[a])) - Number(isComment(above[b])));
  const fits = nearest
    .map((place) => ({ place, names: namesIn(above[place], body) ?? [] }))
    .filter(({ names }) => widthOf(names) >= Math.min(2, body.width) && !names.every((name) => readNumeral(name)));
  const worded = fits.filter(({ names }) => !names.every((name) => UNIT.test(name)));
  const best =
    (worded[0]?.names.some(isUsual) ? worded[0] : worded.find(({ names }) => areUsual(names))) ?? worded[0] ?? fits[0];
  // pandas puts the name of its index on a line of its own, under the others.
  const index =
    body.delimiter === ' ' && above.length > 1 && /^\S+\s*$/.test(above.at(-1)!) && /^\s/.test(above.at(-2)!);
  const others = index && cutsOf(above.at(-2)!).find(({ length }) => length === body.width - 1);
  if (others) return { names: [above.at(-1)!.trim(), ...others], places: [above.length - 2, above.length - 1] };
  if (!best) return undefined;
  const completed = best.place > 0 && grouped(best.names, above[best.place - 1], body);
  return completed
    ? { names: completed, places: [best.place - 1, best.place] }
    : { names: best.names, places: [best.place] };
}
