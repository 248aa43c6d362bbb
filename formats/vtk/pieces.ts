/** The pieces of an unstructured grid (.vtu) and of an image (.vti). */
import type { Element } from '@xmldom/xmldom';
import { countOf } from '../../numerics/domain.js';
import { CellList } from '../dataset/cell-list.js';
import { notScalar, type DataArray, type Geometry, type Numbers, type Piece } from '../dataset/dataset.js';
import { componentsOf, fromText, uniformAxis } from '../dataset/numbers.js';
import { attributeOf, childOf, childrenOf } from '../dataset/xml.js';
import type { VtkFile } from './file.js';

/** The numbers of vtkCellType.h: linear, quadratic and Lagrange cells. */
const TYPES = {
  vertex: [0, 1, 2],
  line: [3, 21, 68],
  triangle: [5, 22, 34, 69],
  polygon: [7],
  quadrilateral: [8, 9, 23, 28, 70],
  tetrahedron: [10, 24, 71],
  hexahedron: [11, 12, 25, 29, 72],
  wedge: [13, 26, 32, 73],
  pyramid: [14, 27, 74],
  polyhedron: [41, 42],
};
const SHAPES = new Map(Object.entries(TYPES).flatMap(([shape, types]) => types.map((type) => [type, shape])));
/** A pixel and a voxel number their corners by rows. */
const ORDERS: Record<number, number[]> = { 8: [0, 1, 3, 2], 11: [0, 1, 3, 2, 4, 5, 7, 6] };

function arraysOf(file: VtkFile, piece: Element, counts: Record<DataArray['on'], number>): DataArray[] {
  const arraysIn = (tag: string, on: DataArray['on']): DataArray[] =>
    childrenOf(childrenOf(piece, tag)[0], 'DataArray').map((array) => {
      const name = array.getAttribute('Name') ?? '';
      const components = Number(array.getAttribute('NumberOfComponents'));
      const read = async (): Promise<Numbers> => {
        if (components > 1) throw notScalar(name, components);
        return file.numbers(array, counts[on]);
      };
      return { name, on, read };
    });
  return [...arraysIn('PointData', 'points'), ...arraysIn('CellData', 'cells')];
}

export function unstructuredPiece(file: VtkFile, piece: Element): Piece {
  const [points, cells] = ['NumberOfPoints', 'NumberOfCells'].map((name) => Number(attributeOf(piece, name)));
  const arrays = arraysOf(file, piece, { points, cells });
  const topology = async (name: string, count: number): Promise<Float64Array> => {
    const array = childrenOf(childOf(piece, 'Cells'), 'DataArray').find((each) => each.getAttribute('Name') === name);
    if (!array) throw new Error(`<Cells> has no array "${name}"`);
    return (await file.numbers(array, count)).values;
  };

  async function geometry(): Promise<Geometry> {
    const array = childOf(childOf(piece, 'Points'), 'DataArray');
    const width = array.getAttribute('NumberOfComponents') === '2' ? 2 : 3;
    const coordinates = componentsOf(await file.numbers(array, width * points), width);
    const list = new CellList(coordinates);
    if (cells) {
      const [ends, types] = [await topology('offsets', cells), await topology('types', cells)];
      const nodes = await topology('connectivity', ends[cells - 1]);
      const ghosts = await arrays.find(({ name, on }) => name === 'vtkGhostType' && on === 'cells')?.read();
      types.forEach((type, cell) => {
        const [shape, start] = [SHAPES.get(type) ?? `VTK cell of type ${type}`, cell ? ends[cell - 1] : 0];
        if (!isGhost(ghosts?.values[cell])) list.add(shape, cell, nodes, start, ends[cell] - start, ORDERS[type]);
      });
    }
    return { kind: 'cells', coordinates, blocks: list.blocks() };
  }
  return { arrays: points ? arrays : [], geometry };
}

/** A duplicate of another process's cell, or a refined or hidden one. */
const isGhost = (flags = 0): boolean => (flags & (1 | 8 | 32)) !== 0;

export function imagePiece(file: VtkFile, piece: Element): Piece {
  const image = piece.parentNode as Element;
  const listed = (element: Element, name: string, fallback: string): Numbers =>
    fromText(element.getAttribute(name) ?? fallback, fallback.split(' ').length, name, false);
  const identity = '1 0 0 0 1 0 0 0 1';
  if (listed(image, 'Direction', identity).values.join(' ') !== identity)
    throw new Error('the image is turned by its Direction; its axes must be x, y and z');
  const extent = fromText(attributeOf(piece, 'Extent'), 6, 'Extent', false).values;
  const counts = [0, 1, 2].map((k) => extent[2 * k + 1] - extent[2 * k] + 1);
  const [origin, spacing] = [listed(image, 'Origin', '0 0 0'), listed(image, 'Spacing', '1 1 1')];
  const sizes = { points: countOf(counts), cells: countOf(counts.map((count) => Math.max(1, count - 1))) };
  const axis = (count: number, k: number): Numbers =>
    uniformAxis(origin.values[k], spacing.values[k], extent[2 * k], count, [origin.rounding, spacing.rounding]);
  return {
    arrays: counts.every((count) => count > 0) ? arraysOf(file, piece, sizes) : [],
    geometry: async () => ({ kind: 'grid', coordinates: counts.map(axis) }),
  };
}
