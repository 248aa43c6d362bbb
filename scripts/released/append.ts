/** `npm run released -- VERSION [FOLDER]`: appends the names that this package, or the one built in FOLDER, is first to offer. */
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { LIST, readReleases, releaseText } from './list.js';
import { namesOf } from './names.js';

const [version = '', folder = packagePath()] = process.argv.slice(2);
if (!/^\w\S*$/.test(version)) {
  console.error('usage: npm run released -- VERSION [FOLDER]');
  process.exit(2);
}
const listed = new Set(readReleases().flatMap(({ names }) => names));
const added = namesOf(resolve(folder)).filter((name) => !listed.has(name));
if (added.length) appendFileSync(LIST, releaseText(version, added));
console.log(`${added.length} names added to ${listed.size}`);
