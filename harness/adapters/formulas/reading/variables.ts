/** The unknowns of a typed scheme, and the leaves that stand for them and for the clock at each level. */
import { syntaxOf } from '../../../../manufactured/names.js';
import { field, symbol, type Expr } from '../../../../numerics/expression/graph.js';
import { atLevel, levelOf, type Syntax } from '../../../../numerics/expression/syntax.js';
import { InputError } from '../../../../numerics/input-error.js';
import type { CaseNames, Posing } from '../../../../solvers/scheme.js';
import type { Formulas } from '../../../planning/case.generated.js';
import type { KeyPath, Locate } from '../../../planning/document.js';
import { checkName } from '../../../planning/specs.js';

/** The level that a step solves for. Between steps the newest state stays there. */
export const NEWEST = 1;
export const OLDEST = -8;

export interface Variable {
  name: string;
  role: 'field' | 'auxiliary' | 'stage';
  isNumber: boolean;
}

/** What a scheme is read against. */
export interface Context extends Posing {
  names: CaseNames;
  spec: Formulas;
  at: Locate;
  variables: readonly Variable[];
}

export function refuse({ at }: Context, path: KeyPath, message: string): never {
  return at(path, () => {
    throw new InputError(message);
  });
}

export const leafOf = ({ name, isNumber }: Variable, level: number): Expr =>
  (isNumber ? symbol : field)(atLevel(name, level));
export const timeAt = (level: number): Expr => symbol(atLevel('t', level));
/** From that level to the next. */
export const stepAt = (level: number): Expr => symbol(atLevel('dt', level));

/** As the user writes it. */
export const unknownName = ({ name, role }: Variable): string => (role === 'stage' ? name : atLevel(name, NEWEST));

export const variableOf = (variables: readonly Variable[], leaf: Expr): Variable | undefined =>
  variables.find(({ name }) => name === levelOf(leaf.name).stem);

/** What is observed under these names is no auxiliary. */
const OBSERVED = ['energy', 'modified_energy', 'dissipation'];

function declare({ model, names }: Posing, name: string, taken: Set<string>): void {
  if (name === 'dt' || name === 'n')
    throw new InputError(`"${name}" has a meaning of its own here; choose another name`);
  if (taken.has(name)) throw new InputError(`"${name}" is already an auxiliary or a stage; choose another name`);
  // A scheme may have its own form of a definition of the model, such as mu.
  const own = names!.names.filter((other) => !Object.hasOwn(model.definitions ?? {}, other));
  checkName(name, new Set(own));
  taken.add(name);
}

/** By its text, so that 0 * u is a field. */
function dependsOnPosition(syntax: Syntax, textOf: (name: string) => Syntax | boolean): boolean {
  if (syntax.kind === 'number' || (syntax.kind === 'call' && ['integral', 'energy'].includes(syntax.name)))
    return false;
  if (syntax.kind !== 'name') return syntax.args.some((arg) => dependsOnPosition(arg, textOf));
  const text = textOf(levelOf(syntax.name).stem);
  return typeof text === 'boolean' ? text : dependsOnPosition(text, textOf);
}

export function variablesOf(spec: Formulas, posing: Posing, at: Locate): Variable[] {
  const { model, names } = posing;
  const variables = model.fields.map((name): Variable => ({ name, role: 'field', isNumber: false }));
  const taken = new Set<string>();
  const add = (path: KeyPath, name: string): void => at(path, () => declare(posing, name, taken));
  const seen = new Set<string>();
  const textOf = (name: string): Syntax | boolean => {
    const variable = variables.find((other) => other.name === name);
    if (variable || /^[xyz]$/.test(name)) return !variable?.isNumber;
    if (seen.has(name)) return false;
    seen.add(name);
    return Object.hasOwn(spec.let ?? {}, name)
      ? at(['let', name], () => syntaxOf(spec.let![name]))
      : (names!.textOf(name) ?? false);
  };
  for (const [name, text] of Object.entries(spec.auxiliary ?? {})) {
    add(['auxiliary', name], name);
    seen.clear();
    const isNumber = at(['auxiliary', name], () => {
      if ([...OBSERVED, ...Object.keys(model.conserved ?? {})].includes(name))
        throw new InputError(`"${name}" is a quantity that the checks observe; choose another name`);
      return !dependsOnPosition(syntaxOf(text), textOf);
    });
    variables.push({ name, role: 'auxiliary', isNumber });
  }
  spec.stages?.forEach((name, k) => {
    add(['stages', k], name);
    variables.push({ name, role: 'stage', isNumber: false });
  });
  for (const name of Object.keys(spec.let ?? {})) add(['let', name], name);
  return variables;
}
