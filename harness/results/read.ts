/** Reading and merging results documents. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../formats/text-file.js';
import { InputError, messageOf } from '../../numerics/input-error.js';
import { reunite, standsForMissing } from '../execution/shards.js';
import { keyName } from '../planning/document.js';
import { findFault } from '../planning/schema-errors.js';
import type { Entry, Results } from './results.generated.js';

const MAX_RESULTS_BYTES = 256 * 2 ** 20;

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error));
    const line = text.slice(0, position ? Number(position[1]) : undefined).split('\n').length;
    const cause = messageOf(error).replace(/ in JSON at position.*|, .*is not valid JSON/s, '');
    throw new InputError(`${path}${position || /end of JSON/.test(cause) ? `:${line}` : ''}: not valid JSON: ${cause}`);
  }
}

/** `target` is a results.json, or the folder that holds one. */
export function readResults(target: string): Results {
  const path = statSync(target, { throwIfNoEntry: false })?.isDirectory() ? join(target, 'results.json') : target;
  const data = parseJson(path, readText(path, MAX_RESULTS_BYTES));
  const format = (data as Partial<Results> | null)?.format;
  if (typeof format !== 'number') throw new InputError(`${path}: not a results document: it has no "format"`);
  if (format > 1)
    throw new InputError(`${path}: format ${format} is from a later version of phasecheck; upgrade to read it`);
  const fault = findFault('results', data);
  if (fault) throw new InputError(`${path}: ${fault.path.length ? `${keyName(fault.path)}: ` : ''}${fault.message}`);
  return data as Results;
}

/**
 * An entry that several documents share is kept once if they agree. If they do not, both stay, so no verdict is lost.
 * The checks of a missing shard become inconclusive entries.
 */
export function mergeResults(documents: readonly Results[]): Results {
  const checks: Entry[] = [];
  const verdicts = new Set<string>();
  const ids = new Set<string>();
  documents.forEach((document, k) => {
    const key = ({ id, scheme, verdict, observed }: Entry): string => JSON.stringify([id, scheme, verdict, observed]);
    const fresh = document.checks.filter((entry) => !verdicts.has(key(entry)) && !standsForMissing(entry));
    const label = (name: string): string => `${name} (document ${k + 1})`;
    for (const entry of fresh) {
      checks.push(
        ids.has(entry.id)
          ? { ...entry, id: label(entry.id), ...(entry.check && { check: label(entry.check) }) }
          : entry,
      );
    }
    for (const entry of fresh) {
      verdicts.add(key(entry));
      ids.add(entry.id);
    }
  });
  const sections = documents.flatMap((document) => document.sections ?? []);
  const whole = reunite(
    checks,
    documents.flatMap((document) => document.splits ?? []),
  );
  const merged: Results = { ...documents[0], ...whole, ...(sections.length && { sections }) };
  if (!whole.splits.length) delete merged.splits;
  return merged;
}
