/**
 * Turns expressions into the text of one fused loop over the rows of a lattice.
 *
 * Each node is computed where it varies least: once a call (constants, time), once a call for each x (into a
 * table), once a row (y and z), or for each cell. Numbers and addresses are read from an argument block, so the text
 * depends only on the shape of the expressions and the lattice, holds nothing a user wrote, and is compiled once.
 */
import { walk, type Expr } from '../expression/graph.js';
import { Instructions } from './instructions.js';
import { stagesOf } from './stages.js';

/** Where a slot varies: nowhere, along one axis, or from cell to cell. */
export type Extent = 'uniform' | 0 | 1 | 2 | 'cells';

export interface Loop {
  shape: readonly number[];
  /** In values, for each axis. */
  strides: readonly number[];
  extentOf(slot: string): Extent;
  stores: readonly { slot: string; value: Expr }[];
  reductions: readonly { kind: 'sum' | 'max'; value: Expr }[];
  /** Its items are the entries of a list of `Runs`, not whole rows. */
  partial?: boolean;
  /** A slot. Where it is zero the outputs change nothing, so those cells may be skipped. */
  guard?: string;
}

/** Eight bytes of the argument block: an f64 for a number, an i32 for an address. */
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

const [CALL, COLUMN, ROW, CELL] = [0, 1, 2, 3];
const i32 = (value: number): string => `(i32.const ${value})`;
const get = (name: string): string => `(local.get $${name})`;
const scaled = (base: string, name: string, bytes: number): string =>
  `(i32.add ${base} (i32.mul ${get(name)} ${i32(bytes)}))`;
const advance = (name: string, bytes: number): string => `(local.set $${name} (i32.add ${get(name)} ${i32(bytes)}))`;

class LoopWriter {
  readonly block: Argument[] = [];
  private readonly preamble: string[] = [];
  private readonly numbers = new Map<number, string>();
  private readonly code = new Instructions((value) => this.number(value));
  private readonly levels = new Map<Expr, number>();
  private readonly hoisted = new Map<Expr, string>();
  private readonly nodes: Expr[];
  private readonly outputs: Expr[];
  /** Functions of x alone that the cell loop reads; their values are interleaved in the thread's scratch. */
  private readonly tabled: Expr[];
  /** For each array, its pointer and how many bytes before the cell that points, since offsets cannot be negative. */
  private readonly arrays = new Map<string, { pointer: string; behind: number }>();
  private readonly isShort: boolean;
  private splats = 0;

  constructor(private readonly loop: Loop) {
    this.outputs = [...loop.stores, ...loop.reductions].map(({ value }) => value);
    this.nodes = walk(this.outputs);
    for (const node of this.nodes) this.levels.set(node, this.levelOf(node));
    this.isShort = this.at(CELL).length <= SHORT_BODY;
    const read = [...this.outputs, ...this.at(CELL).flatMap((node) => node.args)];
    this.tabled = [...new Set(read.filter((node) => this.levels.get(node) === COLUMN))];
    const taps = this.at(CELL).filter((node) => node.op === 'slot');
    const written = loop.stores.map(({ slot }) => slot);
    for (const name of new Set([...taps.map((tap) => tap.name), ...written, ...(loop.guard ? [loop.guard] : [])])) {
      const behind = Math.max(0, ...taps.filter((tap) => tap.name === name).map((tap) => -this.offsetOf(tap)));
      this.arrays.set(name, { pointer: `p${this.arrays.size}`, behind });
    }
  }

  private levelOf(node: Expr): number {
    if (node.op !== 'slot') return node.args.reduce((level, arg) => level | this.levels.get(arg)!, CALL);
    const extent = this.loop.extentOf(node.name);
    return extent === 'uniform' ? CALL : extent === 'cells' ? CELL : extent === 0 ? COLUMN : ROW;
  }

  private at(level: number): Expr[] {
    return this.nodes.filter((node) => this.levels.get(node) === level);
  }

  private offsetOf(tap: Expr): number {
    return 8 * tap.index.reduce((total, cells, axis) => total + cells * this.loop.strides[axis], 0);
  }

  private argument(load: string, argument: Argument): string {
    return `(${load} offset=${8 * (this.block.push(argument) - 1)} (local.get $block))`;
  }

  private splat(argument: Argument): string {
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

  /** Emits `nodes` into `results`. */
  private evaluate(nodes: readonly Expr[], results: Map<Expr, string>, leaf: (node: Expr) => string): void {
    for (const node of nodes) {
      const args = node.args.map((arg) => results.get(arg) ?? this.hoisted.get(arg)!);
      results.set(node, args.length ? this.code.operation(node, args) : leaf(node));
    }
  }

  private perCall(): string {
    return this.code.capture(() =>
      this.evaluate(this.at(CALL), this.hoisted, (leaf) =>
        this.splat(leaf.op === 'slot' ? { kind: 'uniform', slot: leaf.name } : { kind: 'number', value: leaf.value }),
      ),
    );
  }

  private perColumn(): string {
    if (!this.tabled.length) return '';
    const { code } = this;
    const [pairs, pitch] = [Math.ceil(this.loop.shape[0] / 2), 16 * this.tabled.length];
    const scratch = this.argument('i32.load', { kind: 'scratch', bytes: pairs * pitch });
    const body = code.capture(() => {
      const results = new Map<Expr, string>();
      this.evaluate(this.at(COLUMN), results, (leaf) =>
        code.keep(`(v128.load ${scaled(this.address(leaf.name), 'i', 16)})`),
      );
      this.tabled.forEach((node, k) => code.line(`(v128.store offset=${16 * k} ${get('table')} ${results.get(node)})`));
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
      this.tabled.forEach((node, k) =>
        results.set(node, code.keep(`(v128.load offset=${16 * (k + pair * this.tabled.length)} ${get('table')})`)),
      );
      const result = (node: Expr): string => results.get(node) ?? this.hoisted.get(node)!;
      const stages = this.isShort ? [{ nodes: this.at(CELL), handedOn: [] }] : stagesOf(this.at(CELL), this.outputs);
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
      this.evaluate(this.at(ROW), this.hoisted, (leaf) => {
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
      advance('table', 16 * pairs * this.tabled.length);
    if (loop.partial) {
      const entry = scaled(this.argument('i32.load', { kind: 'runs' }), 'row', 12);
      const read = ['first', 'j', 'pairs'].map((name, k) => `(local.set $${name} (i32.load offset=${4 * k} ${entry}))`);
      return `${read.join(' ')} (local.set $table ${scaled(get('scratch'), 'first', 8 * this.tabled.length)})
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

/** The module exports run(block, firstRow, endRow, thread). */
export function emitLoop(loop: Loop): { text: string; block: Argument[] } {
  const writer = new LoopWriter(loop);
  return { text: writer.text(), block: writer.block };
}
