/** The meaning of single commands of a TDB file. */
import type { Expr } from '../numerics/expression/graph.js';
import { symbol } from '../numerics/expression/graph.js';
import { formula } from '../numerics/expression/lower.js';
import { InputError, messageOf } from '../numerics/input-error.js';
import { abbreviates, quoted, type Command } from './commands.js';
import type { Amendment, PhaseEntry, Piecewise, Species, Term } from './database.js';
import { numberOf, piecewiseOf } from './piecewise.js';

const MAX_SUBLATTICES = 20;
const SAME_KIND = new Map([
  ['L', 'G'],
  ['BM', 'BMAGN'],
  ['BMAG', 'BMAGN'],
]);

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const bare = (phase: string): string => phase.replace(/:.*/, '');

function malformed(command: Command, form: string): InputError {
  return new InputError(`${command.place()}: expected ${command.keyword} ${form}, found ${quoted(command.text)}`);
}

export function elementOf(command: Command): string {
  const [name, ...data] = wordsOf(command.text);
  if (!/^([A-Z]\w?|\/-|\*)$/.test(name ?? '') || data.length > 4)
    throw malformed(command, 'name, reference phase, mass, enthalpy and entropy');
  return name;
}

/** In a formula such as `AL2O3` or `O1/-2`, a two-letter element goes before a one-letter one. */
export function speciesOf(command: Command, elements: ReadonlySet<string>): [string, Species] {
  const [name, text = '', extra] = wordsOf(command.text);
  const [, body, sign, size] = /^([A-Z\d.]+)(?:\/([-+])([\d.]*))?$/.exec(text) ?? [];
  if (!body || extra) throw malformed(command, 'name and formula');
  const atoms: Record<string, number> = {};
  for (let rest = body; rest;) {
    const element = [rest.slice(0, 2), rest[0]].find((start) => elements.has(start));
    if (!element) throw new InputError(`${command.place()}: no ELEMENT command declares the start of ${quoted(rest)}`);
    const [count] = /^[\d.]*/.exec(rest.slice(element.length))!;
    if (count && !(Number(count) > 0)) throw malformed(command, 'name and formula');
    atoms[element] = (atoms[element] ?? 0) + Number(count || 1);
    rest = rest.slice(element.length + count.length);
  }
  return [name, { atoms, charge: sign ? Number(sign + (size || 1)) : 0 }];
}

export function phaseOf(command: Command): PhaseEntry {
  const [full = '', codes, countText, ...rest] = wordsOf(command.text.replace(/>[^]*/, ''));
  const count = numberOf(countText);
  const sites = rest.slice(0, count).map(numberOf);
  // Free text may follow the sites, but a further number is a site that the count forgot.
  if (
    !count ||
    sites.length !== count ||
    !sites.every((ratio) => ratio > 0 && ratio < 1e6) ||
    numberOf(rest[count]) >= 0
  )
    throw malformed(command, 'name, type codes, number of sublattices and the sites on each');
  if (count > MAX_SUBLATTICES) throw new InputError(`${command.place()}: more than ${MAX_SUBLATTICES} sublattices`);
  const [name, suffix = ''] = full.split(':');
  return { name, place: command.place(), suffix, codes, sites, amendments: [], terms: [], unexplained: [] };
}

export function constituentsOf(command: Command): [phase: string, constituents: string[][]] {
  const [, phase, list] =
    /^\s*([^\s:]+)(?::[A-Z](?=\s*:\s*\S)(?=\s))?\s*:([^>]*):\s*(?:>[^]*)?$/.exec(command.text) ?? [];
  const constituents = list?.split(':').map((names) => [...new Set(wordsOf(names.replace(/[,%]/g, ' ')))]);
  if (!constituents?.every((names) => names.length)) throw malformed(command, 'phase :A,B : C :');
  return [phase, constituents];
}

export function namedFunctionOf(command: Command): [string, Piecewise] {
  const [head, name] = /^\s*([A-Z_]\w*)#?(?=[\s,])/.exec(command.text) ?? [];
  if (!head) throw malformed(command, 'name and ranges');
  return [name, piecewiseOf(command, head.length, name)];
}

export function termOf(command: Command): Term {
  const [head, typed, inside] = /^\s*(\w+)\s*\(([^()]*)\)/.exec(command.text) ?? [];
  const parts = /^([^,&;]+)(?:&([^,;]+))?(?:,([^;]+))?(?:;(\d?))?$/.exec(inside?.replace(/\s/g, '') ?? '');
  const given = parts?.[3]?.split(':').map((names) => names.split(',')) ?? [];
  if (!head || !parts || given.flat().includes('')) throw malformed(command, 'kind(phase,constituents;order 0 to 9)');
  const label = `${typed}(${parts[0]})`;
  const array = given.map((names) => names.toSorted());
  return {
    label,
    kind: SAME_KIND.get(typed) ?? typed,
    phase: bare(parts[1]),
    mover: parts[2]?.replace(/#1$/, ''),
    array,
    reordered: array.join() !== given.join(),
    order: Number(parts[4] ?? 0),
    value: piecewiseOf(command, head.length, label),
  };
}

function conditionOf(command: Command, text: string): Expr {
  const names = text.match(/\b(?!(?:AND|OR|NOT)\b)[A-Z]\w*/g) ?? [];
  const lowered = text.replace(/\b(?:AND|OR|NOT)\b/g, (word) => word.toLowerCase());
  try {
    return formula(lowered, Object.fromEntries(names.map((name) => [name, symbol(name)])));
  } catch (error) {
    throw new InputError(`${command.place()}: cannot read the condition ${quoted(text)}: ${messageOf(error)}`);
  }
}

/** Its code, and its amendment if it makes one: others only say how a session should load or list phases. */
export function typeDefinitionOf(command: Command): [code: string, amendment?: Amendment] {
  const [, code, condition, action] = /^\s*(\S)\s+(?:IF\s*(\([^]*\))\s*THEN\s)?([^]*)$/.exec(command.text) ?? [];
  const [module, verb = '', phase, ...words] = wordsOf(action?.replaceAll(',', ' ') ?? '');
  if (!['SEQ', 'RND', 'RND#', 'TDB', 'POLY', 'POLY_3', 'POLY3', 'AFTER', 'GES', 'GIBBS'].includes(module))
    throw malformed(command, 'code, then SEQ or a GES command');
  if (!module.startsWith('G')) return [code];
  if (!abbreviates(verb, 'AMEND_PHASE_DESCRIPTION') || !words.length)
    throw malformed(command, 'code GES AMEND_PHASE_DESCRIPTION phase amendment');
  const amendment = { place: command.place(), code, phase: bare(phase), words };
  return [code, condition ? { ...amendment, condition: conditionOf(command, condition) } : amendment];
}
