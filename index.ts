/** The library. See docs/guides/adding-a-scheme.md. */

// Running checks
export type { VerifyOptions } from './harness/execution/verify-options.js';
export { verify } from './harness/execution/verify.js';
export { bench, type BenchOptions } from './harness/execution/bench/bench.js';
export { compareResults } from './harness/results/compare.js';
export { check, type CheckOptions, type InlineCase } from './harness/execution/in-thread.js';
export { exitStatus, outcomeOf, type Outcome } from './harness/results/outcome.js';
export { mergeResults, readResults } from './harness/results/read.js';
export type { Entry, Evidence, Results, Verdict } from './harness/results/results.generated.js';
export type { CaseFile, Check } from './harness/planning/case.generated.js';
export { InputError } from './numerics/input-error.js';
export { writeReports } from './reports/write.js';

// Writing a scheme
export type { Model, ParameterSpec } from './solvers/model.js';
export { UnsolvedStep } from './solvers/scheme.js';
export type { Checkpoint, Observation, OptionSpec, Problem, Scheme, Stepper } from './solvers/scheme.js';
export { models, schemes } from './solvers/registry.js';
export { centresOf, type Axis, type Boundary, type Domain, type WallKind } from './numerics/domain.js';
export { sample, type Field, type GridMesh, type Mesh, type PointMesh } from './numerics/mesh.js';
export type { Expr } from './numerics/expression/graph.js';
export { formula } from './numerics/expression/lower.js';
export { parareal, type PararealSpec } from './solvers/shared/parareal/parareal.js';
export { pointwise } from './solvers/shared/pointwise.js';

// Writing one on the compiled kernels
export { gridStepper, type GridMethod } from './solvers/shared/grid-stepper.js';
export type { Grid } from './numerics/grid/grid.js';
export { ghostFiller } from './numerics/grid/ghosts.js';
export { Transform } from './numerics/grid/transform.js';
export type { CellArray, Kernel, Scalar } from './numerics/kernel/lattice.js';
