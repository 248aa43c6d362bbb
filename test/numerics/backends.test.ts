import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { symbol } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { backendOf, chooseBackend } from '../../numerics/kernel/choice.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import { differences, EXERCISES, filled, gridOf, usePrivateCache } from '../support/backends.js';
import { project } from '../support/cli.js';
import { need } from '../support/tools.js';

const cache = usePrivateCache();
const libraries = () => readdirSync(cache()).filter((name) => name.endsWith('.node'));
const hasWideVectors = existsSync('/proc/cpuinfo') && readFileSync('/proc/cpuinfo', 'utf8').includes(' avx2');

/** Names as the compiler a shell script. */
function wrapCompiler(script) {
  const made = project({ cc: `#!/bin/sh\ncd "$(dirname "$0")"\n${script}\n` });
  chmodSync(made.path('cc'), 0o755);
  vi.stubEnv('PHASECHECK_CC', made.path('cc'));
  return made;
}

/** Calls that count as the whole grid's work and, but for one cell, skip it. */
function repeat(backend, calls) {
  const usage = chooseBackend(backend);
  const grid = gridOf(new Workspace(), [256, 256]);
  const [u, where] = [filled(grid, 1), grid.array()];
  where.data[grid.indexOf(200, 200)] = 1;
  const value = formula('u + sin(u) * cos(u) + tanh(u) * exp(-u^2) + atan2(u, 2) + log(2 + u^2)', { u });
  const kernel = grid.kernel({ store: [[u, value]], where });
  for (let call = 0; call < calls; call++) kernel();
  const result = u.nearest(200, 200);
  grid.workspace.release();
  return { result, backend: backendOf(usage), note: usage.note };
}
const LONG = 2600;

describe('with gcc', () => {
  beforeEach((context) => need(context, 'gcc'));

  test.for(Object.keys(EXERCISES))('native code gives the bits of WebAssembly: %s', (name) => {
    expect(differences(EXERCISES[name])).toEqual([]);
  });

  test('auto compiles only once the work repays it, and no bit changes as it moves', (context) => {
    context.skip(!hasWideVectors, 'the processor has no AVX2');
    expect([repeat('auto', 100).backend, existsSync(cache())]).toEqual(['wasm', false]);
    expect(repeat('auto', LONG)).toEqual({ ...repeat('wasm', LONG), backend: 'native' });
  });

  test('a kernel that fails to compile runs as WebAssembly, with a note, and leaves nothing behind', () => {
    wrapCompiler('cat > in.c; grep -q "void run" in.c && { echo "error: no luck" >&2; exit 4; }; exec gcc "$@" < in.c');
    const note = expect.stringMatching(/ran as WebAssembly: .*cc failed \(status 4\): error: no luck\.$/);
    expect(repeat('native', 2)).toEqual({ ...repeat('wasm', 2), note });
    expect(readdirSync(cache())).toHaveLength(2);
  });

  test('neither names, numbers nor sizes reach the compiler, so one library serves them all', () => {
    const { read } = wrapCompiler('tee -a all.c | gcc "$@"');
    chooseBackend('native');
    for (const size of [1237, 8]) {
      const grid = gridOf(new Workspace(), [size]);
      const u = grid.array();
      grid.share({ expr: symbol('mobility'), value: 2 });
      grid.kernel({ store: [[u, formula(`m * (u + ${size}.8125)`, { m: symbol('mobility'), u })]] })();
      expect(u.nearest(size, 0)).toBe(2 * size + 1.625);
    }
    expect(read('all.c')).toContain('void run');
    expect(read('all.c')).not.toMatch(/mobility|1237|8125|#include/);
    // The other is the trial of the compiler.
    expect(libraries()).toHaveLength(2);
  });

  test('the cache is private, and keeps apart what one command makes for unlike processors', () => {
    wrapCompiler('exec gcc "$@" -D"$EXTENSION"');
    for (const [k, extension] of ['ONE', 'OTHER'].entries()) {
      vi.stubEnv('EXTENSION', extension);
      const { status } = project().run('verify', 'none.yaml', '--backend', 'native');
      expect([status, libraries().length]).toEqual([2, k + 1]);
    }
    expect(statSync(cache()).mode & 0o777).toBe(0o700);
  });

  test('a folder that others can write to is not used', () => {
    mkdirSync(cache());
    chmodSync(cache(), 0o777);
    expect(() => chooseBackend('native')).toThrow(/other users can write to it.*XDG_CACHE_HOME/);
    expect(readdirSync(cache())).toEqual([]);
  });

  test('a library that is no library is refused', () => {
    wrapCompiler('gcc "$@" || exit; while [ $# -gt 0 ]; do [ "$1" = -o ] && echo text > "$2"; shift; done; exit 0');
    expect(() => chooseBackend('native')).toThrow('--backend native: ');
    expect(readdirSync(cache())).toEqual([]);
  });
});

test('without a compiler native is refused, and auto goes on with a note', () => {
  vi.stubEnv('PHASECHECK_CC', 'no-such-compiler');
  expect(() => chooseBackend('native')).toThrow('--backend native: no-such-compiler is not installed');
  expect(repeat('auto', LONG)).toMatchObject({ backend: 'wasm', note: expect.stringContaining('not installed') });
});
