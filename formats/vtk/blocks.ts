/** The bytes of one binary array in a VTK XML file: a header of sizes, and then the data, whole or in compressed blocks. */
import { inflateSync } from 'node:zlib';
import { messageOf } from '../../numerics/input-error.js';

export interface Packing {
  bigEndian: boolean;
  /** The bytes of each number in the header. */
  wordSize: 4 | 8;
  compressor?: string;
}

type Unpack = (block: Buffer, size: number) => Promise<Uint8Array>;

const UNPACKERS: Record<string, Unpack> = {
  vtkZLibDataCompressor: async (block, size) => inflateSync(block, { maxOutputLength: size }),
  async vtkLZ4DataCompressor(block, size) {
    const { default: lz4 } = await import('lz4js');
    const bytes = new Uint8Array(size);
    if (lz4.decompressBlock(block, bytes, 0, block.length, 0) !== size) throw new Error('a block has the wrong size');
    return bytes;
  },
  async vtkLZMADataCompressor(block, size) {
    const { default: xz } = await import('xz-decompress');
    const reader = new xz.XzReadableStream(new Blob([new Uint8Array(block)]).stream()).getReader();
    const chunks: Uint8Array[] = [];
    for (let length = 0, next; !(next = await reader.read()).done; chunks.push(next.value.slice())) {
      if ((length += next.value.length) <= size) continue;
      await reader.cancel();
      throw new Error('a block has the wrong size');
    }
    return Buffer.concat(chunks);
  },
};

/** Writers encode the header and the data as one text or as two, each with its own padding. */
export const fromBase64 = (text: string): Buffer =>
  Buffer.concat(text.split('=').map((part) => Buffer.from(part, 'base64')));

/** `size` is how many bytes the array should have. The result is aligned for any type of number. */
export async function unpacked(bytes: Buffer, size: number, packing: Packing, what: string): Promise<Buffer> {
  const { bigEndian, wordSize, compressor } = packing;
  const take = (start: number, length: number): Buffer => {
    if (start + length > bytes.length) throw new Error(`the data of ${what} is cut short`);
    return bytes.subarray(start, start + length);
  };
  const word = (index: number): number => {
    const part = take(index * wordSize, wordSize);
    if (wordSize === 4) return bigEndian ? part.readUInt32BE() : part.readUInt32LE();
    return Number(bigEndian ? part.readBigUInt64BE() : part.readBigUInt64LE());
  };
  const stated = compressor ? word(0) && (word(0) - 1) * word(1) + (word(2) || word(1)) : word(0);
  if (stated !== size) throw new Error(`${what} has ${stated} bytes by its header, and should have ${size}`);
  const whole = Buffer.from(new ArrayBuffer(size));
  if (!compressor) {
    whole.set(take(wordSize, size));
    return whole;
  }
  if (!Object.hasOwn(UNPACKERS, compressor)) throw new Error(`the compressor ${compressor} is not known`);
  for (let k = 0, start = (3 + word(0)) * wordSize; k < word(0); start += word(3 + k++)) {
    const [block, length] = [take(start, word(3 + k)), Math.min(word(1), size - k * word(1))];
    try {
      const part = await UNPACKERS[compressor](block, length);
      if (part.length !== length) throw new Error('a block has the wrong size');
      whole.set(part, k * word(1));
    } catch (error) {
      throw new Error(`the compressed data of ${what} is damaged: ${messageOf(error)}`);
    }
  }
  return whole;
}
