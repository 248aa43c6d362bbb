/** Reading the size of a problem from a case's parameters, before there is a model to give the fields names. */
import { Names, type Formula, type Library } from '../../manufactured/names.js';
import { symbol } from '../../numerics/expression/graph.js';
import { scalar, type Value } from '../../numerics/expression/lower.js';
import { InputError } from '../../numerics/input-error.js';
import type { Model, Sizes } from '../../solvers/model.js';
import { checkParameter } from './specs.js';

export function sizesOf(
  model: Model,
  dimension: number,
  given: Readonly<Record<string, Formula>>,
  at: <T>(name: string, work: () => T) => T,
  library?: Library,
): Sizes {
  const specs = model.parameters ?? {};
  const defaults = Object.entries(specs).flatMap(([name, spec]) =>
    spec.default === undefined ? [] : [[name, spec.default] as const],
  );
  const texts: Record<string, Formula> = { ...Object.fromEntries(defaults), ...given };
  // Any other name may turn out to be a field. If it does not, the sized model refuses it.
  const anything: Library = {
    names: [],
    value: (name) => library?.value(name) ?? (name === 'pi' || name === 'e' ? undefined : symbol(name)),
    call: library?.call,
  };
  const names = new Names({ fields: [], equations: [] }, [], texts, at, anything);
  const valueOf = (name: string): Value | undefined => (Object.hasOwn(texts, name) ? names.value(name) : undefined);
  return {
    dimension,
    count: (name) =>
      at(name, () => {
        const value = valueOf(name);
        if (!value) throw new InputError(`the parameter "${name}" is missing`);
        checkParameter(value, specs[name] ?? { description: name });
        const count = scalar(value).value;
        if (!Number.isInteger(count)) throw new InputError(`must be a whole number, not ${count}`);
        return count;
      }),
    length(name) {
      const value = Array.isArray(texts[name]) ? texts[name] : valueOf(name);
      return Array.isArray(value) ? value.length : undefined;
    },
  };
}
