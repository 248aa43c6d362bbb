/** Where a solution strays from what a model allows, or to where the model is not smooth. */
import { field, sub, walk, type Expr } from '../../numerics/expression/graph.js';
import { extremes } from '../../numerics/norms.js';
import { leavesOf } from '../algebraic.js';
import { residualsOf } from '../sources.js';
import type { Roles } from './roles.js';
import { growthRate } from './scales.js';
import type { Survey } from './survey.js';

/** What must not vanish stays above this share of its largest size. */
const CLEARANCE = 0.01;

const NEARS_ZERO: Partial<Record<Expr['op'], string>> = {
  div: 'a denominator',
  log: 'the argument of a logarithm',
  sqrt: 'the argument of a root',
  pow: 'the base of a power',
};

/** What has to keep its sign for `node` to be smooth. */
function guardOf({ op, args: [a, b] }: Expr): Expr | undefined {
  if (op === 'div') return b;
  if (op === 'pow') return Number.isInteger(b.value) && b.value >= 0 ? undefined : a;
  if (op === 'log' || op === 'sqrt' || op === 'abs') return a;
  return ['less', 'lessOrEqual', 'min', 'max'].includes(op) ? sub(a, b) : undefined;
}

/** As clauses, one for each. */
export function hazardsOf(survey: Survey, roles: Roles): string[] {
  const residuals = Object.entries(residualsOf(survey.names));
  const guards = new Map<Expr, Expr['op']>();
  for (const node of walk(residuals.map(([, residual]) => residual))) {
    const guard = guardOf(node);
    if (guard && !NEARS_ZERO[guards.get(guard)!]) guards.set(guard, node.op);
  }
  const crossed = [...guards].flatMap(([guard, op]) => {
    const leaves = leavesOf(guard);
    if (!leaves.length) return [];
    const [low, high] = extremes(survey.values(guard));
    const margin = NEARS_ZERO[op] ? CLEARANCE * Math.max(-low, high) : 0;
    if (!(low < margin && high > -margin)) return [];
    const used = new Set(leaves.map(({ name, index }) => (index.some(Boolean) ? `a derivative of ${name}` : name)));
    const what = NEARS_ZERO[op] ? `${NEARS_ZERO[op]} comes near zero` : 'the model has a kink or a jump';
    return [`${what}, through ${[...used].slice(0, 3).join(' and ')}`];
  });
  const undefinedIn = residuals.filter(([, residual]) => !Number.isFinite(survey.size(residual)));
  const strays = Object.keys(roles.bound).filter((name) => {
    const [[low, high], [least, most]] = [
      extremes(survey.values(field(name))),
      survey.names.model.ranges?.[name] ?? [0, 1],
    ];
    return low < least || high > most;
  });
  const hazards = [
    ...strays.map((name) => `the constraint takes ${name} out of its range`),
    ...undefinedIn.map(([name]) => `the equation of ${name} is not finite`),
    ...crossed,
  ];
  if (!hazards.length && growthRate(survey, roles) === Infinity)
    return ['ever shorter waves grow ever faster, as under a negative diffusivity'];
  return hazards;
}
