/** The `database` key of a case: its phases become names, and its thermodynamics functions of them. */
import { resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import type { Library } from '../../manufactured/names.js';
import type { Database } from '../../thermodynamics/database.js';
import { libraryOf } from '../../thermodynamics/library.js';
import { readDatabase } from '../../thermodynamics/read.js';
import { AlloySystem } from '../../thermodynamics/system.js';
import type { DatabaseSpec } from './case.generated.js';
import type { Case } from './case.js';

const libraries = new WeakMap<Database, Map<string, Library>>();
const said = new Set<string>();

/** Every case is loaded on the main thread before a worker sees it, so that is where warnings are given. */
function warn(message: string): void {
  if (isMainThread && !said.has(message))
    process.stderr.write(`phasecheck: warning: ${message.replace(/\p{Cc}/gu, ' ')}\n`);
  said.add(message);
}

const pathsOf = ({ files }: DatabaseSpec, folder: string): string[] =>
  [files].flat().map((file) => resolve(folder, file));

/** The same database, made to hold from any folder. */
export function anchoredDatabase(spec: DatabaseSpec, folder: string): DatabaseSpec {
  return { ...spec, files: pathsOf(spec, folder) as DatabaseSpec['files'] };
}

export function libraryFor({ data, folder, document }: Case): Library | undefined {
  if (!data.database) return undefined;
  const [files, { elements }] = [pathsOf(data.database, folder), data.database];
  const database = document.at(['database', 'files'], () => readDatabase(files));
  database.warnings.forEach(warn);
  const known = libraries.get(database) ?? new Map<string, Library>();
  libraries.set(database, known);
  if (!known.has(elements.join())) {
    const system = document.at(['database', 'elements'], () => new AlloySystem(database, elements, warn));
    known.set(elements.join(), libraryOf(system));
  }
  return known.get(elements.join());
}
