/** The quadrature points of a mesh of cells, and a finite-element function at them. */
import { cellCount, valuesAtNodes, type CellMesh, type TidyMesh } from './cell-mesh.js';
import { monomialsAt, Patch } from './patch.js';
import { ruleOf } from './rules.js';

export interface Weighted {
  coordinates: Float64Array[];
  weights: Float64Array;
}

export interface Sampled {
  values: Float64Array;
  gradient: Float64Array[];
}

export const quadratureCount = ({ blocks }: CellMesh): number =>
  blocks.reduce((sum, { element, labels }) => sum + ruleOf(element).length * labels.length, 0);

/** Calls `use` at every quadrature point, with the numbers of the point and of its cell. */
function sweep(
  mesh: CellMesh,
  functions: readonly Float64Array[],
  use: (patch: Patch, point: number, weight: number, cell: number) => void,
): void {
  let [point, cells] = [0, 0];
  for (const block of mesh.blocks) {
    const patch = new Patch(block, [...mesh.coordinates, ...functions]);
    const [rule, isAffine] = [ruleOf(block.element), block.element.simplex && block.element.degree === 1];
    const monomials = rule.map((entry) => monomialsAt(block.element, entry.point));
    for (let cell = 0; cell < block.labels.length; cell++, cells++) {
      patch.load(cell);
      let sign = 0;
      for (let q = 0; q < rule.length; q++) {
        if (q && isAffine) patch.glide(monomials[q]);
        else patch.visit(monomials[q]);
        sign ||= Math.sign(patch.determinant);
        if (!(sign * patch.determinant > 0)) throw tangled(patch);
        use(patch, point++, sign * patch.determinant * rule[q].weight, cells);
      }
    }
  }
}

function tangled(patch: Patch): Error {
  const { name, nodes } = patch.block.element;
  const place = nodes[0].map((_, axis) => Number(patch.value(axis).toPrecision(4))).join(', ');
  return new Error(`the ${name} at (${place}) is flat or folded; are its nodes in the order of the format?`);
}

/** The nodes follow the quadrature points, with no weight: extremes lie there. */
export function quadraturePoints(mesh: TidyMesh): Weighted {
  const [count, nodes] = [quadratureCount(mesh), mesh.distinct];
  const weights = new Float64Array(count + nodes.length);
  const coordinates = mesh.coordinates.map(() => new Float64Array(weights.length));
  sweep(mesh, [], (patch, point, weight) => {
    weights[point] = weight;
    for (let axis = 0; axis < coordinates.length; axis++) coordinates[axis][point] = patch.value(axis);
  });
  coordinates.forEach((along, axis) => nodes.forEach((node, i) => (along[count + i] = mesh.coordinates[axis][node])));
  return { coordinates, weights };
}

/** The function with these values at the nodes, at the points above. At a node it has no gradient, and 0 stands there. */
export function atQuadraturePoints(mesh: TidyMesh, nodal: Float64Array): Sampled {
  const [count, nodes] = [quadratureCount(mesh), mesh.distinct];
  const values = new Float64Array(count + nodes.length);
  const gradient = mesh.coordinates.map(() => new Float64Array(values.length));
  const dimension = gradient.length;
  sweep(mesh, [nodal], (patch, point) => {
    values[point] = patch.value(dimension);
    for (let axis = 0; axis < dimension; axis++) gradient[axis][point] = patch.slope(dimension, axis);
  });
  values.set(valuesAtNodes(mesh, nodal), count);
  return { values, gradient };
}

/** The centroid and the volume of each cell. */
export function centroidsOf(mesh: CellMesh): Weighted {
  const weights = new Float64Array(cellCount(mesh));
  const coordinates = mesh.coordinates.map(() => new Float64Array(weights.length));
  sweep(mesh, [], (patch, _, weight, cell) => {
    weights[cell] += weight;
    for (let axis = 0; axis < coordinates.length; axis++)
      coordinates[axis][cell] += (weight / weights[cell]) * (patch.value(axis) - coordinates[axis][cell]);
  });
  return { coordinates, weights };
}
