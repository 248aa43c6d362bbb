/** What the finished runs of an order check show, should it be stopped before its verdicts. */
import { normName, type OrderClaim } from '../../planning/plan-order.js';
import type { Evidence } from '../../results/results.generated.js';
import { counted, gridName, short } from '../../results/wording.js';
import { unfinished, type Finding, type Subject } from '../finding.js';
import { supervisor } from '../supervisor.js';
import { localOrder } from './estimate.js';
import { Gauge } from './gauge.js';
import { differencesInSpace } from './self-study.js';
import type { Run, Study } from './study.js';

/** The plain error of a run; without an exact solution, its distance from the listed level before it, if any. */
function errorOf(gauge: Gauge, run: Run, before?: Run): number {
  const { study, claim, refine } = gauge;
  if (claim.inTime) return run.overTime[claim.field][claim.inTime];
  try {
    if (study.plan.start.exact) return gauge.norm(gauge.error(run));
    if (!before) return NaN;
    if (refine === 'time') return gauge.norm(gauge.difference(before, run));
    const [difference] = differencesInSpace(gauge, [gauge.field(before), gauge.field(run)]) ?? [];
    return difference ? gauge.norm(difference) : NaN;
  } catch {
    // The study says why it cannot be measured, when it gets there.
    return NaN;
  }
}

export class SoFar {
  private readonly runs: Run[] = [];
  /** The steps of the listed levels, which come in first. */
  private steps: number[] = [];
  private readonly errors: Map<Gauge, number[]>;
  private readonly judged: Finding[] = [];

  constructor(
    private readonly study: Study,
    private readonly subjectOf: (claim: OrderClaim) => Subject,
  ) {
    this.errors = new Map(study.plan.claims.map((claim) => [new Gauge(study, claim), []]));
    if (supervisor()) study.onRun = (run) => this.add(run);
  }

  /** Takes the finding of the next claim, and gives it back. */
  settle(finding: Finding): Finding {
    this.judged.push(finding);
    this.tell();
    return finding;
  }

  private add(run: Run): void {
    const listed = this.study.isListed(run);
    for (const [gauge, errors] of this.errors) errors.push(errorOf(gauge, run, listed ? this.runs.at(-1) : undefined));
    this.runs.push(run);
    if (listed) this.steps = [...this.errors.keys()][0].stepsOf(this.runs);
    this.tell();
  }

  private evidenceOf({ claim, refine }: Gauge, errors: number[]): Evidence {
    const measured = this.study.plan.start.exact ? 'error' : 'change from the level before';
    const quantity = `${normName(claim)} ${measured} of ${claim.field}`;
    const samples = this.steps.map((step, k) => ({ step, error: errors[k] }));
    const levels = samples.map((sample, k) => ({ ...sample, order: k ? localOrder(samples[k - 1], sample) : NaN }));
    const rows = this.runs.map(({ cells, dt }, k) => [
      gridName(cells),
      short(dt),
      isNaN(errors[k]) ? null : short(errors[k], 4),
    ]);
    return {
      convergence: { variable: refine === 'time' ? 'dt' : 'h', quantity, levels },
      tables: [{ title: 'The runs that ended', columns: ['cells', 'dt', quantity], rows }],
    };
  }

  private tell(): void {
    const [listed, added] = [this.steps.length, this.runs.length - this.steps.length];
    const ended = `${listed} of its ${this.study.plan.levels.length} levels had run${added ? `, and ${counted(added, 'more run')}` : ''}`;
    const open = [...this.errors].slice(this.judged.length).map(([gauge, errors]) => {
      const evidence = this.evidenceOf(gauge, errors);
      const orders = evidence.convergence!.levels.flatMap(({ order }) =>
        Number.isFinite(order) ? order!.toFixed(2) : [],
      );
      const shown = orders.length ? `; the local orders, not yet judged, are ${orders.join(', ')}` : '';
      return unfinished(this.subjectOf(gauge.claim), `${ended}${shown}.`, evidence);
    });
    supervisor()?.soFar([...this.judged, ...open]);
  }
}
