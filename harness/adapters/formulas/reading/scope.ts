/** What the names in the formulas of a scheme mean. */
import { syntaxOf, type Formula } from '../../../../manufactured/names.js';
import { partial, withFields } from '../../../../numerics/expression/derivative.js';
import { assign, bounded, field, symbol, type Expr } from '../../../../numerics/expression/graph.js';
import { each, entries, lower, scalar, type Scope, type Value } from '../../../../numerics/expression/lower.js';
import { atLevel, levelOf, parse, type Syntax } from '../../../../numerics/expression/syntax.js';
import { InputError } from '../../../../numerics/input-error.js';
import type { Calculus } from '../algebra/calculus.js';
import { leavesOf } from '../algebra/operators.js';
import { withSecants } from '../algebra/secants.js';
import { checkDiff, functionsOf, type Functions } from './functions.js';
import { leafOf, NEWEST, OLDEST, stepAt, timeAt, type Context, type Variable } from './variables.js';

const MAX_CHAIN = 32;
/** Functions that each use the one before twice would otherwise take for ever. */
const MAX_EXPANSIONS = 10_000;

/** Where a formula stands. */
interface Frame {
  /** The level that it calls [n]: 0 in a step, and NEWEST in a formula for the newest state. */
  now: number;
  /** Only in a step is there a level beyond that. */
  inStep: boolean;
  /** What `t` is, and a field without a level, if that is allowed. */
  time: Expr;
  fields?: Readonly<Record<string, Expr>>;
  /** False in the texts of the model and the case, which know nothing of the scheme's names. */
  own: boolean;
  /** Under the key `walls`. */
  onWalls?: boolean;
}

export const integralOf = (density: string): Syntax => ({
  kind: 'call',
  name: 'integral',
  primes: 0,
  args: [parse(density)],
});

export class SchemeScope implements Scope {
  readonly axes: Scope['axes'];
  readonly names: readonly string[];
  private readonly known = new Map<string, Value | undefined>();
  private readonly functions: Functions;

  /** `sources` collects the fields whose sources are used. `work` has the names that are being worked out, and counts all that were. */
  constructor(
    private readonly context: Context,
    private readonly calculus: Calculus,
    readonly sources = new Set<string>(),
    private readonly frame: Frame = { now: 0, inStep: true, time: timeAt(0), own: true },
    private readonly work = { pending: [] as string[], count: 0 },
  ) {
    const { names, spec, variables } = context;
    this.axes = names.axes;
    this.functions = functionsOf(context, calculus, (quantity) => this.settled(quantity), sources);
    const own = [...variables.map(({ name }) => name), ...Object.keys(spec.let ?? {}), 'dt'];
    this.names = [...own, ...names.names, ...this.functions.keys()];
  }

  /** For formulas of the state at one level, in which a field needs none. */
  ofState(level: number, own = true): SchemeScope {
    return this.within({ now: level, inStep: false, own, ...this.bindingAt(level) });
  }

  /** For what a stage or an auxiliary is on a wall, which may be asked in the middle of a definition. */
  forWalls(onWalls: boolean): SchemeScope {
    return new SchemeScope(this.context, this.calculus, new Set(), { ...this.frame, onWalls });
  }

  /** A scalar, as its value at the cells. */
  expression(text: Formula | Syntax): Expr {
    const syntax = typeof text === 'object' && !Array.isArray(text) ? text : syntaxOf(text);
    return bounded(() => this.calculus.mean(this.settled(scalar(lower(syntax, this)))));
  }

  value(name: string): Value | undefined {
    if (!this.known.has(name)) this.known.set(name, this.resolve(name));
    return this.known.get(name);
  }

  call(name: string, primes: number, args: Value[]): Value | undefined {
    const { context, frame } = this;
    const own = this.functions.get(name);
    if (own && (args.length !== 1 || primes)) throw new InputError(`${name} takes 1 argument and no prime`);
    // In a manufactured check it is the solution itself.
    if (own && name.startsWith('boundary_') && !frame.onWalls)
      throw new InputError(`${name} may stand only under "walls"`);
    if (own) return own(args[0]);
    if (name === 'dt')
      throw new InputError(
        'a scheme has no dt(...): write a difference, as in (u[n+1] - u[n]) / dt, or for a product dt * (...)',
      );
    if (name === 'diff') checkDiff(args);
    if (frame.own && context.variables.some((variable) => variable.name === name))
      throw new InputError(`"${name}" is not a function; for a product write ${name} * (...)`);
    const text = this.textOf(name);
    if (!text || this.isPointwise(name)) return context.names.call?.(name, primes, args);

    const variables = context.model.fields.filter((variable) => this.mentions(name).has(variable));
    if (!variables.length) throw new InputError(`"${name}" is not a function; for a product write ${name} * (...)`);
    if (args.length !== variables.length) throw new InputError(`${name} is a function of ${variables.join(', ')}`);
    const fields = Object.fromEntries(variables.map((variable, k) => [variable, this.bound(scalar(args[k]))]));
    if (!primes) return this.within({ fields }).written(name, true);
    if (variables.length > 1)
      throw new InputError(`${name} has several arguments: write diff(${name}, ${variables[0]})`);
    const body = scalar(this.within({ fields: undefined }).written(name));
    return withFields(
      Array.from({ length: primes }).reduce<Expr>((f) => partial(f, field(variables[0])), body),
      fields,
    );
  }

  private within(changes: Partial<Frame>): SchemeScope {
    return new SchemeScope(this.context, this.calculus, this.sources, { ...this.frame, ...changes }, this.work);
  }

  private bindingAt(level: number): Pick<Frame, 'time' | 'fields'> {
    const { fields } = this.context.model;
    return {
      time: timeAt(level),
      fields: Object.fromEntries(fields.map((name) => [name, field(atLevel(name, level))])),
    };
  }

  private bound(quantity: Expr): Expr {
    return withFields(assign(quantity, { t: this.frame.time }), this.frame.fields ?? {});
  }

  /** With a level on every field. */
  private settled(quantity: Expr): Expr {
    const bound = this.bound(quantity);
    const bare = leavesOf(bound).find(({ op, name }) => op === 'field' && this.context.model.fields.includes(name));
    if (!bare) return this.calculus.located(withSecants(bound));
    const { name } = bare;
    throw new InputError(
      `${name} has no level: write ${name}[n+1] or ${name}[n], and give a function of it its argument, as in potential'(${name}[n])`,
    );
  }

  private resolve(name: string): Value | undefined {
    const { context, frame } = this;
    const { stem, level } = levelOf(name);
    const variable = context.variables.find((other) => other.name === stem && (frame.own || other.role === 'field'));
    if (variable) return this.unknown(variable, level);
    if (stem === 'dt' && frame.own) {
      if (level && level > 0)
        throw new InputError(`${name} is a later step: this one is dt or dt[n], and the last dt[n-1]`);
      return stepAt(this.placeOf(stem, level ?? 0));
    }
    if (stem === 't') return level === undefined ? symbol('t') : timeAt(this.placeOf(stem, level));
    const text = this.textOf(stem);
    if (text && level !== undefined) {
      if ([...this.mentions(stem)].some((other) => other === 'dt' || levelOf(other).level !== undefined))
        throw new InputError(`${stem} has its levels already, under "let": write ${stem} for ${name}`);
      return this.within(this.bindingAt(this.placeOf(stem, level))).written(stem, true);
    }
    if (text && !this.isPointwise(name)) return this.written(name);
    const value = context.names.value(name);
    if (!value && stem === 'n') throw new InputError('n stands only in a level: write u[n+1], u[n] or u[n-1]');
    if (!value && this.functions.has(stem))
      throw new InputError(
        `${stem} is a function: write ${stem}(${/^(source|boundary)_/.test(stem) ? 't + dt' : '...'})`,
      );
    return value;
  }

  private unknown(variable: Variable, level: number | undefined): Expr {
    const { name, role } = variable;
    const { now, inStep } = this.frame;
    if (role === 'stage') {
      if (inStep && (level ?? NEWEST) === NEWEST) return leafOf(variable, NEWEST);
      throw new InputError(
        `the stage ${name} is not kept from one step to the next: to keep it, make it an "auxiliary"`,
      );
    }
    if (level !== undefined) return leafOf(variable, this.placeOf(name, level));
    if (role === 'field') return field(name);
    if (inStep) throw new InputError(`${name} has no level: write ${name}[n+1] or ${name}[n]`);
    return leafOf(variable, now);
  }

  private placeOf(stem: string, level: number): number {
    const { now, inStep } = this.frame;
    const name = atLevel(stem, level);
    if (level < OLDEST) throw new InputError(`${name} is too far back: the limit is ${atLevel(stem, OLDEST)}`);
    if (level <= Number(inStep)) return now + level;
    throw new InputError(
      inStep
        ? `there is no ${name}: a step solves for [n+1]. Lower every level by ${level - 1}`
        : `there is no ${name} here: the newest state is written in [n] and earlier`,
    );
  }

  private isLet(name: string): boolean {
    return this.frame.own && Object.hasOwn(this.context.spec.let ?? {}, name);
  }

  private textOf(name: string): Syntax | undefined {
    const { spec, names, model, at } = this.context;
    if (this.isLet(name)) return at(['let', name], () => syntaxOf(spec.let![name]));
    const isEnergy = name === 'energy' && !names.names.includes(name);
    const density = isEnergy ? model.energy : Object.hasOwn(model.integrals ?? {}, name) && model.integrals![name];
    return density ? integralOf(density) : names.textOf(name);
  }

  /** Whether the case's own meaning of a name will do, as it has no derivative or integral to discretise. */
  private isPointwise(name: string): boolean {
    const { names, model } = this.context;
    if (this.isLet(name) || !names.textOf(name)) return false;
    return entries(names.value(name)!)
      .flatMap(leavesOf)
      .every((leaf) =>
        leaf.op === 'symbol' ? /^[xyzt]$/.test(leaf.name) : model.fields.some((other) => leaf === field(other)),
      );
  }

  /** The names in its text, and in the texts of those. The arguments of a call stand for what the function mentions. */
  private mentions(name: string): Set<string> {
    const namesIn = (syntax?: Syntax): string[] =>
      !syntax || syntax.kind === 'number' ? [] : syntax.kind === 'name' ? [syntax.name] : syntax.args.flatMap(namesIn);
    const found = new Set([name]);
    for (const other of found) for (const inner of namesIn(this.textOf(other))) found.add(inner);
    return found;
  }

  /** The value of a name by its text. With `closed`, its fields and time are those of this frame for good. */
  private written(name: string, closed = false): Value {
    const { pending } = this.work;
    if (++this.work.count > MAX_EXPANSIONS)
      throw new InputError(`definitions are used more than ${MAX_EXPANSIONS} times`);
    const key = this.isLet(name) ? name : `${name} of the case`;
    if (pending.includes(key))
      throw new InputError(`"${name}" is defined in terms of itself: ${[...pending, name].join(' -> ')}`);
    if (pending.length >= MAX_CHAIN) throw new InputError(`definitions are nested more than ${MAX_CHAIN} deep`);
    const scope = this.isLet(name) || !this.frame.own ? this : this.within({ own: false });
    const expand = (): Value => lower(this.textOf(name)!, scope);
    pending.push(key);
    try {
      const value = this.isLet(name) ? this.context.at(['let', name], expand) : expand();
      return closed ? each(value, (entry) => this.bound(entry)) : value;
    } finally {
      pending.pop();
    }
  }
}
