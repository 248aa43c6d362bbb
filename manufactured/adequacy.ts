/** Is a manufactured solution fit for its job? Each test samples it at fixed, evenly scattered points. */
import { lengthOf, type Domain } from '../numerics/domain.js';
import { derivative, type Variable } from '../numerics/expression/derivative.js';
import { namesIn, type Expr } from '../numerics/expression/graph.js';
import { lower, scalar } from '../numerics/expression/lower.js';
import { toText } from '../numerics/expression/syntax.js';
import { pointCount, sample, type PointMesh } from '../numerics/mesh.js';
import { extremes, maxAbs } from '../numerics/norms.js';
import { isRim, wallName, wallsOfKind, type Border } from '../numerics/walls.js';
import { lowerAt, residualAt, traceOn } from './conditions.js';
import { withSolution } from './integrals.js';
import type { Names } from './names.js';
import type { Functions } from './names.js';
import { termsOf } from './terms.js';
import { conditionsWithData } from './wall-data.js';

const POINTS = 1024;
/** A mismatch below this, relative to the quantity's size, is taken for round-off or the tail of a front. */
export const NEGLIGIBLE = 1e-9;

/** Roberts' additive sequence for three dimensions. */
const SHARES = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703].map((stride) =>
  Float64Array.from({ length: POINTS }, (_, i) => (0.5 + (i + 1) * stride) % 1),
);

/** On a shape they borrow the normals of its wall, so that a wall's data can be measured within it too. */
export function probesOf(domain: Domain): PointMesh {
  if (domain.shape) {
    const { probes, wall } = domain.shape;
    return { ...probes, normals: wall.normals.map((parts) => probes.weights.map((_, i) => parts[i % parts.length])) };
  }
  const coordinates = domain.map((axis, k) => {
    const [points, length] = [new Float64Array(POINTS), lengthOf(axis)];
    for (let i = 0; i < POINTS; i++) points[i] = axis.min + length * SHARES[k][i];
    return points;
  });
  return { kind: 'points', coordinates };
}

function valuesOf(expr: Expr, domain: Domain, end: number, probes = probesOf(domain)): Float64Array {
  const [times, count] = [end ? [0, 0.382 * end, end] : [0], pointCount(probes)];
  const values = new Float64Array(times.length * count);
  times.forEach((time, k) => values.set(sample(expr, probes, time), k * count));
  return values;
}

export const sizeOf = (expr: Expr, domain: Domain, end: number): number => maxAbs(valuesOf(expr, domain, end));

export const sizeOn = (wall: Border, expr: Expr, domain: Domain, end: number): number =>
  isRim(wall) ? maxAbs(valuesOf(expr, domain, end, wall.shape.wall)) : sizeOf(traceOn(wall, expr), domain, end);

/** From the least value to the greatest, up to the end time. */
export function rangeOf(expr: Expr, domain: Domain, end: number): number {
  const [min, max] = extremes(valuesOf(expr, domain, end));
  return max - min;
}

export function isFiniteOn(expr: Expr, domain: Domain, end: number): boolean {
  return Number.isFinite(sizeOf(expr, domain, end));
}

/** Where a condition needs no data for `exact`, as clauses. */
export function idleWallData(names: Names, exact: Functions, end: number): string[] {
  return [...conditionsWithData(names)].flatMap(([name, posed]) => {
    const idle = posed.filter(({ wall, condition }) => {
      const data = withSolution(residualAt(wall, condition, names), names, exact);
      return sizeOn(wall, data, names.domain, end) <= NEGLIGIBLE * sizeOf(data, names.domain, end);
    });
    const where = idle.map(({ wall }) => wallName(wall)).join(', ');
    return where
      ? [
          `the wall data of ${name} vanish${names.domain.shape ? '' : ` at ${where}`}, so leaving them out or turning their sign would not show`,
        ]
      : [];
  });
}

/** The terms of the Robin conditions that vanish on every wall. A condition of one term is met by its vanishing. */
function idleWallTerms(names: Names, exact: Functions, end: number): string[] {
  const { domain } = names;
  const walls = wallsOfKind(domain, 'robin');
  return Object.values(walls.length ? (names.model.conditions?.robin ?? {}) : {}).flatMap((condition) => {
    const terms = termsOf(condition, names).filter((term) => namesIn(lowerAt(walls[0], term, names), 'field').length);
    const idle = terms.filter((term) =>
      walls.every((wall) => {
        const values = withSolution(lowerAt(wall, term, names), names, exact);
        return sizeOn(wall, values, domain, end) <= NEGLIGIBLE * sizeOf(values, domain, end);
      }),
    );
    return terms.length > 1 ? idle.map((term) => `${toText(term)} of the Robin condition`) : [];
  });
}

/** The terms of the equations that vanish for `exact`, so that a mistake in them would go unseen. */
export function idleTerms(names: Names, exact: Functions, end: number): string[] {
  const integrals = Object.keys(names.model.integrals ?? {});
  const isUnknown = (expr: Expr): boolean =>
    namesIn(expr, 'field').length > 0 || namesIn(expr, 'symbol').some((name) => integrals.includes(name));
  const inside = names.model.equations.flatMap((equation) => {
    const terms = termsOf(equation, names)
      .map((term) => ({ term, expr: scalar(lower(term, names)) }))
      .filter(({ expr }) => isUnknown(expr));
    const sizes = terms.map(({ expr }) => sizeOf(withSolution(expr, names, exact), names.domain, end));
    return terms.filter((_, k) => sizes[k] <= 1e-12 * Math.max(...sizes)).map(({ term }) => toText(term));
  });
  return [...inside, ...idleWallTerms(names, exact, end)];
}

/** The shortest scale on which `solution` varies along `variable`: 1/k for a sine of wavenumber k. */
export function finestScale(solution: Expr, variable: Variable, domain: Domain, end: number): number {
  const slope = derivative(solution, variable);
  const [first, second] = [slope, derivative(slope, variable)].map((expr) => sizeOf(expr, domain, end));
  return first ? Math.min(rangeOf(solution, domain, end) / 2 / first, first / second) : Infinity;
}
