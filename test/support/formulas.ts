import { check } from './verdicts.js';

export const BOX = { x: [0, 2], y: [0, 1], boundary: 'periodic' };
export const ALLEN_CAHN = { model: 'allen-cahn', parameters: { kappa: 0.05 }, domain: BOX };
export const EULER = "(u[n+1] - u[n]) / dt = kappa * lap(u[n+1]) - potential'(u[n]) + source_u(t + dt)";

/** A small energy check. */
export const draws = (more) => ({
  kind: 'energy',
  cells: [8, 6],
  dt: { min: 1e-3, max: 10 },
  steps: 4,
  runs: 6,
  initial: { u: { min: -1, max: 1 } },
  ...more,
});

export const timeOrder = (claimed, more) => ({
  kind: 'order',
  refine: 'time',
  claimed,
  norms: ['L2'],
  exact: { u: '0.1 + 0.5 * cos(pi*x) * cos(2*pi*y) * cos(3*t + 1)' },
  cells: [12, 12],
  dt: [0.02, 0.01, 0.005, 0.0025],
  end: 0.2,
  ...more,
});

export const entryOf = async (data, one) => (await check({ ...data, checks: [{ id: 'it', ...one }] }))[0];
