import { expect, test } from 'vitest';
import { parseTable, readTable } from '../../../../formats/table/read.js';
import { energyOfTable } from '../../../../harness/checks/tables/energy.js';
import { gciOfTable } from '../../../../harness/checks/tables/gci.js';
import { project } from '../../../support/cli.js';
import { shared } from '../../../support/tools.js';

const gci = (text, options = {}) => gciOfTable(parseTable(text, 't.csv'), options)[0];
const energy = (values, options = {}) =>
  energyOfTable(
    parseTable(
      `time,energy\n${values
        .split(' ')
        .map((v, k) => `${k},${v}\n`)
        .join('')}`,
      't.csv',
    ),
    options,
  )[0];

test.for([
  ['18000,6.063\n8000,5.972\n4500,5.863', 1.534, 6.1685, 0.0217, /monotonic/],
  ['18000,6.0042\n4500,5.9624\n980,6.0909', 1.508, 6.0269, 0.0047, /oscillatory/],
])('Table 1 of Celik et al.: %j', ([rows, order, extrapolated, index, manner]) => {
  expect(gci(`cells,phi\n${rows}`, { dimension: 2 })).toMatchObject({
    verdict: 'confirmed',
    observed: expect.closeTo(order, 3),
    reason: expect.stringMatching(manner),
    evidence: { extrapolated: expect.closeTo(extrapolated, 4), gci: expect.closeTo(index, 4) },
  });
});

test.for(['1.0 1.1 1.4', '1.0 1.1 0.8', '1.2 1.1 1.1', '1.0 1.1 1.199'])('the values %s have no index', (values) => {
  const found = gci(
    `h q\n${values
      .split(' ')
      .map((value, k) => `${0.1 / 2 ** k} ${value}\n`)
      .join('')}`,
  );
  expect([found.verdict, found.evidence.gci]).toEqual(['inconclusive', undefined]);
});

test.for([
  ['10 9 8 8', 'confirmed'],
  ['10 9 10 8', 'refuted'],
  ['5.00000 4.00000 4.00001 3.00000', 'confirmed'],
  ['5.00000 4.00000 4.00002 3.00000', 'refuted'],
  ['5.00000 4.00000 4.00001 4.00002', 'refuted'],
  ['0.5000D+01 0.4000D+01 0.4001D+01', 'confirmed'],
  ['5.123456789012 4 4.0001', 'refuted'],
  ['3 2 nan', 'refuted'],
  ['3 3 3', 'inconclusive'],
  ['0 319.1 318.7 318.2', 'confirmed'],
  ['0 1 2 3', 'refuted'],
])('the energies %s are %s', ([values, verdict]) => {
  expect(energy(values).verdict).toBe(verdict);
});

test('rises are listed with their lines, the worst first, unless the tolerance covers them', () => {
  const values = '9 8 8.25 7 7.5 6';
  expect(energy(values).evidence.tables[0].rows.map(([line, , , , rise]) => [line, rise])).toEqual([
    [6, 0.5],
    [4, 0.25],
  ]);
  expect(energy(values, { tolerance: 0.1 }).verdict).toBe('confirmed');
});

test.for([
  ['1a-fenics', 0, 'confirmed'],
  ['1a-memphis', 0, 'confirmed'],
  ['1a-meumapps', 0, 'confirmed'],
  ['3a-ampe_free_energy', 0, 'confirmed'],
  ['3a-moose_greenquist_time_vals', 0, 'confirmed'],
  ['1a-moose_frichtl', 0, 'refuted'],
  ['1b-moose_frichtl', 1e-4, 'confirmed'],
])('PFHub %s with a tolerance of %d is %s', ([name, tolerance, verdict], context) => {
  expect(energyOfTable(readTable(shared(context, `data/pfhub/${name}.csv`)), { tolerance })).toMatchObject([
    { verdict },
  ]);
});

test.for([
  [['order', '--claimed', '2'], 'h,error\n0.4,1.6\n0.2,0.4\n0.1,0.1\n', 0],
  [['order', '--claimed', '2'], 'h,error\n0.4,0.4\n0.2,0.2\n0.1,0.1\n', 1],
  [['order'], 'h,error\n0.4,0.1\n0.2,0.1\n0.1,0.1\n', 3],
  [['gci', '--y', 'tip'], 'h,tip,area\n0.4,2.6,1\n0.2,1.4,1\n0.1,1.1,1\n', 0],
  [['energy'], 't,E\n0,3\n1,2\n2,2.5\n', 1],
])('%j writes a report with a plot, and a document that can be read back', ([[command, ...flags], text, status]) => {
  const { json, run, read } = project({ 't.csv': text });
  expect(json(command, 't.csv', ...flags)).toMatchObject({ status, document: { checks: [{ kind: command }] } });
  expect(read('phasecheck-out/index.html')).toContain('<svg');
  expect(run('report', 'phasecheck-out/results.json', '--out', 'again').status).toBe(status);
});

test('a million rows, half of them rises, are all counted', () => {
  const rows = Array.from({ length: 1e6 }, (_, k) => `${k},${2e6 - k + 5 * (k % 2)}\n`);
  const [found] = energyOfTable(parseTable(`time,energy\n${rows.join('')}`, 't.csv'), {});
  expect(found.reason).toMatch(/rises 500000 times/);
});
