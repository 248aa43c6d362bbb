/** The arrays of an alloy on a grid, with the thermodynamics of each phase as expressions in them. */
import { partial } from '../../numerics/expression/derivative.js';
import {
  apply,
  constant,
  field,
  mul,
  ONE,
  sub,
  substitute,
  sum,
  ZERO,
  type Expr,
} from '../../numerics/expression/graph.js';
import { scalar, type Value } from '../../numerics/expression/lower.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray, Scalar } from '../../numerics/kernel/lattice.js';
import { extremes } from '../../numerics/norms.js';
import type { Problem } from '../scheme.js';
import { layoutOf, LIQUID } from './model.js';

export interface AlloyPhase {
  label: string;
  phi: CellArray;
  /** 1 where it is in the cell or a neighbour. Elsewhere its composition is left as it was, and means nothing. */
  present: CellArray;
  /** By solute, as are the lists below. */
  c: CellArray[];
  /** Per volume. */
  energy: Expr;
  potentials: Expr[];
  hessian: Expr[][];
  /** In the fields of the model, not in the arrays. */
  diffusivity: Expr[][];
  /** Its fraction on Dirichlet walls. */
  wall: Expr;
  fillPhi(): void;
  fillCompositions(): void;
}

export const largest = (values: readonly Expr[]): Expr => values.reduce((a, b) => apply('max', a, b));

export const vectorOf = (value: Value, length: number): Expr[] =>
  Array.isArray(value) ? value.map(scalar) : Array<Expr>(length).fill(value);

function matrixOf(name: string, value: Value, size: number): Expr[][] {
  if (!Array.isArray(value)) return Array.from({ length: size }, (_, i) => vectorOf(ZERO, size).with(i, value));
  if (value.some((row) => !Array.isArray(row) || row.length !== size))
    throw new InputError(`${name} must be one value, or a matrix of ${size} rows of ${size}`);
  return value.map((row) => vectorOf(row, size));
}

export class Alloy {
  /** The liquid is last. */
  readonly phases: AlloyPhase[];
  readonly liquid: AlloyPhase;
  readonly solids: AlloyPhase[];
  /** 0, 1, ..., one for each solute. */
  readonly solutes: number[];
  /** 1 where more than one phase is present. Only there are phase fields and thermodynamics computed. */
  readonly band: CellArray;
  /** The rate of change of the overall composition. */
  readonly transport: CellArray[];
  /** The rate of change of the liquid's fraction, within a step. Between steps it is zero. */
  readonly melting: CellArray;
  readonly dt: Scalar;
  /** The arrays of the model's fields, by name. */
  readonly fields: Record<string, CellArray> = {};
  /** The manufactured sources at the current time, by field; only those that are not zero. */
  readonly sources: Record<string, CellArray> = {};

  constructor(
    readonly problem: Problem,
    readonly grid: Grid,
  ) {
    const layout = layoutOf(problem.number);
    this.solutes = layout.solutes.map((i) => i - 1);
    for (const name of problem.model.fields) {
      this.fields[name] = grid.sample(problem.initial[name]);
      if (problem.sources[name] !== ZERO) this.sources[name] = grid.array();
    }
    const rest = (functions: Problem['initial']): Expr => sub(ONE, sum(layout.solids.map((p) => functions[`phi${p}`])));
    this.phases = layout.phases.map((label) =>
      label === LIQUID
        ? this.phaseOf(label, grid.sample(rest(problem.initial)), rest(problem.walls))
        : this.phaseOf(label, this.fields[`phi${label}`], problem.walls[`phi${label}`]),
    );
    [this.liquid, this.solids] = [this.phases.at(-1)!, this.phases.slice(0, -1)];
    [this.band, this.dt, this.transport] = [grid.array(), grid.scalar(), this.solutes.map(() => grid.array())];
    this.melting = grid.array();
    this.phases.forEach(checkStart);
  }

  private phaseOf(label: string, phi: CellArray, wall: Expr): AlloyPhase {
    const { problem, grid } = this;
    const names = this.solutes.map((i) => `c${i + 1}_${label}`);
    const energy = mul(constant(1 / problem.number('molar_volume')), scalar(problem.parameters[`gibbs_${label}`]));
    const potentials = names.map((name) => partial(energy, field(name)));
    const second = (i: number, j: number): Expr => partial(potentials[Math.min(i, j)], field(names[Math.max(i, j)]));
    const [fillPhi, ...fillers] = [wall, ...names.map((name) => problem.walls[name])].map((value) =>
      ghostFiller(grid, { value }),
    );
    const c = names.map((name) => this.fields[name]);
    return {
      label,
      phi,
      present: grid.array(),
      c,
      energy: this.onArrays(energy),
      potentials: potentials.map((potential) => this.onArrays(potential)),
      hessian: this.solutes.map((i) => this.solutes.map((j) => this.onArrays(second(i, j)))),
      diffusivity: matrixOf(`diffusivity_${label}`, problem.parameters[`diffusivity_${label}`], names.length),
      wall,
      fillPhi: () => fillPhi(phi),
      fillCompositions() {
        for (let i = 0; i < c.length; i++) fillers[i](c[i]);
      },
    };
  }

  onArrays(expr: Expr): Expr {
    return substitute(expr, (leaf) => (leaf.op === 'field' ? this.fields[leaf.name].expr : undefined));
  }

  /** What is added to the equation of a phase's fraction or, given a solute, of its composition. */
  source({ label }: AlloyPhase, solute?: number): Expr {
    return this.sources[solute === undefined ? `phi${label}` : `c${solute + 1}_${label}`]?.expr ?? ZERO;
  }

  /** The sum over the phases of phi times a quantity. */
  mean(of: (phase: AlloyPhase) => Expr): Expr {
    return sum(this.phases.map((phase) => mul(phase.phi.expr, of(phase))));
  }
}

function checkStart({ label, phi, c }: AlloyPhase): void {
  const fractions = phi.read();
  const [least] = extremes(fractions);
  if (!(least > -1e-12)) {
    const name = label === LIQUID ? 'the fraction of liquid, 1 minus those of the solids,' : `phi${label}`;
    throw new InputError(`at the start ${name} falls to ${least}; it must lie between 0 and 1`);
  }
  phi.write(fractions.map((fraction) => (fraction < 1e-12 ? 0 : fraction)));
  const solutes = c.map((array) => array.read());
  const solvent = solutes.reduce((rest, values) => rest.map((left, k) => left - values[k]), fractions.fill(1));
  if (![solvent, ...solutes].every((values) => extremes(values)[0] > 0)) {
    const names = c.map((_, i) => `c${i + 1}_${label}`).join(', ');
    throw new InputError(
      `the mole fractions ${names} must start above 0 and sum to less than 1, also where their phase is absent`,
    );
  }
}
