/** The thermodynamics, against systems that can be solved by hand. */
import { expect, test } from 'vitest';
import { constant } from '../../numerics/expression/graph.js';
import { bisect } from '../../numerics/search.js';
import { mapState } from '../../thermodynamics/closed-form.js';
import { GAS_CONSTANT as R } from '../../thermodynamics/database.js';
import { interdiffusivity, tracerDiffusivity } from '../../thermodynamics/diffusion.js';
import { equilibrium } from '../../thermodynamics/equilibrium.js';
import { drivingForce, homogeneous, liquidus } from '../../thermodynamics/homogeneous.js';
import { systemOf } from '../support/databases.js';

/** Phases as `sites and constituents`, and parameters as expressions. */
function phasesOf(
  elements: string,
  phases: Record<string, string>,
  parameters: Record<string, string | number>,
  more = '',
) {
  const declared = Object.entries(phases).map(([name, text]) => {
    const [sites, constituents] = text.split(' | ');
    return `PHASE ${name} %M ${sites.split(' ').length} ${sites} ! CONST ${name} :${constituents}: !`;
  });
  const text = [
    ...[...elements].map((name) => `ELEMENT ${name} !`),
    ...declared,
    ...Object.entries(parameters).map(([head, value]) => `PARAMETER ${head} 1 +${value}; 6000 N !`),
    more,
  ];
  const { system } = systemOf(text.join('\n'), [...elements]);
  return Object.keys(phases).map((name) => system.phase(name));
}

const matrixAt = (phase, temperature, x) =>
  interdiffusivity(phase, mapState(homogeneous(phase, temperature, x), constant)).map((row) =>
    row.map(({ value }) => value),
  );
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

test('a lone ternary term is constant, and graded ones follow Muggianu', () => {
  const excess = (terms) => {
    const [ideal, real] = [{}, terms].map((own) => phasesOf('ABCD', { S: '1 | A,B,C,D' }, { 'G(S,*)': 0, ...own })[0]);
    return (real.gibbs(500, [0.1, 0.2, 0.4, 0.3]) - ideal.gibbs(500, [0.1, 0.2, 0.4, 0.3])) / 0.008;
  };
  expect(excess({ 'L(S,A,B,C;0)': 1000 })).toBeCloseTo(1000);
  expect(excess({ 'L(S,A,B,C;0)': 1000, 'L(S,A,B,C;2)': 100 })).toBeCloseTo(1000 * 0.2 + 100 * 0.5);
});

test('the magnetic entropy is R ln(1 + beta), and energy and entropy are continuous at the Curie point', () => {
  const parameters = { 'G(S,A)': 0, 'TC(S,A)': 1000, 'BMAGN(S,A)': 2 };
  const [phase] = phasesOf('A', { S: '1 | A' }, parameters, 'TYPE_DEF M GES A_P_D @ MAGNETIC -1 0.4 !');
  const slope = (from, to) => (phase.gibbs(to, [1]) - phase.gibbs(from, [1])) / (to - from);
  expect(slope(1, 2)).toBeCloseTo(R * Math.log(3), 6);
  expect([slope(999.999, 1000.001), slope(1000.001, 1000.002)]).toEqual(
    near(
      [1, 1].map(() => slope(999.998, 999.999)),
      3,
    ),
  );
});

test.for([
  [
    'a closed form',
    '1 3 | A,B:C,VA',
    { 'G(S,A:C)': 9000, 'G(S,B:C)': 4000, 'L(S,A,B:VA;1)': 3000, 'TC(S,A:VA)': 900, 'BM(S,A:VA)': 2 },
  ],
  ['free site fractions', '1 2 | A,B,C:A,B,C', { 'G(S,A:B)': -6000, 'G(S,C:A)': 3000, 'L(S,A,C:A,B)': 8000 }],
] as const)('potentials and Hessian are the derivatives of the energy, with %s', ([, sites, parameters]) => {
  const [phase] = phasesOf(
    'ABC',
    { S: sites },
    { 'G(S,*:*)': 'T', ...parameters },
    'TYPE_DEF M GES A_P_D S MAGNETIC -1 0.4 !',
  );
  const at = (j = 1, shift = 0) =>
    homogeneous(
      phase,
      600,
      [0.7 - shift, 0.2, 0.1].map((x, e) => x + (e === j ? shift : 0)),
    );
  const { gibbs, potentials, hessian } = at();
  expect(0.7 * potentials[0] + 0.2 * potentials[1] + 0.1 * potentials[2]).toBeCloseTo(gibbs, 6);
  for (const j of [1, 2]) {
    const slope = (of) => (of(at(j, 1e-5)) - of(at(j, -1e-5))) / 2e-5;
    expect(slope((state) => state.gibbs)).toBeCloseTo(potentials[j] - potentials[0], 3);
    for (const i of [1, 2]) expect(slope(({ potentials: mu }) => mu[i] - mu[0])).toBeCloseTo(hessian[i - 1][j - 1], 2);
  }
});

test('two like sublattices order as Bragg and Williams have it', () => {
  const [phase] = phasesOf('AB', { S: '0.5 0.5 | A,B:A,B' }, { 'G(S,A:B)': '-1000*R', 'G(S,B:A)': '-1000*R' });
  const { y } = homogeneous(phase, 700, [0.5, 0.5]);
  expect(Math.abs(y[0] - y[2])).toBeCloseTo(
    bisect((order) => Math.tanh(order / 0.7) - order, 0.1, 1),
    8,
  );
});

test.for([300, 900, 995])('the miscibility gap of a regular solution at %d K', (temperature) => {
  const phases = phasesOf('AB', { S: '1 | A,B' }, { 'G(S,*)': 0, 'L(S,A,B)': '2000*R' });
  const edge = bisect((x) => temperature * Math.log(x / (1 - x)) + 2000 * (1 - 2 * x), 1e-9, 0.49);
  const { shares } = equilibrium(phases, temperature, [0.52, 0.48]);
  expect(shares.map(({ x }) => x[1])).toEqual(near([edge, 1 - edge]));
  expect(shares[1].amount).toBeCloseTo((0.48 - edge) / (1 - 2 * edge), 8);
  expect(equilibrium(phases, temperature, [1 - 0.99 * edge, 0.99 * edge]).shares).toHaveLength(1);
});

test('the lens of two ideal solutions', () => {
  const parameters = { 'G(S,*)': 0, 'G(L,A)': 'R*(1500-T)', 'G(L,B)': 'R*(900-T)' };
  const [liquid, solid] = phasesOf('AB', { L: '1 | A,B', S: '1 | A,B' }, parameters);
  const [a, b] = [1500, 900].map((melting) => Math.exp(melting / 1200 - 1));
  const x = (a - 1) / (a - b);
  expect(equilibrium([liquid, solid], 1200, [0.5, 0.5]).shares.map((share) => share.x[1])).toEqual(near([x, b * x]));
  expect(liquidus(liquid, [solid], [1 - x, x]).temperature).toBeCloseTo(1200, 6);
  expect(drivingForce(liquid, solid, 1200, [0.6, 0.4]).force).toBeCloseTo(R * 1200 * Math.log(0.6 * a + 0.4 * b), 6);
});

test('a compound dissolves as its solubility product says, however little', () => {
  const [matrix, compound] = phasesOf('ABC', { S: '1 | A,B,C', P: '1 2 | B:C' }, { 'G(S,*)': 0, 'G(P,B:C)': -90000 });
  const [{ x }, { amount }] = equilibrium([matrix, compound], 400, [0.97, 0.02, 0.01]).shares;
  expect(R * 400 * Math.log(x[1] * x[2] ** 2)).toBeCloseTo(-90000, 5);
  expect((2 / 3) * amount + (1 - amount) * x[2]).toBeCloseTo(0.01, 12);
  expect(drivingForce(matrix, compound, 400, [0.97, 0.02, 0.01]).force).toBeCloseTo(
    (R * 400 * Math.log(2e-6) + 90000) / 3,
    6,
  );
  expect(() => equilibrium([compound], 400, [0.97, 0.02, 0.01])).toThrow('P cannot have this composition');
});

test('a phase that varies along a line has an energy there, and no potentials', () => {
  const [phase] = phasesOf('ABC', { S: '3 1 | A,B:C' }, { 'G(S,A:C)': -4000, 'G(S,B:C)': 8000 });
  const { gibbs, potentials } = homogeneous(phase, 500, [0.375, 0.375, 0.25]);
  expect([gibbs, potentials]).toEqual([expect.closeTo(500 - 0.75 * R * 500 * Math.LN2, 6), undefined]);
  expect(() => homogeneous(phase, 500, [0.4, 0.4, 0.2])).toThrow('S cannot have this composition');
});

const mobilities = (values) =>
  Object.fromEntries([...'ABC'].slice(0, values.length).map((name, k) => [`MQ(S&${name},*)`, `R*T*LN(${values[k]})`]));

test('equal mobilities in an ideal solution give no cross diffusion', () => {
  const [phase] = phasesOf('ABC', { S: '1 | A,B,C' }, { 'G(S,*)': 0, ...mobilities([2, 2, 2]) });
  expect(matrixAt(phase, 800, [0.5, 0.2, 0.3]).flat()).toEqual(near([2, 0, 0, 2]));
});

test("a binary obeys Darken's equation, down to no solute at all", () => {
  const [phase] = phasesOf('AB', { S: '1 | A,B' }, { 'G(S,*)': 0, 'L(S,A,B)': '-3*R*T', ...mobilities([2, 5]) });
  for (const x of [0.3, 0])
    expect(matrixAt(phase, 800, [1 - x, x])[0][0]).toBeCloseTo((2 * x + 5 * (1 - x)) * (1 + 6 * x * (1 - x)), 9);
});

test('an interstitial is driven by the gradient of a substitutional solute', () => {
  const parameters = { 'G(S,*:*)': 0, 'G(S,B:C)': '6*R*T', ...mobilities([1e-12, 1e-12, 2]) };
  const [phase] = phasesOf('ABC', { S: '1 3 | A,B:C,VA' }, parameters);
  // u_B = 0.2 and u_C = 0.3, so y_C = 0.1 and mu_C / R T = ln(y_C / (1 - y_C)) + 2 u_B.
  const x = [0.8, 0.2, 0.3].map((u) => u / 1.3);
  expect(matrixAt(phase, 800, x)[1]).toEqual(near([0.3 * 0.9 * 2 * 2, 2]));
  expect(tracerDiffusivity(phase, mapState(homogeneous(phase, 800, x), constant), 'C').value).toBeCloseTo(1.8, 12);
});
