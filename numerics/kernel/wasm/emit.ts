/** Writes a loop as WebAssembly text, on pairs of cells. The text depends on the shapes of the expressions and the lattice. */
import type { Expr } from '../../expression/graph.js';
import { LoopWriter, type Argument } from '../backend.js';
import { CELL, COLUMN, ROW, type LoopPlan } from '../loop.js';
import { WasmInstructions } from './instructions.js';
import { stagesOf } from './stages.js';

const i32 = (value: number): string => `(i32.const ${value})`;
const get = (name: string): string => `(local.get $${name})`;
const scaled = (base: string, name: string, bytes: number): string =>
  `(i32.add ${base} (i32.mul ${get(name)} ${i32(bytes)}))`;
const advance = (name: string, bytes: number): string => `(local.set $${name} (i32.add ${get(name)} ${i32(bytes)}))`;

export class WasmLoopWriter extends LoopWriter {
  protected readonly code = new WasmInstructions((value) => this.number(value));
  private readonly preamble: string[] = [];
  private readonly numbers = new Map<number, string>();
  /** For each array, its pointer and how many bytes before the cell that points, since offsets cannot be negative. */
  private readonly arrays = new Map<string, { pointer: string; behind: number }>();
  private readonly isShort: boolean;
  private splats = 0;

  constructor(plan: LoopPlan) {
    super(plan);
    this.isShort = plan.at(CELL).length <= SHORT_BODY;
    for (const name of plan.arrays) {
      const behind = Math.max(0, ...plan.taps.filter((tap) => tap.name === name).map((tap) => -this.offsetOf(tap)));
      this.arrays.set(name, { pointer: `p${this.arrays.size}`, behind });
    }
  }

  private offsetOf(tap: Expr): number {
    return 8 * tap.index.reduce((total, cells, axis) => total + cells * this.loop.strides[axis], 0);
  }

  private argument(load: string, argument: Argument): string {
    return `(${load} offset=${8 * this.place(argument)} (local.get $block))`;
  }

  protected splat(argument: Argument): string {
    this.preamble.push(`(local.set $c${this.splats} ${this.argument('v128.load64_splat', argument)})`);
    return get(`c${this.splats++}`);
  }

  private number(value: number): string {
    if (!this.numbers.has(value)) this.numbers.set(value, this.splat({ kind: 'number', value }));
    return this.numbers.get(value)!;
  }

  private address(slot: string, shift = 0): string {
    return this.argument('i32.load', { kind: 'address', slot, shift });
  }

  /** The tables' values are interleaved. */
  private perColumn(): string {
    if (!this.plan.tabled.length) return '';
    const { code } = this;
    const [pairs, pitch] = [Math.ceil(this.loop.shape[0] / 2), 16 * this.plan.tabled.length];
    const scratch = this.argument('i32.load', { kind: 'scratch', bytes: pairs * pitch });
    const body = code.capture(() => {
      const results = new Map<Expr, string>();
      this.evaluate(this.plan.at(COLUMN), results, (leaf) =>
        code.keep(`(v128.load ${scaled(this.address(leaf.name), 'i', 16)})`),
      );
      this.plan.tabled.forEach((node, k) =>
        code.line(`(v128.store offset=${16 * k} ${get('table')} ${results.get(node)})`),
      );
    });
    return `(local.set $table (local.tee $scratch ${scaled(scratch, 'thread', pairs * pitch)}))
      ${repeat(i32(pairs), `${body} ${advance('table', pitch)}`)}`;
  }

  /** Two cells, `pair` pairs ahead of the pointers; or the first of them alone. */
  private cells(pair: number, alone: boolean): string {
    const { code, loop } = this;
    const place = (slot: string, offset: number): string => {
      const { pointer, behind } = this.arrays.get(slot)!;
      // Under a guard the pointers stay at the start of the row, so that skipping a pair moves none of them.
      return `offset=${behind + offset + 16 * pair} ${loop.guard ? scaled(get(pointer), 'i', 16) : get(pointer)}`;
    };
    const body = code.capture(() => {
      const results = new Map<Expr, string>();
      this.plan.tabled.forEach((node, k) =>
        results.set(node, code.keep(`(v128.load offset=${16 * (k + pair * this.plan.tabled.length)} ${get('table')})`)),
      );
      const result = (node: Expr): string => results.get(node) ?? this.hoisted.get(node)!;
      const stages = this.isShort
        ? [{ nodes: this.plan.at(CELL), handedOn: [] }]
        : stagesOf(this.plan.at(CELL), this.plan.outputs);
      stages.forEach(({ nodes, handedOn }, stage) => {
        this.evaluate(nodes, results, (tap) => code.keep(`(v128.load ${place(tap.name, this.offsetOf(tap))})`));
        if (handedOn.length) code.line(endOfStage(stage, handedOn.map(result)));
      });
      for (const { slot, value } of loop.stores) {
        const target = place(slot, 0);
        code.line(
          alone
            ? `(f64.store ${target} (f64x2.extract_lane 0 ${result(value)}))`
            : `(v128.store ${target} ${result(value)})`,
        );
      }
      loop.reductions.forEach(({ kind, value }, k) => {
        const term = alone ? `(f64x2.replace_lane 1 ${result(value)} (f64.const ${NEUTRAL[kind]}))` : result(value);
        code.line(`(local.set $total${k} (f64x2.${COMBINE[kind]} ${get(`total${k}`)} ${term}))`);
      });
    });
    return loop.guard ? `(if (v128.any_true (v128.load ${place(loop.guard, 0)})) (then ${body}))` : body;
  }

  private perRow(): string {
    const { code, loop } = this;
    const [nx, ny] = loop.shape;
    const invariants = code.capture(() =>
      this.evaluate(this.plan.at(ROW), this.hoisted, (leaf) => {
        const position = loop.extentOf(leaf.name) === 1 ? 'j' : 'k';
        return code.keep(`(v128.load64_splat ${scaled(this.address(leaf.name), position, 8)})`);
      }),
    );
    const starts = [...this.arrays].map(([slot, { pointer, behind }]) => {
      const start = scaled(scaled(this.address(slot, -behind), 'j', 8 * loop.strides[1]), 'k', 8 * loop.strides[2]);
      return `(local.set $${pointer} ${loop.partial ? scaled(start, 'first', 8) : start})`;
    });
    const step = (pairs: number): string =>
      Array.from({ length: pairs }, (_, pair) => this.cells(pair, false)).join('\n') +
      [...(loop.guard ? [] : this.arrays.values())].map(({ pointer }) => advance(pointer, 16 * pairs)).join(' ') +
      advance('table', 16 * pairs * this.plan.tabled.length);
    if (loop.partial) {
      const entry = scaled(this.argument('i32.load', { kind: 'runs' }), 'row', 12);
      const read = ['first', 'j', 'pairs'].map((name, k) => `(local.set $${name} (i32.load offset=${4 * k} ${entry}))`);
      return `${read.join(' ')} (local.set $table ${scaled(get('scratch'), 'first', 8 * this.plan.tabled.length)})
        ${invariants} ${starts.join('\n')} ${repeat(get('pairs'), step(1))}`;
    }
    const [pairs, unrolled] = [Math.floor(nx / 2), this.isShort && nx >= 64 && !loop.guard ? UNROLL : 1];
    const [rounds, rest] = [Math.floor(pairs / unrolled), pairs % unrolled];
    const totals = loop.reductions.length ? this.argument('i32.load', { kind: 'totals' }) : '';
    const lanes = (k: number): string =>
      [0, 1].map((lane) => `(f64x2.extract_lane ${lane} ${get(`total${k}`)})`).join(' ');
    return `(local.set $j (i32.rem_u ${get('row')} ${i32(ny)})) (local.set $k (i32.div_u ${get('row')} ${i32(ny)}))
      (local.set $table ${get('scratch')}) ${invariants} ${starts.join('\n')}
      ${loop.reductions.map(({ kind }, k) => `(local.set $total${k} (f64x2.splat (f64.const ${NEUTRAL[kind]})))`).join('\n')}
      ${rounds ? repeat(i32(rounds), step(unrolled)) : ''} ${rest ? step(rest) : ''} ${nx % 2 ? this.cells(0, true) : ''}
      ${loop.reductions
        .map(({ kind }, k) => {
          const target = scaled(totals, 'row', 8 * loop.reductions.length);
          return `(f64.store offset=${8 * k} ${target} (f64.${COMBINE[kind]} ${lanes(k)}))`;
        })
        .join('\n')}`;
  }

  text(): string {
    const [call, column, row] = [this.perCall(), this.perColumn(), this.perRow()];
    const locals = (stem: string, count: number, type: string): string =>
      Array.from({ length: count }, (_, k) => `(local $${stem}${k} ${type})`).join(' ');
    const imports = [...this.code.imports].map(
      ([name, arity]) => `(import "math" "${name}" (func $${name} ${'(param f64) '.repeat(arity)}(result f64)))`,
    );
    return `(module (import "env" "memory" (memory 1 65536 shared)) ${imports.join(' ')}
      (func (export "run") (param $block i32) (param $row i32) (param $end i32) (param $thread i32)
        (local $i i32) (local $j i32) (local $k i32) (local $table i32) (local $scratch i32)
        (local $first i32) (local $pairs i32)
        ${locals('p', this.arrays.size, 'i32')} ${locals('total', this.loop.reductions.length, 'v128')}
        ${locals('c', this.splats, 'v128')} ${locals('v', this.code.locals, 'v128')}
        ${this.preamble.join('\n')} ${call} ${column}
        (loop $rows ${row} ${advance('row', 1)} (br_if $rows (i32.lt_u ${get('row')} ${get('end')})))))`;
  }
}

const NEUTRAL = { sum: '0', max: '-inf' };
const COMBINE = { sum: 'add', max: 'max' };
/** Cell loops of at most this many nodes are unrolled; longer ones are cut into stages. */
const SHORT_BODY = 40;
const UNROLL = 4;

/** A branch that is never taken, since the counter is never negative; stages.ts says what it is for. */
function endOfStage(stage: number, values: readonly string[]): string {
  const uses = values.map((value) => `(v128.store ${i32(0)} ${value})`);
  return `(if (i32.eq ${get('i')} ${i32(-1 - stage)}) (then ${uses.join(' ')}))`;
}

function repeat(count: string, body: string): string {
  return `(local.set $i ${i32(0)}) (loop $next ${body} ${advance('i', 1)} (br_if $next (i32.lt_u ${get('i')} ${count})))`;
}
