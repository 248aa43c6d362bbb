/** What the files of a simulation hold, whatever their format: pieces of a mesh, with named arrays. */
import type { CellBlock } from '../../numerics/fem/cells/cell-mesh.js';
import { InputError, isInputError, messageOf } from '../../numerics/input-error.js';

export const MAX_FILE_BYTES = 400 * 2 ** 20;
const MAX_VALUES = 2 ** 26;

export interface Numbers {
  values: Float64Array;
  /** How far a value may be off, for the digits or bits that it was stored with. */
  rounding: number;
  /** They were stored as float32. */
  single: boolean;
}

export interface DataArray {
  name: string;
  on: 'points' | 'cells';
  /** One number for each point or cell. An array with more is an error. */
  read(): Promise<Numbers>;
}

/** Coordinates are by axis. A grid has every combination of them, x fastest, and a cell between each two. */
export type Geometry =
  { kind: 'grid'; coordinates: Numbers[] } | { kind: 'cells'; coordinates: Numbers[]; blocks: CellBlock[] };

/** Nothing large is decoded until it is asked for. */
export interface Piece {
  time?: number;
  arrays: DataArray[];
  geometry(): Promise<Geometry>;
}

/** Any fault in `read` is one of `file`, unless it already names another. */
export async function within<T>(file: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw isInputError(error) ? error : new InputError(`${file}: ${messageOf(error)}`);
  }
}

/** The piece, with `file` named in the faults that show later. */
export function pieceOf(file: string, { time, arrays, geometry }: Piece): Piece {
  return {
    time,
    arrays: arrays.map((array) => ({ ...array, read: () => within(file, array.read) })),
    geometry: () => within(file, geometry),
  };
}

/** A size that a file states, before anything of that size is made. */
export function checkedCount(count: number, what: string): number {
  if (!Number.isInteger(count) || count < 0) throw new Error(`the size of ${what} is missing, or is no whole number`);
  if (count > MAX_VALUES) throw new Error(`${what} has ${count} values; the limit is ${MAX_VALUES}`);
  return count;
}

export function checkLength({ length }: Float64Array, count: number, what: string): void {
  if (length !== count) throw new Error(`${what} has ${length} values, and should have ${count}`);
}

export function notScalar(name: string, components: number): Error {
  return new Error(`"${name}" has ${components} components; write each field as an array of its own`);
}

/** Those of the last time, and those that have none. */
export function latest<T extends { time?: number }>(items: readonly T[]): T[] {
  if (items.some(({ time }) => Number.isNaN(time))) throw new Error('one of its times is not a number');
  const last = items.reduce((most, { time = -Infinity }) => Math.max(most, time), -Infinity);
  return [undefined, last].flatMap((wanted) => items.filter(({ time }) => time === wanted));
}
