/** What was left out of a table or guessed about it. None of it may lead to a quiet `confirmed`. */
import type { Finding } from '../finding.js';

export class Remarks {
  private readonly caveats: string[] = [];
  private readonly doubts: string[] = [];

  constructor(private readonly notes: string[] = []) {}

  note(text: string): void {
    this.notes.push(text);
  }

  /** A confirmation stands, and its reason says this too. */
  caveat(text: string): void {
    this.note(text);
    this.caveats.push(text);
  }

  /** What is missing could refute the claim, so it cannot be confirmed. */
  doubt(text: string): void {
    this.note(text);
    this.doubts.push(text);
  }

  onto(finding: Finding): Finding {
    const noted = { ...finding, evidence: { ...finding.evidence, notes: this.notes } };
    if (finding.verdict !== 'confirmed') return noted;
    if (this.doubts.length) return { ...noted, verdict: 'inconclusive', reason: this.doubts.join(' ') };
    return { ...noted, reason: [finding.reason, ...this.caveats].join(' ') };
  }
}
