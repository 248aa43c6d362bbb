/**
 * The three algorithms of Morosanu and Mosneagu, each repaired and as printed. The two differ only in the defaults of
 * the options below, so any one defect can be put in or taken out alone. docs/families/caginalp.md explains each.
 */
import type { OptionSpec, Scheme } from '../scheme.js';
import { gridStepper } from '../shared/grid-stepper.js';
import type { Formula } from './formulas.js';
import { fractionalSteps } from './fractional-steps.js';
import { caginalp } from './model.js';

const PAPER =
  'Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous Cauchy-Neumann boundary conditions. Case 1D';

const DEFECTS = {
  cubic: 'printed: the solution (2.4) of the cubic sub-step, as transcribed, has phi where phi^2 belongs',
  relaxation: 'printed: the cubic sub-step (1.7), as transcribed, lacks the factor 1 / tau',
  latent_heat: 'printed: phi is overwritten by the cubic sub-step, whose latent heat is then lost',
  walls: 'printed: the first-order condition (2.6) is added to an insulated row; repaired: mirror nodes',
};

const TWO_STEP_DEFECTS = {
  history: 'printed: the older level is carried over one cubic sub-step, not two',
  start: 'printed: the first step takes the initial state for both levels; repaired: it is a 1-IMBDF step',
};

const STABILITY: OptionSpec = {
  description: 'also report the terms of Proposition 3.1 or Remark 3.1, and the measured growth of the linear step',
  default: false,
};

const FORMULAS: [name: string, title: string, equation: string, formula: Formula][] = [
  ['imbdf1', 'implicit Euler', '(2.14)', { order: 1, implicit: true }],
  ['imbdf2', 'implicit BDF2', '(2.17)', { order: 2, implicit: true }],
  ['sbdf2', 'semi-implicit BDF2', '(2.20)', { order: 2, implicit: false }],
];

function optionsOf({ order }: Formula, reading: string): Record<string, OptionSpec> {
  const defects = Object.entries({ ...DEFECTS, ...(order === 2 && TWO_STEP_DEFECTS) });
  const choices = ['printed', 'repaired'];
  return {
    ...Object.fromEntries(defects.map(([name, description]) => [name, { description, choices, default: reading }])),
    stability: STABILITY,
  };
}

export const caginalpSchemes: Scheme[] = FORMULAS.flatMap(([name, title, equation, formula]) =>
  [false, true].map((printed): Scheme => ({
    id: `caginalp/${name}${printed ? '-as-printed' : ''}`,
    title: `Fractional steps with ${title}, ${printed ? 'as printed' : 'repaired'}`,
    source: `${PAPER}, (2.4) and ${equation}`,
    model: caginalp,
    options: optionsOf(formula, printed ? 'printed' : 'repaired'),
    boundaries: ['robin'],
    dimensions: [1],
    create: (problem) => gridStepper(problem, (grid) => fractionalSteps(problem, grid, formula), 'nodes'),
  })),
);
