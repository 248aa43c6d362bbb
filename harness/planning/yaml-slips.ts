/** Mistakes in YAML that look right, and for which neither the parser nor the schema would name the mend. */
import type { Scalar, YAMLMap } from 'yaml';

const NO_SPACE = /^\s*(?:- +)?([\p{L}_][\p{L}\d_]*):([^\s/\\]\S*)/u;
const spaceAfterColon = (key: string, value: string): string =>
  `put a space after the colon: "${key}: ${value.slice(0, 40)}"`;

const LOOK_ALIKES: [RegExp, string][] = [
  [/^\s*```/, 'this is a Markdown fence; keep only what is between the fences'],
  [/^\s*\/[/*]/, 'a comment starts with #'],
  [/\u00a0/, 'this line has a no-break space; type an ordinary one'],
  [/[\s[,][-\w=./]*\{(build|request)\b/, 'quote each word that has braces in it, as in "{build}/solver"'],
  [/: +[[{].*\w\[n[-+\d ]*\]/, 'between braces or brackets, quote a formula that has a level such as [n] in it'],
  [/^[ -]*\w+: +[^\s"'[{#][^#]*: /, 'quote text that has a colon and a space in it'],
];

/** A line that has a key, after any dashes. */
const KEYED = /^( *)((?:- +)*)[\p{L}\d_$-]+:(?: +([^\s#&]|$)|$)/u;

/** The first line up to `last` whose key lines up with none above it, and is not the first under one. */
function misindented(lines: readonly string[], last: number): [line: number, message: string] | undefined {
  let [open, mayNest] = [[] as number[], true];
  for (const [k, line] of lines.slice(0, last + 1).entries()) {
    const [keyed, spaces, dashes, value] = KEYED.exec(line) ?? [];
    if (!keyed) continue;
    const column = spaces.length + dashes.length;
    if (!open.includes(column) && !(mayNest && column > (open.at(-1) ?? -1)) && k >= last - 2) {
      const nearest = open.reduce((a, b) => (Math.abs(b - column) <= Math.abs(a - column) ? b : a));
      return [
        k,
        `check the indentation: this key begins in column ${column + 1}, and those above it in column ${nearest + 1}`,
      ];
    }
    [open, mayNest] = [[...open.filter((other) => other < column), column], !value || '[{|>'.includes(value)];
  }
  return undefined;
}

/** The offset and the mend of the mistake behind a fault that the parser found at `offset`, if it is a known one. */
export function slipBehind(text: string, offset: number): [offset: number, message: string] | undefined {
  const lines = text.split('\n');
  const at = text.slice(0, offset).split('\n').length - 1;
  const [, alike] = LOOK_ALIKES.find(([sign]) => sign.test(lines[at])) ?? [];
  if (alike) return [offset, alike];
  const [, key, value] = NO_SPACE.exec(lines[at]) ?? [];
  if (key) return [offset, spaceAfterColon(key, value)];
  const [line, message] = (!/^ *\t/.test(lines[at]) && misindented(lines, at + 1)) || [];
  if (line === undefined) return undefined;
  return [lines.slice(0, line).reduce((total, { length }) => total + length + 1, lines[line].search(/\S/)), message!];
}

/** What was meant by a key between braces that has no colon and value of its own. */
export function slipOfBareKey(text: string, map: YAMLMap, key: Scalar): string | undefined {
  const [start, end] = key.range!;
  const [typed, before] = [text.slice(start, end), text.slice(map.range![0], start)];
  const [, whole] = /(-?\d+),$/.exec(before.slice(-40)) ?? [];
  if (whole && /^\d/.test(typed))
    return `"${whole},${typed}" has a decimal comma; write a decimal point: ${whole}.${typed}`;
  if (map.items.length === 1 && /^(request|build)\b/.test(typed)) return `quote it, as in "{${typed}}"`;
  const [, name, value] = NO_SPACE.exec(typed) ?? [];
  if (name) return spaceAfterColon(name, value);
  if (before.split('(').length > before.split(')').length)
    return 'between braces, quote a formula that has a comma in it';
  return undefined;
}

/** The end of a message on a value that the schema or a plan refused, given the text of its line. */
export function slipInLine(line: string): string {
  const [, key, value] = NO_SPACE.exec(line) ?? [];
  if (key) return `; ${spaceAfterColon(key, value)}`;
  const [, list = ''] = /: +\[([-+\d.,e ]*)\]/.exec(line) ?? [];
  return /\d,\d.*, |, .*\d,\d|\d,0\d/.test(list)
    ? '; this list seems to have decimal commas: write decimal points'
    : '';
}
