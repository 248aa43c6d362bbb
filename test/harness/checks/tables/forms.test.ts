/** Tables in the forms that other programs print. The numbers are made up. */
import { expect, test } from 'vitest';
import { findTables } from '../../../../formats/table/loose/find.js';
import { conservedOfTable } from '../../../../harness/checks/tables/conserved.js';
import { ofEachTable } from '../../../../harness/checks/tables/each-table.js';
import { energyOfTable } from '../../../../harness/checks/tables/energy.js';
import { gciOfTable } from '../../../../harness/checks/tables/gci.js';
import { orderOfTables } from '../../../../harness/checks/tables/order.js';
import { joinedInTime } from '../../../../harness/checks/tables/trace.js';

const order = (text, options = {}) => orderOfTables(findTables(text, 't', options.across), { claimed: 2, ...options });
const each =
  (analyse) =>
  (text, options = {}) =>
    ofEachTable(joinedInTime(findTables(text, 't')), (table) => analyse(table, options));
const [energy, conserved, gci] = [energyOfTable, conservedOfTable, gciOfTable].map(each);
const ordersOf = (findings) =>
  Object.fromEntries(findings.map(({ part, observed }) => [part, Number(observed?.toFixed(1))]));

/** Four levels: `a` falls at order 2 and `b` at order 1. `rate` gives the local order, or `blank` in the first row. */
const levels = (print) =>
  [8, 16, 32, 64]
    .map((n, k) => {
      const [a, b] = [3.2 / n ** 2, 2.4 / n].map((error) => error.toExponential(3).replace(/e(.)/, 'e$10'));
      return `${print({ k, n, h: 1 / n, a, b, rate: (p, blank = '') => (k ? p.toFixed(2) : blank) })}\n`;
    })
    .join('');
const pad = (width, ...cells) => cells.map((cell) => String(cell).padStart(width)).join('');
const times = (cell, form) => cell.replace(/e-0(\d)/, form);

test.for([
  [
    'Markdown',
    `| h | **L2 error** | rate |\n|:--|--:|--:|\n${levels(({ n, a, rate }) => `| 1/${n} | ${a} | ${rate(2, '—')} |`)}`,
    { 'L2 error': 2 },
  ],
  [
    'box drawing',
    `┌───┬───┐\n│ N │ error │\n├───┼───┤\n${levels(({ n, a }) => `│ ${n} │ ${a} │\n├───┼───┤`)}`,
    { error: 2 },
  ],
  [
    'Org mode',
    `| # cells | # dofs | u_L2 |\n|---+---+---|\n${levels(({ n, a }) => `| ${n * n} | ${(n + 1) ** 2} | ${a} |`)}`,
    { u_L2: 2 },
    { dimension: 2 },
  ],
  ['a log of deal.II', `DEAL::cells L2\n${levels(({ n, a }) => `DEAL::${n} ${a}`)}`, { L2: 2 }],
  [
    'shared names',
    `n cells         H1             L2\n${levels(({ n, a, b, rate }) => `${pad(7, n)} ${b}${pad(5, rate(1, '-'))} ${a}${pad(5, rate(2, '-'))}`)}`,
    { H1: 1, L2: 2 },
  ],
  [
    'cycles',
    levels(
      ({ k, n, a, b }) =>
        `Cycle ${k}:\n   Number of active cells:       ${n * n}\n   Number of degrees of freedom: ${(n + 1) ** 2}\n   L2 error: ${a}\n   H1 error: ${b}`,
    ),
    { 'L2 error': 2, 'H1 error': 1 },
    { dimension: 2 },
  ],
  ['assignments', levels(({ h, a, rate }) => `h=${h.toExponential(2)} E=${a}${rate(2) && ` r=${rate(2)}`}`), { E: 2 }],
  [
    'sentences',
    `Solving.\n${levels(({ h, a, b }) => `h: ${h}, L2-error: ${a}, H1-error: ${b}`)}`,
    { 'L2-error': 2, 'H1-error': 1 },
  ],
  ['a logger', levels(({ n, a }) => `2024-05-01 12:00:01,123 INFO N = ${n}  error = ${a}`), { error: 2 }],
  [
    'pandas',
    `${pad(12, '', 'h', 'L2 error')}\n${levels(({ k, h, a }) => `${k}${pad(23, h.toFixed(6))}${pad(12, a)}`)}`,
    { 'L2 error': 2 },
  ],
  [
    'a named index',
    `${pad(12, '', 'L2', 'H1')}\nN\n${levels(({ n, a, b }) => `${String(n).padEnd(12)}${pad(12, a, b)}`)}`,
    { L2: 2, H1: 1 },
  ],
  ['to_csv', `,h,error,order\n${levels(({ k, h, a, rate }) => `${k},${h},${a},${rate(2)}`)}`, { error: 2 }],
  [
    'R',
    `         h     error  eoc\n${levels(({ k, h, a, rate }) => `${k + 1} ${h.toFixed(6)} ${a}${pad(5, rate(2, 'NA'))}`)}`,
    { error: 2 },
  ],
  ['knitr', `##          h     error\n${levels(({ k, h, a }) => `## ${k + 1} ${h.toFixed(6)} ${a}`)}`, { error: 2 }],
  [
    'a tibble',
    `# A tibble: 4 × 2\n         h     error\n     <dbl>     <dbl>\n${levels(({ k, h, a }) => `${k + 1} ${h.toFixed(6)} ${a}`)}`,
    { error: 2 },
  ],
  ['write.table with commas', `"h","error"\n${levels(({ k, h, a }) => `"${k + 1}",${h},${a}`)}`, { error: 2 }],
  [
    'a MATLAB table',
    `T =\n\n  4×2 table\n\n       h         err\n    ________    ________\n\n${levels(({ h, a }) => pad(12, h, a))}`,
    { err: 2 },
  ],
  [
    'a MATLAB matrix',
    `ans =\n\n   1.0e-03 *\n\n${levels(({ h, a }) => pad(12, (1000 * h).toFixed(4), (1000 * a).toFixed(4)))}`,
    { 'column 2': 2 },
  ],
  ['a NumPy array', levels(({ k, h, a }) => `${k ? ' [' : '[['}${h} ${a}]${k === 3 ? ']' : ''}`), { 'column 2': 2 }],
  [
    'names of two words',
    `h L2 error order H1 error order\n${levels(({ h, a, b, rate }) => `${h} ${a} ${rate(2)} ${b} ${rate(1)}`)}`,
    { 'L2 error': 2, 'H1 error': 1 },
  ],
  [
    'orders in brackets',
    `N   L2   H1\n${levels(({ n, a, b, rate }) => `${n} ${a} (${rate(2, '--')}) ${b} (${rate(1, '--')})`)}`,
    { L2: 2, H1: 1 },
  ],
  ['rates without a header', levels(({ h, a, rate }) => `${h} ${a} ${rate(2)}`), { 'column 2': 2 }],
  [
    'a first rate of zero',
    `level h L2Error EOC\n${levels(({ k, h, a, rate }) => `${k} ${h} ${a} ${rate(2, '0')}`)}`,
    { L2Error: 2 },
  ],
  ['exponents in brackets', `N;error\n${levels(({ k, a }) => `2^${k + 3};${times(a, '(-$1)')}`)}`, { error: 2 }],
  [
    'superscripts',
    `mesh\terror\n${levels(({ n, a }) => `${n}²\t${a.replace(/e-0(\d)/, (_, d) => ` × 10⁻${'⁰¹²³⁴'[d]}`)}`)}`,
    { error: 2 },
  ],
  ['oblong grids', `mesh error\n${levels(({ n, a }) => `${2 * n} x ${n} ${a}`)}`, { error: 2 }],
  ['numbered names', `# 1:dt 2:error\n${levels(({ h, a }) => `${h} ${a}`)}`, { error: 2 }],
  ['a list of names', `# 1: Time step (s)\n# 2: L2 error\n${levels(({ h, a }) => `${h} ${a}`)}`, { 'L2 error': 2 }],
  [
    'merged cells',
    `Study;;;;\n;u;;p;\nh;error;order;error;order\n${levels(({ h, a, b, rate }) => `${h};${a};${rate(2)};${b};${rate(1)}`.replaceAll('.', ','))}`,
    { 'u error': 2, 'p error': 1 },
  ],
  [
    'LaTeX with groups',
    `\\begin{table}\n\\caption{Errors at $T = 1$.}\n\\begin{tabular}{|c|cc|cc|}\\hline\n\\multirow{2}{*}{$\\Delta t$} &\n\\multicolumn{2}{c|}{$\\|e\\|_{L^2}$} & \\multicolumn{2}{c|}{$\\|e\\|_{H^1}$} \\\\ \\cline{2-5}\n & Error & Order & Error & Order \\\\ \\hline\n${levels(({ n, a, b, rate }) => `$\\frac{1}{${n}}$ & $${times(a, '\\cdot 10^{-$1}')}$ & ${rate(2, '--')} & \\num{${b}} & \\textbf{${rate(1)}} \\\\`)}\\end{tabular}\n\\end{table}\n`,
    { '‖e‖_L^2 Error': 2, '‖e‖_H^1 Error': 1 },
  ],
  [
    'labels in the first row of each study',
    `scheme & N & error \\\\\n${levels(({ k, n, b }) => `${k ? '' : 'Euler'} & ${n} & ${b} \\\\`)}\\midrule\n${levels(({ k, n, a }) => `${k ? '' : 'Heun'} & ${n} & ${a} \\\\`)}`,
    { 'Euler: error': 1, 'Heun: error': 2 },
  ],
  [
    'a long format',
    `scheme,element,solver,h,error\n${levels(({ h, a, b }) => `Euler,P1,cg,${h},${b}\nHeun,P1,cg,${h},${a}`)}`,
    { 'Euler: error': 1, 'Heun: error': 2 },
  ],
  [
    'a column of degrees',
    `degree,h,error\n${levels(({ h, a, b }) => `0,${h},${b}\n1,${h},${a}`)}`,
    { 'degree=0: error': 1, 'degree=1: error': 2 },
  ],
  [
    'titles with numbers',
    `Degree 0\nh error\n${levels(({ h, b }) => `${h} ${b}`)}Degree 1\nh error\n${levels(({ h, a }) => `${h} ${a}`)}`,
    { 'Degree 0: error': 1, 'Degree 1: error': 2 },
  ],
  [
    'blocks for gnuplot',
    `${levels(({ h, b }) => `${h} ${b}`)}\n\n${levels(({ h, a }) => `${h} ${a}`)}`,
    { 'line 1: column 2': 1, 'line 7: column 2': 2 },
  ],
  [
    'two different tables',
    `h L2\n${levels(({ h, a }) => `${h} ${a}`)}\ndt H1\n${levels(({ h, b }) => `${h} ${b}`)}`,
    { 'line 2: L2': 2, 'line 8: H1': 1 },
  ],
  ['a header for each row', levels(({ h, a }) => `h error\n${h} ${a}`), { error: 2 }],
  [
    'a table of timings after it',
    `h error\n${levels(({ h, a }) => `${h} ${a}`)}\n| Section | calls | wall time |\n| Assemble | 4 | 0.1 |\n| Solve | 4 | 0.3 |\n`,
    { error: 2 },
  ],
  ['a last row of orders', `h,L2,H1\n${levels(({ h, a, b }) => `${h},${a},${b}`)}order,2.00,1.00\n`, { L2: 2, H1: 1 }],
  [
    'errors with the name of an order',
    `h,first order error,second order error\n${levels(({ h, a, b }) => `${h},${b},${a}`)}`,
    { 'first order error': 1, 'second order error': 2 },
  ],
  [
    'a name over an error and its rate',
    `h & \\multicolumn{2}{c}{error} \\\\\n${levels(({ h, a, rate }) => `${h} & ${a} & ${rate(2, '-')} \\\\`)}`,
    { error: 2 },
  ],
  [
    'titles in a log',
    `degree 0\n${levels(({ h, b }) => `h=${h} E=${b}`)}degree 1\n${levels(({ h, a }) => `h=${h / 16} E=${a}`)}`,
    { 'degree 0: E': 1, 'degree 1: E': 2 },
  ],
  [
    'a short study above a long one',
    `# Euler\ndt error\n0.8 0.8\n0.4 0.4\n# Heun\ndt error\n${levels(({ h, a }) => `${h} ${a}`)}`,
    { 'Euler: error': NaN, 'Heun: error': 2 },
  ],
  [
    'bars between groups',
    `  N | L2 rate | H1 rate\n${levels(({ n, a, b, rate }) => `${n} | ${a} ${rate(2, '-')} | ${b} ${rate(1, '-')}`)}`,
    { L2: 2, H1: 1 },
  ],
  ['norms for names', `h,|u-uh|,|p-ph|\n${levels(({ h, a, b }) => `${h},${a},${b}`)}`, { '|u-uh|': 2, '|p-ph|': 1 }],
  [
    'symbols in a cell of text',
    `run,h,error\n${levels(({ h, a }) => `\\\\share\\R&D | 5% & 3 | $x$,${h},${a}`)}`,
    { error: 2 },
  ],
  ['JSON lines', levels(({ h, a }) => `{"h": ${h}, "error": ${a}}`), { error: 2 }],
  ['units', 'dt,error\n1 s,0.16\n500 ms,0.04\n250 ms,0.01\n', { error: 2 }],
  ['numbered levels', `Cycle,L2\n${levels(({ k, a }) => `${k},${a}`)}`, { L2: 2 }, { ratio: 2 }],
  ['the finest level first', 'error\n0.01\n0.04\n0.16\n0.64\n', { error: 2 }, { ratio: 0.5 }],
  [
    'levels across',
    'N & 8 & 16 & 32 \\\\\nL2 error & 0.16 & 0.04 & 0.01 \\\\\norder & -- & 2.00 & 2.00 \\\\\n',
    { 'L2 error': 2 },
    { across: true },
  ],
  [
    'levels across, named',
    'field h=1/8 h=1/16 h=1/32\nu 0.16 0.04 0.01\nv 0.16 0.08 0.04\n',
    { u: 2, v: 1 },
    { across: true },
  ],
  [
    'levels across, between blanks',
    'dt 0.4 0.2 0.1\nmax error 0.16 0.04 0.01\nrate 2.0 2.0\n',
    { 'max error': 2 },
    { across: true },
  ],
])('%s', ([, text, orders, options]) => {
  expect(ordersOf(order(text, options))).toEqual(orders);
});

const series = (print, values) => values.map((value, k) => `${print(k, value.toFixed(4))}\n`).join('');
const SERIES = [
  ['a log', (values) => series((k, e) => `Step ${k}: t = ${k / 10}, energy = ${e}, mass = 0.5`, values)],
  ['words between numbers', (values) => series((k, e) => `step ${k} time ${k / 10} energy ${e}`, values)],
  [
    'a log with residuals',
    (values) =>
      series(
        (k, e) =>
          `Time Step ${k}, time = ${k / 10}, dt = 0.1\n 0 Nonlinear |R| = 1.2e-01\n 1 Nonlinear |R| = 3.4e-09\nFree energy: ${e}`,
        values,
      ),
  ],
  [
    'a table that is printed again at each step',
    (values) =>
      values
        .map(
          (_, last) =>
            `Time Step ${last}, time = ${last}\n 0 Nonlinear |R| = 1.2e-01\n\nPostprocessor Values:\n+---+---+\n| time | energy |\n+---+---+\n${series((k, e) => `| ${k} | ${e} |`, values.slice(0, last + 1))}+---+---+\n`,
        )
        .join(''),
  ],
  ['remarks between rows', (values) => `time energy\n${series((k, e) => `${k} ${e}\nsolver restarted`, values)}`],
  ['numbered remarks', (values) => `time energy\n${series((k, e) => `${k} ${e}\nIteration 1\nIteration 2`, values)}`],
  [
    'remarks after rows',
    (values) => `time energy\n${series((k, e) => `${k} ${e}${k === 3 ? ' <- step halved' : ''}`, values)}`,
  ],
  ['a restart', (values) => `time,energy\n${series((k, e) => `${k === 3 ? 'time,energy\n' : ''}${k},${e}`, values)}`],
  ['a value every other step', (values) => `time,energy\n${series((k, e) => `${2 * k},${e}\n${2 * k + 1},`, values)}`],
  ['no final line break', (values) => `time,energy\n${series((k, e) => `${k},${Number(e)}`, values).trimEnd()}`],
];

test.for(SERIES)('energies in %s', ([, print]) => {
  const verdicts = (values) => energy(print(values)).map(({ verdict }) => verdict);
  expect(verdicts([9.5, 8.25, 7.125, 6.5, 6.25, 6])).toEqual(['confirmed']);
  expect(verdicts([9.5, 8.25, 7.125, 7.5, 6.25, 6])).toEqual(['refuted']);
  expect(verdicts([9.5, 8.25, 7.125, 6.5, 6.25, 7])).toEqual(['refuted']);
});

test.for([
  ['time energy\n0 3.5\n1 2.5\n2 1.5\n3\n4\n', ['inconclusive'], /missing from line 5/],
  ['time energy\n0 3.5\n1 2.5\n2 1.5\nSolution diverged\n', ['inconclusive'], /line 5 .* failure/],
  ['time energy\n0 3.5\n1 2.5\n... ...\n99 1.5\n', ['inconclusive'], /Rows are missing/],
  ['time,energy\n0,0\n1,280\n2,228\n3,194\n', ['inconclusive'], /placeholder/],
  ['time energy\n0 3.5\n1 2.5\nWARNING: slow 2 2.9\n3 1.5\n', ['inconclusive'], /numbers on line 4/],
  ['time energy\n0 3.5\n1 2.5\ntime energy mass\n2 2.75 1\n3 1.5 1\n', ['refuted'], /line 5/],
  ['time,energy,status\n0,3.5,ok\n1,4.5,rejected\n0.5,2.5,ok\n1,1.5,ok\n', ['confirmed'], /rejected steps: 1 row/],
  ['time,energy,modified_energy\n0,3,3\n1,2,2\n2,1,2.5\n', ['confirmed'], /Not judged: "modified_energy"/],
  ['t = 1, E = 9.5e-03\nt = 2, E = 9.1e-03\nt = 3, E = 9.0e-03\nt = 4, E = 8.9', ['confirmed'], /Line 4 is cut short/],
  ['time,bulk_energy\n0,3.5\n1,2.5\n2,1.5\n', ['confirmed'], /"bulk_energy" was taken for the energy/],
  ['time,energy\n0,3.5\n1,2.5\n2,1.5\n0,9.5\n1,8.5\n2,8.75\n', ['confirmed', 'refuted'], /falls from 3.5/],
  ['time,energy\n0,3.512\n1,2.512\n2,1.512\n3,9e5', ['refuted'], /line 5/],
  ['time,energy,mass\n0,3.512,1.00\n1,2.512,1.00\n2,1.512,1.00\n3,1.912,1.', ['refuted'], /line 5/],
  ['     time   energy\n   0.0000 999.0000\n   1.0000 998.0000\n   2.00001000.0000\n', ['refuted'], /line 4/],
])('the energies %j', ([text, verdicts, said]) => {
  const findings = energy(text);
  expect([findings.map(({ verdict }) => verdict), findings[0].reason]).toEqual([verdicts, expect.stringMatching(said)]);
});

test.for([
  [`h,error\n${levels(({ h, a }) => `${h},${a}`)}0.001,\n`, 'inconclusive', /finer level on line 6 has no value/],
  [`h,error,u\n${levels(({ h, a, b }) => `${h},${a},${b}`)}`, 'confirmed', /Not taken for errors: "u"/],
  [`eps,error\n${levels(({ h, a }) => `${h},${a}`)}`, 'confirmed', /"eps" was read as the step size/],
  [`cells,error\n${levels(({ n, a }) => `${n * n},${a}`)}`, 'inconclusive', /give --dimension 2/],
  [`h error\n${levels(({ h, a }) => `${h} ${a}`)}\nh drag\n0.5 1\n`, 'inconclusive', /numbers on line 8/],
])('what is dropped or guessed is said: %#', ([text, verdict, said]) => {
  expect(order(text)).toMatchObject([{ verdict, reason: expect.stringMatching(said) }]);
});

test.for([
  ['h,error\n0,5,1,25\n0,25,0,5\n', /t:2: .*decimal commas/],
  ['h,error\n1,2\n2,3,4\n3,4\n', /t:3: the row has 3 values/],
  ['h error\n0.4 1.6\n0.2 0.4\n0.1 0.1\n0.05 failed\n', /t:5: "failed"/],
  ['h error\n0.4 1.6\n0.2 0.4\n0.1 0.1\n0.05 *******\n', /t:5: "\*+"/],
  ['cells,error\n18.000,0.1\n4.500,0.4\n980,1.6\n', /"cells" is 4.5, which is no count/],
  ['size;error\n18.000;1,250\n4.500;4,500\n', /"18.000" or "1,250"/],
])('%j is refused with its place', ([text, message]) => {
  expect(() => order(text)).toThrow(message);
});

test('a column that only numbers the grids is not their size', () => {
  expect(() => gci('Grid,drag\n1,0.798\n2,0.792\n3,0.768\n')).toThrow(/--ratio/);
  expect(gci('Grid,drag\n1,0.798\n2,0.792\n3,0.768\n', { ratio: 0.5, y: ['drag'] })[0].observed).toBeCloseTo(2);
});

test.for([
  ['0.5 0.5 0.5', 'confirmed'],
  ['0.500000 0.500001 0.500000', 'confirmed'],
  ['0.500000 0.500001 0.500002', 'refuted'],
  ['0.500000 0.510000 0.500000', 'refuted'],
  ['0.500000 0.510000 0.500000', 'confirmed', 0.05],
  ['0.5000000000000001 0.5000000000000004 0.4999999999999998', 'confirmed'],
  ['0.5000000000000001 0.5000000000004001 0.5000000000009001', 'inconclusive'],
  ['1.2e-17 -3.1e-17 2.2e-17', 'confirmed'],
  ['4.01e-18 3.01e-18 2.01e-18', 'inconclusive'],
  ['0 0.001 0.002', 'refuted'],
  ['0.5 0.5 nan', 'refuted'],
])('the masses %s are %s', ([values, verdict, tolerance]) => {
  const text = `time,mass\n${values
    .split(' ')
    .map((value, k) => `${k},${value}\n`)
    .join('')}`;
  expect(conserved(text, { tolerance })).toMatchObject([{ verdict }]);
});
