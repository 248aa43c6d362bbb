/** Equations, domains and solutions as a new user would pick them. */
import type { Setup } from '../claim.js';
import type { Equation, Settings } from '../module/settings.js';
import { rounded, type Random } from '../random.js';

export type Wall = 'periodic' | 'no-flux' | 'dirichlet';
export interface Side {
  name: 'x' | 'y';
  min: number;
  length: number;
  wall: Wall;
}
export interface Problem {
  equation: Equation;
  parameters: { kappa: number; mobility?: number; diffusivity?: number; exchange?: number };
  sides: Side[];
  /** The time in which the solution changes, and small disturbances grow by at most e. */
  pace: number;
  /** A step at which the semi-implicit methods are stable while |u| <= 1. */
  safeStep: number;
}

export const CLOSED: readonly Wall[] = ['periodic', 'no-flux'];
export const ANY_WALL: readonly Wall[] = [...CLOSED, 'dirichlet'];
export const TRUNCATED_WELL = '(abs(u) < 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2)';

function physicsOf(random: Random, equation: Equation): Pick<Problem, 'parameters' | 'pace' | 'safeStep'> {
  const rate = random.chance(0.3) ? 1 : random.scale(0.3, 5);
  if (equation === 'heat') return { parameters: { kappa: random.scale(0.005, 2) }, pace: 0.7, safeStep: Infinity };
  if (equation === 'allen-cahn') {
    return { parameters: { kappa: random.scale(0.003, 0.3), mobility: rate }, pace: 1 / rate, safeStep: 0.3 / rate };
  }
  if (equation === 'exchange') {
    const parameters = { kappa: random.scale(0.005, 0.3), diffusivity: random.scale(0.01, 1), exchange: rate };
    return { parameters, pace: 1 / rate, safeStep: 0.15 / rate };
  }
  const [kappa, mobility] = [random.scale(0.005, 0.1), random.chance(0.3) ? 1 : random.scale(0.01, 1)];
  return { parameters: { kappa, mobility }, pace: (4 * kappa) / mobility, safeStep: (0.3 * kappa) / mobility };
}

export function drawProblem(random: Random, equation: Equation, walls: readonly Wall[], planar: number): Problem {
  const allowed = walls.filter((wall) => equation !== 'cahn-hilliard' || wall !== 'dirichlet');
  const names = random.chance(planar) ? (['x', 'y'] as const) : (['x'] as const);
  const sides = names.map((name) => ({
    name,
    min: random.pick([0, 0, 0, -1]),
    length: random.pick([1, 1, 2, 1.5, 3]),
    wall: random.pick(allowed),
  }));
  return { equation, sides, ...physicsOf(random, equation) };
}

function modelOf(equation: Equation, truncated: boolean): Setup['model'] {
  const gradient = 'kappa / 2 * dot(grad(u), grad(u))';
  const energy = `${gradient} + ${truncated ? TRUNCATED_WELL : '(u^2 - 1)^2 / 4'}`;
  const force = truncated ? `diff(${TRUNCATED_WELL}, u)` : 'u^3 - u';
  const one = { fields: ['u'], conserved: { mass: 'u' } };
  switch (equation) {
    case 'heat':
      return { ...one, equations: ['dt(u) = kappa * lap(u)'], energy: gradient };
    case 'allen-cahn':
      return { ...one, equations: [`dt(u) = -mobility * (${force} - kappa * lap(u))`], energy };
    case 'cahn-hilliard':
      return { ...one, equations: [`dt(u) = mobility * lap(${force} - kappa * lap(u))`], energy };
    case 'exchange':
      return {
        fields: ['u', 'v'],
        equations: [
          'dt(u) = kappa * lap(u) - exchange * (u^3 - v)',
          'dt(v) = diffusivity * lap(v) + exchange * (u^3 - v)',
        ],
        conserved: { mass: 'u + v' },
      };
  }
}

export function setupOf({ equation, parameters, sides }: Problem, check: Setup['check'], truncated = false): Setup {
  const boundary = sides.length > 1 ? { x: sides[0].wall, y: sides[1].wall } : sides[0].wall;
  const [x, y] = sides.map(({ min, length }): [number, number] => [min, min + length]);
  return { model: modelOf(equation, truncated), parameters, domain: { x, ...(y && { y }), boundary }, check };
}

export const byField = <T>({ equation }: Problem, value: () => T): Record<string, T> =>
  equation === 'exchange' ? { u: value(), v: value() } : { u: value() };

/** One or two waves that fit the walls. */
function wave(random: Random, { name, min, length, wall }: Side): string {
  const s = `${min ? `(${name} + ${-min})` : name}${length === 1 ? '' : ` / ${length}`}`;
  if (wall === 'no-flux') return `cos(${random.pick([1, 1, 2])} * pi * ${s})`;
  if (wall === 'periodic') return `sin(2 * pi * ${s} + ${random.between(0, 3)})`;
  // The slope is well away from zero at both walls.
  return `sin(${random.between(2.4, 3.2)} * ${s} + ${random.between(0.1, 0.8)})`;
}

/** A smooth state below 0.9 in size. Given `end`, it moves by then, and is not at rest at the start. */
export function drawSolution(random: Random, problem: Problem, end?: number): Record<string, string> {
  return byField(problem, () => {
    const factors = [random.between(0.3, 0.7), ...problem.sides.map((side) => wave(random, side))];
    if (end) {
      const [turning, fading] = [rounded(random.between(1, 5) / end), rounded(random.between(0.4, 1.5) / end)];
      factors.push(random.chance(0.7) ? `cos(${turning} * t + ${random.between(0.4, 1.2)})` : `exp(-${fading} * t)`);
    }
    return `${random.pick(['', '0.1 + ', '0.2 + '])}${factors.join(' * ')}`;
  });
}

/** The largest eigenvalue of -L is at most this (Gershgorin), and equal to it on an even, uniform, periodic grid. */
const stiffness = ({ sides }: Problem, cells: number, stretch = 0): number =>
  sides.reduce((sum, { length }) => sum + 4 / ((length / cells) * (1 - stretch)) ** 2, 0);

/** Forward Euler is stable up to this step while |f''| <= 2; docs/families/gradient-flows.md derives it. */
export function eulerLimit(problem: Problem, cells: number, stretch = 0): number {
  const { kappa, mobility = 1, diffusivity = 0, exchange = 0 } = problem.parameters;
  const lambda = stiffness(problem, cells, stretch);
  if (problem.equation === 'heat') return 2 / (kappa * lambda);
  if (problem.equation === 'exchange') return 2 / (Math.max(kappa, diffusivity) * lambda + 4 * exchange);
  return 2 / (mobility * (problem.equation === 'cahn-hilliard' ? lambda : 1) * (kappa * lambda + 2));
}

/** The choices that no claim's truth depends on. */
export function drawHabits(random: Random): Pick<Settings, 'layout' | 'stretch' | 'solve' | 'digits'> {
  return {
    layout: random.pick(['cells', 'nodes']),
    stretch: random.chance(0.25) ? random.between(0.1, 0.5) : 0,
    solve: random.pick(['banded', 'banded', 'banded', 'cg']),
    digits: random.pick([17, 17, 17, 15, 12]),
  };
}
