import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { numbersOf, parseTable, readTable } from '../../formats/table/read.js';
import { project } from '../support/cli.js';

const VALUES = [
  [0.5, 0.25],
  [1250.5, 0.001],
];
const valuesOf = (table) => table.columns.map((column) => [...numbersOf(table, column)]);

test.for([
  'h,err\n0.5,1250.5\n0.25,0.001',
  'h;err\n0,5;1.250,5\n0,25;1,0E-03\n;\n',
  'sep=;\nh;err;\n0.5;1250.5;\n0.25;0.001;\n',
  'h\terr\n0,5\t1250,5\n0,25\t0,001\n',
  '  h    err\n  0.5  1.2505D+03\n  .25  1.0d-3\n',
  '"h","err"\n"0,5","1250,5"\n"0,25","0,001"\n',
  'h,err\n0.5,"1,250.5"\n0.25,0.001\n',
  'Run 3 of 2024\n\nh,err\n[m],[-]\n\n0.5,1250.5 # coarse\n% note\nh,err\n0.25,0.001\nDone\n',
  '# My study, 2024\n# h err\n0.5 1250.5\n0.25 0.001\n',
  'h & err \\\\\n\\hline\n0.5 & 1250.5 \\\\\n0.25 & 0.001 \\\\\n',
])('%j reads as the clean table', (text) => {
  const table = parseTable(text, 't');
  expect([table.columns.map(({ name }) => name), valuesOf(table)]).toEqual([['h', 'err'], VALUES]);
});

test.for(['utf-8', 'utf-16', 'utf-16be', 'windows-1252'])('a file in %s is decoded', (encoding) => {
  const bytes = iconv.encode('h (µm);err\r\n0,5;1250,5\r\n0,25;0,001\r\n', encoding);
  const table = readTable(project({ t: bytes }).path('t'));
  expect([table.columns[0].name, valuesOf(table)]).toEqual(['h (µm)', VALUES]);
});

test('without a header, columns are numbered; Fortran may drop the letter of an exponent', () => {
  const table = parseTable('1 0.5-100\n2 -Infinity\n', 't');
  expect([table.hasHeader, valuesOf(table)[1]]).toEqual([false, [0.5e-100, -Infinity]]);
});

test.for([
  ['', /t: there are no rows/],
  ['h,err\n0,5,1,25\n0,25,0,5\n', /t:2: .*decimal commas/],
  ['h,err\n1,2\n2,x3\n3,4\n', /t:3: "x3" in column "err" is not a number/],
  ['h,err\n1,x3\n2,3\n3,4\n', /t:2: "x3"/],
  ['h,err\nabout 1,2\n2,3\n3,4\n', /t:2: "about 1"/],
  ['h,err\n#DIV/0!,2\n2,3\n3,4\n', /t:2: "#DIV/],
  ['h,err\n1,2\n2,3,4\n3,4\n', /t:3: the row has 3 values/],
  ['h,err\n1,2\nsecond run\n3,4\n', /t:3: text stands between/],
  ['N\terr\n1,024\t3\n2,048\t1\n', /decimals or thousands/],
])('%j is refused with its place', ([text, message]) => {
  expect(() => valuesOf(parseTable(text, 't'))).toThrow(message);
});
