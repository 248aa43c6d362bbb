import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';

const FOLDERS = 'cases docs formats harness manufactured numerics reports scripts solvers test thermodynamics'.split(
  ' ',
);
const files = [
  ...readdirSync(packagePath()),
  ...FOLDERS.flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  ),
];
const pages = files.filter((file) => file.endsWith('.md') && !file.startsWith('test/'));

const read = (file) => readFileSync(packagePath(file), 'utf8');
const proseOf = (page) => read(page).replace(/^ *```.*?^ *```/gms, '');

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, k) => {
    const earlier = slugs.slice(0, k).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

/** Those within the repository, from its root. */
function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?<=\]\()[^)\s]+|(?<=(?:src|href)=")[^"]+|(?<=^\[[^\]]+\]: )\S+/gm)]
    .map(([target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => (target.startsWith('#') ? page + target : posix.join(posix.dirname(page), target)));
}

function leadsSomewhere(link) {
  const [file, anchor] = link.split('#');
  return existsSync(packagePath(file)) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test('every link leads to a file, and to its heading', () => {
  const links = pages.flatMap((page) => linksOf(page).map((link) => ({ page, link })));
  expect(links.filter(({ link }) => link.includes('#')).length).toBeGreaterThan(20);
  expect(links.filter(({ link }) => !leadsSomewhere(link))).toEqual([]);
});

const manual = pages.filter((page) => page.startsWith('docs/') && page !== 'docs/README.md');

test('the index lists every page', () => {
  const listed = linksOf('docs/README.md');
  expect(manual.filter((page) => !listed.includes(page))).toEqual([]);
});

test("the README lists every page but the audit's of each paper", () => {
  const listed = linksOf('README.md');
  expect(manual.filter((page) => !listed.includes(page) && !page.startsWith('docs/families/audit/'))).toEqual([]);
});

/** Of code, its comments; of a page or a case, all but its examples. */
function remarksIn(file) {
  if (file.endsWith('.md')) return proseOf(file);
  if (/\.(yaml|hbs)$|schema\.json$/.test(file)) return read(file);
  return /\.(ts|js|c|h)$/.test(file) ? (read(file).match(/(?<=^|\s)(\/\*.*?\*\/|\/\/ [^\n]*)/gs) ?? []).join('\n') : '';
}

const PATH = new RegExp(
  `(?<![\\w./-])(${FOLDERS.join('|')})/([\\w-]+/)*([\\w.-]+\\.[a-z]+(#[\\w-]+)?)?(?![\\w*-])`,
  'g',
);
const SOURCE_FILE = /(?<![\w./*-])[\w-][\w./-]*\.ts\b/g;

test('the paths and source files that pages and comments name exist', () => {
  const missing = files
    .filter((file) => !file.startsWith('test/fixtures/'))
    .flatMap((file) => {
      const text = remarksIn(file);
      const isKnown = (name) => files.some((other) => `/${other}`.endsWith(`/${name}`));
      return [
        ...(text.match(PATH) ?? []).filter((path) => !leadsSomewhere(path)),
        ...(text.match(SOURCE_FILE) ?? []).filter((name) => !isKnown(name)),
      ].map((name) => `${file}: ${name}`);
    });
  expect(missing).toEqual([]);
});
