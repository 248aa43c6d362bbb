/** GMRES for an operator that is applied rather than stored, on vectors of some arrays of a lattice and some numbers. */
import { formula } from '../expression/lower.js';
import type { CellArray, Kernel, Lattice, Scalar } from '../kernel/lattice.js';
import { Hessenberg } from './hessenberg.js';

export interface Bordered {
  /** Each can be the `data` of an array. */
  arrays: Float64Array[];
  numbers: number[];
}

/** The basis grows as it is needed, to about this many values and within these lengths. */
const BASIS = { values: 2 ** 24, least: 20, most: 500 };

export class BorderedGmres {
  private readonly basis: Bordered[] = [];
  /** The kernel's arrays, which are pointed at the vectors of each call. */
  private readonly views: CellArray[];
  private readonly factor: Scalar;
  private readonly kernel: Kernel;
  private readonly zero: Bordered;

  constructor(
    private readonly lattice: Lattice,
    private readonly counts: { arrays: number; numbers: number },
  ) {
    const [target, a, b, other] = (this.views = Array.from({ length: 4 }, () => lattice.array()));
    this.factor = lattice.scalar();
    const value = formula('a + factor * b', { a, b, factor: this.factor });
    const sum = ['value^2', 'value * other'].map((text) => formula(text, { value, other }));
    this.kernel = lattice.kernel({ store: [[target, value]], sum });
    this.zero = this.vector();
  }

  vector(): Bordered {
    const { lattice, counts, views } = this;
    const arrays = Array.from({ length: counts.arrays }, () => lattice.workspace.floats(views[0].data.length));
    return { arrays, numbers: Array<number>(counts.numbers).fill(0) };
  }

  /**
   * Stores a + factor b, and returns its inner product with `other`, or else with itself. That is a mean over the
   * cells, so that a number counts as much as an array.
   */
  combine(target: Bordered, a: Bordered, factor: number, b: Bordered, other?: Bordered): number {
    const { views } = this;
    let product = 0;
    this.factor.value = factor;
    for (let k = 0; k < target.arrays.length; k++) {
      views[0].data = target.arrays[k];
      views[1].data = a.arrays[k];
      views[2].data = b.arrays[k];
      views[3].data = (other ?? b).arrays[k];
      product += this.kernel()[other ? 1 : 0] / this.lattice.size;
    }
    for (let k = 0; k < target.numbers.length; k++) {
      target.numbers[k] = a.numbers[k] + factor * b.numbers[k];
      product += target.numbers[k] * (other ?? target).numbers[k];
    }
    return product;
  }

  norm(vector: Bordered): number {
    return Math.sqrt(this.combine(vector, vector, 0, vector));
  }

  /**
   * One cycle from a zero guess, until the residual has fallen from `size`, the norm of `rightSide`, to `goal` or the
   * basis is full. `apply` stores the image of a vector times a factor. Returns the norms of the solution and its residual.
   */
  solve(
    apply: (vector: Bordered, factor: number, image: Bordered) => void,
    rightSide: Bordered,
    { size, goal }: { size: number; goal: number },
    solution: Bordered,
  ): { length: number; residual: number } {
    const { lattice, counts } = this;
    const room = Math.max(BASIS.least, Math.min(BASIS.most, BASIS.values / (counts.arrays * lattice.size)));
    const limit = Math.min(room, counts.arrays * lattice.size + counts.numbers);
    // The vectors are left with their lengths, which saves a pass over each.
    const [basis, lengths, projection] = [[rightSide], [size], new Hessenberg(size)];
    for (let k = 0; k < limit && projection.residual > goal; k++) {
      const next = (this.basis[k] ??= this.vector());
      apply(basis[k], 1 / lengths[k], next);
      const column: number[] = [];
      let product = this.combine(next, next, 0, next, basis[0]);
      for (let j = 0; j <= k; j++) {
        column.push(product / lengths[j]);
        product = this.combine(next, next, -column[j] / lengths[j], basis[j], basis[j + 1]);
      }
      basis.push(next);
      lengths.push(Math.sqrt(product));
      projection.add(column, lengths[k + 1]);
      lattice.workspace.work.iterations++;
    }
    const squares = projection
      .weights()
      .map((weight, k) => this.combine(solution, k ? solution : this.zero, weight / lengths[k], basis[k]));
    return { length: Math.sqrt(squares.at(-1)!), residual: projection.residual };
  }
}
