/** A case's model, scheme, domain and parameters, as one check sees them, and the problems that can be posed in it. */
import { isFiniteOn } from '../../manufactured/adequacy.js';
import { conditionsOn, residualAt, wallSourcesOf } from '../../manufactured/conditions.js';
import { Names, syntaxOf, type Formula } from '../../manufactured/names.js';
import { sidesOf, sourcesOf, wallDataOf, type Functions } from '../../manufactured/sources.js';
import { weakSourcesOf } from '../../manufactured/weak-sources.js';
import { AXIS_NAMES, countOf, spacingOf, type Domain } from '../../numerics/domain.js';
import { withFields } from '../../numerics/expression/derivative.js';
import { assign, bounded, constant, isConstant, namesIn, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { scalar, type Value } from '../../numerics/expression/lower.js';
import { InputError, isInputError, suggest } from '../../numerics/input-error.js';
import { DEFAULT_UNEVEN_RATIO, MAX_UNEVEN_STEPS, timesOf, type Steps } from '../../numerics/time-steps.js';
import type { Model } from '../../solvers/model.js';
import { models } from '../../solvers/registry.js';
import type { Option, Problem, Scheme } from '../../solvers/scheme.js';
import type { Cells, Check, DomainSpec, Fields, SchemeChoice } from './case.generated.js';
import type { Case } from './case.js';
import { libraryFor } from './database.js';
import type { KeyPath } from './document.js';
import { resolveScheme } from '../adapters/resolve.js';
import { sizesOf } from './sizes.js';
import { checkName, checkOption, checkParameter } from './specs.js';
import { overrides, variantsOf, withVariant } from './variant.js';

export const MAX_CELLS = 2 ** 25;
export const MAX_CELLS_ALONG_AXIS = 2 ** 20;
export const MAX_STEPS = 1e9;

/** A grid and a sequence of steps. */
export interface Resolution extends Steps {
  cells: readonly number[];
  /** The step of the case, if it had to be shortened to divide the end time. */
  asked?: number;
  /** Seconds after which the run is no longer wanted. */
  patience?: number;
}

/** How a run starts: from given functions, on a manufactured solution, or beside one and with its sources. */
export type Start = { initial: Functions; exact?: undefined } | { exact: Functions; initial?: Functions };

export class Setting {
  readonly model: Model;
  /** The model that the scheme brings, at the size of the case. */
  private readonly own?: Model;
  readonly domain: Domain;
  readonly names: Names;
  /** With the defaults of the model. */
  readonly parameters: Readonly<Record<string, Formula>>;
  readonly options: Readonly<Record<string, Option | undefined>>;
  /** Those of `domain.values`. */
  readonly wallValues: Functions;
  readonly check?: Check;
  /** The further runs of a reference check, by name. */
  readonly variants = new Map<string, Setting>();
  private readonly manufactured = new WeakMap<Functions, { sources: Functions; walls: Functions }>();

  /** `index` picks a check, whose keys then override the case's. `drawn` and `variant` override those in turn. */
  constructor(
    readonly source: Case,
    readonly scheme: Scheme,
    private readonly index?: number,
    drawn: Readonly<Record<string, number>> = {},
    private readonly variant?: string,
  ) {
    const { data } = source;
    this.check = index === undefined ? undefined : withVariant(data.checks![index], variant);
    const domain = this.check?.domain ?? data.domain;
    const given = { ...data.parameters, ...this.check?.parameters, ...drawn };
    this.own = scheme.model && this.sized(scheme.model, domain, given);
    this.model = this.sized(this.readModel(), domain, given);
    if (this.own && this.own.fields.toSorted().join() !== this.model.fields.toSorted().join()) {
      throw this.error(['model', 'fields'], `the scheme ${scheme.id} has the fields ${this.own.fields.join(', ')}`);
    }
    const specs = Object.entries({ ...this.own?.parameters, ...this.model.parameters });
    const defaults = specs.filter(([name, spec]) => spec.default !== undefined && !this.model.definitions?.[name]);
    this.parameters = { ...Object.fromEntries(defaults.map(([name, spec]) => [name, spec.default!])), ...given };
    this.domain = this.readDomain(domain);
    this.names = this.namesOn(this.domain);
    this.checkParameters(specs);
    this.checkModel();
    this.options = this.readOptions();
    const path = [...this.ownerOf('domain'), 'values'];
    this.wallValues = Object.fromEntries(
      Object.entries(domain.values ?? {}).map(([name, text]) => [
        name,
        this.fieldFunction([...path, name], name, text, {}),
      ]),
    );
  }

  /** The path of a key of the check, or of the `run` block. */
  key(...path: KeyPath): KeyPath {
    if (this.index === undefined) return ['run', ...path];
    const within = overrides(this.check!, this.variant, path) ? ['variants', this.variant!] : [];
    return ['checks', this.index, ...within, ...path];
  }

  error(path: KeyPath, message: string): InputError {
    return this.source.document.error(path, message);
  }

  at<T>(path: KeyPath, work: () => T): T {
    return this.source.document.at(path, work);
  }

  private ownerOf(block: 'domain' | 'parameters' | 'options', name?: string): KeyPath {
    const own = this.check?.[block];
    const overridden = own && (name === undefined || Object.hasOwn(own, name));
    const path = name === undefined ? [block] : [block, name];
    return overridden ? this.key(...path) : path;
  }

  private readModel(): Model {
    const { model } = this.source.data;
    // The schemes of a family may each state their own form of one model.
    const named = [this.scheme.model, ...models].find((known) => known?.id === model);
    const found = typeof model === 'string' ? named : (model ?? this.scheme.model);
    if (!found && !model) throw this.error([], `the key "model" is missing, and ${this.scheme.id} does not bring one`);
    if (!found)
      throw this.error(
        ['model'],
        `unknown model "${model}"${suggest(
          String(model),
          models.map(({ id }) => id!),
        )}`,
      );
    const own = this.scheme.model;
    if (typeof model === 'string' && own?.id && own.id !== model) {
      throw this.error(['model'], `the scheme ${this.scheme.id} solves ${own.id}, not ${model}`);
    }
    return found;
  }

  private sized(model: Model, domain: DomainSpec, given: Readonly<Record<string, Formula>>): Model {
    if (!model.sized) return model;
    const { define = {} } = this.source.data;
    const dimension = AXIS_NAMES.filter((name) => domain[name]).length;
    const at = <T>(name: string, work: () => T): T =>
      this.at(Object.hasOwn(define, name) ? ['define', name] : this.ownerOf('parameters', name), work);
    const sizes = sizesOf(model, dimension, { ...given, ...define }, at, libraryFor(this.source));
    return this.at(['parameters'], () => model.sized!(sizes));
  }

  private namesOn(domain: Domain): Names {
    const { define = {} } = this.source.data;
    const pathOf = (name: string): KeyPath => {
      if (Object.hasOwn(define, name)) return ['define', name];
      return Object.hasOwn(this.parameters, name) ? this.ownerOf('parameters', name) : ['model', 'definitions', name];
    };
    const resolving = (name: string, work: () => Value): Value => this.at(pathOf(name), work);
    return new Names(this.model, domain, { ...this.parameters, ...define }, resolving, libraryFor(this.source));
  }

  private readDomain(spec: DomainSpec): Domain {
    const path = this.ownerOf('domain');
    if (spec.z && !spec.y) throw this.error([...path, 'z'], 'a domain with z needs y');
    const axes = AXIS_NAMES.filter((name) => spec[name]);
    const { boundary: given } = spec;
    const stray = typeof given === 'object' && AXIS_NAMES.find((name) => given[name] && !spec[name]);
    if (stray) throw this.error([...path, 'boundary', stray], `the domain has no axis ${stray}`);
    const { id, boundaries, dimensions } = this.scheme;
    if (dimensions && !dimensions.includes(axes.length)) {
      throw this.error(
        path,
        `${id} works in ${dimensions.map((count) => `${count}D`).join(' and ')}, not ${axes.length}D`,
      );
    }
    const names = this.namesOn([]);
    return axes.map((name) => {
      const [min, max] = spec[name]!.map((end, k) =>
        this.at([...path, name, k], () => numberOf(names.expression(end))),
      );
      if (!(min < max) || !Number.isFinite(max - min)) throw this.error([...path, name], `${min} is not below ${max}`);
      const boundary = typeof given === 'string' ? given : given[name];
      if (!boundary) throw this.error([...path, 'boundary'], `no boundary is given for the axis ${name}`);
      if (boundaries && !boundaries.includes(boundary)) {
        throw this.error(
          [...path, 'boundary'],
          `${id} supports ${boundaries.join(' and ')} boundaries, not ${boundary}`,
        );
      }
      if (boundary === 'robin' && !this.model.conditions?.robin)
        throw this.error([...path, 'boundary'], 'a robin boundary needs a model that states its "conditions"');
      return { name, min, max, boundary };
    });
  }

  private checkParameters(specs: [string, NonNullable<Model['parameters']>[string]][]): void {
    const taken = new Set<string>([...this.names.axes, 't']);
    const declare = (name: string, path: KeyPath): void => this.at(path, () => checkName(name, taken));
    this.model.fields.forEach((name, k) => declare(name, ['model', 'fields', k]));
    for (const name of Object.keys(this.model.definitions ?? {})) declare(name, ['model', 'definitions', name]);
    for (const name of Object.keys(this.model.integrals ?? {})) declare(name, ['model', 'integrals', name]);
    for (const name of Object.keys(this.parameters)) {
      const path = this.ownerOf('parameters', name);
      const known = specs.map(([other]) => other);
      if (this.model.parameters && !known.includes(name)) {
        throw this.error(path, `unknown parameter${suggest(name, known)} (helper expressions go under "define")`);
      }
      declare(name, path);
    }
    // Before the definitions, which would call it an unknown name.
    const missing = specs.find(([name]) => !this.names.names.includes(name));
    if (missing)
      throw this.error(['parameters'], `the parameter "${missing[0]}" (${missing[1].description}) is missing`);
    for (const name of taken) this.names.value(name);
    for (const name of Object.keys(this.model.operators ?? {})) {
      declare(name, ['model', 'operators', name]);
      this.at(['model', 'operators', name], () => this.names.symbolOf(name));
    }
    // A helper is resolved where it is used: it may mention an axis that this check's domain lacks.
    for (const [name, text] of Object.entries(this.source.data.define ?? {})) {
      declare(name, ['define', name]);
      this.at(['define', name], () => syntaxOf(text));
    }
    for (const [name, spec] of specs) {
      const value = this.names.value(name)!;
      this.at(this.ownerOf('parameters', name), () => checkParameter(value, spec));
    }
  }

  private checkModel(): void {
    const { fields, equations, energy, conserved = {} } = this.model;
    if (equations.length !== fields.length) {
      throw this.error(
        ['model', 'equations'],
        `${fields.length} fields need as many equations, not ${equations.length}`,
      );
    }
    equations.forEach((text, k) => this.at(['model', 'equations', k], () => sidesOf(text, this.names)));
    for (const axis of this.domain) {
      for (const [name, text] of Object.entries(conditionsOn(this.names, axis)))
        this.at(['model', 'conditions', axis.boundary, name], () =>
          residualAt({ axis, upper: true }, text, this.names),
        );
    }
    if (energy) this.at(['model', 'energy'], () => this.names.expression(energy));
    for (const [name, text] of Object.entries(conserved))
      this.at(['model', 'conserved', name], () => this.names.expression(text));
  }

  private readOptions(): Record<string, Option | undefined> {
    const specs = this.scheme.options;
    // A check that names its own scheme does not inherit options meant for another.
    const given = { ...(this.check?.scheme ? {} : this.source.data.options), ...this.check?.options };
    for (const [name, value] of Object.entries(given)) {
      const path = this.ownerOf('options', name);
      if (!specs || !Object.hasOwn(specs, name)) {
        throw this.error(path, `${this.scheme.id} has no such option${suggest(name, Object.keys(specs ?? {}))}`);
      }
      this.at(path, () => checkOption(value, specs[name]));
    }
    return { ...Object.fromEntries(Object.entries(specs ?? {}).map(([name, spec]) => [name, spec.default])), ...given };
  }

  /** The same setting with other values of some parameters. */
  with(parameters: Readonly<Record<string, number>>): Setting {
    return Object.keys(parameters).length ? new Setting(this.source, this.scheme, this.index, parameters) : this;
  }

  /** A constant expression. Given `cells`, it may use the spacing h. */
  number(path: KeyPath, text: Formula, cells?: readonly number[]): number {
    const extra: Record<string, Expr> = cells ? { h: constant(spacingOf(this.domain, cells)) } : {};
    return this.at(path, () => numberOf(this.names.expression(text, extra)));
  }

  positive(path: KeyPath, text: Formula, cells?: readonly number[]): number {
    const value = this.number(path, text, cells);
    if (!(value > 0)) throw this.error(path, `must be positive, not ${value}`);
    return value;
  }

  cells(path: KeyPath, spec: Cells): number[] {
    const cells = typeof spec === 'number' ? this.domain.map(() => spec) : spec;
    if (cells.length !== this.domain.length) {
      throw this.error(path, `the domain has ${this.domain.length} axes, but ${cells.length} counts are given`);
    }
    if (!fitsLimits(cells)) {
      throw this.error(
        path,
        `${cells.join(' x ')} cells are too many; the limit is ${MAX_CELLS} in all and ${MAX_CELLS_ALONG_AXIS} along an axis`,
      );
    }
    return cells;
  }

  /** The fewest equal steps, no longer than `dt`, that reach `end`. */
  resolution(path: KeyPath, cells: readonly number[], dt: Formula, end: number): Resolution {
    const asked = this.positive(path, dt, cells);
    const steps = Math.max(1, Math.ceil((end / asked) * (1 - 1e-9)));
    if (steps > MAX_STEPS)
      throw this.error(path, `${steps.toPrecision(3)} steps are too many; the limit is ${MAX_STEPS}`);
    return { cells, dt: end / steps, steps, ...(asked * steps > end * (1 + 1e-6) && { asked }) };
  }

  /** The ratio that the key `uneven` asks for, if any, in runs of up to `steps`. */
  uneven(choice: boolean | number | undefined, steps: number): number | undefined {
    if (!choice) return undefined;
    const path = this.key('uneven');
    if (this.scheme.uneven === false) throw this.error(path, `${this.scheme.id} takes equal steps only`);
    if (steps < 2) throw this.error(path, 'a run of one step cannot be uneven');
    if (steps > MAX_UNEVEN_STEPS) throw this.error(path, `uneven steps are limited to ${MAX_UNEVEN_STEPS} in a run`);
    return choice === true ? DEFAULT_UNEVEN_RATIO : choice;
  }

  private fieldFunction(path: KeyPath, name: string, text: Formula, earlier: Functions): Expr {
    return this.at(path, () => {
      if (!this.model.fields.includes(name)) throw new InputError(`unknown field${suggest(name, this.model.fields)}`);
      const expr = bounded(() => withFields(this.names.expression(text), earlier));
      const [open] = namesIn(expr, 'field');
      if (open) throw new InputError(`it uses the field "${open}"; only fields listed before it may appear`);
      if (!isFiniteOn(expr, this.domain, 0)) throw new InputError('this is not finite everywhere in the domain');
      return expr;
    });
  }

  /** An expression in position and time for every field. */
  functions(path: KeyPath, texts: Fields): Functions {
    const functions: Record<string, Expr> = {};
    for (const [name, text] of Object.entries(texts))
      functions[name] = this.fieldFunction([...path, name], name, text, functions);
    for (const name of path.at(-1) === 'exact' ? [] : (this.model.derived ?? [])) functions[name] ??= ZERO;
    const missing = this.model.fields.find((name) => !Object.hasOwn(functions, name));
    if (missing) throw this.error(path, `the field "${missing}" is missing`);
    return functions;
  }

  /** The sources and wall data that make `exact` a solution. */
  manufacture(exact: Functions): { sources: Functions; walls: Functions } {
    if (!this.manufactured.has(exact)) {
      this.manufactured.set(exact, { sources: sourcesOf(this.names, exact), walls: wallDataOf(this.names, exact) });
    }
    return this.manufactured.get(exact)!;
  }

  problem(start: Start, resolution: Resolution, threads = 1): Problem {
    const { model, domain, options, names } = this;
    const each = (value: (name: string) => Expr): Functions =>
      Object.fromEntries(model.fields.map((name) => [name, value(name)]));
    const initial = each((name) => assign((start.initial ?? start.exact!)[name], { t: 0 }));
    const { sources, walls } = start.exact
      ? this.manufacture(start.exact)
      : { sources: each(() => ZERO), walls: initial };
    const declared = [...Object.keys(this.parameters), ...Object.keys(this.own?.parameters ?? {})];
    const parameters: Record<string, Value> = Object.fromEntries(declared.map((name) => [name, names.value(name)!]));
    const number = (name: string): number => {
      if (!Object.hasOwn(parameters, name))
        throw this.error(['parameters'], `the scheme needs the parameter "${name}"`);
      return this.at(this.ownerOf('parameters', name), () => numberOf(scalar(parameters[name])));
    };
    const { exact } = start;
    return {
      model,
      domain,
      parameters,
      number,
      options,
      initial,
      sources,
      weakSources: () => weakSourcesOf(names, exact),
      exact,
      threads,
      folder: this.source.folder,
      cells: resolution.cells,
      dt: resolution.dt,
      steps: resolution.steps,
      patience: resolution.patience,
      times: resolution.uneven ? timesOf(resolution) : undefined,
      walls: { ...walls, ...this.wallValues },
      wallSources: wallSourcesOf(names, exact),
    };
  }
}

export function fitsLimits(cells: readonly number[]): boolean {
  return countOf(cells) <= MAX_CELLS && Math.max(...cells) <= MAX_CELLS_ALONG_AXIS;
}

function numberOf(expr: Expr): number {
  const [variable] = [...namesIn(expr, 'symbol'), ...namesIn(expr, 'field')];
  if (!isConstant(expr)) throw new InputError(`must be a constant, but depends on ${variable}`);
  if (!Number.isFinite(expr.value)) throw new InputError(`must be finite, not ${expr.value}`);
  return expr.value;
}

/** The setting of check number `index`, or of the `run` block. */
export async function openSetting(source: Case, index?: number): Promise<Setting> {
  const check = index === undefined ? undefined : source.data.checks![index];
  const load = (choice: SchemeChoice, path: KeyPath): Promise<Scheme> =>
    resolveScheme(choice, source.folder).catch((error: unknown) => {
      throw isInputError(error) ? source.document.error(path, error.message) : error;
    });
  const scheme = await (check?.scheme
    ? load(check.scheme, ['checks', index!, 'scheme'])
    : load(source.data.scheme, ['scheme']));
  const setting = new Setting(source, scheme, index);
  for (const [name, { scheme: choice }] of Object.entries(variantsOf(check))) {
    const other = choice ? await load(choice, ['checks', index!, 'variants', name, 'scheme']) : scheme;
    setting.variants.set(name, new Setting(source, other, index, {}, name));
  }
  return setting;
}
