/** How far a law may be missed by round-off and the solver's tolerance, and from what size on a miss refutes it. */

import { SINGLE_EPSILON } from '../../../formats/table/precision.js';
import { countOf } from '../../../numerics/domain.js';

interface Excess {
  /** By how much the law is missed. */
  size: number;
  /** The size of the numbers that went into the quantity. */
  scale: number;
  /** Over how many steps errors can have added up. */
  steps: number;
  /** What the stepper says of its own accuracy. */
  doubt: number;
  /** What a loose iterative solver could do in one step, if the case gives no `tolerance`. */
  loose: number;
}

/** An excess beyond the allowance. Up to `large` it is slight: it could still come from the solver's tolerance. */
export interface Miss {
  size: number;
  allowed: number;
  large: number;
  /** The `tolerance` that would cover it. */
  share: number;
  /** It may be put down to the solver without the case's word. */
  negligible: boolean;
  /** The condition number of the step, if its round-off could be the cause. */
  condition?: number;
}

/** However ill-conditioned a step, no more of a quantity is put down to its round-off than this. */
const MAX_ROUND_OFF = { double: 1e-6, single: 1e-3 };
/** An erratic miss below this share of the quantity in each step passes, unless the solver claims to be better. */
const NEGLIGIBLE = 1e-8;
/** No more than this is put down to a stated tolerance that the conditioning has magnified. */
const MAX_MAGNIFIED = 1e-4;
const SAFETY = 30;

export class Allowance {
  /** The relative error of a sum over the cells, each term good to a few ulp. */
  readonly summation: number;
  private condition?: number;

  /** `tolerance` is the solver's, if known; `vouched` says that it is no loose one. `conditionOf` is asked only when the round-off of a sum does not explain a miss. */
  constructor(
    cells: readonly number[],
    private readonly tolerance: number | undefined,
    private readonly single: boolean,
    private readonly vouched: boolean,
    private readonly conditionOf: () => number,
  ) {
    this.summation = single ? 8 * SINGLE_EPSILON : Number.EPSILON * (64 + 4 * Math.sqrt(countOf(cells)));
  }

  /** The round-off of sums adds up as a random walk, but that of a matrix and the bias of an iteration in full. */
  weigh({ size, scale, steps, doubt, loose }: Excess): Miss | undefined {
    const { tolerance } = this;
    const plain = this.summation * Math.sqrt(1 + steps) + steps * (tolerance ?? 0);
    if (size <= plain * scale + doubt) return undefined;

    const condition = (this.condition ??= this.conditionOf());
    const roundOff = (this.single ? SINGLE_EPSILON : Number.EPSILON) * condition;
    const relative = plain + steps * Math.min(roundOff, MAX_ROUND_OFF[this.single ? 'single' : 'double']);
    const allowed = relative * scale + doubt;
    if (size <= allowed) return undefined;

    const stated = steps * (tolerance ?? 0);
    const margin = this.vouched ? stated + SAFETY * (relative - stated) : SAFETY * relative;
    const unknown = this.vouched ? NEGLIGIBLE : loose;
    const magnified = this.vouched ? 0 : Math.min((tolerance ?? 0) * condition, MAX_MAGNIFIED);
    const solver = steps * (tolerance === undefined ? unknown : magnified);
    const large =
      Math.max(Math.min(margin, relative + 1e-3), solver, Math.min(steps * roundOff, 0.1)) * scale + 2 * doubt;
    const share = size / scale / Math.max(1, steps);
    const negligible = share <= Math.min(NEGLIGIBLE, (tolerance ?? Infinity) * condition);
    return { size, allowed, large, share, negligible, condition: share <= roundOff ? condition : undefined };
  }
}
