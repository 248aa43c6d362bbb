/**
 * Reads a function of temperature: `298.15 expression; 700 Y expression; 6000 N reference`.
 *
 * The expressions have a parser of their own. That of case files takes `2 T` for a product, which here would turn a
 * lost semicolon into a wrong number.
 */
import { add, apply, constant, div, mul, neg, pow, sub, symbol, type Expr } from '../numerics/expression/graph.js';
import { MAX_BRACKET_DEPTH, MAX_EXPRESSION_LENGTH } from '../numerics/expression/syntax.js';
import { InputError, isInputError } from '../numerics/input-error.js';
import { quoted, type Command } from './commands.js';
import type { Piecewise } from './database.js';

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[ED][-+]?\d+)?`;
const WHOLE = new RegExp(`^${NUMBER}$`);
const TOKEN = new RegExp(String.raw`(${NUMBER})|([A-Z_]\w*)#?|\*\*|\S`, 'g');
const LOW = new RegExp(String.raw`^\s*(?:,+|(${NUMBER})(?:\s+(?=[^\s*/^])|(?=[-+](?<![ED].))))`);
const HIGH = new RegExp(String.raw`^\s*(${NUMBER})?[\s,]*(?:([YN])(?![A-Z_]))?`);
const FUNCTIONS = new Map<string, 'log' | 'exp' | 'sqrt'>([
  ['LN', 'log'],
  ['LOG', 'log'],
  ['EXP', 'exp'],
  ['SQRT', 'sqrt'],
]);

/** NaN unless the whole text is an unsigned number, in which Fortran's D may stand for E. */
export function numberOf(text = ''): number {
  return WHOLE.test(text) ? Number(text.replace('D', 'E')) : NaN;
}

type Fail = (offset: number, message: string) => never;

function expressionOf(text: string, fail: Fail): Expr {
  const tokens = [...text.matchAll(TOKEN)];
  let at = 0;
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[at]?.[0]) ? tokens[at++][0] : undefined;
  const expected = (what: string): never => {
    const { index = text.length } = tokens[at] ?? {};
    if (/^\d,\d/.test(text.slice(index - 1))) fail(index, 'this is a decimal comma; write a point');
    return fail(index, `expected ${what}, found ${index < text.length ? quoted(text.slice(index)) : 'the end'}`);
  };

  function primary(depth: number): Expr {
    const [, number, name] = tokens[at] ?? [];
    if (number || name) at++;
    if (number) return constant(numberOf(number));
    if (!take('(')) return name ? symbol(name) : expected('a number, a name or "("');
    const op = name && (FUNCTIONS.get(name) ?? fail(tokens[at - 2].index, `unknown operation ${quoted(name)}`));
    const inside = sum(depth + 1);
    if (!take(')')) expected('an operator or ")"');
    return op ? apply(op, inside) : inside;
  }

  function factor(depth: number): Expr {
    if (depth > MAX_BRACKET_DEPTH) fail(0, `the expression is nested more than ${MAX_BRACKET_DEPTH} deep`);
    const sign = take('+', '-');
    if (sign) return sign === '-' ? neg(factor(depth + 1)) : factor(depth + 1);
    const base = primary(depth);
    return take('**', '^') ? pow(base, factor(depth + 1)) : base;
  }

  function product(depth: number): Expr {
    let value = factor(depth);
    for (let op; (op = take('*', '/'));) value = (op === '*' ? mul : div)(value, factor(depth));
    return value;
  }

  function sum(depth: number): Expr {
    let value = product(depth);
    for (let op; (op = take('+', '-'));) value = (op === '+' ? add : sub)(value, product(depth));
    return value;
  }

  const value = sum(0);
  return at < tokens.length ? expected('an operator or ";"') : value;
}

function rangesOf(text: string, fail: Fail): Pick<Piecewise, 'low' | 'pieces'> {
  if (text.length > MAX_EXPRESSION_LENGTH) fail(0, `it is longer than ${MAX_EXPRESSION_LENGTH} characters`);
  const [first, ...parts] = text.split(';');
  const [lead = '', lowText] = LOW.exec(first) ?? [];
  const low = lowText === undefined ? undefined : numberOf(lowText);
  const pieces: Piecewise['pieces'] = [];
  const read = (from: number, to: number): void =>
    void pieces.push({ value: expressionOf(text.slice(from, to), (offset, message) => fail(from + offset, message)) });
  read(lead.length, first.length);
  if (!parts.length) fail(first.length, 'expected ";" and an upper temperature limit');

  let [start, below] = [first.length + 1, low ?? 0];
  parts.forEach((part, k) => {
    const [head, highText, more] = HIGH.exec(part)!;
    const [last, rest] = [k === parts.length - 1, part.slice(head.length)];
    if (/^\s*\d+,\d/.test(part)) fail(start + part.indexOf(','), 'this is a decimal comma; write a point');
    if (highText) {
      const high = (pieces[k].high = numberOf(highText));
      if (!(high > below)) fail(start, `the upper limit ${high} K is not above ${below} K`);
      below = high;
    }
    if (!last && (more !== 'Y' || !highText)) fail(start, 'expected a temperature and Y before the next range');
    if (last && more === 'Y') fail(start, 'the range after Y does not end in ";"');
    if (!last) read(start + head.length, start + part.length);
    else if (/^\s*[-+]|\*/.test(rest)) fail(start + head.length, `${quoted(rest)} is left over after the last range`);
    start += part.length + 1;
  });
  if (/\d$/.test(lead) && pieces[0].high === undefined)
    fail(0, `is ${lowText} a term or the lower limit? Write +${lowText} for a term, or a space after a limit`);
  return { low, pieces };
}

/** The function that starts at `offset` in a command. A fault is kept with it, under `label`, and not thrown. */
export function piecewiseOf(command: Command, offset: number, label: string): Piecewise {
  const origin = { file: command.file, place: command.place() };
  const fail: Fail = (at, message) => {
    throw new InputError(`${command.place(offset + at)}: ${label}: ${message}`);
  };
  try {
    return { ...origin, ...rangesOf(command.text.slice(offset).replaceAll(';;', '; '), fail) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { ...origin, pieces: [], fault: error.message };
  }
}
