/** Syntax to graph: resolves names, expands vector calculus and carries out derivatives. */
import { InputError, suggest } from '../input-error.js';
import { derivative, partial, withFields, type Variable } from './derivative.js';
import { eliminate } from './elimination.js';
import { add, apply, bounded, constant, div, mul, neg, ONE, sub, sum, ZERO, type Expr } from './graph.js';
import { FUNCTIONS, type Operation } from './operations.js';
import { otherDerivative, otherFunction } from './spellings.js';
import { spline } from './spline.js';
import { parse, type Syntax } from './syntax.js';

/** A scalar, a vector or a matrix by rows. */
export type Value = Expr | Value[];

export interface Scope {
  /** The axes that grad, div and lap run over. */
  axes: readonly Variable[];
  /** Every name that `value` or `call` knows, for suggestions. */
  names: readonly string[];
  value(name: string): Value | undefined;
  /** Tried before the built-in functions. */
  call?(name: string, primes: number, args: Value[]): Value | undefined;
}

/** What `formula` takes for a name: arrays and scalars of a lattice carry an `expr`. */
export type Operand = number | Expr | { readonly expr: Expr };

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

/** Functions defined by others, of arguments a and b. */
const DERIVED = new Map<string, [arity: number, definition: string]>([
  ['ln', [1, 'log(a)']],
  ['log2', [1, 'log(a) / log(2)']],
  ['log10', [1, 'log(a) / log(10)']],
  ['square', [1, 'a^2']],
  ['cube', [1, 'a^3']],
  ['cbrt', [1, 'sign(a) * abs(a)^(1/3)']],
  ['sec', [1, '1 / cos(a)']],
  ['csc', [1, '1 / sin(a)']],
  ['cot', [1, '1 / tan(a)']],
  ['sech', [1, '2 * exp(-abs(a)) / (1 + exp(-2 * abs(a)))']],
  ['coth', [1, '1 / tanh(a)']],
  ['asinh', [1, 'log(a + sqrt(a^2 + 1))']],
  ['acosh', [1, 'log(a + sqrt(a^2 - 1))']],
  ['atanh', [1, 'log((1 + a) / (1 - a)) / 2']],
  ['sign', [1, '(a > 0) - (a < 0)']],
  ['ceil', [1, '-floor(-a)']],
  ['round', [1, 'sign(a) * floor(abs(a) + 0.5)']],
  ['mod', [2, 'a - b * floor(a / b)']],
  ['hypot', [2, 'sqrt(a^2 + b^2)']],
]);

export function scalar(value: Value): Expr {
  if (Array.isArray(value)) throw new InputError('a vector stands where a scalar is needed; use dot(a, b) or div(a)');
  return value;
}

function vector(value: Value, user: string): Value[] {
  if (!Array.isArray(value)) throw new InputError(`${user} needs a vector, such as grad(u)`);
  return value;
}

export function each(value: Value, map: (entry: Expr) => Value): Value {
  return Array.isArray(value) ? value.map((entry) => each(entry, map)) : map(value);
}

function zip(a: Value, b: Value, combine: (a: Expr, b: Expr) => Expr): Value {
  if (!Array.isArray(a) && !Array.isArray(b)) return combine(a, b);
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) {
    throw new InputError('the two operands have different shapes');
  }
  return a.map((entry, i) => zip(entry, b[i], combine));
}

export const entries = (value: Value): Expr[] => (Array.isArray(value) ? value.flatMap(entries) : [value]);
const contract = (a: Value, b: Value): Expr => sum(entries(zip(a, b, mul)));
const isMatrix = (value: Value): value is Value[] => Array.isArray(value) && Array.isArray(value[0]);
const transpose = (rows: Value[]): Value[] =>
  vector(rows[0], 'transpose').map((_, j) => rows.map((row) => vector(row, 'transpose')[j]));

function multiply(a: Value, b: Value): Value {
  if (!Array.isArray(a)) return each(b, (entry) => mul(a, entry));
  if (!Array.isArray(b)) return each(a, (entry) => mul(entry, b));
  if (isMatrix(a)) return a.map((row) => multiply(row, b));
  return isMatrix(b) ? transpose(b).map((column) => contract(a, column)) : contract(a, b);
}

function operate(op: string, [a, b, c]: Value[]): Value {
  const truth = (value: Value): Expr => sub(ONE, apply('equal', scalar(value), ZERO));
  const binary = (operation: Operation, left = a, right = b): Expr => apply(operation, scalar(left), scalar(right));
  const operators: Record<string, () => Value> = {
    '+': () => (b ? zip(a, b, add) : a),
    '-': () => (b ? zip(a, b, sub) : each(a, neg)),
    '*': () => multiply(a, b),
    '/': () => each(a, (entry) => div(entry, scalar(b))),
    '^': () => binary('pow'),
    '<': () => binary('less'),
    '<=': () => binary('lessOrEqual'),
    '>': () => binary('less', b, a),
    '>=': () => binary('lessOrEqual', b, a),
    '==': () => binary('equal'),
    '!=': () => sub(ONE, binary('equal')),
    and: () => mul(truth(a), truth(b)),
    or: () => apply('max', truth(a), truth(b)),
    not: () => apply('equal', scalar(a), ZERO),
    '?': () => zip(b, c, (yes, no) => apply('select', scalar(a), yes, no)),
  };
  return operators[op]();
}

function entryOf(list: Value, place: Value): Value {
  const items = vector(list, 'entry');
  const found = items[scalar(place).value - 1];
  if (!found) throw new InputError(`entry(list, k) needs a whole number k from 1 to ${items.length}`);
  return found;
}

function solve(matrix: Value, right: Value): Value {
  if (!Array.isArray(matrix)) return each(right, (entry) => div(entry, matrix));
  const [rows, column] = [matrix.map((row) => vector(row, 'solve').map(scalar)), vector(right, 'solve').map(scalar)];
  if ([rows, ...rows].some(({ length }) => length !== column.length))
    throw new InputError('solve(A, b) needs a square matrix A with a row for each entry of b');
  return eliminate(rows, [column])[0];
}

/** `value` with a list of fields set to other values. */
function valueAt(value: Value, fields: Value, values: Value): Value {
  const [leaves, given] = [entries(fields), entries(values)];
  if (leaves.length !== given.length || leaves.some(({ op, index }) => op !== 'field' || index.some(Boolean)))
    throw new InputError('at(f, fields, values) needs a list of fields, and as many values');
  return each(value, (entry) => withFields(entry, Object.fromEntries(leaves.map(({ name }, k) => [name, given[k]]))));
}

type Builtin = [arity: number, build: (a: Value, b: Value, c: Value) => Value];

function calculus(axes: readonly Variable[]): Map<string, Builtin> {
  const along = (variable: Variable): Builtin => [1, (a) => each(a, (entry) => derivative(entry, variable))];
  const grad = (a: Value): Value => each(a, (entry) => axes.map((axis) => derivative(entry, axis)));
  const divergence = (a: Value): Value => {
    if (isMatrix(a)) return a.map(divergence);
    const parts = vector(a, 'div');
    if (parts.length !== axes.length) throw new InputError(`div needs ${axes.length} components, not ${parts.length}`);
    return sum(parts.map((part, k) => derivative(scalar(part), axes[k])));
  };
  const byLeaf = (a: Value, b: Value): Value => {
    const leaf = scalar(b);
    if (leaf.op !== 'field' && leaf.op !== 'symbol') throw new InputError('diff(f, u) needs a field as u');
    return each(a, (entry) => partial(entry, leaf));
  };
  return new Map<string, Builtin>([
    ...(['x', 'y', 'z', 't'] as const).map((variable): [string, Builtin] => [`d${variable}`, along(variable)]),
    ['grad', [1, grad]],
    ['div', [1, divergence]],
    ['lap', [1, (a) => divergence(grad(a))]],
    ['dot', [2, (a, b) => (isMatrix(a) === isMatrix(b) ? contract(a, b) : multiply(a, b))]],
    ['norm', [1, (a) => apply('sqrt', contract(a, a))]],
    ['outer', [2, (a, b) => each(a, (entry) => multiply(entry, b))]],
    ['transpose', [1, (a) => transpose(vector(a, 'transpose'))]],
    ['entry', [2, entryOf]],
    ['solve', [2, solve]],
    ['at', [3, valueAt]],
    ['diff', [2, byLeaf]],
    ['spline', [2, (a, b) => spline(scalar(a), [b].flat().map(scalar))]],
  ]);
}

function builtin(name: string, axes: readonly Variable[]): Builtin | undefined {
  if (Object.hasOwn(FUNCTIONS, name)) {
    const op = name as keyof typeof FUNCTIONS;
    return [FUNCTIONS[op].length, (...args) => apply(op, ...args.slice(0, FUNCTIONS[op].length).map(scalar))];
  }
  const derived = DERIVED.get(name);
  if (derived) return [derived[0], (a, b = ZERO) => formula(derived[1], { a: scalar(a), b: scalar(b) })];
  return calculus(axes).get(name);
}

function call(name: string, primes: number, args: Value[], scope: Scope): Value {
  const own = scope.call?.(name, primes, args);
  if (own) return own;
  const found = builtin(name, scope.axes);
  if (!found) {
    if (scope.value(name)) throw new InputError(`"${name}" is not a function; for a product write ${name} * (...)`);
    const known = [...Object.keys(FUNCTIONS), ...DERIVED.keys(), ...calculus([]).keys(), ...scope.names];
    throw new InputError(`unknown function "${name}"${otherFunction(name) ?? suggest(name, known)}`);
  }
  const [arity, build] = found;
  if (primes) throw new InputError(`a prime may follow only a parameter, not "${name}"`);
  if ((name === 'min' || name === 'max') && args.length > 2) return args.reduce((a, b) => build(a, b, ZERO));
  if (args.length !== arity)
    throw new InputError(`${name} takes ${arity} argument${arity > 1 ? 's' : ''}, not ${args.length}`);
  return build(...(args as [Value, Value, Value]));
}

function lowerNode(syntax: Syntax, scope: Scope): Value {
  if (syntax.kind === 'number') return constant(syntax.value);
  if (syntax.kind === 'name') {
    const { name } = syntax;
    const value = scope.value(name) ?? (CONSTANTS.has(name) ? constant(CONSTANTS.get(name)!) : undefined);
    if (value) return value;
    const hint = otherDerivative(name, scope.names) ?? suggest(name, [...scope.names, 'pi']);
    throw new InputError(`unknown name "${name}"${hint}`);
  }
  const args = syntax.args.map((arg) => lowerNode(arg, scope));
  if (syntax.kind === 'list') return args;
  return syntax.kind === 'call' ? call(syntax.name, syntax.primes, args, scope) : operate(syntax.op, args);
}

export function lower(syntax: Syntax, scope: Scope): Value {
  return bounded(() => lowerNode(syntax, scope));
}

export function toExpr(operand: Operand): Expr {
  return typeof operand === 'number' ? constant(operand) : 'expr' in operand ? operand.expr : operand;
}

/** A scalar expression from text and the meaning of its names: `formula('u + dt * rate', { u, dt, rate })`. */
export function formula(text: string, operands: Readonly<Record<string, Operand>>): Expr {
  const value = (name: string): Expr | undefined =>
    Object.hasOwn(operands, name) ? toExpr(operands[name]) : undefined;
  return scalar(lower(parse(text), { axes: [], names: Object.keys(operands), value }));
}
