/** Is a manufactured solution fit for its job? Each test samples it at fixed, evenly scattered points. */
import { lengthOf, type Axis, type Domain } from '../numerics/domain.js';
import { derivative, type Variable } from '../numerics/expression/derivative.js';
import { assign, namesIn, sub, walk, type Expr } from '../numerics/expression/graph.js';
import { lower, scalar } from '../numerics/expression/lower.js';
import { toText } from '../numerics/expression/syntax.js';
import { sample } from '../numerics/mesh.js';
import { extremes, maxAbs } from '../numerics/norms.js';
import type { WallSources } from '../solvers/scheme.js';
import { conditionsOn, lowerAt, residualAt, traceOn, wallsOf } from './conditions.js';
import { withSolution } from './integrals.js';
import type { Names } from './names.js';
import { residualsOf, type Functions } from './sources.js';
import { termsOf } from './terms.js';

const POINTS = 1024;
/** A mismatch below this, relative to the quantity's size, is taken for round-off or the tail of a front. */
const NEGLIGIBLE = 1e-9;

/** Roberts' additive sequence for three dimensions. */
const SHARES = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703].map((stride) =>
  Float64Array.from({ length: POINTS }, (_, i) => (0.5 + (i + 1) * stride) % 1),
);

function valuesOf(expr: Expr, domain: Domain, end: number): Float64Array {
  const coordinates = domain.map((axis, k) => {
    const [points, length] = [new Float64Array(POINTS), lengthOf(axis)];
    for (let i = 0; i < POINTS; i++) points[i] = axis.min + length * SHARES[k][i];
    return points;
  });
  const times = end ? [0, 0.382 * end, end] : [0];
  const values = new Float64Array(times.length * POINTS);
  times.forEach((time, k) => values.set(sample(expr, { kind: 'points', coordinates }, time), k * POINTS));
  return values;
}

export const sizeOf = (expr: Expr, domain: Domain, end: number): number => maxAbs(valuesOf(expr, domain, end));

export function isFiniteOn(expr: Expr, domain: Domain, end: number): boolean {
  return Number.isFinite(sizeOf(expr, domain, end));
}

/** Whether any of the data for the Robin conditions is more than round-off. */
export function hasWallSources(sources: WallSources, domain: Domain, end: number): boolean {
  return Object.values(sources)
    .flat(2)
    .some((data) => sizeOf(data, domain, end) > NEGLIGIBLE);
}

/** The no-flux conditions stated by the model that `exact` does not meet. A Robin wall takes its data from `exact`. */
function statedFaults(names: Names, exact: Functions, end: number): string[] {
  const { domain } = names;
  return domain
    .filter(({ boundary }) => boundary === 'no-flux')
    .flatMap((axis) =>
      Object.values(conditionsOn(names, axis))
        .filter((condition) =>
          wallsOf(axis).some((wall) => {
            const along = (other: Axis): Expr =>
              withSolution(residualAt({ ...wall, axis: other }, condition, names), names, exact);
            // A flux may be round-off everywhere along one axis, so its scale is taken from all of them.
            const scale = Math.max(...domain.map((other) => sizeOf(along(other), domain, end)));
            return sizeOf(traceOn(wall, along(axis)), domain, end) > NEGLIGIBLE * scale;
          }),
        )
        .map((condition) => `the exact solution does not meet ${condition} on the walls of ${axis.name}`),
    );
}

/** Where `exact` breaks the periodic or no-flux conditions, up to the derivatives that the equations' order calls for. */
export function boundaryFaults(names: Names, exact: Functions, end: number): string[] {
  const { domain } = names;
  const leaves = walk(Object.values(residualsOf(names))).filter((node) => node.op === 'field');
  const usual = Object.entries(exact).flatMap(([name, solution]) =>
    domain.flatMap((axis, k) => {
      if (Object.keys(conditionsOn(names, axis)).length) return [];
      const order = Math.max(
        names.model.operators ? 2 : 0,
        ...leaves.filter((leaf) => leaf.name === name).map((leaf) => leaf.index[k]),
      );
      const natural = sizeOf(solution, domain, end);
      for (let count = 0, slope = solution; count < order; count++, slope = derivative(slope, axis.name)) {
        const [low, high] = [axis.min, axis.max].map((wall) => assign(slope, { [axis.name]: wall }));
        const scale = Math.max(sizeOf(slope, domain, end), natural / lengthOf(axis) ** count);
        const matters = (mismatch: Expr): boolean => sizeOf(mismatch, domain, end) > NEGLIGIBLE * scale;
        if (axis.boundary === 'periodic' && matters(sub(low, high))) {
          return [
            `the exact ${name} is not periodic in ${axis.name}${count ? ` (its derivative ${count} jumps)` : ''}`,
          ];
        }
        if (axis.boundary === 'no-flux' && count % 2 && (matters(low) || matters(high))) {
          return [
            `the exact ${name} has a flux through the no-flux walls of ${axis.name} (its derivative ${count} is not zero)`,
          ];
        }
      }
      return [];
    }),
  );
  return [...usual, ...statedFaults(names, exact, end)];
}

/** The terms of the Robin conditions that vanish on every wall. A condition of one term is met by its vanishing. */
function idleWallTerms(names: Names, exact: Functions, end: number): string[] {
  const { domain } = names;
  const walls = domain.filter(({ boundary }) => boundary === 'robin').flatMap(wallsOf);
  return Object.values(walls.length ? (names.model.conditions?.robin ?? {}) : {}).flatMap((condition) => {
    const terms = termsOf(condition, names).filter((term) => namesIn(lowerAt(walls[0], term, names), 'field').length);
    const idle = terms.filter((term) =>
      walls.every((wall) => {
        const values = withSolution(lowerAt(wall, term, names), names, exact);
        return sizeOf(traceOn(wall, values), domain, end) <= NEGLIGIBLE * sizeOf(values, domain, end);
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
  const [min, max] = extremes(valuesOf(solution, domain, end));
  const [first, second] = [slope, derivative(slope, variable)].map((expr) => sizeOf(expr, domain, end));
  return first ? Math.min((max - min) / 2 / first, first / second) : Infinity;
}
