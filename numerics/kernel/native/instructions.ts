/** Vector instructions as C, in the words of c/vectors.h. */
import { Instructions } from '../instructions.js';
import type { Instruction, Lanes } from '../vector-math.js';
import { HOST_FUNCTIONS } from './addon.js';

const INFIX: Partial<Record<Instruction, string>> = { add: '+', sub: '-', mul: '*', div: '/' };

/** One of our own constants. Those of a case are read from the argument block. */
const literal = (value: number): string => `splat(${value === Infinity ? 'INFINITE' : value.toExponential()})`;

export class CInstructions extends Instructions {
  private variables = 0;

  keep(code: string): string {
    this.line(`vec v${this.variables} = ${code};`);
    return `v${this.variables++}`;
  }

  op(instruction: Instruction, ...args: Lanes[]): string {
    const operands = args.map((arg) => (typeof arg === 'number' ? literal(arg) : arg));
    const infix = INFIX[instruction];
    return this.keep(infix ? operands.join(` ${infix} `) : `v_${instruction}(${operands.join(', ')})`);
  }

  bits(hex: string): string {
    return `(vec)((words){0} + 0x${hex}ull)`;
  }

  shift(x: string, count: number): string {
    return this.keep(`(vec)((words)${x} ${count > 0 ? '<<' : '>>'} ${Math.abs(count)})`);
  }

  lanewise(name: string, first: string, second = first): string {
    return this.keep(`host(call, ${HOST_FUNCTIONS.indexOf(name)}, ${first}, ${second})`);
  }

  /** The code around it has `count`, the number of lanes that hold cells. */
  unless(mask: string, usual: string, rare: () => string): string {
    const result = this.keep(usual);
    const branch = this.capture(() => this.line(`${result} = ${rare()};`));
    this.line(`if (__builtin_expect(any(v_and(${mask}, first_lanes(count))), 0)) {\n${branch}\n}`);
    return result;
  }
}
