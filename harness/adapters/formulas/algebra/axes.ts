/** What a grid supplies for each axis, as leaves, and which operators are diagonal in the modes of a field. */
import { volumeOf, type Domain } from '../../../../numerics/domain.js';
import { constant, div, field, neg, sum, symbol, type Expr } from '../../../../numerics/expression/graph.js';
import { dirichletEnds } from '../../../../numerics/walls.js';
import { integral, type Operator } from './operators.js';

export const spacing = (axis: number): Expr => symbol(`spacing.${axis}`);
/** 1 in the cells at the lower or upper wall, and 0 elsewhere. */
export const atWall = (axis: number, end: number): Expr => field(`wall.${axis}.${end}`);

/**
 * For each mode of a field: the size of its wavenumber, and the eigenvalues of minus the second derivative, of the
 * `jump` and of `centred` over i. Then the first of those eigenvalues for a cosine, whatever the walls.
 */
export const MODE_TABLES = ['wavenumber', 'second', 'jump', 'centred', 'cosine'] as const;
export const ofModes = (table: (typeof MODE_TABLES)[number], axis: number): Expr => field(`${table}.${axis}`);

export const meanOf = (density: Expr, domain: Domain): Expr => div(integral(density), constant(volumeOf(domain)));

/** Between two Dirichlet walls the modes of a field are sines. Beside just one, no transform fits. */
export const hasSines = (domain: Domain, axis: number): boolean => dirichletEnds(domain[axis]).every(Boolean);

/** Undefined unless the operator is diagonal. */
export function symbolOf(operator: Operator, domain: Domain): Expr | undefined {
  if (operator.kind === 'solve') return operator.symbol;
  if (operator.kind === 'multiplier')
    return domain.some((_, axis) => hasSines(domain, axis)) ? undefined : operator.symbol;
  if (operator.kind !== 'second') return undefined;
  const fits = operator.along.every(({ axis, ends }) =>
    ends.every((sign) => (hasSines(domain, axis) ? sign < 0 : sign > 0 && !dirichletEnds(domain[axis]).includes(true))),
  );
  return fits ? neg(sum(operator.along.map(({ axis }) => ofModes('second', axis)))) : undefined;
}
