/** What a check or a run computes, apart from how the file words and lays it out. */
import { createHash } from 'node:crypto';
import type { CaseFile, Check, RunSpec } from './case.generated.js';

const NOT_SHARED = ['$schema', 'title', 'description', 'checks', 'run'];
const COMMENTARY = ['claim', 'source', 'basis', 'expect', 'because', 'unreproduced', 'tier', 'cost', 'timeout'];

const without = (record: object, keys: readonly string[]): object =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

/** Sixteen hexadecimal digits for plain data, whatever the order of its keys. */
export function digestOf(data: unknown): string {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash('sha256').update(JSON.stringify(data, sorted)).digest('hex').slice(0, 16);
}

/** The keys of a case that bear on the numbers of one of its checks, or of its run. */
export function experimentOf(data: CaseFile, part: Check | RunSpec): object[] {
  const values = 'values' in part && part.values?.map((value) => without(value, COMMENTARY));
  return [without(data, NOT_SHARED), { ...without(part, COMMENTARY), ...(values && { values }) }];
}
