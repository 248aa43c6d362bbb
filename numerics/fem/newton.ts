/** Solving a System, linear or not. */
import { conjugateGradients, Gmres, incompleteLu, jacobi } from '../linear/krylov.js';
import { SparseLu } from '../linear/sparse-lu.js';
import { maxAbs } from '../norms.js';
import type { System } from './system.js';

/** `direct` takes any matrix, saddle points too. `cg` is for positive definite ones; `gmres` needs a full diagonal. */
type LinearMethod = 'direct' | 'cg' | 'gmres';

interface NewtonLimits {
  /** On the largest correction, relative to the largest unknown or to `scale` if that is larger. */
  tolerance?: number;
  scale?: number;
  maxIterations?: number;
}

const KRYLOV_TOLERANCE = 1e-13;
/** A Jacobian is kept for as long as corrections shrink by this factor. */
const GOOD_CONTRACTION = 0.1;

export class Solver {
  private readonly correction: Float64Array;
  private readonly state: Float64Array;
  private readonly linear: { prepare(): void; solve(rightSide: Float64Array, solution: Float64Array): void };

  constructor(
    readonly system: System,
    method: LinearMethod = 'direct',
  ) {
    const { matrix, workspace, size } = system;
    [this.correction, this.state] = [workspace.floats(size), workspace.floats(size)];
    if (method === 'direct') {
      const lu = new SparseLu(matrix, system.coordinates);
      this.linear = { prepare: () => lu.factor(), solve: (b, x) => lu.solve(b, x) };
    } else {
      const preconditioner = (method === 'cg' ? jacobi : incompleteLu)(matrix);
      const krylov = method === 'cg' ? conjugateGradients(matrix) : new Gmres(matrix);
      this.linear = {
        prepare: preconditioner.update,
        solve: (b, x) => krylov.solve(b, x.fill(0), preconditioner.apply, KRYLOV_TOLERANCE),
      };
    }
  }

  /** Assembles and factors the Jacobian at the present values. */
  linearise(): void {
    this.system.assembleJacobian();
    this.linear.prepare();
  }

  private findCorrection(): number {
    this.linear.solve(this.system.assembleResidual(), this.correction);
    return maxAbs(this.correction);
  }

  /** One Newton step with the last Jacobian, which solves a linear problem. Returns the largest change. */
  correct(): number {
    const size = this.findCorrection();
    this.system.move(this.correction, -1);
    return size;
  }

  solveLinear(): void {
    this.linearise();
    this.correct();
  }

  /**
   * Newton's method from the present values. A step is halved until the next correction, with the same Jacobian,
   * is smaller than it: a test that does not depend on how the equations are scaled. Returns the last correction.
   */
  newton({ tolerance = 1e-11, scale = 0, maxIterations = 50 }: NewtonLimits = {}): number {
    const { system, correction, state } = this;
    const { work } = system.workspace;
    this.linearise();
    let [size, fresh] = [this.findCorrection(), true];
    for (let iteration = 0; iteration < maxIterations && Number.isFinite(size); iteration++) {
      work.newtonSteps = (work.newtonSteps ?? 0) + 1;
      const goal = tolerance * Math.max(scale, maxAbs(system.gather(({ values }) => values, state)));
      system.move(correction, -1);
      if (size <= goal) return size;
      state.set(correction);
      let next = this.findCorrection();
      for (let length = 0.5; fresh && !(next < size) && length > 1e-3; length /= 2) {
        system.move(state, length);
        next = this.findCorrection();
      }
      // A stale Jacobian that made things worse has its step taken back.
      if (!fresh && !(next < size)) system.move(state, 1);
      fresh = !(next < GOOD_CONTRACTION * size);
      if (fresh) this.linearise();
      size = fresh ? this.findCorrection() : next;
    }
    throw new Error(`Newton's method did not converge: the last correction was ${size.toPrecision(2)}`);
  }
}
