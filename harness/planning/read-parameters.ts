/** The `parameters`, `define` and `options` keys of a case. */
import { Names, syntaxOf, type Formula } from '../../manufactured/names.js';
import { suggest } from '../../numerics/input-error.js';
import type { ParameterSpec } from '../../solvers/model.js';
import type { Option, Scheme } from '../../solvers/scheme.js';
import type { CaseView } from './case-view.js';
import type { KeyPath } from './document.js';
import { checkName, checkOption, checkParameter } from './specs.js';

export function checkParameters(
  view: CaseView,
  names: Names,
  parameters: Readonly<Record<string, Formula>>,
  specs: [string, ParameterSpec][],
): void {
  const { model } = names;
  const taken = new Set<string>([...names.axes, 't']);
  const declare = (name: string, path: KeyPath): void => view.at(path, () => checkName(name, taken));
  model.fields.forEach((name, k) => declare(name, ['model', 'fields', k]));
  for (const name of Object.keys(model.definitions ?? {})) declare(name, ['model', 'definitions', name]);
  for (const name of Object.keys(model.integrals ?? {})) declare(name, ['model', 'integrals', name]);
  for (const name of Object.keys(parameters)) {
    const path = view.ownerOf('parameters', name);
    const known = specs.map(([other]) => other);
    if (model.parameters && !known.includes(name)) {
      throw view.error(path, `unknown parameter${suggest(name, known)} (helper expressions go under "define")`);
    }
    declare(name, path);
  }
  // Before the definitions, which would call it an unknown name.
  const missing = specs.find(([name]) => !names.names.includes(name));
  if (missing) throw view.error(['parameters'], `the parameter "${missing[0]}" (${missing[1].description}) is missing`);
  for (const name of taken) names.value(name);
  for (const name of Object.keys(model.operators ?? {})) {
    declare(name, ['model', 'operators', name]);
    view.at(['model', 'operators', name], () => names.symbolOf(name));
  }
  // A helper is resolved where it is used: it may mention an axis that this check's domain lacks.
  for (const [name, text] of Object.entries(view.source.data.define ?? {})) {
    declare(name, ['define', name]);
    view.at(['define', name], () => syntaxOf(text));
  }
  for (const [name, spec] of specs) {
    const value = names.value(name)!;
    view.at(view.ownerOf('parameters', name), () => checkParameter(value, spec));
  }
}

export function readOptions(view: CaseView, scheme: Scheme): Record<string, Option | undefined> {
  const specs = scheme.options;
  // A check that names its own scheme does not inherit options meant for another.
  const given = { ...(view.check?.scheme ? {} : view.source.data.options), ...view.check?.options };
  for (const [name, value] of Object.entries(given)) {
    const path = view.ownerOf('options', name);
    if (!specs || !Object.hasOwn(specs, name)) {
      throw view.error(path, `${scheme.id} has no such option${suggest(name, Object.keys(specs ?? {}))}`);
    }
    view.at(path, () => checkOption(value, specs[name]));
  }
  return { ...Object.fromEntries(Object.entries(specs ?? {}).map(([name, spec]) => [name, spec.default])), ...given };
}
