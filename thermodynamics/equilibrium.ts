/**
 * The equilibrium among given phases, each of which may split at a miscibility gap. The lowest mixture of sampled
 * points says which phases to expect, Newton's method makes them exact, and the result stands only if no phase can
 * get below its plane of potentials. Otherwise the points that did are added, and the search repeats.
 */
import { InputError, isInputError } from '../numerics/input-error.js';
import { commonTangent } from './common-tangent.js';
import { GAS_CONSTANT } from './database.js';
import { blend, lowestMixture, type Mixture, type Share } from './hull.js';
import type { Phase } from './phase.js';
import { cornersOf, heightOf, minimaOf, orthonormal, pointOf, samplesOf, type Point } from './tangent.js';

interface Equilibrium {
  /** In the order of the phases given; the sides of a gap by falling content of the balance. */
  shares: Share[];
  /** Absent if the phases leave them open, as a lone compound does. */
  potentials?: number[];
}

/** In units of R T: a phase that gets no further below the plane than this is not more stable. */
const FLAT = 1e-9;
/** The same in J/mol for the plane of a mixture of points, which is all there is without a common tangent. */
const ROUGH = 1e-3;
const MAX_ROUNDS = 100;
/** A fraction below this may be lost in the round-off of a mixture of points. */
const TRACE = 1e-7;

/** Joins the shares of one phase between which its energy has no hump. */
function joined(shares: readonly Share[], temperature: number): Share[] {
  const groups: Share[][] = [];
  for (const share of shares) {
    const { phase, y } = share;
    const isConvexTo = (other: Share): boolean =>
      [0.1, 0.5, 0.9].every((s) => {
        const chord = (1 - s) * phase.energyAt(temperature, y) + s * phase.energyAt(temperature, other.y);
        const between = y.map((fraction, i) => (1 - s) * fraction + s * other.y[i]);
        return phase.energyAt(temperature, between) <= chord + FLAT * GAS_CONSTANT * temperature;
      });
    const group = groups.find(([other]) => other.phase === phase && isConvexTo(other));
    if (group) group.push(share);
    else groups.push([share]);
  }
  return groups.map((group) => {
    const { y, amount } = blend(group);
    return { ...pointOf(group[0].phase, temperature, y), amount };
  });
}

/** The common tangent, without any phase whose amount it makes negative. */
function refined(guess: Mixture, temperature: number, x: readonly number[]): Mixture | undefined {
  const tangent = commonTangent(guess, temperature, x);
  if (!tangent || tangent.shares.every(({ amount }) => amount >= 0)) return tangent;
  return refined({ ...guess, shares: guess.shares.filter((_, k) => tangent.shares[k].amount >= 0) }, temperature, x);
}

/** The common tangent for a composition with traces, followed down from one in which they are larger. */
function fromRicher(phases: readonly Phase[], temperature: number, x: readonly number[]): Mixture | undefined {
  if (Math.min(...x) >= TRACE) return undefined;
  const raisedTo = (least: number): number[] => {
    const raised = x.map((fraction) => Math.max(fraction, least));
    return raised.map((fraction) => fraction / raised.reduce((a, b) => a + b));
  };
  let mixture: Mixture | undefined;
  try {
    const { shares, potentials } = equilibrium(phases, temperature, raisedTo(2 * TRACE));
    mixture = potentials && { shares, potentials };
  } catch (error) {
    // The richer composition may be out of the phases' reach.
    if (!isInputError(error)) throw error;
  }
  for (let least = TRACE / 100; mixture && least > Math.min(...x); least /= 100)
    mixture = refined(mixture, temperature, raisedTo(least));
  return mixture && refined(mixture, temperature, x);
}

/** `x` holds the mole fraction of every element, each above zero. */
export function equilibrium(given: readonly Phase[], temperature: number, x: readonly number[]): Equilibrium {
  const phases = [...new Set(given)];
  const samples = phases.map((phase) => samplesOf(phase, temperature));
  const impurity = Math.min(1e-16, 1e-3 * Math.min(...x));
  const points = samples.flatMap((own) => [...own, ...cornersOf(own, temperature, impurity)]);
  // Line compounds, say, reach only a slice of the compositions, and have no tangent plane across it.
  const spans = orthonormal(points.map((point) => point.x)).length === x.length;
  const below = (potentials: number[]): Point[] =>
    samples
      .flatMap((own) => minimaOf(own, temperature, potentials))
      .filter((point) => heightOf(point, potentials) < -FLAT * GAS_CONSTANT * temperature);
  const sorted = (shares: Share[]): Share[] =>
    shares.toSorted((a, b) => phases.indexOf(a.phase) - phases.indexOf(b.phase) || b.x[0] - a.x[0]);
  const names = phases.map(({ name }) => name).join(' and ');

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const mixture = lowestMixture(points, x);
    const complete = mixture.shares.reduce((total, { amount }) => total + amount, 0) > 1 - (spans ? 1e-9 : 1e-6);
    const guess = { ...mixture, shares: joined(mixture.shares, temperature) };
    const exact = complete && spans ? refined(guess, temperature, x) : undefined;
    const missed = exact && below(exact.potentials);
    if (exact && !missed!.length) return { shares: sorted(exact.shares), potentials: exact.potentials };
    const better = below(mixture.potentials).filter((point) => heightOf(point, mixture.potentials) < -ROUGH);
    if (!better.length && !complete) throw new InputError(`${names} cannot have this composition`);
    if (!better.length && !exact) {
      const dilute = spans ? fromRicher(phases, temperature, x) : undefined;
      if (!dilute || below(dilute.potentials).length) return { shares: sorted(guess.shares) };
      return { shares: sorted(dilute.shares), potentials: dilute.potentials };
    }
    points.push(...better, ...(missed ?? []), ...(exact?.shares ?? []));
  }
  throw new InputError(`the equilibrium of ${names} at ${temperature} K was not found in ${MAX_ROUNDS} rounds`);
}
