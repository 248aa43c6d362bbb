/** The faces of cells that lie on a wall: their quadrature points, and a finite-element function at them. */
import type { CellBlock, TidyMesh } from './cell-mesh.js';
import type { Sampled, Weighted } from './integration.js';
import { monomialsAt, Patch } from './patch.js';
import type { CellElement, Point } from './reference.js';
import { ruleOf } from './rules.js';

/** A face of a reference cell. */
interface Face {
  corners: number[];
  /** Outward, as long as the face is large beside the cell of its `rule`. */
  normal: Point;
  rule: { monomials: Float64Array; weight: number }[];
}

interface Facets extends Weighted {
  normals: Float64Array[];
  /** The number of each point's cell. */
  cells: Uint32Array;
  /** The function with these values at the nodes. */
  trace(nodal: Float64Array): Sampled;
}

const dot = (a: Point, b: Point): number => a.reduce((sum, part, k) => sum + part * b[k], 0);

function facesOf(element: CellElement): Face[] {
  const { dimension, simplex, degree, nodes } = element;
  const rule = ruleOf({ dimension: dimension - 1, simplex, degree });
  const face = (normal: Point, height: number, lift: (point: Point) => Point): Face => ({
    corners: [...nodes.keys()].filter((i) => nodes[i].every(Number.isInteger) && dot(normal, nodes[i]) === height),
    normal,
    rule: rule.map(({ point, weight }) => ({ monomials: monomialsAt(element, lift(point)), weight })),
  });
  const square = [...nodes[0].keys()].flatMap((axis) =>
    (simplex ? [0] : [0, 1]).map((end) =>
      face(nodes[0].with(axis, 2 * end - 1), end, (point) => point.toSpliced(axis, 0, end)),
    ),
  );
  const ones = nodes[0].map(() => 1);
  return simplex ? [...square, face(ones, 1, (point) => [...point, 1 - dot(point, ones)])] : square;
}

interface Facet {
  block: CellBlock;
  cell: number;
  /** Of the cell, among all blocks. */
  number: number;
  face: Face;
}

/** A face between two cells may have all its corners on the wall too. */
function facetsOn({ blocks, sites }: TidyMesh, isOnWall: (node: number) => boolean): Facet[] {
  const found = new Map<string, Facet>();
  let number = 0;
  for (const block of blocks) {
    const [faces, size] = [facesOf(block.element), block.element.nodes.length];
    for (let cell = 0; cell < block.labels.length; cell++, number++) {
      for (const face of faces) {
        if (!face.corners.every((i) => isOnWall(block.nodes[cell * size + i]))) continue;
        const key = String(face.corners.map((i) => sites.siteOf[block.nodes[cell * size + i]]).sort());
        if (!found.delete(key)) found.set(key, { block, cell, number, face });
      }
    }
  }
  return [...found.values()];
}

export function facetsOf(mesh: TidyMesh, isOnWall: (node: number) => boolean): Facets {
  const [facets, axes] = [facetsOn(mesh, isOnWall), [...mesh.coordinates.keys()]];
  const columns = (
    functions: Float64Array[],
    width: number,
    read: (patch: Patch, facet: Facet, q: number) => Point,
  ): Float64Array[] => {
    const patches = new Map(mesh.blocks.map((block) => [block, new Patch(block, [...mesh.coordinates, ...functions])]));
    const rows = facets.flatMap((facet) =>
      facet.face.rule.map(({ monomials }, q) => {
        const patch = patches.get(facet.block)!;
        patch.load(facet.cell);
        patch.visit(monomials);
        return read(patch, facet, q);
      }),
    );
    return Array.from({ length: width }, (_, k) => Float64Array.from(rows, (row) => row[k]));
  };
  const [cells, weights, ...vectors] = columns([], 2 + 2 * axes.length, (patch, { face, number }, q) => {
    const area = axes.map((axis) => patch.area(face.normal, axis));
    const size = Math.hypot(...area);
    return [number, size * face.rule[q].weight, ...axes.map((k) => patch.value(k)), ...area.map((part) => part / size)];
  });
  return {
    coordinates: vectors.slice(0, axes.length),
    normals: vectors.slice(axes.length),
    weights,
    cells: Uint32Array.from(cells),
    trace(nodal) {
      const [values, ...gradient] = columns([nodal], 1 + axes.length, (patch) => [
        patch.value(axes.length),
        ...axes.map((axis) => patch.slope(axes.length, axis)),
      ]);
      return { values, gradient };
    },
  };
}
