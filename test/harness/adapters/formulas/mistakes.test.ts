import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { ALLEN_CAHN, BOX, EULER, timeOrder } from '../../../support/formulas.js';
import { fromText } from '../../../support/setting.js';

const text = (scheme, more) => stringify({ scheme, ...ALLEN_CAHN, ...more }, { lineWidth: 0 });
const step = (...equations) => ({ step: equations });
const adding = (term, more) => ({ ...step(`${EULER} + ${term}`), ...more });
const HELD = { domain: { ...BOX, boundary: 'dirichlet' } };
const many = (count, make) => Array.from({ length: count }, (_, k) => make(k));

test.each([
  [
    { ...step(EULER), auxiliary: { r: 1 } },
    /:2:3: scheme.step: there is 1 equation for 2 unknowns .*add one for r\[n\+1\]/,
  ],
  [step(EULER, 'u[n+1] = 0'), /:4:7: scheme.step\[1\]: there are 2 equations for 1 unknown/],
  [{ ...step(EULER, 'u[n+1] = q[n]'), auxiliary: { q: 'u' } }, /step\[1\]: no equation determines q\[n\+1\]/],
  [
    { ...step(EULER, 'r[n+1] = u[n]'), auxiliary: { r: 0 } },
    /it is a number, but this equation depends on position.*0 \* u/,
  ],
  [step('u[n] = u[n-1]'), /step\[0\]: this equation has none of the unknowns, which are u\[n\+1\]/],
  [{ ...step(EULER), stages: ['a'] }, /stages\[0\]: no equation has a/],
  [adding('u[n+2]'), /:3:7: scheme.step\[0\]: there is no u\[n\+2\].*Lower every level by 1/],
  [adding('u[n+1/2]'), /step\[0\]: there is no level \[n\+1\/2\].*\(u\[n\+1\] \+ u\[n\]\) \/ 2/],
  [adding('u[n-9]'), /too far back: the limit is u\[n-8\]/],
  [adding('dt[n+1]'), /dt\[n\+1\] is a later step/],
  [adding('u'), /u has no level: write u\[n\+1\] or u\[n\]/],
  [adding('u^(n+1)'), /n stands only in a level/],
  [adding('u^{n+1}'), /braces belong to LaTeX/],
  [adding('dt(u[n])'), /a scheme has no dt\(...\)/],
  [adding('source_u'), /source_u is a function: write source_u\(t \+ dt\)/],
  [adding('source_v(t)'), /did you mean "source_u"/],
  [adding('boundary_u(t)'), /may stand only under "walls"/],
  [
    adding('f20(u[n])', {
      let: Object.fromEntries(many(21, (k) => [`f${k}`, k ? `f${k - 1}(u) + f${k - 1}(u)` : 'u'])),
    }),
    /used more than 10000 times/,
  ],
  [adding('kapa'), /did you mean "kappa"/],
  [adding('diff(u[n]^2, u)'), /write diff\(..., u\[n\]\)/],
  [adding('a', { let: { a: 'b', b: '2 * a' } }), /let.b: "a" is defined in terms of itself/],
  [adding('a[n+1]', { let: { a: 'u[n]' } }), /a has its levels already/],
  [adding('a', { let: { a: 'lap(u[n]' } }), /:5:5: scheme.let.a: /],
  [{ ...step(EULER), let: { kappa: 1 } }, /let.kappa: "kappa" is already/],
  [{ ...step(EULER, 'a = a[n]'), stages: ['a'] }, /the stage a is not kept/],
  [{ ...step(EULER), modified_energy: 'integral(u[n+1]^2)' }, /modified_energy: there is no u\[n\+1\] here/],
  [{ ...step(EULER), dissipation: 'u[n]^2' }, /dissipation: this depends on position/],
  [{ ...step(EULER), start: [EULER] }, /start: it would never be used/],
  [{ ...step(EULER), stagse: ['a'] }, /scheme.stagse: unknown key; did you mean "stages"/],
  [{ space: 'spectral' }, /the key "step" is missing/],
  [{ build: ['make'] }, /the key "command" is missing/],
  [step(...many(33, () => EULER)), /more than 32 items/],
  [
    { stages: many(13, (k) => `a${k}`), step: [EULER, ...many(13, (k) => `lap(a${k}) = lap(a${(k + 1) % 13})^2`)] },
    /13 unknowns are coupled; the limit is 12/,
  ],
])('%j is refused with %s', async (scheme, message) => {
  await expect(fromText(text(scheme))).rejects.toThrow(message);
});

test.each([
  [step(EULER), /set "space: differences"/],
  [
    { space: 'differences', stages: ['a'], let: { F: 'lap(u)' }, ...step('a = u[n] + dt * F(a)', 'u[n+1] = a') },
    /give it under "walls"/,
  ],
  [{ space: 'differences', ...step('u[n+1] = lap(u[n] + dt * lap(u[n]))') }, /make it a stage/],
  [{ space: 'differences', ...step(EULER), walls: { u: 0 } }, /walls.u: this is no stage or auxiliary/],
])('%j on Dirichlet walls is refused with %s', async (scheme, message) => {
  await expect(fromText(text(scheme, HELD))).rejects.toThrow(message);
});

test('a source must be used if a check has a manufactured solution, and only then', async () => {
  const plain = EULER.replace(' + source_u(t + dt)', '');
  const checks = [{ id: 'order', ...timeOrder(1) }];
  await fromText(text(step(plain)));
  await expect(fromText(text(step(plain), { checks }))).rejects.toThrow(/scheme.step: .*add source_u\(t \+ dt\)/);
  await expect(fromText(text(adding('dt * u[n-1]', { start: [plain] }), { checks }))).rejects.toThrow(
    /scheme.start: .*source of u/,
  );
});

test("a mistake in a check's own scheme has its place there", async () => {
  const checks = [{ id: 'order', ...timeOrder(1), scheme: adding('u') }];
  await expect(fromText(text(step(EULER), { checks }))).rejects.toThrow(/checks\[0\].scheme.step\[0\]: u has no level/);
});

test.each(['step: [u[n+1] = u[n]]', 'let: { v: u[n] }'])('%s needs quotes', async (line) => {
  await expect(fromText(`model: allen-cahn\nscheme:\n  ${line}\n`)).rejects.toThrow(
    /:3:.*quote a formula that has a level/,
  );
});
