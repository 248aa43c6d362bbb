/** The history.csv of a run. It grows by whole rows, and a sample of them is kept for the page. */
import { createHash } from 'node:crypto';
import { appendFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { chunksOf } from '../formats/text-file.js';
import { series } from '../harness/checks/evidence.js';
import { writing } from '../harness/results/output/files.js';
import type { OutputFolder } from '../harness/results/output/folder.js';
import type { Chart } from '../harness/results/results.generated.js';
import { InputError } from '../numerics/input-error.js';
import type { Observation } from '../solvers/scheme.js';
import { csvRow } from './csv.js';

export const HISTORY = 'history.csv';
/** Rows kept in memory for the page. Past this, every other one is dropped. */
const ROWS_ON_PAGE = 4096;

/** How far the file had come, for a checkpoint. */
export interface HistoryMark {
  columns: string[];
  bytes: number;
  sha256: string;
}

const headingOf = (columns: readonly string[]): string => `${csvRow(['time', ...columns])}\n`;

export class HistoryFile {
  private readonly path: string;
  private columns?: string[];
  private bytes = 0;
  private readonly hash = createHash('sha256');
  private rows: number[][] = [];
  private count = 0;
  private stride = 1;
  private last: number[] = [];

  /** Given a mark, the file is cut back to it. Otherwise the first row replaces the file. */
  constructor(
    private readonly folder: OutputFolder,
    mark?: HistoryMark,
  ) {
    const path = (this.path = join(folder.path, HISTORY));
    if (!mark) return;
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) writing(path, () => this.readTo(mark));
    if (this.hash.copy().digest('hex') !== mark.sha256) {
      throw new InputError(
        `${path}: it is missing or was changed after the checkpoint; put it back, or run without --resume to start again`,
      );
    }
    [this.columns, this.bytes] = [mark.columns, mark.bytes];
    writing(path, () => truncateSync(path, mark.bytes));
  }

  /** In pieces, and no further than the mark, so that the size of the file does not matter. */
  private readTo({ columns, bytes }: HistoryMark): void {
    let [heading, rest] = [Buffer.byteLength(headingOf(columns)), ''];
    for (const chunk of chunksOf(this.path, bytes)) {
      this.hash.update(chunk);
      const lines = (rest + chunk.toString('latin1', heading)).split('\n');
      [heading, rest] = [Math.max(0, heading - chunk.length), lines.pop()!];
      for (const line of lines) this.keep(line.split(',').map((cell) => (cell ? Number(cell) : NaN)));
    }
  }

  private keep(row: number[]): void {
    this.last = row;
    if (this.count++ % this.stride === 0) this.rows.push(row);
    if (this.rows.length < ROWS_ON_PAGE) return;
    this.rows = this.rows.filter((_, k) => k % 2 === 0);
    this.stride *= 2;
  }

  private append(text: string): void {
    try {
      appendFileSync(this.path, text);
    } catch (error) {
      // A disk that fills up may have taken half of it.
      truncateSync(this.path, this.bytes);
      throw error;
    }
  }

  add(time: number, observation: Observation): void {
    const columns = this.columns ?? Object.keys(observation).filter((name) => name !== 'time');
    const row = [time, ...columns.map((name) => observation[name])];
    const text = `${this.columns ? '' : headingOf(columns)}${csvRow(row)}\n`;
    if (this.columns) writing(this.path, () => this.append(text));
    else this.folder.write(HISTORY, text, true);
    this.columns = columns;
    this.bytes += Buffer.byteLength(text);
    this.hash.update(text);
    this.keep(row);
  }

  /** The rows reach the disk before a checkpoint that counts on them. */
  mark(): HistoryMark {
    writing(this.path, () => appendFileSync(this.path, '', { flush: true }));
    return { columns: this.columns!, bytes: this.bytes, sha256: this.hash.copy().digest('hex') };
  }

  charts(): Chart[] {
    const rows = this.rows.at(-1) === this.last ? this.rows : [...this.rows, this.last];
    const column = (k: number): number[] => rows.map((row) => row[k]);
    return (this.columns ?? []).map((name, k) => ({
      title: name,
      xLabel: 't',
      yLabel: name,
      series: [series(name, column(0), column(k + 1))],
    }));
  }
}
