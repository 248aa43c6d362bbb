/** The original energy, the modified ones (3.30) and (3.55), and the dissipation of (3.29) and (3.54). */
import type { Expr } from '../../numerics/expression/graph.js';
import { form } from '../../numerics/fem/form.js';
import { Solver } from '../../numerics/fem/newton.js';
import { ElementFunction } from '../../numerics/fem/space.js';
import { System } from '../../numerics/fem/system.js';
import type { Observation, Problem } from '../scheme.js';
import { alongField, viscousTerms } from './predictor.js';
import type { Level, State } from './state.js';
import { BDF2 } from './time-rules.js';

const QUADRATIC = '(u^2 + v^2) / 2 + elasticity * (psi^2 / 2 + U^2 / (4 * epsilon^2))';

/** The density of (3.10) for a combination of the levels `now`, `old` and `older`. */
function quadratic({ parameters }: Problem, { now, old, older }: State, combination: string): Expr {
  const of = (name: keyof Level): Expr => form(combination, { now: now[name], old: old[name], older: older[name] });
  return form(QUADRATIC, { ...parameters, u: of('u'), v: of('v'), psi: of('psi'), U: of('U') });
}

/** Returns the squared norm of grad(p) as the velocity feels it: projected on its space. */
function pressureNorm({ now, p, walls, fine }: State): () => number {
  const slopes = [new ElementFunction(now.u.space), new ElementFunction(now.u.space)];
  const unknowns = slopes.map((slope) => ({ function: slope, fixed: walls }));
  const integrand = form('dot(slopes - grad(p), a)', { slopes, p, a: slopes.map(({ test }) => test) });
  const solver = new Solver(new System(unknowns, [[fine, integrand]]));
  const norm = fine.integrals(form('dot(slopes, slopes)', { slopes }));
  solver.linearise();
  return () => {
    for (const slope of slopes) slope.values.fill(0);
    solver.correct();
    return norm()[0];
  };
}

/** Returns the rate of the last step: M |w|^2 and the three viscous terms. */
function dissipationRate(problem: Problem, state: State): () => number {
  const viscous = state.fineCentroids.integrals(...viscousTerms(problem, state, state.flow()));
  const permeation = state.coarse.integrals(form('mobility * w^2', { ...problem.parameters, w: state.w }));
  const share = problem.options.dissipation === 'printed' ? 0.5 : 1;
  return () => {
    const [stretching, isotropic, shearing] = viscous();
    return permeation()[0] + stretching + isotropic + share * shearing;
  };
}

export function observer(problem: Problem, state: State): () => Observation {
  const { now, predicted, stepsTaken } = state;
  const operands = { ...problem.parameters, ...now, tilt: alongField(problem, now.phi) };
  const trueU = form('dot(grad(phi), grad(phi)) - 1', operands);
  const physical = state.fine.integrals(
    form(QUADRATIC, { ...operands, U: trueU }),
    form('-field_strength / 2 * tilt^2', operands),
    form('(u^2 + v^2) / 2', operands),
    now.phi,
  );
  const squares = state.fine.integrals(
    ...['now', '2 * now - old', 'now - 2 * old + older'].map((levels) => quadratic(problem, state, levels)),
    form('(u - tildeU)^2 + (v - tildeV)^2', { ...now, tildeU: predicted.u, tildeV: predicted.v }),
  );
  const [pressure, rate] = [pressureNorm(state), dissipationRate(problem, state)];

  /** `loss` is what the scheme dissipates beyond the model: the squares that (3.54) drops, so never negative. */
  const balance = (dt: number, dissipated: number): { modified: number; loss: number } => {
    const [present, extrapolated, curvature, projected] = squares();
    const lag = dt ** 2 * pressure();
    if (state.rule !== BDF2) return { modified: present + lag / 8, loss: 0 };
    // The first step is backward Euler. Its identity, times 3/2, leads from this energy to (3.55).
    if (!stepsTaken.value) return { modified: present + (3 / 4) * lag, loss: 0 };
    const start = stepsTaken.value === 1 ? dissipated / 2 + (5 / 12) * lag : 0;
    return { modified: (present + extrapolated) / 2 + lag / 3, loss: curvature / 2 + (3 / 4) * projected + start };
  };

  return () => {
    const [original, magnetic, kinetic, mass] = physical();
    const dissipated = stepsTaken.value ? state.dt.value * rate() : 0;
    const { modified, loss } = balance(state.dt.value, dissipated);
    return {
      energy: original + magnetic,
      modified_energy: modified + magnetic,
      dissipation: dissipated + loss,
      kinetic_energy: kinetic,
      mass,
    };
  };
}
