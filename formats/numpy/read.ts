/** Points and values as NumPy saves them: one array of columns (.npy), or named arrays (.npz). */
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { countOf } from '../../numerics/domain.js';
import { messageOf } from '../../numerics/input-error.js';
import { MAX_FILE_BYTES, pieceOf, within, type Numbers, type Piece } from '../dataset/dataset.js';
import { componentsOf } from '../dataset/numbers.js';
import { readBytes } from '../text-file.js';
import { parseArray, shapeName, strided, stridesOf, type Shaped } from './array.js';

function pointsPiece(path: string, coordinates: Numbers[], reads: [string, () => Numbers][]): Piece {
  return pieceOf(path, {
    arrays: reads.map(([name, read]) => ({ name, on: 'points', read: async () => read() })),
    geometry: async () => ({ kind: 'cells', coordinates, blocks: [] }),
  });
}

/** The columns are the `axes` and then the `fields`, along the last index or else along the first. */
export function readNpy(path: string, axes: readonly string[], fields: readonly string[]): Promise<Piece[]> {
  return within(path, () => {
    const array = parseArray(readBytes(path, MAX_FILE_BYTES), 'the array');
    const [{ shape, values }, names] = [array, [...axes, ...fields]];
    const length = values.length / names.length;
    if (shape.length < 2 || (shape.at(-1) !== names.length && shape[0] !== names.length))
      throw new Error(`the array has the shape ${shapeName(shape)}, and should have the columns ${names.join(', ')}`);
    if (shape.length > 2 && shape[0] === shape.at(-1))
      throw new Error(`in the shape ${shapeName(shape)} the first or the last index could be the columns; save rows`);
    const columns =
      shape.at(-1) === names.length
        ? componentsOf(array, names.length)
        : names.map((_, k) => ({ ...array, values: values.subarray(k * length, (k + 1) * length) }));
    const reads = fields.map((name, k): [string, () => Numbers] => [name, () => columns[axes.length + k]]);
    return [pointsPiece(path, columns.slice(0, axes.length), reads)];
  });
}

/** An archive's directory, which has the checksums, is within this many bytes of its end. */
const DIRECTORY_BYTES = 2 ** 20;

/** The library skips the checksums. Node's gzip ends with the same one. */
function isIntact(member: Uint8Array, archive: Buffer): boolean {
  return archive.subarray(-DIRECTORY_BYTES).includes(gzipSync(member, { level: 0 }).subarray(-8, -4));
}

/** The arrays of an archive by name. Each is unpacked when it is read. */
function membersOf(bytes: Buffer): Map<string, () => Shaped> {
  const unzip = (filter: (member: { name: string; originalSize: number }) => boolean): Uint8Array[] => {
    try {
      return Object.values(unzipSync(bytes, { filter }));
    } catch (error) {
      throw new Error(`it is damaged, cut short, or not from numpy.savez: ${messageOf(error)}`);
    }
  };
  const members = new Map<string, () => Shaped>();
  unzip(({ name: file, originalSize }) => {
    const name = file.replace(/\.npy$/, '');
    members.set(name, () => {
      if (originalSize > MAX_FILE_BYTES) throw new Error(`"${name}" unpacks to over ${MAX_FILE_BYTES / 2 ** 20} MB`);
      const [member] = unzip((other) => other.name === file);
      if (!isIntact(member, bytes)) throw new Error(`the array "${name}" is damaged: its checksum is wrong`);
      return parseArray(member, `the array "${name}"`);
    });
    return false;
  });
  return members;
}

/** A coordinate at every entry of a field: as NumPy broadcasts it, or along the one index that has its length. */
function spread(axis: Shaped, name: string, shape: readonly number[]): Numbers {
  const own = axis.shape;
  if (String(own) === String(shape) || (own.length === 1 && own[0] === countOf(shape))) return axis;
  const fits = own.length === shape.length && own.every((length, k) => length === 1 || length === shape[k]);
  if (fits)
    return {
      ...axis,
      values: strided(
        axis.values,
        shape,
        stridesOf(own).map((stride, k) => (own[k] > 1 ? stride : 0)),
      ),
    };
  const along = shape.map((length) => Number(own.length === 1 && length === own[0]));
  const matches = along.reduce((a, b) => a + b, 0);
  if (matches === 1) return { ...axis, values: strided(axis.values, shape, along) };
  const cause = matches ? 'could run along more than one index of' : 'does not fit';
  throw new Error(
    `"${name}", of shape ${shapeName(own)}, ${cause} the fields, of shape ${shapeName(shape)}; save the coordinates as numpy.meshgrid gives them`,
  );
}

export function readNpz(path: string, axes: readonly string[], fields: readonly string[]): Promise<Piece[]> {
  return within(path, () => {
    const members = membersOf(readBytes(path, MAX_FILE_BYTES));
    const needed = (name: string): Shaped => {
      const read = members.get(name) ?? [...members].find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
      if (!read) throw new Error(`it has no array "${name}"; it has ${[...members.keys()].join(', ') || 'none'}`);
      return read();
    };
    const { shape } = needed(fields[0]);
    const coordinates = axes.map((name) => spread(needed(name), name, shape));
    const reads = [...members].map(([name, read]): [string, () => Numbers] => [
      name,
      () => spread(read(), name, shape),
    ]);
    return [
      pointsPiece(
        path,
        coordinates,
        reads.filter(([name]) => !axes.includes(name)),
      ),
    ];
  });
}
