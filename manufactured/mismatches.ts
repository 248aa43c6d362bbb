/** Where a case contradicts itself: a solution or a start that does not fit its walls. No scheme is to blame for that. */
import { lengthOf, type Axis, type Domain } from '../numerics/domain.js';
import { derivative } from '../numerics/expression/derivative.js';
import { assign, sub, walk, type Expr } from '../numerics/expression/graph.js';
import { sample } from '../numerics/mesh.js';
import { maxAbs } from '../numerics/norms.js';
import { NEGLIGIBLE, rangeOf, sizeOf } from './adequacy.js';
import { conditionsOn, residualAt, traceOn, wallsOf } from './conditions.js';
import { withSolution } from './integrals.js';
import type { Names } from './names.js';
import type { Functions } from './names.js';
import { residualsOf } from './sources.js';

export interface Mismatch {
  clause: string;
  /** What to do about it. */
  mend: string;
  /** Relative to the quantity that does not match. */
  size: number;
  /** The derivative in which it lies: 0 for a jump, 1 for a kink. */
  derivative: number;
}

/** A function of the case, with its name in messages. */
interface Subject {
  label: string;
  key: 'exact' | 'initial';
  expr: Expr;
}

/** The no-flux conditions stated by the model that `exact` does not meet. A Robin wall takes its data from `exact`. */
function againstConditions(names: Names, exact: Functions, end: number): Mismatch[] {
  const { domain } = names;
  return domain
    .filter(({ boundary }) => boundary === 'no-flux')
    .flatMap((axis) =>
      Object.values(conditionsOn(names, axis)).map((condition) => {
        const sizes = wallsOf(axis).map((wall) => {
          const along = (other: Axis): Expr =>
            withSolution(residualAt({ ...wall, axis: other }, condition, names), names, exact);
          // A flux may be round-off everywhere along one axis, so its scale is taken from all of them.
          const scale = Math.max(...domain.map((other) => sizeOf(along(other), domain, end)));
          return sizeOf(traceOn(wall, along(axis)), domain, end) / scale || 0;
        });
        const clause = `the exact solution does not meet ${condition} on the walls of ${axis.name}`;
        return { clause, mend: 'choose an "exact" that does', size: Math.max(...sizes), derivative: 1 };
      }),
    );
}

/** The lowest of the first `order` derivatives that breaks the periodic or no-flux condition of an axis. */
function againstAxis(
  { label, key, expr }: Subject,
  axis: Axis,
  order: number,
  domain: Domain,
  end: number,
): Mismatch[] {
  const natural = sizeOf(expr, domain, end);
  for (let count = 0, slope = expr; count < order; count++, slope = derivative(slope, axis.name)) {
    const [low, high] = [axis.min, axis.max].map((wall) => assign(slope, { [axis.name]: wall }));
    const periodic = axis.boundary === 'periodic';
    const gaps = periodic ? [sub(low, high)] : axis.boundary === 'no-flux' && count % 2 ? [low, high] : [];
    const scale = Math.max(sizeOf(slope, domain, end), natural / lengthOf(axis) ** count);
    const size = Math.max(0, ...gaps.map((gap) => sizeOf(gap, domain, end) / scale));
    if (!(size > NEGLIGIBLE)) continue;
    const clause = periodic
      ? `${label} is not periodic in ${axis.name}${count ? ` (its derivative ${count} jumps)` : ''}`
      : `${label} has a flux through the no-flux walls of ${axis.name} (its derivative ${count} is not zero)`;
    const waves = periodic ? 'whole waves' : 'cosines of half waves';
    return [{ clause, mend: `build "${key}" from ${waves} along ${axis.name}`, size, derivative: count }];
  }
  return [];
}

function againstValues(
  { label, key, expr }: Subject,
  name: string,
  values: Expr,
  domain: Domain,
  end: number,
): Mismatch[] {
  const scale = Math.max(sizeOf(expr, domain, end), sizeOf(values, domain, end));
  const walls = domain.filter(({ boundary }) => boundary === 'dirichlet').flatMap(wallsOf);
  const sizes = walls.map((wall) => sizeOf(traceOn(wall, sub(values, expr)), domain, end) / scale || 0);
  const size = Math.max(0, ...sizes);
  if (!(size > NEGLIGIBLE)) return [];
  const { axis, upper } = walls[sizes.indexOf(size)];
  const clause = `"domain.values.${name}" contradicts ${label} on the wall ${axis.name} = ${upper ? axis.max : axis.min}`;
  return [{ clause, mend: `leave it out, and the walls take their values from "${key}"`, size, derivative: 0 }];
}

/** Fourth differences of a smooth function fall as the fourth power of the spacing; at a kink, as the first. */
const [COARSE, FINE] = [2048, 16384];
/** About as many cells as an ordinary case has: the size of a kink is taken at this scale. */
const ORDINARY = 32;

function roughnessOf({ label, key, expr }: Subject, axis: Axis, domain: Domain): Mismatch[] {
  const fourthDifference = (count: number): number => {
    const axes = domain.map((other) =>
      other === axis
        ? Float64Array.from({ length: count }, (_, i) => axis.min + (lengthOf(axis) * (i + 0.37)) / count)
        : Float64Array.of(other.min + 0.47 * lengthOf(other)),
    );
    const u = sample(expr, { kind: 'grid', axes });
    return maxAbs(u.subarray(4).map((_, i) => u[i] - 4 * u[i + 1] + 6 * u[i + 2] - 4 * u[i + 3] + u[i + 4]));
  };
  const [coarse, fine] = [COARSE, FINE].map(fourthDifference);
  const smoothness = Math.max(0, Math.round(Math.log(coarse / fine) / Math.log(FINE / COARSE)));
  if (!(smoothness <= 2 && fine > 1e-11 * sizeOf(expr, domain, 0))) return [];
  const size = Math.min(1, (fine * (FINE / ORDINARY) ** smoothness) / rangeOf(expr, domain, 0));
  const clause = `${label} is not smooth in ${axis.name}${smoothness ? ` (its derivative ${smoothness} jumps)` : ''}`;
  return [{ clause, mend: `choose a smooth "${key}"`, size, derivative: smoothness }];
}

/**
 * Of the manufactured solution up to `end`, or else of the start. Walls are held to as many derivatives as the
 * equations' order calls for. `values` are those of `domain.values`.
 */
export function mismatchesOf(
  names: Names,
  { exact, initial }: { exact?: Functions; initial?: Functions },
  values: Functions,
  end: number,
): Mismatch[] {
  const { domain, model } = names;
  const leaves = walk(Object.values(residualsOf(names))).filter((node) => node.op === 'field');
  const [key, until] = exact ? (['exact', end] as const) : (['initial', 0] as const);
  const usual = Object.entries(exact ?? initial!).flatMap(([name, expr]) => {
    const subject = { label: exact ? `the exact ${name}` : `the start of ${name}`, key, expr };
    const alongAxes = domain.flatMap((axis, k) => {
      const orders = leaves.filter((leaf) => leaf.name === name).map((leaf) => leaf.index[k]);
      const order = Math.max(model.operators ? 2 : 0, ...orders);
      const stated = Object.keys(conditionsOn(names, axis)).length;
      const rough = order && !exact ? roughnessOf(subject, axis, domain) : [];
      return rough.length || stated ? rough : againstAxis(subject, axis, order, domain, until);
    });
    return [...(values[name] ? againstValues(subject, name, values[name], domain, until) : []), ...alongAxes];
  });
  return [...usual, ...(exact ? againstConditions(names, exact, end) : [])].filter(({ size }) => size > NEGLIGIBLE);
}
