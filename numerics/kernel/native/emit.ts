/** Writes a loop as C, on vectors as wide as the processor's. Sizes are arguments too, so one text serves every grid. */
import type { Expr } from '../../expression/graph.js';
import { LoopWriter, type Argument } from '../backend.js';
import { CELL, COLUMN, ROW } from '../loop.js';
import { CInstructions } from './instructions.js';

/** The most lanes that c/vectors.h has. */
const WIDEST = 8;
/** A body of at most this many instructions is written twice, so that the loop over whole vectors tests for no others. */
const SHORT_BODY = 60;

export class CLoopWriter extends LoopWriter {
  protected readonly code = new CInstructions();

  protected splat(argument: Argument): string {
    return this.code.keep(`splat(block[${this.place(argument)}])`);
  }

  private pointer(argument: Argument): string {
    return `pointer(call, block + ${this.place(argument)})`;
  }

  private values(slot: string): string {
    return this.pointer({ kind: 'address', slot, shift: 0 });
  }

  private array(slot: string): string {
    return `p${this.plan.arrays.indexOf(slot)}`;
  }

  private perColumn(pitch: number): string {
    const { code, plan } = this;
    if (!plan.tabled.length) return '';
    const scratch = this.pointer({ kind: 'scratch', bytes: 8 * pitch * plan.tabled.length });
    const body = code.capture(() => {
      const results = new Map<Expr, string>();
      this.evaluate(plan.at(COLUMN), results, (leaf) => code.keep(`load(${this.values(leaf.name)} + i)`));
      plan.tabled.forEach((node, k) => code.line(`store(table + ${k} * pitch + i, ${results.get(node)}, LANES);`));
    });
    return `double *const table = ${scratch} + thread * pitch * ${plan.tabled.length};
      for (long i = 0; i < nx; i += LANES) {
        const long count = nx + nx % 2 - i;
        ${body}
      }`;
  }

  /** The `count` cells from `i`, or a whole vector of them if that is fewer. */
  private cells(): string {
    const { code, loop, plan } = this;
    const body = code.capture(() => {
      const results = new Map<Expr, string>();
      plan.tabled.forEach((node, k) => results.set(node, code.keep(`load(table + ${k} * pitch + i)`)));
      this.evaluate(plan.at(CELL), results, ({ name, index: [di = 0, dj = 0, dk = 0] }) =>
        code.keep(`load(${this.array(name)} + (start + i + ${dj} * sy + ${dk} * sz) + ${di})`),
      );
      const result = (node: Expr): string => results.get(node) ?? this.hoisted.get(node)!;
      for (const { slot, value } of loop.stores)
        code.line(`store(${this.array(slot)} + (start + i), ${result(value)}, count);`);
      loop.reductions.forEach(({ kind, value }, k) =>
        code.line(`total${k} = ${kind}_with(total${k}, ${result(value)}, count);`),
      );
    });
    return loop.guard ? `if (any(load(${this.array(loop.guard)} + (start + i)))) {\n${body}\n}` : body;
  }

  private alongRow(): string {
    const cells = this.cells();
    const take = (count: string): string => `{\nconst long count = ${count};\n${cells}\n}`;
    if (this.plan.instructions(CELL) > SHORT_BODY) return `for (; i < end; i += LANES) ${take('end - i')}`;
    return `for (; i + LANES <= end; i += LANES) ${take('LANES')}
      if (i < end) ${take('end - i')}`;
  }

  private perRow(): string {
    const { code, loop } = this;
    // A stretch has at least one pair, as in WebAssembly.
    const range = loop.partial
      ? `const int *const entry = (int *)${this.pointer({ kind: 'runs' })} + 3 * row;
        const long first = entry[0], j = entry[1], k = 0, end = first + 2 * (entry[2] > 0 ? entry[2] : 1);`
      : 'const long first = 0, j = (unsigned)row % (unsigned)ny, k = (unsigned)row / (unsigned)ny, end = nx;';
    const invariants = code.capture(() =>
      this.evaluate(this.plan.at(ROW), this.hoisted, ({ name }) =>
        code.keep(`splat(${this.values(name)}[${loop.extentOf(name) === 1 ? 'j' : 'k'}])`),
      ),
    );
    const totals = loop.reductions.length ? this.pointer({ kind: 'totals' }) : '';
    const opening = loop.reductions.map(({ kind }, k) => `${kind}_total total${k} = ${kind}_start();`);
    const closing = loop.reductions.map(
      ({ kind }, k) => `${totals}[row * ${loop.reductions.length} + ${k}] = ${kind}_of(total${k});`,
    );
    return `${range}
      const long start = j * sy + k * sz;
      long i = first;
      ${[invariants, ...opening, this.alongRow(), ...closing].join('\n')}`;
  }

  text(): string {
    const { shape, strides } = this.loop;
    // A vector that starts at a row's last cell stays within its own table.
    const pitch = WIDEST * (Math.ceil(shape[0] / WIDEST) + 1);
    const sizes = Object.entries({ nx: shape[0], ny: shape[1], sy: strides[1], sz: strides[2], pitch }).map(
      ([name, value]) => `const long ${name} = block[${this.place({ kind: 'number', value })}];`,
    );
    const arrays = this.plan.arrays.map((slot) => `double *const ${this.array(slot)} = ${this.values(slot)};`);
    return `static void run(Call *call) {
      const double *const block = address(call, argument(call, 0));
      const long from = argument(call, 1), to = argument(call, 2), thread = argument(call, 3), count = LANES;
      ${[...sizes, ...arrays, this.perCall(), this.perColumn(pitch)].join('\n')}
      for (long row = from; row < to; row++) {
        ${this.perRow()}
      }
    }
    EXPORTS({"run", run})`;
  }
}
