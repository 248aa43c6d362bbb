/** What the alloy's schemes share: the state, the lattice symbols of the paper's offline stage, and the right side. */
import { functionOf } from '../../numerics/expression/evaluate.js';
import { isConstant, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula, scalar, type Operand } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { Transform } from '../../numerics/grid/transform.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray, Scalar } from '../../numerics/kernel/lattice.js';
import { extremes } from '../../numerics/norms.js';
import type { Observation, Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { logarithmic, type Entropy } from './entropy.js';
import { cubicAlloy } from './model.js';

/** A spectrum that is recomputed from the state on demand. */
interface Term {
  readonly expr: Expr;
  update(time: number): void;
}

function requireFraction(name: string, array: CellArray): void {
  const [least, greatest] = extremes(array.read());
  if (least > 0 && greatest < 1) return;
  throw new InputError(`${name} must lie strictly between 0 and 1, but ranges from ${least} to ${greatest}`);
}

export class Alloy {
  readonly eta: CellArray;
  /** The spectrum of `eta`. */
  readonly modes: CellArray;
  readonly dt: Scalar;
  /** At the middle of the step, for all its stages: a step that ends or begins at a quench sees one temperature. */
  readonly temperature: Scalar;
  readonly temperatureAt: (time: number) => number;
  /** c (1 - c): a constant, or a value at each site. */
  readonly mobility: Expr;
  /** lambda*(k), (3.10). */
  readonly jump: Expr;
  /** v*(k)_f + kappa* (ex^2 ey^2 - 1/8), (3.12). The elastic part is taken as 0 at k = 0. */
  readonly interaction: Expr;
  readonly source: Term;
  private readonly transform: Transform;

  constructor(
    readonly grid: Grid,
    problem: Problem,
  ) {
    this.transform = new Transform(grid);
    this.eta = grid.sample(problem.initial.eta);
    requireFraction('the initial eta', this.eta);
    this.modes = grid.array();
    [this.dt, this.temperature] = [grid.scalar(), grid.scalar()];
    this.transform.forward(this.eta, this.modes);

    const schedule = functionOf(scalar(problem.parameters.temperature), ['t']);
    this.temperatureAt = (time) => {
      const temperature = schedule(time);
      if (temperature > 0 && temperature < Infinity) return temperature;
      throw new InputError(`the temperature must be positive and finite, but is ${temperature} at t = ${time}`);
    };
    const composition = scalar(problem.parameters.composition);
    requireFraction('the composition', grid.sample(composition));
    const mobility = formula('c * (1 - c)', { c: composition });
    this.mobility = isConstant(mobility) ? mobility : grid.sample(mobility).expr;

    const [kappa, gamma, beta, a] = ['kappa', 'gamma', 'beta', 'spacing'].map(problem.number);
    const tables = (map: (k: number) => number): Expr[] =>
      [0, 1].map((axis) => grid.table(axis, this.transform.wavenumbers(axis).map(map)));
    const [[cx, cy], [xx, yy]] = [tables((k) => Math.cos(k * a)), tables((k) => k * k)];
    const strength = (1 - kappa / 8) / (2 * gamma + beta);
    const chemical = formula('-strength * (gamma * (cx + cy) + beta * cx * cy)', { strength, gamma, beta, cx, cy });
    const anisotropy = formula('xx + yy > 0 ? xx * yy / (xx + yy)^2 - 0.125 : 0', { xx, yy });
    this.jump = formula('2 * (cx + cy) - 4', { cx, cy });
    const interaction = grid.array();
    grid.kernel({
      store: [[interaction, formula('chemical + kappa * anisotropy', { chemical, kappa, anisotropy })]],
    })();
    this.interaction = interaction.expr;
    this.source = this.spectrumOf(problem.sources.eta);
  }

  /** A formula that may also use `dt`, `T`, `modes`, `mobility`, `lambda` (the jump) and `v` (the interaction). */
  symbol(text: string, operands: Record<string, Operand> = {}): Expr {
    const { dt, modes, mobility, temperature: T, jump: lambda, interaction: v } = this;
    return formula(text, { dt, modes, mobility, T, lambda, v, ...operands });
  }

  /** The spectrum of a pointwise expression. */
  spectrumOf(values: Expr, array = values === ZERO ? undefined : this.grid.array()): Term {
    if (!array) return { expr: ZERO, update: () => {} };
    const compute = this.grid.kernel({ store: [[array, values]] });
    return {
      expr: array.expr,
      update: (time) => {
        this.grid.time.value = time;
        compute();
        this.transform.forward(array, array);
      },
    };
  }

  /** The spectrum of d eta / dt: lambda* G, (3.9), or lambda* H, (4.5), if the entropy is a series. */
  rate(entropy: Entropy): Term {
    const { source } = this;
    const weighted = this.weightedPotential(entropy.slope(this.eta));
    return {
      expr: this.symbol('lambda * weighted + source', { weighted, source }),
      update(time) {
        weighted.update(time);
        source.update(time);
      },
    };
  }

  /** The spectrum of c (1 - c) mu, (3.11). A constant composition saves a transform. */
  private weightedPotential(slope: Expr): Term {
    if (isConstant(this.mobility)) {
      const mixing = this.spectrumOf(slope);
      return { expr: this.symbol('mobility * (v * modes + T * mixing)', { mixing }), update: mixing.update };
    }
    const pairs = this.grid.array();
    const convolve = this.grid.kernel({ store: [[pairs, this.symbol('v * modes')]] });
    const weighted = this.spectrumOf(this.symbol('mobility * (pairs + T * slope)', { pairs, slope }), pairs);
    return {
      expr: weighted.expr,
      update: (time) => {
        convolve();
        this.transform.inverse(pairs, pairs);
        weighted.update(time);
      },
    };
  }

  /** A stage: it gives `modes` new values, stores whatever else is listed, and brings `eta` into agreement. */
  stage(next: Expr, ...also: [CellArray, Operand][]): () => void {
    const compute = this.grid.kernel({ store: [[this.modes, next], ...also] });
    return () => {
      compute();
      this.transform.inverse(this.modes, this.eta);
    };
  }

  /** The free energy (2.7) with the given entropy, the mass and the temperature, as a function of the time. */
  observer(entropy: Entropy): (time: number) => Observation {
    const totals = this.grid.kernel({ sum: [this.symbol('v / 2 * modes^2'), entropy.density(this.eta), this.eta] });
    return (time) => {
      const [pairs, mixing, mass] = totals().map((total) => total * this.grid.cellVolume);
      const temperature = this.temperatureAt(time);
      return { energy: pairs + temperature * mixing, mass, temperature };
    };
  }

  /** A method whose `advance` takes one step, with `dt` and `temperature` set. */
  method(advance: (time: number, dt: number) => void, observe = this.observer(logarithmic)): GridMethod {
    return {
      fields: { eta: this.eta },
      state: { modes: this.modes },
      restart: () => this.transform.forward(this.eta, this.modes),
      step: (dt, time) => {
        this.dt.value = dt;
        this.temperature.value = this.temperatureAt(time + dt / 2);
        advance(time, dt);
      },
      observe,
    };
  }
}

export function alloyScheme(
  name: string,
  about: Pick<Scheme, 'title' | 'source' | 'options'>,
  build: (alloy: Alloy, options: Problem['options']) => GridMethod,
): Scheme {
  return {
    id: `cubic-alloy/${name}`,
    model: cubicAlloy,
    boundaries: ['periodic'],
    dimensions: [2],
    ...about,
    create: (problem) => gridStepper(problem, (grid) => build(new Alloy(grid, problem), problem.options)),
  };
}
