/** A mesh of cells as another program made it. It may fill any shape, and its cells need not share their nodes. */
import { indices, picked, sitesOf, sortedBy, type Sites } from '../../sites.js';
import type { CellElement } from './reference.js';

/** Cells of one kind. */
export interface CellBlock {
  element: CellElement;
  /** The nodes of each cell in turn. */
  nodes: Uint32Array;
  /** Where each cell stands in an array of values for the cells. */
  labels: Uint32Array;
}

export interface CellMesh {
  /** Of the nodes, one array for each axis. */
  coordinates: readonly Float64Array[];
  blocks: readonly CellBlock[];
}

/** Each cell once, in an order and from a corner that depend on nothing but where it is. */
export interface TidyMesh extends CellMesh {
  /** The places of the nodes. */
  sites: Sites;
  /** One node at each place where a cell has any. */
  distinct: Uint32Array;
}

export const cellCount = ({ blocks }: CellMesh): number => blocks.reduce((sum, { labels }) => sum + labels.length, 0);

/** The mean of each cell's nodes. */
export function middlesOf({ element, nodes, labels }: CellBlock, positions: Float64Array): Float64Array {
  const size = element.nodes.length;
  const middles = new Float64Array(labels.length);
  nodes.forEach((node, i) => (middles[Math.floor(i / size)] += positions[node] / size));
  return middles;
}

/** The least and the greatest coordinate of each cell's nodes. */
export function boundsOf({ element, nodes, labels }: CellBlock, positions: Float64Array): Float64Array[] {
  const size = element.nodes.length;
  const [low, high] = [Infinity, -Infinity].map((start) => new Float64Array(labels.length).fill(start));
  for (let cell = 0; cell < labels.length; cell++) {
    for (let i = cell * size; i < (cell + 1) * size; i++) {
      low[cell] = Math.min(low[cell], positions[nodes[i]]);
      high[cell] = Math.max(high[cell], positions[nodes[i]]);
    }
  }
  return [low, high];
}

/** The mean extent of the cells along each axis. */
export function spacingsOfCells(mesh: CellMesh): number[] {
  return mesh.coordinates.map((positions) => {
    const sums = mesh.blocks.map((block) => {
      const [low, high] = boundsOf(block, positions);
      return high.reduce((sum, end, cell) => sum + (end - low[cell]), 0);
    });
    return sums.reduce((a, b) => a + b) / cellCount(mesh);
  });
}

/** The nodes of each cell, from the corner and in the sense that put the earliest sites first. */
function turned({ element: { symmetries }, nodes }: CellBlock, siteOf: Uint32Array): Uint32Array {
  const [size, result] = [symmetries[0].length, new Uint32Array(nodes.length)];
  const sites = new Int32Array(size);
  for (let first = 0; first < nodes.length; first += size) {
    for (let i = 0; i < size; i++) sites[i] = siteOf[nodes[first + i]];
    let best = symmetries[0];
    for (let k = 1; k < symmetries.length; k++) {
      let lead = 0;
      for (let i = 0; i < size && !lead; i++) lead = sites[symmetries[k][i]] - sites[best[i]];
      if (lead < 0) best = symmetries[k];
    }
    for (let i = 0; i < size; i++) result[first + i] = nodes[first + best[i]];
  }
  return result;
}

function tidyBlock(block: CellBlock, { points, siteOf }: Sites): CellBlock {
  const { element, labels } = block;
  const [size, all] = [element.nodes.length, turned(block, siteOf)];
  // These first corners span a cell, so no other has them.
  const keys = Array.from({ length: element.dimension + (element.simplex ? 1 : 2) }, (_, corner) =>
    labels.map((_, cell) => siteOf[all[cell * size + corner]]),
  );
  const order = keys.reduceRight((sorted, key) => sortedBy(sorted, key, points.length), indices(labels.length));
  const cells = order.filter((cell, at) => keys.some((key) => key[cell] !== key[order[at + 1]]));
  const nodes = new Uint32Array(cells.length * size);
  for (let at = 0; at < cells.length; at++)
    for (let i = 0; i < size; i++) nodes[at * size + i] = all[cells[at] * size + i];
  return { element, nodes, labels: cells.map((cell) => labels[cell]) };
}

/** Runs on other numbers of processes then give the same mesh. Of a cell that comes twice, the later is kept. */
export function tidied({ coordinates, blocks }: CellMesh): TidyMesh {
  const sites = sitesOf(coordinates);
  const sorted = blocks.toSorted((a, b) => a.element.nodes.length - b.element.nodes.length);
  const tidy = sorted.map((block) => tidyBlock(block, sites));
  const found = new Int32Array(sites.points.length).fill(-1);
  for (const { nodes } of tidy) for (let i = 0; i < nodes.length; i++) found[sites.siteOf[nodes[i]]] = nodes[i];
  return { coordinates, sites, blocks: tidy, distinct: new Uint32Array(found.filter((node) => node >= 0)) };
}

/** At the `distinct` nodes. Where the function jumps, it is the mean over the cells that meet there. */
export function valuesAtNodes({ blocks, sites, distinct }: TidyMesh, nodal: Float64Array): Float64Array {
  const [means, counts] = [new Float64Array(sites.points.length), new Uint32Array(sites.points.length)];
  for (const { nodes } of blocks) {
    for (const node of nodes) {
      const site = sites.siteOf[node];
      means[site] += (nodal[node] - means[site]) / ++counts[site];
    }
  }
  return picked(
    means,
    distinct.map((node) => sites.siteOf[node]),
  );
}
