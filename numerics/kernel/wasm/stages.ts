/**
 * Cuts a long loop body into stages that fit in the registers.
 *
 * Within a basic block V8 orders instructions by their distance from the stores. That starts every branch of a large
 * expression at once, and over a third of the machine code then moves values to the stack and back. Depth-first order
 * needs far fewer registers, and V8 keeps to it if each stage ends in a branch that uses the stage's results.
 */
import type { Expr } from '../../expression/graph.js';

/** Calibrated on x64, which has 16 vector registers: from 8 to 20 the times differ little. */
const OPERATIONS_IN_STAGE = 16;

interface Stage {
  nodes: Expr[];
  /** What it computes for later stages or for the outputs. The last stage lists nothing. */
  handedOn: Expr[];
}

/** `nodes` come in depth-first order, arguments before their users. */
export function stagesOf(nodes: readonly Expr[], outputs: readonly Expr[]): Stage[] {
  const groups: Expr[][] = [];
  const lastUse = new Map<Expr, number>();
  let operations = 0;
  for (const node of nodes) {
    const stage = Math.floor(operations / OPERATIONS_IN_STAGE);
    (groups[stage] ??= []).push(node);
    for (const arg of node.args) lastUse.set(arg, stage);
    if (node.args.length) operations++;
  }
  const last = groups.length - 1;
  for (const output of outputs) lastUse.set(output, last);
  return groups.map((group, stage) => ({
    nodes: group,
    handedOn: group.filter((node) => node.args.length && lastUse.get(node)! > stage),
  }));
}
