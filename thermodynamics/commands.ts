/** Splits a TDB file into its commands, each with its full keyword and its place. */
import { InputError, suggest } from '../numerics/input-error.js';

const READ = [
  'ELEMENT',
  'SPECIES',
  'PHASE',
  'CONSTITUENT',
  'ADD_CONSTITUENT',
  'FUNCTION',
  'PARAMETER',
  'TYPE_DEFINITION',
  'DIFFUSION',
  'TEMPERATURE_LIMITS',
] as const;

/** These hold prose, or defaults of an interactive session: nothing that an energy or a mobility depends on. */
const SKIPPED = [
  'DATABASE_INFORMATION',
  'VERSION_DATE',
  'VERSION_DATA',
  'LIST_OF_REFERENCES',
  'ADD_REFERENCES',
  'REFERENCE_FILE',
  'REFERENCE_ELEMENT',
  'ASSESSED_SYSTEMS',
  'DEFINE_SYSTEM_DEFAULT',
  'DEFAULT_COMMAND',
  'ZEROVOLUME_SPECIES',
];

export type Keyword = (typeof READ)[number];

export interface Command {
  keyword: Keyword;
  /** What follows the keyword, in upper case, with comments blanked out. */
  text: string;
  file: string;
  /** `file:line:column` of a character of `text`; by default, of the keyword. */
  place(offset?: number): string;
}

/** How the commands that carry data begin. Inside another command, such a start means that a `!` is missing. */
const START = new RegExp(
  `(?<=\\s)(?:${[
    /PAR[A-Z]*\s+\w+\s*\(/,
    /FUN[A-Z]*\s+\w+#?\s+(?:[\d.]+(?:E[-+]?\d+)?\s*[-+(]|,|[\d.E+]+\s+[^\s;]+;)/,
    /PHASE\s+\S+\s+[^\s\d]\S*\s+\d+\s+[\d.]/,
    /CONST[A-Z]*\s+\w+(?::[A-Z])?\s+:/,
    /ELEM[A-Z]*\s+\S{1,2}\s+\S+\s+[\d.]+\S*\s+[\d.]/,
    /SPEC(?:IES)?\s+\S+\s+[A-Z][A-Z\d./+-]*\s*$/,
    /TYPE[-_]D[A-Z]*\s+\S\s/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
);

/** Whether `word` is short for `full`: each part between underscores or hyphens may be cut, as in A_P_D. */
export function abbreviates(word: string, full: string): boolean {
  const [parts, whole] = [word.split(/[-_]/), full.split('_')];
  return parts.length <= whole.length && parts.every((part, k) => part !== '' && whole[k].startsWith(part));
}

export const quoted = (text: string): string => `"${text.trim().replace(/\s+/g, ' ').slice(0, 40)}"`;

function placesIn(file: string, text: string): (offset: number) => string {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [line, past] = [0, starts.length];
    while (past - line > 1) {
      const middle = (line + past) >> 1;
      if (starts[middle] <= offset) line = middle;
      else past = middle;
    }
    return `${file}:${line + 1}:${offset - starts[line] + 1}`;
  };
}

export function commandsOf(file: string, original: string, warnings: string[]): Command[] {
  // Every replacement keeps the length, so that offsets are those of the file.
  const cleaned = original
    .replace(/\$.*/g, (comment) => ' '.repeat(comment.length))
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase())
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\u200b/g, ' ');
  const placeOf = placesIn(file, cleaned);
  // Punctuation alone, between a "!" and the end of its line, cannot be a command or a part of one.
  const text = cleaned.replace(/(?<=!)([ \t]*)([^\s\p{L}\d!][^\n\p{L}\d!]*)$/gmu, (all, space, stray, offset) => {
    warnings.push(`${placeOf(offset + space.length)}: the stray ${stray.trim().slice(0, 40)} after "!" is ignored`);
    return ' '.repeat(all.length);
  });
  const commands: Command[] = [];
  for (const { 0: whole, 1: word, index: start } of text.matchAll(/([A-Z][-A-Z_]*|[^\s!]+)[^!]*/g)) {
    const fail = (offset: number, message: string): never => {
      throw new InputError(`${placeOf(start + offset)}: ${message}`);
    };
    const all = [...READ, ...SKIPPED];
    const matches = word.length < 3 ? [] : all.filter((keyword) => abbreviates(word, keyword));
    if (!matches.length) fail(0, `unknown command ${quoted(word)}${suggest(word, all)} (a comment starts with $)`);
    const keyword = READ.find((known) => matches.includes(known));
    if (keyword && matches.length > 1) fail(0, `${quoted(word)} could be ${matches.join(' or ')}`);
    const swallowed = START.exec(whole);
    if (swallowed) {
      const next = quoted(whole.slice(swallowed.index));
      fail(swallowed.index, `${next} is left over inside the ${matches[0]} command before it: is a "!" missing?`);
    }
    if (!keyword) continue;
    if (start + whole.length === text.length) fail(0, `this ${keyword} command has no "!": is the file cut short?`);
    const place = (offset = -word.length): string => placeOf(start + word.length + offset);
    commands.push({ keyword, text: whole.slice(word.length), file, place });
  }
  return commands;
}
