/** The backward difference formulas of the linear step. */

export interface Formula {
  order: 1 | 2;
  /** The reaction term R is taken at the new level, (2.10), or extrapolated, (2.11). */
  implicit: boolean;
}

/** A row reads: lead X' - recent X + older X_old = span (right side), scaled as in the paper. */
export const WEIGHTS = ['lead', 'recent', 'older', 'span', 'implicit', 'ratio'] as const;
export type Weights = Record<(typeof WEIGHTS)[number], number>;

export const euler = (dt: number): Weights => ({ lead: 1, recent: 1, older: 0, span: dt, implicit: 1, ratio: 0 });

/** `ratio` is this step over the last. Where it is 1 the weights are 3, 4 and 1. */
export function bdf2(dt: number, ratio: number, implicit: boolean): Weights {
  return {
    lead: (2 + 4 * ratio) / (1 + ratio),
    recent: 2 + 2 * ratio,
    older: (2 * ratio ** 2) / (1 + ratio),
    span: 2 * dt,
    implicit: Number(implicit),
    ratio,
  };
}
