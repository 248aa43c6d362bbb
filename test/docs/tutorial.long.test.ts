import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { project } from '../support/cli.js';
import { need } from '../support/tools.js';

const FILES = { python: 'solver.py', yaml: 'heun.yaml' };
const squeezed = (text) => text.replace(/ +/g, ' ');

test('the commands of the tutorial print what it says they do', (context) => {
  need(context, 'numpy');
  const { write, read, run } = project();
  const page = readFileSync(packagePath('docs', 'guides', 'tutorial.md'), 'utf8');
  const statuses = [];
  for (const [, language, text] of page.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const [first, ...rest] = text.trimEnd().split('\n');
    if (language === 'diff') write(FILES.python, read(FILES.python).replace(first.slice(1), rest[0].slice(1)));
    else if (language !== 'console') write(FILES[language], text);
    else {
      const { stdout, status } = run(...first.split(' ').slice(2));
      for (const line of rest.filter((shown) => shown !== '...')) expect(squeezed(stdout)).toContain(squeezed(line));
      statuses.push(status);
    }
  }
  expect(statuses).toEqual([0, 1, 1, 0, 0]);
});
