import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';

const PROBES = {
  numpy: ['python3', '-c', 'import numpy'],
  cc: ['cc', '--version'],
  gcc: ['gcc', '--version'],
  clang: ['clang', '--version'],
  'c++': ['c++', '--version'],
  gfortran: ['gfortran', '--version'],
  make: ['make', '--version'],
  pdflatex: ['pdflatex', '--version'],
  octave: ['octave-cli', '--version'],
};
const present = new Map();

/** Skips the test, saying why, unless the tool is installed. */
export function need(context, tool) {
  const [program, ...args] = PROBES[tool];
  if (!present.has(tool)) present.set(tool, spawnSync(program, args).status === 0);
  context.skip(!present.get(tool), `${tool} is not installed`);
}

/** The path of something in ../shared. Skips the test, saying why, if it is not there. */
export function shared(context, name) {
  const path = packagePath('..', 'shared', name);
  context.skip(!existsSync(path), `../shared/${name} is absent`);
  return path;
}
