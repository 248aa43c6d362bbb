/** What a check or a run computes, apart from how the file words and lays it out. */
import { createHash } from 'node:crypto';
import type { CaseFile, Check, ReferenceCheck, RunSpec } from './case.generated.js';

const NOT_SHARED = ['$schema', 'title', 'description', 'checks', 'run'];
const COMMENTARY = ['claim', 'source', 'basis', 'expect', 'because', 'unreproduced', 'tier', 'cost', 'timeout'];
/** What a reference check holds its numbers against. */
const STANDARD = ['claimed', 'tolerance', 'range', 'chance'];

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

function keysOf(data: CaseFile, part: Check | RunSpec, ignored: readonly string[]): object[] {
  const values = 'values' in part && part.values?.map((value) => without(value, ignored));
  return [without(data, NOT_SHARED), { ...without(part, ignored), ...(values && { values }) }];
}

/** The keys of a case that bear on the numbers of one of its checks, or of its run. */
export const experimentOf = (data: CaseFile, part: Check | RunSpec): object[] => keysOf(data, part, COMMENTARY);

/** The same without the keys that only judge what a reference check has measured. */
export const measurementOf = (data: CaseFile, check: ReferenceCheck): object[] =>
  keysOf(data, check, [...COMMENTARY, ...STANDARD]);
