/**
 * What the two schemes share: the volume fraction on cells, its mobility on faces, and a convex splitting of the
 * mixing energy. With a chosen so that h + a c^2 / 2 is convex,
 *
 *   mu' = h'(c') + a (c' - c) - lap c'.
 */
import { partial, withFields } from '../../numerics/expression/derivative.js';
import { field, type Expr } from '../../numerics/expression/graph.js';
import { formula, scalar } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray, Kernel, Scalar } from '../../numerics/kernel/lattice.js';
import { extremes } from '../../numerics/norms.js';
import { maximise } from '../../numerics/search.js';
import type { Observation, OptionSpec, Problem } from '../scheme.js';
import { pointwise } from '../shared/pointwise.js';
import { combined, StaggeredLine, stencilOf, type Stencil } from './staggered-line.js';

/** How far inside 0 < c < 1 a potential is examined: a logarithm has no value at the ends. */
const MARGIN = 1e-9;

export const MIXTURE_OPTIONS: Record<string, OptionSpec> = {
  concavity: { description: "a of the convex splitting; by default the largest -h'' for c between 0 and 1", min: 0 },
};

/** Densities of what a model adds to the mixing energy and of how it loses energy in a step. */
interface Budget {
  kinetic: Expr | 0;
  /** The integrand of (2.33) or (2.57). */
  rate: Expr;
  /** What the time discretisation takes from the kinetic energy. */
  damping: Expr | 0;
}

function concavityOf({ options, parameters }: Problem): number {
  const curvature = pointwise(parameters.potential, ['c'], 2);
  const concavity = Number(
    options.concavity ??
      Math.max(
        0,
        maximise((c) => -curvature(c), MARGIN, 1 - MARGIN),
      ),
  );
  if (Number.isFinite(concavity)) return concavity;
  throw new InputError('the potential is not smooth for all c between 0 and 1: give the option "concavity"');
}

export class Mixture {
  readonly line: StaggeredLine;
  readonly c: CellArray;
  readonly old: CellArray;
  readonly mu: CellArray;
  /** On faces, from the old level. */
  readonly mobility: CellArray;
  readonly dt: Scalar;
  /** The chemical potential of `c` without the splitting. */
  readonly plainPotential: Expr;
  /** The residual of the equation for `mu`. */
  readonly potentialEquation: Expr;
  /** Keeps the old level and its mobility. */
  readonly begin: Kernel;
  private readonly concavity: number;

  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
  ) {
    const line = (this.line = new StaggeredLine(grid));
    const c = (this.c = grid.sample(problem.initial.c));
    [this.old, this.mu, this.mobility, this.dt] = [
      grid.sample(problem.initial.c),
      grid.array(),
      grid.array(),
      grid.scalar(),
    ];
    const { old, mu } = this;
    const a = (this.concavity = concavityOf(problem));
    const lap = line.divergence(line.slope(stencilOf(c)))(0);
    const plain = (this.plainPotential = formula('force - lap', { force: this.force(c.expr), lap }));
    this.potentialEquation = formula('mu - plain - a * (c - old)', { mu, plain, a, c, old });
    // A degenerate mobility would turn negative where c overshoots 0 or 1.
    const mobility = this.coefficient('mobility', line.mean(stencilOf(c))(0));
    this.begin = grid.kernel({
      store: [
        [old, c],
        [this.mobility, formula('open * max(0, mobility)', { open: line.open(0), mobility })],
      ],
    });

    if (!Number.isFinite(grid.kernel({ store: [[mu, plain]], sum: [plain] })()[0])) {
      const [low, high] = extremes(c.read());
      throw new InputError(`the potential has no finite slope for the initial c, which runs from ${low} to ${high}`);
    }
  }

  /** A parameter that is a function of c. */
  coefficient(name: string, c: Expr): Expr {
    return withFields(scalar(this.problem.parameters[name]), { c });
  }

  private force(c: Expr): Expr {
    return withFields(partial(scalar(this.problem.parameters.potential), field('c')), { c });
  }

  /** The diffusive flux down the slope of `potential`. */
  flux(potential: Stencil): Stencil {
    return combined('-mobility * slope', { mobility: stencilOf(this.mobility), slope: this.line.slope(potential) });
  }

  /** The energy that this flux dissipates in unit time. */
  diffusiveLoss(potential: Stencil): Expr {
    return formula('mobility * slope^2', { mobility: this.mobility, slope: this.line.slope(potential)(0) });
  }

  /** The residual of the transport equation, with `flux` through the faces. */
  transportEquation(flux: Stencil, source: Expr): Expr {
    const { c, old, dt } = this;
    return formula('c - old + dt * (outflow - source)', { c, old, dt, outflow: this.line.divergence(flux)(0), source });
  }

  /** Keeps the account of the energy. Call `close` after each step. */
  ledger({ kinetic, rate, damping }: Budget): { state: Record<string, Scalar>; close(): void; observe(): Observation } {
    const { grid, line, c, old, dt } = this;
    const [bulk, oldBulk] = [c, old].map(({ expr }) => this.coefficient('potential', expr));
    const change = combined('c - old', { c: stencilOf(c), old: stencilOf(old) });
    const splitting = formula('slope^2 / 2 + (force + a * change) * change - (bulk - oldBulk) + damping', {
      slope: line.slope(change)(0),
      force: this.force(c.expr),
      a: this.concavity,
      change: change(0),
      bulk,
      oldBulk,
      damping,
    });
    const losses = grid.kernel({ sum: [formula('dt * rate', { dt, rate }), splitting] });
    const totals = grid.kernel({
      sum: [
        formula('kinetic + slope^2 / 2 + bulk', { kinetic, slope: line.slope(stencilOf(c))(0), bulk }),
        c,
        formula('open * ((c < 0.5) != (next < 0.5))', { open: line.open(0), c, next: c.at(1) }),
      ],
    });
    const [dissipation, dissipated] = [grid.scalar(), grid.scalar()];
    return {
      state: { dissipation, dissipated },
      close() {
        const [physical, numerical] = losses();
        dissipation.value = (physical + numerical) * line.spacing;
        dissipated.value += physical * line.spacing;
      },
      observe() {
        const [energy, mass, interfaces] = totals();
        const losses = { dissipation: dissipation.value, dissipated: dissipated.value };
        return { energy: energy * line.spacing, mass: mass * line.spacing, interfaces, ...losses };
      },
    };
  }
}
