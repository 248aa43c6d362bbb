/** The list of released names. Each release heads those that it added with their digest, so that none is lost unseen. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';

export const LIST = packagePath('test', 'fixtures', 'released-names.txt');

interface Release {
  version: string;
  digest: string;
  names: string[];
}

export const digestOf = (names: readonly string[]): string =>
  createHash('sha256').update(names.join('\n')).digest('hex').slice(0, 16);

export const releaseText = (version: string, names: readonly string[]): string =>
  [`# ${version} ${digestOf(names)}`, ...names, ''].join('\n');

export function readReleases(): Release[] {
  return readFileSync(LIST, 'utf8')
    .split(/^# /m)
    .slice(1)
    .map((section) => {
      const [heading, ...names] = section.trim().split(/\r?\n/);
      const [version, digest] = heading.split(' ');
      return { version, digest, names };
    });
}
