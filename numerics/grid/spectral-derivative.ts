/**
 * First derivatives in the real basis of `Transform`, one axis at a time. The unpaired highest mode has none.
 *
 * About a no-flux wall an array is even (cosines) or odd (sines). As sin(pi k (i + 1/2) / n) is (-1)^i times
 * cos(pi (n - k) (i + 1/2) / n), an odd array with every other sign changed has sine k in entry n - k of its cosine
 * transform. That is where a periodic axis keeps its sines, so on both a derivative exchanges entries k and n - k.
 */
import { lengthOf } from '../domain.js';
import { ONE, sum, type Expr } from '../expression/graph.js';
import { formula } from '../expression/lower.js';
import type { CellArray } from '../kernel/lattice.js';
import type { Grid } from './grid.js';
import type { Transform } from './transform.js';

/** About the no-flux walls of an axis. On a periodic axis it means nothing. */
type Parity = 'even' | 'odd';

export class SpectralDerivative {
  constructor(
    private readonly grid: Grid,
    private readonly transform: Transform,
  ) {}

  /** A function that stores in `target` the derivative of `source`, whose parity along `axis` is given. */
  along(axis: number, parity: Parity, source: CellArray, target: CellArray): () => void {
    const { grid, transform } = this;
    const factors = this.factors(axis, parity);
    const alternate = (array: CellArray): (() => unknown) =>
      grid.kernel({ store: [[target, formula('signs * array', { signs: this.signs(axis), array })]] });
    const before = this.isWalled(axis) && parity === 'odd' ? alternate(source) : undefined;
    const after = this.isWalled(axis) && parity === 'even' ? alternate(target) : undefined;
    return () => {
      before?.();
      transform.along(axis, 'forward', before ? target : source, target);
      if (axis === 0) exchangeInRows(grid, target.data, factors);
      else exchangeRows(grid, target.data, axis, factors);
      transform.along(axis, 'inverse', target, target);
      after?.();
    };
  }

  /** What to multiply an array that is odd along `axis` by, before a forward transform and after an inverse one. */
  signs(axis: number): Expr {
    const alternating = Array.from({ length: this.grid.shape[axis] }, (_, i) => (-1) ** i);
    return this.isWalled(axis) ? this.grid.table(axis, alternating) : ONE;
  }

  /** The eigenvalue of minus the Laplacian in the spectrum of an array that is odd along one axis, or along none. */
  minusLaplacian(oddAxis?: number): Expr {
    return sum(
      this.grid.spacing.map((h, axis) => {
        const sines = axis === oddAxis && this.isWalled(axis);
        const squares = this.transform.wavenumbers(axis).map((k) => (sines ? Math.PI / h - k : k) ** 2);
        return this.grid.table(axis, squares);
      }),
    );
  }

  private isWalled(axis: number): boolean {
    return this.grid.domain[axis].boundary !== 'periodic';
  }

  /** Entry k of the derivative is entry n - k of the array times factor k. */
  private factors(axis: number, parity: Parity): Float64Array {
    const n = this.grid.shape[axis];
    const unit = Math.PI / lengthOf(this.grid.domain[axis]);
    return Float64Array.from({ length: n }, (_, k) => {
      if (this.isWalled(axis)) return unit * (parity === 'odd' ? k : k - n);
      return 2 * k === n ? 0 : 2 * unit * (2 * k < n ? k : k - n);
    });
  }
}

function exchangeInRows(grid: Grid, data: Float64Array, factors: Float64Array): void {
  const n = factors.length;
  grid.eachRow((start) => {
    data[start] = 0;
    for (let k = 1; 2 * k <= n; k++) {
      const low = data[start + k];
      data[start + k] = factors[k] * data[start + n - k];
      data[start + n - k] = factors[n - k] * low;
    }
  });
}

function exchangeRows({ shape, strides, origin }: Grid, data: Float64Array, axis: number, factors: Float64Array): void {
  const [n, width, other] = [factors.length, shape[0], 3 - axis];
  for (let plane = 0; plane < shape[other]; plane++) {
    const start = origin + plane * strides[other];
    data.fill(0, start, start + width);
    for (let k = 1; 2 * k <= n; k++) {
      const lowRow = start + k * strides[axis];
      const highRow = start + (n - k) * strides[axis];
      const lowFactor = factors[k];
      const highFactor = factors[n - k];
      for (let i = 0; i < width; i++) {
        const low = data[lowRow + i];
        data[lowRow + i] = lowFactor * data[highRow + i];
        data[highRow + i] = highFactor * low;
      }
    }
  }
}
