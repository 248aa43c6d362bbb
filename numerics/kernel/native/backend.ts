/** C, compiled for this processor when it is needed. The files of c/ are copied into dist/ by the build. */
import { readFileSync } from 'node:fs';
import type { Backend } from '../backend.js';
import { builtFile } from '../built-file.js';
import { libraryOf } from './cache.js';
import { findCompiler } from './compiler.js';
import { CLoopWriter } from './emit.js';

const texts = new Map<string, string>();

function textOf(name: string): string {
  if (!texts.has(name)) texts.set(name, readFileSync(builtFile(name), 'utf8'));
  return texts.get(name)!;
}

const compiled = (source: string): string =>
  libraryOf(findCompiler(), [textOf('vectors.h'), textOf('addon.h'), source].join('\n'));

export const native: Backend = {
  loop(plan) {
    const writer = new CLoopWriter(plan);
    return { code: compiled(writer.text()), block: writer.block };
  },
  library: (name) => compiled(textOf(`${name}.c`)),
};

/** Throws, with the cause, unless a library can be compiled and loaded here. */
export function tryNative(): void {
  compiled('EXPORTS()');
}
