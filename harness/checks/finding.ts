import type { Entry, Evidence } from '../results/results.generated.js';

/** What a check finds about one claim. The runner adds what is common to all entries. */
export interface Finding extends Pick<Entry, 'verdict' | 'reason' | 'claimed' | 'observed' | 'unreproduced'> {
  /** The end of the entry's id, where a check has several. */
  part?: string;
  /** The claim in a sentence, unless the case words it. */
  claim: string;
  evidence: Evidence;
}

export type Judgement = Pick<Finding, 'verdict' | 'reason'>;
