/** Translates single nodes of the expression graph into SIMD instructions. */
import { isConstant, type Expr } from '../expression/graph.js';
import { VECTOR_MATH, type Emitter, type Lanes } from './vector-math.js';

const DIRECT = new Set(['add', 'sub', 'mul', 'div', 'neg', 'sqrt', 'abs', 'floor', 'min', 'max']);
const COMPARISONS: Partial<Record<string, string>> = { less: 'lt', lessOrEqual: 'le', equal: 'eq' };

export class Instructions implements Emitter {
  /** Scalar functions that the code calls, with their arities. */
  readonly imports = new Map<string, number>();
  /** The number of v128 locals, named $v0, $v1 and so on. */
  locals = 0;
  private lines: string[] = [];
  private readonly masks = new Map<string, string>();

  /** `splat` gives the code for a number in both lanes. */
  constructor(private readonly splat: (value: number) => string) {}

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

  keep(code: string): string {
    this.line(`(local.set $v${this.locals} ${code})`);
    return `(local.get $v${this.locals++})`;
  }

  op(instruction: string, ...args: Lanes[]): string {
    const operands = args.map((arg) => (typeof arg === 'number' ? this.splat(arg) : arg));
    return this.keep(`(${instruction.includes('.') ? '' : 'f64x2.'}${instruction} ${operands.join(' ')})`);
  }

  lanewise(name: string, ...args: string[]): string {
    this.imports.set(name, args.length);
    const lane = (k: number): string =>
      `(call $${name} ${args.map((arg) => `(f64x2.extract_lane ${k} ${arg})`).join(' ')})`;
    return this.keep(`(f64x2.replace_lane 1 (f64x2.splat ${lane(0)}) ${lane(1)})`);
  }

  unless(mask: string, usual: string, rare: () => string): string {
    const branch = this.capture(() => this.line(rare()));
    return this.keep(`(if (result v128) (v128.any_true ${mask}) (then ${branch}) (else ${usual}))`);
  }

  /** The result of `node`, given those of its arguments. */
  operation(node: Expr, args: string[]): string {
    const [a, b, c] = args;
    if (DIRECT.has(node.op)) return this.op(node.op, ...args);
    const comparison = COMPARISONS[node.op];
    if (comparison) {
      const mask = this.op(comparison, a, b);
      const truth = this.op('v128.and', mask, 1);
      this.masks.set(truth, mask);
      return truth;
    }
    if (node.op === 'select') return this.op('v128.bitselect', b, c, this.masks.get(a) ?? this.op('ne', a, 0));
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
