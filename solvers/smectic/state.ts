/** The unknowns of section 4: iso-P2 velocity, and P1 for the pressure and the layers. U is constant on a triangle. */
import { symbol, type Expr } from '../../numerics/expression/graph.js';
import { form } from '../../numerics/fem/form.js';
import { Points } from '../../numerics/fem/points.js';
import { onQuarters, ruleOfDegree } from '../../numerics/fem/quadrature.js';
import { ElementFunction, Space } from '../../numerics/fem/space.js';
import type { Triangulation } from '../../numerics/fem/triangulation.js';
import type { Scalar } from '../../numerics/kernel/lattice.js';
import type { Workspace } from '../../numerics/kernel/workspace.js';
import type { TimeRule } from './time-rules.js';

const EVOLVING = ['u', 'v', 'phi', 'psi', 'U'] as const;
const WEIGHTS = ['lead', 'middle', 'last', 'implicitness', 'extrapolation'] as const;
type Evolving = (typeof EVOLVING)[number];
export type Level = Record<Evolving, ElementFunction>;

export class State {
  /** Levels n + 1, n and n - 1 of the step that is under way, or was last taken. */
  readonly now: Level;
  readonly old: Level;
  readonly older: Level;
  /** The velocity before its projection, u-tilde. */
  readonly predicted: Pick<Level, 'u' | 'v'>;
  readonly p: ElementFunction;
  readonly w: ElementFunction;
  /** The velocity's nodes on the boundary. */
  readonly walls: Int32Array;
  /** Rules that are exact for products of two gradients or two values: of P1 functions, and of iso-P2 ones. */
  readonly centroids: Points;
  readonly coarse: Points;
  readonly fineCentroids: Points;
  readonly fine: Points;
  readonly dt: Scalar;
  readonly weights: Record<(typeof WEIGHTS)[number], Scalar>;
  readonly stepsTaken = { value: 0 };

  constructor(
    workspace: Workspace,
    mesh: Triangulation,
    readonly rule: TimeRule,
  ) {
    const [velocity, linear, constant] = (['iso-P2', 'P1', 'P0'] as const).map(
      (element) => new Space(workspace, mesh, element),
    );
    const vector = (): Pick<Level, 'u' | 'v'> => ({
      u: new ElementFunction(velocity),
      v: new ElementFunction(velocity),
    });
    const level = (): Level => ({
      ...vector(),
      phi: new ElementFunction(linear),
      psi: new ElementFunction(linear),
      U: new ElementFunction(constant),
    });
    [this.now, this.old, this.older, this.predicted] = [level(), level(), level(), vector()];
    [this.p, this.w] = [new ElementFunction(linear), new ElementFunction(linear)];
    this.walls = velocity.boundary();

    const rules = [ruleOfDegree(1), ruleOfDegree(2)];
    [this.centroids, this.coarse] = rules.map((rule) => new Points(workspace, mesh, rule));
    [this.fineCentroids, this.fine] = rules.map((rule) => new Points(workspace, mesh, onQuarters(rule)));
    this.dt = this.shared('dt');
    const [lead, middle, last, implicitness, extrapolation] = WEIGHTS.map((name) => this.shared(name));
    this.weights = { lead, middle, last, implicitness, extrapolation };
  }

  private shared(name: string): Scalar {
    const scalar = { expr: symbol(name), value: 0 };
    for (const points of [this.centroids, this.coarse, this.fineCentroids, this.fine]) points.share(scalar);
    return scalar;
  }

  /** Everything that a step or an observation reads, for checkpoints. */
  carried(): Record<string, ElementFunction | { value: number }> {
    const { now, old, older, predicted, w, dt, weights, stepsTaken } = this;
    const levels = Object.entries({ now, old, older, predicted, weights }).flatMap(([level, functions]) =>
      Object.entries(functions).map(([name, each]) => [`${level}.${name}`, each] as const),
    );
    return { ...Object.fromEntries(levels), w, dt, stepsTaken };
  }

  shiftLevels(): void {
    for (const name of EVOLVING) {
      this.older[name].values.set(this.old[name].values);
      this.old[name].values.set(this.now[name].values);
    }
  }

  beginStep(dt: number, time: number): void {
    const { weights, rule } = this;
    const { difference, implicitness, extrapolation } = this.stepsTaken.value ? rule.later : rule.first;
    this.shiftLevels();
    this.stepsTaken.value++;
    this.dt.value = dt;
    [weights.lead.value, weights.middle.value, weights.last.value] = difference;
    weights.implicitness.value = implicitness;
    weights.extrapolation.value = extrapolation;
    this.fine.time.value = time + implicitness * dt;
  }

  private combined(text: string, name: Evolving, next: ElementFunction | Expr): Expr {
    return form(text, { ...this.weights, next, old: this.old[name], older: this.older[name] });
  }

  /** dt times the time derivative. */
  difference(name: Evolving, next = this.now[name]): Expr {
    return this.combined('lead * next + middle * old + last * older', name, next);
  }

  /** At the time of the equations: n + 1/2, or n + 1. */
  implicit(name: Evolving, next: ElementFunction | Expr = this.now[name]): Expr {
    return this.combined('implicitness * next + (1 - implicitness) * old', name, next);
  }

  /** Extrapolated to that time. */
  starred(name: Evolving): Expr {
    return this.combined('old + extrapolation * (old - older)', name, this.now[name]);
  }

  /** phi*: the layers, where they multiply another unknown. */
  layers(): Expr {
    return this.rule.layers === 'implicit' ? this.implicit('phi') : this.starred('phi');
  }

  /** The velocity that carries the layers and is strained in the step. */
  flow(): Expr[] {
    return [this.implicit('u', this.predicted.u), this.implicit('v', this.predicted.v)];
  }

  /** Returns a function that sets a P0 function to the values of an expression. */
  assignment(target: ElementFunction, value: Expr): () => void {
    const array = this.centroids.array();
    const compute = this.centroids.kernel({ store: [[array, value]] });
    return () => {
      compute();
      target.values.set(array.read());
    };
  }

  /** Returns a function that takes the mean of `density` from a P1 function. */
  meanRemoval(target: ElementFunction, density: Expr, points: Points): () => void {
    const integrals = points.integrals(density, 1);
    return () => {
      const [total, area] = integrals();
      for (let node = 0; node < target.values.length; node++) target.values[node] -= total / area;
    };
  }
}
