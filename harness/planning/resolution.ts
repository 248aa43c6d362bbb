/** The size of a run, and its limits. */
import { countOf } from '../../numerics/domain.js';
import { type Steps } from '../../numerics/time-steps.js';

export const MAX_CELLS = 2 ** 25;
export const MAX_CELLS_ALONG_AXIS = 2 ** 20;
export const MAX_STEPS = 1e9;
/** What an adaptive scheme is asked for, unless a check has reason for another. */
export const USUAL_TOLERANCE = 1e-8;

/** A grid and a sequence of steps. */
export interface Resolution extends Steps {
  cells: readonly number[];
  /** The step of the case, if it had to be shortened to divide the end time. */
  asked?: number;
  /** Seconds after which the run is no longer wanted. */
  patience?: number;
  /** For an adaptive scheme, if not the usual one. */
  tolerance?: number;
}

export function fitsLimits(cells: readonly number[]): boolean {
  return countOf(cells) <= MAX_CELLS && Math.max(...cells) <= MAX_CELLS_ALONG_AXIS;
}
