/** XDMF files, with their numbers in HDF5 or in the XML: the grids of the last time. */
import type { Element } from '@xmldom/xmldom';
import { checkLength, latest, MAX_FILE_BYTES, notScalar, pieceOf, within } from '../dataset/dataset.js';
import type { DataArray, Numbers, Piece } from '../dataset/dataset.js';
import { attributeOf, childOf, childrenOf, ownText, rootOf } from '../dataset/xml.js';
import { readBytes } from '../text-file.js';
import { layoutOf, type Layout } from './geometry.js';
import { numbersOf, partOf, partsOf, wordOf } from './items.js';

const MAX_DEPTH = 8;
const CENTRES = new Map<string, DataArray['on']>([
  ['node', 'points'],
  ['cell', 'cells'],
]);

/** Its own time, or the list of those of its grids. */
function timesOf(grid: Element): number[] {
  const [time] = childrenOf(grid, 'Time');
  if (!time) return [];
  if (wordOf(time, 'TimeType', 'Type') !== 'list') return [Number(attributeOf(time, 'Value'))];
  return ownText(childOf(time, 'DataItem')).trim().split(/\s+/).map(Number);
}

/** The grids that are no collections. In a series without times, only the last counts. */
function leavesOf(parent: Element, inherited: number[], depth: number): { grid: Element; time?: number }[] {
  if (depth > MAX_DEPTH) throw new Error(`its grids are nested more than ${MAX_DEPTH} deep`);
  const grids = childrenOf(parent, 'Grid');
  const leaves = grids.map((grid, k) => {
    const own = timesOf(grid);
    const times = own.length ? own : inherited.length > 1 ? inherited.slice(k, k + 1) : inherited;
    return childrenOf(grid, 'Grid').length ? leavesOf(grid, times, depth + 1) : [{ grid, time: times[0] }];
  });
  const untimed =
    wordOf(parent, 'CollectionType') === 'temporal' && leaves.flat().every(({ time }) => time === undefined);
  return untimed ? (leaves.at(-1) ?? []) : leaves.flat();
}

function gridPiece(grid: Element, path: string): Piece {
  let known: Promise<Layout> | undefined;
  const layout = (): Promise<Layout> => (known ??= layoutOf(grid, path));
  const arrays = partsOf(grid, 'Attribute').map((attribute): DataArray => {
    const [name, centre] = [attribute.getAttribute('Name') ?? '', wordOf(attribute, 'Center') ?? 'node'];
    const on = CENTRES.get(centre) ?? 'points';
    const read = async (): Promise<Numbers> => {
      if (!CENTRES.has(centre)) throw new Error(`"${name}" has Center="${centre}"; only Node and Cell are read`);
      const count = (await layout()).counts[on];
      const numbers = await numbersOf(partOf(attribute, 'DataItem'), path, `the attribute "${name}"`);
      const components = numbers.values.length / count;
      if (components > 1 && Number.isInteger(components)) throw notScalar(name, components);
      checkLength(numbers.values, count, `the attribute "${name}"`);
      return numbers;
    };
    return { name, on, read };
  });
  return { arrays, geometry: async () => (await layout()).geometry };
}

export function readXdmf(path: string): Promise<Piece[]> {
  return within(path, () => {
    const domain = childOf(rootOf(readBytes(path, MAX_FILE_BYTES), path, 'Xdmf'), 'Domain');
    return latest(leavesOf(domain, [], 0)).map(({ grid, time }) => pieceOf(path, { ...gridPiece(grid, path), time }));
  });
}
