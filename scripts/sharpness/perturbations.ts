/** The ways to get one term of a model wrong. */
import { syntaxOf } from '../../manufactured/names.js';
import { LINEAR } from '../../manufactured/terms.js';
import { parseEquation, toText, type Syntax } from '../../numerics/expression/syntax.js';
import type { Model } from '../../solvers/model.js';

interface Perturbation {
  /** The equation or definition, and the term in it. It is the same in every model that has that term there. */
  name: string;
  model: Model;
}

/** A term, and the expression that it is part of with that term scaled. */
type Edit = [term: Syntax, whole: Syntax];

const PRODUCTS = new Set(['dot', 'outer', 'transpose']);

const isSum = (syntax: Syntax): boolean => syntax.kind === 'operator' && (syntax.op === '+' || syntax.op === '-');
const isZero = (syntax: Syntax): boolean => syntax.kind === 'number' && !syntax.value;
const argsOf = (syntax: Syntax): readonly Syntax[] => ('args' in syntax ? syntax.args : []);
const mentions = (syntax: Syntax): string[] => [
  ...('name' in syntax ? [syntax.name] : []),
  ...argsOf(syntax).flatMap(mentions),
];

/** The names that `starts` use, directly or through the model's definitions and integrals. */
function reach(model: Model, starts: readonly Syntax[]): Set<string> {
  const texts = new Map(Object.entries({ ...model.definitions, ...model.integrals }));
  const found = new Set(starts.flatMap(mentions));
  for (const name of found)
    if (texts.has(name)) mentions(syntaxOf(texts.get(name)!)).forEach((other) => found.add(other));
  return found;
}

/** Whether a sum in argument `k` would multiply out into terms of the whole. */
function distributes(model: Model, syntax: Syntax, k: number): boolean {
  if (syntax.kind === 'call')
    return LINEAR.has(syntax.name) || PRODUCTS.has(syntax.name) || Object.hasOwn(model.operators ?? {}, syntax.name);
  if (syntax.kind !== 'operator') return true;
  return isSum(syntax) || syntax.op === '*' || (syntax.op === '/' && k === 0) || (syntax.op === '?' && k > 0);
}

/** `isTerm` says that `syntax` is itself an operand of a sum. */
function editsOf(model: Model, syntax: Syntax, factor: number, isTerm: boolean): Edit[] {
  const varies = (): boolean =>
    [...reach(model, [syntax])].some((name) => model.fields.includes(name) || model.parameters?.[name]?.of);
  const args = argsOf(syntax);
  const splits = isSum(syntax) && (isTerm || (args.length > 1 && varies()));
  const inner = args.flatMap((arg, k) =>
    (distributes(model, syntax, k) ? editsOf(model, arg, factor, splits) : []).map(([term, whole]): Edit => [
      term,
      { ...syntax, args: args.with(k, whole) } as Syntax,
    ]),
  );
  if (!isTerm || splits || isZero(syntax)) return inner;
  return [[syntax, { kind: 'operator', op: '*', args: [{ kind: 'number', value: factor }, syntax] }], ...inner];
}

/**
 * A term is a side of an equation or of a Robin condition, or an operand of a sum that depends on the fields: in those,
 * and in the definitions and integrals that they use. Sums under a power, in a denominator or inside a nonlinear
 * function do not multiply out, and stay whole. So does the one term of an equation such as div(u) = 0, which has no
 * scale to get wrong.
 */
export function perturbationsOf(model: Model, factor: number): Perturbation[] {
  const found: Perturbation[] = [];
  const counts = new Map<string, number>();
  const add = (place: string, term: Syntax, change: Partial<Model>): void => {
    const name = `${place}: ${toText(term)}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    found.push({
      name: counts.get(name)! > 1 ? `${name} (${counts.get(name)})` : name,
      model: { ...model, ...change },
    });
  };
  const inEquation = (place: string, text: string, change: (text: string) => Partial<Model>): void => {
    const sides = parseEquation(text);
    sides.forEach((side, k) => {
      const isTerm = !isZero(sides[1 - k]) || (isSum(side) && argsOf(side).length > 1);
      for (const [term, whole] of editsOf(model, side, factor, isTerm))
        add(place, term, change(sides.with(k, whole).map(toText).join(' = ')));
    });
  };

  model.equations.forEach((text, k) =>
    inEquation(`equation of ${model.fields[k]}`, text, (edited) => ({ equations: model.equations.with(k, edited) })),
  );
  const robin = model.conditions?.robin ?? {};
  for (const [name, text] of Object.entries(robin)) {
    inEquation(`wall of ${name}`, text, (edited) => ({
      conditions: { ...model.conditions, robin: { ...robin, [name]: edited } },
    }));
  }
  const used = reach(model, [...model.equations, ...Object.values(robin)].flatMap(parseEquation));
  for (const block of ['definitions', 'integrals'] as const) {
    for (const [name, text] of Object.entries(model[block] ?? {})) {
      for (const [term, whole] of used.has(name) ? editsOf(model, syntaxOf(text), factor, false) : [])
        add(name, term, { [block]: { ...model[block], [name]: toText(whole) } });
    }
  }
  return found;
}
