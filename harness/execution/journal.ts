/** The entries of each check, saved as it ends, so that an interrupted verification can go on. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '../../formats/text-file.js';
import { digestOf } from '../planning/experiment.js';
import { writeAtomically, writing } from '../results/output/files.js';
import type { Entry } from '../results/results.generated.js';

export const JOURNAL_FOLDER = '.finished';
const MAX_RECORD_BYTES = 256 * 2 ** 20;

export class Journal {
  /** `fingerprints` has one for each job, by id. */
  constructor(
    readonly out: string,
    readonly fingerprints: ReadonlyMap<string, string>,
  ) {}

  private pathOf(id: string): string {
    return join(this.out, JOURNAL_FOLDER, `${digestOf(id)}.json`);
  }

  save(id: string, entries: readonly Entry[]): void {
    const record = { fingerprint: this.fingerprints.get(id), seal: digestOf(entries), entries };
    writeAtomically(this.pathOf(id), JSON.stringify(record));
  }

  /** So that what an earlier run saved cannot pass for this one's. */
  forget(id: string): void {
    writing(this.pathOf(id), () => rmSync(this.pathOf(id), { force: true }));
  }

  /** Undefined if the check never ended, has changed since, or its file is damaged. */
  read(id: string): Entry[] | undefined {
    try {
      const { fingerprint, seal, entries } = JSON.parse(readBytes(this.pathOf(id), MAX_RECORD_BYTES).toString());
      return fingerprint === this.fingerprints.get(id) && seal === digestOf(entries) ? entries : undefined;
    } catch {
      return undefined;
    }
  }
}
