/** Quadrature for fields that are on no full grid: along the walls of a mesh of cells, and on a grid cut to a shape. */
import { boxVolumeOf, countOf, lengthOf, type Domain } from '../../../../numerics/domain.js';
import type { Expr } from '../../../../numerics/expression/graph.js';
import { facetsOf } from '../../../../numerics/fem/cells/facets.js';
import { tuples } from '../../../../numerics/fem/cells/reference.js';
import type { PointMesh } from '../../../../numerics/mesh.js';
import { maskOf } from '../../../../numerics/shape/mask.js';
import { picked } from '../../../../numerics/sites.js';
import { gapsTo, hasDirichletWall, isRim, type Border } from '../../../../numerics/walls.js';
import type { Fields } from '../trial.js';
import { orderOf, partOf, type Quadrature } from './quadrature.js';

/** A node this near a wall, in cells, is on it. */
const ON_WALL = 0.01;
/** Faces that miss the area of the wall by more than this share are those of a staircase. */
const SAME_AREA = 0.1;

/** Finite volumes keep their cell's value up to the wall. */
export function facetQuadrature(domain: Domain, fields: Fields, leaves: Expr[], wall: Border): Quadrature | undefined {
  const { mesh } = fields[leaves[0].name];
  if (mesh.kind === 'grid' || !mesh.cells || !leaves.every((leaf) => partOf(fields[leaf.name], leaf))) return undefined;
  const { mesh: cells, spacings } = mesh.cells;
  const gaps = gapsTo(wall, cells.coordinates);
  const near = ON_WALL * Math.min(...spacings);
  const { coordinates, normals, weights, ...facets } = facetsOf(cells, (node) => Math.abs(gaps[node]) <= near);
  const area = isRim(wall) ? wall.shape.area : boxVolumeOf(domain) / lengthOf(wall.axis);
  if (!(Math.abs(weights.reduce((a, b) => a + b, 0) / area - 1) < SAME_AREA)) return undefined;
  return {
    mesh: { kind: 'points', coordinates, normals },
    weights,
    interpolate: (nodal) => facets.trace(nodal).values,
    valuesOf(leaf) {
      const field = fields[leaf.name];
      return field.nodal ? partOf(facets.trace(field.nodal), leaf)! : picked(partOf(field, leaf)!, facets.cells);
    },
  };
}

/** Each corner of a cell takes the slopes to the neighbours on its sides, and none through a wall: finite volumes. */
export function maskQuadrature(domain: Domain, fields: Fields, leaves: Expr[]): Quadrature | undefined {
  const { coordinates } = fields[leaves[0].name].mesh as PointMesh;
  if (!coordinates || hasDirichletWall(domain) || leaves.some((leaf) => orderOf(leaf) > 1)) return undefined;
  const mask = maskOf(coordinates, domain);
  if (!mask?.centred) return undefined;
  const { counts, spacings, pointAt } = mask;
  const places = [...pointAt.keys()].filter((place) => pointAt[place] >= 0);
  const corners = tuples([-1, 1], domain.length);
  const each = (value: (place: number, sides: number[]) => number): Float64Array =>
    Float64Array.from({ length: places.length * corners.length }, (_, i) =>
      value(places[Math.floor(i / corners.length)], corners[i % corners.length]),
    );
  return {
    mesh: { kind: 'points', coordinates: coordinates.map((along) => each((place) => along[pointAt[place]])) },
    weights: each(() => countOf(spacings) / corners.length),
    valuesOf({ name, index }) {
      const [{ values }, axis] = [fields[name], index.indexOf(1)];
      if (axis < 0) return each((place) => values[pointAt[place]]);
      const run = countOf(counts.slice(0, axis));
      return each((place, sides) => {
        const line = (Math.floor(place / run) % counts[axis]) + sides[axis];
        const next = line < 0 || line === counts[axis] ? -1 : pointAt[place + sides[axis] * run];
        return next < 0 ? 0 : (sides[axis] * (values[next] - values[pointAt[place]])) / spacings[axis];
      });
    },
  };
}
