/** A variant is a further run of a reference check, with some of its keys changed. */
import type { Check, Variant } from './case.generated.js';
import type { KeyPath } from './document.js';

export function variantsOf(check?: Check): Readonly<Record<string, Variant>> {
  return (check?.kind === 'reference' && check.variants) || {};
}

/** Parameters and options are changed one by one, but another scheme inherits no options. */
export function withVariant(check: Check, name?: string): Check {
  if (name === undefined) return check;
  const variant = variantsOf(check)[name];
  const parameters = { ...check.parameters, ...variant.parameters };
  const options = { ...(variant.scheme ? {} : check.options), ...variant.options };
  return { ...check, ...variant, parameters, options } as Check;
}

/** Whether a key of the check comes from the variant. */
export function overrides(check: Check, name: string | undefined, [key, inner]: KeyPath): boolean {
  const value = name === undefined ? undefined : variantsOf(check)[name][key as keyof Variant];
  if (value === undefined) return false;
  return (key !== 'parameters' && key !== 'options') || Object.hasOwn(value as object, inner);
}
