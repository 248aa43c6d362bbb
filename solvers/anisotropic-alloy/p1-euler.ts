/**
 * P1 elements with semi-implicit Euler: Burman, Kessler and Rappaz (2.1), with the mass lumped as in section 6.1.
 *
 *   (phi' - phi, v) / dt + (A(grad phi') grad phi', grad v) = (S(c, phi'), v)
 *   (c' - c, w) / dt + (D1(phi') grad c' + D2(c, phi') grad phi', grad w) = 0
 *
 * `converged` solves the first by Newton's method. `one-step` is the single iteration of their experiments: A is
 * taken at the old phi, and S is linearised about it, or with `explicit` simply taken there.
 */
import { partial } from '../../numerics/expression/derivative.js';
import type { Expr } from '../../numerics/expression/graph.js';
import type { Value } from '../../numerics/expression/lower.js';
import { anisotropyMatrix } from '../../numerics/fem/anisotropy.js';
import { form, type Tensor } from '../../numerics/fem/form.js';
import { Solver } from '../../numerics/fem/newton.js';
import { Points } from '../../numerics/fem/points.js';
import { ruleOfDegree, VERTICES } from '../../numerics/fem/quadrature.js';
import { ElementFunction, Space } from '../../numerics/fem/space.js';
import { System, type Integral } from '../../numerics/fem/system.js';
import type { Triangulation } from '../../numerics/fem/triangulation.js';
import { InputError } from '../../numerics/input-error.js';
import type { Workspace } from '../../numerics/kernel/workspace.js';
import type { Problem, Scheme } from '../scheme.js';
import { dirichletNodes, elementStepper, meshOption, type ElementMethod } from '../shared/element-stepper.js';
import { anisotropicAlloy, BURMAN, COEFFICIENTS } from './model.js';

function coefficientsAt(
  problem: Problem,
  phi: ElementFunction,
  c: ElementFunction,
): Record<keyof typeof COEFFICIENTS, Expr> {
  const known: Record<string, Tensor> = { ...problem.parameters, phi, c };
  for (const [name, text] of Object.entries(COEFFICIENTS)) known[name] = form(text, known);
  return known as Record<keyof typeof COEFFICIENTS, Expr>;
}

/** The matrix A at the gradient of `phi`. */
function anisotropyAt({ parameters }: Problem, phi: ElementFunction): Value {
  return anisotropyMatrix(phi, parameters.anisotropy, parameters.branches);
}

function build(problem: Problem, workspace: Workspace, mesh: Triangulation): ElementMethod {
  const { options } = problem;
  const space = new Space(workspace, mesh, 'P1');
  const [phi, c, oldPhi, oldC] = Array.from({ length: 4 }, () => new ElementFunction(space));
  phi.interpolate(problem.initial.phi);
  c.interpolate(problem.initial.c);
  // Gradients are constant on a triangle, so the centroid integrates the anisotropic term exactly.
  const [vertices, centroids] = [VERTICES, ruleOfDegree(1)].map((rule) => new Points(workspace, mesh, rule));
  const points = options.quadrature === 'centroid' ? centroids : new Points(workspace, mesh, ruleOfDegree(3));
  const [dt, fixed, sources] = [vertices.scalar(), dirichletNodes(problem, space), problem.weakSources()];

  const solverOf = (u: ElementFunction, old: ElementFunction, name: string, terms: Integral[]): Solver => {
    const operands = {
      u,
      old,
      v: u.test,
      dt,
      ...(options.source === 'weak' ? sources[name] : { load: problem.sources[name], flux: [0, 0] }),
    };
    const integrals: Integral[] = [
      [vertices, form('(u - old) / dt * v', operands)],
      [points, form('-load * v - dot(flux, grad(v))', operands)],
      ...terms,
    ];
    const krylov = u === c ? 'cg' : 'gmres';
    return new Solver(new System([{ function: u, fixed }], integrals), options.solver === 'krylov' ? krylov : 'direct');
  };

  const converged = options.nonlinearity === 'converged';
  const [now, before] = [coefficientsAt(problem, phi, oldC), coefficientsAt(problem, oldPhi, oldC)];
  const slope = options.nonlinearity === 'explicit' ? 0 : partial(before.S, oldPhi.expr);
  const reaction = converged ? now.S : form('S + slope * (phi - oldPhi)', { S: before.S, slope, phi, oldPhi });
  const phase = solverOf(phi, oldPhi, 'phi', [
    [
      centroids,
      form('dot(A * grad(phi), grad(v))', { A: anisotropyAt(problem, converged ? phi : oldPhi), phi, v: phi.test }),
    ],
    [points, form('-reaction * v', { reaction, v: phi.test })],
  ]);
  const solute = solverOf(c, oldC, 'c', [
    [points, form('dot(D_1 * grad(c) + D_2 * grad(phi), grad(w))', { ...now, c, phi, w: c.test })],
  ]);

  const current = coefficientsAt(problem, phi, c);
  const pair = { A: anisotropyAt(problem, phi), B: anisotropyAt(problem, oldPhi), phi, oldPhi };
  const energies = [
    centroids.integrals(form('dot(A * grad(phi), grad(phi)) / 2', pair)),
    points.integrals(current.bulk),
  ];
  const lumped = vertices.integrals(current.mixing, c);
  // The ratio in (3.4) for this state and the last, on the worst triangle. Where they agree to round-off it means nothing.
  const gap = form('dot(grad(phi - oldPhi), grad(phi - oldPhi))', pair);
  const ratio = form('dot(A * grad(phi) - B * grad(oldPhi), grad(phi - oldPhi)) / gap', { ...pair, gap });
  const worst = centroids.kernel({
    max: [form('gap > 1e-16 * dot(grad(phi), grad(phi)) ? -ratio : -1', { gap, ratio, phi })],
  });

  return {
    fields: { phi, c },
    state: { oldPhi },
    step(size, time) {
      dt.value = size;
      points.time.value = time + size;
      oldPhi.values.set(phi.values);
      oldC.values.set(c.values);
      phi.interpolate(problem.walls.phi, time + size, fixed);
      c.interpolate(problem.walls.c, time + size, fixed);
      if (converged) phase.newton({ scale: 1 });
      else phase.solveLinear();
      solute.solveLinear();
    },
    observe() {
      const [mixing, mass] = lumped();
      return { energy: energies[0]()[0] + energies[1]()[0] + mixing, mass, monotonicity: -worst()[0] };
    },
  };
}

export const p1Euler: Scheme = {
  id: 'anisotropic-alloy/p1-euler',
  title: 'P1 finite elements, semi-implicit Euler',
  source: `${BURMAN}, (2.1) and section 6.1`,
  model: anisotropicAlloy,
  dimensions: [2],
  boundaries: ['no-flux', 'dirichlet'],
  options: {
    ...meshOption('criss-cross'),
    nonlinearity: {
      description: 'how the phase equation is solved',
      default: 'one-step',
      choices: ['one-step', 'explicit', 'converged'],
    },
    quadrature: { description: 'for loads and coefficients', default: 'cubic', choices: ['cubic', 'centroid'] },
    source: {
      description: 'the form of a manufactured source; the paper has strong',
      default: 'weak',
      choices: ['weak', 'strong'],
    },
    solver: {
      description: 'of the linear systems; krylov is faster at small steps',
      default: 'direct',
      choices: ['direct', 'krylov'],
    },
  },
  create(problem) {
    const [anisotropy, branches] = [problem.number('anisotropy'), problem.number('branches')];
    if (!Number.isInteger(branches)) throw new InputError(`"branches" must be a whole number, not ${branches}`);
    if (problem.options.nonlinearity === 'converged' && anisotropy >= 1 / (branches ** 2 - 1)) {
      throw new InputError(
        `from an anisotropy of 1/${branches ** 2 - 1} the phase equation has no unique solution to converge to; use one-step`,
      );
    }
    return elementStepper(problem, (workspace, mesh) => build(problem, workspace, mesh));
  },
};
