/**
 * The code that a check's outcome rests on: its scheme's module and its kind of check, each with all that it imports.
 * They are digested as the compiler leaves them, so comments, types and layout do not count.
 */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '../../formats/package-path.js';
import type { Job } from '../../harness/execution/job.js';
import { digestOf } from '../../harness/planning/experiment.js';

export interface Code {
  digest: string;
  /** When any of its files was last written, in milliseconds. */
  modified: number;
}

const REGISTRY = 'solvers/registry.ts';
const FORMULAS = 'harness/adapters/formulas/scheme.ts';
const CHECKS: Record<string, string[]> = {
  order: ['harness/planning/plan-order.ts', 'harness/checks/order/check.ts'],
  energy: ['harness/planning/plan-property.ts', 'harness/checks/property/energy/check.ts'],
  conserved: ['harness/planning/plan-property.ts', 'harness/checks/property/conserved/check.ts'],
  reference: ['harness/planning/plan-reference.ts', 'harness/checks/reference/check.ts'],
};

const joined = (texts: readonly string[], files: readonly string[]): Code => ({
  digest: digestOf(texts),
  modified: Math.max(0, ...files.map((file) => statSync(file).mtimeMs)),
});

/** Of a module, given from the package's root. The registry is left out, or every family would count for all. */
export async function codeOfModule(module: string, root = packagePath()): Promise<Code> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [module],
    external: ['*/solvers/registry.js'],
    packages: 'external',
    bundle: true,
    format: 'esm',
    minifyWhitespace: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    outdir: 'unwritten',
  });
  return joined(
    outputFiles.map(({ text }) => text),
    Object.keys(metafile.inputs).map((file) => join(root, file)),
  );
}

/** By the id of each built-in scheme, the module from which the registry takes it. */
async function modulesOfSchemes(): Promise<Map<string, string>> {
  const modules = new Map<string, string>();
  for (const [, path] of readFileSync(packagePath(REGISTRY), 'utf8').matchAll(/from '\.\/(.+\/.+)\.js'/g)) {
    const module = `solvers/${path}.ts`;
    for (const value of Object.values(await import(packagePath(module))).flat() as { id?: string; create?: unknown }[])
      if (value?.id && value.create) modules.set(value.id, module);
  }
  return modules;
}

/** Databases and tables beside a case. */
function dataOf({ source: { folder } }: Job): Code {
  const files = readdirSync(folder)
    .filter((name) => !name.endsWith('.yaml'))
    .sort()
    .map((name) => join(folder, name));
  return joined(
    files.map((file) => readFileSync(file, 'utf8')),
    files,
  );
}

/** By id, for the checks of the full tier. The tests hold those of the quick tier to their outcomes. */
export async function codesOf(jobs: readonly Job[]): Promise<Map<string, Code>> {
  const homes = await modulesOfSchemes();
  const compiled = new Map<string, Code>();
  const codes = new Map<string, Code>();
  for (const job of jobs.filter(({ check }) => check.tier === 'full')) {
    const { check, scheme } = job;
    const variants = check.kind === 'reference' ? Object.values(check.variants ?? {}) : [];
    const schemes = [scheme, ...variants.flatMap((variant) => variant.scheme ?? [])];
    const solvers = schemes.map((choice) => (typeof choice === 'string' && homes.get(choice)) || FORMULAS);
    const parts = [dataOf(job)];
    for (const module of new Set(['harness/planning/setting.ts', ...CHECKS[check.kind], ...solvers])) {
      if (!compiled.has(module)) compiled.set(module, await codeOfModule(module));
      parts.push(compiled.get(module)!);
    }
    codes.set(job.id, {
      digest: digestOf(parts.map(({ digest }) => digest)),
      modified: Math.max(...parts.map(({ modified }) => modified)),
    });
  }
  return codes;
}
