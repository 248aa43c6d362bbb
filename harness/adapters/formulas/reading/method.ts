/** A typed scheme, read against a case: all that can be known of it without a grid. */
import type { Expr } from '../../../../numerics/expression/graph.js';
import { levelOf } from '../../../../numerics/expression/syntax.js';
import { suggest } from '../../../../numerics/input-error.js';
import { hasDirichletWall, wallsOf, wallsOfKind } from '../../../../numerics/walls.js';
import type { Posing } from '../../../../solvers/scheme.js';
import type { Formulas } from '../../../planning/case.generated.js';
import type { Locate } from '../../../planning/document.js';
import { dependsOn, inputsOf, varies } from '../algebra/operators.js';
import { integralOf } from './scope.js';
import { readSystem, type System } from './system.js';
import { leafOf, NEWEST, refuse, variablesOf, type Context, type Variable } from './variables.js';

export interface Method {
  variables: readonly Variable[];
  step: System;
  start?: System;
  /** How many steps `start` takes. */
  startingSteps: number;
  /** Of the auxiliaries, in order, from the newest level. */
  initial: Map<Variable, Expr>;
  /** Of the newest state, or for `dissipation` of the step that led to it. */
  observed: Record<string, Expr>;
  /** The levels of the variables and the clock that anything reads. */
  inputs: Expr[];
}

const oldestIn = (inputs: readonly Expr[]): number =>
  Math.min(0, ...inputs.map(({ name }) => levelOf(name).level ?? 0));

function checkWalls(context: Context): void {
  const { spec, model, domain, variables } = context;
  if (spec.space !== 'differences' && hasDirichletWall(domain))
    refuse(
      context,
      spec.space ? ['space'] : [],
      'spectral derivatives take no Dirichlet walls: set "space: differences"',
    );
  const conditions = wallsOfKind(domain, 'no-flux').length ? Object.values(model.conditions?.['no-flux'] ?? {}) : [];
  const other = conditions.find((condition) => !/^\s*dn\s*\(\s*\w+\s*\)\s*=\s*0\s*$/.test(condition));
  if (other)
    refuse(context, [], `formulas make every field even about a no-flux wall, and cannot impose the model's ${other}`);
  if (model.wall_energy && domain.flatMap(wallsOf).length)
    refuse(context, [], 'formulas cannot impose the wall conditions that go with the model\'s "wall_energy"');
  const takers = variables.filter(({ role, isNumber }) => role !== 'field' && !isNumber).map(({ name }) => name);
  const stray = Object.keys(spec.walls ?? {}).find((name) => !takers.includes(name));
  if (stray) refuse(context, ['walls', stray], `this is no stage or auxiliary field${suggest(stray, takers)}`);
}

function initialOf(context: Context, { scope }: System): Map<Variable, Expr> {
  const auxiliaries = context.variables.filter(({ role }) => role === 'auxiliary');
  const values = auxiliaries.map((variable, k) => {
    const path = ['auxiliary', variable.name];
    const value = context.at(path, () => scope.ofState(NEWEST).expression(context.spec.auxiliary![variable.name]));
    const later = auxiliaries
      .slice(k)
      .find(({ name }) => inputsOf(value).some((leaf) => levelOf(leaf.name).stem === name));
    if (later)
      refuse(context, path, `it uses ${later.name}; only the fields and the auxiliaries listed before it may appear`);
    if (variable.isNumber && varies(value))
      refuse(context, path, `to make it a field, add 0 * ${context.model.fields[0]}`);
    return [variable, value] as const;
  });
  return new Map(values);
}

function observedOf(context: Context, { scope }: System): Record<string, Expr> {
  const { spec, model, variables, at } = context;
  const densities = { ...(model.energy && { energy: model.energy }), ...model.conserved };
  const ofModel = scope.ofState(NEWEST, false);
  const observed = Object.fromEntries(
    Object.entries(densities).map(([name, density]) => [name, at([], () => ofModel.expression(integralOf(density)))]),
  );
  for (const key of ['modified_energy', 'dissipation'] as const) {
    const text = spec[key];
    if (text === undefined) continue;
    observed[key] = at([key], () => (key === 'dissipation' ? scope : scope.ofState(NEWEST)).expression(text));
    if (varies(observed[key])) refuse(context, [key], 'this depends on position: put each density in integral(...)');
  }
  for (const variable of variables) if (variable.isNumber) observed[variable.name] = leafOf(variable, NEWEST);
  return observed;
}

export function readMethod(spec: Formulas, posing: Posing, at: Locate): Method {
  const variables = variablesOf(spec, posing, at);
  const context = { ...posing, names: posing.names!, spec, at, variables };
  checkWalls(context);
  const [step, start] = [readSystem(context, 'step'), spec.start && readSystem(context, 'start')];
  const startingSteps = start ? -oldestIn(step.equations.flatMap(inputsOf)) : 0;
  if (start && !startingSteps)
    refuse(context, ['start'], 'it would never be used, since "step" needs no level before [n]');
  const equations = [...step.equations, ...(start?.equations ?? [])];
  const idle = variables.find(
    (variable) => !equations.some((equation) => dependsOn(equation, [leafOf(variable, NEWEST)])),
  );
  if (idle)
    refuse(
      context,
      ['stages', spec.stages!.indexOf(idle.name)],
      `no equation has ${idle.name}: add one, or drop the stage`,
    );
  const [initial, observed] = [initialOf(context, step), observedOf(context, step)];
  const inputs = [...new Set([...equations, ...initial.values(), ...Object.values(observed)].flatMap(inputsOf))];
  return { variables, step, start, startingSteps, initial, observed, inputs };
}
