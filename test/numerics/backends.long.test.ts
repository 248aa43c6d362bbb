import { expect, test, vi } from 'vitest';
import { differences, EXERCISES, usePrivateCache } from '../support/backends.js';
import { need } from '../support/tools.js';

usePrivateCache();

/** The flags narrow the vectors to four lanes and to two. */
test.for([
  ['clang', 1],
  ['gcc -mno-avx512f', 3],
  ['clang -mno-avx', 1],
])('%s, with %i threads, gives the bits of WebAssembly on one', ([command, threads], context) => {
  need(context, command.split(' ')[0]);
  context.skip(command.includes('-m') && process.arch !== 'x64', 'the flag is for x86');
  vi.stubEnv('PHASECHECK_CC', command);
  for (const [name, exercise] of Object.entries(EXERCISES)) expect(differences(exercise, threads), name).toEqual([]);
});
