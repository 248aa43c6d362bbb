import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { exportCase } from '../../harness/planning/export.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { WRITERS } from '../../manufactured/code/languages.js';
import { functionOf } from '../../numerics/expression/evaluate.js';
import { POINTS, SYSTEM } from '../support/awkward-system.js';
import { project } from '../support/cli.js';
import { withDolfinx } from '../support/frameworks.js';
import { fromText } from '../support/setting.js';

const NORMAL = [0.6, -0.8];
/** The name of its condition is code in both languages, and its parameters are keywords of one or the other. */
const robin = { 'a"); exit(1); //\n': 'dn(c) * erfc(C) + mesh * (x == y) + ufl * (x ? 1 / x : 2) = real_ * nx' };
const source = await fromText(
  JSON.stringify({
    ...SYSTEM,
    model: { ...SYSTEM.model, conditions: { robin } },
    parameters: { ...SYSTEM.parameters, mesh: 2, ufl: 3, real_: 0.4 },
    domain: { ...SYSTEM.domain, boundary: 'robin' },
  }),
);
const { listing } = await exportCase(source);
const setting = await openSetting(source, 0);
const problem = setting.problem(
  { exact: setting.functions([], SYSTEM.checks[0].exact) },
  { cells: [2, 2], dt: 1, steps: 1 },
);
const { load, flux } = problem.weakSources().c;
const functions = [...Object.values(problem.sources), load, ...flux, ...Object.values(problem.wallFunctions)];
const expected = functions.flatMap((expr) =>
  POINTS.map((point) => functionOf(expr, ['x', 'y', 't', 'normal.x', 'normal.y'])(...point, ...NORMAL)),
);

function expectValues({ folder }, program, ...args) {
  const printed = execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim().split(/\s+/);
  expect(printed.map((text, k) => Number(text) / expected[k])).toEqual(expected.map(() => expect.closeTo(1, 11)));
}

test('FreeFem++ gives the same values', () => {
  const code = WRITERS.freefem(listing);
  const [wall] = /wallA\w+/.exec(code);
  const prints = ['sourceC', 'sourceC2', 'sourcePhi', 'loadC', 'fluxCX', 'fluxCY', wall].flatMap((name) =>
    POINTS.map((point) => `cout << ${name}(${[...point, ...(name === wall ? NORMAL : [])]}) << endl;`),
  );
  // At x = 0 the guard must keep it from dividing.
  const main = `include "problem.idp"\ncout.precision(17);\n${wall}(0, 0.5, 0, 1, 0);\n${prints.join('\n')}\n`;
  expectValues(project({ 'problem.idp': code, 'main.edp': main }), 'FreeFem++-nw', '-v', '0', 'main.edp');
});

test('UFL, compiled by DOLFINx, gives the same values', () => {
  const main = `
import problem, ufl
from dolfinx import fem, mesh
from mpi4py import MPI
domain = mesh.create_unit_interval(MPI.COMM_SELF, 1)
wall = next(name for name in dir(problem) if name.startswith("wall_"))
given = [fem.Constant(domain, 0.0) for _ in range(5)]
for name in "source_c", "source_C", "source_φ", "load_c", "flux_c_x", "flux_c_y", wall:
    form = fem.form(getattr(problem, name)(*given[: 5 if name == wall else 3]) * ufl.dx(domain, degree=0))
    for point in ${JSON.stringify(POINTS.map((point) => [...point, ...NORMAL]))}:
        for constant, value in zip(given, point):
            constant.value = value
        print(fem.assemble_scalar(form))
`;
  expectValues(withDolfinx(project({ 'problem.py': WRITERS.ufl(listing), 'main.py': main })), 'python3', 'main.py');
});
