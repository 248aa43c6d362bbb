import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { exportCase } from '../../harness/planning/export.js';
import { WRITERS } from '../../manufactured/code/languages.js';
import { mooseWarnings } from '../../manufactured/code/moose.js';
import { formula } from '../../numerics/expression/lower.js';
import { project } from '../support/cli.js';
import { fromText } from '../support/setting.js';
import { need } from '../support/tools.js';

const study = { id: 'study', kind: 'order', refine: 'time', claimed: 1, cells: 8, dt: [0.1, 0.05], end: 0.5 };
/** The Robin condition has the name of the Neumann one, and a parameter that of a component of the normal. */
const PLATE = {
  scheme: { command: ['none'] },
  model: { fields: ['u'], equations: ['dt(u) = lap(u)'], conditions: { robin: { u: 'dn(u) + nx * u = ny' } } },
  parameters: { nx: 3 },
  domain: { x: [0, 2], y: [0, 1], boundary: { x: ['robin', 'neumann'], y: 'robin' } },
  checks: [{ ...study, exact: { u: '(x + 1)^2 * y + t' } }],
};
/** x, y, t, the normal, and the data, worked out by hand. */
const ROWS = [
  [0, 0.5, 1, -1, 0, -1 + 3 * 1.5],
  [2, 0.5, 1, 1, 0, 3],
  [1, 1, 2, 0, 1, 4 + 3 * 6 - 1],
];
const exported = async (data) => exportCase(await fromText(JSON.stringify(data)));
const calls = (literal = String) => ROWS.map((row) => `wall_u(${row.slice(0, -1).map(literal)})`);
let listing, sizeOf;

beforeAll(async () => ({ listing, sizeOf } = await exported(PLATE)));

const prints = calls().map((call) => `printf("%g\\n", ${call});`);
const RUNS = {
  python: [
    'numpy',
    'problem.py',
    'main.py',
    `from problem import *\nassert nx == 3\nprint(${calls()})`,
    'python3 main.py',
  ],
  c: [
    'cc',
    'problem.h',
    'main.c',
    `#include <stdio.h>\n#include "problem.h"\nint main(void) { ${prints.join('')} }\n`,
    'cc -Wall -Wextra -Werror main.c -lm',
    './a.out',
  ],
  fortran: [
    'gfortran',
    'problem.f90',
    'main.f90',
    `use problem\nprint *, ${calls((value) => `${value}d0`)}\nend\n`,
    'gfortran -ffree-line-length-none -Wall -Werror problem.f90 main.f90',
    './a.out',
  ],
  matlab: [
    'octave',
    'problem.m',
    'main.m',
    `p = problem(); disp([${calls().map((call) => `p.${call}`)}])`,
    'octave-cli main.m',
  ],
};

test.for(Object.keys(RUNS))('wall data in %s have the right values', (language, context) => {
  const [tool, file, main, text, ...commands] = RUNS[language];
  need(context, tool);
  const { folder } = project({ [file]: WRITERS[language](listing), [main]: text });
  const outputs = commands
    .map((command) => command.split(' '))
    .map(([program, ...args]) => execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }));
  expect(outputs.at(-1).trim().split(/\s+/).map(Number)).toEqual(ROWS.map((row) => row.at(-1)));
});

test('Julia and LaTeX take the normal too', () => {
  expect(WRITERS.julia(listing)).toContain('function wall_u(x, y, t, nx_, ny)');
  expect(WRITERS.latex(listing)).toMatch(/\{u\}_\{\\text\{wall\}\}\(x, y, t, [^,]+, [^,]+\) &=/);
});

test('MOOSE gets a function for each side', () => {
  const code = WRITERS.moose(listing);
  const values = ['left', 'right', 'top'].map((side, k) => {
    const [, expression] = new RegExp(`\\[wall_u_${side}\\]\\n[^]*?expression = '([^']*)'`).exec(code);
    const known = { x: ROWS[k][0], y: ROWS[k][1], t: ROWS[k][2], nx: 3 };
    for (const statement of expression.split(';')) {
      const [text, name = 'result'] = statement.split(':=').reverse();
      known[name.trim()] = formula(text, known).value;
    }
    return known.result;
  });
  expect(values).toEqual(ROWS.map((row) => row.at(-1)));
  expect(mooseWarnings(listing, sizeOf)).toEqual([]);
});

test.each([
  ['neumann', 'dt(u) = -lap(lap(u))', { exact: { u: 'sin(x + t)' } }, /needs data for a second condition/],
  ['neumann', 'dt(u) = lap(u)', { initial: { u: 'sin(x)' } }, /start of u has a flux through the walls of x/],
  ['robin', 'dt(u) = lap(u)', { initial: { u: 'cos(pi * x)' } }, /start does not meet dn\(u\) \+ u = 0/],
])('on %s walls, %s with %j is warned of', async (boundary, equation, start, warning) => {
  const model = { fields: ['u'], equations: [equation], conditions: { robin: { heat: 'dn(u) + u = 0' } } };
  const { scheme } = PLATE;
  const { warnings } = await exported({
    scheme,
    model,
    domain: { x: [0, 1], boundary },
    checks: [{ ...study, ...start }],
  });
  expect(warnings).toContainEqual(expect.stringMatching(warning));
});

test('on a shape, MOOSE gets the factor of each component of the normal', async () => {
  const disc = (u) => ({
    ...PLATE,
    model: { ...PLATE.model, conditions: { robin: { u } } },
    domain: { x: [-1, 1], y: [-1, 1], inside: 'x^2 + y^2 < 1', boundary: 'robin' },
  });
  const code = WRITERS.moose((await exported(disc('dn(u) = 5'))).listing);
  const values = ['', '_nx', '_ny'].map((part) => {
    const [, expression] = new RegExp(`\\[wall_u${part}\\]\\n[^]*?expression = '([^']*)'`).exec(code);
    return expression.split(';').reduce(
      (known, statement) => {
        const [text, name = 'result'] = statement.split(':=').reverse();
        return { ...known, [name.trim()]: formula(text, known).value };
      },
      { x: 2, y: 7, t: 0 },
    ).result;
  });
  expect(values).toEqual([-5, 42, 9]);
  const { listing: squared } = await exported(disc('dn(u)^2 = 1'));
  expect(() => WRITERS.moose(squared)).toThrow(/must be linear/);
});
