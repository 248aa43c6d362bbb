/** Claims about the shipped schemes for Allen-Cahn and Cahn-Hilliard, whose orders and laws are in docs/families/gradient-flows.md. */
import type { Draft, Setup } from '../claim.js';
import type { Random } from '../random.js';
import * as laws from './laws.js';
import { CLOSED, drawProblem, setupOf, TRUNCATED_WELL, type Problem } from './problem.js';
import { BUDGET, drawStudy } from './study.js';

const TIME_ORDER = {
  'explicit-euler': 1,
  'semi-implicit-spectral': 1,
  'convex-splitting': 1,
  'convex-splitting-nonlinear': 1,
  sbdf2: 2,
  'sav-cn': 2,
  etdrk4: 4,
};
type Name = keyof typeof TIME_ORDER;
const DIFFERENCES: readonly Name[] = ['explicit-euler', 'convex-splitting', 'convex-splitting-nonlinear'];

function shippedSetup(problem: Problem, check: Setup['check'], truncated = false): Setup {
  const parameters = { ...problem.parameters, ...(truncated && { potential: TRUNCATED_WELL }) };
  return { ...setupOf(problem, check), model: problem.equation, parameters };
}

export function drawShippedOrder(random: Random, refine: 'time' | 'space' | 'both', truth: boolean): Draft {
  const equation = random.pick(['allen-cahn', 'cahn-hilliard']);
  const name = random.pick(
    (refine === 'time' ? (Object.keys(TIME_ORDER) as Name[]) : DIFFERENCES).filter(
      (one) => one !== 'explicit-euler' || (equation === 'allen-cahn' && refine !== 'both'),
    ),
  );
  const problem = drawProblem(random, equation, CLOSED, 0.25);
  const claimed = (refine === 'space' ? 2 : TIME_ORDER[name]) + (truth ? 0 : random.pick([1, 1, 2, 3]));
  const manufactured = random.chance(0.6);
  // A long run from a plain start settles, and its differences then plunge whatever the order.
  if (!manufactured && !truth && random.chance(0.4)) problem.pace *= 10;
  const check = drawStudy(random, problem, {
    refine,
    claimed,
    manufactured,
    explicit: name === 'explicit-euler',
    stretch: 0,
  });
  return {
    about: `${equation}/${name}, order ${claimed}${manufactured ? '' : ' by self-convergence'}`,
    fault: truth ? undefined : { kind: 'overclaimed' },
    shipped: `${equation}/${name}`,
    setup: shippedSetup(problem, { ...check, budget: 3 * BUDGET }),
  };
}

/** Those of laws.ts whose method is a shipped scheme too, so that the same derivations hold. */
const DRAWERS = {
  energy: {
    sound: [laws.stabilisedEnergy, laws.eulerEnergy, laws.modifiedEnergy],
    faulty: [laws.pastTheLimit, laws.weakStabiliser],
  },
  mass: { sound: [laws.keptMass], faulty: [laws.allenCahnMass] },
  bounds: { sound: [laws.implicitBound, laws.explicitBound], faulty: [laws.overshoot, laws.cahnHilliardBound] },
};
const TWINS: Record<string, Name> = { euler: 'explicit-euler', stabilised: 'convex-splitting', sbdf2: 'sbdf2' };

export function drawShippedLaw(random: Random, kind: laws.LawKind, truth: boolean): Draft {
  for (;;) {
    const law = random.pick(DRAWERS[kind][truth ? 'sound' : 'faulty'])(random, 0);
    const { problem, settings, fault } = law;
    const { equation, sides } = problem;
    // SAV's modified energy falls at any step, and so at this one.
    const name = law.check?.energy && random.chance(0.5) ? 'sav-cn' : TWINS[settings.method!];
    if (!name || equation === 'heat' || equation === 'exchange' || sides.some(({ wall }) => wall === 'dirichlet'))
      continue;
    const setup = shippedSetup(problem, laws.checkOf(random, kind, law), settings.truncated);
    if (name === 'convex-splitting') setup.options = { stabiliser: settings.stabiliser! };
    return { about: `${equation}/${name}, ${kind}`, fault, shipped: `${equation}/${name}`, setup };
  }
}
