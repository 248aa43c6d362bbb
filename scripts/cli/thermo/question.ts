/** From the flags of `thermo` to a system of elements and a composition. */
import { InputError } from '../../../numerics/input-error.js';
import type { Database, Warn } from '../../../thermodynamics/database.js';
import type { Phase } from '../../../thermodynamics/phase.js';
import { AlloySystem, entryOf } from '../../../thermodynamics/system.js';

export interface ThermoFlags {
  phase?: string;
  temperature?: number;
  composition?: string[];
  balance?: string;
  sites?: string;
  equilibrium?: string | true;
  precipitate?: string;
  liquidus?: string;
  json?: boolean;
}

export interface Question {
  system: AlloySystem;
  phase: Phase;
  /** By element of the system. */
  x: number[];
  /** If the flags or the phase itself fix them. */
  y?: number[];
}

function fractionsIn(flag: string, text: string): Map<string, number> {
  const fractions = new Map<string, number>();
  if (/=\s*\d+,\d/.test(text)) throw new InputError(`${flag}: "${text}" has a decimal comma; write a point`);
  for (const item of text.split(/[,;]/).filter((part) => part.trim())) {
    const [, typed, digits, percent] = /^\s*([^\s=]+)\s*=\s*([^\s%]+)\s*(%?)\s*$/.exec(item) ?? [];
    const value = Number(digits) / (percent ? 100 : 1);
    if (!(value >= 0 && value <= 1))
      throw new InputError(`${flag}: expected a name and a fraction from 0 to 1, as in AL=0.1, found "${item.trim()}"`);
    const name = typed.toUpperCase();
    if (fractions.has(name)) throw new InputError(`${flag}: ${name} is given twice`);
    fractions.set(name, value);
  }
  return fractions;
}

const totalOf = (fractions: Map<string, number>): number => [...fractions.values()].reduce((a, b) => a + b, 0);

function elementsIn(database: Database, species: readonly string[]): string[] {
  return database.elements.filter((element) => species.some((name) => database.species.get(name)?.atoms[element]));
}

function withSites(phase: Phase, system: AlloySystem, y: number[]): Question {
  return { system, phase, y, x: phase.moles(y).map((moles) => moles / phase.atoms(y)) };
}

function bySites(database: Database, name: string, text: string, warn: Warn): Question {
  const lists = text.split(':').map((part) => fractionsIn('--sites', part));
  const { constituents = [] } = entryOf(database, name);
  if (lists.length !== constituents.length)
    throw new InputError(
      `--sites: ${name} has ${constituents.length} sublattices, not ${lists.length}; part them by ":"`,
    );
  lists.forEach((list, s) => {
    const stray = [...list.keys()].find((species) => !constituents[s].includes(species));
    if (stray) throw new InputError(`--sites: sublattice ${s + 1} holds ${constituents[s].join(', ')}, not ${stray}`);
    if (Math.abs(totalOf(list) - 1) > 1e-5)
      throw new InputError(`--sites: the fractions on sublattice ${s + 1} sum to ${totalOf(list)}, not 1`);
  });
  const system = new AlloySystem(
    database,
    elementsIn(
      database,
      lists.flatMap((list) => [...list.keys()]),
    ),
    warn,
  );
  const phase = system.phase(name);
  const y = phase.constituents.map(({ sublattice, species }) => lists[sublattice].get(species) ?? 0);
  if (!phase.atoms(y)) throw new InputError('--sites: there are no atoms on these sites');
  return withSites(phase, system, y);
}

/** The element left out: the only one of the database, or else of the phase; or the main one if none is. */
function balanceOf(database: Database, own: readonly string[], given: Map<string, number>): string {
  const [inDatabase, inPhase] = [database.elements, own].map((all) => all.filter((element) => !given.has(element)));
  if (Math.abs(totalOf(given) - 1) < 1e-9) return [...given].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
  const left = inPhase.length ? inPhase : inDatabase;
  if (left.length === 1) return left[0];
  if (!left.length)
    throw new InputError(`--composition: the fractions sum to ${totalOf(given)}; leave the balance out`);
  throw new InputError(
    `which of ${left.join(', ')} is the balance? Name it with --balance, and the others in --composition`,
  );
}

export function questionOf(database: Database, name: string, flags: ThermoFlags, warn: Warn): Question {
  if (flags.sites) return bySites(database, name, flags.sites, warn);
  const { constituents = [] } = entryOf(database, name);
  const own = elementsIn(database, constituents.flat());
  const given = fractionsIn('--composition', flags.composition?.join() ?? '');
  if (given.size) new AlloySystem(database, [...given.keys()], warn);
  if (totalOf(given) > 1 + 1e-9) throw new InputError(`--composition: the fractions sum to ${totalOf(given)}, above 1`);
  const open = (elements: string[]): [Phase, AlloySystem] => {
    const system = new AlloySystem(database, elements, warn);
    return [system.phase(name), system];
  };
  if (!given.size && !flags.balance) {
    const [phase, system] = open(own);
    if (phase.isStoichiometric)
      return withSites(
        phase,
        system,
        phase.constituents.map(() => 1),
      );
  }
  const balance = flags.balance?.toUpperCase() ?? balanceOf(database, own, given);
  if (given.has(balance) && Math.abs(totalOf(given) - 1) > 1e-9)
    throw new InputError(`--composition: the fractions sum to ${totalOf(given)}; leave out the balance, ${balance}`);
  given.delete(balance);
  const [phase, system] = open([balance, ...given.keys()]);
  const x = [Math.max(0, 1 - totalOf(given)), ...given.values()];
  if (!phase.isStoichiometric || flags.equilibrium) return { system, phase, x };
  const fixed = withSites(
    phase,
    system,
    phase.constituents.map(() => 1),
  );
  // A third, say, cannot be typed exactly.
  if (fixed.x.every((fraction, e) => Math.abs(fraction - x[e]) < 1e-3)) return fixed;
  const formula = system.elements.map((element, e) => `${element}=${Number(fixed.x[e].toPrecision(6))}`).join();
  throw new InputError(`${phase.name} is stoichiometric, at ${formula}; leave out --composition`);
}
