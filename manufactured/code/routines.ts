/** A listing as straight-line code: whatever is used twice, or is too long for a line, gets a name. */
import { symbol, walk, type Expr } from '../../numerics/expression/graph.js';
import { normalSymbol } from '../../numerics/walls.js';
import { Identifiers, type Lexicon } from './identifiers.js';
import { constantSymbol, ROLES, type Listing, type Role } from './listing.js';

export type NameOf = (node: Expr) => string | undefined;

export interface Language extends Lexicon {
  /** How it writes pi, if it knows it. */
  pi?: string;
  /** Put before the name of each constant. */
  constantPrefix?: string;
  /** An equal function that suits the language better. */
  rewrite?(expr: Expr): Expr;
  /** Which of the nodes of a function, in their order, get a name. By default, `worthNaming`. */
  steps?(nodes: readonly Expr[], nameOf: NameOf): Expr[];
  /** The text of `node`, in which arguments that have a name appear by it. */
  write(node: Expr, nameOf: NameOf): string;
}

export type Assignment = [name: string, text: string];

export interface Routine {
  role: Role;
  field: string;
  name: string;
  variables: string[];
  /** Those of the variables that it does not read. */
  unused: string[];
  constants: [name: string, value: number][];
  steps: Assignment[];
  result: string;
}

/** Operations and operands in one statement, roughly. */
const MAX_SIZE = 14;

export function worthNaming(nodes: readonly Expr[], never: ReadonlySet<Expr> = new Set()): Expr[] {
  const uses = new Map<Expr, number>();
  for (const arg of nodes.flatMap((node) => node.args)) uses.set(arg, (uses.get(arg) ?? 0) + 1);
  const sizes = new Map<Expr, number>();
  return nodes.slice(0, -1).filter((node) => {
    const size = node.args.reduce((total, arg) => total + sizes.get(arg)!, 1);
    const trivial = size === 1 || (node.op === 'neg' && size === 2);
    const named = !trivial && !never.has(node) && (uses.get(node)! > 1 || size > MAX_SIZE);
    sizes.set(node, named ? 1 : size);
    return named;
  });
}

export function routinesOf(listing: Listing, language: Language): Routine[] {
  const identifiers = new Identifiers(language);
  const leaves = new Map([...listing.axes, 't'].map((name) => [symbol(name), identifiers.claim(name)]));
  const functionsOf = (role: Role): { role: Role; field: string; expr: Expr; name: string }[] =>
    Object.entries(listing[role] ?? {}).map(([field, expr]) => {
      return { role, field, expr: language.rewrite?.(expr) ?? expr, name: identifiers.claim(`${role}_${field}`) };
    });
  const functions = ROLES.slice(0, ROLES.indexOf('wall')).flatMap(functionsOf);
  const values = new Map<Expr, number>();
  for (const [name, value] of listing.constants ?? []) {
    const builtIn = name === 'pi' && value === Math.PI ? language.pi : undefined;
    leaves.set(constantSymbol(name), builtIn ?? identifiers.claim((language.constantPrefix ?? '') + name));
    if (!builtIn) values.set(constantSymbol(name), value);
  }
  // These come last, so that a parameter called nx or wall_u keeps its name.
  functions.push(...ROLES.slice(ROLES.indexOf('wall')).flatMap(functionsOf));
  for (const axis of listing.axes) leaves.set(normalSymbol(axis), identifiers.claim(`n${axis}`));
  const temporaries: string[] = [];

  return functions.map(({ expr, ...about }) => {
    const nodes = walk([expr]);
    const names = new Map(leaves);
    const write = (node: Expr): string => language.write(node, (other) => names.get(other));
    const named = language.steps?.(nodes, (node) => leaves.get(node)) ?? worthNaming(nodes);
    const steps = named.map((node, k): Assignment => {
      const text = write(node);
      names.set(node, (temporaries[k] ??= identifiers.claim(`w${k + 1}`)));
      return [temporaries[k], text];
    });
    const variables = [
      ...listing.axes.map((axis) => symbol(axis)),
      ...(about.role === 'initial' ? [] : [symbol('t')]),
      ...(about.role === 'wall' ? listing.axes.map(normalSymbol) : []),
    ];
    return {
      ...about,
      variables: variables.map((leaf) => leaves.get(leaf)!),
      unused: variables.filter((leaf) => !nodes.includes(leaf)).map((leaf) => leaves.get(leaf)!),
      constants: [...values].flatMap(([leaf, value]) => (nodes.includes(leaf) ? [[leaves.get(leaf)!, value]] : [])),
      steps,
      result: write(expr),
    };
  });
}

/** Those that any of the routines uses, once each. */
export function constantsOf(routines: readonly Routine[]): Routine['constants'] {
  return [...new Map(routines.flatMap((routine) => routine.constants))];
}
