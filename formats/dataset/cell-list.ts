/** Gathers the cells of a file into blocks of one element each. */
import type { CellBlock } from '../../numerics/fem/cells/cell-mesh.js';
import { elementOf, type CellElement, type Point } from '../../numerics/fem/cells/reference.js';
import type { Numbers } from './dataset.js';

const POLYGONS: Record<number, string> = { 3: 'triangle', 4: 'quadrilateral' };
const KNOWN = 'only lines, triangles, quadrilaterals, tetrahedra and hexahedra of degree 1 and 2 are read';
const WAY_OUT = 'write a table of values, gradients and weights at quadrature points instead';

/**
 * Formats, and versions of one, disagree on the order of the later nodes of a hexahedron of 27. So each is taken to be
 * the one nearest to where the corners of the first cell put it.
 */
function orderByPlace(element: CellElement, nodes: ArrayLike<number>, coordinates: readonly Numbers[]): Point {
  const places = element.nodes.map((_, i) => coordinates.map(({ values }) => values[nodes[i]]));
  const order = element.nodes.map((node) => {
    const shares = element.nodes
      .slice(0, 8)
      .map((corner) => corner.reduce((share, end, k) => share * (end ? node[k] : 1 - node[k]), 1));
    const expected = coordinates.map((_, k) => shares.reduce((sum, share, i) => sum + share * places[i][k], 0));
    const distances = places.map((place) => Math.hypot(...place.map((part, k) => part - expected[k])));
    return distances.indexOf(Math.min(...distances));
  });
  return new Set(order).size === order.length ? order : [...order.keys()];
}

export class CellList {
  private readonly lists = new Map<CellElement, { nodes: number[]; labels: number[]; order: Point }>();

  constructor(private readonly coordinates: readonly Numbers[]) {}

  /** A cell whose `count` nodes stand in `source` from `start`, in VTK's order or else in that of `order`. */
  add(shape: string, label: number, source: Float64Array, start: number, count: number, order?: Point): void {
    if (shape === 'vertex') return;
    const element = elementOf(shape === 'polygon' ? POLYGONS[count] : shape, count);
    if (!element) throw new Error(`cell ${label} is a ${shape} of ${count} nodes, but ${KNOWN}; ${WAY_OUT}`);
    if (!this.lists.has(element)) {
      const usual =
        count === 27 ? orderByPlace(element, source.subarray(start), this.coordinates) : element.nodes.keys();
      this.lists.set(element, { nodes: [], labels: [], order: [...usual] });
    }
    const list = this.lists.get(element)!;
    const points = this.coordinates[0].values.length;
    for (const place of order ?? list.order) {
      const node = source[start + place];
      if (node === undefined) throw new Error(`the list of nodes ends within cell ${label}`);
      if (!(Number.isInteger(node) && node >= 0 && node < points))
        throw new Error(`cell ${label} has the node ${node}, but there are ${points} points`);
      list.nodes.push(node);
    }
    list.labels.push(label);
  }

  blocks(): CellBlock[] {
    return [...this.lists].map(([element, { nodes, labels }]) => ({
      element,
      nodes: new Uint32Array(nodes),
      labels: new Uint32Array(labels),
    }));
  }
}
