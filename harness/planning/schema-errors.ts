/** Validation against a JSON Schema, with the one most telling failure put in plain words. */
import { createRequire } from 'node:module';
import type { ErrorObject, ValidateFunction } from 'ajv';
import { packagePath } from '../../formats/package-path.js';
import { suggest } from '../../numerics/input-error.js';
import type { KeyPath } from './document.js';

interface Fault {
  path: KeyPath;
  message: string;
}

const TYPES: Record<string, string> = {
  integer: 'a whole number',
  number: 'a number',
  string: 'text',
  array: 'a list',
  object: 'a map of keys',
  boolean: 'true or false',
};

const KINDS = ['order', 'energy', 'conserved', 'reference', 'bench', 'work-precision'];

function shown(value: unknown): string {
  if (value === null) return 'nothing';
  if (typeof value === 'object') return TYPES[Array.isArray(value) ? 'array' : 'object'];
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function pathOf(error: ErrorObject, data: unknown): KeyPath {
  let value = data;
  return error.instancePath
    .split('/')
    .slice(1)
    .map((part) => {
      const key = Array.isArray(value) ? Number(part) : part.replaceAll('~1', '/').replaceAll('~0', '~');
      value = (value as Record<string | number, unknown>)[key];
      return key;
    });
}

const decimalComma = (text: unknown): string =>
  typeof text === 'string' && /^-?\d+,\d+$/.test(text) ? '; write a decimal point, not a comma' : '';

function explain(error: ErrorObject, siblings: ErrorObject[], path: KeyPath): Fault {
  const { params, data, parentSchema } = error;
  const wantsNumber = siblings.some((other) => /number|integer/.test(String(other.params.type)));
  if (wantsNumber && typeof data === 'string' && /^-?\d*\.?\d+(e[-+]?\d+)?$/i.test(data))
    return { path, message: `expected a number, found ${shown(data)}; remove the quotes` };
  switch (error.keyword) {
    case 'additionalProperties': {
      const key = String(params.additionalProperty);
      const hint = /^\d/.test(key)
        ? '; is there a decimal comma before it?'
        : suggest(key, Object.keys(parentSchema!.properties));
      return { path: [...path, key], message: `unknown key${hint}` };
    }
    case 'required':
      return { path, message: `the key "${params.missingProperty}" is missing` };
    case 'discriminator':
      return {
        path: [...path, params.tag],
        message: `unknown kind ${shown(params.tagValue)}${suggest(String(params.tagValue), KINDS)}`,
      };
    case 'enum':
    case 'const': {
      const allowed = (params.allowedValues ?? [params.allowedValue]) as unknown[];
      return {
        path,
        message: `${shown(data)} is not allowed${decimalComma(data) || suggest(String(data), allowed.map(String))}`,
      };
    }
    case 'type': {
      const types = siblings
        .filter(({ keyword }) => keyword === 'type')
        .flatMap((other) => other.params.type as string);
      const wanted = [...new Set(types.map((type) => TYPES[type] ?? type))].join(' or ');
      return { path, message: `expected ${wanted}, found ${shown(data)}${decimalComma(data)}` };
    }
    case 'pattern':
      return { path, message: `${shown(data)} is not allowed. ${parentSchema!.description}` };
    default: {
      const found = typeof data === 'number' ? `, not ${data}` : '';
      return { path, message: `${error.message!.replace('NOT', 'not')}${found}` };
    }
  }
}

/** A misspelt key also leaves one missing, and a value fails every branch of a choice but the one it was meant for. */
function rank({ keyword, data, instancePath }: ErrorObject): number {
  if (keyword === 'anyOf') return -1;
  const wrongBranch = keyword === 'type' || ((keyword === 'enum' || keyword === 'const') && typeof data !== 'string');
  return 4 * instancePath.split('/').length + (keyword === 'additionalProperties' ? 2 : wrongBranch ? 0 : 1);
}

/** A key that is refused may be a slip for one that is missing beside it, even if it has a meaning of its own. */
function missingTwin({ path, message }: Fault, worst: ErrorObject, errors: ErrorObject[]): string {
  if (worst.keyword !== 'type' && (worst.keyword !== 'additionalProperties' || message.includes('?'))) return '';
  const parent = worst.keyword === 'type' ? worst.instancePath.replace(/\/[^/]*$/, '') : worst.instancePath;
  const missing = errors
    .filter(({ keyword, instancePath }) => keyword === 'required' && instancePath === parent)
    .map(({ params }) => String(params.missingProperty));
  if (worst.keyword !== 'type') return missing.length === 1 ? `; the key "${missing[0]}" is missing` : '';
  const twin = missing.find((key) => key.startsWith(String(path.at(-1))));
  return twin ? `; did you mean "${twin}"?` : '';
}

/** Where a map may be of several kinds, it is meant for the one that knows most of its keys. */
function withoutStrayBranches(errors: ErrorObject[]): ErrorObject[] {
  const isOfKeys = ({ keyword }: ErrorObject): boolean => keyword === 'additionalProperties' || keyword === 'required';
  const known = ({ data, parentSchema }: ErrorObject): number =>
    Object.keys(parentSchema!.properties ?? {}).filter((key) => Object.hasOwn(data as object, key)).length;
  const most = new Map<string, number>();
  for (const error of errors.filter(isOfKeys))
    most.set(error.instancePath, Math.max(most.get(error.instancePath) ?? 0, known(error)));
  return errors.filter((error) => !isOfKeys(error) || known(error) === most.get(error.instancePath));
}

/** What is wrong with a document, if anything. The build compiles the schemas, which would be slow to do at every start. */
export function findFault(schema: 'case' | 'results', data: unknown): Fault | undefined {
  const validate = createRequire(import.meta.url)(packagePath('dist', `${schema}-validator.cjs`)) as ValidateFunction;
  if (validate(data)) return undefined;
  const errors = withoutStrayBranches(validate.errors!);
  const worst = errors.reduce((best, error) => (rank(error) > rank(best) ? error : best));
  const siblings = errors.filter((error) => error.instancePath === worst.instancePath);
  const fault = explain(worst, siblings, pathOf(worst, data));
  return { ...fault, message: fault.message + missingTwin(fault, worst, errors) };
}
