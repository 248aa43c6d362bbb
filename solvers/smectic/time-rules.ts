/** The schemes differ only in these weights, and in where they take the layers that multiply other unknowns. */

interface Weights {
  /** Of levels n + 1, n and n - 1 in dt times the time derivative. */
  difference: readonly [number, number, number];
  /** The equations are taken at this fraction of the step. */
  implicitness: number;
  /** The starred quantities are level n, plus this much of its change from level n - 1. */
  extrapolation: number;
}

export interface TimeRule {
  name: string;
  title: string;
  equations: string;
  /** The paper extrapolates phi*, which makes a step linear. */
  layers: 'extrapolated' | 'implicit';
  first: Weights;
  later: Weights;
}

export const CN2: TimeRule = {
  name: 'ieq-cn2',
  title: 'Energy quadratisation with Crank-Nicolson',
  equations: '(3.11) to (3.18)',
  layers: 'extrapolated',
  first: { difference: [1, -1, 0], implicitness: 0.5, extrapolation: 0 },
  later: { difference: [1, -1, 0], implicitness: 0.5, extrapolation: 0.5 },
};

/**
 * Ours: phi* is the mean of the two levels. Then U changes by exactly as much as |grad phi|^2 does, so the energy law
 * is one for the true penalty, and the waves that run along stretched layers are implicit.
 */
export const MIDPOINT: TimeRule = {
  ...CN2,
  name: 'midpoint',
  title: 'Crank-Nicolson with implicit layers',
  equations: '(3.11) to (3.18), with the mean of two levels for the extrapolated phi',
  layers: 'implicit',
};

/** The paper gives it no first step. Backward Euler keeps both the order and the energy law. */
export const BDF2: TimeRule = {
  name: 'ieq-bdf2',
  title: 'Energy quadratisation with BDF2',
  equations: '(3.42) to (3.49)',
  layers: 'extrapolated',
  first: { difference: [1, -1, 0], implicitness: 1, extrapolation: 0 },
  later: { difference: [1.5, -2, 0.5], implicitness: 1, extrapolation: 1 },
};
