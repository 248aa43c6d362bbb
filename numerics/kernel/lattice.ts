/** Arrays of one shape in WebAssembly memory, and kernels compiled from expressions over them. */
import { apply, assign, constant, slot, walk, type Expr } from '../expression/graph.js';
import { toExpr, type Operand } from '../expression/lower.js';
import type { Argument } from './backend.js';
import { CALL, CELL, COLUMN, LoopPlan, ROW, type Extent } from './loop.js';
import type { Runs } from './runs.js';
import type { Workspace } from './workspace.js';

/** Layers of ghost cells on every side: how far a stencil may reach. */
const GHOSTS = 2;

/** A number that kernels read when they run. */
export interface Scalar {
  readonly expr: Expr;
  value: number;
}

/** One value for each cell. In an expression it stands for the value at the cell being computed. */
export class CellArray {
  readonly expr: Expr;

  /** `data` includes the ghosts; cell (i, j, k) is at `lattice.indexOf(i, j, k)`. */
  constructor(
    private readonly lattice: Lattice,
    name: string,
    public data: Float64Array,
  ) {
    this.expr = slot(name);
  }

  /** The address of the first cell. */
  get address(): number {
    return this.data.byteOffset + 8 * this.lattice.origin;
  }

  /** The value at a neighbour. */
  at(di: number, dj = 0, dk = 0): Expr {
    return slot(this.expr.name, [di, dj, dk]);
  }

  /** The number stored at the cell of the first plane that is nearest to (i, j). */
  nearest(i: number, j: number): number {
    const { shape } = this.lattice;
    return this.data[
      this.lattice.indexOf(Math.max(0, Math.min(shape[0] - 1, i)), Math.max(0, Math.min(shape[1] - 1, j)))
    ];
  }

  /** Exchanges contents without copying. Kernels follow. */
  swap(other: CellArray): void {
    const { data } = this;
    this.data = other.data;
    other.data = data;
  }

  /** A copy without ghosts, x fastest. */
  read(): Float64Array {
    const [nx] = this.lattice.shape;
    const values = new Float64Array(this.lattice.size);
    this.lattice.eachRow((start, row) => values.set(this.data.subarray(start, start + nx), row * nx));
    return values;
  }

  write(values: Float64Array): void {
    const [nx] = this.lattice.shape;
    if (values.length !== this.lattice.size) throw new Error(`${values.length} values for ${this.lattice.size} cells`);
    this.lattice.eachRow((start, row) => this.data.set(values.subarray(row * nx, (row + 1) * nx), start));
  }
}

export interface KernelSpec {
  /** All values of a cell are computed before any is stored. An array may be updated in place unless its neighbours are read. */
  store?: readonly (readonly [CellArray, Operand])[];
  sum?: readonly Operand[];
  max?: readonly Operand[];
  /** Only these cells, as they are listed at each call. Not with `sum` or `max`. */
  within?: Runs;
  /** Only the cells where this array is not zero. The others keep their values, and cost about a nanosecond a pair. */
  where?: CellArray;
}

/** Runs over every cell and returns the sums, then the maxima, in an array that the next call reuses. */
export type Kernel = () => Float64Array;

type Storage =
  { extent: 'uniform'; source: Scalar } | { extent: Exclude<Extent, 'uniform'>; source: { address: number } };

/** Counted by workspace, so that names repeat from one stepper to the next and the graph does not grow. */
const latticeCounts = new WeakMap<Workspace, number>();

export class Lattice {
  /** Always three counts, x first. */
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly dimension: number;
  readonly size: number;
  /** The index of the first cell in an array's data. */
  readonly origin: number;
  /** What the symbols in a kernel's expressions stand for. */
  protected readonly symbols: Record<string, Expr> = {};
  private readonly length: number;
  /** Its place among the lattices of the workspace, which keeps the names of their slots apart. */
  private readonly number: number;
  private readonly storage = new Map<string, Storage>();

  constructor(
    readonly workspace: Workspace,
    cells: readonly number[],
  ) {
    this.number = latticeCounts.get(workspace) ?? 0;
    latticeCounts.set(workspace, this.number + 1);
    this.dimension = cells.length;
    this.shape = [cells[0], cells[1] ?? 1, cells[2] ?? 1];
    this.size = this.shape[0] * this.shape[1] * this.shape[2];
    const ghosts = [0, 1, 2].map((axis) => (axis < cells.length ? GHOSTS : 0));
    const [px, py, pz] = this.shape.map((count, axis) => count + 2 * ghosts[axis]);
    const row = px + (px % 2);
    this.strides = [1, row, row * py];
    this.length = row * py * pz;
    this.origin = ghosts.reduce<number>((total, count, axis) => total + count * this.strides[axis], 0);
  }

  indexOf(i: number, j = 0, k = 0): number {
    return this.origin + i + j * this.strides[1] + k * this.strides[2];
  }

  eachRow(visit: (start: number, row: number) => void): void {
    const [, ny, nz] = this.shape;
    for (let row = 0; row < ny * nz; row++) visit(this.indexOf(0, row % ny, Math.floor(row / ny)), row);
  }

  array(): CellArray {
    const array = new CellArray(this, this.nextName(), this.workspace.floats(this.length));
    this.register({ extent: 'cells', source: array });
    return array;
  }

  scalar(value = 0): Scalar {
    const scalar = { expr: slot(this.nextName()), value };
    this.register({ extent: 'uniform', source: scalar });
    return scalar;
  }

  /** A `scalar()` belongs to one lattice. One whose expression is a symbol can be shared with several. */
  share(source: Scalar): void {
    this.symbols[source.expr.name] = this.register({ extent: 'uniform', source });
  }

  /** Values that depend on the index along one axis alone. */
  table(axis: number, values: ArrayLike<number>): Expr {
    const data = this.workspace.floats(values.length + 1);
    data.set(values);
    return this.register({ extent: axis as 0 | 1 | 2, source: { address: data.byteOffset } });
  }

  private nextName(): string {
    return `${this.number}.${this.storage.size}`;
  }

  private register(storage: Storage): Expr {
    const name = this.nextName();
    this.storage.set(name, storage);
    return slot(name);
  }

  /** Sums add up row by row in a fixed order, so no result depends on the number of threads. */
  kernel({ store = [], sum = [], max = [], within, where }: KernelSpec): Kernel {
    const { workspace, size } = this;
    const bind = (operand: Operand): Expr => assign(toExpr(operand), this.symbols);
    const masked = (value: Operand, otherwise: Expr): Expr =>
      where ? apply('select', where.expr, bind(value), otherwise) : bind(value);
    const stores = store.map(([array, value]) => ({ slot: array.expr.name, value: masked(value, array.expr) }));
    const reductions = [...sum, ...max].map((value, k) => ({
      kind: k < sum.length ? ('sum' as const) : ('max' as const),
      value: masked(value, constant(k < sum.length ? 0 : -Infinity)),
    }));
    this.checkLeaves(
      [...store.map(([array]) => array.expr), ...[...stores, ...reductions].map(({ value }) => value)],
      stores.map((target) => target.slot),
    );
    const extentOf = (name: string): Extent => this.storage.get(name)!.extent;
    if (within && reductions.length) throw new Error('a kernel over part of a lattice cannot take sums or maxima');
    const [partial, guard] = [Boolean(within), where?.expr.name];
    const plan = new LoopPlan({
      shape: this.shape,
      strides: this.strides,
      extentOf,
      stores,
      reductions,
      partial,
      guard,
    });

    const rows = size / this.shape[0];
    const totals = workspace.floats(rows * reductions.length);
    const run = workspace.job(
      (backend) => {
        const { code, block } = backend.loop(plan);
        return { code, name: 'run', ...this.fillBlock(block, totals, within) };
      },
      {
        count: rows,
        cells: size,
        perCell: plan.instructions(CELL) + plan.outputs.length,
        instructions: plan.instructions(CALL, COLUMN, ROW, CELL),
      },
    );
    const results = new Float64Array(reductions.length);
    const updates = stores.length ? size : 0;
    return () => {
      if (within) run(within.count, within.cells);
      else run();
      workspace.work.cellUpdates += within ? within.cells : updates;
      for (let k = 0; k < results.length; k++) {
        let total = totals[k];
        for (let at = k + results.length; at < totals.length; at += results.length) {
          total = k < sum.length ? total + totals[at] : Math.max(total, totals[at]);
        }
        results[k] = total;
      }
      return results;
    };
  }

  /** Lays out a loop's arguments. `refresh` writes those that may change from call to call. */
  private fillBlock(
    block: readonly Argument[],
    totals: Float64Array,
    within?: Runs,
  ): { block: number; refresh(): void } {
    const { workspace } = this;
    const numbers = workspace.floats(block.length);
    const words = new Uint32Array(numbers.buffer, numbers.byteOffset, 2 * block.length);
    const uniforms: { place: number; source: Scalar }[] = [];
    const addresses: { place: number; source: { address: number }; shift: number }[] = [];
    block.forEach((argument, place) => {
      if (argument.kind === 'number') numbers[place] = argument.value;
      else if (argument.kind === 'totals') words[2 * place] = totals.byteOffset;
      else if (argument.kind === 'runs') words[2 * place] = within!.entries.byteOffset;
      else if (argument.kind === 'scratch')
        words[2 * place] = workspace.floats((workspace.threads * argument.bytes) / 8).byteOffset;
      else {
        const { extent, source } = this.storage.get(argument.slot)!;
        if (extent === 'uniform') uniforms.push({ place, source });
        else if (argument.kind === 'address') addresses.push({ place, source, shift: argument.shift });
      }
    });
    return {
      block: numbers.byteOffset,
      refresh() {
        for (let k = 0; k < uniforms.length; k++) numbers[uniforms[k].place] = uniforms[k].source.value;
        for (let k = 0; k < addresses.length; k++)
          words[2 * addresses[k].place] = addresses[k].source.address + addresses[k].shift;
      },
    };
  }

  private checkLeaves(roots: Expr[], written: string[]): void {
    for (const { op, name, index } of walk(roots)) {
      if (op === 'symbol' || op === 'field') throw new Error(`a kernel has no value for "${name}"`);
      if (op === 'slot' && !this.storage.has(name))
        throw new Error('a kernel cannot use an array or a scalar of another lattice: pass a number with share()');
      if (op !== 'slot' || index.every((cells) => cells === 0)) continue;
      if (written.includes(name)) throw new Error('a kernel cannot write an array whose neighbours it reads');
      if (index.some((cells, axis) => Math.abs(cells) > (axis < this.dimension ? GHOSTS : 0))) {
        throw new Error(`the offset (${index}) reaches past the ghost cells`);
      }
    }
  }
}
