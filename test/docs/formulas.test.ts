import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { project } from '../support/cli.js';

const squeezed = (text) => text.replace(/ +/g, ' ');

test('the guide to formulas catches its false claim, and confirms the mended one', () => {
  const { write, read, run } = project();
  const page = readFileSync(packagePath('docs', 'guides', 'formulas.md'), 'utf8');
  const statuses = [];
  for (const [, language, text] of page.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const [first, ...rest] = text.trimEnd().split('\n');
    if (language === 'yaml') write('stabilised.yaml', text);
    else if (language === 'diff')
      write('stabilised.yaml', read('stabilised.yaml').replace(first.slice(1), rest[0].slice(1)));
    else {
      const { stdout, status } = run(...first.split(' ').slice(2));
      for (const part of rest.flatMap((line) => line.split('...'))) expect(squeezed(stdout)).toContain(squeezed(part));
      statuses.push(status);
    }
  }
  expect(statuses).toEqual([1, 0]);
  expect(read('phasecheck-out/index.html')).toMatch(
    /<div class="scheme">\s*<p class="dim">Scheme<\/p>\s*<div class="scroll"><math/,
  );
});

test('the case that init writes for formulas passes', () => {
  const { run } = project();
  expect(run('init', '--lang', 'formulas').status).toBe(0);
  const { status, stdout } = run('verify', 'case.yaml');
  expect(status, stdout).toBe(0);
});
