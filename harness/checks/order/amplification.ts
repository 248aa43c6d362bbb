/** How much a solver and its equation amplify a small disturbance of the start. */
import { sizeOf } from '../../../manufactured/adequacy.js';
import { add, constant, mul } from '../../../numerics/expression/graph.js';
import type { Gauge } from './gauge.js';
import type { Run } from './study.js';

/** A disturbance of noise that grows by this much marks an instability: the unstable modes in it grow by far more. */
export const UNSTABLE = 3;

/**
 * The largest growth by the end among the fields of `gauges`, when `base` is repeated with noise of at least the share
 * `least`. NaN if that cannot be run.
 */
export async function amplification(gauges: readonly Gauge[], base: Run, least = 1e-7): Promise<number> {
  const [{ study, domain }] = gauges;
  const exact = study.plan.start.exact!;
  const share = Math.max(least, (100 * gauges[0].resolution(base)) / gauges[0].scale(base) || 0);
  const size = (name: string): number => share * (sizeOf(exact[name], domain, study.plan.end) || 1);
  const initial = Object.entries(exact).map(([name, solution], k) => {
    const noise = study.setting.names.expression(`noise(${k + 1})`);
    return [name, add(solution, mul(constant(size(name)), noise))] as const;
  });
  const start = { exact, initial: Object.fromEntries(initial) };
  const disturbed = await study
    .variant(`disturbed by ${share.toPrecision(1)}`, { start })
    .essential(base.cells, base.steps);
  if (!disturbed) return NaN;
  return Math.max(...gauges.map((gauge) => gauge.rms(gauge.difference(base, disturbed)) / size(gauge.claim.field)));
}
