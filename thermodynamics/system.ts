/** A database seen through some of its elements. The first is the balance; the others are the solutes. */
import { InputError, isInputError, suggest } from '../numerics/input-error.js';
import type { Database, Warn } from './database.js';
import { Phase } from './phase.js';

export class AlloySystem {
  readonly elements: string[];
  private readonly phases = new Map<string, Phase>();

  constructor(
    readonly database: Database,
    elements: readonly string[],
    private readonly warn: Warn,
  ) {
    this.elements = elements.map((name) => name.toUpperCase());
    this.elements.forEach((name, k) => {
      if (!database.elements.includes(name)) {
        const known = database.elements.join(', ') || 'none: a mobility file needs its thermodynamic file too';
        throw new InputError(`${database.files.join(', ')}: no element ${name.slice(0, 40)}; it has ${known}`);
      }
      if (this.elements.indexOf(name) < k) throw new InputError(`the element ${name} is given twice`);
    });
  }

  /** Throws an InputError that names the phase if it cannot be evaluated. */
  phase(typed: string): Phase {
    const { name } = entryOf(this.database, typed);
    try {
      if (!this.phases.has(name))
        this.phases.set(name, new Phase(this.database, this.database.phases.get(name)!, this.elements, this.warn));
    } catch (error) {
      throw isInputError(error) ? new InputError(`cannot use the phase ${name}: ${error.message}`) : error;
    }
    return this.phases.get(name)!;
  }
}

export function entryOf(database: Database, typed: string): Phase['entry'] {
  const name = typed.toUpperCase().replace(/:[A-Z]$/, '');
  const entry = database.phases.get(name);
  if (entry) return entry;
  throw new InputError(
    `${database.files.join(', ')}: no phase ${name.slice(0, 40)}${suggest(name, database.phases.keys())}`,
  );
}
