/** The <Topology> and <Geometry> of an XDMF grid. */
import type { Element } from '@xmldom/xmldom';
import { countOf } from '../../numerics/domain.js';
import { CellList } from '../dataset/cell-list.js';
import { checkLength, type DataArray, type Geometry, type Numbers } from '../dataset/dataset.js';
import { componentsOf, uniformAxis } from '../dataset/numbers.js';
import { dimensionsOf, numbersOf, partOf, partsOf, wordOf } from './items.js';

/** Each kind of cell: its number in a mixed topology, its names, its shape, and its nodes unless the file gives them. */
const KINDS: [code: number, names: RegExp, shape: string, nodes?: number][] = [
  [1, /^polyvertex$/, 'vertex'],
  [2, /^polyline$/, 'line'],
  [3, /^polygon$/, 'polygon'],
  [4, /^triangle$/, 'triangle', 3],
  [5, /^quadrilateral$/, 'quadrilateral', 4],
  [6, /^tetrahedron$/, 'tetrahedron', 4],
  [7, /^pyramid$/, 'pyramid', 5],
  [8, /^wedge$/, 'wedge', 6],
  [9, /^hexahedron$/, 'hexahedron', 8],
  [34, /^edge_3$/, 'line', 3],
  [35, /^quad(rilateral)?_9$/, 'quadrilateral', 9],
  [36, /^tri(angle)?_6$/, 'triangle', 6],
  [37, /^quad(rilateral)?_8$/, 'quadrilateral', 8],
  [38, /^tet(rahedron)?_10$/, 'tetrahedron', 10],
  [48, /^hex(ahedron)?_20$/, 'hexahedron', 20],
  [50, /^hex(ahedron)?_27$/, 'hexahedron', 27],
];

export interface Layout {
  geometry: Geometry;
  counts: Record<DataArray['on'], number>;
}

/** Returns how many there are. */
function addCells(list: CellList, topology: Element, type: string, nodes: Float64Array): number {
  const stated = Number(wordOf(topology, 'NodesPerElement') ?? dimensionsOf(partOf(topology, 'DataItem'))[1]);
  const mixed = type === 'mixed';
  const only = KINDS.find(([, names]) => names.test(type));
  let cell = 0;
  for (let at = 0; at < nodes.length; cell++) {
    const code = mixed ? nodes[at++] : undefined;
    const kind = mixed ? KINDS.find(([known]) => known === code) : only;
    if (!kind) throw new Error(`cells of the type ${code ?? type} are not read`);
    const count = kind[3] ?? (mixed ? nodes[at++] : stated || kind[0]);
    if (!(count > 0)) throw new Error(`cell ${cell} has ${count} nodes`);
    list.add(kind[2], cell, nodes, at, count);
    at += count;
  }
  return cell;
}

/** The slowest axis, z, comes first in the dimensions, and in an origin and a spacing. */
function gridOf(topology: Element, type: string, items: Numbers[]): Layout {
  const counts = dimensionsOf(topology).reverse();
  const uniform = type.startsWith('origin');
  if (items.length < (uniform ? 2 : counts.length)) throw new Error('<Geometry> has too few <DataItem>');
  const coordinates = counts.map((count, k) => {
    if (!uniform) return items[k];
    const [origin, spacing] = items.map(({ values }) => values.at(-1 - k)!);
    return uniformAxis(origin, spacing, 0, count, [items[0].rounding, items[1].rounding]);
  });
  coordinates.forEach(({ values }, k) => checkLength(values, counts[k], 'an axis'));
  const cells = countOf(counts.map((count) => Math.max(1, count - 1)));
  return { geometry: { kind: 'grid', coordinates }, counts: { points: countOf(counts), cells } };
}

export async function layoutOf(grid: Element, path: string): Promise<Layout> {
  const [topology, geometry] = [partOf(grid, 'Topology'), partOf(grid, 'Geometry')];
  const cellType = wordOf(topology, 'TopologyType', 'Type') ?? 'none';
  const pointType = wordOf(geometry, 'GeometryType', 'Type') ?? 'xyz';
  const items = [partOf(geometry, 'DataItem'), ...partsOf(geometry, 'DataItem').slice(1, 3)];
  const parts = await Promise.all(items.map((item) => numbersOf(item, path, '<Geometry>')));
  if (cellType.endsWith('rectmesh')) return gridOf(topology, pointType, parts);
  if (cellType.endsWith('smesh')) throw new Error('a curvilinear grid is not read; write its cells');

  if (!/^x(y|yz|_y|_y_z)?$/.test(pointType)) throw new Error(`points of the type ${pointType} are not read`);
  const points = Math.floor(parts[0].values.length / (pointType.includes('_') ? 1 : pointType.length));
  const coordinates = pointType.includes('_') ? parts : componentsOf(parts[0], pointType.length);
  coordinates.forEach(({ values }) => checkLength(values, points, '<Geometry>'));
  const list = new CellList(coordinates);
  let cells = points;
  if (cellType !== 'polyvertex') {
    const { values } = await numbersOf(partOf(topology, 'DataItem'), path, '<Topology>');
    const base = Number(wordOf(topology, 'BaseOffset') ?? 0);
    cells = addCells(list, topology, cellType, base ? values.map((node) => node - base) : values);
  }
  return { geometry: { kind: 'cells', coordinates, blocks: list.blocks() }, counts: { points, cells } };
}
