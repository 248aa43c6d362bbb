/** Reads thermodynamic and mobility files, in any order, into one database. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readText } from '../formats/text-file.js';
import { InputError, suggest } from '../numerics/input-error.js';
import { commandsOf, type Command, type Keyword } from './commands.js';
import { VACANCY, type Database, type PhaseEntry, type Term } from './database.js';
import { numberOf } from './piecewise.js';
import * as statement from './statements.js';

const MAX_DATABASE_BYTES = 16 * 2 ** 20;

const having = (commands: readonly Command[], ...keywords: Keyword[]): Command[] =>
  commands.filter(({ keyword }) => keywords.includes(keyword));

/** The phases that one file declares. Type codes hold within their file, wherever in it they are defined. */
function phasesIn(commands: readonly Command[], warnings: string[]): Map<string, PhaseEntry> {
  const phases = new Map<string, PhaseEntry>();
  for (const entry of having(commands, 'PHASE').map(statement.phaseOf)) {
    const earlier = phases.get(entry.name);
    if (earlier) warnings.push(`${entry.place}: the phase ${entry.name} replaces that at ${earlier.place}`);
    phases.set(entry.name, entry);
  }
  for (const command of having(commands, 'CONSTITUENT', 'ADD_CONSTITUENT')) {
    const [name, lists] = statement.constituentsOf(command);
    const entry = phases.get(name);
    if (!entry) throw new InputError(`${command.place()}: no PHASE command declares ${name}`);
    const adding = command.keyword === 'ADD_CONSTITUENT';
    if (entry.constituents && !adding) warnings.push(`${command.place()}: this replaces the constituents of ${name}`);
    const earlier = (adding && entry.constituents) || [];
    entry.constituents = lists.map((names, s) => [...new Set([...(earlier[s] ?? []), ...names])]);
  }
  const definitions = having(commands, 'TYPE_DEFINITION').map(statement.typeDefinitionOf);
  const explained = new Set(['%', ...definitions.map(([code]) => code)]);
  for (const entry of phases.values()) entry.unexplained = [...entry.codes].filter((code) => !explained.has(code));
  for (const [code, amendment] of definitions) {
    if (!amendment) continue;
    const callers = [...phases.values()].filter(({ codes }) => codes.includes(code));
    const named = phases.get(amendment.phase);
    if (amendment.phase !== '@' && !named && callers.length)
      warnings.push(`${amendment.place}: it amends ${amendment.phase}, which no PHASE command declares`);
    const targets = named ? (callers.length ? [named] : []) : callers;
    for (const entry of targets) entry.amendments.push(amendment);
  }
  return phases;
}

function readFunctions(commands: readonly Command[], { functions, warnings }: Database): void {
  for (const [name, value] of having(commands, 'FUNCTION').map(statement.namedFunctionOf)) {
    const byFile = functions.get(name) ?? new Map();
    const earlier = byFile.get(value.file);
    if (earlier) warnings.push(`${value.place}: the function ${name} replaces that at ${earlier.place}`);
    if (value.fault) warnings.push(value.fault);
    functions.set(name, byFile.set(value.file, value));
  }
}

function attach(terms: readonly Term[], { phases, warnings }: Database): void {
  const strays = new Map<string, Term[]>();
  for (const term of terms) {
    if (term.value.fault) warnings.push(term.value.fault);
    if (!phases.has(term.phase) && !strays.has(term.phase)) strays.set(term.phase, []);
    (phases.get(term.phase)?.terms ?? strays.get(term.phase)!).push(term);
  }
  for (const [name, [first, ...others]] of strays) {
    const more = others.length ? ` and ${others.length} more` : '';
    const near = strays.size > 20 ? '' : suggest(name, phases.keys()).replace(/^; known.*/, '');
    warnings.push(
      `${first.value.place}: ${first.label}${more} cannot be used: no PHASE command declares ${name}${near}`,
    );
  }
}

export function parseDatabase(sources: readonly { file: string; text: string }[]): Database {
  const warnings: string[] = [];
  const files = sources.map(({ file, text }) => {
    const commands = commandsOf(file, text, warnings);
    if (!commands.length) throw new InputError(`${file}: there are no TDB commands in it`);
    return { commands, terms: having(commands, 'PARAMETER').map(statement.termOf) };
  });
  const all = files.flatMap(({ commands }) => commands);
  const declared = new Set([VACANCY, ...having(all, 'ELEMENT').map(statement.elementOf)]);
  const elements = [...declared].filter((name) => name !== VACANCY && /^[A-Z]/.test(name)).sort();
  const database: Database = {
    files: sources.map(({ file }) => file),
    elements,
    species: new Map([
      ...[...declared].map((name) => [name, { atoms: { [name]: 1 }, charge: name === '/-' ? -1 : 0 }] as const),
      ...having(all, 'SPECIES').map((command) => statement.speciesOf(command, declared)),
    ]),
    functions: new Map(),
    phases: new Map(),
    warnings,
  };
  // Mobility files declare their phases again. The file that gives a phase its Gibbs energy says what it is.
  for (const { commands, terms } of files) {
    const described = new Set(terms.filter(({ kind }) => kind === 'G').map(({ phase }) => phase));
    for (const [name, entry] of phasesIn(commands, database.warnings))
      if (described.has(name) || !database.phases.has(name)) database.phases.set(name, entry);
  }
  for (const command of having(all, 'DIFFUSION')) {
    const [model, name] = statement.wordsOf(command.text);
    const entry = database.phases.get(name);
    if (entry && model !== 'NONE') entry.diffusion = `${model} (${command.place()})`;
  }
  readFunctions(all, database);
  attach(
    files.flatMap(({ terms }) => terms),
    database,
  );
  for (const { commands, terms } of files) {
    const [limits] = having(commands, 'TEMPERATURE_LIMITS');
    if (!limits) continue;
    const [low, high, extra] = statement.wordsOf(limits.text).map(numberOf);
    if (!(low < high) || extra !== undefined) throw new InputError(`${limits.place()}: expected two temperatures`);
    const functions = [...database.functions.values()].flatMap((byFile) => byFile.get(limits.file) ?? []);
    for (const value of [...functions, ...terms.map((term) => term.value)].filter(({ fault }) => !fault)) {
      value.low ??= low;
      value.pieces.at(-1)!.high ??= high;
    }
  }
  return database;
}

const opened = new Map<string, Database>();

/** The same object for as long as the files do not change. */
export function readDatabase(paths: readonly string[]): Database {
  const files = [...new Set(paths)];
  const stampOf = (file: string): string => {
    try {
      const { mtimeMs, size } = statSync(file);
      return `${resolve(file)} ${mtimeMs} ${size}`;
    } catch {
      return file; // Reading it says why.
    }
  };
  const key = files.map(stampOf).join('\n');
  if (!opened.has(key))
    opened.set(key, parseDatabase(files.map((file) => ({ file, text: readText(file, MAX_DATABASE_BYTES) }))));
  return opened.get(key)!;
}
