/** Names whose constants keep their names, for code that a person will read. */
import { constant, isConstant, namesIn, walk, type Expr } from '../numerics/expression/graph.js';
import type { Value } from '../numerics/expression/lower.js';
import { constantSymbol, nodesOf, type Listing } from './code/listing.js';
import { Names, type Formula } from './names.js';

class SymbolicNames extends Names {
  readonly constants = new Map<string, number>();
  /** The symbols that are to be numbers after all. */
  numeric: ReadonlySet<Expr> = new Set();

  override value(name: string): Value | undefined {
    const value = super.value(name) ?? (name === 'pi' ? constant(Math.PI) : undefined);
    if (!value || Array.isArray(value) || !isConstant(value) || this.numeric.has(constantSymbol(name))) return value;
    this.constants.set(name, value.value);
    return constantSymbol(name);
  }
}

/** Builds a listing from functions of `names`. */
type Exporter = (names: Names) => Omit<Listing, 'axes' | 'constants'>;

/**
 * The listing with the constants of `base` by name. Those in a fixed exponent stay numbers: a derivative of u^n
 * would otherwise hold 0 * u^-1, and Fortran allows a negative base only an integer power.
 */
export function symbolicListing(base: Names, given: Readonly<Record<string, Formula>>, build: Exporter): Listing {
  // An integral is found by quadrature, which needs every constant as a number.
  if (base.model.integrals) return { ...build(base), axes: base.axes, constants: new Map() };
  const attempt = (numeric: ReadonlySet<Expr>): Listing => {
    const names = Object.assign(new SymbolicNames(base.model, base.domain, given), { numeric });
    return { ...build(names), axes: names.axes, constants: names.constants };
  };
  const first = attempt(new Set());
  const variables: string[] = [...base.axes, 't'];
  const exponents = nodesOf(first)
    .flatMap((node) => (node.op === 'pow' ? [node.args[1]] : []))
    .filter((exponent) => !namesIn(exponent, 'symbol').some((name) => variables.includes(name)));
  return attempt(new Set(walk(exponents)));
}
