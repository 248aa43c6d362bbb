/** Which part of the error a refutation points to, and the levels on which to measure it. Most have been run already. */
import { countOf } from '../../../numerics/domain.js';
import type { Assessment } from '../order/assessment.js';
import type { Study } from '../order/study.js';
import type { Part } from './suspect.js';
import { extended, type Rung } from './trace.js';

export interface Search {
  part: Part;
  ladder: Rung[];
  /** That of the case. */
  end: number;
}

/** An order within this of a whole number is taken for it. */
const WHOLE = 0.35;
const [FEWEST_CELLS, FEWEST_STEPS] = [8, 8];

/** The last four, or three if the first is a grid too coarse to tell shapes apart. */
function filled(rungs: readonly Rung[], part: Part): Rung[] {
  if (rungs.length < (part.of === 'step' ? 4 : 3)) return filled(extended(rungs, part), part);
  const count = part.of !== 'step' && Math.max(...rungs.slice(-4)[0].cells) < FEWEST_CELLS ? 3 : 4;
  return rungs.slice(-count).map(({ cells, steps }) => ({ cells, steps }));
}

/** Each grid with the first of the three shortest steps that it was run with, or else with the shortest. */
function gridsOf(study: Study, { floors, runs, variable }: Assessment): Rung[] {
  const judged = variable === 'h' ? runs : study.plan.levels;
  if (study.plan.refine === 'both') return [...judged];
  return (floors ?? judged).map(({ cells }, k) => {
    const counts = study.finished.filter((run) => String(run.cells) === String(cells)).map(({ steps }) => steps);
    const triples = counts.filter((steps) => counts.includes(2 * steps) && counts.includes(4 * steps));
    const steps = Math.max(...(triples.length ? triples : counts));
    return { cells, steps: steps > 0 ? steps : judged[Math.min(k, judged.length - 1)].steps };
  });
}

function stepsOf(study: Study, { runs, variable }: Assessment): Rung[] {
  if (variable === 'dt') return [...runs];
  const [{ cells, steps }] = study.plan.levels;
  return [1, 2, 4, 8].map((factor) => ({ cells, steps: factor * Math.max(4, steps) }));
}

export function searchesFor(study: Study, refuted: readonly Assessment[]): Search[] {
  const { refine, end } = study.plan;
  const reach = (assessment: Assessment): number => countOf((assessment.floors ?? assessment.runs).at(-1)!.cells);
  const search = (part: Part, rungs: Rung[]): Search => ({
    part,
    ladder: filled(rungs, part),
    end,
  });
  const [stalled] = refuted.filter(({ stalls }) => stalls).sort((a, b) => reach(b) - reach(a));
  if (stalled) return [search({ of: 'limit' }, gridsOf(study, stalled))];

  const lowest = refuted.reduce((a, b) => (b.observed! < a.observed! ? b : a));
  const observed = lowest.variable === 'dt' ? (lowest.estimate.fit?.order ?? lowest.observed!) : lowest.observed!;
  const order = Math.round(Math.min(observed, lowest.observed!));
  const whole = order >= 1 && Math.abs(observed - order) < WHOLE;
  const inSpace = lowest.variable === 'h' && observed < 2 - WHOLE;
  // An order below the first may be that of an error which is about to stall.
  const sinking = lowest.variable === 'h' && observed < 1 - WHOLE && study.plan.start.exact;
  return [
    ...(sinking ? [search({ of: 'limit' }, gridsOf(study, lowest))] : []),
    ...(refine !== 'space' && whole ? [search({ of: 'step', order }, stepsOf(study, lowest))] : []),
    ...(inSpace ? [search({ of: 'spacing' }, gridsOf(study, lowest))] : []),
  ];
}

/** For an earlier end. No step is longer than one that is known to be stable, and if they are many they keep their length. */
export function ladderTo({ ladder, end }: Search, earlier: number): Rung[] {
  const share = Math.min(1, Math.max(earlier / end, FEWEST_STEPS / Math.min(...ladder.map(({ steps }) => steps))));
  return ladder.map(({ cells, steps }) => ({ cells, steps: Math.ceil(share * steps - 1e-9) }));
}
