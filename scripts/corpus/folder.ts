/** Claims as the files that a user would have: a case beside its solver, or a table. */
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { packagePath } from '../../formats/package-path.js';
import type { CaseFile } from '../../harness/planning/case.generated.js';
import type { Claim, Setup } from './claim.js';
import type { Settings } from './module/settings.js';

/** Copies the solvers that these claims need, and compiles all of the program that does not depend on the problem. */
export function writeSolvers(folder: string, claims: readonly Claim[]): void {
  for (const name of ['module', 'program'] as const) {
    if (!claims.some(({ way }) => way === name)) continue;
    cpSync(packagePath('scripts', 'corpus', name), join(folder, name), { recursive: true });
    if (name === 'program')
      execFileSync('cc', '-O2 solver.c -o solver -lm -ldl'.split(' '), { cwd: join(folder, name) });
  }
}

function programOf(solver: Settings, { domain }: Setup): CaseFile['scheme'] {
  const macros = {
    DIMENSION: domain.y ? 2 : 1,
    FIELDS: solver.equation === 'exchange' ? 2 : 1,
    DIRICHLET: Number(JSON.stringify(domain.boundary).includes('dirichlet')),
  };
  const flags = Object.entries(macros).map(([name, value]) => `-D${name}=${value}`);
  const formulas = '{build}/formulas.so';
  return {
    build: ['cc', ...flags, ...'-pipe -shared -fPIC -nostdlib -I{build} program/formulas.c -o'.split(' '), formulas],
    command: [
      'program/solver',
      '{request}',
      formulas,
      ...Object.entries(solver).map(([name, value]) => `${name}=${value}`),
    ],
  };
}

/** Writes the case or the table, and returns the arguments of the phasecheck command that judges it. */
export function writeClaim(folder: string, claim: Claim, name = claim.id): string[] {
  if ('table' in claim) {
    const file = join(folder, `${name}.csv`);
    writeFileSync(file, claim.table);
    return [claim.command, file, ...claim.flags];
  }
  const { check, ...setup } = claim.setup;
  const scheme =
    'shipped' in claim
      ? { scheme: claim.shipped }
      : claim.way === 'program'
        ? { scheme: programOf(claim.solver, claim.setup) }
        : { scheme: './module/scheme.ts', options: claim.solver };
  const file = join(folder, `${name}.yaml`);
  writeFileSync(file, stringify({ title: claim.about, ...scheme, ...setup, checks: [{ id: claim.id, ...check }] }));
  return ['verify', file];
}
