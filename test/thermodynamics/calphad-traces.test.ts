import { expect, test } from 'vitest';
import { equilibrium } from '../../thermodynamics/equilibrium.js';
import { homogeneous } from '../../thermodynamics/homogeneous.js';
import { systemOf } from '../support/databases.js';

/** Invented numbers: an ordered phase with three elements on both sublattices. */
const ENERGIES = { 'A:B': -8e3, 'A:C': -2e4, 'B:A': -2e3, 'B:B': 7e3, 'B:C': 6e3, 'C:A': -4e4, 'C:B': -1e3 };
const ORDERED = `ELEMENT A ! ELEMENT B ! ELEMENT C !
PHASE ORDERED % 2 0.75 0.25 !
CONSTITUENT ORDERED :A,B,C:A,B,C: !
${Object.entries({ ...ENERGIES, 'A:A': 0, 'C:C': 0 })
  .map(([members, energy]) => `PARAMETER G(ORDERED,${members};0) 298.15 ${energy}; 6000 N !`)
  .join('\n')}`;

test.each([0.1, 0.25, 0.6])("a trace in an ordered phase with %d of A follows Henry's law", (a) => {
  const phase = systemOf(ORDERED, ['C', 'A', 'B']).system.phase('ORDERED');
  const dilute = (solve, b) => {
    const [host, solute, trace] = solve([1 - a - b, a, b]).potentials;
    return [host, solute, trace - 8.3145 * 1273 * Math.log(b)];
  };
  for (const solve of [(x) => equilibrium([phase], 1273, x), (x) => homogeneous(phase, 1273, x)]) {
    const limit = dilute(solve, 2e-7).map((potential) => expect.closeTo(potential, -0.5));
    for (const b of [1e-8, 1e-9, 1e-12]) expect(dilute(solve, b)).toEqual(limit);
  }
});

test('punctuation after a "!" is passed over with a warning, and a word is not', () => {
  const { system, warnings } = systemOf(ORDERED.replace('0.25 !', '0.25 !"'), ['C', 'A', 'B']);
  expect([system.phase('ORDERED').name, warnings]).toEqual([
    'ORDERED',
    ['own.tdb:2:30: the stray " after "!" is ignored'],
  ]);
  expect(() => systemOf(ORDERED.replace('0.25 !', '0.25 ! "note'))).toThrow('unknown command');
});
