/** A mesh of cells as another program made it. It may fill any shape, and its cells need not share their nodes. */
import { picked, sitesOf, type Sites } from '../../sites.js';
import type { CellElement, Point } from './reference.js';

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
  nodes.forEach((node, i) => {
    const cell = Math.floor(i / size);
    low[cell] = Math.min(low[cell], positions[node]);
    high[cell] = Math.max(high[cell], positions[node]);
  });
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

function tidyBlock(block: CellBlock, coordinates: CellMesh['coordinates'], { siteOf }: Sites): CellBlock {
  const { element } = block;
  const size = element.nodes.length;
  const { points: cells } = sitesOf(coordinates.map((positions) => middlesOf(block, positions)));
  const nodes = new Uint32Array(cells.length * size);
  let first = 0;
  const earlier = (a: Point, b: Point): Point => {
    for (let i = 0; i < size; i++) {
      const lead = siteOf[block.nodes[first + a[i]]] - siteOf[block.nodes[first + b[i]]];
      if (lead) return lead < 0 ? a : b;
    }
    return a;
  };
  cells.forEach((cell, at) => {
    first = cell * size;
    const order = element.symmetries.reduce(earlier);
    for (let i = 0; i < size; i++) nodes[at * size + i] = block.nodes[first + order[i]];
  });
  return { element, nodes, labels: cells.map((cell) => block.labels[cell]) };
}

/** Runs on other numbers of processes then give the same mesh. Of a cell that comes twice, the later is kept. */
export function tidied({ coordinates, blocks }: CellMesh): TidyMesh {
  const sites = sitesOf(coordinates);
  const sorted = blocks.toSorted((a, b) => a.element.nodes.length - b.element.nodes.length);
  return { coordinates, sites, blocks: sorted.map((block) => tidyBlock(block, coordinates, sites)) };
}

/** One node at each place where a cell has any. */
export function distinctNodes({ blocks, sites }: TidyMesh): Uint32Array {
  const found = new Int32Array(sites.points.length).fill(-1);
  for (const { nodes } of blocks) for (const node of nodes) found[sites.siteOf[node]] = node;
  return new Uint32Array(found.filter((node) => node >= 0));
}

/** At the `distinct` nodes. Where the function jumps, it is the mean over the cells that meet there. */
export function valuesAtNodes({ blocks, sites }: TidyMesh, distinct: Uint32Array, nodal: Float64Array): Float64Array {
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
