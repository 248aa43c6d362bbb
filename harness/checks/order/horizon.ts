/**
 * Trying an earlier end time, when the dynamics and not the scheme decide what is left at the end. An unstable
 * manufactured solution makes any error as large as itself, and a state that has settled forgets its errors.
 */
import { rangeOf, sizeOf } from '../../../manufactured/adequacy.js';
import { assign, sub } from '../../../numerics/expression/graph.js';
import { short } from '../../results/wording.js';
import { amplification, UNSTABLE } from './amplification.js';
import { noted, qualified, undecided, type Assessment } from './assessment.js';
import { Gauge } from './gauge.js';
import type { Run, Study } from './study.js';

export type Assessor = (gauge: Gauge, listed: readonly Run[]) => Promise<Assessment>;

/** By which the end time is divided when the state has settled. */
const SHORTENINGS = [8, 64];
const MOST_SHORTENING = 4096;

/** The same grids and numbers of steps. */
function shortened({ study, claim }: Gauge, factor: number): Gauge {
  const { end, levels, budget } = study.plan;
  const changes = {
    end: end / factor,
    levels: levels.map((level) => ({ ...level, dt: level.dt / factor })),
    budget: budget / 2,
  };
  return new Gauge(factor === 1 ? study : study.variant(`end / ${factor}`, changes), claim);
}

function finestOf(study: Study): Promise<Run | undefined> {
  const { cells, steps } = study.plan.levels.at(-1)!;
  return study.extra(cells, steps);
}

/** One for each field with a claim. What happens to one of them spoils the others too. */
function peersOf({ study, claim }: Gauge): Gauge[] {
  const fields = new Set(study.plan.claims.map(({ field }) => field));
  return [...fields].map((field) => new Gauge(study, { ...claim, field }));
}

const isLost = (gauge: Gauge, run: Run): boolean => peersOf(gauge).some((peer) => peer.isLarge(peer.error(run), run));

/** By how much a small disturbance of the start has grown at the end, on the finest listed level. NaN if that cannot be run. */
async function growthIn(gauge: Gauge): Promise<number> {
  const base = await finestOf(gauge.study);
  const { field } = gauge.claim;
  return base ? amplification([gauge, ...peersOf(gauge).filter(({ claim }) => claim.field !== field)], base) : NaN;
}

async function retry(gauge: Gauge, factor: number, assessor: Assessor, cause: string): Promise<Assessment | undefined> {
  const shorter = shortened(gauge, factor);
  const runs = await shorter.study.extras(shorter.study.plan.levels);
  if (!runs) return undefined;
  // Steps this short are below the tolerance of the solver, which did move with those of the case.
  if (shorter.isUnmoved(runs.at(-1)!) && !gauge.isUnmoved((await finestOf(gauge.study))!)) return undefined;
  const result = await assessor(shorter, runs);
  if (result.verdict === 'inconclusive') return result;
  const [end, given] = [shorter, gauge].map(({ study }) => short(study.plan.end));
  return qualified(
    noted(result, `Both "end" and "dt" were divided by ${factor}; do so in the case to spare the search.`),
    `; this is at t = ${end}, because at the "end" of ${given} ${cause}`,
  );
}

async function afterSettling(gauge: Gauge, written: Assessment, assessor: Assessor): Promise<Assessment> {
  for (const factor of SHORTENINGS) {
    const result = await retry(gauge, factor, assessor, 'the levels showed no order');
    if (result && result.verdict !== 'inconclusive') return result;
  }
  const { samples, estimate } = written;
  const vanished = estimate.last < samples.length - 1 || estimate.local[estimate.last] > gauge.least + 2;
  return vanished ? qualified(written, '; if the state has settled by then, shorten "end"') : written;
}

/** The error is as large as the solution. The end time is halved until it is not. */
async function afterLosing(gauge: Gauge, written: Assessment, assessor: Assessor): Promise<Assessment> {
  const lost = undecided(
    written,
    'The error is as large as the solution, as any error becomes if the solution is unstable: shorten "end".',
  );
  for (let factor = 2; factor <= MOST_SHORTENING; factor *= 2) {
    const shorter = shortened(gauge, factor);
    const pilot = await finestOf(shorter.study);
    if (!pilot) return written.verdict === 'inconclusive' ? written : lost;
    if (isLost(shorter, pilot)) continue;

    const growth = Math.max((await growthIn(shorter)) || 0, (await growthIn(shortened(gauge, factor / 2))) || 0);
    const cause =
      growth >= UNSTABLE
        ? 'the solution is unstable, and any error becomes as large as itself'
        : 'the error is as large as the solution';
    const result = await retry(gauge, 2 * factor, assessor, cause);
    const end = short(gauge.study.plan.end / (2 * factor));
    if (!result) return written.verdict === 'inconclusive' ? written : lost;
    if (result.stalls && written.stalls && growth < UNSTABLE)
      return noted(
        written,
        `An error also stays at t = ${end}, where it is small, so no instability of the solution explains it.`,
      );
    if (result.verdict === 'refuted' || (result.verdict === 'confirmed' && growth >= UNSTABLE)) return result;
    if (result.verdict !== 'confirmed') return growth >= UNSTABLE || written.verdict === 'confirmed' ? lost : written;
    return undecided(
      written,
      `The claim holds up to t = ${end}, but by the "end" the error is as large as the solution, which does not seem unstable: look for a fault that sets in later.`,
    );
  }
  // It is wrong from the start.
  return written.verdict === 'confirmed' ? lost : written;
}

/** Whether the exact solution has all but stopped changing by the last third of the run. */
export function comesToRest({ study, claim, domain }: Gauge): boolean {
  const { start, end } = study.plan;
  const exact = start.exact![claim.field];
  const late = [0.67, 0.83].map((share) =>
    sizeOf(sub(assign(exact, { t: share * end }), assign(exact, { t: end })), domain, 0),
  );
  return Math.max(...late) < 1e-3 * rangeOf(sub(exact, assign(exact, { t: end })), domain, end);
}

/** `written` is the assessment at the end time of the case. It stands unless the dynamics may have decided it. */
export async function reconsider(gauge: Gauge, written: Assessment, assessor: Assessor): Promise<Assessment> {
  const { verdict, stalls, runs, samples } = written;
  if (gauge.study.plan.steady) return written;
  const finest = runs.at(-1)!;
  const lost = gauge.study.plan.start.exact && isLost(gauge, finest);
  // A linear instability keeps the order, but beside errors that it has blown up no wrong term would show.
  if (verdict === 'confirmed')
    return lost && (await growthIn(gauge)) >= UNSTABLE ? afterLosing(gauge, written, assessor) : written;
  if ((verdict === 'refuted' && !stalls) || written.explained) return written;
  if (!gauge.study.plan.start.exact) return afterSettling(gauge, written, assessor);
  if (!gauge.resolves(finest) && gauge.refine !== 'time') return written;
  if (lost) return afterLosing(gauge, written, assessor);
  if (written.estimate.last < samples.length - 1 && comesToRest(gauge)) return afterSettling(gauge, written, assessor);

  const growth = await growthIn(gauge);
  const floor = written.hiddenFloor ?? written.floors?.at(-1)?.error ?? samples.at(-1)!.error;
  if (!(growth >= UNSTABLE) || (stalls && floor / growth > gauge.noise(finest))) return written;
  const cause = `the solution is unstable, and amplifies errors ${short(growth, 2)} times`;
  const result = await retry(gauge, 4, assessor, cause);
  if (result && result.verdict !== 'inconclusive') return result;
  return undecided(written, `No order shows, and ${cause}: shorten "end".`);
}
