/** Arrays of numbers from bytes and from text, with their precision. */
import { maxAbs } from '../../numerics/norms.js';
import { readNumeral } from '../table/numerals.js';
import { roundingOf, SINGLE_EPSILON } from '../table/precision.js';
import { emptyColumn, store } from '../table/read.js';
import { checkedCount, type Numbers } from './dataset.js';

export type Stored = ArrayLike<number> | BigInt64Array | BigUint64Array;

/** The digits of so many numbers, spread over an array, tell its format. */
const FORMAT_SAMPLE = 2000;

const singleRounding = (values: Float64Array): number => (SINGLE_EPSILON / 2) * maxAbs(values) || 0;

export function fromStored(stored: Stored): Numbers {
  const values = new Float64Array(stored.length);
  if (typeof stored[0] === 'number') values.set(stored as ArrayLike<number>);
  else for (let i = 0; i < values.length; i++) values[i] = Number(stored[i]);
  const single = stored instanceof Float32Array;
  return { values, single, rounding: single ? singleRounding(values) : 0 };
}

/** Numbers between blanks. `most` is how many there should be. */
export function fromText(text: string, most: number, what: string, single: boolean): Numbers {
  const values = new Float64Array(checkedCount(most, what));
  const sample = emptyColumn(what, Math.min(most, FORMAT_SAMPLE));
  // Odd and no multiple of three, so that it meets every component of a vector.
  const stride = 6 * Math.ceil(Math.max(0, most / FORMAT_SAMPLE - 1) / 6) + 1;
  let count = 0;
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (text.charCodeAt(end) > 32) end++;
    if (end === start) continue;
    const word = text.slice(start, end);
    values[count] = Number(word);
    if (count % stride === 0 || !Number.isFinite(values[count] ?? 0)) {
      const numeral = readNumeral(word, '.');
      if (!numeral) throw new Error(`"${word.slice(0, 40)}" in ${what} is not a number`);
      values[count] = numeral.value;
      store(sample, count / stride, word, numeral);
    }
    count++;
  }
  if (count !== most) throw new Error(`${what} has ${count} values, and should have ${most}`);
  const printed = roundingOf({ columns: [sample] }, sample)(maxAbs(values));
  return { values, single, rounding: printed + (single ? singleRounding(values) : 0) };
}

/** Each component of `width` numbers in a row. */
export function componentsOf(numbers: Numbers, width: number): Numbers[] {
  const { values } = numbers;
  return Array.from({ length: width }, (_, k) => ({
    ...numbers,
    values: new Float64Array(values.length / width).map((_, i) => values[i * width + k]),
  }));
}

/** The nodes of a uniform axis, from index `first`. `rounding` is that of the origin and of the spacing. */
export function uniformAxis(
  origin: number,
  spacing: number,
  first: number,
  count: number,
  rounding: number[],
): Numbers {
  const values = new Float64Array(checkedCount(count, 'an axis')).map((_, i) => origin + (first + i) * spacing);
  return { values, single: false, rounding: rounding[0] + (Math.abs(first) + count) * rounding[1] };
}
