/** What a program is given: the request, the code files, and its command with the placeholders filled in. */
import { basename, join } from 'node:path';
import { WRITERS } from '../../../manufactured/code/languages.js';
import { isConstant } from '../../../numerics/expression/graph.js';
import type { Value } from '../../../numerics/expression/lower.js';
import { InputError, suggest } from '../../../numerics/input-error.js';
import { boundaryOf, hasDirichletWall } from '../../../numerics/walls.js';
import type { Problem } from '../../../solvers/scheme.js';

const CODE_FILES = {
  python: 'problem.py',
  c: 'problem.h',
  fortran: 'problem.f90',
  julia: 'problem.jl',
  matlab: 'problem.m',
  ufl: 'problem_ufl.py',
  freefem: 'problem.idp',
} as const;

/** Texts by file name. */
export function codeOf({
  domain,
  model,
  initial,
  exact,
  sources,
  walls,
  wallFunctions,
  weakSources,
}: Problem): Record<string, string> {
  const walled = hasDirichletWall(domain);
  const boundary = walled ? Object.fromEntries(model.fields.map((name) => [name, walls[name]])) : undefined;
  const listing = {
    axes: domain.map(({ name }) => name),
    initial,
    exact,
    source: sources,
    weak: weakSources(),
    boundary,
    wall: wallFunctions,
  };
  const languages = Object.keys(CODE_FILES) as (keyof typeof CODE_FILES)[];
  return Object.fromEntries(languages.map((language) => [CODE_FILES[language], WRITERS[language](listing)]));
}

/** Undefined for a parameter that is a function, which JSON then leaves out. */
function numbersIn(value: Value): unknown {
  if (!Array.isArray(value)) return isConstant(value) ? value.value : undefined;
  const entries = value.map(numbersIn);
  return entries.includes(undefined) ? undefined : entries;
}

/** The other files of a run, and formats that would be taken for tables. */
const TAKEN = ['request.json', 'history.csv', ...Object.values(CODE_FILES)];
const UNREAD = /\.(p?vt[kmprs]|vtkhdf|h5|hdf5?|bp|e|exo|nc|mat|msh)$/i;

export function checkOutputName(name: string): void {
  const refusal = (cause: string): InputError => new InputError(`the output "${name}" ${cause}`);
  if (name !== basename(name) || !/[^.]/.test(name))
    throw refusal('must be a file name without a folder, such as solution.vtu; the request gives its path');
  if (TAKEN.includes(name.toLowerCase())) throw refusal('has the name of another file of the run');
  if (UNREAD.test(name))
    throw refusal('is of a format that is not read; write .vtu, .pvtu, .pvd, .vti, .xdmf, .npy, .npz or a table');
}

interface Request extends Record<string, unknown> {
  output: string;
  history: string;
}

export function requestOf(problem: Problem, codeFolder: string, runFolder: string, output: string): Request {
  const { cells, domain, dt, steps, times, tolerance, parameters } = problem;
  const kinds = domain.map(boundaryOf);
  const uniform = kinds.every((kind) => typeof kind === 'string' && kind === kinds[0]);
  return {
    protocol: 1,
    cells,
    domain: Object.fromEntries(domain.map(({ name, min, max }) => [name, [min, max]])),
    boundary: uniform ? kinds[0] : Object.fromEntries(domain.map(({ name }, k) => [name, kinds[k]])),
    dt,
    steps,
    times,
    tolerance,
    parameters: Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, numbersIn(value)])),
    code: Object.fromEntries(Object.entries(CODE_FILES).map(([language, file]) => [language, join(codeFolder, file)])),
    output: join(runFolder, output),
    history: join(runFolder, 'history.csv'),
  };
}

/** The numbers and texts of a request by their paths: `request.dt`, `request.cells.0`. The times are one list with commas. */
export function placeholdersOf(value: unknown, path = 'request'): [string, string][] {
  if (typeof value !== 'object') return value === undefined ? [] : [[path, String(value)]];
  if (path === 'request.times') return [[path, String(value)]];
  return Object.entries(value!).flatMap(([key, entry]) => placeholdersOf(entry, `${path}.${key}`));
}

/** Other braces are the program's own. */
export function filledIn(command: readonly (string | number)[], values: ReadonlyMap<string, string>): string[] {
  const valueOf = (placeholder: string, name: string): string => {
    if (values.has(name)) return values.get(name)!;
    throw new InputError(`${placeholder} has no value here${suggest(name, values.keys())}`);
  };
  return command.map((word) => String(word).replace(/\{(build|request(?:\.[\p{L}\d_]+)*)\}/gu, valueOf));
}
