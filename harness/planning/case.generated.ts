// Generated from cases/case.schema.json by `npm run generate`.

/**
 * A built-in scheme, the path of a module, a program, or formulas.
 */
export type SchemeChoice = string | Program | Formulas;
/**
 * Letters, digits and . _ = + -
 */
export type Name = string;
/**
 * A number or an expression; a list is a vector, a list of lists a matrix.
 */
export type Formula = (number | string) | Formula[];
/**
 * One equation for each unknown: the fields and auxiliaries at [n+1], and the stages.
 *
 * @minItems 1
 * @maxItems 32
 */
export type Equations = string[];
/**
 * Lower and upper end.
 *
 * @minItems 2
 * @maxItems 2
 */
export type Interval = (number | string)[];
/**
 * One kind for both ends of the axis, or [lower, upper].
 */
export type AxisBoundary = BoundaryKind | BoundaryKind[];
export type BoundaryKind = 'periodic' | 'no-flux' | 'dirichlet' | 'neumann' | 'robin';
/**
 * Cells along every axis, or a list with one count for each axis.
 */
export type Cells = Count | Count[];
export type Count = number;
export type Check = OrderCheck | EnergyCheck | ConservedCheck | ReferenceCheck | BenchCheck | WorkPrecisionCheck;
/**
 * What a claim rests on. published: a number in a paper. stated: a paper's order, law or remark. derived: analytic, or the claim of the case's author. calibrated: a parameter, window or tolerance was chosen knowing the answer. arithmetic: no scheme is tested.
 */
export type Basis = 'published' | 'stated' | 'derived' | 'calibrated' | 'arithmetic';
/**
 * quick (the default) takes seconds; full has the sizes of the paper.
 */
export type Tier = 'quick' | 'full';
/**
 * About how many seconds the check takes on one core. Shards are balanced by it.
 */
export type Cost = number;
export type Expectation = 'confirmed' | 'refuted' | 'inconclusive';
/**
 * The steps vary, with dt their mean: by ratios up to 2, or up to the number given.
 */
export type Uneven = boolean | number;
export type ClaimedOrder = number | 'spectral';
/**
 * Time allowed for the runs that the check adds by itself; 120 for a program.
 */
export type Seconds = number;
/**
 * Lower and upper bound; null leaves one open.
 *
 * @minItems 2
 * @maxItems 2
 */
export type Bounds = (number | string | null)[];
/**
 * With unreproduced: the value depends on a random sample or on round-off, so a match is inconclusive too.
 */
export type Chance = boolean;

/**
 * A phasecheck case: a model, a scheme, a domain, and the checks to run.
 */
export interface CaseFile {
  $schema?: string;
  title?: string;
  description?: string;
  /**
   * A built-in model, or one stated here. By default, that of the scheme.
   */
  model?: string | InlineModel;
  scheme: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  database?: DatabaseSpec;
  domain: DomainSpec;
  /**
   * Named expressions for use in the rest of the file.
   */
  define?: {
    [k: string]: Formula;
  };
  run?: RunSpec;
  /**
   * @maxItems 500
   */
  checks?: Check[];
}
export interface InlineModel {
  /**
   * @minItems 1
   * @maxItems 32
   */
  fields: string[];
  /**
   * Named expressions that the equations use.
   */
  definitions?: {
    [k: string]: string;
  };
  /**
   * Densities by name. In the equations, a name stands for the integral of its density over the domain.
   */
  integrals?: {
    [k: string]: string;
  };
  /**
   * Nonlocal linear operators, each as its Fourier symbol: a real, even function of kx, ky and kz.
   */
  operators?: {
    [k: string]: string;
  };
  /**
   * One for each field, as left = right.
   *
   * @minItems 1
   * @maxItems 32
   */
  equations: string[];
  /**
   * What each kind of wall means: named conditions, as left = right, where dn(f) is the outward normal derivative.
   */
  conditions?: {
    robin?: Conditions;
    'no-flux'?: Conditions;
  };
  /**
   * The density of the energy.
   */
  energy?: string;
  /**
   * The least and the greatest value that a designed solution may give a field, where the equations do not show it.
   */
  ranges?: {
    /**
     * @minItems 2
     * @maxItems 2
     */
    [k: string]: [number, number];
  };
  /**
   * A density on the walls, added to the energy: on those whose conditions are stated, or on all if none are.
   */
  wall_energy?: string;
  /**
   * Densities of conserved quantities, by name.
   */
  conserved?: {
    [k: string]: string;
  };
}
export interface Conditions {
  [k: string]: string;
}
export interface Program {
  /**
   * The program and its arguments, run without a shell; {request} stands for the path of the request.
   *
   * @minItems 1
   * @maxItems 200
   */
  command: (string | number)[];
  /**
   * A command that compiles the program whenever the generated code changes; {build} stands for a scratch folder that holds that code.
   *
   * @minItems 1
   * @maxItems 200
   */
  build?: (string | number)[];
  /**
   * Where it runs; by default the folder of the case file.
   */
  folder?: string;
  /**
   * It chooses its own steps, at most dt, to meet the tolerance in the request, and its history has its own times.
   */
  adaptive?: boolean;
  /**
   * The name of the file of fields that it writes; solution.csv by default. Its extension gives the format: a table, .npy, .npz, .vti, .vtu, .pvtu, .pvd or .xdmf.
   */
  output?: string;
  /**
   * Seconds allowed for one run; 300 by default.
   */
  timeout?: number;
}
/**
 * A scheme as its paper prints it, in u[n+1], u[n], u[n-1], dt, t, source_u(time), integral(f) and inverse_lap(f).
 */
export interface Formulas {
  name?: Name;
  /**
   * spectral by default. differences are of second order, and also take Dirichlet walls.
   */
  space?: 'spectral' | 'differences';
  /**
   * Further unknowns that are carried along, with their starting values in terms of the fields. One that does not depend on position is a number.
   */
  auxiliary?: {
    [k: string]: number | string;
  };
  /**
   * Names of fields that are unknown within a step and not kept.
   *
   * @maxItems 31
   */
  stages?: string[];
  /**
   * Named expressions. One that has a field without a level is a function of it.
   */
  let?: {
    [k: string]: Formula;
  };
  step: Equations;
  start?: Equations;
  /**
   * The values of stages and auxiliaries on Dirichlet walls, in terms of the fields' levels and boundary_u(time).
   */
  walls?: {
    [k: string]: number | string;
  };
  /**
   * Of the newest state, written in [n] and earlier.
   */
  modified_energy?: string;
  /**
   * By how much the step is claimed to lower the modified energy, or else the original one.
   */
  dissipation?: number | string;
}
/**
 * Settings of the scheme.
 */
export interface Options {
  [k: string]: number | string | boolean;
}
/**
 * Values of the parameters of the model.
 */
export interface Parameters {
  [k: string]: Formula;
}
/**
 * A CALPHAD database. Its phases become names, for functions such as gibbs(LIQUID, T, [x1, x2]).
 */
export interface DatabaseSpec {
  /**
   * A TDB file, or several, such as one of Gibbs energies and one of mobilities.
   */
  files: string | string[];
  /**
   * The balance, then the solutes in the order in which compositions list them.
   *
   * @minItems 1
   * @maxItems 32
   */
  elements: string[];
}
export interface DomainSpec {
  x: Interval;
  y?: Interval;
  z?: Interval;
  /**
   * A shape within the box, as a condition on position such as x^2 + y^2 < 1. It has one kind of wall all round.
   */
  inside?: string;
  /**
   * For all axes, or by axis. A pair of ends needs its axis named, unless there is only one.
   */
  boundary:
    | AxisBoundary
    | {
        x?: AxisBoundary;
        y?: AxisBoundary;
        z?: AxisBoundary;
      };
  /**
   * Values on Dirichlet walls. By default, those of the exact solution, or else of the initial state.
   */
  values?: {
    [k: string]: number | string;
  };
}
/**
 * What `phasecheck run` simulates.
 */
export interface RunSpec {
  cells: Cells;
  /**
   * The step; it may use the spacing h.
   */
  dt: number | string;
  end: number | string;
  /**
   * Time between rows of history.csv; by default a hundredth of the run.
   */
  every?: number | string;
  /**
   * Snapshots after the initial one, evenly spaced; 5 by default.
   */
  snapshots?: number;
  initial: Fields;
}
/**
 * An expression for each field.
 */
export interface Fields {
  [k: string]: number | string;
}
/**
 * Does the error fall at the claimed order?
 */
export interface OrderCheck {
  id: Name;
  kind: 'order';
  /**
   * The claim in a sentence, if the default wording will not do.
   */
  claim?: string;
  /**
   * Who makes the claim: author, title, equation or table.
   */
  source?: string;
  basis?: Basis;
  tier?: Tier;
  cost?: Cost;
  expect?: Expectation;
  /**
   * Why a refutation is expected: a derivation, or the statement of the paper.
   */
  because?: string;
  /**
   * Seconds after which the check ends as an error; by default 600 in the quick tier and a day in the full one.
   */
  timeout?: number;
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  uneven?: Uneven;
  refine: 'time' | 'space' | 'both';
  /**
   * An order, "spectral", or orders by field, by norm or by field/norm.
   */
  claimed:
    | ClaimedOrder
    | {
        [k: string]: ClaimedOrder;
      };
  /**
   * How far below the claim the order may be; 0.2 by default.
   */
  tolerance?: number;
  /**
   * L2 and Linf by default, at the end time. LinfL2 and L2H1 run over all steps, and need refine: both.
   *
   * @minItems 1
   */
  norms?: ('L1' | 'L2' | 'Linf' | 'H1' | 'LinfL2' | 'L2H1')[];
  exact?: Fields;
  initial?: Fields;
  /**
   * One grid for a time study, otherwise a list of grids.
   */
  cells?: Count | Cells[];
  /**
   * A list of steps, or one that may use the spacing h.
   */
  dt?: (number | string) | (number | string)[];
  end?: number | string;
  /**
   * Fields, such as a pressure, that are compared after their mean error is removed.
   *
   * @maxItems 500
   */
  up_to_constant?: string[];
  seconds?: Seconds;
  /**
   * Cells times steps that the check may spend on runs of its own, to settle a doubt.
   */
  budget?: number;
}
/**
 * Does the energy fall at every step, from random states?
 */
export interface EnergyCheck {
  id: Name;
  kind: 'energy';
  /**
   * The claim in a sentence, if the default wording will not do.
   */
  claim?: string;
  /**
   * Who makes the claim: author, title, equation or table.
   */
  source?: string;
  basis?: Basis;
  tier?: Tier;
  cost?: Cost;
  expect?: Expectation;
  /**
   * Why a refutation is expected: a derivation, or the statement of the paper.
   */
  because?: string;
  /**
   * Seconds after which the check ends as an error; by default 600 in the quick tier and a day in the full one.
   */
  timeout?: number;
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  cells: Cells;
  /**
   * One step, or the range from which steps are drawn evenly in the logarithm.
   */
  dt: (number | string) | Span;
  /**
   * Steps in each run.
   */
  steps: number;
  /**
   * For each field, an expression, or the range within which random states are drawn.
   */
  initial: {
    [k: string]: number | string | Span;
  };
  uneven?: Uneven;
  seconds?: Seconds;
  /**
   * Parameters to draw, and their ranges.
   */
  vary?: {
    [k: string]: Span;
  };
  /**
   * Random runs; 50 by default.
   */
  runs?: number;
  /**
   * The relative tolerance of the solver, if it does not report one. Added to round-off.
   */
  tolerance?: number;
  /**
   * Which energy; the original by default.
   */
  energy?: 'original' | 'modified';
  /**
   * With identity, each drop must equal the dissipation that the scheme reports.
   */
  law?: 'inequality' | 'identity';
  /**
   * For a conditional scheme, the step up to which the law is claimed. Larger steps in `dt` are searched for the largest stable one.
   */
  limit?: number | string;
  /**
   * Also claims that the largest stable step is within this fraction above `limit`.
   */
  sharp?: number;
}
export interface Span {
  min: number | string;
  max: number | string;
}
/**
 * Does a quantity stay constant, or within bounds, from random states?
 */
export interface ConservedCheck {
  id: Name;
  kind: 'conserved';
  /**
   * The claim in a sentence, if the default wording will not do.
   */
  claim?: string;
  /**
   * Who makes the claim: author, title, equation or table.
   */
  source?: string;
  basis?: Basis;
  tier?: Tier;
  cost?: Cost;
  expect?: Expectation;
  /**
   * Why a refutation is expected: a derivation, or the statement of the paper.
   */
  because?: string;
  /**
   * Seconds after which the check ends as an error; by default 600 in the quick tier and a day in the full one.
   */
  timeout?: number;
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  cells: Cells;
  /**
   * One step, or the range from which steps are drawn evenly in the logarithm.
   */
  dt: (number | string) | Span;
  /**
   * Steps in each run.
   */
  steps: number;
  /**
   * For each field, an expression, or the range within which random states are drawn.
   */
  initial: {
    [k: string]: number | string | Span;
  };
  uneven?: Uneven;
  seconds?: Seconds;
  /**
   * Parameters to draw, and their ranges.
   */
  vary?: {
    [k: string]: Span;
  };
  /**
   * Random runs; 50 by default.
   */
  runs?: number;
  /**
   * The relative tolerance of the solver, if it does not report one. Added to round-off.
   */
  tolerance?: number;
  /**
   * A conserved quantity of the model, an observation, or an expression in them and in integral(), maximum() and minimum(); mass by default.
   */
  quantity?: string;
  bounds?: Bounds;
  /**
   * Instead of a quantity: states symmetric about the middle of this axis stay so.
   */
  mirror?: 'x' | 'y' | 'z';
}
/**
 * Does an observable match a published or analytic value?
 */
export interface ReferenceCheck {
  id: Name;
  kind: 'reference';
  /**
   * The claim in a sentence, if the default wording will not do.
   */
  claim?: string;
  /**
   * Who makes the claim: author, title, equation or table.
   */
  source?: string;
  basis?: Basis;
  tier?: Tier;
  cost?: Cost;
  seconds?: Seconds;
  expect?: Expectation;
  /**
   * Why a refutation is expected: a derivation, or the statement of the paper.
   */
  because?: string;
  /**
   * Seconds after which the check ends as an error; by default 600 in the quick tier and a day in the full one.
   */
  timeout?: number;
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  cells: Cells;
  dt: number | string;
  end: number | string;
  /**
   * Time between samples; by default a hundredth of the run, or one step if a value has `when`.
   */
  every?: number | string;
  initial?: Fields;
  exact?: Fields;
  /**
   * An expression in t, observations, integral(), maximum(), minimum() and start().
   */
  measure: string;
  /**
   * The published or analytic value.
   */
  claimed?: number | string;
  /**
   * Absolute, or relative when it ends in %.
   */
  tolerance?: number | string;
  range?: Bounds;
  chance?: Chance;
  /**
   * What was tried. A miss is then an expected inconclusive.
   */
  unreproduced?: string;
  /**
   * Further runs by name, each with the keys that it changes.
   */
  variants?: {
    [k: string]: Variant;
  };
  /**
   * Several values from one run, in place of `claimed` or `range`.
   *
   * @minItems 1
   * @maxItems 200
   */
  values?: ReferenceValue[];
}
export interface Variant {
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  cells?: Cells;
  dt?: number | string;
  end?: number | string;
  every?: number | string;
  initial?: Fields;
}
/**
 * By default, the measure at the end.
 */
export interface ReferenceValue {
  id?: Name;
  measure?: string;
  /**
   * The run to measure; by default that of the check itself.
   */
  variant?: string;
  /**
   * The measure at the first sample at which this comparison holds. `claimed: never` says that it never does.
   */
  when?: string;
  /**
   * An expression in the ids of earlier values, which then need no claim of their own.
   */
  formula?: string;
  /**
   * The largest difference in a field between the end of this run and that of another.
   */
  distance?: {
    field: string;
    /**
     * A variant; by default the run of the check itself.
     */
    from?: string;
  };
  at?: number;
  /**
   * The least-squares slope between these times.
   *
   * @minItems 2
   * @maxItems 2
   */
  slope?: number[];
  /**
   * The mean between these times.
   *
   * @minItems 2
   * @maxItems 2
   */
  mean?: number[];
  /**
   * The largest value between these times.
   *
   * @minItems 2
   * @maxItems 2
   */
  largest?: number[];
  /**
   * The published or analytic value.
   */
  claimed?: number | string;
  /**
   * Absolute, or relative when it ends in %.
   */
  tolerance?: number | string;
  range?: Bounds;
  basis?: Basis;
  chance?: Chance;
  /**
   * What was tried. A miss is then an expected inconclusive.
   */
  unreproduced?: string;
}
/**
 * A fixed amount of work to time.
 */
export interface BenchCheck {
  id: Name;
  kind: 'bench';
  /**
   * The claim in a sentence, if the default wording will not do.
   */
  claim?: string;
  /**
   * Who makes the claim: author, title, equation or table.
   */
  source?: string;
  basis?: Basis;
  tier?: Tier;
  cost?: Cost;
  seconds?: Seconds;
  expect?: Expectation;
  /**
   * Why a refutation is expected: a derivation, or the statement of the paper.
   */
  because?: string;
  /**
   * Seconds after which the check ends as an error; by default 600 in the quick tier and a day in the full one.
   */
  timeout?: number;
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  cells: Cells;
  dt: number | string;
  steps: number;
  initial: Fields;
  /**
   * Other grids to time, for the scaling with size; by default a half and a quarter of `cells` along each axis.
   *
   * @maxItems 16
   */
  sizes?: Cells[];
}
/**
 * Error against time for the schemes of a model, on one problem.
 */
export interface WorkPrecisionCheck {
  id: Name;
  kind: 'work-precision';
  /**
   * The claim in a sentence, if the default wording will not do.
   */
  claim?: string;
  /**
   * Who makes the claim: author, title, equation or table.
   */
  source?: string;
  basis?: Basis;
  tier?: Tier;
  cost?: Cost;
  seconds?: Seconds;
  expect?: Expectation;
  /**
   * Why a refutation is expected: a derivation, or the statement of the paper.
   */
  because?: string;
  /**
   * Seconds after which the check ends as an error; by default 600 in the quick tier and a day in the full one.
   */
  timeout?: number;
  scheme?: SchemeChoice;
  options?: Options;
  parameters?: Parameters;
  domain?: DomainSpec;
  initial: Fields;
  end: number | string;
  /**
   * The grids that each scheme may use.
   *
   * @minItems 1
   * @maxItems 16
   */
  cells: Cells[];
  /**
   * The run, by the scheme of the case, that errors are measured from.
   */
  reference: {
    cells: Cells;
    dt: number | string;
  };
  /**
   * Schemes to enter besides the built-in ones of the model.
   *
   * @maxItems 32
   */
  schemes?: SchemeChoice[];
  /**
   * Steps are halved until a run takes this many seconds; 0.05 by default.
   */
  longest?: number;
}
