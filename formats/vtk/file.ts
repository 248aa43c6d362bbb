/** One VTK XML file, and the numbers of its <DataArray> elements. */
import type { Element } from '@xmldom/xmldom';
import { checkedCount, MAX_FILE_BYTES, type Numbers } from '../dataset/dataset.js';
import { fromStored, fromText, type Stored } from '../dataset/numbers.js';
import { attributeOf, childrenOf, ownText, rootOf } from '../dataset/xml.js';
import { readBytes } from '../text-file.js';
import { fromBase64, unpacked, type Packing } from './blocks.js';

interface ArrayType {
  new (buffer: ArrayBuffer): Stored;
  BYTES_PER_ELEMENT: number;
}

const TYPES = new Map<string, ArrayType>(
  Object.entries({
    Int8: Int8Array,
    UInt8: Uint8Array,
    Int16: Int16Array,
    UInt16: Uint16Array,
    Int32: Int32Array,
    UInt32: Uint32Array,
    Int64: BigInt64Array,
    UInt64: BigUint64Array,
    Float32: Float32Array,
    Float64: Float64Array,
  }),
);

/** What is appended may be raw bytes, and so no XML. It starts after an underscore. */
function split(bytes: Buffer): [xml: Buffer, appended?: Buffer] {
  const tag = bytes.indexOf('<AppendedData');
  if (tag < 0) return [bytes];
  const end = bytes.indexOf('>', tag) + 1;
  const start = end && bytes.indexOf('_', end) + 1;
  const close = bytes.lastIndexOf('</AppendedData>');
  if (!start || close < start) throw new Error('it is cut short in its appended data');
  return [Buffer.concat([bytes.subarray(0, end), bytes.subarray(close)]), bytes.subarray(start, close)];
}

export class VtkFile {
  readonly root: Element;
  private readonly appended?: Buffer;
  private readonly packing: Packing;

  constructor(readonly path: string) {
    const [xml, appended] = split(readBytes(path, MAX_FILE_BYTES));
    this.appended = appended;
    this.root = rootOf(xml, path, 'VTKFile');
    this.packing = {
      bigEndian: this.root.getAttribute('byte_order') === 'BigEndian',
      wordSize: this.root.getAttribute('header_type') === 'UInt64' ? 8 : 4,
      compressor: this.root.getAttribute('compressor') || undefined,
    };
  }

  private appendedBytes(array: Element): Buffer {
    if (!this.appended) throw new Error('it has no <AppendedData>');
    const offset = Number(attributeOf(array, 'offset'));
    if (childrenOf(this.root, 'AppendedData')[0].getAttribute('encoding') === 'raw')
      return this.appended.subarray(offset);
    const next = [...this.root.getElementsByTagName('DataArray')]
      .map((other) => Number(other.getAttribute('offset')))
      .reduce((least, other) => (other > offset ? Math.min(least, other) : least), this.appended.length);
    return fromBase64(this.appended.toString('latin1', offset, next));
  }

  /** `count` is how many numbers the array must have. */
  async numbers(array: Element, count: number): Promise<Numbers> {
    const name = array.getAttribute('Name');
    const what = name ? `the array "${name}"` : 'the array of points';
    const [type, format] = [attributeOf(array, 'type'), array.getAttribute('format') ?? 'ascii'];
    const Type = TYPES.get(type);
    if (!Type) throw new Error(`${what} is of the type ${type}, which holds no numbers`);
    if (format === 'ascii') return fromText(ownText(array), count, what, type === 'Float32');
    if (format !== 'binary' && format !== 'appended') throw new Error(`${what} has the unknown format "${format}"`);

    const width = Type.BYTES_PER_ELEMENT;
    const packed = format === 'binary' ? fromBase64(ownText(array)) : this.appendedBytes(array);
    const bytes = await unpacked(packed, checkedCount(count, what) * width, this.packing, what);
    if (this.packing.bigEndian && width > 1) bytes[width === 2 ? 'swap16' : width === 4 ? 'swap32' : 'swap64']();
    return fromStored(new Type(bytes.buffer as ArrayBuffer));
  }
}
