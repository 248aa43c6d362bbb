/** `--claimed 2`, or a claim for each column or study: `--claimed L2=2,H1=1`. */
import { keyOf } from '../../../formats/table/names.js';

export type Claimed = number | Readonly<Record<string, number>>;

/** Whether the key is some neighbouring words of the text: L2 is in "L^2 error" and "errL2", and u is not in "value". */
function mentions(text: string, key: string): boolean {
  const words = text.split(/[^\p{L}\d∞]+|(?<=[a-z\d])(?=[A-Z])|(?<=\d)(?=[a-z])/u).map((name) => keyOf({ name }));
  const wanted = keyOf({ name: key });
  return words.some((_, from) => words.some((_, to) => to >= from && words.slice(from, to + 1).join('') === wanted));
}

/** The key that speaks of a column: its own name, or else the longest that its name or its study's title mentions. */
export function keyFor(claims: Readonly<Record<string, number>>, name: string, title = ''): string | undefined {
  const keys = Object.keys(claims).sort((a, b) => b.length - a.length);
  return (
    keys.find((key) => key === name) ??
    keys.find((key) => keyOf({ name: key }) === keyOf({ name })) ??
    keys.find((key) => mentions(name, key)) ??
    keys.find((key) => mentions(`${title} ${name}`, key))
  );
}
