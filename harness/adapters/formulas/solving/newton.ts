/**
 * Damped Newton-Krylov for a block. The unknowns are the modes of its fields and its numbers. The Jacobian is the
 * tangent of the equations, preconditioned on the left by their `Inverse`, so that a residual is nearly an error.
 */
import { field, mul, symbol, type Expr } from '../../../../numerics/expression/graph.js';
import { BorderedGmres, type Bordered } from '../../../../numerics/linear/bordered-gmres.js';
import type { Block } from '../algebra/blocks.js';
import { Inverse } from '../algebra/inverse.js';
import { isAffine, replacing, tangent, varies } from '../algebra/operators.js';
import { exchange, type Pass, type Storage } from './pass.js';

/** On the estimated error, relative to the unknowns. */
const TOLERANCE = 1e-14;
/** Round-off may stop the error from falling further; above this, that counts as a failure. */
const ACCEPTABLE = 1e-9;
const MAX_ITERATIONS = 200;
const SHORTEST = 2 ** -40;
const MAX_LEAPS = 30;
/** A step this short makes no headway, and nor do so many short ones in a row. */
const CREEPING = 2 ** -7;
const PATIENCE = 3;

/** Leaves like the unknowns, with their storage. */
class Copy {
  readonly leaves: Expr[];
  readonly places: Storage[];

  constructor(role: string, unknowns: readonly Expr[], { space: { grid }, storage }: Pass, withCells = false) {
    this.leaves = unknowns.map((unknown) =>
      (varies(unknown) ? field : symbol)(`${role} ${unknown.name} ${storage.size}`),
    );
    this.places = unknowns.map((unknown) =>
      varies(unknown)
        ? { modes: grid.array(), cells: withCells ? grid.array() : undefined }
        : { number: grid.scalar() },
    );
    this.leaves.forEach((leaf, k) => storage.set(leaf, this.places[k]));
  }

  /** Its own arrays, and a copy of its numbers. */
  get vector(): Bordered {
    return {
      arrays: this.places.flatMap(({ modes }) => (modes ? [modes.data] : [])),
      numbers: this.places.flatMap(({ number }) => (number ? [number.value] : [])),
    };
  }

  set vector({ arrays, numbers }: Bordered) {
    let [i, j] = [0, 0];
    for (const { modes, number } of this.places) {
      if (modes) modes.data = arrays[i++];
      else number!.value = numbers[j++];
    }
  }
}

export class Newton {
  /** Of the last solution, as a root mean square, and relative to its size. */
  error = { absolute: 0, relative: 0 };
  private readonly gmres: BorderedGmres;
  /** Where the equations are linearised, and where they are evaluated. */
  private readonly base: Copy;
  private readonly trial: Copy;
  private readonly defect: Copy;
  private readonly direction: Copy;
  private readonly product: Copy;
  private readonly correction: Bordered;
  private readonly factor: Storage;
  private readonly passes: Record<'linearise' | 'place' | 'evaluate' | 'precondition' | 'multiply', Pass>;
  private readonly guesses: Pass[];
  private readonly targets: Storage[];
  private readonly isLinear: boolean;

  /** `guesses` are lists of values for the unknowns, to start from in turn. What is known goes to `outer`. */
  constructor({ unknowns, equations }: Block, guesses: readonly Expr[][], outer: Pass) {
    const { space, storage } = outer;
    const [base, trial] = ([this.base, this.trial] = ['base', 'trial'].map(
      (role) => new Copy(role, unknowns, outer, true),
    ));
    const [residual, defect, direction, product] = ['residual', 'defect', 'direction', 'product'].map(
      (role) => new Copy(role, unknowns, outer),
    );
    [this.defect, this.direction, this.product] = [defect, direction, product];
    const arrays = unknowns.filter(varies).length;
    this.gmres = new BorderedGmres(space.grid, { arrays, numbers: unknowns.length - arrays });
    this.correction = this.gmres.vector();
    this.targets = unknowns.map((unknown) => storage.get(unknown)!);
    this.isLinear = equations.every((equation) => isAffine(equation, unknowns));
    const factor = symbol(`factor ${storage.size}`);
    storage.set(factor, (this.factor = { number: space.grid.scalar() }));

    const [linearise, place, evaluate] = [outer.within(base.leaves), outer.within([]), outer.within(trial.leaves)];
    const [precondition, multiply] = [
      linearise.within(residual.leaves),
      linearise.within([...direction.leaves, factor]),
    ];
    this.passes = { linearise, place, evaluate, precondition, multiply };
    const linearised = equations.map(replacing(unknowns, base.leaves));
    const inverse = new Inverse({ unknowns: base.leaves, equations: linearised }, space.domain, true);
    place.tasks.push(...trial.places.flatMap(({ modes, cells }) => (modes ? space.inverse(modes, cells!) : [])));
    evaluate.assign(residual.places, equations.map(replacing(unknowns, trial.leaves)));
    const images = inverse.of(linearised.map(tangent(base.leaves, direction.leaves)));
    multiply.assign(
      product.places,
      images.map((image) => mul(factor, image)),
    );
    // Last, so that its means are those of coefficients that are already stored.
    precondition.assign(defect.places, inverse.of(residual.leaves));
    this.guesses = guesses.map((values) => {
      const pass = outer.within([]);
      const [modes, cells] = [
        trial.places.map((own) => ({ ...own, cells: undefined })),
        trial.places.map((own) => ({ ...own, modes: undefined })),
      ];
      pass.assign([...modes, ...cells], [...values, ...values]);
      return pass;
    });
  }

  /** Stores the solution, or else returns what went wrong. */
  solve(): string | undefined {
    const faults: string[] = [];
    for (const guess of this.guesses) {
      guess.run();
      const fault = this.iterate();
      if (!fault) return void this.targets.forEach((target, k) => exchange(target, this.base.places[k]));
      faults.push(fault);
    }
    return faults[0];
  }

  private iterate(): string | undefined {
    const { gmres, passes } = this;
    passes.evaluate.run();
    // `gain` is by how much the last correction was larger than its residual.
    let [gain, stalled] = [1, false];
    const search = { slow: 0, leaps: 0 };
    for (let iteration = 0; ; iteration++) {
      this.base.places.forEach((place, k) => exchange(place, this.trial.places[k]));
      passes.linearise.run();
      const [size, scale] = [this.measure(), gmres.norm(this.base.vector)];
      if (!Number.isFinite(size)) return "the equations are not finite where Newton's method has to evaluate them";
      const relative = size && (gain * size) / scale;
      const accepts = (error: number): boolean => {
        this.error = { absolute: error, relative: Math.min(error / scale || 0, ACCEPTABLE) };
        return error <= ACCEPTABLE * scale + TOLERANCE;
      };
      if ((!size || (iteration && relative <= TOLERANCE) || stalled) && accepts(gain * size)) return undefined;

      const eager = this.isLinear ? 0 : Math.min(0.01, relative);
      const goal = size * Math.max(eager, Math.min(0.1, (0.3 * TOLERANCE) / relative), 1e-12);
      const { length, residual } = gmres.solve(this.multiply, this.defect.vector, { size, goal }, this.correction);
      if (!Number.isFinite(length)) return accepts(gain * size) ? undefined : 'the Jacobian is singular';
      gain = Math.max(1, length / size);
      const reached = this.sizeAt(1);
      stalled = !(reached < size / 2) && accepts(length + gain * residual);
      if (stalled && !(reached < size && accepts(gain * size))) return void accepts(length + gain * residual);
      if (iteration === MAX_ITERATIONS || !this.damp(search, size, reached, (scale || Infinity) / length))
        return `Newton's method stalled with a correction of ${(length / (scale || 1)).toPrecision(2)} of the solution`;
    }
  }

  /**
   * Halves the step, whose residual is `reached`, until that is below `size`. Where this makes no headway, as near a
   * minimum that is no root, it leaps: it takes the step, up to the share `longest`, although the residual rises.
   */
  private damp(search: { slow: number; leaps: number }, size: number, reached: number, longest: number): boolean {
    const mayLeap = !this.isLinear && search.leaps < MAX_LEAPS;
    let stride = 1;
    while (!Number.isFinite(reached) && stride > SHORTEST) reached = this.sizeAt((stride /= 2));
    const finite = stride;
    const shortest = !mayLeap ? SHORTEST : search.slow < PATIENCE ? CREEPING * finite : finite;
    while (!(reached < size) && stride > shortest) reached = this.sizeAt((stride /= 2));
    search.slow = reached < size && stride < finite / 4 ? search.slow + 1 : 0;
    if (reached < size) return true;
    search.leaps++;
    return mayLeap && Number.isFinite(this.sizeAt(Math.min(finite, longest)));
  }

  /** Of the preconditioned residual. */
  private measure(): number {
    this.passes.precondition.run();
    return this.gmres.norm(this.defect.vector);
  }

  /** Moves the trial to that share of the correction. */
  private sizeAt(stride: number): number {
    const { vector } = this.trial;
    this.gmres.combine(vector, this.base.vector, -stride, this.correction);
    this.trial.vector = vector;
    this.passes.place.run();
    this.passes.evaluate.run();
    return this.measure();
  }

  private readonly multiply = (vector: Bordered, factor: number, image: Bordered): void => {
    [this.direction.vector, this.product.vector, this.factor.number!.value] = [vector, image, factor];
    this.passes.multiply.run();
    image.numbers = this.product.vector.numbers;
  };
}
