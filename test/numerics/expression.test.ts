import fc from 'fast-check';
import * as math from 'mathjs';
import { expect, test } from 'vitest';
import { derivative } from '../../numerics/expression/derivative.js';
import { evaluate, functionOf } from '../../numerics/expression/evaluate.js';
import { field, symbol, walk } from '../../numerics/expression/graph.js';
import { formula, lower } from '../../numerics/expression/lower.js';
import { parse, toText } from '../../numerics/expression/syntax.js';
import { toTex } from '../../numerics/expression/tex.js';

const [x, y] = [symbol('x'), symbol('y')];
const inPlane = (text) =>
  lower(parse(text), { axes: ['x', 'y'], names: [], value: (name) => [x, y].find((axis) => axis.name === name) });
const at = (expr, ...point) => functionOf(expr, ['x', 'y'])(...point);

const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('x', 'y', '0.7', '2'),
    fc.tuple(tie('text'), fc.constantFrom('+', '-', '*'), tie('text')).map(([a, op, b]) => `(${a} ${op} ${b})`),
    fc.tuple(fc.constantFrom('sin', 'cos', 'tanh', 'atan', '-'), tie('text')).map(([f, a]) => `${f}(${a})`),
    fc
      .tuple(fc.constantFrom('log', 'sqrt', 'exp', 'sinh', 'cosh', 'sech', 'asinh', '1 / ', 'x ^ '), tie('text'))
      .map(([f, a]) => `${f}(2 + sin(${a}))`),
    fc.tuple(fc.constantFrom('asin', 'acos', 'tan', 'atanh'), tie('text')).map(([f, a]) => `${f}(sin(${a}) / 2)`),
    tie('text').map((a) => `(${a})^3`),
  ),
}));

test('values and derivatives agree with mathjs', () => {
  const property = fc.property(text, (source) => {
    const expr = inPlane(source);
    const pairs = [
      [expr, math.parse(source)],
      [derivative(expr, 'x'), math.derivative(source, 'x', { simplify: false })],
      [inPlane(toText(parse(source))), math.parse(source)],
    ];
    for (const [ours, theirs] of pairs) {
      const expected = theirs.evaluate({ x: 0.6, y: -0.4 });
      expect(Math.abs(at(ours, 0.6, -0.4) - expected)).toBeLessThan(1e-9 * (1 + Math.abs(expected)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  'abs(x - y)',
  'min(x, y, 3)',
  'max(x^2, y)',
  'atan2(y, x)',
  'erf(x)',
  'erfc(3*x)',
  'x > y ? x^2 : y',
  'mod(7*x, 1)',
])('the derivative of %s matches a difference quotient', (source) => {
  const expr = inPlane(source);
  expect(at(derivative(expr, 'x'), 0.6, 0.4)).toBeCloseTo(
    (at(expr, 0.6 + 1e-6, 0.4) - at(expr, 0.6 - 1e-6, 0.4)) / 2e-6,
    7,
  );
});

test('erf agrees with mathjs, and erfc keeps its digits in the tail', () => {
  for (let value = -4; value < 4; value += 0.13)
    expect(formula('erf(a)', { a: value }).value).toBeCloseTo(math.erf(value), 14);
  expect(formula('erfc(10)', {}).value / 2.088487583762545e-45).toBeCloseTo(1, 13);
});

test.each([
  ['2 x ** 2', 18],
  ['-x**2', -9],
  ['lap(x^2 * y^3)', 2 * 8 + 9 * 12],
  ['div(x * grad(x * y))', 2],
  ['dot(grad(x * y), [1, 10])', 32],
  ['dot(div(outer([x, y], [x, y])), [1, 0])', 9],
  ['dot(transpose(grad([x * y, x])) * [1, 0], [0, 1])', 3],
  ['x > 1 and not (y > 2) ? 5 : 6', 5],
])('%s is %f at (3, 2)', (source, value) => {
  expect(at(inPlane(source), 3, 2)).toBeCloseTo(value, 12);
  expect(
    evaluate(inPlane(source), 1100, ({ name }) => (name === 'x' ? new Float64Array(1100).fill(3) : 2)).at(-1),
  ).toBeCloseTo(value, 12);
});

test('a fourth derivative of a front stays small', () => {
  expect(walk([inPlane('lap(lap(tanh((sqrt(x^2 + y^2) - 1) / 0.1)))')]).length).toBeLessThan(1000);
});

test.each([
  ['sinn(x)', 'did you mean "sin"'],
  ['constructor(x)', 'unknown function'],
  ['x.constructor', 'not a formula'],
  ['"text"', 'not a formula'],
  ['f(a) = 1', 'not a formula'],
  ['x!', 'not supported'],
  ['sin(x, y)', 'takes 1 argument'],
  ['x (y + 1)', 'not a function'],
  ['sin(grad(x))', 'vector'],
  ['0,5', 'decimal comma'],
  ['(x + 1', 'character 7'],
  [`${'('.repeat(100)}x${')'.repeat(100)}`, 'nested'],
  [`${'-'.repeat(19000)}x`, 'nested too deeply|chain'],
  ['x+'.repeat(20000), 'limit'],
])('bad expression %#', (source, message) => {
  expect(() => inPlane(source)).toThrow(new RegExp(message));
});

test('LaTeX keeps the brackets that matter', () => {
  expect(toTex(parse("a - (b - c) * lap(u + f'(u))^2 / eps_0"))).toBe(
    "a - \\frac{(b - c)\\,{(\\nabla^2 (u + f'{(u)}))}^{2}}{\\mathrm{eps}_{0}}",
  );
});

test('at() puts values in place of fields', () => {
  const fields = { u: field('u'), v: field('v') };
  expect(formula('at(diff(u^2 * v, u), [u, v], [3, 5])', fields).value).toBe(30);
  expect(() => formula('at(u, [u, 2], [3, 5])', fields)).toThrow('needs a list of fields');
});
