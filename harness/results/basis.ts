/** What claims rest on. */
import type { Basis } from './results.generated.js';

/** Each with its meaning, a paper's own claims first. */
export const BASES: Record<Basis, string> = {
  published: 'a number in a paper',
  stated: "a paper's order, law or remark",
  derived: "analytic, or the claim of the case's author",
  calibrated: 'a parameter, window or tolerance was chosen knowing the answer',
  arithmetic: 'no scheme is tested',
};
