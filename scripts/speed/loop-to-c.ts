/** A kernel's loop as C, from the same expression graph: the yardstick for the WebAssembly that emit.ts writes. */
import { decimal, infix } from '../../manufactured/code/infix.js';
import { walk, type Expr } from '../../numerics/expression/graph.js';
import type { LoopSource } from '../../numerics/kernel/workspace.js';

const write = infix({
  number: decimal,
  call: (name, args) => (/^(abs|min|max)$/.test(name) ? `f${name}(${args.join(', ')})` : undefined),
  select: (condition, yes, no) => `(${condition} ? ${yes} : ${no})`,
});

/** The body of `routine` in native.c, for a loop that only stores. The compiler does its own hoisting. */
export function loopToC({ loop, block }: LoopSource): string {
  const { shape, strides, stores } = loop;
  const [setup, body, names]: [string[], string[], Map<Expr, string>] = [[], [], new Map()];
  const pointers = new Map<string, string>();
  const pointerTo = (slot: string): string => {
    if (!pointers.has(slot)) {
      const place = block.findIndex((argument) => argument.kind === 'address' && argument.slot === slot);
      const { shift } = block[place] as { shift: number };
      setup.push(`double *p${place} = (double *)(memory + job[${2 * place}] + ${-shift});`);
      pointers.set(slot, `p${place}`);
    }
    return pointers.get(slot)!;
  };
  const read = ({ name, index }: Expr): string => {
    const extent = loop.extentOf(name);
    if (extent === 'cells')
      return `${pointerTo(name)}[start + i + ${index.reduce((total, cells, axis) => total + cells * strides[axis], 0)}]`;
    if (extent === 0) return `${pointerTo(name)}[i]`;
    const place = block.findIndex((argument) => argument.kind === 'uniform' && argument.slot === name);
    return extent === 'uniform' ? `((double *)job)[${place}]` : `${pointerTo(name)}[j]`;
  };

  const perRow: string[] = [];
  for (const node of walk(stores.map(({ value }) => value))) {
    if (node.op === 'constant' || ['less', 'lessOrEqual', 'equal'].includes(node.op)) continue;
    const operand = (arg: Expr): string => write(arg, (other) => names.get(other));
    // pow() with a small whole exponent would stay a call.
    const factors = node.op === 'pow' && Number.isInteger(node.args[1].value) ? node.args[1].value : 0;
    const text =
      node.op === 'slot'
        ? read(node)
        : factors > 0
          ? Array(factors).fill(operand(node.args[0])).join(' * ')
          : operand(node);
    const isFixed = node.op === 'slot' && !['cells', 0].includes(loop.extentOf(node.name));
    (isFixed ? perRow : body).push(`const double v${names.size} = ${text};`);
    names.set(node, `v${names.size}`);
  }
  for (const { slot, value } of stores)
    body.push(`${pointerTo(slot)}[start + i] = ${write(value, (node) => names.get(node))};`);

  const runs = block.findIndex(({ kind }) => kind === 'runs');
  const range = loop.partial
    ? `const int32_t *run = (int32_t *)(memory + job[${2 * runs}]) + 3 * item;
       const long first = run[0], j = run[1], end = first + 2 * run[2];`
    : `const long first = 0, j = item, end = ${shape[0]};`;
  return `${setup.join('\n')}
    for (long item = from; item < to; item++) {
      ${range}
      const long start = j * ${strides[1]};
      ${perRow.join('\n')}
      #pragma GCC ivdep
      for (long i = first; i < end; i++) {
        ${body.join('\n')}
      }
    }`;
}
