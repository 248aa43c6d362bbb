/** What the names in a model and a case mean: fields, parameters, definitions, coordinates and time. */
import { lengthOf, type Domain } from '../numerics/domain.js';
import { partial, withFields } from '../numerics/expression/derivative.js';
import { field, namesIn, sum, symbol, type Expr } from '../numerics/expression/graph.js';
import { formula, lower, scalar, type Scope, type Value } from '../numerics/expression/lower.js';
import { applyMultiplier, wavenumberOf } from '../numerics/expression/multiplier.js';
import { parse, type Syntax } from '../numerics/expression/syntax.js';
import { InputError } from '../numerics/input-error.js';
import type { Model } from '../solvers/model.js';

/** An expression as a file gives it; a list is a vector, a list of lists a matrix. */
export type Formula = number | string | Formula[];

const MAX_CHAIN = 32;
/** Irrational enough that no grid aliases them. */
const NOISE_RATES = [1723.4513, 2957.1927, 4111.7771];

/** Expressions in position and time, by the name of their field. */
export type Functions = Readonly<Record<string, Expr>>;

export function syntaxOf(text: Formula): Syntax {
  if (Array.isArray(text)) return { kind: 'list', args: text.map(syntaxOf) };
  return typeof text === 'number' ? { kind: 'number', value: text } : parse(text);
}

/** Names and functions from outside the model and the case, which both of those hide. */
export type Library = Pick<Scope, 'names' | 'value' | 'call'>;

export class Names implements Scope {
  readonly axes: Scope['axes'];
  readonly names: readonly string[];
  private readonly texts: Map<string, Formula>;
  private readonly known = new Map<string, Value>();
  private readonly pending: string[] = [];
  /** An operator applied to unknown fields is an unknown function too. These are they, by name. */
  private readonly images = new Map<string, { operator: string; argument: Expr }>();

  /** `given` holds the case's parameters and definitions. `resolving` wraps the work on each, to say where an error is. */
  constructor(
    readonly model: Model,
    readonly domain: Domain,
    given: Readonly<Record<string, Formula>>,
    private readonly resolving: (name: string, work: () => Value) => Value = (_, work) => work(),
    private readonly library?: Library,
  ) {
    this.axes = domain.map((axis) => axis.name);
    this.texts = new Map(Object.entries({ ...model.definitions, ...given }));
    for (const name of [...this.axes, 't', ...Object.keys(model.integrals ?? {})]) this.known.set(name, symbol(name));
    for (const name of model.fields) this.known.set(name, field(name));
    const own = [...this.known.keys(), ...this.texts.keys(), ...Object.keys(model.operators ?? {})];
    this.names = [...own, ...(library?.names ?? [])];
  }

  value(name: string): Value | undefined {
    const text = this.texts.get(name);
    if (this.known.has(name) || text === undefined) return this.known.get(name) ?? this.library?.value(name);
    if (this.pending.includes(name)) {
      throw new InputError(`"${name}" is defined in terms of itself: ${[...this.pending, name].join(' -> ')}`);
    }
    if (this.pending.length >= MAX_CHAIN) throw new InputError(`definitions are nested more than ${MAX_CHAIN} deep`);
    this.pending.push(name);
    try {
      const value = this.resolving(name, () => lower(syntaxOf(text), this));
      this.known.set(name, value);
      return value;
    } finally {
      this.pending.pop();
    }
  }

  call(name: string, primes: number, args: Value[]): Value | undefined {
    const borrowed = this.library?.call?.(name, primes, args);
    if (borrowed) return borrowed;
    if (name === 'noise' && args.length === 1 && !primes) return this.noise(scalar(args[0]));
    if (this.isOperator(name)) {
      if (args.length !== 1 || primes) throw new InputError(`the operator ${name} takes 1 argument and no prime`);
      return this.operate(name, scalar(args[0]));
    }
    if (!this.texts.has(name) || this.pending.includes(name)) return undefined;
    const body = this.value(name)!;
    if (Array.isArray(body)) return undefined;
    const used = this.model.parameters?.[name]?.of ?? namesIn(body, 'field');
    const variables = this.model.fields.filter((variable) => used.includes(variable));
    if (!variables.length) return undefined;
    if (args.length !== variables.length) throw new InputError(`${name} is a function of ${variables.join(', ')}`);
    if (primes && variables.length > 1)
      throw new InputError(`${name} has several arguments: write diff(${name}, ${variables[0]})`);
    const slope = Array.from({ length: primes }).reduce<Expr>((f) => partial(f, field(variables[0])), body);
    return withFields(slope, Object.fromEntries(variables.map((variable, k) => [variable, scalar(args[k])])));
  }

  textOf(name: string): Syntax | undefined {
    return this.texts.has(name) ? syntaxOf(this.texts.get(name)!) : undefined;
  }

  isOperator(name: string): boolean {
    return Object.hasOwn(this.model.operators ?? {}, name);
  }

  /** The Fourier symbol of an operator of the model. */
  symbolOf(operator: string): Expr {
    const wavenumbers = Object.fromEntries(this.axes.map(wavenumberOf).map((name) => [name, symbol(name)]));
    const nested: Scope['call'] = (name) => {
      if (this.isOperator(name)) throw new InputError(`the symbol of ${operator} cannot use the operator ${name}`);
      return undefined;
    };
    const multiplier = this.expression(this.model.operators![operator], wavenumbers, nested);
    const used = [...namesIn(multiplier, 'field'), ...namesIn(multiplier, 'symbol')];
    const stray = used.find((name) => !Object.hasOwn(wavenumbers, name));
    if (stray) throw new InputError(`the symbol of ${operator} may depend only on the wavenumbers, not on ${stray}`);
    return multiplier;
  }

  private operate(operator: string, argument: Expr): Expr {
    if (!namesIn(argument, 'field').length)
      return applyMultiplier(operator, this.symbolOf(operator), argument, this.axes);
    const name = `${operator}(#${argument.id})`;
    this.images.set(name, { operator, argument });
    return field(name);
  }

  /** Puts functions in place of the fields, also under the model's operators. */
  withFields(expr: Expr, functions: Readonly<Record<string, Expr>>): Expr {
    const images = namesIn(expr, 'field').flatMap((name) => {
      const image = this.images.get(name);
      return image ? [[name, this.operate(image.operator, this.withFields(image.argument, functions))]] : [];
    });
    return withFields(expr, { ...functions, ...Object.fromEntries(images) });
  }

  /** White noise in [-1, 1) as a formula, so that any program can evaluate it on any mesh. */
  private noise(seed: Expr): Expr {
    const phases = this.domain.map((axis, k) =>
      formula('rate * (x - min)', { rate: NOISE_RATES[k] / lengthOf(axis), x: symbol(axis.name), min: axis.min }),
    );
    return formula('2 * mod(39119.37 * sin(phase + seed), 1) - 1', { phase: sum(phases), seed });
  }

  /** A scalar. `extra` names and functions come before all others. */
  expression(text: Formula, extra: Readonly<Record<string, Expr>> = {}, call?: Scope['call']): Expr {
    return scalar(
      lower(syntaxOf(text), {
        axes: this.axes,
        names: [...this.names, ...Object.keys(extra)],
        value: (name) => (Object.hasOwn(extra, name) ? extra[name] : this.value(name)),
        call: (...args) => call?.(...args) ?? this.call(...args),
      }),
    );
  }

  /** Whether any expression so far has mentioned the name. */
  isUsed(name: string): boolean {
    return this.known.has(name);
  }
}
