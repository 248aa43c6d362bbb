import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCase, loadCases } from '../../../harness/planning/load.js';
import { project } from '../../support/cli.js';
import { fromText } from '../../support/setting.js';

const good = `title: Café
model: allen-cahn
scheme: allen-cahn/sbdf2
parameters:
  kappa: 0.01
domain: { x: [0, 1], boundary: periodic }
checks:
  - id: time
    kind: order
    refine: time
    claimed: 2
    exact: { u: sin(2*pi*x + t) }
    cells: 16
    dt: [0.1, 0.05, 0.025]
    end: 1
`;

describe('an error names the file, line, key and cause:', () => {
  test.each([
    ['parameters:', 'paramters:', '4:1: paramters: unknown key; did you mean "parameters"?'],
    ['claimed: 2', 'claimed: "2"', '11:5: checks[0].claimed: expected a number, found "2"; remove the quotes'],
    ['scheme: ', 'scheme:\u00a0', '3:1: this line has a no-break space; type an ordinary one'],
    ['scheme: ', '// the scheme\nscheme: ', '3:1: a comment starts with #'],
    ['scheme: ', '```yaml\nscheme: ', '3:1: this is a Markdown fence; keep only what is between the fences'],
    ['refine:', 'Refine:', '10:5: checks[0].Refine: unknown key; did you mean "refine"?'],
    ['kind: order', 'kind: ordre', '9:5: checks[0].kind: unknown kind "ordre"; did you mean "order"?'],
    ['exact: { u: sin(2*pi*x + t) }\n    cells: 16', 'initial: { u: x }', '8:5: checks[0]: the key "cells" is missing'],
    ['periodic', 'Periodic', '6:22: domain.boundary: "Periodic" is not allowed; did you mean "periodic"?'],
    [
      'periodic',
      'dirichlet',
      '6:22: domain.boundary: allen-cahn/sbdf2 supports periodic and no-flux boundaries, not dirichlet',
    ],
    ['sbdf2', 'sbfd2', '3:1: scheme: unknown scheme "allen-cahn/sbfd2"; did you mean "allen-cahn/sbdf2"?'],
    [
      'model: allen-cahn',
      'model: cahn-hilliard',
      '2:1: model: the scheme allen-cahn/sbdf2 solves allen-cahn, not cahn-hilliard',
    ],
    ['kappa: 0.01', 'kapa: 0.01', '5:3: parameters.kapa: unknown parameter; did you mean "kappa"?'],
    ['kappa: 0.01', 'mobility: 1', '4:1: parameters: the parameter "kappa" (gradient energy coefficient) is missing'],
    ['0.01', '-1', '5:3: parameters.kappa: must be at least 0, not -1'],
    ['0.01', '0,01', '5:3: parameters.kappa: "0,01" has a decimal comma; write 0.01'],
    ['0.01', 'x', '5:3: parameters.kappa: must be a constant, but depends on x'],
    ['0.01', '.nan', '5:3: parameters.kappa: expected a number'],
    ['0.01', '2 * kappa', '5:3: parameters.kappa: "kappa" is defined in terms of itself'],
    ['0.01', '1\n  kappa: 2', '6:3: kappa: this key is given twice'],
    ['x + t', 'y + t', '12:14: checks[0].exact.u: unknown name "y"'],
    ['u: sin', 'u: log(x - 1) + sin', '12:14: checks[0].exact.u: this is not finite'],
    ['cells: 16', 'cells: 16.5', '13:5: checks[0].cells: expected a whole number or a list, found 16.5'],
    ['cells: 16', 'cells: 1e12', '13:5: checks[0].cells: 1000000000000 cells are too many'],
    ['0.025]', '1e-15]', '14:21: checks[0].dt[2]: 1.00e+15 steps are too many'],
    ['0.025]', '0.05]', '14:5: checks[0].dt: two steps are the same'],
    ['end: 1', 'end: 1\n    expect: refuted', '16:5: checks[0].expect: an expected refutation needs a "because"'],
    [
      'end: 1',
      'end: 1\n    options: { shift: 1 }',
      '16:16: checks[0].options.shift: allen-cahn/sbdf2 has no such option',
    ],
    ['[0, 1]', '[1, 0]', '6:11: domain.x: 1 is not below 0'],
    ['\n  kappa: 0.01', ' { kappa: 0,01 }', '4:24: "0,01" has a decimal comma; write a decimal point: 0.01'],
    ['0.1, 0.05, 0.025', '0,1, 0,05', /14:.*this list seems to have decimal commas/],
    ['\n  kappa: 0.01', ' { kappa:0.01 }', '4:15: put a space after the colon: "kappa: 0.01"'],
    ['kappa: 0.01', 'kappa:0.01', /4:1: .*put a space after the colon: "kappa: 0.01"/],
    ['cells: 16', 'cells:16', '13:5: put a space after the colon: "cells: 16"'],
    [
      '    refine',
      '   refine',
      '10:4: check the indentation: this key begins in column 4, and those above it in column 5',
    ],
    ['    refine', '      refine', '10:7: check the indentation'],
    ['Café', 'Study: one', '1:8: quote text that has a colon and a space in it'],
    ['claimed:', 'claim:', '11:5: checks[0].claim: expected text, found 2; did you mean "claimed"?'],
    ['allen-cahn/sbdf2', '{ command: [a, {request}] }', '3:25: quote it, as in "{request}"'],
    ['allen-cahn/sbdf2', '{ command: [{build}/a] }', /3:.*quote each word that has braces in it/],
    ['sin(2*pi*x + t)', 'max(x, t)', '12:24: between braces, quote a formula that has a comma in it'],
    ['sin(2*pi*x + t)', 'du/dt', /unknown name "du"; for a derivative write dt\(u\)/],
    ['sin(2*pi*x + t)', 'u_t', /unknown name "u_t"; write dt\(u\)/],
    ['sin(2*pi*x + t)', 'u_xx', /unknown name "u_xx"; write dx\(dx\(u\)\)/],
    ['sin(', 'Laplacian(', /unknown function "Laplacian"; write lap$/],
    ['sin(', 'arctan(', /unknown function "arctan"; write atan$/],
    ['  kappa', '\tkappa', '5:1: Tabs are not allowed'],
  ])('%s written as %s', async (from, to, message) => {
    await expect(fromText(good.replace(from, to))).rejects.toMatchObject({
      name: 'InputError',
      message: message.source ? expect.stringMatching(message) : expect.stringContaining(`my.yaml:${message}`),
    });
  });
});

describe('past a limit:', () => {
  const laughs = Array.from({ length: 12 }, (_, k) => `a${k + 1}: &a${k + 1} [${Array(9).fill(`*a${k}`)}]`).join('\n');
  const doubling = Array.from({ length: 25 }, (_, k) => `  f${k + 1}: f${k}(f${k}(u))`).join('\n');

  test.each([
    ['nesting', `title: ${'['.repeat(100000)}`, 'title: nested more than 32 deep'],
    ['aliases', `a0: &a0 x\n${laughs}`, 'alias'],
    ['an alias of itself', 'parameters: &p { a: *p }', 'refers to itself'],
    [
      'expansion',
      `define:\n  f0: sin(u) + u\n${doubling}\n${good.replace('0.01', '1\n  potential: f25')}`,
      'expands to more than',
    ],
    ['an empty file', '# nothing\n', 'the file is empty'],
  ])('%s', async (_, text, message) => {
    await expect(fromText(text)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });

  test('size', async () => {
    await expect(loadCases([project({ 'big.yaml': '#'.repeat(3e5) }).path('big.yaml')])).rejects.toThrow(
      'the limit is 0.25 MB',
    );
  });
});

test.each([
  ['a byte-order mark', `\uFEFF${good}`],
  ['CRLF', good.replaceAll('\n', '\r\n')],
  ['UTF-16', iconv.encode(good, 'utf-16')],
  ['UTF-16 without a mark', iconv.encode(good, 'utf-16be')],
  ['Windows-1252', iconv.encode(good, 'windows-1252')],
  ['JSON', JSON.stringify(parse(good), null, '\t')],
])('a file with %s reads the same', async (_, content) => {
  expect((await loadCase(project({ 'a.yaml': content }).path('a.yaml'))).data).toEqual(parse(good));
});

test('a folder yields its cases, under distinct ids, and not its other files', async () => {
  const files = {
    'one/case.yaml': good,
    'a/b.yml': good,
    'c/b.yml': good,
    'package.json': '{}',
    'ci.yaml': 'jobs: {}',
    'phasecheck-out/x.yaml': good,
  };
  expect((await loadCases([project(files).folder])).map(({ id }) => id)).toEqual(['a/b', 'c/b', 'one']);
});
