/**
 * Compiled libraries, kept in a folder that is the user's alone.
 *
 * Jobs need no lock, even on a network file system. A library gets a name of its own and is never replaced, since
 * another machine may be running it. A record, put in place whole, leads from the key to that name and its digest.
 */
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { messageOf } from '../../input-error.js';
import { load } from './addon.js';
import type { Compiler } from './compiler.js';

const digestOf = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

function cacheFolder(): string {
  const base = process.env.XDG_CACHE_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), '.cache'), 'phasecheck');
}

/** Whoever can write to the folder can run code as this user. */
function claim(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = statSync(folder);
    if (uid !== process.getuid?.() || mode & 0o022) throw new Error('other users can write to it');
  } catch (error) {
    throw new Error(`${folder} cannot hold compiled code (${messageOf(error)}); set XDG_CACHE_HOME to another folder`);
  }
}

/** Undefined if there is none, or it is damaged. */
function recorded(stem: string): string | undefined {
  try {
    const [id, digest] = readFileSync(stem, 'utf8').split(' ');
    const library = `${stem}.${id}.node`;
    return digestOf(readFileSync(library)) === digest ? library : undefined;
  } catch {
    return undefined;
  }
}

function compile(compiler: Compiler, source: string, stem: string): string {
  const id = randomUUID();
  const [library, draft] = [`${stem}.${id}.node`, `${stem}.${id}.draft`];
  try {
    compiler.build(source, library);
    load(library);
    writeFileSync(draft, `${id} ${digestOf(readFileSync(library))}`);
    renameSync(draft, stem);
    return library;
  } catch (error) {
    for (const path of [library, draft]) rmSync(path, { force: true });
    throw error;
  }
}

const known = new Map<string, string>();

/** The path of a library that is compiled from `source`, and loaded. */
export function libraryOf(compiler: Compiler, source: string): string {
  const folder = cacheFolder();
  const stem = join(folder, digestOf(compiler.identity + source).slice(0, 40));
  if (!known.has(stem)) {
    claim(folder);
    const library = recorded(stem) ?? compile(compiler, source, stem);
    load(library);
    known.set(stem, library);
  }
  return known.get(stem)!;
}
