/**
 * Belmiloudi and Rasheed (4.1) and (4.6): Taylor-Hood elements of degree 2 or 3 for the flow, elements of the
 * velocity's degree for the phase and the solute, and backward Euler. The discrete equations are in weak-form.ts.
 */
import { Points } from '../../numerics/fem/points.js';
import { ruleOfDegree } from '../../numerics/fem/quadrature.js';
import { refine } from '../../numerics/fem/refine.js';
import { Space } from '../../numerics/fem/space.js';
import type { Triangulation } from '../../numerics/fem/triangulation.js';
import { InputError } from '../../numerics/input-error.js';
import type { Workspace } from '../../numerics/kernel/workspace.js';
import type { OptionSpec, Problem, Scheme } from '../scheme.js';
import { elementStepper, meshOption, triangulate, type ElementMethod } from '../shared/element-stepper.js';
import { BackwardEuler } from './backward-euler.js';
import { Balances } from './balances.js';
import { COUPLINGS } from './coupling.js';
import { BELMILOUDI, magneticAlloy } from './model.js';
import { perturbedSources, responseMeter } from './perturbation.js';
import { CONVECTIONS, strongSources } from './weak-form.js';

/** The quadrature integrates the mass matrix exactly. The factors of `maxTriangles` take about 3 GB. */
const PAIRS = [
  { element: 'P2', pressure: 'P1', quadrature: 5, maxTriangles: 80_000 },
  { element: 'P3', pressure: 'P2', quadrature: 6, maxTriangles: 32_000 },
] as const;
type Pair = (typeof PAIRS)[number];

const OPTIONS: Record<string, OptionSpec> = {
  ...meshOption('union-jack'),
  refinements: { description: 'times that triangles near the centre are cut in four', default: 0, min: 0, whole: true },
  refined_radius: { description: 'how near', default: 1, above: 0 },
  convection: {
    description: 'advective is the paper; conservative keeps the solute and the balance of kinetic energy',
    default: 'advective',
    choices: CONVECTIONS,
  },
  source: { description: 'the form of a manufactured source', default: 'weak', choices: ['weak', 'strong'] },
  perturbation: { description: 'epsilon: sources are multiplied by 1 - epsilon randf', default: 0, min: 0, max: 1 },
  seed: { description: 'of randf', default: 1, min: 0, max: 1e6, whole: true },
  jacobian: {
    description: 'blocks reaches the same solution sooner if the flow is slow',
    default: 'full',
    choices: Object.keys(COUPLINGS),
  },
  tolerance: {
    description: "on Newton's correction, relative to the largest unknown",
    default: 1e-10,
    min: 1e-14,
    max: 1e-3,
  },
};

function checkParameters(problem: Problem): void {
  const [anisotropy, branches, sign] = ['anisotropy', 'branches', 'drive_sign'].map((name) => problem.number(name));
  if (!Number.isInteger(branches)) throw new InputError(`"branches" must be a whole number, not ${branches}`);
  if (anisotropy >= 1 / (branches ** 2 - 1)) {
    throw new InputError(
      `"anisotropy" must be below 1/${branches ** 2 - 1} with ${branches} branches, not ${anisotropy}: from there the phase equation is ill-posed`,
    );
  }
  if (Math.abs(sign) !== 1) throw new InputError(`"drive_sign" must be 1 or -1, not ${sign}`);
  if (problem.options.perturbation && !problem.exact)
    throw new InputError('"perturbation" acts on manufactured sources, so it needs "exact"');
}

/** The fixed mesh of section 6, finer where the crystal will grow. */
function gradedMesh(problem: Problem, { element, maxTriangles }: Pair): Triangulation {
  const { domain, options } = problem;
  const [centreX, centreY] = domain.map(({ min, max }) => (min + max) / 2);
  let mesh = triangulate(problem);
  const isNear = (triangle: number): boolean => {
    const [x, y] = [mesh.x, mesh.y].map((axis) => mesh.map(axis, triangle, 1 / 3, 1 / 3));
    return Math.hypot(x - centreX, y - centreY) < Number(options.refined_radius);
  };
  for (let level = 0; level < Number(options.refinements) && mesh.triangleCount <= maxTriangles; level++)
    mesh = refine(mesh, isNear).mesh;
  if (mesh.triangleCount > maxTriangles)
    throw new InputError(`the coupled ${element} system takes at most ${maxTriangles} triangles: use fewer cells`);
  if (mesh.triangleCount < 4) throw new InputError('Taylor-Hood elements need at least 4 triangles: use more cells');
  return mesh;
}

function build(problem: Problem, pair: Pair, workspace: Workspace, mesh: Triangulation): ElementMethod {
  const { options } = problem;
  const points = new Points(workspace, mesh, ruleOfDegree(pair.quadrature));
  const [space, pressureSpace] = [pair.element, pair.pressure].map((element) => new Space(workspace, mesh, element));
  const discretisation = { space, pressureSpace, points };
  const sources = options.source === 'weak' ? problem.weakSources() : strongSources(problem);
  const plain = new BackwardEuler(problem, discretisation, sources);
  // A perturbed run takes the plain one along, to report its distance from it.
  const solution = options.perturbation
    ? new BackwardEuler(problem, discretisation, perturbedSources(problem, points, sources))
    : plain;
  const response = solution === plain ? undefined : responseMeter(points, solution.now, plain.now);
  const balances = new Balances(solution);
  return {
    fields: solution.now,
    state: { ...solution.carried(), ...(response && plain.carried('plain.')), ...balances.totals },
    step(dt, time) {
      if (response) plain.step(dt, time);
      solution.step(dt, time);
      balances.addStep();
    },
    observe: () => ({ ...balances.observe(), ...response?.() }),
  };
}

export const taylorHood: readonly Scheme[] = PAIRS.map((pair) => ({
  id: `magnetic-alloy/taylor-hood-${pair.element.toLowerCase()}`,
  title: `${pair.element}/${pair.pressure} Taylor-Hood elements, backward Euler with Newton`,
  source: `${BELMILOUDI}, (4.1) and (4.6)`,
  model: magneticAlloy,
  dimensions: [2],
  boundaries: ['no-flux'],
  options: OPTIONS,
  create(problem) {
    checkParameters(problem);
    return elementStepper(
      problem,
      (workspace, mesh) => build(problem, pair, workspace, mesh),
      gradedMesh(problem, pair),
    );
  },
}));
