/** The ways to get one term of a model wrong. */
import { syntaxOf } from './names.js';
import { LINEAR } from './terms.js';
import { parseEquation, toText, type Syntax } from '../numerics/expression/syntax.js';
import type { Model } from '../solvers/model.js';

/** A term, where it stands in a model. */
export interface Site {
  /** `equation of u`, `wall of u`, or the name of a definition or an integral. */
  place: string;
  /** If the place is an equation: its number. */
  equation?: number;
  term: Syntax;
  /** The two sides of the equation, condition or definition, with something else for the term. */
  sidesWith(replacement: Syntax): Syntax[];
  modelWith(replacement: Syntax): Model;
}

interface Perturbation {
  /** The equation or definition, and the term in it. It is the same in every model that has that term there. */
  name: string;
  model: Model;
}

/** A term, and the expression that it is part of with something else in its place. */
type Edit = [term: Syntax, whole: (replacement: Syntax) => Syntax];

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
function editsOf(model: Model, syntax: Syntax, isTerm: boolean): Edit[] {
  const varies = (): boolean =>
    [...reach(model, [syntax])].some((name) => model.fields.includes(name) || model.parameters?.[name]?.of);
  const args = argsOf(syntax);
  const splits = isSum(syntax) && (isTerm || (args.length > 1 && varies()));
  const inner = args.flatMap((arg, k) =>
    (distributes(model, syntax, k) ? editsOf(model, arg, splits) : []).map(([term, whole]): Edit => [
      term,
      (replacement) => ({ ...syntax, args: args.with(k, whole(replacement)) }) as Syntax,
    ]),
  );
  if (!isTerm || splits || isZero(syntax)) return inner;
  return [[syntax, (replacement) => replacement], ...inner];
}

/**
 * A term is a side of an equation or of a Robin condition, or an operand of a sum that depends on the fields: in those,
 * and in the definitions and integrals that they use. Sums under a power, in a denominator or inside a nonlinear
 * function do not multiply out, and stay whole. So does the one term of an equation such as div(u) = 0, which has no
 * scale to get wrong.
 */
export function sitesOf(model: Model): Site[] {
  const inEquation = (place: string, text: string, change: (text: string) => Partial<Model>): Site[] => {
    const sides = parseEquation(text);
    return sides.flatMap((side, k) => {
      const isTerm = !isZero(sides[1 - k]) || (isSum(side) && argsOf(side).length > 1);
      return editsOf(model, side, isTerm).map(([term, whole]): Site => {
        const sidesWith = (replacement: Syntax): Syntax[] => sides.with(k, whole(replacement));
        const modelWith = (replacement: Syntax): Model => ({
          ...model,
          ...change(sidesWith(replacement).map(toText).join(' = ')),
        });
        return { place, term, sidesWith, modelWith };
      });
    });
  };
  const inEquations = model.equations.flatMap((text, k) =>
    inEquation(`equation of ${model.fields[k]}`, text, (edited) => ({
      equations: model.equations.with(k, edited),
    })).map((site) => ({ ...site, equation: k })),
  );
  const robin = model.conditions?.robin ?? {};
  const onWalls = Object.entries(robin).flatMap(([name, text]) =>
    inEquation(`wall of ${name}`, text, (edited) => ({
      conditions: { ...model.conditions, robin: { ...robin, [name]: edited } },
    })),
  );
  const used = reach(model, [...model.equations, ...Object.values(robin)].flatMap(parseEquation));
  const named = (['definitions', 'integrals'] as const).flatMap((block) =>
    Object.entries(model[block] ?? {}).flatMap(([name, text]) =>
      (used.has(name) ? editsOf(model, syntaxOf(text), false) : []).map(([term, whole]): Site => ({
        place: name,
        term,
        sidesWith: (replacement) => [{ kind: 'name', name }, whole(replacement)],
        modelWith: (replacement) => ({ ...model, [block]: { ...model[block], [name]: toText(whole(replacement)) } }),
      })),
    ),
  );
  return [...inEquations, ...onWalls, ...named];
}

export const scaled = (term: Syntax, factor: number): Syntax => ({
  kind: 'operator',
  op: '*',
  args: [{ kind: 'number', value: factor }, term],
});

/** One for each site, in their order. */
export function perturbationsOf(model: Model, factor: number): Perturbation[] {
  const counts = new Map<string, number>();
  return sitesOf(model).map(({ place, term, modelWith }) => {
    const name = `${place}: ${toText(term)}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return {
      name: counts.get(name)! > 1 ? `${name} (${counts.get(name)})` : name,
      model: modelWith(scaled(term, factor)),
    };
  });
}
