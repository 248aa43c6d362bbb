/** Blanks cannot show an empty cell, a name of two words or a full field. Where a table is aligned, positions can. */
import { readNotation } from './notation.js';

interface Span {
  text: string;
  start: number;
  end: number;
}

export const spansOf = (line: string): Span[] =>
  [...line.matchAll(/\S+/g)].map(({ 0: text, index: start }) => ({ text, start, end: start + text.length }));

/** The cells of a line that has fewer than `model`, a full row, if they stand exactly under those. */
export function alignedCells(line: string, model: string): string[] | undefined {
  const [own, full] = [spansOf(line), spansOf(model)];
  // Fields that are full run into each other.
  const fields = full.map(({ end }, k) => line.slice(k && full[k - 1].end, end).trim());
  const areWhole =
    line.trimEnd().length === full.at(-1)!.end && fields.every((field) => readNotation(field) || /^\*+$/.test(field));
  if (areWhole) return fields;
  for (const edge of ['end', 'start'] as const) {
    if (own.every((span) => full.some((other) => other[edge] === span[edge]))) {
      return full.map((other) => own.find((span) => span[edge] === other[edge])?.text ?? '');
    }
  }
  return undefined;
}

/** Gives each word of a header to the stretch of the row that it overlaps most, or is nearest to. */
export function namesOver(header: string, stretches: readonly Omit<Span, 'text'>[]): string[] {
  const names = stretches.map((): string[] => []);
  for (const word of spansOf(header)) {
    const overlaps = stretches.map(({ start, end }) => Math.min(end, word.end) - Math.max(start, word.start));
    names[overlaps.indexOf(Math.max(...overlaps))].push(word.text);
  }
  return names.map((words) => words.join(' '));
}
