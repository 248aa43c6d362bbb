/** From the `scheme` key of a case to a Scheme. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { InputError, messageOf, suggest } from '../../numerics/input-error.js';
import { schemes } from '../../solvers/registry.js';
import type { Scheme } from '../../solvers/scheme.js';
import type { Formulas, SchemeChoice } from '../planning/case.generated.js';
import type { Locate } from '../planning/document.js';

const modules = new Map<string, Promise<Scheme>>();

const lent = new Map<string, Scheme>();

/** A name by which a case in this thread can refer to a scheme that has no file. */
export function lendScheme(scheme: Scheme): string {
  const name = `${scheme.id} (object ${lent.size + 1})`;
  lent.set(name, scheme);
  return name;
}

export const isTyped = (choice: SchemeChoice): choice is Formulas => typeof choice === 'object' && 'step' in choice;

const isModulePath = (choice: string): boolean => /\.[cm]?[jt]s$/.test(choice);

async function importScheme(path: string, typed: string): Promise<Scheme> {
  if (!existsSync(path)) throw new InputError(`there is no module at ${path}`);
  const { createJiti } = await import('jiti');
  // The alias lets a module import the library from any folder, installed there or not.
  const jiti = createJiti(path, {
    alias: { phasecheck: packagePath('dist', 'index.js') },
    nativeModules: ['phasecheck'],
  });
  let exported: { default?: Partial<Scheme>; scheme?: Partial<Scheme> };
  try {
    exported = await jiti.import(path);
  } catch (error) {
    throw new InputError(`${typed} did not load: ${messageOf(error).split('\nRequire stack')[0].replace(/\s+/g, ' ')}`);
  }
  const scheme = [exported.scheme, exported.default].find((candidate) => typeof candidate?.create === 'function');
  if (!scheme) throw new InputError(`${typed} must export, by default, a scheme: an object with create(problem)`);
  return Object.assign(Object.create(scheme), {
    id: scheme.id ?? typed,
    create: scheme.create!.bind(scheme),
  }) as Scheme;
}

/** `folder` is that of the case file. `at` gives an error its place under the key. */
export async function resolveScheme(
  choice: SchemeChoice,
  folder: string,
  at: Locate = (_, work) => work(),
): Promise<Scheme> {
  if (isTyped(choice)) return (await import('./formulas/scheme.js')).typedScheme(choice, at);
  if (typeof choice !== 'string') return (await import('./program/scheme.js')).programScheme(choice, folder);
  if (isModulePath(choice)) {
    const path = resolve(folder, choice);
    if (!modules.has(path)) modules.set(path, importScheme(path, choice));
    return modules.get(path)!;
  }
  const scheme = lent.get(choice) ?? schemes.find(({ id }) => id === choice);
  if (!scheme)
    throw new InputError(
      `unknown scheme "${choice}"${suggest(
        choice,
        schemes.map(({ id }) => id),
      )}`,
    );
  return scheme;
}

/** The same choice, made to hold from any folder. */
export function anchored(choice: SchemeChoice, folder: string): SchemeChoice {
  if (isTyped(choice)) return choice;
  if (typeof choice !== 'string') return { ...choice, folder: resolve(folder, choice.folder ?? '.') };
  return isModulePath(choice) ? resolve(folder, choice) : choice;
}
