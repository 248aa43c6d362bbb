/**
 * The orthonormal transform of a grid's arrays into eigenfunctions of the Laplacian, for any number of cells.
 *
 * The basis is real, so a spectrum is an ordinary array of the same grid and a diagonal operator is an ordinary
 * kernel. Along a no-flux axis, entry k multiplies cos(pi k (i + 1/2) / n). Along a periodic one, entry k <= n/2
 * multiplies cos(2 pi k i / n) and entry n - k the sine. Sums of products are the same over cells and over modes.
 */
import { lengthOf } from '../domain.js';
import { sum, type Expr } from '../expression/graph.js';
import type { CellArray } from '../kernel/lattice.js';
import type { Workspace } from '../kernel/workspace.js';
import type { Grid } from './grid.js';

/** Values in one element of the scratch: see numerics/kernel/wasm/assemblyscript/fft.ts. */
const LINES = 8;
/** Lines in an item of a job, which is also the most that native code has in an element. */
const ITEM = 16;
/** Beyond this prime factor, Bluestein's convolution is cheaper than a direct butterfly. */
const LARGEST_RADIX = 43;

function hasLargeFactor(n: number): boolean {
  for (let factor = 2; factor <= LARGEST_RADIX; factor++) while (n % factor === 0) n /= factor;
  return n > 1;
}

/** Writes exp(i angle(k)) for k < count. */
function phases(target: Float64Array, count: number, angle: (k: number) => number): Float64Array {
  for (let k = 0; k < count; k++) {
    target[2 * k] = Math.cos(angle(k));
    target[2 * k + 1] = Math.sin(angle(k));
  }
  return target;
}

function chirpTable(
  workspace: Workspace,
  n: number,
  size: number,
  twiddles: Float64Array,
  scratch: Float64Array,
): Float64Array {
  const chirp = phases(workspace.floats(2 * (n + size)), n, (k) => (-Math.PI * ((k * k) % (2 * n))) / n);
  for (let k = 1 - n; k < n; k++) {
    const at = LINES * ((k + size) % size);
    scratch[at] = chirp[2 * Math.abs(k)] / size;
    scratch[at + 2] = -chirp[2 * Math.abs(k) + 1] / size;
  }
  const stockham = workspace.scalarRoutines('fft').stockham as (...args: number[]) => number;
  const { byteOffset } = scratch;
  const start =
    ((stockham(byteOffset, byteOffset + 8 * LINES * size, size, twiddles.byteOffset) >>> 0) - byteOffset) / 8;
  for (let k = 0; k < size; k++) chirp.set([scratch[start + LINES * k], scratch[start + LINES * k + 2]], 2 * (n + k));
  return chirp;
}

/** For each k <= n/2, the matrix from the real and imaginary parts of DFT mode k to entries k and n - k, or back. */
function rotationTable(workspace: Workspace, n: number, periodic: boolean, inverse: boolean): Float64Array {
  const table = workspace.floats(4 * (Math.floor(n / 2) + 1));
  for (let k = 0; 2 * k <= n; k++) {
    const angle = periodic ? 0 : (Math.PI * k) / (2 * n);
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const unpaired = k === 0 || 2 * k === n;
    // The matrix is a reflection, so its own inverse. The forward pass sees twice the mode.
    const matrix = unpaired ? [1, 0, 0, 0] : [c, s, s, -c];
    const scale = Math.sqrt((unpaired ? 1 : inverse ? 0.5 : 2) / n) * (inverse ? 1 : 0.5);
    table.set(
      matrix.map((entry) => entry * scale),
      4 * k,
    );
  }
  return table;
}

type Pass = (source: CellArray, target: CellArray) => void;

function axisPasses(grid: Grid, axis: number): Pass[] {
  const { workspace, shape, strides } = grid;
  const n = shape[axis];
  const periodic = grid.domain[axis].boundary === 'periodic';
  const [across, group] = [0, 1, 2].filter((other) => other !== axis);
  const size = hasLargeFactor(n) ? 2 ** Math.ceil(Math.log2(2 * n - 1)) : n;
  const twiddles = phases(workspace.floats(2 * size), size, (k) => (-2 * Math.PI * k) / size);
  // Five spare elements keep the two halves of the scratch from sharing cache sets.
  const scratchValues = 2 * ITEM * (size + 5);
  const scratch = workspace.floats(workspace.threads * scratchValues);
  const chirp = size === n ? 0 : chirpTable(workspace, n, size, twiddles, scratch).byteOffset;
  const places = (place: (j: number) => number): number => {
    const table = workspace.integers(n);
    for (let j = 0; j < n; j++) table[j] = 8 * LINES * place(j);
    return table.byteOffset;
  };
  const modePlaces = places((k) => k);
  // Even points forwards, then odd points backwards, turn the cosine transform into an FFT of the same length.
  const pointPlaces = periodic ? modePlaces : places((j) => (j % 2 ? n - (j + 1) / 2 : j / 2));
  const items = Math.ceil(shape[across] / ITEM) * shape[group];
  const perCell = (6 * Math.log2(2 * size) * size) / n;

  return [false, true].map((inverse) => {
    const rotations = rotationTable(workspace, n, periodic, inverse).byteOffset;
    const geometry = [n, 8 * strides[axis], 8 * strides[across], 8 * strides[group], shape[across], Number(inverse)];
    const tables = [pointPlaces, modePlaces, rotations, size, twiddles.byteOffset, chirp];
    const job = workspace.integers(16);
    job.set([...geometry, ...tables, scratch.byteOffset, 8 * scratchValues], 2);
    const run = workspace.libraryJob('fft', 'transformLines', job.byteOffset, {
      count: items,
      cells: grid.size,
      perCell,
    });
    return (source, target) => {
      job[0] = source.address;
      job[1] = target.address;
      run();
    };
  });
}

export class Transform {
  private readonly passes: Pass[][];

  constructor(private readonly grid: Grid) {
    if (grid.domain.some((axis) => axis.boundary === 'dirichlet')) throw new Error('no transform for Dirichlet walls');
    this.passes = grid.domain.map((_, axis) => axisPasses(grid, axis));
  }

  /** The two arrays may be the same. */
  forward(values: CellArray, spectrum: CellArray): void {
    this.run(0, values, spectrum);
  }

  inverse(spectrum: CellArray, values: CellArray): void {
    this.run(1, spectrum, values);
  }

  /** Transforms along one axis alone, which `work.axisTransforms` counts. */
  along(axis: number, direction: 'forward' | 'inverse', source: CellArray, target: CellArray): void {
    this.passes[axis][Number(direction === 'inverse')](source, target);
    const { work } = this.grid.workspace;
    work.axisTransforms = (work.axisTransforms ?? 0) + 1;
  }

  private run(direction: number, source: CellArray, target: CellArray): void {
    for (let axis = 0; axis < this.passes.length; axis++) this.passes[axis][direction](axis ? target : source, target);
    this.grid.workspace.work.transforms++;
  }

  /** The size of the wavenumber of each entry along one axis. */
  wavenumbers(axis: number): Float64Array {
    const n = this.grid.shape[axis];
    const periodic = this.grid.domain[axis].boundary === 'periodic';
    const unit = Math.PI / lengthOf(this.grid.domain[axis]);
    return Float64Array.from({ length: n }, (_, k) => unit * (periodic ? 2 * Math.min(k, n - k) : k));
  }

  /** The eigenvalue of minus the Laplacian for each entry of a spectrum: the exact one, or the three-point stencil's. */
  minusLaplacian(kind: 'spectral' | 'finite-difference'): Expr {
    return sum(
      this.grid.spacing.map((h, axis) => {
        const eigenvalue = (k: number): number => (kind === 'spectral' ? k : (2 / h) * Math.sin((k * h) / 2)) ** 2;
        return this.grid.table(axis, this.wavenumbers(axis).map(eigenvalue));
      }),
    );
  }
}
