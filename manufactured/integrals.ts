/** The integrals that make a model nonlocal, for a manufactured solution: each becomes a formula in time alone. */
import { centresOf, volumeOf, type Domain } from '../numerics/domain.js';
import { functionOf } from '../numerics/expression/evaluate.js';
import { assign, bounded, constant, mul, namesIn, sum, type Expr } from '../numerics/expression/graph.js';
import { InputError } from '../numerics/input-error.js';
import { coordinateOf, sample, weightsOf, type Mesh } from '../numerics/mesh.js';
import { maxAbs, weightedSum } from '../numerics/norms.js';
import type { Names } from './names.js';
import type { Functions } from './names.js';

/** Points along each axis. Neighbours are coprime, so that two rules do not alias a wave alike. */
const RULES = [3, 4, 5, 7, 9, 11, 13, 17, 23, 31, 43, 61];
const MAX_POINTS = 400;
/** The times at which two rules must agree, and how closely, relative to the density. */
const TIMES = [0, 0.0137, 0.382, 1.7];
const AGREEMENT = 1e-13;

/** The same on a shape, whose Gauss rules need more points, and stop short of round-off. */
const ON_SHAPE = { rules: [4, 7, 10, 13, 16, 20, 25, 31], points: 1200, agreement: 1e-8 };

function rulesOf(domain: Domain): Mesh[] {
  const { shape } = domain;
  if (shape) {
    const counts = ON_SHAPE.rules.filter((count) => count ** domain.length <= ON_SHAPE.points);
    return counts.map((count) => shape.rule(count));
  }
  const counts = RULES.filter((count) => count ** domain.length <= MAX_POINTS);
  return counts.map((count) => ({ kind: 'grid', axes: domain.map((axis) => centresOf(axis, count)) }));
}

function agree(density: Expr, coarse: Mesh, fine: Mesh, domain: Domain): boolean {
  const agreement = volumeOf(domain) * (domain.shape ? ON_SHAPE.agreement : AGREEMENT);
  return TIMES.every((time) => {
    const [first, second] = [coarse, fine].map((mesh) => sample(density, mesh, time));
    const gap = weightedSum(weightsOf(coarse, domain), first) - weightedSum(weightsOf(fine, domain), second);
    // A solution need not be defined at times that its run never reaches.
    return !(Math.abs(gap) > agreement * maxAbs(second));
  });
}

/** In a box by the midpoint rule, which converges spectrally for a smooth density that is periodic or even about the walls. */
function integralOf(name: string, density: Expr, domain: Domain): Expr {
  const meshes = rulesOf(domain);
  const mesh = meshes
    .slice(0, -1)
    .find((coarse, k) => meshes.slice(k + 1).every((fine) => agree(density, coarse, fine, domain)));
  if (!mesh) {
    throw new InputError(
      `the integral "${name}" cannot be found to round-off for this solution: use one made of a few long waves`,
    );
  }
  const coordinates = domain.map((_, k) => coordinateOf(mesh, k));
  const values = Array.from(coordinates[0], (_, i) =>
    assign(density, Object.fromEntries(domain.map((axis, k) => [axis.name, coordinates[k][i]]))),
  );
  const integral =
    mesh.kind === 'grid'
      ? mul(constant(volumeOf(domain) / values.length), sum(values))
      : sum(values.map((value, i) => mul(constant(mesh.weights![i]), value)));
  if (!Number.isFinite(functionOf(integral, ['t'])(0))) {
    throw new InputError(`the integral "${name}" is not finite for this solution`);
  }
  return integral;
}

const known = new WeakMap<Functions, WeakMap<Names, Functions>>();

function integralsOf(names: Names, exact: Functions): Functions {
  const cached = known.get(exact)?.get(names);
  if (cached) return cached;
  const integrals: Record<string, Expr> = {};
  for (const [name, text] of Object.entries(names.model.integrals ?? {})) {
    const density = assign(names.withFields(names.expression(text), exact), integrals);
    integrals[name] = bounded(() => integralOf(name, density, names.domain));
  }
  known.set(exact, (known.get(exact) ?? new WeakMap<Names, Functions>()).set(names, integrals));
  return integrals;
}

/** `expr` with `exact` in place of the fields, also within the model's integrals. */
export function withSolution(expr: Expr, names: Names, exact: Functions): Expr {
  const local = names.withFields(expr, exact);
  const { integrals } = names.model;
  const isNonlocal = integrals && namesIn(local, 'symbol').some((name) => Object.hasOwn(integrals, name));
  return isNonlocal ? assign(local, integralsOf(names, exact)) : local;
}
