/** Translates single nodes of the expression graph into vector instructions, which each back end spells in its way. */
import { isConstant, type Expr } from '../expression/graph.js';
import { VECTOR_MATH, type Emitter, type Instruction, type Lanes } from './vector-math.js';

const DIRECT = new Set(['add', 'sub', 'mul', 'div', 'neg', 'sqrt', 'abs', 'floor', 'min', 'max']);
const COMPARISONS: Partial<Record<string, Instruction>> = { less: 'lt', lessOrEqual: 'le', equal: 'eq' };

/** Roughly, how many instructions a node takes. */
export const costOf = ({ op }: Expr): number => (VECTOR_MATH[op] ? 40 : 1);

export abstract class Instructions implements Emitter {
  private lines: string[] = [];
  private readonly masks = new Map<string, string>();

  /** Emits `code` into a new variable, and returns that. */
  abstract keep(code: string): string;
  abstract op(instruction: Instruction, ...args: Lanes[]): string;
  abstract bits(hex: string): string;
  abstract shift(x: string, count: number): string;
  abstract lanewise(name: string, ...args: string[]): string;
  abstract unless(mask: string, usual: string, rare: () => string): string;

  /** The code that `emit` adds. */
  capture(emit: () => void): string {
    const outer = this.lines;
    this.lines = [];
    emit();
    const code = this.lines.join('\n');
    this.lines = outer;
    return code;
  }

  line(code: string): void {
    this.lines.push(code);
  }

  /** The result of `node`, given those of its arguments. */
  operation(node: Expr, args: string[]): string {
    const [a, b, c] = args;
    if (DIRECT.has(node.op)) return this.op(node.op as Instruction, ...args);
    const comparison = COMPARISONS[node.op];
    if (comparison) {
      const mask = this.op(comparison, a, b);
      const truth = this.op('and', mask, 1);
      this.masks.set(truth, mask);
      return truth;
    }
    if (node.op === 'select') return this.op('bitselect', b, c, this.masks.get(a) ?? this.op('ne', a, 0));
    if (node.op === 'pow' && isConstant(node.args[1])) {
      const { value } = node.args[1];
      if (Number.isInteger(2 * value) && Math.abs(value) <= 64) return this.power(a, value);
    }
    return VECTOR_MATH[node.op]?.(this, a, b) ?? this.lanewise(node.op, ...args);
  }

  /** For a whole or half exponent. */
  private power(base: string, exponent: number): string {
    if (exponent < 0) return this.op('div', 1, this.power(base, -exponent));
    if (exponent === 0.5) return this.op('sqrt', base);
    if (exponent === 1) return base;
    const rest = exponent % 1 || exponent % 2;
    if (rest) return this.op('mul', this.power(base, exponent - rest), this.power(base, rest));
    const root = this.power(base, exponent / 2);
    return this.op('mul', root, root);
  }
}
