/**
 * The mesh equation of Feng et al., (17), by their semi-implicit step (19). For each component of the displacement,
 *
 *   (1 + mu W dt k^2) (X' - X) = mu dt sum_ij (A_ij / lambda) d_i [omega (d_j X + e_j)],
 *
 * where d_i is the derivative in xi_i, lambda the largest eigenvalue of the metric A at a node, and W the largest
 * value of the monitor omega = sqrt(1 + beta^2 |grad_xi u|^2), in which xi runs over the unit box. As transcribed the
 * bracket has e_i; it must be e_j for (17) to follow from (14).
 */
import { lengthOf } from '../../numerics/domain.js';
import { add, mul, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import type { MappedGrid } from '../../numerics/grid/mapped-grid.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';

interface Monitor {
  /** beta^2. */
  concentration: number;
  /** The standard deviation, in cells, of a Gaussian that smooths omega. The paper has none. */
  smoothing: number;
}

/** A function that smooths `monitor` in place and returns its largest value. */
function smoother({ grid, axes, transform }: MappedGrid, monitor: CellArray, smoothing: number): () => number {
  const gaussian = (axis: number): Expr =>
    grid.table(
      axis,
      transform.wavenumbers(axis).map((k) => Math.exp(-((k * smoothing * grid.spacing[axis]) ** 2) / 2)),
    );
  const filter = grid.kernel({ store: [[monitor, axes.map(gaussian).reduce(mul, monitor.expr)]] });
  const largest = grid.kernel({ max: [monitor] });
  return () => {
    transform.forward(monitor, monitor);
    filter();
    transform.inverse(monitor, monitor);
    return largest()[0];
  };
}

interface MeshEquation {
  /** X' - X of the last step, by component. */
  shift: readonly Expr[];
  /** Moves the nodes for the time `mu dt`. The metric terms stay those of the old mesh until it is updated. */
  move(duration: number): void;
}

/** `slopes` hold the derivatives of u in xi. `scratch` has an array for each axis. */
export function meshEquation(
  mesh: MappedGrid,
  slopes: readonly CellArray[],
  { concentration, smoothing }: Monitor,
  scratch: readonly CellArray[],
): MeshEquation {
  const { grid, axes, transform, derivative } = mesh;
  const [monitor, weighted, shifts] = [grid.array(), grid.array(), mesh.vector()];
  const [duration, largestMonitor] = [grid.scalar(), grid.scalar()];
  const steepness = sum(slopes.map((slope, i) => formula('L^2 * slope^2', { L: lengthOf(grid.domain[i]), slope })));
  const omega = formula('sqrt(1 + concentration * steepness)', { concentration, steepness });
  const storeMonitor = grid.kernel({ store: [[monitor, omega]], max: [omega] });
  const smooth = smoothing ? smoother(mesh, monitor, smoothing) : undefined;

  /** Adds the terms of one j to the sum for component c. */
  const terms = (c: number, j: number): (() => unknown)[] => {
    const total = sum(axes.map((i) => mul(mesh.metric[i][j], scratch[i].expr)));
    return [
      grid.kernel({ store: [[weighted, mul(monitor.expr, mesh.tangents[c][j])]] }),
      ...axes.map((i) => derivative.along(i, (i === c) === (i === j) ? 'even' : 'odd', weighted, scratch[i])),
      grid.kernel({ store: [[shifts[c], add(j ? shifts[c].expr : ZERO, total)]] }),
    ];
  };
  const solve = (c: number): (() => unknown)[] => {
    const shift = shifts[c];
    const names = { shift, duration, signs: derivative.signs(c), lambda: mesh.compression, W: largestMonitor };
    const update = (text: string): (() => unknown) =>
      grid.kernel({ store: [[shift, formula(text, { ...names, k2: derivative.minusLaplacian(c) })]] });
    const unsigned = formula('signs * shift', names);
    const displacement = mesh.displacement[c];
    return [
      update('signs * shift / lambda'),
      () => transform.forward(shift, shift),
      update('duration * shift / (1 + duration * W * k2)'),
      () => transform.inverse(shift, shift),
      grid.kernel({
        store: [
          [shift, unsigned],
          [displacement, add(displacement.expr, unsigned)],
        ],
      }),
    ];
  };
  const stages = axes.flatMap((c) => [...axes.flatMap((j) => terms(c, j)), ...solve(c)]);

  return {
    shift: shifts.map(({ expr }) => expr),
    move(time) {
      duration.value = time;
      largestMonitor.value = storeMonitor()[0];
      if (smooth) largestMonitor.value = smooth();
      for (const stage of stages) stage();
    },
  };
}
