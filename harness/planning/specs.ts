/** Holding a case's names, parameters and options to what the model and the scheme declare. */
import { isConstant, namesIn, type Expr } from '../../numerics/expression/graph.js';
import type { Value } from '../../numerics/expression/lower.js';
import { InputError, suggest } from '../../numerics/input-error.js';
import type { ParameterSpec } from '../../solvers/model.js';
import type { Option, OptionSpec } from '../../solvers/scheme.js';

/** Adds `name` to `taken`. */
export function checkName(name: string, taken: Set<string>): void {
  if (/^\d/.test(name)) throw new InputError('a name cannot begin with a digit; is there a decimal comma before it?');
  if (!/^\p{L}[\p{L}\d_]{0,63}$/u.test(name)) {
    throw new InputError('a name is a letter followed by at most 63 letters, digits and underscores');
  }
  if (taken.has(name)) throw new InputError(`"${name}" is already a coordinate, a field, a parameter or a definition`);
  taken.add(name);
}

function checkRange(value: number, { above, min, max }: ParameterSpec | OptionSpec): void {
  if (!Number.isFinite(value)) throw new InputError(`must be finite, not ${value}`);
  if (above !== undefined && value <= above) throw new InputError(`must be above ${above}, not ${value}`);
  if (min !== undefined && value < min) throw new InputError(`must be at least ${min}, not ${value}`);
  if (max !== undefined && value > max) throw new InputError(`must be at most ${max}, not ${value}`);
}

export function checkParameter(value: Value, spec: ParameterSpec): void {
  if (Array.isArray(value) !== Boolean(spec.list))
    throw new InputError(spec.list ? 'must be a list' : 'must be one value, not a list');
  if (Array.isArray(value))
    return value.forEach((entry) => checkParameter(entry, { ...spec, list: Array.isArray(entry) }));
  if (isConstant(value)) return checkRange(value.value, spec);
  const stray = [...namesIn(value, 'field'), ...namesIn(value, 'symbol')].find((name) => !spec.of?.includes(name));
  if (stray)
    throw new InputError(
      `${spec.of ? `may depend only on ${spec.of.join(', ')}` : 'must be a constant'}, but depends on ${stray}`,
    );
}

export function checkOption(value: Option, spec: OptionSpec): void {
  const type = typeof (spec.default ?? 0);
  if (typeof value !== type) throw new InputError(`expected a ${type}, found ${JSON.stringify(value)}`);
  if (typeof value === 'number') checkRange(value, spec);
  if (spec.whole && !Number.isInteger(value)) throw new InputError(`must be a whole number, not ${value}`);
  if (spec.choices && !spec.choices.includes(String(value))) {
    throw new InputError(`"${value}" is not allowed${suggest(String(value), spec.choices)}`);
  }
}

export function numberOf(expr: Expr): number {
  const [variable] = [...namesIn(expr, 'symbol'), ...namesIn(expr, 'field')];
  if (!isConstant(expr)) throw new InputError(`must be a constant, but depends on ${variable}`);
  if (!Number.isFinite(expr.value)) throw new InputError(`must be finite, not ${expr.value}`);
  return expr.value;
}
