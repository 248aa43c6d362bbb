/** Joins the pieces of a file, one from each process, into one set of rows and cells on the axes of the domain. */
import {
  checkedCount,
  type DataArray,
  type Geometry,
  type Numbers,
  type Piece,
} from '../../../formats/dataset/dataset.js';
import { countOf } from '../../../numerics/domain.js';
import type { CellBlock } from '../../../numerics/fem/cells/cell-mesh.js';
import { coordinateOf, type GridMesh } from '../../../numerics/mesh.js';
import { extremes } from '../../../numerics/norms.js';
import { indices, picked } from '../../../numerics/sites.js';
import type { Rows } from './rows.js';

/** A piece, and the arrays to take from it by name. They are all on its points, or all on its cells. */
export interface Selection {
  piece: Piece;
  on: DataArray['on'];
  arrays: Map<string, DataArray>;
}

interface Assembly extends Rows {
  /** None if the values stand at bare points. */
  blocks: CellBlock[];
}

function concatenated<T extends Float64Array | Uint32Array>(parts: T[], Type: new (length: number) => T): T {
  if (parts.length === 1) return parts[0];
  const whole = new Type(
    checkedCount(
      parts.reduce((sum, { length }) => sum + length, 0),
      'the whole of its pieces',
    ),
  );
  parts.reduce((start, part) => (whole.set(part, start), start + part.length), 0);
  return whole;
}

const joined = (parts: Numbers[]): Numbers => ({
  values: concatenated(
    parts.map(({ values }) => values),
    Float64Array,
  ),
  rounding: Math.max(...parts.map(({ rounding }) => rounding)),
  single: parts.some(({ single }) => single),
});

/** The coordinates of every node, or of every cell's centre. */
function gridPoints(nodes: Numbers[], on: DataArray['on']): Numbers[] {
  const centres = (along: Float64Array): Float64Array => along.slice(1).map((end, i) => (along[i] + end) / 2);
  const axes = nodes.map(({ values }) => (on === 'cells' && values.length > 1 ? centres(values) : values));
  checkedCount(countOf(axes.map(({ length }) => length)), 'its grid');
  const grid: GridMesh = { kind: 'grid', axes };
  return nodes.map((axis, k) => ({ ...axis, values: coordinateOf(grid, k) }));
}

/** Cells of fewer dimensions than the domain mark its walls, and are left out. */
function blocksIn(geometry: Geometry, dimension: number): CellBlock[] {
  const blocks = geometry.kind === 'cells' ? geometry.blocks : [];
  const highest = Math.max(...blocks.map(({ element }) => element.dimension));
  if (blocks.length && highest !== dimension)
    throw new Error(`its cells are of dimension ${highest}, and the domain is of dimension ${dimension}`);
  return blocks.filter(({ element }) => element.dimension === dimension);
}

/** Files have three coordinates, whatever the domain has. */
function onAxes(coordinates: Numbers[], dimension: number): Numbers[] {
  if (coordinates.length < dimension) throw new Error(`its points have only ${coordinates.length} coordinates`);
  const spans = coordinates.map(({ values }) => extremes(values)).map(([low, high]) => high - low);
  const extra = spans.findIndex((span, k) => k >= dimension && span > 1e-9 * spans[0] + 2 * coordinates[k].rounding);
  if (extra >= 0) throw new Error(`its points vary in ${'xyz'[extra]}, which is no axis of the domain`);
  return coordinates.slice(0, dimension);
}

async function partOf({ piece, on, arrays }: Selection, dimension: number): Promise<Assembly> {
  const geometry = await piece.geometry();
  const blocks = blocksIn(geometry, dimension);
  const points = geometry.kind === 'grid' ? gridPoints(geometry.coordinates, on) : geometry.coordinates;
  const coordinates = onAxes(points, dimension);
  const columns: Rows['columns'] = new Map();
  for (const [name, array] of arrays) columns.set(name, await array.read());
  if (blocks.length) return { coordinates, columns, blocks };

  // The values that VTK marks as another process's may be out of date.
  const marks = await piece.arrays.find((array) => array.name === 'vtkGhostType' && array.on === on)?.read();
  if (!marks) return { coordinates, columns, blocks };
  const own = indices(marks.values.length).filter((row) => !marks.values[row]);
  const kept = (numbers: Numbers): Numbers => ({ ...numbers, values: picked(numbers.values, own) });
  return {
    coordinates: coordinates.map(kept),
    columns: new Map([...columns].map(([name, all]) => [name, kept(all)])),
    blocks,
  };
}

export async function assemble(selections: readonly Selection[], dimension: number): Promise<Assembly> {
  const all: Assembly[] = [];
  for (const selection of selections) all.push(await partOf(selection, dimension));
  const parts = all.some(({ blocks }) => blocks.length) ? all.filter(({ blocks }) => blocks.length) : all;
  const names = [...parts[0].columns.keys()].filter((name) => parts.every(({ columns }) => columns.has(name)));
  let [points, values] = [0, 0];
  const shifted = parts.flatMap(({ coordinates, columns, blocks }) => {
    const moved = blocks.map(({ element, nodes, labels }) => ({
      element,
      nodes: nodes.map((node) => node + points),
      labels: labels.map((label) => label + values),
    }));
    points += coordinates[0].values.length;
    values += columns.get(names[0])!.values.length;
    return moved;
  });
  const blocks = [...new Set(shifted.map(({ element }) => element))].map((element) => {
    const alike = shifted.filter((block) => block.element === element);
    const whole = (key: 'nodes' | 'labels'): Uint32Array =>
      concatenated(
        alike.map((block) => block[key]),
        Uint32Array,
      );
    return { element, nodes: whole('nodes'), labels: whole('labels') };
  });
  return {
    coordinates: parts[0].coordinates.map((_, k) => joined(parts.map(({ coordinates }) => coordinates[k]))),
    columns: new Map(names.map((name) => [name, joined(parts.map(({ columns }) => columns.get(name)!))])),
    blocks,
  };
}
