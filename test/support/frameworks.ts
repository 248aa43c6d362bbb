import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { parse, stringify } from 'yaml';
import { project } from './cli.js';

const { PATH } = process.env;

/** A scratch project whose commands find the system's Python, which has Debian's DOLFINx, unless the first one has too. */
export function withDolfinx(scratch) {
  if (spawnSync('python3', ['-c', 'import ufl'], { env: { PATH } }).status !== 0) {
    scratch.write('bin/.keep', '');
    symlinkSync('/usr/bin/python3', scratch.path('bin/python3'));
    vi.stubEnv('PATH', `${scratch.path('bin')}:${PATH}`);
  }
  // A new user has no compiled forms.
  vi.stubEnv('XDG_CACHE_HOME', scratch.path('cache'));
  // Containers run their tests as root, and may count one core.
  for (const name of ['OMPI_ALLOW_RUN_AS_ROOT', 'OMPI_ALLOW_RUN_AS_ROOT_CONFIRM', 'OMPI_MCA_rmaps_base_oversubscribe'])
    vi.stubEnv(name, '1');
  vi.stubEnv('OMPI_MCA_mpi_yield_when_idle', '1');
  return scratch;
}

/** What `init` writes, with ways to change it and to verify it. */
export function starter(language) {
  vi.stubEnv('OPENBLAS_NUM_THREADS', '1');
  const scratch = project();
  expect(scratch.run('init', '--lang', language).status).toBe(0);
  return {
    ...scratch,
    replace(file, from, to) {
      expect(scratch.read(file)).toContain(from);
      scratch.write(file, scratch.read(file).replace(from, to));
    },
    edit(change) {
      const data = parse(scratch.read('case.yaml'));
      change(data);
      scratch.write('case.yaml', stringify(data));
    },
    verify: (...flags) => scratch.json('verify', 'case.yaml', ...flags).document.checks,
  };
}

/** With the reasons of those that are not, for a failure to show. */
export const verdictsOf = (entries, usual = 'confirmed') =>
  entries.map(({ id, verdict, reason }) => (verdict === usual ? verdict : `${id}: ${verdict}: ${reason}`));
