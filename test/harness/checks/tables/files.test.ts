import { expect, test } from 'vitest';
import { packagePath } from '../../../../formats/package-path.js';
import { project } from '../../../support/cli.js';

const fixture = (name) => packagePath('test', 'fixtures', 'tables', name);
const [C, R, I] = ['confirmed', 'refuted', 'inconclusive'];
const CELLS = '--x cells --dimension 2 --claimed';

test.for([
  ['grid-index.csv', 'gci --y Recovery', [C], /order 2.00.* 0.313%/],
  ['gci-thousands-points.csv', 'gci --dimension 2', [C], /order 1.53/],
  ['zeros-first.csv', 'energy', [C], /line 2 was taken for a placeholder/],
  ['zeros-first.csv', 'conserved', [C], /total_solute stays at 5000/],
  ['zeros-first.csv', 'conserved --y Total_free_energy', [R], /drifts from 280/],
  ['blowup-empty-cells.csv', 'energy', [I], /missing from line 5/],
  ['fortran-glued.txt', 'energy', [R], /line 6/],
  ['cut-last-line.csv', 'energy', [C], /Line 6 is cut short/],
  ['labelled-values.txt', 'energy --y f_tot', [C], /f_tot falls from 300/],
  ['warning-line.txt', 'energy', [R], /text: line 4/],
  ['two-studies.txt', 'order --claimed 2', [R, C], /Euler: error.*Heun: error/s],
  ['two-studies.txt', 'order --claimed Euler=1,Heun=2', [C, C], /--claimed Euler=1,Heun=2/],
  ['two-word-names.txt', `order ${CELLS} 2`, [C, C], /val L2.*grad L2/s],
  ['rough-head.txt', `order ${CELLS} 2`, [C], /L2/],
  ['three-norms.txt', `order ${CELLS} L2=2,H1=1`, [C, C], /want of a claim: \\"Linfty/],
  ['two-rate-columns.txt', `order ${CELLS} L2=2,H1=1`, [C, C], /H1 falls at order 1/],
  ['two-rate-columns.txt', `order ${CELLS} 2`, [R, C], /H1 falls at order 2/],
  ['paper.tex', 'order --claimed 2', [C], /L\^2 error/],
  ['boxed.txt', 'order --claimed 2', [C], /nsubdivisions/],
  ['grid-8x8.csv', 'order --claimed 2', [C], /along one axis/],
  ['times-ten.csv', 'order --claimed 2', [C], /0.016/],
  ['row-names.txt', 'order --claimed 2', [C], /error falls at order 2 in h/],
  ['total-row.csv', 'order --claimed 2', [C, C], /line 7/],
  ['conv.xlsx', 'order --claimed 2', [C, C], /Linf error/],
  ['no-step-column.txt', 'order --claimed 2 --ratio 2', [C, C], /rho_v1 error/],
  ['levels-across.txt', 'order --claimed 2 --ratio 2 --across', [C, C, C, C], /--ratio 2 --across/],
  ['prefixed.txt', 'order --claimed 2 --x size --y relError', [R], /"observed": 1.0/],
  ['all-nan.csv', 'order --claimed 2', [I], /Every error is NaN/],
])('%s under %s', ([name, words, verdicts, said]) => {
  const [command, ...flags] = words.split(' ');
  const { document, stdout } = project().json(command, fixture(name), ...flags);
  expect(
    document.checks.map(({ verdict }) => verdict),
    stdout,
  ).toEqual(verdicts);
  expect(stdout).toMatch(said);
});

test.for([
  [{ 't.csv': 'h,L2\n0.4,1.6\n0.2,0.4\n0.1,0.1\n' }, '--claimed L2=2,H1=1', /no column of errors is called "H1"/],
  [{ 't.csv': 'L2\n1.6\n0.4\n0.1\n' }, '--claimed 2', /give the --ratio/],
  [{ 't.csv': 'L2\n1.6\n0.4\n0.1\n' }, '--ratio 1', /refines nothing/],
  [{ 't.xls': Buffer.from('d0cf11e0a1b11ae1', 'hex') }, '--claimed 2', /t.xls: .*only .xlsx/],
  [{ 't.xlsx': 'PK\x03\x04 xl/workbook.xml' }, '--claimed 2', /t.xlsx: the workbook is damaged/],
])('bad input %# is refused', ([files, flags, message]) => {
  const { status, stderr } = project(files).run('order', Object.keys(files)[0], ...flags.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
