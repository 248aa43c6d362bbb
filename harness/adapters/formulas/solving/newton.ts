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
/** Where the residual has a minimum that is no root, so many long steps are taken although it rises. */
const MAX_LEAPS = 30;
const CREEPING = 2 ** -6;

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
    precondition.assign(defect.places, inverse.of(residual.leaves));
    const images = inverse.of(linearised.map(tangent(base.leaves, direction.leaves)));
    multiply.assign(
      product.places,
      images.map((image) => mul(factor, image)),
    );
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
    let [gain, leaps, stalled] = [1, 0, false];
    for (let iteration = 0; ; iteration++) {
      this.base.places.forEach((place, k) => exchange(place, this.trial.places[k]));
      passes.linearise.run();
      const [size, scale] = [this.measure(), gmres.norm(this.base.vector)];
      if (!Number.isFinite(size))
        return "the equations or their Jacobian are not finite where Newton's method has to evaluate them";
      // `gain` is by how much the last correction was larger than its residual.
      const relative = size && (gain * size) / scale;
      this.error = { absolute: gain * size, relative: Math.min(relative, ACCEPTABLE) };
      const acceptable = gain * size <= ACCEPTABLE * scale + TOLERANCE;
      if (!size || (iteration && relative <= TOLERANCE) || (stalled && acceptable)) return undefined;
      const failure = `Newton's method stalled at a relative residual of ${Math.min(relative, size / TOLERANCE).toPrecision(2)}`;
      if (iteration === MAX_ITERATIONS) return acceptable ? undefined : failure;

      const forcing = Math.max(
        this.isLinear ? 0 : Math.min(0.01, relative),
        Math.min(0.1, (0.3 * TOLERANCE) / relative),
        1e-12,
      );
      const length = gmres.solve(this.multiply, this.defect.vector, { size, goal: forcing * size }, this.correction);
      if (!Number.isFinite(length)) return acceptable ? undefined : 'the Jacobian is singular';
      gain = Math.max(1, length / size);
      let [stride, reached] = [1, this.sizeAt(1)];
      stalled = !(reached < size / 2) && gain * size <= ACCEPTABLE * scale + TOLERANCE;
      if (stalled && !(reached < size)) return undefined;
      const leap = { stride: NaN };
      while (!(reached < size) && stride > SHORTEST) {
        if (Number.isFinite(reached) && isNaN(leap.stride)) leap.stride = stride;
        if (stride < CREEPING * leap.stride && leaps < MAX_LEAPS) break;
        reached = this.sizeAt((stride /= 2));
      }
      if (reached < size) continue;
      if (isNaN(leap.stride) || this.isLinear || leaps++ >= MAX_LEAPS) return failure;
      this.sizeAt(Math.min(leap.stride, (scale || Infinity) / length));
    }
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
