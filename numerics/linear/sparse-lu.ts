/**
 * A multifrontal LU factorisation on a nested dissection. The structure is worked out once, so pivots are sought only
 * among the rows of a front; the solve makes up for that by iterating until the residual is round-off.
 */
import type { Routine } from '../kernel/routine.js';
import { maxAbs } from '../norms.js';
import { dissect, type Piece } from './dissection.js';
import { Gmres } from './krylov.js';
import type { SparseMatrix } from './sparse-matrix.js';

/** Integers in a Front of numerics/kernel/wasm/assemblyscript/frontal.ts. */
const FRONT_WORDS = 12;
/** The columns that native code copies to the space after a front, each filled up to whole vectors. */
const PANEL = 24;
/** A residual this small, in rows scaled to one and relative to the solution, needs no iteration. */
const BACKWARD_ERROR = 1e-13;

/** For each piece, the later unknowns that its elimination touches. */
function frontsOf(
  { starts, columns, size }: SparseMatrix,
  order: Int32Array,
  rank: Int32Array,
  pieces: Piece[],
): Int32Array[] {
  const [seenBy, found] = [new Int32Array(size).fill(-1), new Int32Array(size)];
  const fronts: Int32Array[] = [];
  pieces.forEach(({ first, end, children }, piece) => {
    let count = 0;
    const meet = (other: number): void => {
      if (other < end || seenBy[other] === piece) return;
      seenBy[other] = piece;
      found[count++] = other;
    };
    for (const child of children) for (let k = 0; k < fronts[child].length; k++) meet(fronts[child][k]);
    for (let k = first; k < end; k++)
      for (let at = starts[order[k]]; at < starts[order[k] + 1]; at++) meet(rank[columns[at]]);
    fronts.push(found.slice(0, count).sort());
  });
  return fronts;
}

export class SparseLu {
  /** The numbers that the factors hold. */
  readonly fill: number;
  private readonly order: Int32Array;
  private readonly fronts: Int32Array;
  private readonly scales: Float64Array;
  private readonly scaled: Float64Array;
  private readonly work: Float64Array;
  private readonly vector: Float64Array;
  private readonly routines: Record<'factor' | 'solve', Routine>;
  private gmres?: Gmres;

  /** The pattern must be symmetric; the values need not be. `coordinates` say where each unknown is. */
  constructor(
    private readonly matrix: SparseMatrix,
    coordinates: readonly Float64Array[],
  ) {
    const { workspace, size } = matrix;
    const { order, pieces } = dissect(matrix, coordinates);
    const rank = new Int32Array(size);
    order.forEach((unknown, k) => (rank[unknown] = k));
    const others = frontsOf(matrix, order, rank, pieces);
    const sizes = pieces.map(({ first, end }, k) => end - first + others[k].length);
    this.order = order;
    this.fronts = workspace.integers(FRONT_WORDS * pieces.length);
    this.fill = sizes.reduce((total, width, k) => total + width ** 2 - others[k].length ** 2, 0);
    this.work = workspace.floats((maxAbs(sizes) + 3) ** 2 + PANEL * (maxAbs(sizes) + 8));
    [this.scales, this.vector, this.scaled] = [size, size, matrix.values.length].map((count) =>
      workspace.floats(count),
    );
    const work = sizes.reduce((total, width, k) => total + width ** 3 - others[k].length ** 3 + 30 * width ** 2, 0);
    this.routines = {
      factor: workspace.routine('frontal', 'factor', work),
      solve: workspace.scalarRoutines('frontal').solve as Routine,
    };
    this.describeFronts(pieces, others, rank);
  }

  private describeFronts(pieces: Piece[], others: Int32Array[], rank: Int32Array): void {
    const { matrix, order, fronts } = this;
    const { workspace, starts, columns, size } = matrix;
    // Schur complements wait on a stack, where a front's takes the place of its children's.
    const offsets: number[] = [];
    let [top, height] = [0, 0];
    pieces.forEach(({ children }, k) => {
      offsets.push(children.length ? offsets[children[0]] : top);
      height = Math.max(height, (top = offsets[k] + others[k].length ** 2));
    });
    const [stack, factors] = [workspace.floats(height), workspace.floats(this.fill)];
    const [entries, pivots] = [workspace.integers(2 * columns.length), workspace.integers(size)];
    const lists = workspace.integers(2 * others.reduce((total, list) => total + list.length, 0));
    const [local, listStarts] = [new Int32Array(size), [] as number[]];
    let [entryCount, factorCount, listed] = [0, 0, 0];

    pieces.forEach(({ first, end, children }, piece) => {
      const [own, rest, firstEntry] = [end - first, others[piece].length, entryCount];
      const width = own + rest + 3;
      for (let k = first; k < end; k++) local[k] = k - first;
      for (let k = 0; k < rest; k++) local[others[piece][k]] = own + k;
      for (let k = first; k < end; k++) {
        for (let at = starts[order[k]]; at < starts[order[k] + 1]; at++) {
          const other = rank[columns[at]];
          if (other < first) continue;
          entries[2 * entryCount] = at;
          entries[2 * entryCount++ + 1] = local[k] * width + local[other];
          if (other < end) continue;
          entries[2 * entryCount] = matrix.indexOf(columns[at], order[k]);
          entries[2 * entryCount++ + 1] = local[other] * width + local[k];
        }
      }
      for (const child of children) {
        const theirs = others[child];
        for (let k = 0; k < theirs.length; k++) lists[listStarts[child] + theirs.length + k] = local[theirs[k]];
      }
      lists.set(others[piece], listed);
      listStarts.push(listed);
      const [list, childFronts] = [
        lists.byteOffset + 4 * listed,
        children.map((child) => fronts.byteOffset + 4 * FRONT_WORDS * child),
      ];
      const assembly = [entries.byteOffset + 8 * firstEntry, entryCount - firstEntry];
      const storage = [
        factors.byteOffset + 8 * factorCount,
        pivots.byteOffset + 4 * first,
        stack.byteOffset + 8 * offsets[piece],
      ];
      fronts.set(
        [own, rest, first, list, ...assembly, ...storage, list + 4 * rest, ...childFronts],
        FRONT_WORDS * piece,
      );
      factorCount += own * (own + 2 * rest);
      listed += 2 * rest;
    });
  }

  /** Of the matrix's present values, which must then stay as they are for the solves. */
  factor(): void {
    const { size, starts, values, workspace } = this.matrix;
    for (let row = 0; row < size; row++) {
      let largest = 0;
      for (let k = starts[row]; k < starts[row + 1]; k++) largest = Math.max(largest, Math.abs(values[k]));
      this.scales[row] = 1 / (largest || 1);
      for (let k = starts[row]; k < starts[row + 1]; k++) this.scaled[k] = values[k] * this.scales[row];
    }
    this.routines.factor(
      this.fronts.byteOffset,
      this.fronts.length / FRONT_WORDS,
      this.scaled.byteOffset,
      this.work.byteOffset,
    );
    workspace.work.factorisations = (workspace.work.factorisations ?? 0) + 1;
  }

  private readonly substitute = (rightSide: Float64Array, solution: Float64Array): void => {
    const { order, vector, scales } = this;
    for (let k = 0; k < order.length; k++) vector[k] = rightSide[order[k]] * scales[order[k]];
    this.routines.solve(
      this.fronts.byteOffset,
      this.fronts.length / FRONT_WORDS,
      vector.byteOffset,
      this.work.byteOffset,
    );
    for (let k = 0; k < order.length; k++) solution[order[k]] = vector[k];
  };

  /** `solution` is an array of the workspace. Throws if the matrix is singular and the system has no solution. */
  solve(rightSide: Float64Array, solution: Float64Array): void {
    const { matrix, vector, scales } = this;
    this.substitute(rightSide, solution);
    matrix.multiply(solution, vector);
    let worst = 0;
    for (let row = 0; row < matrix.size; row++)
      worst = Math.max(worst, Math.abs(rightSide[row] - vector[row]) * scales[row]);
    if (worst > BACKWARD_ERROR * maxAbs(solution))
      (this.gmres ??= new Gmres(matrix)).solve(rightSide, solution, this.substitute, BACKWARD_ERROR);
  }
}
