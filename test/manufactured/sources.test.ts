import { expect, test } from 'vitest';
import { idleTerms } from '../../manufactured/adequacy.js';
import { mismatchesOf } from '../../manufactured/mismatches.js';
import { Names } from '../../manufactured/names.js';
import { sourcesOf } from '../../manufactured/sources.js';
import { functionOf } from '../../numerics/expression/evaluate.js';

function posed(model, exact, boundary = 'periodic', parameters = {}) {
  const names = new Names(model, [{ name: 'x', min: 0, max: Math.PI, boundary }], parameters);
  return [names, Object.fromEntries(Object.entries(exact).map(([name, text]) => [name, names.expression(text)]))];
}
const at = (expr) => functionOf(expr, ['x', 't'])(0.7, 0.2);
const fourthOrder = { fields: ['u'], definitions: { mu: "f'(u) - k * lap(u)" }, equations: ['dt(u) = lap(mu)'] };
const constants = { f: 'u^4 / 4', k: 3 };

test('the source of Cahn-Hilliard is the one worked out by hand', () => {
  const { u } = sourcesOf(...posed(fourthOrder, { u: 't * x^4' }, 'periodic', constants));
  expect(at(u)).toBeCloseTo(0.7 ** 4 - 132 * 0.2 ** 3 * 0.7 ** 10 + 3 * 24 * 0.2, 12);
});

test('an equation goes to the field on its left, or else by position', () => {
  const exact = { u: 'x * t', v: 't^2' };
  const swapped = sourcesOf(...posed({ fields: ['u', 'v'], equations: ['v = u', 'dt(u) = 0'] }, exact));
  expect([at(swapped.u), at(swapped.v)]).toEqual([0.7, expect.closeTo(0.04 - 0.14)]);
  const coupled = sourcesOf(...posed({ fields: ['u', 'v'], equations: ['dt(u) + 2 * dt(v) = 0', 'dt(v) = 0'] }, exact));
  expect([at(coupled.u), at(coupled.v)]).toEqual([expect.closeTo(1.5), 0.4]);
});

test.each([
  ['periodic', 'sin(2*x + t)', []],
  ['periodic', 'sin(x)', [expect.stringContaining('derivative 1 jumps')]],
  ['no-flux', 'cos(3*x) * t', []],
  ['no-flux', 'x^2 * (pi - x)^2', [expect.stringContaining('derivative 3')]],
  ['dirichlet', 'exp(x)', []],
])('boundary faults on a %s axis for %s', (boundary, u, faults) => {
  const [names, exact] = posed(fourthOrder, { u }, boundary, constants);
  expect(mismatchesOf(names, { exact }, {}, 1).map(({ clause }) => clause)).toEqual(faults);
});

test('idle terms are found inside definitions and operators', () => {
  expect(idleTerms(...posed(fourthOrder, { u: 'x^3' }, 'dirichlet', constants), 1)).toEqual([
    'dt(u)',
    'lap(k * lap(u))',
  ]);
  expect(idleTerms(...posed(fourthOrder, { u: 'sin(x + t)' }, 'dirichlet', constants), 1)).toEqual([]);
});
