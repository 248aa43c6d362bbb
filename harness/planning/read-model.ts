/** The `model` key of a case. */
import { conditionsOn, residualAt } from '../../manufactured/conditions.js';
import { Names, type Formula } from '../../manufactured/names.js';
import { sidesOf } from '../../manufactured/sources.js';
import { wallEnergiesOf } from '../../manufactured/wall-energy.js';
import { AXIS_NAMES } from '../../numerics/domain.js';
import { suggest } from '../../numerics/input-error.js';
import { bordersOf } from '../../numerics/walls.js';
import type { Model } from '../../solvers/model.js';
import { models } from '../../solvers/registry.js';
import type { Scheme } from '../../solvers/scheme.js';
import type { CaseView } from './case-view.js';
import type { DomainSpec } from './case.generated.js';
import { libraryFor } from './database.js';
import { sizesOf } from './sizes.js';

export function readModel(view: CaseView, scheme: Scheme): Model {
  const { model } = view.source.data;
  // The schemes of a family may each state their own form of one model.
  const named = [scheme.model, ...models].find((known) => known?.id === model);
  const found = typeof model === 'string' ? named : (model ?? scheme.model);
  if (!found && !model) throw view.error([], `the key "model" is missing, and ${scheme.id} does not bring one`);
  if (!found)
    throw view.error(
      ['model'],
      `unknown model "${model}"${suggest(
        String(model),
        models.map(({ id }) => id!),
      )}`,
    );
  const own = scheme.model;
  if (typeof model === 'string' && own?.id && own.id !== model) {
    throw view.error(['model'], `the scheme ${scheme.id} solves ${own.id}, not ${model}`);
  }
  return found;
}

/** A model whose number of fields depends on the case, at that size. */
export function sized(
  view: CaseView,
  model: Model,
  domain: DomainSpec,
  given: Readonly<Record<string, Formula>>,
): Model {
  if (!model.sized) return model;
  const { define = {} } = view.source.data;
  const dimension = AXIS_NAMES.filter((name) => domain[name]).length;
  const at = <T>(name: string, work: () => T): T =>
    view.at(Object.hasOwn(define, name) ? ['define', name] : view.ownerOf('parameters', name), work);
  const sizes = sizesOf(model, dimension, { ...given, ...define }, at, libraryFor(view.source));
  return view.at(['parameters'], () => model.sized!(sizes));
}

export function checkModel(view: CaseView, names: Names): void {
  const { fields, equations, energy, wall_energy, conserved = {}, integrals = {} } = names.model;
  if (equations.length !== fields.length) {
    throw view.error(['model', 'equations'], `${fields.length} fields need as many equations, not ${equations.length}`);
  }
  equations.forEach((text, k) => view.at(['model', 'equations', k], () => sidesOf(text, names)));
  for (const wall of bordersOf(names.domain)) {
    for (const [name, text] of Object.entries(conditionsOn(names, wall)))
      view.at(['model', 'conditions', wall.kind, name], () => residualAt(wall, text, names));
  }
  for (const [name, [low, high]] of Object.entries(names.model.ranges ?? {})) {
    const path = ['model', 'ranges', name];
    if (!fields.includes(name)) throw view.error(path, `unknown field${suggest(name, fields)}`);
    if (!(low < high)) throw view.error(path, `the least value comes first, and must be below ${high}`);
  }
  if (wall_energy && !energy) throw view.error(['model', 'wall_energy'], 'it is added to "energy", which is missing');
  view.at(['model', 'wall_energy'], () => wallEnergiesOf(names));
  if (energy) view.at(['model', 'energy'], () => names.expression(energy));
  for (const [key, densities] of Object.entries({ conserved, integrals }))
    for (const [name, text] of Object.entries(densities)) view.at(['model', key, name], () => names.expression(text));
}
