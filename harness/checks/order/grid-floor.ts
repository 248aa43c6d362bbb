/** Refining the grid under a time study, to learn whether the error that is left at dt = 0 is that of the grid. */
import { remainderIn } from './assessment.js';
import { FLAT, hasStalled, isHoming, localOrder, type Sample } from './estimate.js';
import type { Gauge } from './gauge.js';
import { limitOf, type Limit } from './limit.js';
import type { Run } from './study.js';

const MAX_GRIDS = 7;
/** The error of a grid falls at least at this order, and steadily. */
const LEAST_SPATIAL_ORDER = 0.7;
const STEADY = 0.1;
/** An error that a finer grid multiplies by this is an instability that has not yet overflowed. */
const BLOWN_UP = 100;

export interface Probe {
  /** `hides`: the error falls, but a part of it stays. */
  fate: 'falls' | 'stays' | 'hides' | 'unknown';
  limits: Limit[];
  /** What stays, and the order at which it falls. */
  size: number;
  order: number;
}

export const isGone = ({ error, doubt }: Limit): boolean => error <= doubt / 2;

/** The limit on the grid after that of `previous`. A conditionally stable scheme needs smaller steps there, so those are tried in turn. */
async function nextLimit(gauge: Gauge, triple: readonly Run[], previous: Limit): Promise<Limit | undefined> {
  const { study } = gauge;
  const cells = previous.finest.cells.map((count) => 2 * count);
  for (const factor of [1, 4, 16]) {
    const levels = triple.map(({ steps }) => ({
      cells,
      steps: (steps * factor * previous.finest.steps) / triple[2].steps,
    }));
    const finest = await study.extra(cells, levels[2].steps);
    if (!finest) continue;
    // A floor that has fallen and still dwarfs the temporal error needs no extrapolation.
    const [field, change] = [gauge.error(finest), previous.change / factor];
    const error = gauge.norm(field);
    if (error > BLOWN_UP * (previous.error + previous.change) + gauge.noise(previous.finest)) {
      study.obstacle = 'a finer run is unstable';
      continue;
    }
    if (error < previous.error / 2 && error > 50 * change + gauge.resolution(finest))
      return { field, error, change, doubt: 2 * change, finest };

    const runs = await study.extras(levels);
    if (!runs) continue;
    const limit = limitOf(gauge, runs);
    // The longest of the three steps may be unstable alone, which shows in the doubt.
    const allowed = 10 * previous.change + gauge.resolution(previous.finest) + gauge.resolution(finest);
    if (limit && Math.max(limit.change, limit.doubt / 4) <= allowed) return limit;
    study.obstacle = 'the runs on a finer grid do not converge in time';
  }
  return undefined;
}

/** What the last three grids say. `enough` is false while a finer one could still show a floor worth knowing of. */
function read(gauge: Gauge, limits: Limit[]): Probe & { enough: boolean } {
  const runs = limits.map(({ finest }) => finest);
  const { sizes } = gauge.meshSizes(runs);
  const samples = limits.map(({ error, field }, k): Sample => ({
    step: sizes[k],
    error,
    flipped: k > 0 && gauge.opposed(limits[k - 1].field, field),
  }));
  const [[, middle, last], [a, b, c]] = [limits.slice(-3), samples.slice(-3)];
  const [earlier, order] = [localOrder(a, b), localOrder(b, c)];
  const probe = { limits, size: last.error, order, enough: true };
  if (isGone(middle) && isGone(last) && last.error < limits[0].error / 2) return { ...probe, fate: 'falls' };
  const faded =
    last.error < 2 * last.doubt && last.doubt < gauge.sensitivity(last.finest) / 2 && last.error < limits[0].error / 8;
  if (faded && middle.error > last.error) return { ...probe, fate: 'falls' };
  if (hasStalled(samples) && last.error > 2 * last.doubt && gauge.resolves(middle.finest))
    return { ...probe, fate: 'stays' };

  const errors = { runs, fields: limits.map(({ field }) => field), doubts: limits.map(({ doubt }) => doubt / 2) };
  const rest = remainderIn(gauge, errors, sizes);
  if (rest?.steady && Math.abs(rest.order) < FLAT && gauge.resolves(limits.at(-3)!.finest))
    return { ...probe, fate: 'hides', size: rest.size, order: rest.order };
  // What the extrapolation leaves blurs the order, and is forgiven while it is below any floor that is looked for.
  const blur = last.doubt < gauge.sensitivity(last.finest) / 10 ? Math.min(1, last.doubt / last.error) : 0;
  const allowed = (isHoming(earlier, order, STEADY / 2) ? 3 * STEADY : STEADY) + blur;
  const steady = !b.flipped && !c.flipped && order >= LEAST_SPATIAL_ORDER && Math.abs(order - earlier) <= allowed;
  const slower = rest?.coherent && rest.order < LEAST_SPATIAL_ORDER;
  // A fall that is not yet steady will do if extrapolation accounts for nearly all that is left.
  const accounted = rest && !c.flipped && order >= LEAST_SPATIAL_ORDER && rest.size < last.error / 4;
  if (slower || !(steady || accounted)) return { ...probe, fate: 'unknown', enough: false };
  return { ...probe, fate: 'falls', enough: !rest || rest.doubt <= gauge.sensitivity(last.finest) + 2 * last.doubt };
}

/** Halves the spacing until the floor has clearly fallen or clearly stayed. One halving cannot tell: a wrong term may cancel the grid's error. */
export async function probeFloor(gauge: Gauge, triple: readonly Run[], base: Limit): Promise<Probe> {
  const limits = [base];
  let probe: Probe = { fate: 'unknown', limits, size: base.error, order: NaN };
  gauge.study.obstacle = '';
  while (limits.length < MAX_GRIDS) {
    const limit = await nextLimit(gauge, triple, limits.at(-1)!);
    if (!limit) break;
    if (!gauge.isFiner(limits.at(-1)!.finest, limit.finest)) {
      gauge.study.obstacle = 'the scheme returned no more points when asked for more cells';
      break;
    }
    limits.push(limit);
    if (limits.length < 3) continue;
    const reading = read(gauge, limits);
    if (reading.enough) return reading;
    probe = reading;
  }
  return probe;
}
