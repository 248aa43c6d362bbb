/** Claims of an order about the corpus's own solvers. */
import type { Draft, Fault } from '../claim.js';
import { DEFAULTS, type Equation, type Method, type Settings } from '../module/settings.js';
import type { Random } from '../random.js';
import { ANY_WALL, CLOSED, drawHabits, drawProblem, setupOf, type Wall } from './problem.js';
import { BUDGET, drawStudy, SECONDS, type Study } from './study.js';

type OrderKind = 'time' | 'space' | 'both' | 'uneven';

const ORDER: Record<Method, number> = { euler: 1, heun: 2, rk4: 4, stabilised: 1, sbdf2: 2, cnab2: 2 };
const EXPLICIT: readonly Method[] = ['euler', 'heun', 'rk4'];
const EQUATIONS: readonly Equation[] = ['heat', 'allen-cahn', 'allen-cahn', 'cahn-hilliard', 'exchange'];
const WITH_WELL: readonly Equation[] = ['allen-cahn', 'cahn-hilliard'];

/** A fault, with the solvers and cases in which it surely makes the claim false. */
interface Seed {
  fault?: Fault;
  settings?: Partial<Settings>;
  methods?: readonly Method[];
  equations?: readonly Equation[];
  walls?: readonly Wall[];
  /** Self-convergence has no source, and is not meant to see a wrong equation. */
  manufactured?: true;
}
type Seeder = (random: Random) => Seed;

/** No method of the corpus gains an order on these solutions: its leading error term does not vanish. */
const overclaimed: Seeder = () => ({ fault: { kind: 'overclaimed' } });

/** The solver converges to another equation, so its error tends to a constant. */
const coefficient: Seeder = (random) => {
  const cubic = random.chance(0.4);
  const size = random.pick([0.9, 0.95, 0.97, 1.02, 1.03, 1.05, 1.1, cubic ? 0 : 0.5]);
  return {
    fault: { kind: 'coefficient', field: 'u', term: cubic ? 'u^3' : 'kappa', factor: size },
    settings: { bug: cubic ? 'cubic' : 'kappa', size },
    equations: cubic ? WITH_WELL : undefined,
    manufactured: true,
  };
};

/** Each of these four adds a multiple of dt times a time derivative that is not zero: first order. */
const lag: Seeder = (random) => {
  const method = random.pick(['sbdf2', 'cnab2']);
  const fault: Fault = { kind: 'lag', field: 'u', term: 'u^3', factor: method === 'sbdf2' ? -1 : -0.5 };
  return { fault, settings: { bug: 'lag' }, methods: [method], equations: WITH_WELL };
};
const sourceTime: Seeder = (random) => {
  const size = random.pick([-1, -0.5, 0.5]);
  const fault: Fault = { kind: 'source-time', factor: size };
  return { fault, settings: { bug: 'source-time', size }, methods: ['heun', 'sbdf2', 'cnab2'], manufactured: true };
};
const endTime: Seeder = () => ({
  fault: { kind: 'end-time', factor: -1 },
  settings: { bug: 'end-time' },
  methods: ['heun', 'rk4', 'sbdf2', 'cnab2'],
});
/** The first step covers 2/3 of its distance. */
const start: Seeder = () => ({ fault: { kind: 'start' }, settings: { bug: 'start' }, methods: ['sbdf2'] });

/** The Laplacian is ((n - 1) / n)^2 of what it should be: an error of 2 / n. */
const spacing: Seeder = () => ({
  fault: { kind: 'spacing' },
  settings: { bug: 'spacing', layout: 'cells', stretch: 0 },
});

/** A wall that is h / 2 out of place is wrong by h u_x / 2 in its value, or by h u_xx / 2 in its slope. */
const wall: Seeder = (random) => {
  const [bug, fixed] = [random.pick(['x.min', 'x.max']), random.chance(0.5)];
  return {
    fault: { kind: 'wall', wall: bug },
    settings: { bug, layout: fixed ? 'cells' : 'nodes' },
    walls: [fixed ? 'dirichlet' : 'no-flux'],
    equations: ['heat', 'allen-cahn', 'exchange'],
  };
};

/** Where neighbouring steps differ by a fixed ratio, either shortcut leaves an error of dt^2 in every step. */
const unevenSteps: Seeder = (random) => ({
  fault: { kind: 'uneven-steps' },
  settings: { bug: random.pick(['even-coefficients', 'restart']) },
  methods: ['sbdf2'],
});
/** It does not take the steps that the claim is about. */
const ignoresTimes: Seeder = () => ({ fault: { kind: 'uneven-steps' }, settings: { bug: 'ignores-times' } });

const SEEDERS: Record<OrderKind, Seeder[]> = {
  time: [overclaimed, overclaimed, coefficient, coefficient, lag, sourceTime, endTime, start],
  space: [overclaimed, coefficient, spacing, wall, wall],
  both: [overclaimed, overclaimed, coefficient, lag, sourceTime, spacing, wall],
  uneven: [overclaimed, lag, unevenSteps, unevenSteps, unevenSteps],
};

export function drawOrder(random: Random, kind: OrderKind, truth: boolean, program: boolean): Draft {
  const seeders = kind === 'uneven' && program ? [...SEEDERS.uneven, ignoresTimes] : SEEDERS[kind];
  const seed = truth ? {} : random.pick(seeders)(random);
  const { fault } = seed;
  const refine = kind === 'uneven' ? 'time' : kind;
  const equation = random.pick(seed.equations ?? EQUATIONS);
  const mayBeExplicit = equation !== 'cahn-hilliard' && (kind === 'time' || kind === 'space');
  // With dt in proportion to h, an error of first order in h only belies a method of second order.
  const needsSecond = kind === 'both' && (fault?.kind === 'spacing' || fault?.kind === 'wall');
  // A stable explicit step is so short that more stages would only cost time in a study of the grid.
  const explicit: readonly Method[] = kind === 'space' ? ['euler', 'euler', 'heun'] : EXPLICIT;
  const method = random.pick(
    (seed.methods ?? [...explicit, 'stabilised', 'stabilised', 'sbdf2', 'sbdf2', 'cnab2']).filter(
      (name) => (mayBeExplicit || !EXPLICIT.includes(name)) && !(needsSecond && ORDER[name] < 2),
    ),
  );
  const stabiliser = method === 'stabilised' && WITH_WELL.includes(equation) ? random.pick([0, 2]) : 0;
  const solver: Settings = { ...DEFAULTS, ...drawHabits(random), equation, method, stabiliser, ...seed.settings };

  // A plain start would not be compatible with Dirichlet walls, and the solution then not smooth.
  const manufactured = seed.manufactured ?? (seed.walls?.includes('dirichlet') || random.chance(0.7));
  const walls = seed.walls ?? (manufactured ? ANY_WALL : CLOSED);
  const problem = drawProblem(random, equation, walls, equation === 'cahn-hilliard' ? 0 : 0.08);
  // A band is too wide in two dimensions.
  if (problem.sides.length > 1) solver.solve = 'cg';
  const order = refine === 'time' ? ORDER[method] : refine === 'space' ? 2 : Math.min(2, ORDER[method]);
  const study: Study = {
    refine,
    claimed: order + (fault?.kind === 'overclaimed' ? random.pick([1, 1, 1, 2]) : 0),
    manufactured,
    explicit: EXPLICIT.includes(method),
    stretch: solver.stretch,
  };
  if (fault?.kind === 'start') {
    // Diffusion must not have wiped the error of the first step out by the end.
    const { kappa, mobility = 1 } = problem.parameters;
    const waves = problem.sides.reduce((sum, { length }) => sum + ((2 * Math.PI) / length) ** 2, 0);
    study.until = 2 / (mobility * kappa * waves * (equation === 'cahn-hilliard' ? waves : 1));
  }
  const check = {
    ...drawStudy(random, problem, study),
    budget: BUDGET,
    seconds: SECONDS,
    ...(kind === 'uneven' && { uneven: true }),
  };
  const about = `${equation} by ${method}, order ${study.claimed}${manufactured ? '' : ' by self-convergence'}`;
  return { about, fault, solver, setup: setupOf(problem, check) };
}
