/** The licence notices of the libraries whose code is copied into dist/. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folders of the packages that esbuild's outputs hold code from. */
export function packagesIn({ outputs }) {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs.flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput ? (/^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []) : [],
  );
  return [...new Set(folders)];
}

/** Some packages have no file for it, and give their licence at the end of the README. */
function licenceIn(folder) {
  const read = (pattern) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort()
      .map((name) => readFileSync(join(folder, name), 'utf8').trim());
  const files = read(/^(licen[cs]e|copying|notice)\b/i);
  return files.join('\n\n') || /^.*copyright[^]*permission[^]*/im.exec(read(/^readme/i)[0] ?? '')?.[0];
}

export function noticesOf(folders) {
  const notices = folders.map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const text = licenceIn(folder);
    if (!text && !license) throw new Error(`${folder} is bundled, but states no licence`);
    const bare = `By ${author?.name ?? author ?? 'its authors'}. The package names its licence, and has no text of it.`;
    return `${name} ${version}${license ? ` (${license})` : ''}\n\n${text ?? bare}\n`;
  });
  const opening = 'The files in this folder hold code from the following libraries, under these terms.\n';
  return [opening, ...[...new Set(notices)].sort()].join(`\n${'='.repeat(79)}\n\n`);
}
