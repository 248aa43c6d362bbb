/** The files that `init` writes. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import Handlebars from 'handlebars';
import { packagePath } from '../../formats/package-path.js';

/** A compiled solver takes its inputs as arguments, so that it needs no JSON parser. */
const compiled = (build: string): string => `scheme:
  # {build} is a scratch folder that holds the generated code.
  build: [${build}]
  command: ["{build}/solver", "{request.cells.0}", "{request.domain.x.0}", "{request.domain.x.1}",
            "{request.parameters.kappa}", "{request.dt}", "{request.steps}", "{request.output}", "{request.history}"]`;

const installing = (packages: string): string[] => [
  `- run: sudo apt-get update && sudo apt-get install -y --no-install-recommends ${packages}`,
];

interface Starter {
  solver?: string;
  /** The `scheme` key of the case that most share, or else the file of its `own` case. */
  scheme?: string;
  own?: string;
  /** The workflow's steps that install its tools. */
  setup: string[];
}

const STARTERS = {
  python: {
    solver: 'solver.py',
    scheme: 'scheme:\n  command: [python3, solver.py, "{request}"]',
    setup: ['- uses: actions/setup-python@v7', '  with:', '    python-version: "3.12"', '- run: pip install numpy'],
  },
  c: {
    solver: 'solver.c',
    scheme: compiled('cc, -O2, "-I{build}", solver.c, -o, "{build}/solver", -lm'),
    setup: [],
  },
  fortran: {
    solver: 'solver.f90',
    scheme: compiled('gfortran, -O2, "-J{build}", "{build}/problem.f90", solver.f90, -o, "{build}/solver"'),
    setup: installing('gfortran'),
  },
  typescript: { solver: 'solver.ts', scheme: 'scheme: ./solver.ts', setup: [] },
  octave: {
    solver: 'solver.m',
    scheme: 'scheme:\n  command: [octave-cli, --norc, solver.m, "{request}"]',
    setup: installing('octave'),
  },
  fenicsx: {
    solver: 'fenicsx/solver.py',
    own: 'fenicsx/case.yaml',
    setup: installing('python3-dolfinx-real python3-dolfinx python3-dev gcc'),
  },
  freefem: { solver: 'freefem/solver.edp', own: 'freefem/case.yaml', setup: installing('freefem++') },
  formulas: { own: 'formulas.yaml', setup: [] },
};

export type Language = keyof typeof STARTERS;

/** Texts by path. */
export function starterFiles(language: Language): Record<string, string> {
  const { solver, scheme, own, setup }: Starter = STARTERS[language];
  const read = (name: string): string => readFileSync(packagePath('scripts', 'cli', 'starters', name), 'utf8');
  const values = { scheme, setup: setup.map((line) => `      ${line}\n`).join('') };
  const fill = (name: string): string => Handlebars.compile(read(name), { noEscape: true, strict: true })(values);
  return {
    ...(solver && { [basename(solver)]: read(solver) }),
    'case.yaml': own ? read(own) : fill('case.yaml.hbs'),
    '.github/workflows/phasecheck.yml': fill('workflow.yml.hbs'),
  };
}
