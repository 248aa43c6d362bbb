/** Numbers and lists as they appear in reasons. */

/** Rounded to `digits`, with an exponent when that is shorter to read. */
export function short(value: number, digits = 3): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6
    ? rounded.toExponential().replace('+', '')
    : String(rounded);
}

export function duration(seconds: number): string {
  const [unit, size] =
    seconds < 1e-6 ? ['ns', 1e-9] : seconds < 1e-3 ? ['µs', 1e-6] : seconds < 1 ? ['ms', 1e-3] : ['s', 1];
  return `${short(seconds / size)} ${unit}`;
}

export const megabytes = (bytes: number): string => `${short(bytes / 2 ** 20)} MB`;
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
export const gridName = (cells: readonly number[]): string => cells.join(' x ');
export const sentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;

/** One word of a POSIX shell command. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
