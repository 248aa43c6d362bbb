import type { Entry, Evidence } from '../results/results.generated.js';

/** What a check finds about one claim. The runner adds what is common to all entries. */
export interface Finding extends Pick<Entry, 'verdict' | 'reason' | 'claimed' | 'observed' | 'basis' | 'unreproduced'> {
  /** The end of the entry's id, where a check has several. */
  part?: string;
  /** The claim in a sentence, unless the case words it. */
  claim: string;
  evidence: Evidence;
}

/** What is known of a finding before any run. */
export type Subject = Pick<Finding, 'part' | 'claim' | 'claimed' | 'basis'>;

/** For a claim that is not judged yet. `progress` says in a sentence how far its runs have come. */
export function unfinished(subject: Subject, progress: string, evidence: Evidence = {}): Finding {
  return { ...subject, verdict: 'inconclusive', reason: progress, evidence: { ...evidence, unfinished: true } };
}

export type Judgement = Pick<Finding, 'verdict' | 'reason'>;
