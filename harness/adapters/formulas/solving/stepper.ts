/** A typed scheme on one grid. */
import { add, apply, fold, mul, div, type Expr } from '../../../../numerics/expression/graph.js';
import type { Grid } from '../../../../numerics/grid/grid.js';
import { InputError } from '../../../../numerics/input-error.js';
import { maxAbs } from '../../../../numerics/norms.js';
import type { Observation, Problem, Stepper } from '../../../../solvers/scheme.js';
import { gridStepper, type GridMethod } from '../../../../solvers/shared/grid-stepper.js';
import { imageAt, integral } from '../algebra/operators.js';
import type { Method } from '../reading/method.js';
import { Levels } from './levels.js';
import { Pass } from './pass.js';
import { Solver } from './solver.js';
import { mirrored, Space } from './space.js';

/** The largest error of a field is taken to be within this many times its root mean square. */
const PEAK = 4;
/** And the relative error of an observation within this many times that of the fields, or ulp. */
const SENSITIVITY = 16;

/** What a number would be if none of its terms cancelled. */
const magnitudeOf: (quantity: Expr) => Expr = fold<Expr>((node, [a, b]) => {
  const found = imageAt(node);
  if (found?.operator.kind === 'integral') return integral(magnitudeOf(found.argument));
  if (node.op === 'add' || node.op === 'sub') return add(a, b);
  if (node.op === 'mul') return mul(a, b);
  if (node.op === 'div') return div(a, apply('abs', node.args[1]));
  return node.op === 'neg' ? a : apply('abs', node);
});

function initialise({ variables, initial }: Method, problem: Problem, space: Space, levels: Levels): void {
  levels.expect(problem.times?.[1] ?? problem.dt);
  for (const variable of variables.filter(({ role }) => role !== 'stage')) {
    const [place, pass] = [levels.newest(variable), new Pass(space, new Map(levels.storage))];
    if (initial.has(variable)) pass.assign([place], [initial.get(variable)!]);
    else {
      place.cells!.swap(space.grid.sample(problem.initial[variable.name]));
      if (place.modes) pass.tasks.push(...space.forward(place.cells!, place.modes));
    }
    pass.run();
    if (initial.has(variable) && !Number.isFinite(place.number?.value ?? maxAbs(place.cells!.read())))
      throw new InputError(
        `the auxiliary ${variable.name} is not finite for the initial state; is there a root of a negative number in it?`,
      );
    levels.backfill(variable);
  }
}

/** A function that gives the observations and their magnitudes, for the state at that time. */
function observer({ observed }: Method, space: Space, levels: Levels): () => Observation[] {
  const [names, values] = [Object.keys(observed), Object.values(observed)];
  const places = [...names, ...names].map(() => ({ number: space.grid.scalar() }));
  const pass = new Pass(space, new Map(levels.storage));
  pass.assign(places, [...values, ...values.map(magnitudeOf)]);
  return () => {
    pass.run();
    return [0, names.length].map((first) =>
      Object.fromEntries(names.map((name, k) => [name, places[first + k].number.value])),
    );
  };
}

function build(method: Method, problem: Problem, grid: Grid, spectral: boolean): GridMethod & { forget(): void } {
  const { variables, step, start, startingSteps } = method;
  const [space, levels] = [new Space(grid, problem.domain, spectral), new Levels(grid, method)];
  initialise(method, problem, space, levels);
  // The errors of the iterations: those of all steps together, and that of the last one relative to its solution.
  const [drift, slack] = [grid.scalar(), grid.scalar()];
  const solvers: Solver[] = [];
  let [look, seen]: [(() => Observation[])?, Observation[]?] = [];
  const observations = (): Observation[] => (seen ??= (look ??= observer(method, space, levels))());
  const shown = variables.filter(({ role, isNumber }) => role !== 'stage' && !isNumber);

  return {
    fields: Object.fromEntries(shown.map((variable) => [variable.name, levels.newest(variable).cells!])),
    state: { ...levels.carried(), 'error.drift': drift, 'error.slack': slack },
    step(dt, time) {
      const taken = levels.count.value;
      const starting = Number(taken < startingSteps);
      const solver = (solvers[starting] ??= new Solver(starting ? start! : step, variables, space, levels));
      const next = (problem.times?.[taken + 2] ?? NaN) - (problem.times?.[taken + 1] ?? NaN);
      levels.advance(time, dt, next || dt);
      seen = undefined;
      solver.solve();
      drift.value += solver.error('absolute');
      slack.value = solver.error('relative');
    },
    observe() {
      const [values] = observations();
      return { ...values, ...('dissipation' in values && levels.count.value <= startingSteps && { dissipation: 0 }) };
    },
    uncertainty(name) {
      if (shown.some((variable) => variable.name === name)) return PEAK * drift.value;
      return SENSITIVITY * (slack.value + Number.EPSILON) * observations()[1][name] || 0;
    },
    forget: () => (seen = undefined),
  };
}

export function typedStepper(method: Method, problem: Problem, spectral: boolean): Stepper {
  let built: ReturnType<typeof build>;
  const stepper = gridStepper(
    { ...problem, domain: mirrored(problem.domain) },
    (grid) => (built = build(method, problem, grid, spectral)),
  );
  return {
    ...stepper,
    startingSteps: method.startingSteps,
    restore(checkpoint) {
      stepper.restore(checkpoint);
      built.forget();
    },
  };
}
