import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { project } from '../../support/cli.js';
import { need } from '../../support/tools.js';

test.for([['python', 'numpy'], ['c', 'cc'], ['fortran', 'gfortran'], ['typescript']])(
  'the %s starter passes the command of its workflow at once',
  ([language, tool], context) => {
    if (tool) need(context, tool);
    const { run, json, read, folder } = project();
    expect(run('init', '--lang', language).status).toBe(0);
    const { steps } = parse(read('.github/workflows/phasecheck.yml')).jobs.verify;
    const [, ...args] = steps.find((step) => step.run?.startsWith('phasecheck verify')).run.split(' ');
    expect(json(...args).document.checks.map(({ verdict }) => verdict)).toEqual(Array(5).fill('confirmed'));
    expect(readdirSync(folder)).toEqual(['.github', 'case.yaml', 'phasecheck-out', expect.stringMatching(/^solver\./)]);
  },
);

test('nothing is written if a file is in the way', () => {
  const { run, read, folder } = project({ 'case.yaml': 'mine' });
  expect(run('init')).toMatchObject({ status: 2, stderr: expect.stringMatching(/case.yaml.*--out/) });
  expect([readdirSync(folder), read('case.yaml')]).toEqual([['case.yaml'], 'mine']);
  expect(run('init', '--out', 'new').stdout).toContain('phasecheck verify new/case.yaml');
});
