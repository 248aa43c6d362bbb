/**
 * Step 1 of both schemes, (3.11) to (3.16) and (3.42) to (3.47): one linear system for the layers and the velocity.
 * With d the time difference, a bar for the time of the equations, n = grad(phi*) and m the barred u-tilde:
 *
 *   (d phi / dt, z) - (m phi*, grad z) + M (w, z) = 0
 *   (w, chi) = K (grad psi-bar, grad chi) + K / eps^2 (U-bar n, grad chi) - tau (n . h, grad chi . h)
 *   (psi, zeta) = (grad phi, grad zeta)          d U = 2 n . grad(d phi)
 *   (d u-tilde / dt, a) + B(u*, m, a) + (sigma(m, n), grad a) + (grad p, a) + (phi* grad w, a) = 0
 *
 * The advective coupling has (m . n, z) in the first and -(w n, a) in the last.
 * With implicit layers the system is nonlinear, and is solved by Newton's method.
 * The paper eliminates w as -phi-dot / M. Unless phi-dot is projected on P1, as here, that locks the velocity.
 */
import { add, type Expr } from '../../numerics/expression/graph.js';
import type { Value } from '../../numerics/expression/lower.js';
import { form, tensorForm, type Tensor } from '../../numerics/fem/form.js';
import { Solver } from '../../numerics/fem/newton.js';
import { System, type Integral } from '../../numerics/fem/system.js';
import type { Problem } from '../scheme.js';
import type { Coupling } from './model.js';
import type { State } from './state.js';

const COUPLING_TERMS = {
  conservative: 'starred * (dot(grad(w), a) - dot(m, grad(z)))',
  advective: 'dot(m, n) * z - w * dot(n, a)',
};

/** (grad phi . h), the part of a gradient along the magnetic field. */
export function alongField({ parameters }: Problem, phi: Tensor): Expr {
  return form('cos(field_angle) * dx(phi) + sin(field_angle) * dy(phi)', { ...parameters, phi });
}

/** sigma(m, phi*) : grad(a) of (2.9), as its terms in mu1, mu4 and mu5. */
export function viscousTerms({ parameters }: Problem, state: State, a: Tensor): Expr[] {
  const strain = (of: Tensor): Value => tensorForm('(grad(of) + transpose(grad(of))) / 2', { of });
  const n = tensorForm('grad(phi)', { phi: state.layers() });
  const operands = { ...parameters, n, D: strain(state.flow()), E: strain(a) };
  return [
    'mu1 * dot(n, D * n) * dot(n, E * n)',
    'mu4 * (dot(D * [1, 0], E * [1, 0]) + dot(D * [0, 1], E * [0, 1]))',
    '2 * mu5 * dot(D * n, E * n)',
  ].map((term) => form(term, operands));
}

/** U at the new level, by (3.13) or (3.44). */
function nextU(state: State): Expr {
  return form('(2 * dot(grad(starred), grad(change)) - middle * old - last * older) / lead', {
    ...state.weights,
    starred: state.layers(),
    change: state.difference('phi'),
    old: state.old.U,
    older: state.older.U,
  });
}

function layerIntegrals(problem: Problem, state: State): Integral[] {
  const { phi, psi } = state.now;
  const { w, dt } = state;
  const [starred, change] = [state.layers(), state.difference('phi')];
  // Each equation takes the test function that puts a mass matrix on the diagonal.
  const tests = { z: phi.test, chi: w.test, zeta: psi.test };
  const barred = { psiBar: state.implicit('psi'), UBar: state.implicit('U', nextU(state)) };
  const operands = { ...problem.parameters, ...tests, ...barred, phi, psi, w, dt, starred, change };
  const elastic = 'elasticity * dot(grad(psiBar) + UBar * grad(starred) / epsilon^2, grad(chi))';
  const magnetic = { tilt: alongField(problem, starred), testTilt: alongField(problem, w.test) };
  return [
    [state.coarse, form('(change / dt + mobility * w) * z + w * chi + psi * zeta', operands)],
    [
      state.centroids,
      form(`field_strength * tilt * testTilt - ${elastic} - dot(grad(phi), grad(zeta))`, { ...operands, ...magnetic }),
    ],
  ];
}

function flowIntegrals(problem: Problem, state: State, coupling: Coupling): Integral[] {
  const { predicted, now, p, w, dt } = state;
  const [a, starred] = [[predicted.u.test, predicted.v.test], state.layers()];
  const operands = {
    ...{ a, p, w, dt, starred, z: now.phi.test, m: state.flow() },
    n: tensorForm('grad(starred)', { starred }),
    carrier: [state.starred('u'), state.starred('v')],
    change: [state.difference('u', predicted.u), state.difference('v', predicted.v)],
  };
  // B of (3.16), integrated by parts so that it is skew under any quadrature.
  const convection = '(dot(grad(m) * carrier, a) - dot(grad(a) * carrier, m)) / 2';
  const momentum = form(`dot(change / dt + grad(p), a) + ${convection} + ${COUPLING_TERMS[coupling]}`, operands);
  const sources = problem.weakSources();
  const forcing = Object.entries({ phi: now.phi, ...predicted }).map(([name, { test }]) =>
    form('-load * test - dot(flux, grad(test))', { ...sources[name], test }),
  );
  return [
    [state.fine, forcing.reduce(add, momentum)],
    [state.fineCentroids, viscousTerms(problem, state, a).reduce(add)],
  ];
}

/**
 * u-tilde is not solenoidal, so the advective transport has a mean, which would change the integral of phi. Taking it
 * out shifts phi by a constant, which no other equation of that form sees.
 */
function massCorrection(state: State): () => void {
  const operands = { ...state.weights, dt: state.dt, m: state.flow(), starred: state.layers() };
  return state.meanRemoval(state.now.phi, form('-dt / lead * dot(m, grad(starred))', operands), state.fine);
}

/** The function returned finds phi, psi, U, w and u-tilde, whose values on the walls must be set. */
export function predictor(problem: Problem, state: State, coupling: Coupling): () => void {
  const { now, predicted, w, walls } = state;
  const unknowns = [
    ...[now.phi, now.psi, w].map((each) => ({ function: each })),
    ...[predicted.u, predicted.v].map((each) => ({ function: each, fixed: walls })),
  ];
  const integrals = [...layerIntegrals(problem, state), ...flowIntegrals(problem, state, coupling)];
  const solver = new Solver(new System(unknowns, integrals));
  const updateU = state.assignment(now.U, nextU(state));
  const keepMass = coupling === 'advective' ? massCorrection(state) : undefined;
  // The round-off of a fourth derivative grows as the square of the number of nodes.
  const tolerance = Math.max(1e-11, Number.EPSILON * now.phi.values.length ** 2);
  return () => {
    if (state.rule.layers === 'implicit') solver.newton({ tolerance });
    else solver.solveLinear();
    updateU();
    keepMass?.();
  };
}
