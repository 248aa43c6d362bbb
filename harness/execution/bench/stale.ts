/** The ways in which a side of the gate could come to time a program that is not its own. */
import { closeSync, existsSync, openSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { isInside } from '../../../formats/paths.js';
import { isTyped } from '../../adapters/resolve.js';
import { parseCase } from '../../planning/case.js';
import type { Job } from '../job.js';

/** ELF, Mach-O, PE, an archive of objects, a Java class, LLVM bitcode and WebAssembly, by their first bytes. */
const COMPILED = /^(7f454c46|c[ef]faedfe|4d5a90|213c6172|cafebabe|4243c0de|0061736d)/;
const COMPILED_LANGUAGE = /\.([ch](c|pp|xx)?|cuh?|f(\d\d|or)?|rs|go)$/i;

export function isCompiled(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(4)];
  readSync(file, start);
  closeSync(file);
  return COMPILED.test(start.toString('hex'));
}

interface Sides {
  /** Of the user's own tree. */
  top: string;
  /** The copy of the case's folder on each side. */
  folders: [old: string, current: string];
  /** Whether --build made the two. */
  built: boolean;
  /** The files that differ between them. */
  changed: readonly string[];
  /** Whether a path of the user's tree is in the copies. A virtual environment is not, and serves both. */
  isCopied(path: string): boolean;
}

/** Why the two sides would run the same code although it has changed, if that can be seen. */
export function sameCodeTwice({ check, source }: Job, sides: Sides): string | undefined {
  const scheme = check.scheme ?? parseCase(source).data.scheme;
  if (isTyped(scheme)) return undefined;
  const program = typeof scheme === 'string' ? { command: [scheme] } : scheme;
  const words = [program.folder ?? '.', ...program.command, ...(program.build ?? [])].map(String);
  const fixed = words.find((word) => {
    const path = isAbsolute(word) && existsSync(word) && realpathSync(word);
    return path && isInside(realpathSync(sides.top), path) && (sides.isCopied(path) || isCompiled(path));
  });
  if (fixed) return `Both sides would run ${fixed}, in the working tree: name it by a path relative to the case`;

  const edited = sides.changed.find((path) => COMPILED_LANGUAGE.test(path));
  if (sides.built || program.build || !edited) return undefined;
  const stale = words.slice(1).find((word) => {
    const [old, current] = sides.folders.map((folder) => resolve(folder, words[0], word));
    const copied = old !== current && existsSync(old) && existsSync(current);
    return copied && isCompiled(old) && isCompiled(current) && readFileSync(old).equals(readFileSync(current));
  });
  return stale && `${edited} has changed, but both sides would run the same compiled ${stale}: give --build`;
}
