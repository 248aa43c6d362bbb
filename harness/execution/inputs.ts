/** The user's files that a check or a run depends on, as far as they can be known without running it. */
import { realpathSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { readText } from '../../formats/text-file.js';
import type { Check, RunSpec } from '../planning/case.generated.js';
import type { Case } from '../planning/case.js';
import { experimentOf } from '../planning/experiment.js';
import { isShipped } from '../planning/find.js';

interface Inputs {
  /** In an order that does not depend on where the case is. */
  files: Set<string>;
  /** Of the environment. */
  variables: Set<string>;
  /** False if it may read anything else. */
  complete: boolean;
}

const MODULE = /\.[cm]?[jt]sx?$/;
const MAX_MODULE_BYTES = 16 * 2 ** 20;
const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json', '/index.ts', '/index.js'];
const RELATIVE_PATH = /(?<=['"`])\.{1,2}\/[^'"`\n]+(?=['"`])/g;
/** With the names that it takes, if they are listed. */
const IMPORT = /(?:\bimport\s*(type\s*)?\{([^{}]*)\}\s*from|\bfrom|\b(?:import|require)\s*\(?)\s*(['"])([^'"\n]+)\3/g;
const VARIABLE = /\bprocess\.env\.(\w+)/g;
/** An import of a computed name, the network, or a way to the whole process. */
const OPAQUE =
  /\b(import|require)\s*\((?!\s*(['"])[^'"\n]+\2\s*[,)])|\b(fetch|eval)\s*\(|\bprocess\s*(\[|\.(env\b(?!\.\w)|dlopen|getBuiltinModule|binding))|=\s*process\s*(;|$)/m;
const HARMLESS_MODULE = /^(phasecheck|(node:)?(assert|buffer|crypto|events|path|perf_hooks|url|util|zlib)(\/\w+)?)$/;
const HARMLESS_FUNCTION = /^((write|append)(File)?|mkdir|exists)(Sync)?$/;

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

const nodesOf = (data: unknown): unknown[] => [
  data,
  ...(data && typeof data === 'object' ? Object.values(data).flatMap(nodesOf) : []),
];

/** Every file that the path could mean to an importer. */
function filesAt(path: string, module: string): string[] {
  return [module, realpathSync(module)]
    .map((importer) => resolve(dirname(importer), path))
    .flatMap((stem) => [stem.replace(/js$/, 'ts'), ...ENDINGS.map((ending) => stem + ending)])
    .filter(isFile);
}

function entryOfPackage(name: string, module: string): string[] {
  try {
    return [createRequire(module).resolve(name)];
  } catch {
    return [];
  }
}

/** Whether the listed imports from one of Node's own modules only write, or are never used. */
function readsNothing(list: string, text: string): boolean {
  const isUnused = (name: string): boolean => /^\w+$/.test(name) && text.split(name).length === 2;
  const names = list.split(',').map((name) => name.trim());
  return names.every((name) => !name || HARMLESS_FUNCTION.test(name) || isUnused(name));
}

function follow(module: string, inputs: Inputs): void {
  const add = (files: string[]): void => files.forEach((file) => inputs.files.add(file));
  const text = readText(module, MAX_MODULE_BYTES);
  if (OPAQUE.test(text)) inputs.complete = false;
  for (const [, name] of text.matchAll(VARIABLE)) inputs.variables.add(name);
  for (const path of text.match(RELATIVE_PATH) ?? []) add(filesAt(path, module));
  for (const [, typesOnly, list, , name] of text.matchAll(IMPORT)) {
    if (typesOnly || HARMLESS_MODULE.test(name)) continue;
    if (isBuiltin(name)) inputs.complete &&= list !== undefined && readsNothing(list, text);
    else {
      const isPath = name.startsWith('.') || isAbsolute(name);
      const files = isPath ? filesAt(name, module) : entryOfPackage(name, module);
      add(files);
      inputs.complete &&= isPath && files.length > 0 && !files.some((file) => file.endsWith('.node'));
    }
  }
}

/** The files that the case names, and those that its modules import or name by a relative path, and so on from there. */
export function inputsOf({ data, folder, file }: Case, part: Check | RunSpec): Inputs {
  const nodes = nodesOf(experimentOf(data, part));
  const texts = nodes.filter((node) => typeof node === 'string');
  // Looking for a file behind every formula of every shipped check would take a while.
  const names = isShipped(file) ? texts.filter((text) => /\.[a-z]+$/.test(text)) : texts;
  const inputs: Inputs = {
    files: new Set(
      names
        .sort()
        .map((name) => resolve(folder, name))
        .filter(isFile),
    ),
    variables: new Set(),
    // Nobody knows what a program reads.
    complete: !nodes.some((node) => Array.isArray((node as { command?: unknown } | null)?.command)),
  };
  for (const path of inputs.files) {
    try {
      if (MODULE.test(path)) follow(path, inputs);
    } catch {
      inputs.complete = false;
    }
  }
  return inputs;
}
