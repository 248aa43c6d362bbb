import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseTable } from '../../formats/table/read.js';
import { loadCases } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { advance } from '../../harness/simulation/stepping.js';
import { GibbsTable } from '../../solvers/oxide-melt/table.js';
import { stepperOf } from '../support/setting.js';
import { similarity } from '../support/similarity.js';

const numbersIn = (value) => (Array.isArray(value) ? value.map(numbersIn) : value.value);

async function shipped(id, check) {
  const [source] = await loadCases([id]);
  const index = source.data.checks.findIndex((each) => each.id === check);
  const { names, parameters, check: found } = await openSetting(source, index);
  const values = Object.keys(parameters).map((name) => [name, numbersIn(names.value(name))]);
  return {
    parameters: Object.fromEntries(values),
    claimed: Object.fromEntries(found.values.map((each) => [each.id, each.claimed])),
  };
}

describe('the exact solution', () => {
  test.each(['equal-mobilities', 'faster-CaO', 'faster-Al2O3'])('has the values that %s claims', async (check) => {
    const { parameters, claimed } = await shipped('oxide-melt/gehlenite', check);
    const { alpha, tie } = similarity(parameters, -2e-6, -1e-9);
    expect(alpha / claimed.alpha).toBeCloseTo(1, 5);
    expect(tie[0]).toBeCloseTo(claimed.CaO, 6);
    expect(tie[1]).toBeCloseTo(claimed.Al2O3, 6);
  });

  test('moves by 0.0015 with the liquid from which the paraboloid is built', async () => {
    const { parameters } = await shipped('oxide-melt/gehlenite', 'paraboloids');
    const [usual, other] = [parameters.melt, [0.471, 0.106]].map(
      (tangent) => similarity({ ...parameters, tangent }, -2e-6, -1e-9).tie,
    );
    expect(Math.hypot(usual[0] - other[0], usual[1] - other[1])).toBeCloseTo(0.0015, 4);
  });

  test('grows wollastonite at the calibrated rate, and 5% more slowly if it is ten times steeper', async () => {
    const { parameters } = await shipped('oxide-melt/wollastonite', 'similarity');
    const still = {
      ...parameters,
      mobility2: [
        [1e-30, 0],
        [0, 1e-30],
      ],
    };
    const [usual, steep] = [10, 100].map((steepness) => similarity({ ...still, steepness }, 1e-6, 5e-6).alpha);
    expect(usual / 3.5e-6).toBeCloseTo(1, 8);
    expect(steep / usual).toBeCloseTo(0.95, 2);
  });
});

const melt = (parameters = {}, options = {}, domain = { x: [0, 8], boundary: 'no-flux' }) => ({
  scheme: 'oxide-melt/explicit',
  options,
  domain,
  parameters: {
    ...{ melt: [0.5], composition2: [0.5], gibbs2: -9, curvature: [[1]], mobility1: [[0.01]] },
    ...{ tension: 0.5, kinetics: 0.1, width: 1 },
    ...parameters,
  },
});
const seed = (distance) => ({ eta1: `(1 + tanh(2 * (${distance}))) / 2`, eta2: '1 - eta1', c1: 0.5 });

async function after(data, steps, initial = seed('x - 1'), cells = [64], threads = 1) {
  const stepper = await stepperOf(data, initial, cells, 0.01, threads);
  await advance(stepper, 0.01, steps);
  return stepper;
}

test('beyond a driving force of m, only the band keeps the melt liquid', async () => {
  const noisy = { ...seed('x - 1'), eta2: '1 - eta1 + 0.01' };
  const [confined, free] = [await after(melt(), 400, noisy), await after(melt({}, { band: 0 }), 400, noisy)];
  expect(confined.fields().eta2.values.at(-1)).toBe(0);
  expect(free.fields().eta2.values.at(-1)).toBeGreaterThan(0.5);
});

test('the band follows a crystal across a periodic wall', async () => {
  const data = melt({ gibbs2: -2, kinetics: 0.5 }, {}, { x: [0, 12], y: [0, 12], boundary: 'periodic' });
  const distance = (centre) => `hypot(mod(x - ${centre} + 6, 12) - 6, mod(y - ${centre} + 6, 12) - 6) - 1.5`;
  const [middle, corner] = [
    await after(data, 200, seed(distance(6)), [72, 72]),
    await after(data, 200, seed(distance(10)), [72, 72]),
  ];
  expect(middle.observe().solid).toBeGreaterThan(Math.PI * 2.3 ** 2);
  expect(corner.observe().solid).toBeCloseTo(middle.observe().solid, 9);
});

test('a tabulated liquid and its band continue from a checkpoint bit for bit', async () => {
  const table = join(mkdtempSync(join(tmpdir(), 'phasecheck-')), 'liquid.csv');
  const shares = Array.from({ length: 101 }, (_, k) => k / 100);
  writeFileSync(table, shares.map((c) => `${c},${5 * (c - 0.5) ** 2 + (c - 0.5) ** 3}`).join('\n'));
  const data = melt({ curvature: undefined, composition2: [0.6], gibbs2: -2, mobility2: [[0.001]] }, { table });
  const initial = { ...seed('x - 1'), c1: '0.5 + 0.1 * phi2' };
  const [whole, resumed] = [await after(data, 103, initial), await after(data, 0, initial)];
  resumed.restore(structuredClone(whole.save()));
  for (const stepper of [whole, resumed]) await advance(stepper, 0.01, 200);
  expect(resumed.save()).toEqual(whole.save());
});

test.each([
  [melt({ anisotropy: 0.03, symmetry: 6 }), 'must be below 1/35'],
  [melt({ symmetry: 4.5 }), 'whole number'],
  [melt({ mobility1: [[-1]] }), '"mobility1" must be a positive definite'],
  [melt({ mobility1: [[1]] }), 'a step of 0.0100 is too long'],
  [melt({ composition2: [0.5, 0.2] }), '"composition2" must have an entry for each'],
  [melt({ phases: 3 }), '"composition3"'],
  [melt({ curvature: undefined }), '"liquid", "curvature" or the option "table"'],
  [melt({}, { table: 'liquid.csv' }), 'both a "curvature" and a "table"'],
  [melt({ width: 0.2 }), 'fewer than 4 cells'],
  [melt({}, {}, { x: [0, 8], boundary: 'dirichlet' }), 'use no-flux or periodic'],
])('refuses %#', async (data, message) => {
  await expect(after(data, 0)).rejects.toThrow(message);
});

describe('a table', () => {
  const shares = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
  const rows = shares.flatMap((a) =>
    shares.map((b) => [a, b, a * a + 3 * a * b + 4 * b * b, 2 * a + 3 * b, 3 * a + 8 * b]),
  );
  const tableOf = (lines) =>
    new GibbsTable(parseTable(lines.map((row) => row.join(',')).join('\n'), 'own.csv'), 2, 0.5);
  const plain = rows.map((row) => row.slice(0, 3));

  test.each([[plain], [rows], [plain.toReversed()]])('gives the slopes of a paraboloid exactly, %#', (lines) => {
    const [, ...slopes] = tableOf(lines).lookUp([0.32, 0.37]);
    [1.75, 3.92, 2, 3, 3, 8].forEach((value, k) => expect(slopes[k]).toBeCloseTo(2 * value, 10));
  });

  test.each([
    [rows.map((row) => row.slice(0, 4)), 'found 4 columns'],
    [[...plain, plain[3]], 'own.csv:37: this composition is on line 4 too'],
    [plain.with(7, [0.23, 0.2, 1]), 'own.csv:8: 0.23 in column "1" is off the grid of step 0.1'],
    [plain.map(([a, b]) => [a, b, 'NaN']), 'has no Gibbs energies'],
    [plain.slice(0, 18), 'at least 5 different compositions'],
    [plain.toSpliced(14, 1), 'the liquid reaches [0.32, 0.37]'],
  ])('is refused if faulty, %#', (lines, message) => {
    expect(() => tableOf(lines).lookUp([0.32, 0.37])).toThrow(message);
  });
});
