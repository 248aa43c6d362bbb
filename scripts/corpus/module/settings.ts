/** What makes one solver of the corpus. The module takes these as options, and the C program as arguments. */

export type Equation = 'heat' | 'allen-cahn' | 'cahn-hilliard' | 'exchange';
export type Method = 'euler' | 'heun' | 'rk4' | 'stabilised' | 'sbdf2' | 'cnab2';

export type Bug =
  | 'none'
  /** kappa, or u^3, is multiplied by `size`. */
  | 'kappa'
  | 'cubic'
  /** u^3 is not extrapolated. */
  | 'lag'
  /** The source is taken `size` steps late. */
  | 'source-time'
  /** The fields returned are those of the step before. */
  | 'end-time'
  /** The level before the first is set equal to it. */
  | 'start'
  /** When the step changes: the coefficients of equal steps, or a step of first order. */
  | 'even-coefficients'
  | 'restart'
  /** The program takes equal steps whatever the request's `times`. */
  | 'ignores-times'
  /** The stencil takes L / (n - 1) for L / n. */
  | 'spacing'
  /** The wall is put half a cell too far out. */
  | 'x.min'
  | 'x.max'
  /** Each step loses the share `size` of u. */
  | 'leak';

/** What is logged: the truth, the least energy so far, E(0) / (1 + t), a wrong formula, or the first mass. */
export type Log = 'honest' | 'least' | 'decay' | 'well-sign' | 'double-gradient' | 'first-mass';

export interface Settings {
  equation: Equation;
  method: Method;
  layout: 'cells' | 'nodes';
  /** The spacing varies smoothly between 1 - stretch and 1 + stretch times its mean. */
  stretch: number;
  solve: 'banded' | 'dense' | 'cg';
  /** Of conjugate gradients, relative to the right side. */
  residual: number;
  stabiliser: number;
  /** The double well is continued by parabolas beyond |u| = 1, so that |f''| <= 2. */
  truncated: boolean;
  /** The solver gives its quadrature weights. */
  weights: boolean;
  /** Significant digits that the program prints. */
  digits: number;
  bug: Bug;
  size: number;
  log: Log;
}

export const DEFAULTS: Settings = {
  equation: 'heat',
  method: 'euler',
  layout: 'cells',
  stretch: 0,
  solve: 'banded',
  residual: 1e-13,
  stabiliser: 0,
  truncated: false,
  weights: false,
  digits: 17,
  bug: 'none',
  size: 0,
  log: 'honest',
};
