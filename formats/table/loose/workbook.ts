/** The sheets of an .xlsx workbook, as text with tabs in which each row keeps its number. */
import { InputError, messageOf } from '../../../numerics/input-error.js';

const MAX_UNPACKED_BYTES = 200 * 2 ** 20;
const ZIP = '504b0304';
/** The container of .xls files, and of workbooks with a password. */
const COMPOUND_FILE = 'd0cf11e0';

export const isWorkbook = (bytes: Buffer): boolean => [ZIP, COMPOUND_FILE].includes(bytes.toString('hex', 0, 4));

/** By the archive's directory. */
function unpackedSize(bytes: Buffer): number {
  let size = 0;
  for (let at = 0; (at = bytes.indexOf('PK\x01\x02', at + 1)) > 0 && at + 28 <= bytes.length;)
    size += bytes.readUInt32LE(at + 24);
  return size;
}

export async function sheetsOf(bytes: Buffer, file: string): Promise<{ name: string; text: string }[]> {
  if (!bytes.includes('xl/workbook.xml')) {
    throw new InputError(
      `${file}: of workbooks and archives, only .xlsx without a password is read; save it as that, or as CSV`,
    );
  }
  if (unpackedSize(bytes) > MAX_UNPACKED_BYTES) {
    throw new InputError(
      `${file}: the workbook unpacks to over ${MAX_UNPACKED_BYTES / 2 ** 20} MB; save the sheet as CSV`,
    );
  }
  const { default: readWorkbook } = await import('read-excel-file/universal');
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch((error: unknown) => {
    throw new InputError(`${file}: the workbook is damaged: ${messageOf(error)}`);
  });
  const textOf = (cell: unknown): string =>
    cell instanceof Date ? `date ${cell.toJSON()?.slice(0, 10)}` : String(cell ?? '').replace(/\s+/g, ' ');
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    text: data.map((row) => `${row.map(textOf).join('\t')}\n`).join(''),
  }));
}
