/** The corpus: an endless list of claims, each of which follows from its id alone. */
import type { Claim, Draft, Kind, Way } from './claim.js';
import { drawLaw } from './claims/laws.js';
import { drawOrder } from './claims/orders.js';
import { drawShippedLaw, drawShippedOrder } from './claims/shipped.js';
import { drawEnergyTable, drawErrorTable } from './claims/tables.js';
import { Random } from './random.js';

const WAY_SHARES: Record<Way, number> = { module: 9, program: 7, shipped: 3, table: 1 };
const OWN = { time: 5, space: 4, both: 2, uneven: 2, energy: 4, mass: 2, bounds: 2 };
const KIND_SHARES: Record<Way, Partial<Record<Kind, number>>> = {
  module: OWN,
  program: OWN,
  shipped: { time: 5, space: 2, both: 1, energy: 3, mass: 1, bounds: 1 },
  table: { time: 1, space: 1, energy: 1 },
};

const byShare = <T extends string>(random: Random, shares: Partial<Record<T, number>>): T =>
  random.pick(Object.entries(shares).flatMap(([name, share]) => Array<T>(share as number).fill(name as T)));

function draft(random: Random, way: Way, kind: Kind): Draft {
  const truth = random.chance(0.5);
  if (way === 'table') {
    return kind === 'time' || kind === 'space' ? drawErrorTable(random, kind, truth) : drawEnergyTable(random, truth);
  }
  if (kind === 'energy' || kind === 'mass' || kind === 'bounds') {
    return way === 'shipped' ? drawShippedLaw(random, kind, truth) : drawLaw(random, kind, truth, way === 'program');
  }
  return way === 'shipped' && kind !== 'uneven'
    ? drawShippedOrder(random, kind, truth)
    : drawOrder(random, kind, truth, way === 'program');
}

/** An id is the seed and the place in its list: `1-42`. */
export function claimOf(id: string): Claim {
  const random = new Random(id);
  const way = byShare(random, WAY_SHARES);
  const kind = byShare(random, KIND_SHARES[way]);
  return { id, way, kind, ...draft(random, way, kind) };
}

interface Choice {
  seed: number;
  count: number;
  kinds: readonly Kind[];
  ways: readonly Way[];
}

/** The first claims of a seed that are of these kinds and ways; none if there can be none. */
export function drawClaims({ seed, count, kinds, ways }: Choice): Claim[] {
  const claims: Claim[] = [];
  if (!ways.some((way) => kinds.some((kind) => KIND_SHARES[way][kind]))) return claims;
  for (let place = 1; claims.length < count; place++) {
    const claim = claimOf(`${seed}-${place}`);
    if (kinds.includes(claim.kind) && ways.includes(claim.way)) claims.push(claim);
  }
  return claims;
}

export const shortForm = (check: object): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(check).filter(([key]) => !['exact', 'initial', 'cells', 'dt', 'end'].includes(key)),
  );

/** The claim with the experiment left to phasecheck; none if it is not of a solver's order. */
export function inShortForm(claim: Claim): Claim[] {
  if (!('setup' in claim) || claim.setup.check.kind !== 'order') return [];
  const check = shortForm(claim.setup.check);
  return [{ ...claim, about: claim.about.replace(' by self-convergence', ''), setup: { ...claim.setup, check } }];
}
