/** Finds the cell that holds a point. */
import { indexBelow } from '../../sites.js';
import { boundsOf, middlesOf, type CellBlock, type CellMesh } from './cell-mesh.js';
import { monomialsAt, Patch } from './patch.js';
import { centreOf, excessOf, type Point } from './reference.js';

/** A point this far out of a cell, in reference coordinates, still counts: two meshes of a curved shape differ at its wall. */
const REACH = 0.25;
const INSIDE = 1e-9;
const NEWTON_STEPS = 12;

/** Boxes that each hold a few cells of a block, also where the mesh is graded. */
class Bins {
  private readonly edges: Float64Array[];
  private readonly cells: number[][] = [];
  private readonly bounds: Float64Array[][];

  constructor(block: CellBlock, coordinates: CellMesh['coordinates']) {
    const count = block.labels.length;
    const along = Math.ceil((count / 4) ** (1 / coordinates.length));
    this.edges = coordinates.map((positions) => {
      const middles = middlesOf(block, positions).sort();
      return Float64Array.from({ length: along }, (_, i) => middles[Math.floor((i * count) / along)]);
    });
    this.bounds = coordinates.map((positions) => {
      const [low, high] = boundsOf(block, positions);
      const padding = high.map((end, cell) => REACH * (end - low[cell]));
      return [low.map((end, cell) => end - padding[cell]), high.map((end, cell) => end + padding[cell])];
    });
    for (let cell = 0; cell < count; cell++) this.enter(cell, 0, 0);
  }

  private enter(cell: number, axis: number, bin: number): void {
    if (axis === this.edges.length) return void (this.cells[bin] ??= []).push(cell);
    const [edges, [low, high]] = [this.edges[axis], this.bounds[axis]];
    for (let i = indexBelow(edges, low[cell]), last = indexBelow(edges, high[cell]); i <= last; i++)
      this.enter(cell, axis + 1, bin * edges.length + i);
  }

  near(point: Point): number[] {
    const bin = this.edges.reduce((at, edges, axis) => at * edges.length + indexBelow(edges, point[axis]), 0);
    const holds = (cell: number): boolean =>
      this.bounds.every((ends, axis) => point[axis] >= ends[0][cell] && point[axis] <= ends[1][cell]);
    return this.cells[bin]?.filter(holds) ?? [];
  }
}

const binned = new WeakMap<CellBlock, Bins>();

export interface Location {
  /** It stands at the point until the next search. */
  patch: Patch;
  /** Within the block of the patch. */
  cell: number;
}

/** Takes the patch to `target` by Newton's method, and returns how far outside the cell that is. */
function approach({ patch, cell }: Location, target: Point, monomials: Float64Array): number {
  const { element } = patch.block;
  let point = centreOf(element);
  patch.load(cell);
  for (let count = 0; count < NEWTON_STEPS; count++) {
    patch.visit(monomialsAt(element, point, monomials));
    const steps = point.map((_, k) => patch.stepTo(target, k));
    if (steps.every((step) => Math.abs(step) < INSIDE)) return excessOf(element, point);
    point = point.map((part, k) => part + steps[k]);
  }
  return Infinity;
}

/** The patches also carry `functions`, which are given at the nodes. The search gives undefined off the mesh. */
export function locator(mesh: CellMesh, functions: Float64Array[] = []): (point: Point) => Location | undefined {
  const parts = mesh.blocks.map((block) => {
    if (!binned.has(block)) binned.set(block, new Bins(block, mesh.coordinates));
    return { bins: binned.get(block)!, patch: new Patch(block, [...mesh.coordinates, ...functions]) };
  });
  const monomials = mesh.blocks
    .map(({ element }) => monomialsAt(element, centreOf(element)))
    .reduce((a, b) => (a.length > b.length ? a : b));
  let last: Location | undefined;
  return (point) => {
    if (last && approach(last, point, monomials) < -INSIDE) return last;
    let least = REACH;
    last = undefined;
    for (const { bins, patch } of parts) {
      for (const cell of bins.near(point)) {
        const excess = approach({ patch, cell }, point, monomials);
        if (excess < least) [least, last] = [excess, { patch, cell }];
        if (excess <= INSIDE) return last;
      }
    }
    if (last) approach(last, point, monomials);
    return last;
  };
}
