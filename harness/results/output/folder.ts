/** An output folder, held by one process, in which only what phasecheck wrote is ever replaced or removed. */
import { existsSync, lstatSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../numerics/input-error.js';
import { makeFolder, prepareFolder, writeAtomically, writing } from './files.js';
import { Ledger, stampOf } from './ledger.js';
import { lockFolder } from './lock.js';
import { isFromFirstRelease, recognise, SIGNED } from './recognise.js';

const NAMES_SHOWN = 5;
/** These are always signed. They hold times, which would make the ledgers of two equal runs differ. */
const UNLISTED = ['index.html', 'checkpoint.bin'];

const held = new Map<string, OutputFolder>();

export class OutputFolder {
  private readonly ledger: Ledger;
  private readonly inputs = new Set<string>();
  private users = 0;

  /** Within a process, all who open a folder share it. It is free once each has closed it, or the process has ended. */
  static open(path: string): OutputFolder {
    makeFolder(path);
    const real = realpathSync(path);
    if (!held.has(real)) {
      const unlock = lockFolder(path);
      try {
        held.set(real, new OutputFolder(path, real, unlock));
      } catch (error) {
        unlock();
        throw error;
      }
    }
    held.get(real)!.users++;
    return held.get(real)!;
  }

  private constructor(
    readonly path: string,
    private readonly real: string,
    private readonly unlock: () => void,
  ) {
    prepareFolder(path);
    this.ledger = new Ledger(path);
    const outdated = isFromFirstRelease(path);
    const found = writing(path, () => recognise(path, (name) => outdated || !this.ledger.lists(name)));
    for (const [name, stamp] of found) this.ledger.enter(name, stamp);
    process.on('exit', this.release);
  }

  private readonly release = (): void => {
    process.off('exit', this.release);
    held.delete(this.real);
    try {
      this.ledger.tidy();
    } catch {
      // It is as valid untidied.
    }
    this.unlock();
  };

  close(): void {
    if (!--this.users) this.release();
  }

  /** A file that the command reads is the user's, whoever wrote it. */
  spare(input: string): void {
    if (existsSync(input) && statSync(input).isFile()) this.inputs.add(realpathSync(input));
  }

  /** Whether nothing of the user's has this name. */
  isFree(name: string): boolean {
    const path = join(this.path, name);
    return writing(path, () => {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats) return true;
      if (!stats.isFile() || this.inputs.has(realpathSync(path))) return false;
      return (Object.hasOwn(SIGNED, name) && SIGNED[name](path)) || this.ledger.vouchesFor(name);
    });
  }

  /** Refuses unless these files may be written, and these folders written in. */
  reserve(names: readonly string[], folders: readonly string[] = []): void {
    const isNoFolder = (name: string): boolean =>
      statSync(join(this.path, name), { throwIfNoEntry: false })?.isDirectory() === false;
    const taken = [...names.filter((name) => !this.isFree(name)), ...folders.filter(isNoFolder)];
    if (!taken.length) return;
    const more = taken.length > NAMES_SHOWN ? ` and ${taken.length - NAMES_SHOWN} more` : '';
    const list = taken.slice(0, NAMES_SHOWN).map((name) => join(this.path, name));
    const [is, it] = taken.length > 1 ? ['are', 'them'] : ['is', 'it'];
    const isInput = list.some((path) => existsSync(path) && this.inputs.has(realpathSync(path)));
    const why = isInput ? 'an input is never overwritten' : 'phasecheck replaces only its own, unedited files';
    throw new InputError(
      `${list.join(', ')}${more} ${is} in the way, and ${why}; move ${it}, or choose another folder with --out`,
    );
  }

  /** `grows` says that the caller will add to the file. */
  write(name: string, content: string | Uint8Array, grows?: true): void {
    this.reserve([name]);
    const write = (): void => writeAtomically(join(this.path, name), content);
    if (UNLISTED.includes(name)) write();
    else this.ledger.enter(name, { ...stampOf(content), grows }, write);
  }

  /** Leaves a file of the user's alone. */
  remove(name: string): void {
    const path = join(this.path, name);
    if (this.isFree(name)) writing(path, () => rmSync(path, { force: true }));
  }
}
