/** The three couplings of Morino, Ode and Hirosawa. They share one explicit step, in method.ts. */
import type { OptionSpec, Scheme } from '../scheme.js';
import { gridStepper } from '../shared/grid-stepper.js';
import { alloyMethod, TOLERANCE, type Coupling } from './method.js';
import { equalPotentials, finitePermeability } from './model.js';

const PAPER =
  'Morino, Ode and Hirosawa, Direct CALPHAD coupling phase-field model: closed-form expression for interface composition satisfying equal diffusion potential condition';

const ITERATION: Record<string, OptionSpec> = {
  cross_terms: { description: 'keep the mixed second derivatives in the exchange, as in Appendix B', default: false },
  tolerance: {
    description: "the norm of a cell's exchange terms at which it is settled",
    default: TOLERANCE,
    min: 1e-14,
    max: 1e-4,
  },
};

function schemeOf(coupling: Coupling, title: string, equations: string): Scheme {
  return {
    id: `calphad-alloy/${coupling}`,
    title,
    source: `${PAPER}, ${equations}`,
    model: coupling === 'finite-dissipation' ? finitePermeability : equalPotentials,
    options: {
      ...(coupling === 'iterative' && ITERATION),
      printed_coefficient: {
        description: 'take a = sqrt(2 delta sigma), as transcribed, without the factor 2 / pi',
        default: false,
      },
      refuse_unstable: {
        description: 'refuse a step or a driving force past its stability limit; false is for studying those',
        default: true,
      },
    },
    boundaries: ['periodic', 'no-flux', 'dirichlet'],
    create: (problem) => gridStepper(problem, (grid) => alloyMethod(problem, grid, coupling)),
  };
}

export const calphadAlloySchemes: Scheme[] = [
  schemeOf('finite-dissipation', 'Explicit steps, exchange at a finite permeability', '(6b) to (10b)'),
  schemeOf(
    'iterative',
    'Explicit steps, exchange repeated until the diffusion potentials are equal',
    '(9), (17) and (18)',
  ),
  schemeOf('noniterative', 'Explicit steps, one exchange and a partitioned conservation term', '(17), (18) and (28)'),
];
