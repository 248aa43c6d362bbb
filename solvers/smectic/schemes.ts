/** The linear, energy-stable schemes of Chen, Yang and Zhang, and a nonlinear one: a coupled predictor, then a projection. */
import { toExpr, type Operand } from '../../numerics/expression/lower.js';
import { form } from '../../numerics/fem/form.js';
import { Solver } from '../../numerics/fem/newton.js';
import { System } from '../../numerics/fem/system.js';
import { InputError } from '../../numerics/input-error.js';
import { sample } from '../../numerics/mesh.js';
import { maxAbs } from '../../numerics/norms.js';
import type { Observation, Problem, Scheme } from '../scheme.js';
import { elementStepper, meshOption, type ElementMethod } from '../shared/element-stepper.js';
import { observer } from './energy.js';
import { CHEN, smectic, type Coupling } from './model.js';
import { predictor } from './predictor.js';
import { projection } from './projection.js';
import { State } from './state.js';
import { BDF2, CN2, MIDPOINT, type TimeRule } from './time-rules.js';

/** A divergence, or a relative speed through a wall, above this is no round-off. */
const LEAK = 1e-8;

function requireSolenoidal({ sources, dt, steps }: Problem, state: State): void {
  if ([0, 0.37, 1].some((share) => maxAbs(sample(sources.p, state.centroids.mesh, share * dt * steps)) > LEAK))
    throw new InputError('the manufactured velocity must be free of divergence: take u = dy(s) and v = -dx(s)');
}

function moveWalls({ parameters }: Problem, { predicted: { u, v }, walls }: State, time: number): void {
  u.interpolate(toExpr(parameters.wall_u as Operand), time, walls);
  v.interpolate(toExpr(parameters.wall_v as Operand), time, walls);
  const { edges, x, y } = u.space.mesh;
  for (const node of walls) {
    // After the vertices come the midpoints, in the order of their edges.
    if (node < x.length) continue;
    const [from, to] = edges.subarray(2 * (node - x.length));
    const [alongX, alongY] = [x[to] - x[from], y[to] - y[from]];
    const through = (u.values[node] * alongY - v.values[node] * alongX) / Math.hypot(alongX, alongY);
    if (Math.abs(through) > LEAK * (1 + Math.hypot(u.values[node], v.values[node]))) {
      const place = [u.space.x[node], u.space.y[node]].map((position) => Number(position.toPrecision(4))).join(', ');
      throw new InputError(`"wall_u" and "wall_v" cross the wall at (${place}); a wall may only slide along itself`);
    }
  }
}

/** (3.8), and psi = -lap(phi). The velocity is left for the projection: the energy laws need it solenoidal. */
function start(problem: Problem, state: State): void {
  const { phi, psi, U } = state.now;
  phi.interpolate(problem.initial.phi);
  state.p.interpolate(problem.initial.p);
  state.predicted.u.interpolate(problem.initial.u);
  state.predicted.v.interpolate(problem.initial.v);
  moveWalls(problem, state, 0);
  state.assignment(U, form('dot(grad(phi), grad(phi)) - 1', { phi }))();
  const curvature = form('psi * zeta - dot(grad(phi), grad(zeta))', { phi, psi, zeta: psi.test });
  new Solver(new System([{ function: psi }], [[state.coarse, curvature]])).solveLinear();
  state.dt.value = problem.dt;
}

function build(problem: Problem, state: State, coupling: Coupling): ElementMethod {
  requireSolenoidal(problem, state);
  const [predict, { project, correctPressure }] = [predictor(problem, state, coupling), projection(state)];
  start(problem, state);
  project();
  state.shiftLevels();
  const { phi, u, v } = state.now;
  let observe: (() => Observation) | undefined;
  return {
    fields: { phi, u, v, p: state.p },
    state: state.carried(),
    step(dt, time) {
      state.beginStep(dt, time);
      moveWalls(problem, state, time + dt);
      predict();
      project();
      correctPressure();
    },
    observe: () => (observe ??= observer(problem, state))(),
  };
}

function schemesOf(coupling: Coupling, rules: TimeRule[]): Scheme[] {
  const [model, advective] = [smectic(coupling), coupling === 'advective'];
  return rules.map((rule) => ({
    id: `smectic/${rule.name}${advective ? '-advective' : ''}`,
    title: `${rule.title} and a projection, ${advective ? 'in advective form' : 'as printed'}`,
    source: `${CHEN}, ${rule.equations}`,
    model,
    dimensions: [2],
    boundaries: ['no-flux'],
    uneven: false,
    options: {
      ...meshOption('union-jack'),
      dissipation: {
        description: 'the dissipation reported; printed has mu5 in place of 2 mu5, as (3.29) and (3.54) do',
        default: 'derived',
        choices: ['derived', 'printed'],
      },
    },
    create: (problem) =>
      elementStepper(problem, (workspace, mesh) => build(problem, new State(workspace, mesh, rule), coupling)),
  }));
}

export const smecticSchemes: Scheme[] = [
  ...schemesOf('conservative', [CN2, BDF2]),
  ...schemesOf('advective', [CN2, BDF2, MIDPOINT]),
];
