/** The functions of temperature of a database, as expressions in a temperature that is itself any expression. */
import { apply, constant, isConstant, mul, substitute, type Expr } from '../numerics/expression/graph.js';
import { InputError } from '../numerics/input-error.js';
import { GAS_CONSTANT, PRESSURE, type Database, type Piecewise, type Warn } from './database.js';

const MAX_CHAIN = 64;

/** The value of a function or of a term, which messages call `label`. */
export type Coefficient = (value: Piecewise, label: string) => Expr;

/** Outside its limits a function is extrapolated; if the temperature is a number, with one warning. */
export function coefficientsAt(database: Database, temperature: Expr, warn: Warn): Coefficient {
  const known = new Map<Piecewise, Expr>();
  const chain: string[] = [];
  const builtIn = new Map([
    ['R', constant(GAS_CONSTANT)],
    ['P', constant(PRESSURE)],
    ['RTLNP', mul(constant(GAS_CONSTANT * Math.log(PRESSURE / 1e5)), temperature)],
  ]);
  let warned = false;

  function named(name: string, user: Piecewise, label: string): Expr {
    if (name === 'T') return temperature;
    const byFile = database.functions.get(name);
    const found = byFile?.get(user.file) ?? [...(byFile?.values() ?? [])].at(-1);
    if (found) return coefficient(found, name);
    if (!builtIn.has(name)) throw new InputError(`${user.place}: ${label} uses ${name}, which no FUNCTION defines`);
    return builtIn.get(name)!;
  }

  function build(value: Piecewise, label: string): Expr {
    const { low = 0, pieces } = value;
    const expand = (piece: Piecewise['pieces'][number]): Expr =>
      substitute(piece.value, (leaf) => (leaf.op === 'symbol' ? named(leaf.name, value, label) : undefined));
    const last = pieces.at(-1)!;
    if (!isConstant(temperature)) {
      const below = (high: number): Expr => apply('less', temperature, constant(high));
      return pieces
        .slice(0, -1)
        .reduceRight((above, piece) => apply('select', below(piece.high!), expand(piece), above), expand(last));
    }
    const kelvin = temperature.value;
    if (!warned && (kelvin < low || kelvin > (last.high ?? Infinity))) {
      const limit = kelvin < low ? `below ${low}` : `above ${last.high}`;
      warn(`${value.place}: ${label} is not given ${limit} K; it and any like it are extrapolated to ${kelvin} K`);
      warned = true;
    }
    const result = expand(pieces.find(({ high = Infinity }) => kelvin < high) ?? last);
    if (!Number.isFinite(result.value)) throw new InputError(`${value.place}: ${label} is not finite at ${kelvin} K`);
    return result;
  }

  function coefficient(value: Piecewise, label: string): Expr {
    if (value.fault) throw new InputError(value.fault);
    if (known.has(value)) return known.get(value)!;
    if (chain.includes(label))
      throw new InputError(`${value.place}: ${label} is defined by itself: ${[...chain, label].join(' -> ')}`);
    if (chain.length > MAX_CHAIN) throw new InputError(`${value.place}: functions nest more than ${MAX_CHAIN} deep`);
    chain.push(label);
    try {
      known.set(value, build(value, label));
    } finally {
      chain.pop();
    }
    return known.get(value)!;
  }

  return coefficient;
}
