import type { Scheme } from '../../solvers/scheme.js';
import { resolveScheme } from '../adapters/resolve.js';
import type { SchemeChoice } from './case.generated.js';
import type { Case } from './case.js';
import type { KeyPath } from './document.js';
import { Setting } from './setting.js';
import { variantsOf } from './variant.js';

/** The setting of check number `index`, or of the `run` block. */
export async function openSetting(source: Case, index?: number): Promise<Setting> {
  const check = index === undefined ? undefined : source.data.checks![index];
  const load = (choice: SchemeChoice, path: KeyPath): Promise<Scheme> =>
    resolveScheme(choice, source.folder, (keys, work) => source.document.at([...path, ...keys], work)).catch(
      (error: unknown) =>
        source.document.at(path, () => {
          throw error;
        }),
    );
  const scheme = await (check?.scheme
    ? load(check.scheme, ['checks', index!, 'scheme'])
    : load(source.data.scheme, ['scheme']));
  const setting = new Setting(source, scheme, index);
  for (const [name, { scheme: choice }] of Object.entries(variantsOf(check))) {
    const other = choice ? await load(choice, ['checks', index!, 'variants', name, 'scheme']) : scheme;
    setting.variants.set(name, new Setting(source, other, index, {}, name));
  }
  for (const each of [setting, ...setting.variants.values()]) each.validate();
  return setting;
}
