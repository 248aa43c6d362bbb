import { expect, test, vi } from 'vitest';
import { starter, verdictsOf } from '../support/frameworks.js';

test('the starter passes at once', () => {
  const entries = starter('freefem').verify();
  expect(verdictsOf(entries)).toEqual(Array(3).fill('confirmed'));
  expect(entries.at(-1).reason).toMatch(/is the energy of the returned fields/);
});

test.for([
  ['an inward normal', 'N.x, N.y', '-N.x, -N.y', 'refuted', /different equation/],
  ['a narrower stem', 'cx = [-10, 10, 10,', 'cx = [-10, 9.9, 9.9,', 'error', /fill 99.*% of the shape/],
])('with %s it is not confirmed', ([, from, to, verdict, reason]) => {
  const { replace, verify } = starter('freefem');
  replace('solver.edp', from, to);
  expect(verify('--check', 'space-order')).toMatchObject([{ verdict, reason: expect.stringMatching(reason) }]);
});

test('the file that savevtk writes is read', () => {
  vi.stubEnv('FF_LOADPATH', '/usr/lib/freefem++');
  const { read, write, replace, verify } = starter('freefem');
  const saving = 'int[int] nodal = [1];\nsavevtk(output, Th, u, dataname = "u", order = nodal);\n';
  write('solver.edp', `load "iovtk"\n${read('solver.edp').split('// By hand')[0]}${saving}`);
  replace('case.yaml', 'solution.xdmf', 'solution.vtu');
  expect(verdictsOf(verify('--check', 'time-order'))).toEqual(['confirmed']);
});
