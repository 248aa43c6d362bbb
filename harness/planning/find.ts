/** From what the user typed to case files and their ids. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { isInside } from '../../formats/paths.js';
import { describeFileError, readText } from '../../formats/text-file.js';
import { InputError, suggest } from '../../numerics/input-error.js';
import { MAX_CASE_BYTES } from './document.js';

const SHIPPED = packagePath('cases');
const EXTENSION = /\.(ya?ml|json)$/i;
const SKIPPED_FOLDERS = /^(\..*|node_modules|phasecheck-out|counterexamples)$/;
const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Folders hold other YAML and JSON too. One with any of a case's main keys is taken for a case, however broken. */
function looksLikeCase(path: string): boolean {
  if (!/\.json$/i.test(path))
    return (
      statSync(path).size > MAX_CASE_BYTES ||
      /(^|[{,]\s*)["']?(scheme|checks|domain|model)["']?\s*:/im.test(readText(path, MAX_CASE_BYTES))
    );
  if (statSync(path).size > MAX_CASE_BYTES) return false;
  const text = readText(path, MAX_CASE_BYTES);
  return /"scheme"\s*:/.test(text) && !/"verdict"\s*:/.test(text);
}

function casesIn(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new InputError(`${folder}: cannot read: ${describeFileError(error)}`);
  }
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDERS.test(entry.name) ? [] : casesIn(path);
      const candidate = EXTENSION.test(entry.name) && !/^\.|\.schema\.json$/.test(entry.name);
      return candidate && existsSync(path) && statSync(path).isFile() && looksLikeCase(path) ? [path] : [];
    });
}

export function isShipped(path: string): boolean {
  return isInside(SHIPPED, resolve(path));
}

/** `family/name` for a shipped case. Otherwise the file's name, or its folder's if the file is called `case`. */
export function caseId(path: string): string {
  if (isShipped(path)) return relative(SHIPPED, resolve(path)).replace(EXTENSION, '').replaceAll(sep, '/');
  const stem = basename(path).replace(EXTENSION, '');
  return stem.toLowerCase() === 'case' ? basename(dirname(resolve(path))) : stem;
}

/** Each target is a file, a folder, or the id of a shipped case or family. No target means all shipped cases. */
export function findCases(targets: readonly string[]): string[] {
  const paths = (targets.length ? targets : [SHIPPED]).flatMap((target) => {
    const path = [target, join(SHIPPED, `${target}.yaml`), join(SHIPPED, target)].find(
      (candidate) => target && existsSync(candidate),
    );
    if (!path) {
      const hint = suggest(target, casesIn(SHIPPED).map(caseId)).replace(/^; known.*/, '');
      throw new InputError(`${target}: no such file, folder or shipped case${hint}`);
    }
    const found = isFolder(path) ? casesIn(path) : [path];
    if (!found.length) throw new InputError(`${target}: no case files (.yaml, .yml or .json) in this folder`);
    return found;
  });
  return [...new Map(paths.map((path) => [resolve(path), path])).values()];
}
