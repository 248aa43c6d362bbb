/** What to add to the right sides of the Robin and Neumann conditions, so that a manufactured solution meets them. */
import type { Axis } from '../numerics/domain.js';
import { apply, bounded, constant, mul, sum, ZERO, type Expr } from '../numerics/expression/graph.js';
import { isRim, normalOf, normalSymbol, wallsOfKind, type Border, type Wall } from '../numerics/walls.js';
import type { WallSources } from '../solvers/scheme.js';
import type { Listing } from './code/listing.js';
import { conditionsOn, residualAlong, residualAt, traceOn } from './conditions.js';
import { withSolution } from './integrals.js';
import type { Functions, Names } from './names.js';

/** A condition on one wall. */
interface Posed {
  wall: Border;
  condition: string;
}

/** The conditions that take data, by name. */
export function conditionsWithData(names: Names): Map<string, Posed[]> {
  const posed = new Map<string, Posed[]>();
  for (const wall of wallsOfKind(names.domain, 'robin', 'neumann')) {
    for (const [name, condition] of Object.entries(conditionsOn(names, wall)))
      posed.set(name, [...(posed.get(name) ?? []), { wall, condition }]);
  }
  return posed;
}

const dataFor = (residual: Expr, names: Names, exact?: Functions): Expr =>
  exact ? bounded(() => withSolution(residual, names, exact)) : ZERO;

/** Wall by wall, for a module. Zero without `exact`, and where the condition does not hold. */
export function wallSourcesOf(names: Names, exact?: Functions): WallSources {
  const posed = conditionsWithData(names);
  const source = (name: string, axis: Axis, upper: boolean): Expr => {
    const place = posed.get(name)?.find(({ wall }) => !isRim(wall) && wall.axis === axis && wall.upper === upper);
    return place
      ? traceOn(place.wall as Wall, dataFor(residualAt(place.wall, place.condition, names), names, exact))
      : ZERO;
  };
  return Object.fromEntries(
    [...new Set([...Object.keys(names.model.conditions?.robin ?? {}), ...posed.keys()])].map((name) => [
      name,
      names.domain.map((axis) => [false, true].map((upper) => source(name, axis, upper))),
    ]),
  );
}

/** In a box, a Robin condition may bear the name of a field, as a Neumann one does. The normal then tells which is meant. */
function forAnyNormal(posed: Posed[], names: Names, exact?: Functions): Expr {
  const normal = names.axes.map(normalSymbol);
  const dataOf = ({ condition }: Posed): Expr => dataFor(residualAlong(normal, condition, names), names, exact);
  const faces = ({ wall }: Posed): Expr => {
    const cosine = sum(normalOf(wall as Wall, names.axes).map((part, k) => mul(constant(part), normal[k])));
    return apply('less', constant(0.5), cosine);
  };
  return posed
    .filter((other) => exact && other.condition !== posed[0].condition)
    .reduce((rest, other) => apply('select', faces(other), dataOf(other), rest), dataOf(posed[0]));
}

/** As functions of position, time and the outward normal, for a program. */
export function wallListingOf(names: Names, exact?: Functions): Pick<Listing, 'wall' | 'posedOn'> {
  const posed = [...conditionsWithData(names)];
  return {
    wall: Object.fromEntries(posed.map(([name, places]) => [name, forAnyNormal(places, names, exact)])),
    posedOn: Object.fromEntries(posed.map(([name, places]) => [name, places.map(({ wall }) => wall)])),
  };
}
