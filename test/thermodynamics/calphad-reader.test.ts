import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { constant } from '../../numerics/expression/graph.js';
import { isInputError } from '../../numerics/input-error.js';
import { mapState } from '../../thermodynamics/closed-form.js';
import { GAS_CONSTANT as R } from '../../thermodynamics/database.js';
import { interdiffusivity } from '../../thermodynamics/diffusion.js';
import { homogeneous } from '../../thermodynamics/homogeneous.js';
import { systemOf } from '../support/databases.js';

const CLEAN = `$ A made-up system
ELEMENT VA VACUUM 0 0 0 !
ELEMENT A FCC 10 0 0 !
ELEMENT B FCC 20 0 0 !
FUNCTION GA 298.15 -100+2*T-3*T*LN(T); 700 Y +50-4E-3*T**2+1E5*T**(-1); 3000 N !
FUNCTION GB 298.15 +GA#+500; 3000 N REF1 !
TYPE_DEFINITION & GES A_P_D FCC MAGNETIC -3 0.28 !
PHASE FCC %& 2 1 1 !
CONSTITUENT FCC :A%,B : VA : !
PARAMETER G(FCC,A:VA;0) 298.15 +GA; 3000 N !
PARAMETER G(FCC,B:VA;0) 298.15 +GB; 3000 N !
PARAMETER L(FCC,A,B:VA;0) 298.15 -9000+T; 3000 N !
PARAMETER L(FCC,A,B:VA;1) 298.15 +2000; 3000 N !
PARAMETER TC(FCC,A:VA;0) 298.15 +900; 3000 N !
PARAMETER BMAGN(FCC,A:VA;0) 298.15 +1.5; 3000 N !
PARAMETER MQ(FCC&A,*) 298.15 -120000+R*T*LN(1E-5); 3000 N !
PARAMETER MQ(FCC&B,A:VA;0) 298.15 -110000-90*T; 3000 N !
PARAMETER MQ(FCC&B,B:VA;0) 298.15 -130000-80*T; 3000 N !
PHASE OTHER % 1 1 !
CONSTITUENT OTHER :A: !
PARAMETER G(OTHER,A;0) 298.15 +7; 3000 N !
`;

function read(text: string, temperature = 800) {
  const { system, warnings } = systemOf(text);
  const phase = system.phase('FCC');
  const state = homogeneous(phase, temperature, [0.7, 0.3]);
  const diffusivity = interdiffusivity(phase, mapState(state, constant))[0][0].value;
  return { gibbs: phase.gibbs(temperature, state.y), diffusivity, warnings };
}

const edited = (from: string | RegExp, to: string) => {
  const text = CLEAN.replace(from, to);
  expect(text).not.toBe(CLEAN);
  return text;
};

test('the energy is the sum of its terms', () => {
  const { gibbs, warnings } = read(edited(/PARAMETER (TC|BMAGN).*/g, ''));
  const pure = 50 - 4e-3 * 800 ** 2 + 1e5 / 800 + 0.3 * 500;
  expect(gibbs).toBeCloseTo(
    pure + 0.21 * (-8200 + 2000 * 0.4) + R * 800 * (0.7 * Math.log(0.7) + 0.3 * Math.log(0.3)),
    9,
  );
  expect(warnings).toEqual([]);
});

test.for([
  ['lower case', CLEAN.toLowerCase()],
  [
    'short keywords',
    CLEAN.replaceAll('PARAMETER', 'PAR').replaceAll('FUNCTION', 'FUN').replace('TYPE_DEFINITION', 'TYPE-DEF'),
  ],
  ['commands in reverse', CLEAN.split('\n').reverse().join('\n')],
  ['one line', CLEAN.replace(/\$.*/, '').replaceAll('\n', ' ')],
  ['limits as commas', CLEAN.replaceAll(' 298.15', ',,').replaceAll(' 3000 N', ',,N')],
  ['no limits', CLEAN.replaceAll(' 298.15', '').replaceAll(' 3000 N', ' N')],
  ['no space after a limit', CLEAN.replaceAll('298.15 ', '298.15')],
  ['a doubled semicolon', CLEAN.replace('+GA;', '+GA;;')],
  ['no order 0', CLEAN.replaceAll(';0)', ')')],
  ['LOG', CLEAN.replaceAll('LN(', 'LOG(')],
  ['mobilities without the vacancies', CLEAN.replace(/(MQ\(FCC&B,.):VA/g, '$1')],
  ['a fallback beside specific terms', `${CLEAN}PARAMETER MQ(FCC&B,*) 298.15 -99000; 3000 N !`],
  ['prose', `DATABASE_INFO'A phase, and a function'!\n${CLEAN.replace('2 1 1 !', '2 1 1 > The matrix >> 6 !')}`],
  ['a suffix', CLEAN.replace('PHASE FCC', 'PHASE FCC:L').replace('CONSTITUENT FCC', 'CONSTITUENT FCC:L')],
  ['a condition that holds', CLEAN.replace('& GES', '& IF (A AND (B OR C)) THEN GES')],
  ['one that does not', `${CLEAN}TYPE_DEF % IF (A AND NOT B) THEN GES A_P_D FCC DIS_PART OTHER,,, !`],
  ['an odd mass', CLEAN.replace('FCC 10 0', '1/2_MOLE_A2(G) 8.89059+01 0')],
])('%s changes nothing', ([, text]) => {
  const [clean, found] = [read(CLEAN), read(text)];
  expect(found.gibbs).toBeCloseTo(clean.gibbs, 9);
  expect(found.diffusivity / clean.diffusivity).toBeCloseTo(1, 12);
  expect(found.warnings).toEqual([]);
});

test.for([
  [edited('A,B:VA;1', 'B,A:VA;1'), /own.tdb:13:1: .*alphabetical order/],
  [`PARAMETER G(FCC,A,B:VA;1) 298.15 1; 3000 N !${CLEAN}`, /own.tdb:13:1: .*replaces the same term at own.tdb:1:1/],
  [`FUNCTION GB 298.15 1; 3000 N !${CLEAN}`, /own.tdb:6:1: the function GB replaces/],
  [`${CLEAN}PARAMETER G(FFC,A:VA) 298.15 1; 3000 N !`, /own.tdb:22:1: .*declares FFC; did you mean "FCC"/],
  [`${CLEAN}PARAMETER G(FCC,A:B) 298.15 1; 3000 N !`, /own.tdb:22:1: .*is not used: FCC has no B/],
  [edited('+7;', '+7*(T;'), /own.tdb:21:\d+: G\(OTHER,A;0\): expected an operator or "\)"/],
  [edited('+2000; 3000', '+2000; 600'), /own.tdb:13:1: .*not given above 600 K/],
] as const)('warning %# leaves the energy as it is', ([text, warning]) => {
  const { gibbs, warnings } = read(text);
  expect(gibbs).toBeCloseTo(read(CLEAN).gibbs, 9);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test.for([
  [edited('+2000; 3000 N !', '+2000; 3000 N'), /own.tdb:14:1: "PARAMETER TC.* is a "!" missing/],
  [CLEAN.slice(0, -3), /own.tdb:21:1: .*cut short/],
  [edited('PARAMETER TC', 'PARAMTER TC'), /own.tdb:14:1: unknown command "PARAMTER"; did you mean "PARAMETER"/],
  [edited('+1.5', '+1,5'), /own.tdb:15:\d+: .*decimal comma/],
  [edited('700 Y', '700,5 Y'), /own.tdb:5:\d+: .*decimal comma/],
  [edited('; 700 Y', ' 700 Y'), /own.tdb:5:\d+: GA: expected an operator/],
  [edited('700 Y', '700 N'), /own.tdb:5:\d+: GA: expected a temperature and Y/],
  [edited('+GB;', '+GC;'), /own.tdb:11:1: .*uses GC, which no FUNCTION defines/],
  [edited('+GA#', '+GB#'), /GB is defined by itself/],
  [edited('+900', `${'('.repeat(500)}9${')'.repeat(500)}`), /nested more than 64 deep/],
  [edited('G(FCC,B:VA', 'G(FCC,B'), /has 1 sublattices, not 2/],
  [edited('TC(', 'THETA('), /cannot use the phase FCC: the Einstein model is not implemented/],
  [edited('TC(', 'TCC('), /cannot use the phase FCC: the kind of parameter TCC/],
  [edited('MAGNETIC -3 0.28', 'EXCESS_MODEL LEGENDRE'), /cannot use the phase FCC: the amendment EXCESS_MODEL/],
  [`${CLEAN}DIFFUSION MAGNETIC FCC ALPHA=0.3 !`, /the diffusion model MAGNETIC/],
] as const)('fault %# is refused with its cause', ([text, message]) => expect(() => read(text)).toThrow(message));

test('a refused phase leaves the others usable', () => {
  const { system } = systemOf(edited('PHASE FCC', 'PHASE FCC:F'));
  expect(() => system.phase('FCC')).toThrow('fcc ordering');
  expect(system.phase('other').gibbs(500, [1])).toBe(7);
});

describe('fuzzing', () => {
  const place = fc.nat(CLEAN.length - 1);
  const junk = fc.oneof(
    fc.constantFrom(...'!$;:,()*&%#-+./ \nYNE0', '**', '1E999', '__proto__', 'PHASE '),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const outcome = (text: string) => {
    try {
      return read(text);
    } catch (error) {
      if (!isInputError(error)) throw error;
      return undefined;
    }
  };

  test('damage ends in a finite energy or an input error', () => {
    const edits = fc.array(fc.tuple(place, fc.nat(12), junk), { minLength: 1, maxLength: 3 });
    const holds = (list: [number, number, string][]) => {
      const found = outcome(
        list.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), CLEAN),
      );
      return !found || Number.isFinite(found.gibbs);
    };
    fc.assert(fc.property(edits, holds), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 800) });
  }, 600_000);

  test('no lost delimiter changes a number in silence', () => {
    const clean = read(CLEAN);
    const silent = [...CLEAN.matchAll(/[!;:,()&]/g)].filter(({ index }) => {
      const found = outcome(`${CLEAN.slice(0, index)} ${CLEAN.slice(index + 1)}`);
      return (
        found && !found.warnings.length && (found.gibbs !== clean.gibbs || found.diffusivity !== clean.diffusivity)
      );
    });
    expect(silent.map(({ index }) => CLEAN.slice(index - 20, index + 20))).toEqual([]);
  });
});
