/** What the schemes share that work in the eigenbasis of the Laplacian, where G and the gradient term are numbers. */
import { constant, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import { Transform } from '../../numerics/grid/transform.js';
import type { CellArray, Scalar } from '../../numerics/kernel/lattice.js';
import type { GridMethod } from '../shared/grid-stepper.js';
import type { Flow } from './model.js';

/** A spectrum that is recomputed on demand. */
interface Term {
  readonly expr: Expr;
  update(time: number): void;
}

export class DiagonalFlow {
  readonly transform: Transform;
  readonly u: CellArray;
  /** The spectrum of `u`. A step leaves the two in agreement. */
  readonly modes: CellArray;
  readonly dt: Scalar;
  /** The symbol of G. */
  readonly mobility: Expr;
  /** The symbol of -kappa lap. */
  readonly stiffness: Expr;
  private readonly totals: () => Float64Array;

  constructor(
    private readonly flow: Flow,
    laplacian: 'spectral' | 'finite-difference',
  ) {
    const { grid, kappa, mobility, potential } = flow;
    this.transform = new Transform(grid);
    this.u = grid.sample(flow.problem.initial.u);
    this.modes = grid.array();
    this.dt = grid.scalar();
    this.transform.forward(this.u, this.modes);
    const eigenvalue = this.transform.minusLaplacian(laplacian);
    this.mobility = flow.conserved ? formula('mobility * eigenvalue', { mobility, eigenvalue }) : constant(mobility);
    this.stiffness = formula('kappa * eigenvalue', { kappa, eigenvalue });
    this.totals = grid.kernel({ sum: [this.symbol('K / 2 * modes^2'), potential.at(this.u), this.u] });
  }

  /** A formula that may also use `G`, `K` (the stiffness), `dt` and `modes`. */
  symbol(text: string, operands: Record<string, Operand> = {}): Expr {
    return formula(text, { G: this.mobility, K: this.stiffness, dt: this.dt, modes: this.modes, ...operands });
  }

  /** The spectrum of a pointwise expression. */
  spectrumOf(values: Expr): Term {
    if (values === ZERO) return { expr: ZERO, update: () => {} };
    const { grid } = this.flow;
    const array = grid.array();
    const compute = grid.kernel({ store: [[array, values]] });
    return {
      expr: array.expr,
      update: (time) => {
        grid.time.value = time;
        compute();
        this.transform.forward(array, array);
      },
    };
  }

  /** The spectrum of -G `force` + source: the explicit part of a step. */
  forcing(force: Expr): Term {
    const { conserved, mobility, problem } = this.flow;
    if (!conserved)
      return this.spectrumOf(formula('source - mobility * force', { source: problem.sources.u, mobility, force }));
    const [bulk, source] = [this.spectrumOf(force), this.spectrumOf(problem.sources.u)];
    return {
      expr: this.symbol('source - G * bulk', { source, bulk }),
      update(time) {
        bulk.update(time);
        source.update(time);
      },
    };
  }

  /** The two parts of the energy, and the mass. */
  integrals(): { gradient: number; bulk: number; mass: number } {
    const [totals, volume] = [this.totals(), this.flow.grid.cellVolume];
    return { gradient: totals[0] * volume, bulk: totals[1] * volume, mass: totals[2] * volume };
  }

  /** A method whose `advance` updates `modes`, and which observes the energy and the mass. */
  method(advance: (time: number) => void, state: Record<string, CellArray | Scalar> = {}): GridMethod {
    return {
      fields: { u: this.u },
      state: { modes: this.modes, ...state },
      // A state of zeros is that of a method that has taken no step.
      restart: () => {
        for (const item of Object.values(state)) {
          if ('data' in item) item.data.fill(0);
          else item.value = 0;
        }
        this.transform.forward(this.u, this.modes);
      },
      step: (dt, time) => {
        this.dt.value = dt;
        advance(time);
        this.transform.inverse(this.modes, this.u);
      },
      observe: () => {
        const { gradient, bulk, mass } = this.integrals();
        return { energy: gradient + bulk, mass };
      },
    };
  }
}
