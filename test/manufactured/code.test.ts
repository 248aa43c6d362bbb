import { execFileSync } from 'node:child_process';
import temml from 'temml';
import { beforeAll, expect, test } from 'vitest';
import { exportCase } from '../../harness/planning/export.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { WRITERS } from '../../manufactured/code/languages.js';
import { mooseWarnings } from '../../manufactured/code/moose.js';
import { derivative } from '../../numerics/expression/derivative.js';
import { functionOf } from '../../numerics/expression/evaluate.js';
import { symbol } from '../../numerics/expression/graph.js';
import { formula, lower } from '../../numerics/expression/lower.js';
import { parse, toText } from '../../numerics/expression/syntax.js';
import { writeReports } from '../../reports/write.js';
import { fixture } from '../reports/fixture.js';
import { POINTS, study, SYSTEM } from '../support/awkward-system.js';
import { project } from '../support/cli.js';
import { fromText } from '../support/setting.js';
import { need } from '../support/tools.js';

const PLAIN = ['source_c', 'source_C', 'source_phi', 'exact_C', 'boundary_phi'];
let listing, expected;

beforeAll(async () => {
  const source = await fromText(JSON.stringify(SYSTEM));
  const setting = await openSetting(source, 0);
  const exact = setting.functions([], SYSTEM.checks[0].exact);
  const functions = [...Object.values(setting.manufacture(exact).sources), exact.C, exact.φ];
  expected = functions.flatMap((expr) => POINTS.map((point) => functionOf(expr, ['x', 'y', 't'])(...point)));
  ({ listing } = await exportCase(source));
});

const calls = (names, literal = String) =>
  names.flatMap((name) => POINTS.map((point) => `${name}(${point.map(literal)})`));

/** Runs the commands in a folder of `files`; the last prints the values. */
function expectValues(files, ...commands) {
  const { folder } = project(files);
  const outputs = commands.map(([program, ...args]) =>
    execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }),
  );
  const ratios = outputs
    .at(-1)
    .trim()
    .split(/\s+/)
    .map((text, k) => Number(text) / expected[k]);
  expect(ratios).toEqual(expected.map(() => expect.closeTo(1, 11)));
}

test('Python gives the same values, in arrays of the shape of its arguments', (context) => {
  need(context, 'numpy');
  const names = PLAIN.map((name) => name.replace('phi', 'φ'));
  const main = `from problem import *\nassert initial_φ(np.ones((2, 3)), 0).shape == (2, 3)\nprint(${calls(names)})`;
  expectValues({ 'problem.py': WRITERS.python(listing), 'main.py': main }, ['python3', 'main.py']);
});

test.for([
  ['cc', 'main.c', '-std=gnu99'],
  ['c++', 'main.cpp', '-std=c++17'],
])('%s compiles the header without a warning, and gives the same values', ([compiler, file, standard], context) => {
  need(context, compiler);
  const prints = calls(PLAIN).map((call) => `printf("%.17g\\n", ${call});`);
  const main = `#include <stdio.h>\n#include "problem.h"\nint main(void) { ${prints.join('\n')} return 0; }\n`;
  const strict = [standard, '-Wall', '-Wextra', '-Wshadow', '-pedantic', '-Werror'];
  expectValues(
    { 'problem.h': WRITERS.c(listing), [file]: main },
    [compiler, ...strict, file, '-o', 'main', '-lm'],
    ['./main'],
  );
});

test('Fortran keeps to the standard, and gives the same values', (context) => {
  need(context, 'gfortran');
  const names = PLAIN.map((name) => name.replace('_C', '_C_'));
  const prints = calls(names, (value) => `${value}d0`).map((call) => `print *, ${call}\n`);
  const files = { 'problem.f90': WRITERS.fortran(listing), 'main.f90': `use problem\n${prints.join('')}end\n` };
  expectValues(files, ['gfortran', '-std=f2008', '-Wall', '-Werror', ...Object.keys(files), '-o', 'main'], ['./main']);
});

test('MATLAB, run by Octave, gives the same values', (context) => {
  need(context, 'octave');
  const columns = [0, 1, 2].map((k) => `[${POINTS.map((point) => point[k])}]`);
  const script = `p = problem(); printf('%.17g\\n', ${PLAIN.map((name) => `p.${name}(${columns})`)})`;
  expectValues({ 'problem.m': WRITERS.matlab(listing) }, ['octave-cli', '--eval', script]);
});

test('the statements for MOOSE, read back, give the same values', () => {
  const block = /\[source_c\]\n[^]*?expression = '([^']*)'\s+symbol_names = '(.*)'\s+symbol_values = '(.*)'/;
  const [, expression, names, values] = block.exec(WRITERS.moose(listing));
  const known = Object.fromEntries(names.split(' ').map((name, k) => [name, Number(values.split(' ')[k])]));
  [known.x, known.y, known.t] = POINTS[0];
  for (const statement of expression.split(';')) {
    const [text, name = 'result'] = statement.split(':=').reverse();
    known[name.trim()] = formula(text, known).value;
  }
  expect(known.result / expected[0]).toBeCloseTo(1, 11);
});

/** As MOOSE's parser does it: statements in turn, only the branch that is taken, and an error for what is not finite. */
function inMoose(code, variables) {
  const known = { ...variables };
  const evaluate = (node) => {
    if (node.kind === 'number') return node.value;
    if (node.kind === 'name') return known[node.name];
    if (node.name === 'if') return evaluate(node.args[evaluate(node.args[0]) ? 1 : 2]);
    const args = node.args.map((arg) => ({ kind: 'number', value: evaluate(arg) }));
    const { value } = lower({ ...node, args }, { axes: [], names: [], value: () => undefined });
    if (!Number.isFinite(value)) throw new Error(`${toText({ ...node, args })} is an error`);
    return value;
  };
  for (const statement of /expression = '([^']*)'/.exec(code)[1].split(';')) {
    const [text, name = 'result'] = statement.split(':=').reverse();
    known[name.trim()] = evaluate(parse(text.replaceAll(' = ', ' == ')));
  }
  return known.result;
}

test.each([
  'x > 0 ? sqrt(x) * sin(sqrt(x)) : 1',
  'x == 0 ? 1 : sin(x) / x + (sin(x) / x)^2',
  'x > 0 ? (log(x) > 0 ? sqrt(log(x))^3 + asin(1 / x) : x^1.5) : (x < -1 ? acos(1 / x)^2 : 0)',
])('MOOSE never leaves the guard of %s, nor of its derivatives', (text) => {
  const u = formula(text, { x: symbol('x') });
  for (const expr of [u, derivative(derivative(u, 'x'), 'x')]) {
    const code = WRITERS.moose({ axes: ['x'], initial: { u: expr } });
    for (const x of [-2, -0.5, 0, 0.5, 2]) expect(inMoose(code, { x })).toBeCloseTo(functionOf(expr, ['x'])(x), 10);
  }
});

test.each([
  ['x^2 < r^2 ? 1 : 0', 1e-8, 1],
  ['x > 1e-14 ? 1 : 0', 1, 1],
  ['x^2 < r^2 ? sign(x) : 0', 1, 0],
])('MOOSE is warned of %s, on a length of %d, %d times', async (u, length, count) => {
  const data = {
    ...{ model: { fields: ['u'], equations: ['dt(u) = r'] }, parameters: { r: length / 2 }, scheme: SYSTEM.scheme },
    ...{ domain: { x: [0, length], boundary: 'periodic' }, run: { cells: 8, dt: 1, end: 1, initial: { u } } },
  };
  const exported = await exportCase(await fromText(JSON.stringify(data)));
  expect(mooseWarnings(exported.listing, exported.sizeOf)).toHaveLength(count);
});

test('pdflatex sets long sources within the margins of its pages, and tables with any names', async (context) => {
  need(context, 'pdflatex');
  const { folder, read } = project({
    'source.tex': WRITERS.latex(listing).replaceAll(/a{20,}/g, 'a'),
    'main.tex': String.raw`\documentclass{article}\usepackage{amsmath}\begin{document}\input{source}\input{convergence}\end{document}`,
  });
  const results = fixture();
  const { convergence } = results.checks[0].evidence;
  const levels = Array(120).fill(convergence.levels[0]);
  Object.assign(convergence, { variable: 'Δt (µs)', quantity: '‖φ−φₕ‖∞ L² é ş 誤 ά', levels });
  await writeReports({ ...results, checks: [results.checks[0]] }, folder);
  execFileSync('pdflatex', ['-halt-on-error', '-interaction=batchmode', 'main.tex'], { cwd: folder });
  expect(read('main.log')).not.toMatch(/Overfull|Missing character/);
  expect(read('convergence.tex')).toContain('\\ensuremath{\\Delta}t');
});

test('Julia gets its own spellings, and a root in a branch that is not taken cannot throw', () => {
  const code = WRITERS.julia(listing);
  for (const part of ['function source_φ(x, y, t)', 'end_ = 1e-22', 'or_nan(sqrt, ', 'ifelse('])
    expect(code).toContain(part);
  expect(code).not.toMatch(/atan2|\*\*/);
});

test('LaTeX typesets, with the names of the parameters', () => {
  const displays = WRITERS.latex(listing).match(/\\begin\{align\*\}[^]*?\\end\{align\*\}/g);
  for (const display of displays) temml.renderToString(display, { displayMode: true, throwOnError: true });
  expect(displays.at(-1)).toContain('{\\lambda} &= 0.01');
});

test('a shared subexpression is computed once, and no text of the case is copied', () => {
  expect(/def source_c\([^]*?return/.exec(WRITERS.python(listing))[0].match(/tanh/g)).toHaveLength(1);
  for (const write of Object.values(WRITERS)) expect(write(listing)).not.toContain(SYSTEM.title);
});

test('the error function is imported where a language lacks it', () => {
  const special = { axes: ['x'], initial: { u: formula('erfc(x)', { x: symbol('x') }) } };
  expect(WRITERS.python(special)).toContain('np.vectorize(math.erfc');
  expect(WRITERS.julia(special)).toContain('using SpecialFunctions');
  expect(() => WRITERS.moose(special)).toThrow(/erf/);
});

test('the command warns of a solution that breaks the boundary conditions or leaves a term idle', () => {
  const checks = [
    { ...study, exact: { u: 'x * t' } },
    { ...study, id: 'sound', exact: { u: 'sin(2 * pi * x + t)' } },
  ];
  const data = {
    scheme: 'allen-cahn/sbdf2',
    parameters: { kappa: 0.1 },
    domain: { x: [0, 1], boundary: 'periodic' },
    checks,
  };
  const { run, json } = project({ 'case.json': JSON.stringify(data) });
  const { stdout, stderr, status } = run('source', 'case.json', '--lang', 'c');
  expect(stderr).toMatch(/--check picks another: sound.*not periodic in x.*lap\(u\) vanishes/s);
  expect([status, stdout.includes('warning')]).toEqual([0, false]);
  const { document } = json('source', 'case.json', '--check', 'sound');
  expect(document).toMatchObject({ warnings: [], code: expect.stringContaining('kappa = 0.1') });
  expect(run('source', 'case.json', '--check', 'sund')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"sound"/),
  });
});
