/**
 * A phase of a database within a system of elements. Per mole of formula units,
 *
 *   G = (end members and interactions) + R T sum_s a_s sum_i y_si ln y_si + (magnetic energy).
 */
import { partial } from '../numerics/expression/derivative.js';
import { functionsOf } from '../numerics/expression/evaluate.js';
import { add, constant, sum, symbol, ZERO, type Expr } from '../numerics/expression/graph.js';
import { formula } from '../numerics/expression/lower.js';
import { InputError } from '../numerics/input-error.js';
import { inner } from '../numerics/linear/dense.js';
import { coefficientsAt } from './coefficients.js';
import { GAS_CONSTANT, VACANCY, type Database, type PhaseEntry, type Term, type Warn } from './database.js';
import { magneticEnergy, type Magnetism } from './magnetic.js';
import { checkKind, isOtherProperty, magnetismOf } from './support.js';
import { covers, endMembersOf, listed, polynomial, vetted, type SiteFraction } from './terms.js';

const MAX_SITE_FRACTIONS = 64;

/** The Gibbs energy of a mole of formula units, with its derivatives in the site fractions taken as independent. */
interface Expansion {
  energy: number;
  gradient: number[];
  hessian: number[][];
}

export class Phase {
  readonly name: string;
  /** The constituents of each sublattice that the system's elements allow. */
  readonly sublattices: string[][];
  /** The same in one list. A list of site fractions follows it. */
  readonly constituents: { sublattice: number; species: string }[];
  /** By element, then by constituent: the moles in a mole of formula units, for a site fraction of 1. */
  readonly content: number[][];
  /** By sublattice, then by constituent: 1 if it is on that sublattice. */
  readonly membership: number[][];
  /** Its terms that mention only elements of the system. */
  readonly terms: Term[];
  readonly magnetism?: Magnetism;
  private readonly parts: Record<'G' | 'TC' | 'BMAGN', Term[]>;
  private tapes?: Record<'value' | 'expansion', (...values: number[]) => number[]>;

  /** Throws an InputError that says why, if the phase cannot be evaluated. */
  constructor(
    readonly database: Database,
    readonly entry: PhaseEntry,
    readonly elements: readonly string[],
    readonly warn: Warn,
  ) {
    this.name = entry.name;
    this.magnetism = magnetismOf(entry, elements);
    this.sublattices = this.readSublattices();
    this.constituents = this.sublattices.flatMap((names, sublattice) =>
      names.map((species) => ({ sublattice, species })),
    );
    if (this.constituents.length > MAX_SITE_FRACTIONS)
      throw new InputError(`it has more than ${MAX_SITE_FRACTIONS} site fractions; choose fewer elements`);
    this.content = elements.map((element) =>
      this.constituents.map(
        ({ sublattice, species }) => entry.sites[sublattice] * (database.species.get(species)!.atoms[element] ?? 0),
      ),
    );
    if (!this.content.flat().some(Boolean)) throw new InputError(`it holds none of ${elements.join(', ')}`);
    this.membership = entry.sites.map((_, s) => this.constituents.map(({ sublattice }) => Number(sublattice === s)));
    this.terms = entry.terms.filter(
      (term) =>
        !isOtherProperty(term) && [...term.array.flat(), term.mover ?? '*'].every((name) => !this.isForeign(name)),
    );
    this.terms.forEach(checkKind);
    const ofKind = (kind: string): Term[] => this.placed(this.terms.filter((term) => term.kind === kind));
    this.parts = { G: ofKind('G'), TC: ofKind('TC'), BMAGN: ofKind('BMAGN') };
    this.checkCompleteness();
  }

  /** Whether a species holds an element that the system lacks. */
  private isForeign(species: string): boolean {
    const atoms = Object.keys(this.database.species.get(species)?.atoms ?? {});
    return atoms.some((element) => this.database.elements.includes(element) && !this.elements.includes(element));
  }

  private readSublattices(): string[][] {
    const { constituents, sites, place } = this.entry;
    if (!constituents) throw new InputError(`no CONSTITUENT command follows its PHASE command at ${place}`);
    if (constituents.length !== sites.length)
      throw new InputError(
        `${place} gives it ${sites.length} sublattices, but it has constituents for ${constituents.length}`,
      );
    return constituents.map((names, s) => {
      const kept = names.filter((name) => !this.isForeign(name));
      for (const name of kept) {
        const species = this.database.species.get(name);
        if (!species) throw new InputError(`no ELEMENT or SPECIES command declares its constituent ${name} (${place})`);
        if (species.charge)
          throw new InputError(`the model for charged species, such as ${name}, is not implemented (${place})`);
      }
      if (!kept.length) throw new InputError(`its sublattice ${s + 1} needs one of ${names.join(', ')}`);
      return kept;
    });
  }

  /** Those of some terms of one kind that count. Says so of any that the phase has no place for. */
  placed(terms: readonly Term[]): Term[] {
    const fitting = terms.filter(({ array, label, value }) => {
      if (array.length !== this.sublattices.length)
        throw new InputError(
          `${value.place}: ${label} has ${array.length} sublattices, not ${this.sublattices.length}`,
        );
      const [stray] = array.flatMap((names, s) =>
        names.filter((name) => name !== '*' && !this.sublattices[s].includes(name)),
      );
      if (stray) this.warn(`${value.place}: ${label} is not used: ${this.name} has no ${stray} on that sublattice`);
      return !stray;
    });
    return vetted(fitting, this.warn);
  }

  private checkCompleteness(): void {
    const { name, entry, parts } = this;
    if (!parts.G.length) throw new InputError(`no parameter gives its Gibbs energy (${entry.place})`);
    const missing = endMembersOf(this.sublattices).filter(
      (endMember) =>
        endMember.some((species) => species !== VACANCY) && !parts.G.some((term) => covers(term, endMember)),
    );
    if (missing.length) this.warn(`${entry.place}: ${name} has no G for ${listed(missing)}; zero is used`);
    const [magnetic] = [...parts.TC, ...parts.BMAGN];
    if (magnetic && !this.magnetism)
      this.warn(`${magnetic.value.place}: ${magnetic.label} is not used: no type definition makes ${name} magnetic`);
    if (entry.unexplained.length)
      this.warn(`${entry.place}: no TYPE_DEFINITION explains the code ${entry.unexplained.join(', ')} of ${name}`);
    // Finds unreadable and undefined functions now.
    this.energy(symbol('T'), this.symbols());
  }

  get isStoichiometric(): boolean {
    return this.constituents.length === this.sublattices.length;
  }

  private symbols(): Expr[] {
    return this.constituents.map((_, i) => symbol(`site ${i}`));
  }

  lookup(y: readonly Expr[]): SiteFraction {
    return (s, name) =>
      y[this.constituents.findIndex(({ sublattice, species }) => sublattice === s && species === name)];
  }

  /** Per mole of formula units. */
  energy(temperature: Expr, y: readonly Expr[]): Expr {
    const coefficient = coefficientsAt(this.database, temperature, this.warn);
    const part = (terms: Term[]): Expr => polynomial(terms, coefficient, this.lookup(y));
    const mixing = this.constituents.map(({ sublattice }, i) =>
      y[i] === ZERO || this.sublattices[sublattice].length === 1
        ? ZERO
        : formula('sites * y * log(y)', { sites: this.entry.sites[sublattice], y: y[i] }),
    );
    const { G, TC, BMAGN } = this.parts;
    const plain = formula('terms + R * T * mixing', {
      terms: part(G),
      R: GAS_CONSTANT,
      T: temperature,
      mixing: sum(mixing),
    });
    return this.magnetism ? add(plain, magneticEnergy(this.magnetism, temperature, part(TC), part(BMAGN))) : plain;
  }

  /** The moles of each element in a mole of formula units. */
  moles(y: readonly number[]): number[] {
    return this.content.map((row) => inner(row, y));
  }

  atoms(y: readonly number[]): number {
    return this.moles(y).reduce((total, moles) => total + moles);
  }

  /** Per mole of atoms. Unlike the functions below it takes zeros, and warns of extrapolation. */
  gibbs(temperature: number, y: readonly number[]): number {
    return this.energy(constant(temperature), y.map(constant)).value / this.atoms(y);
  }

  private compiled(): NonNullable<Phase['tapes']> {
    if (this.tapes) return this.tapes;
    const y = this.symbols();
    const energy = this.energy(symbol('T'), y);
    const gradient = y.map((fraction) => partial(energy, fraction));
    const lower = gradient.flatMap((slope, i) => y.slice(0, i + 1).map((fraction) => partial(slope, fraction)));
    const tape = (roots: Expr[]): ((...values: number[]) => number[]) => functionsOf(roots, ['T', ...y]);
    return (this.tapes = { value: tape([energy]), expansion: tape([energy, ...gradient, ...lower]) });
  }

  /** `energy` in numbers. */
  energyAt(temperature: number, y: readonly number[]): number {
    return this.compiled().value(temperature, ...y)[0];
  }

  expand(temperature: number, y: readonly number[]): Expansion {
    const [energy, ...rest] = this.compiled().expansion(temperature, ...y);
    const second = (i: number, j: number): number => rest[y.length + (i * (i + 1)) / 2 + j];
    const hessian = y.map((_, i) => y.map((_, j) => second(Math.max(i, j), Math.min(i, j))));
    return { energy, gradient: rest.slice(0, y.length), hessian };
  }
}
