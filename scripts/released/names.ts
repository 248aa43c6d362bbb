/** The names that a built package offers, found from outside as a user meets them, so that any version can be asked. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Model } from '../../solvers/model.js';
import type { Scheme } from '../../solvers/scheme.js';
import { schemaNames } from './schema-names.js';
import { typeNames } from './type-names.js';

interface Manifest {
  bin: { phasecheck: string };
  exports: Record<string, string | { types: string; default: string }>;
}

interface Listing {
  cases: { id: string; runnable: boolean; checks: { id: string }[] }[];
}

const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), 'utf8')) as T;
const node = (root: string, ...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 });
const keysOf = (prefix: string, object: object = {}): string[] => Object.keys(object).map((key) => `${prefix}${key}`);

/** Prints the exports of each module named, in the JSON that holds their data and stands `true` for a function. */
const PRINT_EXPORTS = `
  const modules = await Promise.all(process.argv.slice(1).map((name) => import(name)));
  console.log(JSON.stringify(modules.map((all) => ({ ...all })), (_, value) => typeof value === 'function' || value));`;

function libraryNames(root: string, { exports }: Manifest): string[] {
  const entries = Object.entries(exports).flatMap(([path, files]) =>
    typeof files === 'string' ? [] : [{ name: `phasecheck${path.slice(1)}`, ...files }],
  );
  const modules: object[] = JSON.parse(
    node(root, '--input-type=module', '--eval', PRINT_EXPORTS, ...entries.map(({ name }) => name)),
  );
  const { schemes, models } = Object.assign({}, ...modules) as { schemes: Scheme[]; models: Model[] };
  return [
    ...keysOf('path ', exports),
    ...entries.flatMap(({ name }, k) => keysOf(`export ${name} `, modules[k])),
    ...typeNames(Object.fromEntries(entries.map(({ name, types }) => [name, join(root, types)]))),
    ...schemes.flatMap(({ id, options = {} }) => [
      `scheme ${id}`,
      ...keysOf(`option ${id} `, options),
      ...Object.entries(options).flatMap(([name, { choices = [] }]) =>
        choices.map((choice) => `option ${id} ${name} = ${choice}`),
      ),
    ]),
    ...models.flatMap(({ id, fields, parameters }) => [
      `model ${id}`,
      ...fields.map((field) => `field ${id} ${field}`),
      ...keysOf(`parameter ${id} `, parameters),
    ]),
  ];
}

/** The entries under a heading of a help text, each on one line. */
const entriesUnder = (heading: string, help: string): string[] =>
  help
    .split(`\n${heading}:\n`)[1]
    .split('\n\n')[0]
    .split(/\n(?= {2}\S)/)
    .map((entry) => entry.trim().replace(/\s+/g, ' '));

function flagNames(command: string, help: string): string[] {
  return entriesUnder('Options', help).flatMap((entry) => {
    const flags = entry.match(/^(-[\w-]+(, )?)+/)![0].split(', ');
    const choices = JSON.parse(`[${entry.match(/\(choices: ((?:"[^"]*"(?:, (?="))?)+)/)?.[1] ?? ''}]`) as string[];
    return [...flags, ...choices.map((choice) => `${flags.at(-1)} = ${choice}`)].map(
      (name) => `flag ${command} ${name}`,
    );
  });
}

function commandNames(root: string, cli: string): string[] {
  const help = node(root, cli, '--help');
  const commands = entriesUnder('Commands', help)
    .map((entry) => entry.split(' ')[0])
    .filter((name) => name !== 'help');
  return [
    ...flagNames('phasecheck', help),
    ...commands.flatMap((name) => [`command ${name}`, ...flagNames(name, node(root, cli, name, '--help'))]),
  ];
}

function caseNames(root: string, cli: string): string[] {
  return (JSON.parse(node(root, cli, 'list', '--json')) as Listing).cases.flatMap(({ id, runnable, checks }) => [
    `case ${id}`,
    ...(runnable ? [`run ${id}`] : []),
    ...checks.map((check) => `check ${id} ${check.id}`),
  ]);
}

/** A program that keeps its request and the generated code, and solves nothing. */
const RECORDER = `
  const fs = require('node:fs');
  const request = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
  const code = Object.values(request.code).map((file) => [require('node:path').basename(file), fs.readFileSync(file, 'utf8')]);
  fs.writeFileSync('seen.json', JSON.stringify({ request, code }));
  process.exit(1);`;

const RECORDED_CASE = {
  scheme: { command: [process.execPath, 'recorder.cjs', '{request}'] },
  model: { fields: ['u'], equations: ['dt(u) = kappa * lap(u)'] },
  parameters: { kappa: 1 },
  domain: { x: [0, 1], boundary: 'dirichlet' },
  checks: [
    {
      ...{ id: 'time', kind: 'order', refine: 'time', claimed: 1, exact: { u: 'cos(x + t)' } },
      ...{ cells: 8, dt: [0.1, 0.05, 0.025], end: 1 },
    },
  ],
};

const pathsIn = (value: unknown, path: string): string[] =>
  typeof value === 'object' && value && !Array.isArray(value)
    ? Object.entries(value).flatMap(([key, inner]) => [`${path}${key}`, ...pathsIn(inner, `${path}${key}.`)])
    : [];

function requestNames(cli: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'phasecheck-names-'));
  try {
    writeFileSync(join(folder, 'recorder.cjs'), RECORDER);
    writeFileSync(join(folder, 'case.yaml'), JSON.stringify(RECORDED_CASE));
    const { status, stderr } = spawnSync(process.execPath, [cli, 'verify', 'case.yaml'], { cwd: folder });
    if (status === 2) throw new Error(`the case that asks for a request is refused: ${stderr}`);
    const { request, code } = readJson<{ request: object; code: [string, string][] }>(folder, 'seen.json');
    return [
      ...pathsIn(request, 'request '),
      ...code.flatMap(([file, text]) => (text.match(/\b[a-z]+_u\b/g) ?? []).map((name) => `code ${file} ${name}`)),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `root` is an absolute path, with package.json and a `dist/` that includes the type declarations. */
export function namesOf(root: string): string[] {
  const manifest = readJson<Manifest>(root, 'package.json');
  const cli = join(root, manifest.bin.phasecheck);
  const names = [
    ...libraryNames(root, manifest),
    ...commandNames(root, cli),
    ...caseNames(root, cli),
    ...requestNames(cli),
    ...['case', 'results'].flatMap((name) =>
      schemaNames(readJson(root, manifest.exports[`./${name}.schema.json`] as string)).map(
        (key) => `${name}-key ${key}`,
      ),
    ),
  ];
  return [...new Set(names)].sort();
}
