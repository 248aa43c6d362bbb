/** The operators of a scheme on one grid: stencils, or derivatives by transforms. */
import { lengthOf, type Domain } from '../../../../numerics/domain.js';
import { constant, mul, ONE, substitute, sum, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { formula } from '../../../../numerics/expression/lower.js';
import { ghostFiller } from '../../../../numerics/grid/ghosts.js';
import type { Grid } from '../../../../numerics/grid/grid.js';
import { SpectralDerivative } from '../../../../numerics/grid/spectral-derivative.js';
import { Transform } from '../../../../numerics/grid/transform.js';
import type { CellArray } from '../../../../numerics/kernel/lattice.js';
import { dirichletEnds } from '../../../../numerics/walls.js';
import { atWall, hasSines, MODE_TABLES, ofModes, spacing } from '../algebra/axes.js';
import type { Operator, Reach } from '../algebra/operators.js';

export type Task = () => unknown;
type Derivative = Extract<Operator, { along: unknown }>;

/** The domain of the grid, on which every wall is a mirror. The operators see to the others. */
export const mirrored = (domain: Domain): Domain =>
  domain.map(({ name, min, max, boundary }) => ({
    name,
    min,
    max,
    boundary: boundary === 'periodic' ? boundary : 'no-flux',
  }));

export class Space {
  /** What kernels read for the leaves of axes.ts. */
  readonly tables = new Map<Expr, Expr>();
  readonly fillGhosts: (array: CellArray) => void;
  private readonly transform: Transform;
  private readonly derivative: SpectralDerivative;
  /** What turns sines into cosines. */
  private readonly signs: Expr;

  constructor(
    readonly grid: Grid,
    readonly domain: Domain,
    readonly spectral: boolean,
  ) {
    this.transform = new Transform(grid);
    this.derivative = new SpectralDerivative(grid, this.transform);
    this.fillGhosts = ghostFiller(grid);
    this.signs = domain.map((_, axis) => (hasSines(domain, axis) ? this.derivative.signs(axis) : ONE)).reduce(mul);
    domain.forEach((_, axis) => this.tabulate(axis));
  }

  private tabulate(axis: number): void {
    const { grid, domain, spectral, tables } = this;
    const [h, count, cosines] = [grid.spacing[axis], grid.shape[axis], this.transform.wavenumbers(axis)];
    // Beside one Dirichlet wall the modes are a quarter of a wave longer than the cosines that stand in for them.
    const shift = dirichletEnds(domain[axis]).includes(true) ? Math.PI / (2 * lengthOf(domain[axis])) : 0;
    const wavenumber = cosines.map((k) => (hasSines(domain, axis) ? Math.PI / h - k : k + shift));
    const eigenvalue = (k: number): number => (spectral ? k : (2 / h) * Math.sin((k * h) / 2)) ** 2;
    const second = wavenumber.map(eigenvalue);
    const unpaired = domain[axis].boundary === 'periodic' ? count / 2 : NaN;
    const jump = wavenumber.map((k, i) => (spectral ? k * Number(i === unpaired) : (-h / 2) * second[i]));
    const centred = second.map((square, i) => Math.sqrt(Math.max(0, square - jump[i] ** 2)));
    const values = { wavenumber, second, jump, centred, cosine: cosines.map(eigenvalue) };
    for (const table of MODE_TABLES) tables.set(ofModes(table, axis), grid.table(axis, values[table]));
    [0, count - 1].forEach((edge, end) =>
      tables.set(
        atWall(axis, end),
        grid.table(
          axis,
          cosines.map((_, i) => Number(i === edge)),
        ),
      ),
    );
    tables.set(spacing(axis), constant(h));
  }

  forward(values: CellArray, modes: CellArray): Task[] {
    if (this.signs === ONE) return [() => this.transform.forward(values, modes)];
    return [this.scale(this.signs, values, modes), () => this.transform.forward(modes, modes)];
  }

  inverse(modes: CellArray, values: CellArray): Task[] {
    const signs = this.signs === ONE ? [] : [this.scale(this.signs, values, values)];
    return [() => this.transform.inverse(modes, values), ...signs];
  }

  private scale(factor: Expr, source: CellArray, target: CellArray): Task {
    return this.grid.kernel({ store: [[target, mul(factor, source.expr)]] });
  }

  /** In cosines, also where the modes of a field are sines. */
  multiply(symbol: Expr, source: CellArray, target: CellArray): Task[] {
    const factor = substitute(symbol, (leaf) => this.tables.get(leaf));
    const { transform } = this;
    return [
      () => transform.forward(source, target),
      this.scale(factor, target, target),
      () => transform.inverse(target, target),
    ];
  }

  /** By differences. The ghosts of the array must be filled. */
  stencil(operator: Derivative, array: CellArray): Expr {
    const text = {
      centred: '0.5 / h * (ahead - behind)',
      jump: '0.5 / h * ((ahead - u) - (u - behind))',
      second: '1 / h^2 * ((ahead - u) - (u - behind))',
    }[operator.kind];
    const along = ({ axis, ends }: Reach): Expr => {
      const [behind, ahead] = ends.map((sign, end) => {
        const [image, wall] = [this.grid.neighbour(array, axis, end ? 1 : -1), this.tables.get(atWall(axis, end))!];
        return sign > 0 ? image : formula('(1 - 2 * wall) * image', { wall, image });
      });
      return formula(text, { behind, ahead, u: array, h: this.grid.spacing[axis] });
    };
    return sum([operator.along].flat().map(along));
  }

  /** By transforms along single axes, which are added to `tasks`. */
  differentiate(operator: Derivative, array: CellArray, tasks: Task[]): Expr {
    const once = ({ axis, ends }: Reach, source: CellArray, sign = 1): CellArray => {
      const target = this.grid.array();
      tasks.push(this.derivative.along(axis, sign * ends[0] > 0 ? 'even' : 'odd', source, target));
      return target;
    };
    const jump = (axis: number, source: CellArray): CellArray => {
      const target = this.grid.array();
      tasks.push(() => keepUnpaired(this.grid, axis, source.data, target.data));
      return target;
    };
    const hasUnpaired = (axis: number): boolean =>
      this.domain[axis].boundary === 'periodic' && this.grid.shape[axis] % 2 === 0;
    if (operator.kind === 'second') {
      return sum(
        operator.along.map((reach) => {
          const unpaired = hasUnpaired(reach.axis) ? jump(reach.axis, jump(reach.axis, array)) : ZERO;
          return formula('paired - unpaired', { paired: once(reach, once(reach, array), -1), unpaired });
        }),
      );
    }
    if (operator.kind === 'centred') return once(operator.along, array).expr;
    return hasUnpaired(operator.along.axis) ? jump(operator.along.axis, array).expr : ZERO;
  }
}

/** The highest mode along an axis, times its wavenumber. */
function keepUnpaired(
  { shape, strides, origin, spacing: h }: Grid,
  axis: number,
  from: Float64Array,
  to: Float64Array,
): void {
  const [first, second] = [0, 1, 2].filter((other) => other !== axis);
  const [count, stride] = [shape[axis], strides[axis]];
  for (let j = 0; j < shape[second]; j++) {
    for (let i = 0; i < shape[first]; i++) {
      const start = origin + i * strides[first] + j * strides[second];
      const end = start + count * stride;
      let total = 0;
      for (let at = start; at < end; at += 2 * stride) total += from[at] - from[at + stride];
      const amplitude = (Math.PI / h[axis] / count) * total;
      for (let at = start; at < end; at += 2 * stride) {
        to[at] = amplitude;
        to[at + stride] = -amplitude;
      }
    }
  }
}
