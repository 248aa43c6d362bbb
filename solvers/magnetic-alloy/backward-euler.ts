/** One solution in time: a step is Newton's method on all five fields at once, Belmiloudi and Rasheed (4.6). */
import { form } from '../../numerics/fem/form.js';
import type { Points } from '../../numerics/fem/points.js';
import { ElementFunction, type Space } from '../../numerics/fem/space.js';
import { messageOf } from '../../numerics/input-error.js';
import type { Kernel } from '../../numerics/kernel/lattice.js';
import type { Problem, WeakSource } from '../scheme.js';
import type { Carried } from '../shared/stateful-stepper.js';
import { COUPLINGS } from './coupling.js';
import { FIELDS, operandsOf, residualOf, type Operands, type State } from './weak-form.js';

interface Discretisation {
  /** Of the velocity, the phase and the solute. */
  space: Space;
  pressureSpace: Space;
  points: Points;
}

function stateOn({ space, pressureSpace }: Discretisation): State {
  const functions = FIELDS.map((name) => [name, new ElementFunction(name === 'p' ? pressureSpace : space)]);
  return Object.fromEntries(functions) as State;
}

export class BackwardEuler {
  readonly now: State;
  readonly operands: Operands;
  private readonly old: State;
  private readonly dt: ReturnType<Points['scalar']>;
  private readonly points: Points;
  private readonly solve: () => void;
  private readonly pressureAndArea: Kernel;

  constructor(problem: Problem, discretisation: Discretisation, sources: Readonly<Record<string, WeakSource>>) {
    const points = (this.points = discretisation.points);
    const now = (this.now = stateOn(discretisation));
    this.old = stateOn(discretisation);
    const walls = discretisation.space.boundary();
    for (const name of FIELDS) now[name].interpolate(problem.initial[name]);
    for (const node of walls) now.u.values[node] = now.v.values[node] = 0;
    for (const name of FIELDS) this.old[name].values.set(now[name].values);

    this.dt = points.scalar();
    this.operands = operandsOf(problem, now, this.old, this.dt);
    // One node holds the pressure during a solve; its mean is taken out afterwards.
    const flow = [
      { function: now.u, fixed: walls },
      { function: now.v, fixed: walls },
      { function: now.p, fixed: [0] },
    ];
    const alloy = [{ function: now.psi }, { function: now.c }];
    const residual = residualOf(problem, now, this.operands, sources);
    const { jacobian, tolerance } = problem.options;
    this.solve = COUPLINGS[String(jacobian)](flow, alloy, [points, residual], Number(tolerance));
    this.pressureAndArea = points.integrals(now.p, 1);
  }

  /** What a checkpoint holds, under names that start with `prefix`. */
  carried(prefix = ''): Record<string, Carried> {
    const functions = FIELDS.flatMap((name): [string, Carried][] => [
      [prefix + name, this.now[name]],
      [`${prefix}old.${name}`, this.old[name]],
    ]);
    return Object.fromEntries(functions);
  }

  /** A function that returns the integral of each density, written in the operands of the weak form. */
  integrals(...densities: string[]): Kernel {
    return this.points.integrals(...densities.map((density) => form(density, this.operands)));
  }

  step(dt: number, time: number): void {
    this.dt.value = dt;
    this.points.time.value = time + dt;
    this.extrapolate();
    if (this.tryNewton() !== undefined) {
      // After a violent step the old state is the better guess.
      for (const name of FIELDS) this.now[name].values.set(this.old[name].values);
      const failure = this.tryNewton();
      if (failure !== undefined) throw new Error(`${failure}; take a smaller step than ${dt}`);
    }
    const [pressure, area] = this.pressureAndArea();
    const { values } = this.now.p;
    for (let node = 0; node < values.length; node++) values[node] -= pressure / area;
  }

  /** The present state becomes the old one, and Newton starts from the line through the last two. */
  private extrapolate(): void {
    for (const name of FIELDS) {
      const [now, old] = [this.now[name].values, this.old[name].values];
      for (let node = 0; node < now.length; node++) {
        const change = now[node] - old[node];
        old[node] = now[node];
        now[node] += change;
      }
    }
  }

  /** Returns the cause if it fails. */
  private tryNewton(): string | undefined {
    try {
      this.solve();
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }
}
