/** The method of manufactured solutions: what a model's equations leave over when given functions are put in. */
import type { Domain } from '../numerics/domain.js';
import { derivative } from '../numerics/expression/derivative.js';
import { bounded, namesIn, sub, walk, type Expr } from '../numerics/expression/graph.js';
import { lower, scalar } from '../numerics/expression/lower.js';
import { parseEquation } from '../numerics/expression/syntax.js';
import { sample, type Field } from '../numerics/mesh.js';
import { combine } from '../numerics/norms.js';
import { withSolution } from './integrals.js';
import type { Functions, Names } from './names.js';

const lowered = new WeakMap<Names, Map<string, Expr[]>>();

export function sidesOf(equation: string, names: Names): Expr[] {
  const known = lowered.get(names) ?? lowered.set(names, new Map()).get(names)!;
  if (!known.has(equation))
    known.set(
      equation,
      parseEquation(equation).map((side) => scalar(lower(side, names))),
    );
  return known.get(equation)!;
}

/** The field that each equation belongs to. */
export function ownersOf(names: Names): readonly string[] {
  const { fields, equations } = names.model;
  const onTheLeft = equations.map((equation) => namesIn(sidesOf(equation, names)[0], 'field'));
  const distinct = onTheLeft.every((found) => found.length === 1) && new Set(onTheLeft.flat()).size === fields.length;
  return distinct ? onTheLeft.flat() : fields;
}

/** Left side minus right side, by the field that each equation belongs to. */
export function residualsOf(names: Names): Functions {
  const sides = names.model.equations.map((equation) => sidesOf(equation, names));
  return Object.fromEntries(ownersOf(names).map((owner, k) => [owner, sub(sides[k][0], sides[k][1])]));
}

/** Whether no equation holds a time derivative. */
export function isSteady(names: Names): boolean {
  return !walk(Object.values(residualsOf(names))).some((node) => node.op === 'field' && node.index[3] > 0);
}

/** Added to the right sides, these make `exact` a solution. */
export function sourcesOf(names: Names, exact: Functions): Functions {
  const residuals = Object.entries(residualsOf(names));
  return Object.fromEntries(
    residuals.map(([name, residual]) => [name, bounded(() => withSolution(residual, names, exact))]),
  );
}

/** The exact solution's values of the fields and of the model's scalar definitions. */
export function wallDataOf(names: Names, exact: Functions): Functions {
  const definitions = Object.keys(names.model.definitions ?? {}).flatMap((name) => {
    const value = names.value(name)!;
    return Array.isArray(value) ? [] : [[name, bounded(() => withSolution(value, names, exact))] as const];
  });
  return { ...Object.fromEntries(definitions), ...exact };
}

/** The computed field minus the exact one, on the computed field's own mesh. */
export function errorOf(computed: Field, exact: Expr, time: number, domain: Domain): Field {
  const { mesh } = computed;
  const gradient = computed.gradient && domain.map((axis) => sample(derivative(exact, axis.name), mesh, time));
  return combine([1, computed], [-1, { mesh, values: sample(exact, mesh, time), gradient }]);
}
