import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { answerTo, contentsOf } from '../../scripts/cli/thermo/answer.js';
import { questionOf } from '../../scripts/cli/thermo/question.js';
import { readDatabase } from '../../thermodynamics/read.js';
import { hasPublic, PUBLIC } from '../support/databases.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the documents are read as a user's script would */
function thermo(files: string, flags: any): any {
  const database = readDatabase(files.split(' ').map((file) => join(PUBLIC, file)));
  if (!flags.phase) return contentsOf(database);
  return answerTo(
    questionOf(database, flags.phase, flags, () => {}),
    flags,
  );
}

const pairs = (fractions: object) =>
  Object.entries(fractions)
    .map((pair) => pair.join('='))
    .join();

/** For each kind of reference value, the computed and the expected numbers. */
const KINDS: Record<string, (entry: any) => [number[], number[]]> = {
  phase_energy: ({ database, phase, T, site_fractions, expected }) => [
    [thermo(database, { phase, temperature: T, sites: site_fractions.map(pairs).join(':') }).gibbs],
    [expected.GM],
  ],
  formation_energy({ database, phase, T, reference, expected }) {
    const { gibbs, composition } = thermo(database, { phase, temperature: T });
    const pure = (balance: string) => thermo(database, { phase: reference[balance], temperature: T, balance }).gibbs;
    return [
      [Object.keys(reference).reduce((rest, element) => rest - composition[element] * pure(element), gibbs)],
      [expected.GMR],
    ];
  },
  equilibrium({ database, phases, T, X, expected }) {
    const { equilibrium } = thermo(database, {
      phase: phases[0],
      temperature: T,
      composition: [pairs(X)],
      equilibrium: true,
    });
    return [equilibrium.phases.map((share: any) => share.composition.ZN), expected.X_ZN];
  },
  interdiffusivity({ database, phase, T, X, components, expected }) {
    const found = thermo(database, { phase, temperature: T, composition: [pairs(X)], balance: components?.[0] });
    const order = Object.keys(X);
    return [order.flatMap((k) => order.map((j) => found.interdiffusivity[k][j])), [expected.D].flat(2)];
  },
  tracer_diffusivity({ database, phase, T, X, order, expected }) {
    const { tracer } = thermo(database, { phase, temperature: T, composition: [pairs(X)] });
    return [order.map((element: string) => tracer[element]), expected.D];
  },
  driving_force: ({ database, matrix, precipitate, T, X, expected }) => [
    [
      thermo(database, { phase: matrix, temperature: T, composition: [pairs(X)], precipitate }).precipitate
        .driving_force,
    ],
    [expected.driving_force],
  ],
};

describe.skipIf(!hasPublic)('public databases (skipped unless PHASECHECK_DATABASES or ../shared has them)', () => {
  const references = hasPublic ? JSON.parse(readFileSync(join(PUBLIC, 'reference-values.json'), 'utf8')) : [];
  const files = hasPublic ? readdirSync(PUBLIC).filter((name) => /\.[td]db$/.test(name)) : [];

  test.for<any>(references)('$kind of $database, as in $source.test', (entry) => {
    const [found, expected] = KINDS[entry.kind](entry);
    const { rtol = 0, atol = 0 } = entry.tolerance;
    expect(found).toHaveLength(expected.length);
    expected.forEach((value, k) => expect(Math.abs(found[k] - value)).toBeLessThan(atol + rtol * Math.abs(value)));
  });

  test.for(files)('every parameter of %s is kept or reported', (file) => {
    const written = readFileSync(join(PUBLIC, file), 'latin1').match(/^\s*PAR\w*\s+\w+\s*\(/gim)!.length;
    const { phases, warnings } = readDatabase([join(PUBLIC, file)]);
    const reported = warnings.flatMap((text) => /(?:and (\d+) more )?cannot be used/.exec(text)?.slice(1) ?? []);
    const kept = [...phases.values()].flatMap(({ terms }) => terms).length;
    expect(reported.reduce((total, more = '0') => total + 1 + Number(more), kept)).toBe(written);
  });

  test.for([
    ['Al-Fe_sundman2009.tdb', 'BCC_4SL', /bcc ordering/],
    ['Al-Fe_sundman2009.tdb', 'FCC_4SL', /fcc ordering/],
    ['alcrni.tdb', 'L12_FCC', /order-disorder/],
    ['femn.tdb', 'LIQUID', /Xiong/],
    ['femns.tdb', 'IONIC_LIQ', /ionic liquid/],
    ['al2o3_nd2o3_zro2.tdb', 'FLUO', /charged species/],
    ['NIST-NiMob13.ddb', 'FCC_A1', /no parameter gives its Gibbs energy/],
  ] as const)('%s: %s is refused by name', ([file, phase, reason]) => {
    expect(thermo(file, {}).phases.find(({ name }: any) => name === phase).refused).toMatch(reason);
    expect(() => thermo(file, { phase, temperature: 1000 })).toThrow(`cannot use the phase ${phase}`);
  });

  test('a fallback mobility is not added to the specific one', () => {
    const files = 'mc_al_v2008_mobility_AlCuMgZn_excerpt.ddb mc_al_v2.032.pycalphad.tdb';
    const { tracer } = thermo(files, { phase: 'FCC_A1', temperature: 450, composition: ['MG=0'], balance: 'AL' });
    expect(tracer.MG / (1e-5 * Math.exp(-119000 / (8.3145 * 450)))).toBeCloseTo(1, 3);
  });

  test.for([
    ['kawin_NiCrAl.tdb', 'AL=0.2,CR=0.05', 'NI', 1652.51, 0.005],
    ['NIST-solder.tdb', 'CU=0.4,SN=0.03', 'AG', 1033.3, 0.05],
  ] as const)('the liquidus of %s is that of a separate program', ([file, composition, balance, expected, digit]) => {
    const { liquidus } = thermo(file, { phase: 'LIQUID', composition: [composition], balance, liquidus: 'FCC_A1' });
    expect(Math.abs(liquidus.temperature - expected)).toBeLessThan(digit);
  });
});
