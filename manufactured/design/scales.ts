/** The scales of a model about a solution: how much each term weighs, and how fast things change or grow. */
import { lengthOf } from '../../numerics/domain.js';
import { partial, withFields } from '../../numerics/expression/derivative.js';
import { field, type Expr } from '../../numerics/expression/graph.js';
import { lower, scalar } from '../../numerics/expression/lower.js';
import { toText } from '../../numerics/expression/syntax.js';
import { extremes } from '../../numerics/norms.js';
import { leavesOf } from '../algebraic.js';
import { ownersOf, residualsOf } from '../sources.js';
import { termsOf } from '../terms.js';
import type { Roles } from './roles.js';
import type { Survey } from './survey.js';

export interface Weight {
  /** That the equation belongs to. */
  field: string;
  term: string;
  size: number;
  /** Against the largest term of its equation. */
  share: number;
  /** It holds a time derivative. */
  isRate: boolean;
}

/** Of the terms that hold a field. */
export function weightsOfTerms(survey: Survey): Weight[] {
  const { names } = survey;
  const owners = ownersOf(names);
  return names.model.equations.flatMap((equation, k) => {
    const terms = termsOf(equation, names).flatMap((term) => {
      const expr = scalar(lower(term, names));
      const leaves = leavesOf(expr);
      const isRate = leaves.some(({ index }) => index[3]);
      return leaves.length ? [{ field: owners[k], term: toText(term), size: survey.size(expr), isRate }] : [];
    });
    const largest = Math.max(...terms.map(({ size }) => size));
    return terms.map((term) => ({ ...term, share: term.size / largest || 0 }));
  });
}

/** The factor of each field's rate in its own equation, where that holds one. */
function capacitiesOf({ names }: Survey): [name: string, capacity: Expr][] {
  return Object.entries(residualsOf(names)).flatMap(([name, residual]) => {
    const rate = field(name, [0, 0, 0, 1]);
    return leavesOf(residual).includes(rate) ? [[name, partial(residual, rate)]] : [];
  });
}

/** For each field that evolves, the time in which the largest term of its equation would change it by its amplitude. */
export function turnoverTimes(survey: Survey, weights: readonly Weight[]): number[] {
  return capacitiesOf(survey).flatMap(([name, capacity]) => {
    const driving = weights.filter(({ field: owner, isRate }) => owner === name && !isRate);
    const [low, high] = extremes(survey.values(field(name)));
    const time = (survey.size(capacity) * (high - low)) / 4 / Math.max(...driving.map(({ size }) => size));
    return time > 0 && Number.isFinite(time) ? [time] : [];
  });
}

/** Wavenumbers go up to this power of two over the length. */
const OCTAVES = 24;

/**
 * The fastest rate at which a small wave on the solution grows, with the coefficients frozen and each field by itself.
 * Infinite if shorter waves always grow faster, so that the problem is ill-posed there.
 */
export function growthRate(survey: Survey, { defined }: Roles): number {
  const { names } = survey;
  const residuals = residualsOf(names);
  const rates = capacitiesOf(survey).flatMap(([name, capacity]) => {
    const residual = Object.entries(defined).reduceRight(
      (expr, [other, formula]) => withFields(expr, { [other]: formula }),
      residuals[name],
    );
    const inertia = survey.values(capacity);
    return names.domain.map((axis, k) => {
      const coefficients = [0, 2, 4, 6, 8].map((order) =>
        survey.values(partial(residual, field(name, [0, 0, 0, 0].with(k, order)))),
      );
      const fastest = Array.from({ length: 2 * OCTAVES }, (_, half) => {
        const squared = (half ? 2 ** (half / 2) / lengthOf(axis) : 0) ** 2;
        const symbol = (i: number): number => coefficients.reduceRight((rest, own) => own[i] - squared * rest, 0);
        return extremes(inertia.map((mass, i) => -symbol(i) / mass))[1];
      });
      return fastest.at(-1)! > 1.5 * Math.max(0, fastest.at(-2)!) ? Infinity : Math.max(...fastest);
    });
  });
  return Math.max(0, ...rates.filter((rate) => !Number.isNaN(rate)));
}
