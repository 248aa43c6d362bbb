/** The one place where users' files are read, and their text decoded. */
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { InputError, messageOf } from '../numerics/input-error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
};

export function describeFileError(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

function encodingOf(bytes: Buffer): string {
  const mark = bytes.subarray(0, 4).toString('hex');
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32';
  if (mark.startsWith('fffe') || mark.startsWith('feff')) return 'utf-16';
  // UTF-16 without a mark shows as a zero in every other byte of ASCII text.
  if (bytes.length >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return 'utf-16le';
  if (bytes.length >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3]) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

const CHUNK_BYTES = 2 ** 20;

/** The first `most` bytes of a file or pipe, or all that it has, in pieces. */
export function* chunksOf(path: string, most = Infinity, size = CHUNK_BYTES): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (let left = most; left > 0;) {
      const chunk = Buffer.allocUnsafe(Math.min(left, size));
      let [filled, count] = [0, 1];
      while (count && filled < chunk.length)
        filled += count = readSync(file, chunk, filled, chunk.length - filled, null);
      if (filled) yield chunk.subarray(0, filled);
      left = count && left - filled;
    }
  } finally {
    closeSync(file);
  }
}

function sizeName(bytes: number): string {
  const [unit, size] = bytes < 2 ** 30 ? ['MB', 2 ** 20] : ['GB', 2 ** 30];
  return `${Number((bytes / size).toPrecision(3))} ${unit}`;
}

/** A pipe does not tell its size, so it is read only until it passes the limit. */
export function readBytes(path: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    const limit = `the limit is ${sizeName(maxBytes)}`;
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new Error('it is a device, not a file');
    if (stats.size > maxBytes) throw new Error(`it is ${sizeName(stats.size)}; ${limit}`);
    const chunks = [...chunksOf(path, maxBytes + 1, stats.size ? Math.min(stats.size + 1, maxBytes) : CHUNK_BYTES)];
    if (chunks.reduce((total, { length }) => total + length, 0) > maxBytes) throw new Error(`it is too long; ${limit}`);
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  } catch (error) {
    throw new InputError(`${path}: cannot read: ${describeFileError(error)}`);
  }
}

/** The text of a file in UTF-8, UTF-16, UTF-32 or else Windows-1252, without its mark and with LF line ends. */
export const readText = (path: string, maxBytes: number): string => textOf(readBytes(path, maxBytes), path);

/** The same, of bytes that are read already. */
export function textOf(bytes: Buffer, path: string): string {
  const text = iconv.decode(bytes, encodingOf(bytes));
  if (text.includes('\0')) throw new InputError(`${path}: this is a binary file, not text`);
  // eslint-disable-next-line no-control-regex -- DOS ended files with Ctrl-Z
  return text.replace(/\r+\n?/g, '\n').replace(/^\uFEFF|\x1a$/g, '');
}
