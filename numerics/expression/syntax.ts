/** Text to a small syntax tree, through the mathjs parser. Nothing is ever evaluated by mathjs. */
import type * as math from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { InputError, messageOf } from '../input-error.js';

export type Syntax =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  /** `primes` counts the derivatives in `potential''(u)`. */
  | { kind: 'call'; name: string; primes: number; args: Syntax[] }
  /** `?` is the conditional, with three arguments. */
  | { kind: 'operator'; op: string; args: Syntax[] }
  | { kind: 'list'; args: Syntax[] };

export const MAX_EXPRESSION_LENGTH = 20_000;
export const MAX_BRACKET_DEPTH = 64;
const MAX_TREE_DEPTH = 1000;
const OPERATORS = new Set(['+', '-', '*', '/', '^', '<', '<=', '>', '>=', '==', '!=', 'and', 'or', 'not']);
/** As mathjs names them in a chain such as 0 < x <= 1. */
const RELATIONS: Record<string, string> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};
/** Stands for a prime while mathjs, to which it would mean a transpose, reads the text. One character, so places keep. */
const PRIME = '$';

let parser: ((text: string) => math.MathNode) | undefined;
const parsed = new Map<string, Syntax>();

/** The name of something at a time level, counted from n: `u[n+1]`, `u[n]`, `dt[n-1]`. */
export const atLevel = (stem: string, level: number): string => `${stem}[n${level > 0 ? '+' : ''}${level || ''}]`;

/** The parts of a name. Most have no level. */
export function levelOf(name: string): { stem: string; level?: number } {
  const [, stem, offset] = /^(.+)\[n([-+]\d+)?\]$/.exec(name) ?? [];
  return stem ? { stem, level: Number(offset ?? 0) } : { stem: name };
}

function levelledName({ object, index }: math.AccessorNode): string | undefined {
  const place = index.dimensions.join().replace(/[\s()]/g, '');
  if (object.type !== 'SymbolNode' || index.toString().startsWith('.') || !/^[a-z]\b/.test(place)) return undefined;
  const { name } = object as math.SymbolNode;
  if (/^n([-+]\d{1,6})?$/.test(place)) return atLevel(name, Number(place.slice(1)));
  throw new InputError(
    `there is no level [${place.slice(0, 40)}]: levels are [n+1], [n], [n-1] and so on. Write a value between two as a formula, such as (${name}[n+1] + ${name}[n]) / 2, or make it a stage with a name of its own`,
  );
}

function convert(node: math.MathNode, depth: number): Syntax {
  if (depth > MAX_TREE_DEPTH) throw new InputError(`more than ${MAX_TREE_DEPTH} operations in a chain`);
  const all = (nodes: math.MathNode[]): Syntax[] => nodes.map((child) => convert(child, depth + 1));
  switch (node.type) {
    case 'ParenthesisNode':
      return convert((node as math.ParenthesisNode).content, depth + 1);
    case 'ConstantNode': {
      const { value } = node as math.ConstantNode;
      if (typeof value === 'number') return { kind: 'number', value };
      break;
    }
    case 'SymbolNode':
      return { kind: 'name', name: (node as math.SymbolNode).name };
    case 'AccessorNode': {
      const name = levelledName(node as math.AccessorNode);
      if (name) return { kind: 'name', name };
      break;
    }
    case 'ArrayNode':
      return { kind: 'list', args: all((node as math.ArrayNode).items) };
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as math.ConditionalNode;
      return { kind: 'operator', op: '?', args: all([condition, trueExpr, falseExpr]) };
    }
    case 'RelationalNode': {
      const { conditionals, params } = node as math.RelationalNode;
      const sides = all(params);
      return conditionals
        .map((name, k): Syntax => ({ kind: 'operator', op: RELATIONS[name], args: sides.slice(k, k + 2) }))
        .reduce((before, next) => ({ kind: 'operator', op: 'and', args: [before, next] }));
    }
    case 'OperatorNode': {
      const { op, args } = node as math.OperatorNode;
      if ((op as string) === 'mod' || (op as string) === '%')
        return { kind: 'call', name: 'mod', primes: 0, args: all(args) };
      if (OPERATORS.has(op)) return { kind: 'operator', op, args: all(args) };
      throw new InputError(`the operator ${op} is not supported`);
    }
    case 'FunctionNode': {
      const { fn, args } = node as math.FunctionNode;
      if (fn.type !== 'SymbolNode') break;
      const name = fn.name.replaceAll(PRIME, '');
      return { kind: 'call', name, primes: fn.name.length - name.length, args: all(args) };
    }
  }
  throw new InputError(`"${node.toString().slice(0, 60)}" is not a formula: use numbers, names, operators and calls`);
}

function checkSize(text: string): void {
  if (text.length > MAX_EXPRESSION_LENGTH) {
    throw new InputError(`the expression has ${text.length} characters; the limit is ${MAX_EXPRESSION_LENGTH}`);
  }
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (depth > MAX_BRACKET_DEPTH) throw new InputError(`brackets are nested more than ${MAX_BRACKET_DEPTH} deep`);
  }
}

export function parse(text: string): Syntax {
  let syntax = parsed.get(text);
  if (syntax) return syntax;
  checkSize(text);
  if (!text.trim()) throw new InputError('the expression is empty');
  if (/^\s*[-+]?\d+,\d+(e[-+]?\d+)?\s*$/i.test(text)) {
    throw new InputError(`"${text.trim()}" has a decimal comma; write ${text.trim().replace(',', '.')}`);
  }
  if (text.includes(PRIME)) throw new InputError(`unexpected "${PRIME}" (character ${text.indexOf(PRIME) + 1})`);
  if (/[_^]\{/.test(text))
    throw new InputError('braces belong to LaTeX: write a power as u^(p + 1), and a time level as u[n+1]');
  const plain = text
    .replaceAll('**', '^ ')
    .replaceAll('\u2212', '-')
    .replace(/\s/g, ' ')
    .replace(/(?<=\w)'{1,8}(?= ?\()/g, (primes) => PRIME.repeat(primes.length));
  parser ??= create({ parseDependencies }).parse;
  try {
    syntax = convert(parser(plain), 0);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError('the expression is nested too deeply');
    throw new InputError(messageOf(error).replace('(char ', '(character '));
  }
  parsed.set(text, syntax);
  return syntax;
}

/** The two sides of `left = right`. */
export function parseEquation(text: string): [Syntax, Syntax] {
  const sides = text.split(/(?<![<>=!])=(?!=)/);
  if (sides.length !== 2) throw new InputError('an equation needs exactly one "=", as in dt(u) = lap(u)');
  return [parse(sides[0]), parse(' '.repeat(sides[0].length + 1) + sides[1])];
}

/** Whether operand `k` of an operator needs no brackets. */
function isBare(operand: Syntax, { op, args }: Syntax & { kind: 'operator' }, k: number): boolean {
  if (operand.kind !== 'operator') return true;
  const [isSum, isProduct] = [
    ['+', '-'],
    ['*', '/'],
  ].map((ops) => (own: string) => ops.includes(own));
  if (!isSum(op) && !isProduct(op)) return false;
  if (operand.op === '^' || args.length === 1) return operand.op === '^';
  if (isProduct(operand.op)) return isSum(op) || !k || (op === '*' && operand.op === '*');
  return isSum(operand.op) && !k && (isSum(op) || operand.args.length === 1);
}

/** Text that parses back to `syntax`, for messages. */
export function toText(syntax: Syntax): string {
  if (syntax.kind === 'number') return String(syntax.value);
  if (syntax.kind === 'name') return syntax.name;
  if (syntax.kind === 'list') return `[${syntax.args.map(toText).join(', ')}]`;
  if (syntax.kind === 'call')
    return `${syntax.name}${"'".repeat(syntax.primes)}(${syntax.args.map(toText).join(', ')})`;
  const [a, b, c] = syntax.args.map((arg, k) => (isBare(arg, syntax, k) ? toText(arg) : `(${toText(arg)})`));
  if (c) return `${a} ? ${b} : ${c}`;
  if (!b) return syntax.op === 'not' ? `not ${a}` : syntax.op + a;
  return syntax.op === '^' ? `${a}^${b}` : `${a} ${syntax.op} ${b}`;
}
