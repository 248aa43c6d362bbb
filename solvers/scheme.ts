/** The one interface between the harness and every solver. See docs/internals/architecture.md. */
import type { Boundary, Domain, WallKind } from '../numerics/domain.js';
import type { Expr } from '../numerics/expression/graph.js';
import type { Scope, Value } from '../numerics/expression/lower.js';
import type { Syntax } from '../numerics/expression/syntax.js';
import type { Field } from '../numerics/mesh.js';
import type { Model } from './model.js';

export type Option = number | string | boolean;

export interface OptionSpec {
  description: string;
  /** Its type is the option's type. Without one the option is a number, which the scheme chooses if the case does not. */
  default?: Option;
  choices?: readonly string[];
  above?: number;
  min?: number;
  max?: number;
  /** A count. */
  whole?: boolean;
}

/** By the name of a condition, then by axis, then for the lower and the upper wall. */
export type WallSources = Readonly<Record<string, readonly (readonly Expr[])[]>>;

/** A source written as load - div(flux), to be assembled as (load, v) + (flux, grad v). */
export interface WeakSource {
  load: Expr;
  flux: Expr[];
}

/** What the names of a model and its case mean. */
export interface CaseNames extends Scope {
  /** How a parameter or a definition is written. */
  textOf(name: string): Syntax | undefined;
  /** The Fourier symbol of an operator of the model. */
  symbolOf(operator: string): Expr;
}

/** One run's worth of input. Expressions are in x, y, z and t; those among `parameters` may also hold fields. */
export interface Problem {
  model: Model;
  domain: Domain;
  /** For each axis. */
  cells: readonly number[];
  parameters: Readonly<Record<string, Value>>;
  /** The value of a constant parameter. */
  number(name: string): number;
  /** For a scheme that is itself written in the names of the case. */
  names?: CaseNames;
  options: Readonly<Record<string, Option | undefined>>;
  initial: Readonly<Record<string, Expr>>;
  /** For each field, what to add to the right side of its equation: zero without a manufactured solution. */
  sources: Readonly<Record<string, Expr>>;
  /** The same for a weak form. The flux holds the terms that the model writes as `div` or `lap`. */
  weakSources: () => Readonly<Record<string, WeakSource>>;
  /** For each field and definition of the model, a function whose trace is the data on walls that need any. */
  walls: Readonly<Record<string, Expr>>;
  /** What to add to the right side of each Robin or Neumann condition: zero without a manufactured solution. */
  wallSources: WallSources;
  /** The same as functions of the outward normal too, `normal.x` and so on. A shape has only these. */
  wallFunctions?: Readonly<Record<string, Expr>>;
  /** The manufactured solution, for adapters that hand it on. A scheme that reads it verifies nothing. */
  exact?: Readonly<Record<string, Expr>>;
  /** The harness will call `step(dt)` at most `steps` times. */
  dt: number;
  steps: number;
  /** If the steps are uneven: the times from 0 to the end. `step` is then given their differences, and `dt` is the mean. */
  times?: readonly number[];
  /** For an adaptive scheme: the error, relative and absolute, that it may make in a step of at most `dt`. */
  tolerance?: number;
  /** After this many seconds the result is no longer wanted. A batch scheme may give up then. */
  patience?: number;
  threads: number;
  /** That of the case file, where a path among the options starts. */
  folder: string;
}

/**
 * Named numbers. The energy check reads `energy`, `modified_energy`, and `dissipation`: the amount by which the
 * scheme's identity says the last step lowered its energy. Names that begin with `work.` are exact counters.
 */
export type Observation = Record<string, number>;

/** Everything that the next step depends on. */
export type Checkpoint = Record<string, number | Float64Array>;

/** What an adaptive scheme observed at time 0 and after each of the steps that it chose. */
export interface OwnSteps {
  times: readonly number[];
  row(step: number): Observation;
  uncertainty(name: string, step: number): number;
}

export interface Stepper {
  step(dt: number): void | Promise<void>;
  /** Copies, which stay valid after later steps and after `dispose`. */
  fields(): Record<string, Field>;
  observe(): Observation;
  save(): Checkpoint;
  restore(checkpoint: Checkpoint): void;
  /** Forgets its past, and goes on from `time` with these values of the model's fields at its own points. Parareal needs it. */
  restart?(values: Readonly<Record<string, Float64Array>>, time: number): void;
  /** How far an observation or a field may now be off, beyond round-off: from a solver tolerance, or printed digits. */
  uncertainty?(name: string): number;
  /** So many first steps are taken by another method, of which `modified_energy` and `dissipation` claim nothing. */
  startingSteps?: number;
  /** For a batch scheme: how long the solver itself took, without the work of talking to it. */
  seconds?: number;
  /** For an adaptive scheme. At the steps of the problem, `observe` can only interpolate between these. */
  own?: OwnSteps;
  dispose?(): void;
}

/** The part of a problem that is known when a case is read. */
export type Posing = Pick<Problem, 'model' | 'domain' | 'names' | 'sources' | 'walls' | 'exact'>;

export interface Scheme {
  /** `family/name`. */
  id: string;
  title?: string;
  /** Authors, title and equation. */
  source?: string;
  /** Its formulas in LaTeX, which a report shows beside the model. */
  formulas?: readonly string[];
  /** What it discretises. A case may state a model instead. */
  model?: Model;
  options?: Readonly<Record<string, OptionSpec>>;
  /** What it supports, if not everything. */
  boundaries?: readonly Boundary[];
  dimensions?: readonly number[];
  /** The kinds that it reads from `Axis.ends`. Without them it is given no Neumann wall, and no axis whose ends differ. */
  ends?: readonly WallKind[];
  /** It meshes the `shape` of a domain that has one. Otherwise it is given only boxes. */
  shapes?: boolean;
  /** False if its formulas hold for equal steps only. It is then never given uneven ones. */
  uneven?: boolean;
  /** What its `modified_energy` is, if that is a functional of its own and no approximation of the model's energy. */
  functional?: string;
  /** It does all the steps of a problem at once, so has fields only before the first and after the last. */
  batch?: boolean;
  /** A batch scheme that chooses its own steps, by the problem's `tolerance`. */
  adaptive?: boolean;
  /** Throws an InputError for what `create` would refuse at any resolution, so that nothing runs. */
  validate?(posing: Posing): void;
  /** Throws an InputError for a problem outside the scheme's range. */
  create(problem: Problem): Stepper | Promise<Stepper>;
}

/** Thrown by `step` if it finds no solution of its equations. That says nothing about a law. */
export class UnsolvedStep extends Error {
  override name = 'UnsolvedStep';
}

/** By name, because a user's module may have its own copy of the class. */
export const isUnsolvedStep = (error: unknown): error is UnsolvedStep =>
  (error as Error | undefined)?.name === 'UnsolvedStep';

export const isWorkCounter = (name: string): boolean => name.startsWith('work.');
