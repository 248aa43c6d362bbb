/** The list, kept in an output folder, of what phasecheck wrote there: a line of JSON for each version of each file. */
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../../formats/text-file.js';
import { hashOfFile, writeAtomically, writing } from './files.js';

export const LEDGER = '.phasecheck-files';
const MAX_LEDGER_BYTES = 256 * 2 ** 20;

export interface Stamp {
  bytes: number;
  sha256: string;
  /** The file is added to, and this is of its beginning. */
  grows?: true;
}

export function stampOf(content: string | Uint8Array): Stamp {
  return { bytes: Buffer.byteLength(content), sha256: createHash('sha256').update(content).digest('hex') };
}

export function bears(path: string, { bytes, sha256, grows }: Stamp): boolean {
  const { size } = statSync(path);
  return (grows ? size >= bytes : size === bytes) && hashOfFile(path, bytes) === sha256;
}

const lineOf = (name: string, stamp: Stamp): string => `${JSON.stringify({ name, ...stamp })}\n`;

export class Ledger {
  private readonly stamps = new Map<string, Stamp[]>();
  private readonly path: string;
  private changed = false;

  constructor(private readonly folder: string) {
    this.path = join(folder, LEDGER);
    for (const line of existsSync(this.path) ? readText(this.path, MAX_LEDGER_BYTES).split('\n') : []) {
      try {
        const { name, ...stamp } = JSON.parse(line) as Stamp & { name: string };
        if (typeof name === 'string') this.stamps.set(name, [...(this.stamps.get(name) ?? []), stamp]);
      } catch {
        // It is blank, or was cut short before its file was written.
      }
    }
  }

  lists(name: string): boolean {
    return this.stamps.has(name);
  }

  vouchesFor(name: string): boolean {
    return (this.stamps.get(name) ?? []).some((stamp) => bears(join(this.folder, name), stamp));
  }

  /** Enters a version before `write` makes it, so that a kill between the two leaves no file unaccounted for. */
  enter(name: string, stamp: Stamp, write = (): void => {}): void {
    this.changed = true;
    writing(this.folder, () => appendFileSync(this.path, `\n${lineOf(name, stamp)}`, { flush: true }));
    write();
    this.stamps.set(name, [stamp]);
  }

  /** Leaves out the versions that were replaced, and the files that are gone. */
  tidy(): void {
    if (!this.changed) return;
    const names = [...this.stamps.keys()].filter((name) => existsSync(join(this.folder, name))).sort();
    const lines = names.flatMap((name) => {
      const stamps = this.stamps.get(name)!;
      const isCurrent = (stamp: Stamp): boolean => stamps.length === 1 || bears(join(this.folder, name), stamp);
      return [lineOf(name, stamps.find(isCurrent) ?? stamps[0])];
    });
    writeAtomically(this.path, lines.join(''));
  }
}
