/**
 * The two gradient flows of the Ginzburg-Landau energy E = integral of kappa/2 |grad u|^2 + f(u):
 *
 *   u_t = -G mu,   mu = f'(u) - kappa lap u,
 *
 * with G = M for Allen-Cahn (the L2 flow) and G = -M lap for Cahn-Hilliard (the H^-1 flow). Each scheme in this
 * folder is written once, in terms of G. A no-flux wall has zero normal derivative of u and of mu. A Dirichlet wall
 * gives u, and for Cahn-Hilliard lets no mass through.
 */
import type { Grid } from '../../numerics/grid/grid.js';
import type { Model } from '../model.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { Potential } from './potential.js';

const common = {
  fields: ['u'],
  parameters: {
    kappa: { description: 'gradient energy coefficient', min: 0 },
    mobility: { description: 'mobility, M', above: 0, default: 1 },
    potential: { description: 'bulk energy density, f(u)', of: ['u'], default: '(u^2 - 1)^2 / 4' },
  },
  energy: 'kappa / 2 * dot(grad(u), grad(u)) + potential(u)',
};

export const allenCahn: Model = {
  id: 'allen-cahn',
  ...common,
  equations: ["dt(u) = mobility * (kappa * lap(u) - potential'(u))"],
};

const cahnHilliard: Model = {
  id: 'cahn-hilliard',
  ...common,
  definitions: { mu: "potential'(u) - kappa * lap(u)" },
  equations: ['dt(u) = mobility * lap(mu)'],
  conserved: { mass: 'u' },
};

/** A problem of either model, as a scheme needs it. */
export interface Flow {
  problem: Problem;
  grid: Grid;
  /** Cahn-Hilliard rather than Allen-Cahn. */
  conserved: boolean;
  kappa: number;
  mobility: number;
  potential: Potential;
}

/** One scheme for each model. Unless `about` says otherwise they use transforms, which rules out Dirichlet walls. */
export function forBothModels(
  name: string,
  about: Pick<Scheme, 'title' | 'source' | 'options' | 'boundaries'>,
  build: (flow: Flow) => GridMethod,
): Scheme[] {
  return [allenCahn, cahnHilliard].map((model) => ({
    id: `${model.id}/${name}`,
    model,
    boundaries: ['periodic', 'no-flux'],
    ...about,
    create: (problem) =>
      gridStepper(problem, (grid) =>
        build({
          problem,
          grid,
          conserved: model === cahnHilliard,
          kappa: problem.number('kappa'),
          mobility: problem.number('mobility'),
          potential: new Potential(problem.parameters.potential),
        }),
      ),
  }));
}
