import { lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Handlebars from 'handlebars';
import { makeFolder, writeAtomically, writing } from '../../harness/files.js';
import { shellWord } from '../../harness/wording.js';
import { InputError } from '../../numerics/input-error.js';
import { packagePath } from '../../numerics/package-path.js';
import manifest from '../../package.json' with { type: 'json' };
import { print, printable, printJson, type OutputFlags } from '../output.js';

/** A compiled solver takes its inputs as arguments, so that it needs no JSON parser. */
const compiled = (build: string): string => `scheme:
  # {build} is a scratch folder that holds the generated code.
  build: [${build}]
  command: ["{build}/solver", "{request.cells.0}", "{request.domain.x.0}", "{request.domain.x.1}",
            "{request.parameters.kappa}", "{request.dt}", "{request.steps}", "{request.output}", "{request.history}"]`;

/** For each language: its file, the `scheme` key of the case, and the workflow's steps that install its tools. */
const STARTERS = {
  python: {
    solver: 'solver.py',
    scheme: 'scheme:\n  command: [python3, solver.py, "{request}"]',
    setup: ['- uses: actions/setup-python@v5', '  with:', '    python-version: "3.12"', '- run: pip install numpy'],
  },
  c: {
    solver: 'solver.c',
    scheme: compiled('cc, -O2, "-I{build}", solver.c, -o, "{build}/solver", -lm'),
    setup: [],
  },
  fortran: {
    solver: 'solver.f90',
    scheme: compiled('gfortran, -O2, "-J{build}", "{build}/problem.f90", solver.f90, -o, "{build}/solver"'),
    setup: ['- run: sudo apt-get update && sudo apt-get install -y gfortran'],
  },
  typescript: { solver: 'solver.ts', scheme: 'scheme: ./solver.ts', setup: [] },
};

type Language = keyof typeof STARTERS;

function filesFor(language: Language): Record<string, string> {
  const { solver, scheme, setup } = STARTERS[language];
  const read = (name: string): string => readFileSync(packagePath('scripts', 'starters', name), 'utf8');
  const values = { scheme, setup: setup.map((line) => `      ${line}\n`).join(''), version: manifest.version };
  const fill = (name: string): string => Handlebars.compile(read(name), { noEscape: true, strict: true })(values);
  return {
    [solver]: read(solver),
    'case.yaml': fill('case.yaml.hbs'),
    '.github/workflows/phasecheck.yml': fill('workflow.yml.hbs'),
  };
}

export default async function ({ lang, out, json }: OutputFlags & { lang: Language }): Promise<number> {
  const files = new Map(Object.entries(filesFor(lang)).map(([name, text]) => [join(out, name), text]));
  const paths = [...files.keys()];
  const taken = paths.filter((path) => writing(path, () => lstatSync(path, { throwIfNoEntry: false })));
  if (taken.length) {
    throw new InputError(`nothing was written, to keep ${taken.join(' and ')}; choose another folder with --out`);
  }
  for (const path of paths) makeFolder(dirname(path));
  for (const [path, text] of files) writeAtomically(path, text);
  const next = `phasecheck verify ${shellWord(join(out, 'case.yaml').replace(/^-/, './-'))}`;
  if (json) printJson({ language: lang, files: paths, next });
  else print(printable(`${paths.map((path) => `Wrote ${path}\n`).join('')}Next: ${next}`));
  return 0;
}
