/**
 * The one description of a fused loop over the rows of a lattice, from which each back end writes its code.
 *
 * Each node is computed where it varies least: once a call (constants, time), once a call for each x (into a
 * table), once a row (y and z), or for each cell.
 */
import { walk, type Expr } from '../expression/graph.js';
import { costOf } from './instructions.js';

/** Where a slot varies: nowhere, along one axis, or from cell to cell. */
export type Extent = 'uniform' | 0 | 1 | 2 | 'cells';

export interface Loop {
  shape: readonly number[];
  /** In values, for each axis. */
  strides: readonly number[];
  extentOf(slot: string): Extent;
  stores: readonly { slot: string; value: Expr }[];
  /** A row's sum is that of its even cells, in order, plus that of its odd ones. Every back end keeps to this. */
  reductions: readonly { kind: 'sum' | 'max'; value: Expr }[];
  /** Its items are the entries of a list of `Runs`, not whole rows. */
  partial?: boolean;
  /** A slot. Where it is zero the outputs change nothing, so those cells may be skipped. */
  guard?: string;
}

export const [CALL, COLUMN, ROW, CELL] = [0, 1, 2, 3];

export class LoopPlan {
  readonly outputs: Expr[];
  /** Functions of x alone that the cell loop reads from the thread's scratch. */
  readonly tabled: Expr[];
  /** The reads of arrays. */
  readonly taps: Expr[];
  /** The slots of the arrays that are read or written. */
  readonly arrays: string[];
  private readonly byLevel: Expr[][] = [[], [], [], []];

  constructor(readonly loop: Loop) {
    const levels = new Map<Expr, number>();
    const levelOf = (node: Expr): number => {
      if (node.op !== 'slot') return node.args.reduce((level, arg) => level | levels.get(arg)!, CALL);
      const extent = loop.extentOf(node.name);
      return extent === 'uniform' ? CALL : extent === 'cells' ? CELL : extent === 0 ? COLUMN : ROW;
    };
    this.outputs = [...loop.stores, ...loop.reductions].map(({ value }) => value);
    for (const node of walk(this.outputs)) {
      levels.set(node, levelOf(node));
      this.byLevel[levels.get(node)!].push(node);
    }
    const read = [...this.outputs, ...this.at(CELL).flatMap((node) => node.args)];
    this.tabled = [...new Set(read.filter((node) => levels.get(node) === COLUMN))];
    this.taps = this.at(CELL).filter((node) => node.op === 'slot');
    const written = loop.stores.map(({ slot }) => slot);
    this.arrays = [...new Set([...this.taps.map((tap) => tap.name), ...written, ...(loop.guard ? [loop.guard] : [])])];
  }

  /** Arguments come before their users. */
  at(level: number): readonly Expr[] {
    return this.byLevel[level];
  }

  /** Roughly, the vector instructions of the nodes at these levels. */
  instructions(...levels: number[]): number {
    return levels.flatMap((level) => this.at(level)).reduce((total, node) => total + costOf(node), 0);
  }
}
