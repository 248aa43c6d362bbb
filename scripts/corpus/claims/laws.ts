/**
 * Claims on energy, mass and bounds about the corpus's own solvers. A true one is a theorem for every state in the
 * range; for a false one the comment gives a state in the range that breaks it. M is the mobility, S the stabiliser.
 */
import type { Draft, Fault, Setup } from '../claim.js';
import { DEFAULTS, type Equation, type Settings } from '../module/settings.js';
import { rounded, type Random } from '../random.js';
import { ANY_WALL, byField, CLOSED, drawHabits, drawProblem, eulerLimit, setupOf, type Problem } from './problem.js';

export type LawKind = 'energy' | 'mass' | 'bounds';

interface Law {
  problem: Problem;
  settings: Partial<Settings>;
  cells: number;
  /** The largest step for which the law is claimed. */
  step: number;
  check?: Setup['check'];
  fault?: Fault;
}
/** `stretch` is that of the grid, unless the law sets another. */
type Drawer = (random: Random, stretch: number) => Law;

function place(
  random: Random,
  equations: readonly Equation[],
  walls = CLOSED,
  planar = 0.2,
): Pick<Law, 'problem' | 'cells'> {
  const problem = drawProblem(random, random.pick(equations), walls, planar);
  return { problem, cells: random.pick(problem.sides.length > 1 ? [8, 12] : [16, 24, 32, 48, 64]) };
}
const mobilityOf = ({ parameters }: Problem): number => parameters.mobility ?? 1;
const GRADIENT_FLOWS: readonly Equation[] = ['heat', 'allen-cahn', 'allen-cahn', 'cahn-hilliard'];

/** With d = u' - u and f'' <= 2, E' - E <= -|d|^2_G / dt - (S - 1) |d|^2: any step will do if S >= 1. */
export const stabilisedEnergy: Drawer = (random) => ({
  ...place(random, ['allen-cahn', 'cahn-hilliard'], ANY_WALL),
  settings: { method: 'stabilised', truncated: true, stabiliser: random.pick([1.05, 1.5, 2, 2, 4]) },
  step: random.scale(0.01, 1000),
});

/** Backward Euler and Crank-Nicolson shrink every mode of the heat equation. */
const heatEnergy: Drawer = (random) => ({
  ...place(random, ['heat'], ANY_WALL),
  settings: { method: random.pick(['stabilised', 'cnab2']) },
  step: random.scale(0.001, 10),
});

export const eulerEnergy: Drawer = (random, stretch) => {
  const { problem, cells } = place(random, GRADIENT_FLOWS, ANY_WALL);
  const step = eulerLimit(problem, cells, stretch) * random.between(0.5, 0.98);
  return { problem, cells, step, settings: { method: 'euler', truncated: true } };
};

/** E + |d|^2 / (4 M dt) + |d|^2 falls for dt <= 1 / (3 M): docs/families/gradient-flows.md derives it. */
export const modifiedEnergy: Drawer = (random) => {
  const { problem, cells } = place(random, ['allen-cahn']);
  const step = random.between(0.3, 0.98) / (3 * mobilityOf(problem));
  return { problem, cells, step, settings: { method: 'sbdf2', truncated: true }, check: { energy: 'modified' } };
};

/** A small checkerboard at the bottom of a well is multiplied by 1 - 2 factor in each step. */
export const pastTheLimit = (random: Random, _stretch: number, factors = [1.02, 1.05, 1.1, 1.25, 1.5, 2]): Law => {
  const { problem, cells } = place(random, GRADIENT_FLOWS, ['periodic']);
  const factor = random.pick(factors);
  return {
    problem,
    cells,
    step: factor * eulerLimit(problem, cells),
    settings: { method: 'euler', truncated: true, stretch: 0 },
    check: { steps: random.pick([50, 100, 200]) },
    fault: { kind: 'step-limit', factor },
  };
};

/** A uniform distance from the bottom of a well is multiplied by 1 - 2 / (S + 1 / (M dt)), which is below -1. */
export const weakStabiliser: Drawer = (random) => {
  const { problem, cells } = place(random, ['allen-cahn']);
  const stabiliser = random.pick([0, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95]);
  return {
    problem,
    cells,
    step: random.scale(100, 1000) / mobilityOf(problem),
    settings: { method: 'stabilised', truncated: true, stabiliser },
    fault: { kind: 'stabiliser', factor: stabiliser },
  };
};

/** The energy rises, and the log hides it. What is logged as a modified energy is unrelated to the state. */
const flatteringLog: Drawer = (random, stretch) => {
  const law = random.chance(0.5) ? weakStabiliser(random, stretch) : pastTheLimit(random, stretch, [1.1, 1.5]);
  const log = random.pick(['least', 'decay']);
  const check = { ...law.check, ...(log === 'decay' && { energy: 'modified' }) };
  return { ...law, check, settings: { ...law.settings, log }, fault: { kind: 'log', term: log } };
};

/**
 * The logged quantity is not the model's energy, and rises: with the well's sign wrong as a uniform state sinks into
 * it, and with the gradient doubled as a long wave grows whose kappa k^2 lies between 1/2 and 1.
 */
const wrongLog: Drawer = (random) => {
  const { problem, cells } = place(random, ['allen-cahn'], ['periodic'], 0);
  const log = random.pick(['well-sign', 'double-gradient']);
  if (log === 'double-gradient')
    problem.parameters.kappa = rounded(0.7 * (problem.sides[0].length / (2 * Math.PI)) ** 2);
  const settings = { method: 'stabilised', truncated: true, stabiliser: 2, log } as const;
  return { problem, cells, step: random.scale(0.001, 1), settings, fault: { kind: 'log', term: log } };
};

/** The fluxes of each link cancel, and so do the exchange terms, in every method. The step is a stable one. */
export const keptMass: Drawer = (random, stretch) => {
  const { problem, cells } = place(random, ['heat', 'cahn-hilliard', 'cahn-hilliard', 'exchange']);
  const method = random.pick(['euler', 'heun', 'stabilised', 'stabilised', 'sbdf2']);
  const check = random.chance(0.25)
    ? { quantity: problem.equation === 'exchange' ? 'integral(u + v)' : 'integral(u)' }
    : {};
  if (method === 'stabilised' && problem.equation === 'cahn-hilliard') {
    return {
      problem,
      cells,
      check,
      step: random.scale(0.001, 10),
      settings: { method, truncated: true, stabiliser: 2 },
    };
  }
  const limit =
    method === 'euler' || method === 'heun' ? eulerLimit(problem, cells, stretch) : Math.min(1, problem.safeStep / 2);
  return { problem, cells, check, step: limit * random.between(0.3, 0.9), settings: { method, truncated: true } };
};

/** Any state whose u has a mean loses mass, by far more than round-off, the digits printed or the solver's tolerance. */
const leak: Drawer = (random, stretch) => {
  const law = keptMass(random, stretch);
  const hidden = random.chance(0.35);
  const size = random.scale(hidden ? 1e-4 : 1e-6, 1e-2);
  const settings = { ...law.settings, bug: 'leak', size, log: hidden ? 'first-mass' : 'honest' } as const;
  return {
    ...law,
    settings,
    fault: hidden ? { kind: 'log', term: 'first-mass', factor: size } : { kind: 'leak', factor: size },
  };
};

/** A uniform state of 1/2 grows. */
export const allenCahnMass: Drawer = (random) => ({
  ...place(random, ['allen-cahn']),
  settings: { method: 'stabilised', stabiliser: 2 },
  step: random.scale(0.001, 1),
  fault: { kind: 'no-such-law' },
});

/** For S >= 2 the explicit part rises with u on [-1, 1], and the implicit part has a positive inverse. */
export const implicitBound: Drawer = (random) => {
  const { problem, cells } = place(random, ['heat', 'allen-cahn', 'allen-cahn'], ANY_WALL);
  const stabiliser = problem.equation === 'heat' ? 0 : random.pick([2, 2, 3]);
  return { problem, cells, step: random.scale(0.01, 100), settings: { method: 'stabilised', stabiliser } };
};

/** Up to half its limit, Euler's new value rises with every old one. Beside a Dirichlet wall too, with less to spare. */
export const explicitBound: Drawer = (random, stretch) => {
  const { problem, cells } = place(random, ['heat', 'allen-cahn'], ANY_WALL);
  const step = (eulerLimit(problem, cells, stretch) / 2) * random.between(0.5, 0.98);
  return { problem, cells, step, settings: { method: 'euler' } };
};

/**
 * A uniform state just under 1 overshoots it if S + 1 / (M dt) < 2. Here that sum is above 1, so the overshoot dies
 * out, and the end of a long run is within the bound again.
 */
export const overshoot: Drawer = (random) => {
  const { problem, cells } = place(random, ['allen-cahn']);
  const [sum, share] = [random.between(1.1, 1.8), random.pick([0, 0.5, 0.9])];
  return {
    problem,
    cells,
    step: 1 / (mobilityOf(problem) * sum * (1 - share)),
    settings: { method: 'stabilised', stabiliser: rounded(sum * share, 3) },
    fault: { kind: 'stabiliser', factor: rounded(sum / 2) },
  };
};

/** Crank-Nicolson turns a spike of 1 on a floor of -1 into a dip below it once kappa dt / h^2 > 3/2. */
const ringing: Drawer = (random) => {
  const { problem, cells } = place(random, ['heat'], CLOSED, 0);
  const ratio = random.scale(5, 200);
  const step = 2 * ratio * eulerLimit(problem, cells);
  return {
    problem,
    cells,
    step,
    settings: { method: 'cnab2', stretch: 0 },
    fault: { kind: 'step-limit', factor: rounded(ratio / 1.5) },
  };
};

/** Two cells away from a dip in a plateau of 1, only -kappa L^2 u acts, and it is positive. */
export const cahnHilliardBound: Drawer = (random, stretch) => {
  const { problem, cells } = place(random, ['cahn-hilliard']);
  const step = eulerLimit(problem, cells, stretch) * random.between(0.3, 0.9);
  return { problem, cells, step, settings: { method: 'euler' }, fault: { kind: 'no-such-law' } };
};

const DRAWERS: Record<LawKind, { sound: Drawer[]; faulty: Drawer[] }> = {
  energy: {
    sound: [stabilisedEnergy, stabilisedEnergy, heatEnergy, eulerEnergy, modifiedEnergy],
    faulty: [pastTheLimit, pastTheLimit, weakStabiliser, weakStabiliser, flatteringLog, flatteringLog, wrongLog],
  },
  mass: { sound: [keptMass], faulty: [leak, leak, leak, allenCahnMass] },
  bounds: {
    sound: [implicitBound, implicitBound, explicitBound],
    faulty: [overshoot, overshoot, ringing, cahnHilliardBound],
  },
};

const KEYS: Record<LawKind, Setup['check']> = {
  energy: { kind: 'energy' },
  mass: { kind: 'conserved' },
  bounds: { kind: 'conserved', quantity: 'maximum(abs(u))', bounds: [null, 1] },
};

export function checkOf(random: Random, kind: LawKind, { problem, cells, step, check }: Law): Setup['check'] {
  const max = rounded(step, 4);
  return {
    ...KEYS[kind],
    cells,
    dt: random.chance(0.3) ? max : { min: rounded(max / random.pick([10, 100, 1e4])), max },
    steps: random.pick([10, 20, 20, 50]),
    initial: byField(problem, () => ({ min: -1, max: 1 })),
    ...check,
  };
}

export function drawLaw(random: Random, kind: LawKind, truth: boolean, program: boolean): Draft {
  const habits = drawHabits(random);
  const law = random.pick(DRAWERS[kind][truth ? 'sound' : 'faulty'])(random, habits.stretch);
  const { problem, fault } = law;
  const solver: Settings = {
    ...DEFAULTS,
    ...habits,
    equation: problem.equation,
    weights: random.chance(0.25),
    ...law.settings,
  };
  const check = checkOf(random, kind, law);
  const solves = solver.method !== 'euler' && solver.method !== 'heun';
  if (solver.solve === 'cg' && solves) check.tolerance = solver.residual = random.pick([1e-10, 1e-12]);
  else if (problem.sides.length === 1 && random.chance(0.5)) solver.solve = 'dense';
  // The true laws of this method hold for each step alone, whatever its size.
  const anyStep = truth && solver.method === 'stabilised' && problem.equation !== 'exchange';
  if (anyStep && random.chance(0.15)) check.uneven = true;
  if (program) check.runs = random.pick([8, 10, 12]);
  const about = `${problem.equation} by ${solver.method}, ${check.energy ? 'modified ' : ''}${kind}`;
  return { about, fault, solver, setup: setupOf(problem, check, solver.truncated) };
}
