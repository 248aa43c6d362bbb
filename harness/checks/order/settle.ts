/** Adding levels to those of the case for as long as they could change the verdict. */
import { spacingOf } from '../../../numerics/domain.js';
import { short } from '../../results/wording.js';
import { noted, unmeasured, type Assessment } from './assessment.js';
import type { Gauge } from './gauge.js';
import type { Run } from './study.js';

type Judge = (runs: readonly Run[], final: boolean) => Promise<Assessment> | Assessment;

/** A finer step costs twice the last, and a finer grid up to sixteen times. */
const MOST_FINER = { time: 8, space: 5, both: 5 };
/** A stiff term can hold a correct scheme at a lower order over several levels, so a refutation waits for these. */
const BEFORE_REFUTING = { time: 3, space: 1, both: 1 };
const MOST_COARSER = 4;
const LEAST_COUNT = 4;
/** A mismatch of this relative size is no tail of a front. */
const GROSS = 0.01;
const IGNORES_CELLS =
  'The output ignores "cells": the scheme returned no more points when asked for more. Build the mesh from them.';

/** The power of the spacing as which the step shrinks from one level to another, to the nearest half. */
export function stepPower(gauge: Gauge, coarse: Run, fine: Run): number {
  const ratio = spacingOf(gauge.domain, coarse.cells) / spacingOf(gauge.domain, fine.cells);
  return Math.max(0, Math.round((2 * Math.log(fine.steps / coarse.steps)) / Math.log(ratio))) / 2;
}

async function finerRun(gauge: Gauge, runs: readonly Run[]): Promise<Run | undefined> {
  const { study, refine } = gauge;
  const [before, last] = runs.slice(-2);
  if (refine === 'time') return study.extra(last.cells, 2 * last.steps);
  // Elements that are compared with each other must be refined by one ratio throughout.
  const keepsRatio = gauge.field(last).nodal && !study.plan.start.exact;
  const cells = last.cells.map((count, k) => (keepsRatio ? Math.round(count ** 2 / before.cells[k]) : 2 * count));
  const ratio = keepsRatio ? spacingOf(gauge.domain, last.cells) / spacingOf(gauge.domain, cells) : 2;
  if (refine === 'both') return study.extra(cells, Math.ceil(last.steps * ratio ** stepPower(gauge, runs[0], last)));
  // Here the step may shrink if stability calls for it. Telling its error from the grid's may take six times the work again.
  const steps = Math.ceil(last.steps * ratio ** stepPower(gauge, before, last));
  for (const factor of [1, 4, 16]) {
    const run =
      study.affords({ cells, steps: factor * steps }, study.plan.steady ? 1 : study.setting.scheme.adaptive ? 3 : 7) &&
      (await study.extra(cells, factor * steps));
    if (run && !hasBlownUp(gauge, last, run)) return run;
  }
  return undefined;
}

/** An instability that has not yet overflowed. */
function hasBlownUp(gauge: Gauge, last: Run, run: Run): boolean {
  const { study } = gauge;
  const [before, after] = [last, run].map((each) =>
    gauge.norm((study.plan.start.exact ? each.errors : each.fields)[gauge.claim.field]),
  );
  if (!(after > 10 * before + gauge.noise(last))) return false;
  study.obstacle = 'a finer run is unstable';
  return true;
}

async function coarserRun(gauge: Gauge, [first]: readonly Run[]): Promise<Run | undefined> {
  // With so few digits, coarse levels would bear out a wrong equation too.
  if (gauge.refine === 'both' || gauge.resolution(first) > gauge.sensitivity(first) / 5) return undefined;
  const halved = (count: number): number => (count >= 2 * LEAST_COUNT - 1 ? Math.ceil(count / 2) : count);
  const [cells, steps] =
    gauge.refine === 'time' ? [first.cells, halved(first.steps)] : [first.cells.map(halved), first.steps];
  const run = await gauge.study.extra(cells, steps);
  return run === first ? undefined : run;
}

/**
 * The level below which the differences between steps are noise, if the last of them has stopped falling while tiny:
 * an inner solver's tolerance, or round-off, which both add up over the steps.
 */
function noiseOf(gauge: Gauge, runs: readonly Run[]): { level: number; clear: Run[] } | undefined {
  if (gauge.refine !== 'time' || runs.length < 5) return undefined;
  const changes = runs.slice(1).map((run, k) => gauge.norm(gauge.difference(runs[k], run)));
  const stalls = (k: number): boolean => k > 0 && gauge.approach(runs.slice(k - 1)) < 0.3;
  const [finest, from] = [
    runs.at(-1)!,
    changes.findIndex((change, k) => change < 10 * gauge.noise(runs[k]) && stalls(k)),
  ];
  const level = Math.max(...changes.slice(from));
  if (from < 0 || from === changes.length - 1 || level <= gauge.resolution(finest) || level > 10 * gauge.noise(finest))
    return undefined;
  const clear = runs.slice(0, changes.findIndex((change) => change < 10 * changes[from]) + 1);
  return { level: changes[from], clear };
}

/** A jump that the walls cannot hold is no finer on a finer grid. Only the order in time of a plain start is free of it. */
function isHopeless({ study, refine }: Gauge): boolean {
  const jumps = study.mismatches.some(({ derivative, size }) => !derivative && size > GROSS);
  return jumps && (refine !== 'time' || Boolean(study.plan.start.exact));
}

/** A mesh that can only be cut in four, say, is the same for several numbers of cells. The last of those is kept. */
function distinct(gauge: Gauge, runs: readonly Run[]): Run[] {
  return runs.filter((run, k) => k === runs.length - 1 || gauge.isFiner(run, runs[k + 1]));
}

export async function settle(gauge: Gauge, listed: readonly Run[], judge: Judge): Promise<Assessment> {
  const { study, refine } = gauge;
  const [coarser, finer]: Run[][] = [[], []];
  for (;;) {
    const all = [...coarser, ...listed, ...finer];
    const runs = refine === 'time' ? all : distinct(gauge, all);
    if (runs.length < 2) return unmeasured(gauge, all, IGNORES_CELLS);
    const noise = noiseOf(gauge, runs);
    if (noise && noise.clear.length >= 4) {
      const note = `Finer levels were left out: below ${short(noise.level, 2)} the solver's tolerance or round-off dominates.`;
      return noted(await judge(noise.clear, true), note);
    }
    const assessment = await judge(runs, false);
    const { verdict, open, starved, stalls, estimate, samples } = assessment;
    const hasty =
      verdict === 'refuted' &&
      !stalls &&
      finer.length < BEFORE_REFUTING[refine] &&
      estimate.last === samples.length - 1;
    if ((!open && !hasty && !starved) || isHopeless(gauge)) return assessment;

    study.obstacle = '';
    const next = (open || hasty) && finer.length < MOST_FINER[refine] ? await finerRun(gauge, all) : undefined;
    const { obstacle } = study;
    const previous = !next && starved && coarser.length < MOST_COARSER ? await coarserRun(gauge, runs) : undefined;
    if (next) finer.push(next);
    else if (previous) coarser.unshift(previous);
    else {
      const last = await judge(runs, true);
      return obstacle ? noted(last, `No further level was added: ${obstacle}.`) : last;
    }
  }
}
