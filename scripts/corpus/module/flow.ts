/**
 * Every equation of the corpus, on a grid, as u_t = -G (force - kappa L u) + source for each field.
 * G is the mobility M, or -M L for Cahn-Hilliard.
 */
import { pointwise, sample, type Expr, type Mesh, type Problem } from 'phasecheck';
import { gridOf, laplacian, type Grid } from './grid.js';
import { combine, solverOf, type Polynomial, type Solve } from './linear.js';
import type { Settings } from './settings.js';

/** The values of each field. */
export type State = Float64Array[];
type Formula = (x: number, y: number, t: number) => number;

export class Flow {
  readonly grid: Grid;
  readonly names: string[];
  readonly kappa: number[];
  readonly mobility: number;
  readonly start: State;
  private readonly mesh: Mesh;
  private readonly walls: Formula[];
  private readonly solvers: { key: string; solve: Solve }[] = [];

  constructor(
    private readonly problem: Problem,
    readonly settings: Settings,
  ) {
    const { equation, bug, size } = settings;
    this.grid = gridOf(problem.domain, problem.cells, settings);
    this.names = equation === 'exchange' ? ['u', 'v'] : ['u'];
    this.kappa = this.names.map((name) =>
      name === 'u' ? problem.number('kappa') * (bug === 'kappa' ? size : 1) : problem.number('diffusivity'),
    );
    this.mobility = equation === 'heat' || equation === 'exchange' ? 1 : problem.number('mobility');
    const coordinates = (['x', 'y'] as const).map((axis) =>
      Float64Array.from(this.grid.points, (point) => point[axis]),
    );
    this.mesh = { kind: 'points', coordinates };
    const walled = this.grid.points.some(({ fixed }) => fixed);
    this.walls = walled ? this.names.map((name) => pointwise(problem.walls[name], ['x', 'y', 't'])) : [];
    this.start = this.names.map((name, k) => this.pin(k, this.sample(problem.initial[name], 0), 0));
  }

  private sample(f: Expr, t: number): Float64Array {
    return sample(f, this.mesh, t);
  }

  /** Sets the fixed points of field k to `factor` times their values at time t. */
  pin(k: number, u: Float64Array, t: number, factor = 1): Float64Array {
    if (this.walls.length)
      this.grid.points.forEach(({ x, y, fixed }, i) => fixed && (u[i] = factor * this.walls[k](x, y, t)));
    return u;
  }

  source(k: number, t: number, dt: number): Float64Array {
    const { bug, size } = this.settings;
    return this.sample(this.problem.sources[this.names[k]], bug === 'source-time' ? t + size * dt : t);
  }

  /** The terms without derivatives, with u^3 taken from `cubed`. */
  force(k: number, [u, v]: State, cubed = u): Float64Array {
    const { equation, truncated, bug, size } = this.settings;
    if (equation === 'heat') return new Float64Array(u.length);
    if (equation === 'exchange') {
      const rate = (k ? -1 : 1) * this.problem.number('exchange');
      return u.map((value, i) => rate * (value * value * value - v[i]));
    }
    const factor = bug === 'cubic' ? size : 1;
    return u.map((value, i) =>
      truncated && Math.abs(value) > 1
        ? 2 * (value - Math.sign(value))
        : factor * cubed[i] * cubed[i] * cubed[i] - value,
    );
  }

  /** -G (force - share kappa L u). */
  drift(k: number, force: Float64Array, u: Float64Array, share: number): Float64Array {
    const mu = share ? combine([1, force], [-share * this.kappa[k], laplacian(this.grid, u)]) : force;
    return this.settings.equation === 'cahn-hilliard'
      ? combine([this.mobility, laplacian(this.grid, mu)])
      : combine([-this.mobility, mu]);
  }

  /** Solves (a + b G (stabiliser - kappa L)) u = right, with the walls of time t. */
  solve(k: number, a: number, b: number, right: Float64Array, guess: Float64Array, t: number): Float64Array {
    const [s, kappa] = [b * this.mobility * this.settings.stabiliser, b * this.mobility * this.kappa[k]];
    const polynomial: Polynomial = this.settings.equation === 'cahn-hilliard' ? [a, -s, kappa] : [a + s, -kappa, 0];
    const key = polynomial.join();
    if (this.solvers[k]?.key !== key) this.solvers[k] = { key, solve: solverOf(this.grid, polynomial, this.settings) };
    return this.solvers[k].solve(this.pin(k, right, t, polynomial[0]), guess);
  }

  integral(density: (i: number) => number): number {
    return this.grid.points.reduce((sum, { weight }, i) => sum + weight * density(i), 0);
  }

  /** The two parts of the energy whose gradient under the weights is force - kappa L u. */
  energy(u: Float64Array): { gradient: number; well: number } {
    const { equation, truncated } = this.settings;
    const well = (value: number): number =>
      truncated && Math.abs(value) > 1 ? (Math.abs(value) - 1) ** 2 : (value * value - 1) ** 2 / 4;
    const slopes = this.grid.links.reduce((sum, l) => sum + l.conductance * (u[l.to] - u[l.from]) ** 2, 0);
    return { gradient: (this.kappa[0] / 2) * slopes, well: equation === 'heat' ? 0 : this.integral((i) => well(u[i])) };
  }
}
