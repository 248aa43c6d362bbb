/** What a release offered, every later version offers. `npm run released` appends to the list, and nothing else edits it. */
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { digestOf, readReleases } from '../../scripts/released/list.js';
import { namesOf } from '../../scripts/released/names.js';

const releases = readReleases();

test('the list has only grown', () => {
  expect(releases[0]).toMatchObject({ version: '58483bf', digest: 'e82765085a60a235' });
  for (const { version, digest, names } of releases) expect(digestOf(names), version).toBe(digest);
});

test('every released name is still offered', () => {
  const offered = new Set(namesOf(packagePath()));
  expect(releases.flatMap(({ names }) => names).filter((name) => !offered.has(name))).toEqual([]);
});
