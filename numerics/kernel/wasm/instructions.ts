/** Vector instructions as folded WebAssembly text, on two lanes. */
import { Instructions } from '../instructions.js';
import type { Instruction, Lanes } from '../vector-math.js';

const BITWISE = new Set<Instruction>(['and', 'or', 'xor', 'not', 'bitselect']);

export class WasmInstructions extends Instructions {
  /** Scalar functions that the code calls, with their arities. */
  readonly imports = new Map<string, number>();
  /** The number of v128 locals, named $v0, $v1 and so on. */
  locals = 0;

  /** `splat` gives the code for a number in both lanes. */
  constructor(private readonly splat: (value: number) => string) {
    super();
  }

  keep(code: string): string {
    this.line(`(local.set $v${this.locals} ${code})`);
    return `(local.get $v${this.locals++})`;
  }

  op(instruction: Instruction, ...args: Lanes[]): string {
    const operands = args.map((arg) => (typeof arg === 'number' ? this.splat(arg) : arg));
    const name =
      instruction === 'addBits' ? 'i64x2.add' : `${BITWISE.has(instruction) ? 'v128' : 'f64x2'}.${instruction}`;
    return this.keep(`(${name} ${operands.join(' ')})`);
  }

  bits(hex: string): string {
    return `(v128.const i64x2 0x${hex} 0x${hex})`;
  }

  shift(x: string, count: number): string {
    return this.keep(`(i64x2.${count > 0 ? 'shl' : 'shr_u'} ${x} (i32.const ${Math.abs(count)}))`);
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
}
