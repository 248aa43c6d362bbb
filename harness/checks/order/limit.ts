/** Richardson extrapolation to dt = 0. */
import type { Field } from '../../../numerics/mesh.js';
import { combine } from '../../../numerics/norms.js';
import { orderOfDifferences } from './estimate.js';
import type { Gauge } from './gauge.js';
import type { Run } from './study.js';

/** The error that would remain at dt = 0. */
export interface Limit {
  field: Field;
  /** Its norm. */
  error: number;
  /** A bound on how far the extrapolation may be off. */
  doubt: number;
  /** The difference between the two finest runs: the scale of the temporal error. */
  change: number;
  finest: Run;
}

const STEEPEST = 10;

/** From three runs on one grid, removing their observed order and the next. Undefined if they do not approach each other. */
export function limitOf(gauge: Gauge, [a, b, c]: readonly Run[]): Limit | undefined {
  const [coarse, change] = [gauge.norm(gauge.difference(a, b)), gauge.norm(gauge.difference(b, c))];
  const resolution = gauge.resolution(c);
  const plain = { field: gauge.error(c), error: gauge.norm(gauge.error(c)), change, finest: c };
  if (change <= resolution) return { ...plain, doubt: resolution };
  const observed = orderOfDifferences([a.dt, b.dt, c.dt], coarse, change);
  // Differences at the level of a solver's tolerance need not fall.
  if (!(observed > 0.3)) return change <= gauge.noise(c) ? { ...plain, doubt: 4 * change + resolution } : undefined;
  // So steep an approach means that the longest step was unstable, and says nothing of the error that is left.
  if (observed > STEEPEST && change > gauge.noise(c)) return undefined;
  const order = Math.abs(observed - Math.round(observed)) < 0.3 ? Math.round(observed) : observed;
  const [[p0, p1], [q0, q1]] = [order, order + 1].map((power) => [a, b].map((run) => (run.dt / c.dt) ** power - 1));
  // The weights of a and b that make both powers of dt vanish; c takes the rest.
  const [wa, wb] = [p1 - q1, q0 - p0].map((weight) => weight / (p0 * q1 - p1 * q0));
  const field = combine([wa, gauge.error(a)], [wb, gauge.error(b)], [1 - wa - wb, gauge.error(c)]);
  const simpler = combine([-1 / p1, gauge.error(b)], [1 + 1 / p1, gauge.error(c)]);
  const doubt = gauge.norm(combine([1, field], [-1, simpler])) + 0.01 * Math.abs(observed - order) * change;
  return { ...plain, field, error: gauge.norm(field), doubt: doubt + resolution };
}

/** From `run` and two more on its grid, with half and a quarter of its step. */
export async function limitBeyond(gauge: Gauge, run: Run, essential = false): Promise<Limit | undefined> {
  const { study } = gauge;
  if (!study.isFinite(run)) return undefined;
  const finer = await study.extras(
    [2, 4].map((factor) => ({ cells: run.cells, steps: factor * run.steps })),
    essential,
  );
  if (!finer) return undefined;
  const limit = limitOf(gauge, [run, ...finer]);
  if (!limit) study.obstacle = 'runs with smaller steps do not approach each other';
  return limit;
}
