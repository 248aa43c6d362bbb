/** The equations of `step` or `start`, held against their unknowns and ordered for solving. */
import { sizeOf, NEGLIGIBLE } from '../../../../manufactured/adequacy.js';
import { bounded, sub, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { levelOf, parseEquation } from '../../../../numerics/expression/syntax.js';
import { InputError } from '../../../../numerics/input-error.js';
import type { Posing } from '../../../../solvers/scheme.js';
import { counted } from '../../../results/wording.js';
import { blocksOf, matching, type Block } from '../algebra/blocks.js';
import { Calculus } from '../algebra/calculus.js';
import { dependsOn, inputsOf, varies } from '../algebra/operators.js';
import { strategyOf, type Strategy } from '../algebra/strategy.js';
import { SchemeScope } from './scope.js';
import { leafOf, NEWEST, refuse, unknownName, variableOf, type Context, type Variable } from './variables.js';
import { DirichletData } from './wall-data.js';

/** Fields, or numbers, that have to be solved for together. */
const MAX_COUPLED = 12;

export interface System {
  scope: SchemeScope;
  /** As they were typed, left side less right. */
  equations: Expr[];
  /** The fields whose sources they use. */
  sources: Set<string>;
  strategies: Strategy[];
}

/** On a Dirichlet wall a stage is what `walls` or its own equation says, and an auxiliary what it starts from. */
function scopeOf(context: Context, key: 'step' | 'start'): SchemeScope {
  const { spec, domain, at } = context;
  const pending = new Set<string>();
  const meaningOf = ({ name, role }: Variable, level: number): Expr | undefined => {
    const given = Object.hasOwn(spec.walls ?? {}, name);
    if (pending.has(name)) return undefined;
    pending.add(name);
    try {
      const own = (role === 'stage' ? scope : scope.ofState(level)).forWalls(given);
      if (given) return at(['walls', name], () => own.expression(spec.walls![name]));
      if (role === 'auxiliary') return own.expression(spec.auxiliary![name]);
      const sides = spec[key]!.map((text, k) => at([key, k], () => parseEquation(text)));
      const [, right] = sides.find(([left]) => left.kind === 'name' && levelOf(left.name).stem === name) ?? [];
      const meaning = right && own.expression(right);
      // Its meaning may lead back to it through others.
      if (meaning) walls.slopeOf(meaning);
      return meaning;
    } finally {
      pending.delete(name);
    }
  };
  const walls = new DirichletData(context, meaningOf);
  const scope: SchemeScope = new SchemeScope(context, new Calculus(domain, spec.space !== 'differences', walls));
  return scope;
}

function checkCounts(context: Context, key: string, variables: readonly Variable[], system: Block): void {
  const { unknowns, equations } = system;
  const idle = equations.findIndex((equation) => !dependsOn(equation, unknowns));
  const all = variables.map(unknownName).join(', ');
  if (idle >= 0)
    refuse(
      context,
      [key, idle],
      `this equation has none of the unknowns, which are ${all}; to name a value, put it under "let"`,
    );
  const chosen = matching(system);
  const [open, spare] = [chosen.indexOf(-1), equations.findIndex((_, k) => !chosen.includes(k))];
  const tally = `${counted(equations.length, 'equation')} for ${counted(unknowns.length, 'unknown')} (${all})`;
  if (open < 0 && spare >= 0)
    refuse(context, [key, spare], `there are ${tally}: drop this one, or list what it defines under "stages"`);
  if (open < 0) return;
  const { name, role, isNumber } = variables[open];
  const unknown = unknownName(variables[open]);
  if (spare < 0)
    refuse(context, [key], `there ${equations.length > 1 ? 'are' : 'is'} ${tally}: add one for ${unknown}`);
  const misfit = equations.findIndex(
    (equation) => dependsOn(equation, [unknowns[open]]) && varies(equation) === isNumber,
  );
  if (misfit < 0 || varies(equations[spare]) !== isNumber)
    refuse(
      context,
      [key, spare],
      `no equation determines ${unknown}, while the other unknowns have one too many: write this one, or another, in ${unknown}`,
    );
  const mend = isNumber
    ? `Integrate it, or to make ${name} a field start it from one, as in 0 * ${variables[0].name}`
    : role === 'field'
      ? 'Take it out of the integral'
      : `To make ${name} a number, list it under "auxiliary" with a number to start from`;
  refuse(
    context,
    [key, spare],
    `no equation determines ${unknown}: it is a ${isNumber ? 'number' : 'field'}, but this equation ${isNumber ? 'depends' : 'does not depend'} on position. ${mend}`,
  );
}

export function readSystem(context: Context, key: 'step' | 'start'): System {
  const { spec, domain, at } = context;
  const scope = scopeOf(context, key);
  const equations = spec[key]!.map((text, k) =>
    at([key, k], () => {
      const [left, right] = parseEquation(text).map((side) => scope.expression(side));
      return sub(left, right);
    }),
  );
  const variables = context.variables.filter(
    (variable) =>
      variable.role !== 'stage' || equations.some((equation) => dependsOn(equation, [leafOf(variable, NEWEST)])),
  );
  const system = { unknowns: variables.map((variable) => leafOf(variable, NEWEST)), equations };
  checkCounts(context, key, variables, system);

  const before = (unknown: Expr): Expr | undefined => {
    const variable = variableOf(variables, unknown);
    return variable && variable.role !== 'stage' ? leafOf(variable, 0) : undefined;
  };
  // A field that evolves stays an unknown: its last value is where an iteration starts.
  const mayGo = (unknown: Expr, equation: Expr): boolean =>
    variableOf(variables, unknown)!.role !== 'field' || !inputsOf(equation).includes(before(unknown)!);
  const plan = (block: Block): Strategy => {
    const fields = block.unknowns.filter(varies).length;
    if (Math.max(fields, block.unknowns.length - fields) > MAX_COUPLED)
      throw new InputError(
        `${block.unknowns.length} unknowns are coupled; the limit is ${MAX_COUPLED} fields and as many numbers`,
      );
    return strategyOf(block, domain, before);
  };
  const strategies = at([key], () => bounded(() => blocksOf(system, mayGo).map(plan)));
  return { scope, equations, sources: new Set(scope.sources), strategies };
}

export function checkSources({ sources: used }: System, { model, sources, domain, exact }: Posing): void {
  const isNeeded = (name: string): boolean =>
    sources[name] !== ZERO && !(sizeOf(sources[name], domain, 1) <= NEGLIGIBLE * sizeOf(exact![name], domain, 1));
  const unused = exact && model.fields.find((name) => !used.has(name) && isNeeded(name));
  if (unused) {
    throw new InputError(
      `a manufactured solution needs the source of ${unused}, which is never used: add source_${unused}(t + dt), at the time that the scheme calls for, to the right side of its equation`,
    );
  }
}
