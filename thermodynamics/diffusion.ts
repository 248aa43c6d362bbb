/**
 * Diffusion in a phase (A, B, ...)(C, ..., Va): Andersson and Agren's model, as in section 2 of Herrnring, Sundman and
 * Klusemann, Diffusion-driven microstructure evolution in OpenCalphad. With u the moles of an element per mole of
 * substitutional atoms, s_j = 1 for those and 0 for interstitials, and r the balance:
 *
 *   M_j = exp((MQ + MF) / R T) / R T, times y_Va for an interstitial                  (2.41), (2.64)
 *   L_ki = sum_j (delta_jk - s_j u_k) (delta_ji - s_j u_i) u_j M_j                    (2.38)
 *   D_kj = sum_i L_ki d(mu_i - s_i mu_r) / du_j                                       (2.40), (2.60)
 *
 * The second line gives (2.45) to (2.50), except that the last term of (2.46) is positive.
 */
import { constant, div, mul, neg, ONE, sub, sum, ZERO, type Expr } from '../numerics/expression/graph.js';
import { formula } from '../numerics/expression/lower.js';
import { dot } from '../numerics/expression/matrix.js';
import { InputError } from '../numerics/input-error.js';
import type { State } from './closed-form.js';
import { coefficientsAt } from './coefficients.js';
import { GAS_CONSTANT, VACANCY, type Term } from './database.js';
import type { Phase } from './phase.js';
import { covers, endMembersOf, isEndMember, listed, polynomial } from './terms.js';

const termsOf = (phase: Phase, element: string, kinds: readonly string[]): Term[] =>
  phase.terms.filter(({ kind, mover }) => mover === element && kinds.includes(kind));

/** Mobility files leave out a sublattice of vacancies, or have one that the phase lacks. */
function fitted(phase: Phase, term: Term): Term {
  const { array } = term;
  const count = phase.sublattices.length;
  const isBlank = (names: string[]): boolean => ['*', VACANCY].includes(names.join());
  if (!array.length || !array.slice(count).every(isBlank)) return term;
  const filler = (s: number): string =>
    array.join() !== '*' && phase.sublattices[s].includes(VACANCY) ? VACANCY : '*';
  return { ...term, array: phase.sublattices.map((_, s) => array[s] ?? [filler(s)]) };
}

/** Each end member takes its most specific term: one with `*` is a fallback, and is not added to another. */
function seriesOf(phase: Phase, given: readonly Term[]): Term[] {
  const terms = phase.placed(given.map((term) => fitted(phase, term)));
  if (!terms.length) return [];
  const stars = ({ array }: Term): number => array.flat().filter((name) => name === '*').length;
  const missing: string[][] = [];
  const ends = endMembersOf(phase.sublattices).flatMap((endMember) => {
    const [best] = terms.filter((term) => covers(term, endMember)).sort((a, b) => stars(a) - stars(b));
    if (!best && endMember[0] !== VACANCY) missing.push(endMember);
    return best ? [{ ...best, array: endMember.map((name) => [name]) }] : [];
  });
  const [{ kind, mover, value }] = terms;
  if (missing.length && kind.endsWith('Q'))
    phase.warn(`${value.place}: there is no ${kind}(${phase.name}&${mover}) for ${listed(missing)}; zero is used`);
  return [...ends, ...terms.filter((term) => !isEndMember(term))];
}

/** For each element, the sublattice it moves on: 0, or one that it shares with vacancies. */
function sublatticesOf(phase: Phase): number[] {
  const { name, entry, sublattices } = phase;
  if (entry.diffusion) throw new InputError(`${name}: the diffusion model ${entry.diffusion} is not implemented`);
  const homes = phase.elements.map((element) =>
    sublattices.flatMap((names, s) => (names.includes(element) ? [s] : [])),
  );
  if (homes.some((found) => found.length !== 1) || sublattices.slice(1).some((names) => !names.includes(VACANCY)))
    throw new InputError(
      `${name}: diffusion is implemented only where each element is on one sublattice, the substitutional or an interstitial one`,
    );
  return homes.flat();
}

export const hasMobility = (phase: Phase, element: string): boolean =>
  termsOf(phase, element, ['MQ', 'MF', 'DQ', 'DF']).length > 0;
const isDirect = (phase: Phase, element: string): boolean => !termsOf(phase, element, ['MQ', 'MF']).length;

/** R T M, or the diffusivity itself where the database gives that, as DQ and DF. In m^2/s. */
export function tracerDiffusivity(phase: Phase, { temperature, y }: State<Expr>, element: string): Expr {
  if (!hasMobility(phase, element)) throw new InputError(`${phase.name} has no mobility for ${element}`);
  const home = sublatticesOf(phase)[phase.elements.indexOf(element)];
  const direct = isDirect(phase, element);
  const [unused] = direct ? [] : termsOf(phase, element, ['DQ', 'DF']);
  if (unused) phase.warn(`${unused.value.place}: ${unused.label} is not used, since ${element} has a mobility`);
  const coefficient = coefficientsAt(phase.database, temperature, phase.warn);
  const parts = (direct ? ['DQ', 'DF'] : ['MQ', 'MF']).map((kind) =>
    polynomial(seriesOf(phase, termsOf(phase, element, [kind])), coefficient, phase.lookup(y)),
  );
  if (phase.magnetism && termsOf(phase, element, ['MF']).length)
    phase.warn(`${phase.name}: mobilities are those of the paramagnetic state`);
  const vacant = home && !direct ? phase.lookup(y)(home, VACANCY) : ONE;
  return formula('vacant * exp(energy / (R * T))', { vacant, energy: sum(parts), R: GAS_CONSTANT, T: temperature });
}

function frameOf(phase: Phase, x: readonly Expr[]): { substitutional: boolean[]; share: Expr } {
  const substitutional = sublatticesOf(phase).map((home) => home === 0);
  if (!substitutional[0]) throw new InputError(`the balance, ${phase.elements[0]}, is interstitial in ${phase.name}`);
  return { substitutional, share: sub(ONE, sum(x.filter((_, e) => !substitutional[e]))) };
}

/** L times the molar volume, by solute and solute, in the volume-fixed frame. In m^2 mol / (J s). */
export function mobilityMatrix(phase: Phase, state: State<Expr>): Expr[][] {
  const { substitutional, share } = frameOf(phase, state.x);
  const u = state.x.map((fraction) => div(fraction, share));
  const own = phase.elements.map((element, j) => {
    const tracer = tracerDiffusivity(phase, state, element);
    if (isDirect(phase, element))
      throw new InputError(`${phase.name} has a diffusivity but no mobility for ${element}`);
    return formula('u * tracer / (R * T)', { u: u[j], tracer, R: GAS_CONSTANT, T: state.temperature });
  });
  const frame = u
    .slice(1)
    .map((fraction, k) => u.map((_, j) => sub(constant(Number(j === k + 1)), substitutional[j] ? fraction : ZERO)));
  return frame.map((row) =>
    frame.map((column) =>
      dot(
        row.map((entry, j) => mul(entry, column[j])),
        own,
      ),
    ),
  );
}

/** By solute and solute, for gradients of u, which without interstitials are the mole fractions. In m^2/s. */
export function interdiffusivity(phase: Phase, state: State<Expr>): Expr[][] {
  const solutes = phase.elements.slice(1);
  if (solutes.every((element) => isDirect(phase, element)))
    return solutes.map((element, k) =>
      solutes.map((_, j) => (j === k ? tracerDiffusivity(phase, state, element) : ZERO)),
    );
  const { hessian } = state;
  if (!hessian) throw new InputError(`${phase.name} has no interdiffusivity at the edge of its range of composition`);
  const { substitutional, share } = frameOf(phase, state.x);
  const x = state.x.slice(1);
  // By solute j, then i. The Hessian holds the slopes of mu_i - mu_r in x_j, and Gibbs-Duhem gives those of mu_r.
  const byFraction = hessian.map((row) =>
    row.map((entry, i) => (substitutional[i + 1] ? entry : sub(entry, dot(x, row)))),
  );
  const dilution = x.map((_, i) =>
    neg(
      dot(
        x,
        byFraction.map((row) => row[i]),
      ),
    ),
  );
  const factors = byFraction.map((row, j) =>
    row.map((entry, i) => mul(share, sum([entry, substitutional[j + 1] ? ZERO : dilution[i]]))),
  );
  return mobilityMatrix(phase, state).map((row) => factors.map((column) => dot(row, column)));
}
