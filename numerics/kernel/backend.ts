/** What a back end is, and the base of its writer of loops. All back ends compute the same bits. */
import type { Expr } from '../expression/graph.js';
import type { Instructions } from './instructions.js';
import { CALL, type Loop, type LoopPlan } from './loop.js';
import type { Code } from './routine.js';

/** Eight bytes of a loop's argument block: an f64 for a number, an i32 for an address. */
export type Argument =
  | { kind: 'number'; value: number }
  | { kind: 'uniform'; slot: string }
  /** The address of the slot's first value, moved by `shift` bytes. */
  | { kind: 'address'; slot: string; shift: number }
  /** The address of `bytes` of scratch for each thread. */
  | { kind: 'scratch'; bytes: number }
  /** The address of one value for each row and reduction. */
  | { kind: 'totals' }
  /** The address of the entries of the `Runs`. */
  | { kind: 'runs' };

/** The loops that are no expressions, and that every back end has. */
export type Library = 'fft' | 'alternating' | 'band' | 'frontal';

export interface Backend {
  /** The code exports run(block, firstRow, endRow, thread). */
  loop(plan: LoopPlan): { code: Code; block: readonly Argument[] };
  library(name: Library): Code;
}

/** Numbers and addresses are read from an argument block, so the text holds nothing a user wrote and is compiled once. */
export abstract class LoopWriter {
  /** Complete once the text is written. */
  readonly block: Argument[] = [];
  protected readonly loop: Loop;
  /** The results of the nodes that are the same all along a row. */
  protected readonly hoisted = new Map<Expr, string>();
  protected abstract readonly code: Instructions;

  constructor(protected readonly plan: LoopPlan) {
    this.loop = plan.loop;
  }

  abstract text(): string;

  /** The code for a number of the block in every lane. */
  protected abstract splat(argument: Argument): string;

  /** Adds to the block, and returns the index. */
  protected place(argument: Argument): number {
    return this.block.push(argument) - 1;
  }

  /** Emits `nodes` into `results`. */
  protected evaluate(nodes: readonly Expr[], results: Map<Expr, string>, leaf: (node: Expr) => string): void {
    for (const node of nodes) {
      const args = node.args.map((arg) => results.get(arg) ?? this.hoisted.get(arg)!);
      results.set(node, args.length ? this.code.operation(node, args) : leaf(node));
    }
  }

  protected perCall(): string {
    return this.code.capture(() =>
      this.evaluate(this.plan.at(CALL), this.hoisted, (leaf) =>
        this.splat(leaf.op === 'slot' ? { kind: 'uniform', slot: leaf.name } : { kind: 'number', value: leaf.value }),
      ),
    );
  }
}
