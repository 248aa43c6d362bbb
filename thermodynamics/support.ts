/** Which models of a phase are implemented. Anything else in its description is a reason to refuse it. */
import { substitute, constant, ZERO } from '../numerics/expression/graph.js';
import { InputError } from '../numerics/input-error.js';
import { abbreviates } from './commands.js';
import type { PhaseEntry, Term } from './database.js';
import type { Magnetism } from './magnetic.js';

const SUFFIXES = new Map([
  ['Y', 'the ionic liquid model'],
  ['B', 'the bcc ordering model (:B)'],
  ['F', 'the fcc ordering model (:F)'],
  ['A', 'the aqueous model'],
  ['Q', 'the quasichemical model'],
]);

const KINDS = new Map([
  ['GD', 'the two-state liquid model'],
  ['THETA', 'the Einstein model'],
  ['LNTHETA', 'the Einstein model'],
  ['NT', 'the magnetic model of Xiong'],
]);

const MOBILITY_KINDS = ['MQ', 'MF', 'DQ', 'DF'];
/** Volumes, and properties other than the Gibbs energy. */
const OTHER_KINDS = /^(V[0ABCKS]|SE|SIGM|XI|VISC|ELRS|THCD|C11|C12|C44)$/;

/** These guide a minimiser, and leave the model alone. */
const HINTS = ['COMPOSITION_SETS', 'MAJOR_CONSTITUENT', 'DEFAULT_STABLE', 'FRACTION_LIMITS', 'STATUS_BITS'];

const unimplemented = (model: string, place: string): InputError =>
  new InputError(`${model} is not implemented (${place})`);

/** The magnetic model of a phase, if it has one. Throws if its description calls for any other. */
export function magnetismOf(entry: PhaseEntry, elements: readonly string[]): Magnetism | undefined {
  if (!['', 'L', 'G', 'I'].includes(entry.suffix))
    throw unimplemented(SUFFIXES.get(entry.suffix) ?? `the model :${entry.suffix}`, entry.place);
  let magnetism: Magnetism | undefined;
  for (const { condition, words, place } of entry.amendments) {
    const present = (name: string): number => Number(name === 'VA' || elements.includes(name));
    if (condition && substitute(condition, ({ name }) => (name ? constant(present(name)) : undefined)) === ZERO)
      continue;
    const [kind, ...numbers] = words;
    if (kind.length > 2 && abbreviates(kind, 'MAGNETIC_ORDERING')) {
      const [antiferromagnetic, structure] = numbers.map(Number);
      if (antiferromagnetic === 0) throw unimplemented(KINDS.get('NT')!, place);
      if (numbers.length !== 2 || !(antiferromagnetic < 0 && structure > 0 && structure <= 1))
        throw new InputError(`${place}: MAGNETIC needs a negative factor and a share between 0 and 1, as in -3 0.28`);
      magnetism = { antiferromagnetic, structure };
    } else if (abbreviates(kind, 'DISORDERED_PART') || abbreviates(kind, 'NEVER_DISORDER'))
      throw unimplemented('the order-disorder model', place);
    else if (!HINTS.some((hint) => abbreviates(kind, hint))) throw unimplemented(`the amendment ${kind}`, place);
  }
  return magnetism;
}

/** Throws unless the term belongs to an implemented model, or has no bearing on the Gibbs energy. */
export function checkKind({ kind, label, value, mover }: Term): void {
  const moves = MOBILITY_KINDS.includes(kind);
  if (OTHER_KINDS.test(kind)) return;
  if (!moves && !['G', 'TC', 'BMAGN'].includes(kind))
    throw unimplemented(KINDS.get(kind) ?? `the kind of parameter ${kind}`, `${label} at ${value.place}`);
  if (moves !== Boolean(mover))
    throw new InputError(`${value.place}: ${label} ${moves ? 'needs' : 'cannot have'} an element after "&"`);
}

export const isOtherProperty = ({ kind }: Term): boolean => OTHER_KINDS.test(kind);
