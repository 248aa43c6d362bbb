/** A case's model, scheme, domain and parameters, as one check sees them, and the problems that can be posed in it. */
import { isFiniteOn } from '../../manufactured/adequacy.js';
import { completed } from '../../manufactured/algebraic.js';
import type { Forcing } from '../../manufactured/forcing.js';
import { Names, type Formula } from '../../manufactured/names.js';
import type { Functions } from '../../manufactured/names.js';
import { sourcesOf, wallDataOf } from '../../manufactured/sources.js';
import { wallListingOf, wallSourcesOf } from '../../manufactured/wall-data.js';
import { weakSourcesOf } from '../../manufactured/weak-sources.js';
import { spacingOf, type Domain } from '../../numerics/domain.js';
import { withFields } from '../../numerics/expression/derivative.js';
import { assign, bounded, constant, namesIn, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { scalar, type Value } from '../../numerics/expression/lower.js';
import { InputError, suggest } from '../../numerics/input-error.js';
import { DEFAULT_UNEVEN_RATIO, MAX_UNEVEN_STEPS, timesOf } from '../../numerics/time-steps.js';
import type { Model } from '../../solvers/model.js';
import type { Option, Problem, Scheme } from '../../solvers/scheme.js';
import { CaseView } from './case-view.js';
import type { Cells, DomainSpec, Fields } from './case.generated.js';
import type { Case } from './case.js';
import { libraryFor } from './database.js';
import type { KeyPath } from './document.js';
import { readDomain } from './read-domain.js';
import { checkModel, readModel, sized } from './read-model.js';
import { checkParameters, readOptions } from './read-parameters.js';
import {
  fitsLimits,
  MAX_CELLS,
  MAX_CELLS_ALONG_AXIS,
  MAX_STEPS,
  USUAL_TOLERANCE,
  type Resolution,
} from './resolution.js';
import { numberOf } from './specs.js';

const PROGRAM_SECONDS = 120;

/** How a run starts: from given functions, on a manufactured solution, or beside one, with its sources or with others. */
export type Start =
  | { initial: Functions; exact?: undefined; forcing?: undefined }
  | { exact: Functions; initial?: Functions; forcing?: Forcing };

export class Setting extends CaseView {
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
  /** The domain as the case states it. */
  readonly stated: DomainSpec;
  /** The further runs of a reference check, by name. */
  readonly variants = new Map<string, Setting>();
  private readonly manufactured = new WeakMap<Functions, { sources: Functions; walls: Functions }>();

  /** `index` picks a check, whose keys then override the case's. `drawn` and `variant` override those in turn. */
  constructor(
    source: Case,
    readonly scheme: Scheme,
    index?: number,
    drawn: Readonly<Record<string, number>> = {},
    variant?: string,
  ) {
    super(source, index, variant);
    const { data } = source;
    const domain = this.check?.domain ?? data.domain;
    const given = { ...data.parameters, ...this.check?.parameters, ...drawn };
    this.own = scheme.model && sized(this, scheme.model, domain, given);
    this.model = sized(this, readModel(this, scheme), domain, given);
    if (this.own && this.own.fields.toSorted().join() !== this.model.fields.toSorted().join()) {
      throw this.error(['model', 'fields'], `the scheme ${scheme.id} has the fields ${this.own.fields.join(', ')}`);
    }
    const specs = Object.entries({ ...this.own?.parameters, ...this.model.parameters });
    const defaults = specs.filter(([name, spec]) => spec.default !== undefined && !this.model.definitions?.[name]);
    this.parameters = { ...Object.fromEntries(defaults.map(([name, spec]) => [name, spec.default!])), ...given };
    this.domain = readDomain(this, domain, scheme, (box) => this.namesOn(box));
    this.names = this.namesOn(this.domain);
    checkParameters(this, this.names, this.parameters, specs);
    checkModel(this, this.names);
    this.options = readOptions(this, scheme);
    const path = [...this.ownerOf('domain'), 'values'];
    this.stated = domain;
    this.wallValues = Object.fromEntries(
      Object.entries(domain.values ?? {}).map(([name, text]) => [
        name,
        this.fieldFunction([...path, name], name, text, {}),
      ]),
    );
  }

  /** Those of the setting, or of a changed model or parameters. */
  namesOn(domain: Domain, model = this.model, parameters = this.parameters): Names {
    const { define = {} } = this.source.data;
    const pathOf = (name: string): KeyPath => {
      if (Object.hasOwn(define, name)) return ['define', name];
      return Object.hasOwn(this.parameters, name) ? this.ownerOf('parameters', name) : ['model', 'definitions', name];
    };
    const resolving = (name: string, work: () => Value): Value => this.at(pathOf(name), work);
    return new Names(model, domain, { ...parameters, ...define }, resolving, libraryFor(this.source));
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
    if (this.scheme.adaptive) throw this.error(path, 'an adaptive program chooses its own steps; leave this key out');
    if (this.scheme.uneven === false) throw this.error(path, `${this.scheme.id} takes equal steps only`);
    if (steps < 2) throw this.error(path, 'a run of one step cannot be uneven');
    if (steps > MAX_UNEVEN_STEPS) throw this.error(path, `uneven steps are limited to ${MAX_UNEVEN_STEPS} in a run`);
    return choice === true ? DEFAULT_UNEVEN_RATIO : choice;
  }

  /** The time that a check may spend on runs of its own. */
  seconds(choice: number | undefined): number {
    return choice ?? (this.scheme.batch ? PROGRAM_SECONDS : Infinity);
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

  /** An expression in position and time for every field. Those that follow from the others may be left out. */
  functions(path: KeyPath, texts: Fields): Functions {
    const functions: Record<string, Expr> = {};
    for (const [name, text] of Object.entries(texts))
      functions[name] = this.fieldFunction([...path, name], name, text, functions);
    const all = this.at(path, () => completed(this.names, functions, path.at(-1) === 'exact' ? 'exact' : 'initial'));
    const missing = this.model.fields.find((name) => !Object.hasOwn(all, name));
    if (missing) throw this.error(path, `the field "${missing}" is missing`);
    return all;
  }

  /** The sources and wall data that make `exact` a solution. */
  manufacture(exact: Functions): { sources: Functions; walls: Functions } {
    if (!this.manufactured.has(exact)) {
      const data = { sources: sourcesOf(this.names, exact), walls: wallDataOf(this.names, exact) };
      this.validate({ ...data, exact });
      this.manufactured.set(exact, data);
    }
    return this.manufactured.get(exact)!;
  }

  /** Lets the scheme refuse the case, or a manufactured solution in it, before anything runs. */
  validate(manufactured?: Pick<Problem, 'sources' | 'walls' | 'exact'>): void {
    const { model, domain, names, scheme } = this;
    const zeros = Object.fromEntries(model.fields.map((name) => [name, ZERO]));
    const { sources = zeros, walls = zeros, exact } = manufactured ?? {};
    scheme.validate?.({ model, domain, names, sources, walls: { ...walls, ...this.wallValues }, exact });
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
      names,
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
      tolerance: this.scheme.adaptive ? (resolution.tolerance ?? USUAL_TOLERANCE) : undefined,
      times: resolution.uneven ? timesOf(resolution) : undefined,
      walls: { ...walls, ...this.wallValues },
      wallSources: wallSourcesOf(names, exact),
      wallFunctions: wallListingOf(names, exact).wall,
      ...start.forcing,
    };
  }
}
