/** From the effects of the suspects on one trace to the few that are proven, and whether those make a diagnosis. */
import type { Inquest, Lead, Proof } from './inquest.js';
import type { Suspect } from './suspect.js';
import { doubtOf, type Rung, type Trace } from './trace.js';

export type Outcome =
  | { found: 'fault'; inquest: Inquest; proofs: Proof[] }
  /** `tangle`: too many suspects fit. `no bug`: it has the error of a scheme of lower order. `deaf`: it ignores its source. */
  | { found: 'nothing' | 'tangle' | 'no bug' | 'deaf' }
  /** The part of the error that was looked for is not there, or could not be measured. */
  | { found: 'no trace'; obstacle: string };

interface Weighed {
  trace: Trace;
  /** All that could not be ruled out without a proof. */
  leads: Lead[];
  proofs: Proof[];
}

/** A proof may miss by this many times the doubts, and must remove this share of the error. */
const [MOST_MISFIT, LEAST_EXPLAINED] = [2.5, 0.8];
/** More suspects than these are no diagnosis, and are not put to the proof. */
const [MOST_NAMED, MOST_PROVEN] = [3, 6];
/** One that explains this much is worth a whole extrapolation. */
export const PROMISING = 0.3;
/** With more doubt than this, it says nothing that no suspect fits. */
const BLURRING = 0.1;
const BLURRED = 'the levels are too coarse to tell its error from that of the discretisation';

/** Proves the first leads, and then whatever else fits as well as the best of them. */
export async function weigh(
  inquest: Inquest,
  first: Trace,
  ladder: readonly Rung[],
  suspects: readonly Suspect[],
): Promise<Weighed> {
  let [trace, leads] = [first, await inquest.screen(first, suspects)];
  let proofs = await inquest.rivals(trace, leads.slice(0, 1), MOST_MISFIT);
  if (!(proofs[0]?.misfit < MOST_MISFIT)) proofs = await inquest.rivals(trace, leads.slice(0, MOST_NAMED), MOST_MISFIT);
  for (let round = 0; round < 2 && proofs[0]?.explained > PROMISING; round++) {
    let [anchor] = proofs;
    leads = await inquest.screen(trace, suspects, anchor);
    const isClear = leads.length === 1 && anchor.misfit < MOST_MISFIT / 2;
    const again = !isClear && inquest.part.of !== 'step' && (await inquest.retraced(trace, ladder, anchor));
    if (again) {
      [anchor = anchor] = await inquest.rivals((trace = again), [anchor], MOST_MISFIT);
      leads = await inquest.screen(trace, suspects, anchor);
    }
    // A large fault is far from linear, so what a proof has left standing only a proof may rule out.
    leads = [...leads, ...proofs.filter(({ twins }) => leads.every((lead) => lead.twins[0] !== twins[0]))];
    if (leads.length > MOST_PROVEN && leads[0].misfit < MOST_MISFIT) return { trace, leads, proofs: [anchor] };
    proofs = await inquest.rivals(trace, leads.slice(0, MOST_PROVEN), MOST_MISFIT);
    if (proofs[0]?.twins[0] === anchor.twins[0]) break;
  }
  return { trace, leads, proofs };
}

/** `ownError` is that of a plain step in time, if the part is of the step. */
export async function judge(inquest: Inquest, { trace, leads, proofs }: Weighed, ownError: Suspect): Promise<Outcome> {
  const [best] = proofs;
  if (!best || best.misfit > MOST_MISFIT || best.explained < LEAST_EXPLAINED)
    return doubtOf(trace) > BLURRING ? { found: 'no trace', obstacle: BLURRED } : { found: 'nothing' };
  const isBug = ({ twins, size }: Proof): boolean => twins.every((suspect) => suspect.cause(size));
  if (leads.length > MOST_PROVEN) return { found: 'tangle' };
  if (!proofs.some(isBug)) return { found: 'no bug' };
  const { part } = inquest;
  const hides = part.of === 'step' && part.order === 1 && (await inquest.hides(trace, best, ownError));
  if (hides || !proofs.every(isBug) || proofs.length > MOST_NAMED) return { found: 'tangle' };
  return { found: 'fault', inquest, proofs: proofs.filter(({ explained }) => explained >= LEAST_EXPLAINED) };
}
