/** Expressions in the syntax that programming languages share. Brackets keep the graph's order of evaluation. */
import type { Expr } from '../../numerics/expression/graph.js';
import { InputError } from '../../numerics/input-error.js';
import type { Language, NameOf } from './routines.js';

interface Dialect {
  /** Of a number that is finite and not negative. */
  number(value: number): string;
  /** The operators that differ from C's. Without `pow`, a power is a call. */
  signs?: Partial<Record<Expr['op'], string>>;
  /** Undefined where the call is simply `name(args)`. */
  call?(name: string, args: string[]): string | undefined;
  /** Where a comparison is no operator. */
  relation?(name: string, left: string, right: string): string;
  select(condition: string, yes: string, no: string): string;
}

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
const SIGNS = { add: '+', sub: '-', mul: '*', div: '/', less: '<', lessOrEqual: '<=', equal: '==' };
const isComparison = ({ op }: Expr): boolean => op === 'less' || op === 'lessOrEqual' || op === 'equal';

/** Never an integer literal, which would divide or overflow as one. */
export const decimal = (value: number): string => String(value).replace(/^-?\d+$/, '$&.0');

export function infix(dialect: Dialect): Language['write'] {
  const signs: NonNullable<Dialect['signs']> = { ...SIGNS, ...dialect.signs };

  function render(node: Expr, nameOf: NameOf): [text: string, binding: number] {
    const operand = (arg: Expr, needed = SUM): string => {
      const [text, binding] = render(arg, nameOf);
      return binding < needed ? `(${text})` : text;
    };
    const compare = (op: Expr['op'], left: string, right: string): string =>
      dialect.relation?.(op, left, right) ?? `${left} ${signs[op]} ${right}`;
    const relation = ({ op, args }: Expr): string => compare(op, operand(args[0]), operand(args[1]));
    const { op, args, value } = node;
    const [a, b, c] = args;
    const name = nameOf(node);
    if (name) return [name, ATOM];
    if (op === 'constant') {
      if (!Number.isFinite(value)) throw new InputError(`an expression holds ${value}, which cannot be exported`);
      return value < 0 ? [`-${dialect.number(-value)}`, SUM] : [dialect.number(value), ATOM];
    }
    if (op === 'neg') return [`-${operand(a, PRODUCT)}`, SUM];
    if (op === 'add' || op === 'sub') return [`${operand(a)} ${signs[op]} ${operand(b, PRODUCT)}`, SUM];
    if (op === 'mul' || op === 'div') return [`${operand(a, PRODUCT)} ${signs[op]} ${operand(b, POWER)}`, PRODUCT];
    if (isComparison(node)) return [dialect.select(relation(node), dialect.number(1), dialect.number(0)), ATOM];
    if (op === 'select') {
      const condition = isComparison(a) && !nameOf(a) ? relation(a) : undefined;
      if (condition) return [dialect.select(condition, operand(b), operand(c)), ATOM];
      return [dialect.select(compare('equal', operand(a), dialect.number(0)), operand(c), operand(b)), ATOM];
    }
    // A whole exponent stays an integer, so that the base may be negative.
    const whole = op === 'pow' && Number.isInteger(b.value) && Math.abs(b.value) < 2 ** 31;
    if (whole && signs.pow) return [`${operand(a, ATOM)}${signs.pow}${b.value < 0 ? `(${b.value})` : b.value}`, POWER];
    const texts = args.map((arg) => operand(arg));
    const call = dialect.call?.(op, texts);
    if (!call && op === 'pow' && signs.pow) return [`${operand(a, ATOM)}${signs.pow}${operand(b, ATOM)}`, POWER];
    return [call ?? `${op}(${texts.join(', ')})`, ATOM];
  }

  return (node, nameOf) => render(node, nameOf)[0];
}

/** The functions that most languages call by the same names as the graph. */
export const MATH_NAMES = 'exp log sqrt a?(sin|cos|tan)h? abs floor erfc? atan2 pow min max';

const inCase = infix({ number: String, signs: { pow: '^' }, select: (test, yes, no) => `(${test} ? ${yes} : ${no})` });

/** A function of position and time, as a case would write it. */
export const textOf = (expr: Expr): string => inCase(expr, ({ name }) => name);
