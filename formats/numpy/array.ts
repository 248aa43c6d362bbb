/** One array in NumPy's format. */
import { parse } from 'npyjs';
import { countOf } from '../../numerics/domain.js';
import { checkedCount, type Numbers } from '../dataset/dataset.js';
import { fromStored, type Stored } from '../dataset/numbers.js';

/** The values run as in C: the last index is the fastest. */
export interface Shaped extends Numbers {
  shape: number[];
}

export const shapeName = (shape: readonly number[]): string => `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;

/** How far apart the entries along each axis are. */
export const stridesOf = (shape: readonly number[]): number[] => shape.map((_, k) => countOf(shape.slice(k + 1)));

/** An array of that `shape`, whose entries along each axis stand `strides` apart in `values`. */
export function strided(values: Float64Array, shape: readonly number[], strides: readonly number[]): Float64Array {
  return new Float64Array(countOf(shape)).map((_, index) => {
    let at = 0;
    for (let k = shape.length - 1, rest = index; k >= 0; rest = Math.floor(rest / shape[k--]))
      at += (rest % shape[k]) * strides[k];
    return values[at];
  });
}

/** The library takes complex numbers for twice as many real ones, and names no cause for the rest. */
function checkType(bytes: Uint8Array, what: string): void {
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  if (!head.startsWith('\x93NUMPY')) throw new Error(`${what} is not in NumPy's format; write it with numpy.save`);
  const type = /'descr':\s*(?:'([^']*)'|\[)/.exec(head);
  if (!type) throw new Error(`the header of ${what} is damaged or cut short`);
  if (/^[<|]([iu]\d|f[48])$/.test(type[1])) return;
  const cure = type[1]?.[1] === 'c' ? 'save its real part' : 'save it as plain float64';
  throw new Error(`${what} has ${type[1] ? `the type ${type[1]}` : 'named columns'}; ${cure}`);
}

export function parseArray(bytes: Uint8Array, what: string): Shaped {
  checkType(bytes, what);
  let parsed: ReturnType<typeof parse>;
  try {
    parsed = parse(new Uint8Array(bytes).buffer);
  } catch {
    throw new Error(`${what} is damaged or cut short`);
  }
  const { shape, fortranOrder } = parsed;
  const [stored, count] = [parsed.data as unknown as Stored, checkedCount(countOf(shape), what)];
  if (stored.length < count) throw new Error(`${what} is cut short: it has ${stored.length} of ${count} values`);
  if (stored.length > count)
    throw new Error(`${what} has more values than its shape ${shapeName(shape)}; save one array`);
  const numbers = fromStored(stored);
  if (fortranOrder) numbers.values = strided(numbers.values, shape, stridesOf(shape.toReversed()).reverse());
  return { ...numbers, shape };
}
