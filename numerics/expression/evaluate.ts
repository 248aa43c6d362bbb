/** Evaluation of the graph in JavaScript, for scattered points and single values. Grids use compiled kernels. */
import { symbol, walk, type Expr } from './graph.js';
import { OPERATIONS, type Operation } from './operations.js';

const BLOCK = 512;
/** Blocks are used again, up to this many: allocating one for each node took longer than the arithmetic. */
const MAX_SPARE = 4096;
const spare: Float64Array[] = [];

function unbound(leaf: Expr): Error {
  return new Error(`no value for "${leaf.name}"`);
}

/** Records the work under `roots`. Playing it returns the value of every node, among which the roots are at `places`. */
function record(
  roots: readonly Expr[],
  variables: readonly (string | Expr)[],
): { play(values: readonly number[]): Float64Array; places: number[] } {
  const leaves = variables.map((variable) => (typeof variable === 'string' ? symbol(variable) : variable));
  const nodes = [...new Set([...leaves, ...walk(roots)])];
  const place = new Map(nodes.map((node, i) => [node, i]));
  const stray = nodes.slice(leaves.length).find((node) => node.name);
  if (stray) throw unbound(stray);
  const registers = Float64Array.from(nodes, (node) => node.value);
  const tape = nodes
    .filter((node) => node.args.length)
    .map((node) => {
      const [a, b = a, c = a] = node.args.map((arg) => place.get(arg)!);
      return { run: OPERATIONS[node.op as Operation], target: place.get(node)!, a, b, c };
    });
  const play = (values: readonly number[]): Float64Array => {
    for (let i = 0; i < leaves.length; i++) registers[i] = values[i];
    for (const { run, target, a, b, c } of tape) registers[target] = run(registers[a], registers[b], registers[c]);
    return registers;
  };
  return { play, places: roots.map((root) => place.get(root)!) };
}

/** A plain function of the given leaves; a string stands for the symbol of that name. */
export function functionOf(root: Expr, variables: readonly (string | Expr)[]): (...values: number[]) => number {
  const { play, places } = record([root], variables);
  return (...values) => play(values)[places[0]];
}

/** The same for several expressions, whose common parts are computed once. */
export function functionsOf(
  roots: readonly Expr[],
  variables: readonly (string | Expr)[],
): (...values: number[]) => number[] {
  const { play, places } = record(roots, variables);
  return (...values) => {
    const registers = play(values);
    return places.map((place) => registers[place]);
  };
}

function sweep(op: Operation, out: Float64Array, [a, b = a, c = a]: Float64Array[], count: number): void {
  if (op === 'add') for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  else if (op === 'sub') for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  else if (op === 'mul') for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  else if (op === 'div') for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  else {
    const run = OPERATIONS[op];
    for (let i = 0; i < count; i++) out[i] = run(a[i], b[i], c[i]);
  }
}

/** The value of `root` at `count` points; `valuesOf` gives each symbol or field as one number or one per point. */
export function evaluate(
  root: Expr,
  count: number,
  valuesOf: (leaf: Expr) => number | Float64Array | undefined,
): Float64Array {
  const size = Math.min(BLOCK, count);
  const blocks = new Map<Expr, Float64Array>();
  const inputs: [Float64Array, Float64Array][] = [];
  const tape: [Operation, Float64Array, Float64Array[]][] = [];
  const uniform = new Map<Expr, number>();
  for (const node of walk([root])) {
    const block = spare.pop() ?? new Float64Array(BLOCK);
    blocks.set(node, block);
    if (node.args.some((arg) => !uniform.has(arg))) {
      tape.push([node.op as Operation, block, node.args.map((arg) => blocks.get(arg)!)]);
      continue;
    }
    const [a, b, c] = node.args.map((arg) => uniform.get(arg)!);
    const values = node.args.length
      ? OPERATIONS[node.op as Operation](a, b, c)
      : node.name
        ? valuesOf(node)
        : node.value;
    if (values === undefined) throw unbound(node);
    if (typeof values !== 'number') inputs.push([block, values]);
    else {
      uniform.set(node, values);
      block.fill(values, 0, size);
    }
  }
  const result = new Float64Array(count);
  for (let start = 0; start < count; start += size) {
    const length = Math.min(size, count - start);
    for (const [block, values] of inputs) block.set(values.subarray(start, start + length));
    for (const [op, out, args] of tape) sweep(op, out, args, length);
    result.set(blocks.get(root)!.subarray(0, length), start);
  }
  for (const block of blocks.values()) if (spare.length < MAX_SPARE) spare.push(block);
  return result;
}
