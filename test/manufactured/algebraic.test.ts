import { expect, test } from 'vitest';
import { completed } from '../../manufactured/algebraic.js';
import { Names } from '../../manufactured/names.js';
import { sourcesOf } from '../../manufactured/sources.js';
import { functionOf } from '../../numerics/expression/evaluate.js';

const line = [{ name: 'x', min: 0, max: 1, boundary: 'no-flux' }];

/** At x = 2 and t = 1, where u = 8. */
function valuesOf(kind, ...equations) {
  const names = new Names({ fields: ['u', 'mu', 'w'].slice(0, equations.length), equations }, line, {});
  const all = completed(names, { u: names.expression('t * x^3') }, kind);
  const at = (functions) =>
    Object.fromEntries(Object.entries(functions).map(([name, f]) => [name, functionOf(f, ['x', 't'])(2, 1)]));
  return { ...at(all), ...(all.mu && kind === 'exact' && { source: at(sourcesOf(names, all)).mu }) };
}

test('a potential follows from its equation, and needs no source', () => {
  expect(valuesOf('exact', 'dt(u) = lap(mu)', '2 * mu = u^2 - lap(u)')).toEqual({ u: 8, mu: 26, source: 0 });
  expect(valuesOf('initial', 'dt(u) = lap(mu)', 'mu = u - dx(w)', 'w = dx(u)')).toEqual({ u: 8, mu: -4, w: 12 });
  expect(valuesOf('exact', 'dt(u) = lap(mu)', 'mu = dt(u) + u')).toEqual({ u: 8, mu: 16, source: 0 });
});

test.for(['mu - lap(mu) = u', 'mu^3 + mu = u'])('where %s, it starts at zero and has no exact solution', (equation) => {
  expect(valuesOf('initial', 'dt(u) = lap(mu)', equation)).toEqual({ u: 8, mu: 0 });
  expect(valuesOf('exact', 'dt(u) = lap(mu)', equation)).toEqual({ u: 8 });
});

test('a field that evolves is never made up', () => {
  for (const kind of ['initial', 'exact']) expect(valuesOf(kind, 'dt(u) = mu', 'dt(mu) = u - mu')).toEqual({ u: 8 });
});
