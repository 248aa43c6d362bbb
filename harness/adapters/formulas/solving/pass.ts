/**
 * Compiles expressions into a list of kernels and transforms. What is pointwise is fused, what is linear in arrays
 * whose modes are kept stays among the modes, and nothing is computed twice.
 *
 * A pass within another runs more often, as some leaves change. Whatever does not depend on those is left to the outer one.
 */
import { functionsOf } from '../../../../numerics/expression/evaluate.js';
import { add, apply, constant, div, mul, neg, ONE, sum, walk, ZERO } from '../../../../numerics/expression/graph.js';
import type { Expr } from '../../../../numerics/expression/graph.js';
import type { Operation } from '../../../../numerics/expression/operations.js';
import type { CellArray, Scalar } from '../../../../numerics/kernel/lattice.js';
import { symbolOf } from '../algebra/axes.js';
import { dependsOn, imageAt, inputsOf, leavesOf, varies, type Image } from '../algebra/operators.js';
import type { Space, Task } from './space.js';

/** Where the value of a leaf is kept. */
export interface Storage {
  cells?: CellArray;
  modes?: CellArray;
  number?: Scalar;
}

export function exchange(a: Storage, b: Storage): void {
  if (a.cells) a.cells.swap(b.cells!);
  if (a.modes) a.modes.swap(b.modes!);
  if (a.number) [a.number.value, b.number!.value] = [b.number!.value, a.number.value];
}

/** A spectrum: `known`, in a kernel's terms, plus for each symbol its product with `scale` and the modes of `atom`. */
interface Spectrum {
  known: Expr;
  pending: Map<Expr, { scale: Expr; atom: Expr }>;
}

function remembered<T>(memory: Map<Expr, T>, key: Expr, make: () => T): T {
  if (!memory.has(key)) memory.set(key, make());
  return memory.get(key)!;
}

/** If the node is another times a number: that other node, and the number. */
function scaling({ op, args: [a, b] }: Expr): [Expr, Expr] | undefined {
  if (op === 'neg') return [a, neg(ONE)];
  if (op === 'mul' && varies(a) !== varies(b)) return varies(a) ? [a, b] : [b, a];
  return op === 'div' && !varies(b) ? [a, div(ONE, b)] : undefined;
}

/** Whether it comes from a solve among the modes, and is best left there. */
const isSolved = (quantity: Expr): boolean =>
  leavesOf(quantity).some((leaf) => {
    const found = varies(leaf) && imageAt(leaf);
    return found && (found.operator.kind === 'solve' || (found.operator.kind === 'second' && isSolved(found.argument)));
  });

export class Pass {
  readonly tasks: Task[] = [];
  private readonly values = new Map<Expr, Expr>();
  private readonly arrays = new Map<Expr, CellArray>();
  private readonly padded = new Map<Expr, CellArray>();
  private readonly spectra = new Map<Expr, Spectrum>();
  private readonly transformed = new Map<Expr, CellArray>();

  constructor(
    readonly space: Space,
    readonly storage: Map<Expr, Storage>,
    private readonly outer?: Pass,
    private readonly changing: readonly Expr[] = [],
  ) {}

  within(changing: readonly Expr[]): Pass {
    return new Pass(this.space, this.storage, this, changing);
  }

  run(): void {
    const { tasks } = this;
    for (let k = 0; k < tasks.length; k++) tasks[k]();
  }

  /** Stores the values, which must not depend on their targets. Those of fields go wherever the target has room. */
  assign(targets: readonly Storage[], values: readonly Expr[]): void {
    const { space, tasks } = this;
    this.integrate(values);
    const [stores, after, numbers]: [[CellArray, Expr][], Task[], [Scalar, Expr][]] = [[], [], []];
    targets.forEach(({ cells, modes, number }, k) => {
      if (number) numbers.push([number, this.cells(values[k])]);
      else if (modes && (!cells || isSolved(values[k]))) {
        stores.push([modes, this.modes(values[k])]);
        if (cells) after.push(...space.inverse(modes, cells));
      } else {
        stores.push([cells!, this.cells(values[k])]);
        if (modes) after.push(...space.forward(cells!, modes));
      }
    });
    if (stores.length) tasks.push(space.grid.kernel({ store: stores }), ...after);
    if (numbers.length) tasks.push(this.arithmetic(numbers));
  }

  private arithmetic(numbers: [Scalar, Expr][]): Task {
    const roots = numbers.map(([, value]) => value);
    const slots = walk(roots).filter(({ op }) => op === 'slot');
    const scalars = new Map([...this.storage.values()].map(({ number }) => [number?.expr, number]));
    const [inputs, compute] = [slots.map((slot) => scalars.get(slot)!), functionsOf(roots, slots)];
    return () => compute(...inputs.map(({ value }) => value)).forEach((value, k) => (numbers[k][0].value = value));
  }

  private ownerOf(quantity: Expr): Pass {
    return !this.outer || dependsOn(quantity, this.changing) ? this : this.outer.ownerOf(quantity);
  }

  /** In a kernel's terms. */
  private cells(root: Expr): Expr {
    const { values } = this;
    this.integrate([root]);
    const nodes = walk([root], (node) => values.has(node) || this.ownerOf(node) !== this);
    const hoisted = nodes.filter((node) => node.args.length && varies(node) && this.ownerOf(node) !== this);
    for (const owner of new Set(hoisted.map((node) => this.ownerOf(node))))
      owner.store(hoisted.filter((node) => this.ownerOf(node) === owner));
    for (const node of nodes) {
      remembered(values, node, () => {
        const owner = this.ownerOf(node);
        if (owner !== this) return owner.cells(node);
        if (!node.args.length) return this.leaf(node);
        return apply(node.op as Operation, ...node.args.map((arg) => values.get(arg)!));
      });
    }
    return values.get(root)!;
  }

  /** Gives arrays to those that have none, in one kernel, as they may have much in common. Later kernels read these. */
  private store(quantities: readonly Expr[]): void {
    const { grid } = this.space;
    const open = quantities
      .map((quantity) => ({ quantity, value: this.cells(quantity) }))
      .filter(({ quantity }) => !this.arrays.has(quantity));
    const store = open.map(({ quantity, value }) => {
      const target = grid.array();
      this.arrays.set(quantity, target);
      if (varies(quantity)) this.values.set(quantity, target.expr);
      return [target, value] as const;
    });
    if (store.length) this.tasks.push(grid.kernel({ store }));
  }

  private leaf(node: Expr): Expr {
    const { space } = this;
    const [found, stored] = [imageAt(node), this.storage.get(node)];
    if (!found) return stored ? (stored.number ?? this.array(node)).expr : (space.tables.get(node) ?? node);
    const { operator, argument } = found;
    if (this.isModal(found)) return this.array(node).expr;
    if ('along' in operator) {
      if (!space.spectral) return space.stencil(operator, this.ownerOf(argument).withGhosts(argument));
      return space.differentiate(operator, this.array(argument), this.tasks);
    }
    const [source, target] = [this.array(argument), space.grid.array()];
    if ('symbol' in operator) this.tasks.push(...space.multiply(operator.symbol, source, target));
    return target.expr;
  }

  /** Whether its values come from its modes. */
  private isModal({ operator }: Image): boolean {
    return Boolean(symbolOf(operator, this.space.domain)) && (this.space.spectral || operator.kind !== 'second');
  }

  private array(quantity: Expr): CellArray {
    const { space, tasks } = this;
    const [owner, stored, found] = [this.ownerOf(quantity), this.storage.get(quantity), imageAt(quantity)];
    if (owner !== this) return owner.array(quantity);
    if (stored?.cells) return stored.cells;
    if (!stored?.modes && !(found && this.isModal(found))) this.store([quantity]);
    return remembered(this.arrays, quantity, () => {
      const target = space.grid.array();
      if (!stored?.modes) tasks.push(space.grid.kernel({ store: [[target, this.modes(quantity)]] }));
      tasks.push(...space.inverse(stored?.modes ?? target, target));
      return target;
    });
  }

  private withGhosts(quantity: Expr): CellArray {
    return remembered(this.padded, quantity, () => {
      const array = this.array(quantity);
      this.tasks.push(() => this.space.fillGhosts(array));
      return array;
    });
  }

  /** Takes the integrals that are still missing, in one kernel. */
  private integrate(roots: readonly Expr[]): void {
    const { grid } = this.space;
    const isOpen = (leaf: Expr): boolean =>
      imageAt(leaf)?.operator.kind === 'integral' && !this.values.has(leaf) && this.ownerOf(leaf) === this;
    const open = walk(roots, (node) => this.values.has(node))
      .filter(isOpen)
      .map((leaf) => ({ leaf, density: this.density(imageAt(leaf)!.argument) }))
      // One density may have needed another integral.
      .filter(({ leaf }) => isOpen(leaf));
    if (!open.length) return;
    const kernel = grid.kernel({ sum: open.map(({ density }) => density) });
    const totals = open.map(({ leaf }) => {
      const number = grid.scalar();
      this.storage.set(number.expr, { number });
      this.values.set(leaf, number.expr);
      return number;
    });
    this.tasks.push(() => {
      const sums = kernel();
      for (let k = 0; k < sums.length; k++) totals[k].value = sums[k] * grid.cellVolume;
    });
  }

  /** Something with the same sum. That of a product is the same over the modes as over the cells. */
  private density(quantity: Expr): Expr {
    if (!isSolved(quantity)) return this.cells(quantity);
    const { op, args } = quantity;
    const scaled = scaling(quantity);
    if (scaled) return mul(this.cells(scaled[1]), this.density(scaled[0]));
    if (op === 'add' || op === 'sub') return apply(op, ...args.map((arg) => this.density(arg)));
    return op === 'mul' ? mul(this.modes(args[0]), this.modes(args[1])) : this.cells(quantity);
  }

  /** In a kernel's terms. */
  private modes(quantity: Expr): Expr {
    const { known, pending } = this.spectrumOf(quantity);
    const terms = [...pending].map(([symbol, { scale, atom }]) =>
      mul(mul(this.cells(scale), this.cells(symbol)), this.ownerOf(atom).transform(atom).expr),
    );
    return sum([known, ...terms]);
  }

  private transform(atom: Expr): CellArray {
    return remembered(this.transformed, atom, () => {
      const { space, tasks } = this;
      const target = space.grid.array();
      if (this.storage.get(atom)?.cells) tasks.push(...space.forward(this.array(atom), target));
      else tasks.push(space.grid.kernel({ store: [[target, this.cells(atom)]] }), ...space.forward(target, target));
      return target;
    });
  }

  private spectrumOf(quantity: Expr): Spectrum {
    return remembered(this.spectra, quantity, (): Spectrum => {
      const [found, stored] = [imageAt(quantity), this.storage.get(quantity)?.modes];
      if (stored || quantity === ZERO) return { known: stored?.expr ?? ZERO, pending: new Map() };
      const whole = (scale: Expr, atom: Expr): Spectrum => ({
        known: ZERO,
        pending: new Map([[ONE, { scale, atom }]]),
      });
      if (!varies(quantity)) return whole(quantity, ONE);
      if (!inputsOf(quantity).some(({ op }) => op === 'field') && !found) return whole(ONE, quantity);

      const symbol = found && symbolOf(found.operator, this.space.domain);
      if (symbol && found.operator.kind === 'solve')
        return { known: mul(this.modes(found.argument), this.cells(symbol)), pending: new Map() };
      if (symbol) return this.times(this.spectrumOf(found.argument), symbol);
      const scaled = scaling(quantity);
      if (scaled) return this.times(this.spectrumOf(scaled[0]), scaled[1]);
      if (quantity.op !== 'add' && quantity.op !== 'sub') return whole(ONE, quantity);
      const [a, b] = quantity.args.map((arg) => this.spectrumOf(arg));
      return joined(a, quantity.op === 'add' ? b : this.times(b, constant(-1)));
    });
  }

  /** `factor` is a number or a symbol. */
  private times({ known, pending }: Spectrum, factor: Expr): Spectrum {
    const terms = [...pending].map(([symbol, { scale, atom }]) =>
      varies(factor)
        ? ([mul(factor, symbol), { scale, atom }] as const)
        : ([symbol, { scale: mul(factor, scale), atom }] as const),
    );
    return { known: known === ZERO ? ZERO : mul(this.cells(factor), known), pending: new Map(terms) };
  }
}

/** What stands under one symbol is added up among the cells, and transformed once. */
function joined(a: Spectrum, b: Spectrum): Spectrum {
  const pending = new Map(a.pending);
  for (const [symbol, term] of b.pending) {
    const other = pending.get(symbol);
    if (!other) pending.set(symbol, term);
    else if (other.atom === term.atom) pending.set(symbol, { scale: add(other.scale, term.scale), atom: term.atom });
    else pending.set(symbol, { scale: ONE, atom: add(mul(other.scale, other.atom), mul(term.scale, term.atom)) });
  }
  return { known: add(a.known, b.known), pending };
}
