/** The part of a model's energy that lies on the walls. */
import type { Expr } from '../numerics/expression/graph.js';
import { parse } from '../numerics/expression/syntax.js';
import { bordersOf, wallsOfKind, type Border } from '../numerics/walls.js';
import { conditionsOn, lowerAt } from './conditions.js';
import type { Names } from './names.js';

/** A wall's energy shows in its condition. So where the model states conditions for some walls, the rest hold none. */
export function wallEnergiesOf(names: Names): { wall: Border; density: Expr }[] {
  const { wall_energy: text } = names.model;
  if (!text) return [];
  const walls = bordersOf(names.domain);
  const stated = walls.filter((wall) => wall.kind !== 'neumann' && Object.keys(conditionsOn(names, wall)).length);
  return (stated.length ? stated : walls).map((wall) => ({ wall, density: lowerAt(wall, parse(text), names) }));
}

/** Robin walls may hold energy that the model leaves out. */
export const mayHideEnergy = ({ model, domain }: Names): boolean =>
  !model.wall_energy && wallsOfKind(domain, 'robin').length > 0;
