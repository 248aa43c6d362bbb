import { exportCase } from '../../../harness/planning/export.js';
import { findCases } from '../../../harness/planning/find.js';
import { loadCase } from '../../../harness/planning/load.js';
import { WRITERS, type LanguageName } from '../../../manufactured/code/languages.js';
import { mooseWarnings } from '../../../manufactured/code/moose.js';
import { InputError } from '../../../numerics/input-error.js';
import { complain, print, printJson } from '../output.js';

export default async function (
  target: string,
  flags: { lang: LanguageName; check?: string; json?: boolean },
): Promise<number> {
  const [file, second] = findCases([target]);
  if (second) throw new InputError(`${target} holds several cases; name one, such as ${file}`);
  const source = await loadCase(file);
  const { origin, listing, warnings, sizeOf } = await exportCase(source, flags.check);
  const code = source.document.at([], () => WRITERS[flags.lang](listing));
  if (flags.lang === 'moose') warnings.push(...mooseWarnings(listing, sizeOf));
  for (const warning of warnings) complain(`warning: ${warning}`);
  if (flags.json) printJson({ case: source.id, check: origin, language: flags.lang, code, warnings });
  else print(code);
  return 0;
}
