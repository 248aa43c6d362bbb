/** From refuted orders to the fault that explains them. The method is in docs/reference/diagnosis.md. */
import { withSources } from '../../../manufactured/forcing.js';
import type { Functions } from '../../../manufactured/names.js';
import { constant, mul } from '../../../numerics/expression/graph.js';
import type { Setting } from '../../planning/setting.js';
import type { Assessment } from '../order/assessment.js';
import { Gauge } from '../order/gauge.js';
import type { Run, Study } from '../order/study.js';
import { redesigned, telling, until } from './experiments.js';
import { Inquest, type Lead } from './inquest.js';
import { Lens, sizeOf } from './lens.js';
import { ladderTo, searchesFor, type Search } from './searches.js';
import { scaleOf, type Part, type Suspect } from './suspect.js';
import { lags, PROBE, wrongSizes, wrongSpacings } from './terms.js';
import { clockFaults } from './timing.js';
import { doubtOf, extended, sharpened, traceOf, type Rung, type Trace } from './trace.js';
import { wallFaults } from './walls.js';
import { judge, PROMISING, weigh, type Outcome } from './weighing.js';

/** A trace with more doubt than this is none. With more than the second, a finer level may settle what is open. */
const [MOST_DOUBT, SHARP] = [0.4, 0.02];
/** A suspect that explains this much, and still misfits, may do so for the error of the level. That of the step is on the coarsest grid. */
const NEAR_MISS = { limit: 0.85, spacing: 0.85, step: 0.6 };
/** For finer levels, as a multiple of the work that the verdict took. */
const BUDGET = 8;
/** Enough to give the effect of a suspect to a few per cent. */
const FEW_STEPS = 40;
const MOST_RUNGS_ADDED = 2;
/** An error above this share of the solution is far from linear in its cause. */
const LARGE = 0.05;
/** It is then examined at an end that is this much earlier. */
const SHORTER = 8;

function suspectsFor(setting: Setting, part: Part): Suspect[] {
  if (part.of === 'step') return [...clockFaults(setting, part.order), ...(part.order === 1 ? lags(setting) : [])];
  const inside = part.of === 'limit' ? wrongSizes(setting) : [];
  return [...inside, ...wrongSpacings(setting, part.of === 'spacing'), ...wallFaults(setting, part)];
}

const anySource: Suspect = {
  probe: PROBE,
  input: ({ forcing }, size) => ({ forcing: withSources(forcing, (source) => mul(constant(1 + size), source)) }),
  cause: () => undefined,
  clause: () => '',
};

/** Where time is limited: a run with fewer steps on the same grid, if there is one that is stable. */
function thriftiest(study: Study, lens: Lens, rough: Run): Run {
  if (study.plan.seconds === Infinity) return rough;
  const fit = (run: Run): boolean =>
    String(run.cells) === String(rough.cells) &&
    run.steps >= FEW_STEPS &&
    sizeOf(lens.of(run)) < 10 * sizeOf(lens.of(rough));
  return study.finished.filter(fit).reduce((a, b) => (b.steps < a.steps ? b : a), rough);
}

class Detective {
  private readonly suspects: Suspect[];
  /** The solution of the case. */
  private readonly written?: Functions;

  constructor(
    private readonly search: Search,
    { setting, plan }: Study,
    private readonly beforeRun: () => void,
  ) {
    this.written = plan.start.exact;
    this.suspects = suspectsFor(setting, search.part);
  }

  /** `next` is asked for another problem if several suspects fit this one. */
  async examine(
    study: Study,
    suspects = this.suspects,
    next?: (leads: Lead[], outcome: Outcome) => Study | undefined,
  ): Promise<Outcome> {
    const { part } = this.search;
    let ladder = ladderTo(this.search, study.plan.end);
    // The grids of the case may be too coarse for a designed solution.
    const gauge = new Gauge(study, study.plan.claims[0]);
    const isCoarse = ({ cells }: Rung): boolean => !gauge.resolves({ cells: cells.map((count) => 1.5 * count) });
    const isOwn = study.plan.start.exact === this.written;
    for (let more = 0; !isOwn && more < MOST_RUNGS_ADDED && isCoarse(ladder.at(-3)!); more++)
      ladder = sharpened(ladder, part).slice(-ladder.length);
    const coarsest = await study.extra(ladder[0].cells, ladder[0].steps);
    if (!coarsest) return { found: 'no trace', obstacle: study.obstacle };
    const lens = new Lens(study, coarsest, part);
    let inquest: Inquest | undefined;
    let outcome: Outcome = { found: 'no trace', obstacle: '' };
    let leads: Lead[] = [];
    for (let added = 0, toHalve = Infinity; added <= MOST_RUNGS_ADDED; added++) {
      this.beforeRun();
      let trace = await traceOf(study, lens, ladder, part);
      if (!trace && added && part.of !== 'step') {
        // The finer grid may need shorter steps.
        ladder = ladder.with(-1, { ...ladder.at(-1)!, steps: 4 * ladder.at(-1)!.steps });
        trace = await traceOf(study, lens, ladder, part);
      }
      if (!trace && !added) return { found: 'no trace', obstacle: study.obstacle };
      if (!trace) break;
      if (!(doubtOf(trace) < MOST_DOUBT)) {
        ladder = extended(ladder, part);
        continue;
      }
      if (!added && this.isLarge(study, trace))
        return this.examine(until(study, 'shorter', study.plan.end / SHORTER), suspects, next);
      inquest ??= new Inquest(
        study,
        lens,
        part,
        part.of === 'limit' ? thriftiest(study, lens, trace.rough) : trace.rough,
        this.beforeRun,
      );
      const reach = await inquest.reach(anySource);
      if (!reach) return reach === 0 ? { found: 'deaf' } : { found: 'no trace', obstacle: inquest.obstacle };
      const weighed = await weigh(inquest, trace, ladder, suspects);
      if (inquest.refusal && !added) return { found: 'no trace', obstacle: inquest.refusal };
      if (inquest.refusal) break;
      const { proofs } = weighed;
      [outcome, leads, trace] = [await judge(inquest, weighed, this.suspects[0]), weighed.leads, weighed.trace];
      const { explained = 0, misfit = Infinity } = proofs[0] ?? {};
      const blurred = doubtOf(trace) > (outcome.found === 'fault' && proofs.length === 1 ? 3 : 1) * SHARP;
      const nearMiss = outcome.found === 'nothing' && explained > NEAR_MISS[part.of] && misfit < toHalve / 2;
      if (outcome.found === 'no bug' || explained < PROMISING || !(blurred || nearMiss)) break;
      [ladder, toHalve] = [(blurred ? extended : sharpened)(ladder, part), misfit];
    }
    const rivals = outcome.found === 'fault' ? outcome.proofs : leads;
    const other = outcome.found === 'nothing' || outcome.found === 'no trace' ? undefined : next?.(rivals, outcome);
    const kept = suspects.filter((suspect) => leads.some(({ twins }) => twins.includes(suspect)));
    const second = other && (await this.examine(other, kept));
    return second && second.found !== 'no trace' ? second : outcome;
  }

  private isLarge({ plan }: Study, { error, fine }: Trace): boolean {
    const { part, end, ladder } = this.search;
    // Along a study of both, the fault may depend on dt / h^2 or the like, so the steps must keep their length.
    const shortest = plan.refine === 'both' ? (SHORTER * end) / ladder[0].steps : end / SHORTER ** 2;
    const isLarge = part.of === 'limit' && sizeOf(error) * scaleOf(part, fine) > LARGE;
    return isLarge && !plan.steady && plan.end / SHORTER >= shortest;
  }
}

/** `beforeRun` may throw, to end the search. */
export async function diagnose(
  written: Study,
  refuted: readonly Assessment[],
  beforeRun: () => void,
): Promise<Outcome> {
  const resumed = written.resumed(BUDGET);
  const even = written.plan.uneven ? resumed.variant('equal steps', { uneven: undefined }) : resumed;
  const study = even.plan.start.exact ? even : redesigned(even);
  let outcome: Outcome = { found: 'no trace', obstacle: study ? '' : 'no manufactured solution could be designed' };
  for (const search of study ? searchesFor(written, refuted) : []) {
    const detective = new Detective(search, written, beforeRun);
    const found = await detective.examine(study!, undefined, (leads, first) => telling(study!, leads, first));
    if (found.found !== 'no trace') return found;
    if (found.obstacle) outcome = found;
  }
  return outcome;
}
