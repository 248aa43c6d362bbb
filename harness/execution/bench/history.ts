/** Benchmarks by commit, in a file of one JSON record per line. */
import { appendFileSync, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readText } from '../../../formats/text-file.js';
import { InputError } from '../../../numerics/input-error.js';
import { makeFolder, writing } from '../../results/output/files.js';
import type { Entry, Results, Timing } from '../../results/results.generated.js';
import { Repository } from './git.js';

const MAX_HISTORY_BYTES = 256 * 2 ** 20;

export interface HistoryRecord {
  format: 1;
  /** Absent outside a repository. */
  commit?: string;
  /** Tracked files differed from the commit. */
  modified?: boolean;
  created?: string;
  machine: Results['machine'];
  benchmarks: Record<string, Pick<Timing, 'secondsPerStep' | 'counters'> & Pick<Entry, 'backend'>>;
}

export interface History {
  records: HistoryRecord[];
  /** Numbers of the lines that could not be read, such as one cut short by a crash. They stay in the file. */
  damaged: number[];
}

function recordIn(line: string): HistoryRecord | undefined {
  try {
    const record = JSON.parse(line) as HistoryRecord;
    const sound = ({ secondsPerStep, counters }: Timing): boolean =>
      secondsPerStep > 0 && Object.values(counters).every(Number.isFinite);
    const whole = typeof record.machine === 'object' && record.machine && typeof (record.commit ?? '') === 'string';
    return record.format > 1 ||
      (whole && record.format === 1 && Object.values(record.benchmarks as Record<string, Timing>).every(sound))
      ? record
      : undefined;
  } catch {
    return undefined;
  }
}

/** A file that does not exist is an empty history. One that holds something else is refused. */
export function readHistory(path: string): History {
  const history: History = { records: [], damaged: [] };
  const lines = existsSync(path) ? readText(path, MAX_HISTORY_BYTES).split('\n') : [];
  lines.forEach((line, k) => {
    const record = recordIn(line);
    if (record && record.format > 1)
      throw new InputError(
        `${path}:${k + 1}: format ${record.format} is from a later version of phasecheck; upgrade to read it`,
      );
    if (record) history.records.push(record);
    else if (line.trim()) history.damaged.push(k + 1);
  });
  const begun = (number: number): boolean => /^\{"format":1,"(commit|created)"/.test(lines[number - 1]);
  if (!history.records.length && !history.damaged.every(begun)) {
    throw new InputError(
      `${path}:${history.damaged[0]}: this is not a benchmark history, so nothing was added to it; name another file`,
    );
  }
  return history;
}

/**
 * Concurrent runs need no lock: each record is one write to a file opened for appending, which the system keeps
 * whole. It begins with a line end of its own, in case the write before it was cut short.
 */
export function appendHistory(path: string, results: Results, folder: string): void {
  const repository = Repository.holding(folder) ?? Repository.holding('.');
  const commit = repository?.commitOf('HEAD');
  const timed = results.checks.flatMap(({ id, backend, evidence: { timing } }) =>
    timing ? [[id, { secondsPerStep: timing.secondsPerStep, counters: timing.counters, backend }] as const] : [],
  );
  if (!timed.length) return;
  const { created, machine } = results;
  const modified = commit ? repository!.isModified(resolve(path)) : undefined;
  const record: HistoryRecord = {
    format: 1,
    commit,
    modified,
    created,
    machine,
    benchmarks: Object.fromEntries(timed),
  };
  makeFolder(dirname(path));
  writing(path, () => appendFileSync(path, `\n${JSON.stringify(record)}\n`));
}
