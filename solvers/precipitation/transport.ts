/**
 * One step of the limited finite-volume scheme, (3.81) to (3.84). With N the mean of f in a cell, and "up" the cell
 * that the velocity at a face comes from:
 *
 *   N' = N + dt (F_left - F_right) / h + dt S
 *   F = v N_up + |v| (1 - |v| dt / h) phi(kappa) (N_right - N_left) / 2
 *
 * That flux lacks two terms of the time derivative of f, so it is of first order in the step unless v is uniform.
 * The `complete` one adds v dt (S - N dv/dR)_up / 2.
 *
 * As in Fig. 3, the cell that holds the critical radius counts as growing: nothing crosses its left face.
 */
import { ZERO, symbol, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import type { CellArray, Kernel, Scalar } from '../../numerics/kernel/lattice.js';
import type { Problem } from '../scheme.js';
import { pointwise } from '../shared/pointwise.js';

/** phi(a / b) b, for the jump b at the face and the jump a upwind of it. This form needs no division. */
export const LIMITERS: Record<string, string> = {
  superbee: 'max(0, min(2 * a, b), min(a, 2 * b)) + min(0, max(2 * a, b), max(a, 2 * b))',
  minmod: 'max(0, min(a, b)) + min(0, max(a, b))',
  upwind: '0',
};

/** The far tail of a distribution would otherwise sink into subnormal numbers, which are slow. */
const NEGLIGIBLE = 1e-200;

export interface Moments {
  number: number;
  radii: number;
  fraction: number;
}

export class Transport {
  readonly density: CellArray;
  /** The part of S that is nucleation. */
  readonly nuclei: CellArray;
  /** At the left face of each cell. The first ghost after the last cell holds the last face. */
  private readonly velocity: CellArray;
  private readonly next: CellArray;
  private readonly fluxes: CellArray[];
  private readonly dt: Scalar;
  private readonly force?: Kernel;
  private readonly kernels: Record<'printed' | 'complete', Kernel>;
  private readonly measure: Kernel;
  private readonly inflow: (radius: number, time: number) => number;
  private readonly split: boolean;
  /** The greatest share of a cell that may leave it in a unit of time. */
  pace = 0;

  constructor(
    private readonly grid: Grid,
    problem: Problem,
  ) {
    const N = (this.density = grid.sample(problem.initial.f));
    [this.nuclei, this.velocity, this.next, ...this.fluxes] = Array.from({ length: 5 }, () => grid.array());
    const { nuclei, velocity, next } = this;
    const [dt, h, forcing] = [(this.dt = grid.scalar()), grid.spacing[0], grid.array()];
    if (problem.sources.f !== ZERO) this.force = grid.kernel({ store: [[forcing, problem.sources.f]] });
    this.split = problem.options.classes === 'split';
    this.inflow = pointwise(problem.walls.f, ['x', 't']);

    const source = (i: number): Expr => formula('a + b', { a: nuclei.at(i), b: this.force ? forcing.at(i) : ZERO });
    const jump = (face: number, of = N): Expr => formula('right - left', { right: of.at(face), left: of.at(face - 1) });
    const flux = (face: number, complete: boolean): Expr => {
      const v = velocity.at(face);
      const upwind = (of: (cell: number, far: number) => Expr): Expr =>
        formula('v >= 0 ? left : right', { v, left: of(face - 1, face - 1), right: of(face, face + 1) });
      const slope = formula(LIMITERS[String(problem.options.limiter)], {
        a: upwind((_, far) => jump(far)),
        b: jump(face),
      });
      const rest = (i: number): Expr =>
        formula('S - N * stretch * (1 / h)', { S: source(i), N: N.at(i), stretch: jump(i + 1, velocity), h });
      const operands = { v, dt, h, slope, up: upwind((i) => N.at(i)), rest: complete ? upwind(rest) : ZERO };
      return formula('v * (up + dt / 2 * rest) + abs(v) * (1 - abs(v) * (dt / h)) * slope / 2', operands);
    };
    const moments = (f: Expr): Expr[] =>
      ['h * f', 'h * x * f', '4 / 3 * pi * h * x^3 * f'].map((text) => formula(text, { h, f, x: symbol('x') }));
    const kernel = (complete: boolean): Kernel => {
      const [left, right] = [flux(0, complete), flux(1, complete)];
      const exact = formula('N + dt / h * (left - right) + dt * S', { N, dt, h, left, right, S: source(0) });
      const value = formula('abs(exact) < NEGLIGIBLE ? 0 : exact', { exact, NEGLIGIBLE });
      const store = [[next, value] as const, [this.fluxes[0], left] as const, [this.fluxes[1], right] as const];
      return grid.kernel({ store, sum: moments(value) });
    };
    const printed = kernel(false);
    this.kernels = { printed, complete: problem.options.flux === 'complete' ? kernel(true) : printed };
    this.measure = grid.kernel({ sum: moments(N.expr) });
  }

  /** From an array with a value for each face. */
  setVelocity(faces: CellArray): void {
    const { origin, size, spacing } = this.grid;
    const { data } = this.velocity;
    data.set(faces.data.subarray(origin, origin + size + 1), origin);
    [data[origin - 1], data[origin + size + 1]] = [data[origin], data[origin + size]];
    let fastest = 0;
    for (let at = origin; at < origin + size; at++) {
      if (this.split && data[at] < 0 && data[at + 1] >= 0) data[at] = 0;
      const left = data[at];
      const right = data[at + 1];
      // A cell that drains through both faces stays positive only with half the step.
      fastest = Math.max(fastest, Math.abs(left), Math.abs(right), left < 0 && right > 0 ? 2 * (right - left) : 0);
    }
    this.pace = fastest / spacing[0];
  }

  /** Where particles come in, the wall gives the ghosts; where they go out, the last cell does. */
  private fillGhosts(time: number): void {
    const { origin, size, domain } = this.grid;
    const [N, v, end] = [this.density.data, this.velocity.data, origin + size];
    N[origin - 1] = N[origin - 2] = v[origin] > 0 ? this.inflow(domain[0].min, time) : N[origin];
    N[end] = N[end + 1] = v[end] < 0 ? this.inflow(domain[0].max, time) : N[end - 1];
  }

  /** Works out a step, with the manufactured source taken at `time`, but does not yet take it. Returns the new moments. */
  attempt(dt: number, time: number, form: 'printed' | 'complete'): Moments {
    [this.dt.value, this.grid.time.value] = [dt, time];
    this.force?.();
    this.fillGhosts(time);
    return named(this.kernels[form]());
  }

  /** Takes the step last worked out. Returns how many particles left at the smallest radius, and at the largest. */
  accept(): [number, number] {
    const { origin, size } = this.grid;
    this.density.swap(this.next);
    return [-this.dt.value * this.fluxes[0].data[origin], this.dt.value * this.fluxes[1].data[origin + size - 1]];
  }

  moments(): Moments {
    return named(this.measure());
  }
}

const named = (sums: Float64Array): Moments => ({ number: sums[0], radii: sums[1], fraction: sums[2] });
