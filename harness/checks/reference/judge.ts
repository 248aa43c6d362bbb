/** One measured value against what is claimed of it. */
import type { Range } from '../../planning/plan-property.js';
import type { Target } from '../../planning/plan-reference.js';
import { short } from '../../results/wording.js';
import type { Judgement } from '../finding.js';

/** A number, or as a clause the reason why there is none. */
export type Result = number | { missing: string };

export function acceptedText([low, high]: Range, claimed?: number): string {
  if (low === -Infinity) return `at most ${short(high, 6)}`;
  if (high === Infinity) return `at least ${short(low, 6)}`;
  if (low === high) return `exactly ${short(low, 8)}`;
  const centred = claimed !== undefined && Math.abs(low + high - 2 * claimed) <= 1e-9 * (high - low);
  return centred
    ? `${short(claimed, 8)} within ${short((high - low) / 2)}`
    : `between ${short(low, 8)} and ${short(high, 8)}`;
}

export function judge({ accepted, claimed, unreproduced, chance }: Target, result: Result): Judgement {
  const miss = (reason: string): Judgement =>
    unreproduced ? { verdict: 'inconclusive', reason: `Not reproduced. ${reason}` } : { verdict: 'refuted', reason };
  const match = (clause: string): Judgement =>
    chance ? miss(`${clause}, but that may be chance.`) : { verdict: 'confirmed', reason: `${clause}.` };
  if (typeof result !== 'number') {
    const found = `The condition ${result.missing}`;
    if (accepted === 'never') return match(found);
    if (unreproduced) return miss(`${found}.`);
    return { verdict: 'inconclusive', reason: `${found}: run for longer.` };
  }
  const found = `Measured ${short(result, 6)}`;
  if (!Number.isFinite(result)) return { verdict: 'error', reason: `${found}.` };
  if (accepted === 'never') return miss(`${found}: the condition is met.`);
  const [low, high] = accepted!;
  const wanted = acceptedText(accepted!, claimed);
  if (result >= low && result <= high) return match(`${found}, which is ${wanted}`);
  return miss(`${found}, which is not ${wanted}: it is ${short(Math.max(low - result, result - high))} outside.`);
}
