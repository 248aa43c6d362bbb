/** Whether a saved result still stands: digests of the build, and of the user's files that a check depends on. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Program } from '../cases/case.generated.js';
import type { Case } from '../cases/case.js';
import { digestOf, experimentOf } from '../cases/experiment.js';
import { isShipped } from '../cases/find.js';
import { packagePath } from '../numerics/package-path.js';
import type { Job } from './job.js';

const MODULE = /\.[cm]?[jt]s$/;
const RELATIVE_PATH = /(?<=['"`])\.{1,2}\/[^'"`\n]+(?=['"`])/g;
const SOURCE_CODE = /(\.(py|pyx|[ch](c|pp|xx)?|cu|f(\d\d|or)?|jl|m|r|rs|go|java|[cm]?[jt]s|sh|i|edp|so)|makefile)$/i;
const NOT_SOURCES = /^(\..*|node_modules|__pycache__|site-packages|phasecheck-out)$/;
/** A program whose folder has more entries is never taken to be unchanged. */
const MAX_ENTRIES = 20_000;
/** A larger file is known by its size and time. */
const MAX_HASHED_BYTES = 64 * 2 ** 20;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

function contentOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    if (size > MAX_HASHED_BYTES) return `${size} ${mtimeMs}`;
    return createHash('sha256').update(readFileSync(path)).digest('hex');
  } catch {
    return 'unreadable';
  }
}

/** The worker's bundle names its chunks by their contents, so with the kernels it stands for all code that checks run. */
export function buildDigest(): string {
  const names = readdirSync(packagePath('dist')).filter((name) => /^check-worker\.js$|\.wasm$/.test(name));
  return digestOf(names.sort().map((name) => contentOf(packagePath('dist', name))));
}

const nodesOf = (data: unknown): unknown[] => [
  data,
  ...(data && typeof data === 'object' ? Object.values(data).flatMap(nodesOf) : []),
];

function importsOf(module: string): string[] {
  const text = statOf(module)!.size > MAX_HASHED_BYTES ? '' : readFileSync(module, 'utf8');
  return (text.match(RELATIVE_PATH) ?? [])
    .map((path) => resolve(dirname(module), path))
    .flatMap((path) => [
      path.replace(/js$/, 'ts'),
      ...['', '.ts', '.js', '/index.ts', '/index.js'].map((end) => path + end),
    ])
    .filter(isFile);
}

function sourcesUnder(top: string): string[] | undefined {
  const [folders, files] = [[top], [] as string[]];
  let entries = 0;
  try {
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (++entries > MAX_ENTRIES) return undefined;
        if (NOT_SOURCES.test(entry.name)) continue;
        if (entry.isDirectory()) folders.push(join(folder, entry.name));
        else if (SOURCE_CODE.test(entry.name)) files.push(join(folder, entry.name));
      }
    }
  } catch {
    return undefined;
  }
  return files;
}

/** Files that the case names, those that a module names by a relative path, and the source code in a program's folder. */
function inputsOf({ data, folder }: Case, job: Job): string[] | undefined {
  const nodes = nodesOf(experimentOf(data, job.check));
  const programs = nodes.filter((node): node is Program => Array.isArray((node as Program | null)?.command));
  const homes = programs.map((program) => resolve(folder, program.folder ?? '.'));
  const words = nodes.filter((node) => typeof node === 'string').flatMap((text) => [text, ...text.split(/[\s=]/)]);
  const onPath = programs.flatMap(({ command }) =>
    (process.env.PATH ?? '').split(':').map((place) => resolve(place, String(command[0]))),
  );
  const named = [folder, ...homes].flatMap((start) => words.map((word) => resolve(start, word)));
  const files = new Set([...named.filter(isFile), ...onPath.filter(isFile).slice(0, 1)]);
  for (const file of files) if (MODULE.test(file)) importsOf(file).forEach((other) => files.add(other));
  const sources = homes.map(sourcesUnder);
  return sources.includes(undefined) ? undefined : [...new Set([...files, ...(sources.flat() as string[])])].sort();
}

/** For each job, a digest of all that its entries depend on. */
export function fingerprintsOf(jobs: readonly Job[], cases: readonly Case[]): Map<string, string> {
  const [build, contents] = [buildDigest(), new Map<string, string>()];
  const content = (path: string): string => contents.get(path) ?? contents.set(path, contentOf(path)).get(path)!;
  return new Map(
    jobs.map((job) => {
      const source = cases.find(({ id }) => id === job.source.id)!;
      const inputs = isShipped(source.file) ? [] : inputsOf(source, job);
      const { title, description } = source.data;
      const parts = [build, job.seed, job.experiment, job.check, source.file, title, description];
      return [job.id, digestOf([parts, inputs?.map(content) ?? Date.now()])];
    }),
  );
}
