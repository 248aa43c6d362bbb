/** The runs of one order check, shared among its fields and norms. */
import { errorNorms } from '../../../manufactured/error-norms.js';
import { mismatchesOf, type Mismatch } from '../../../manufactured/mismatches.js';
import { errorOf } from '../../../manufactured/sources.js';
import type { Domain } from '../../../numerics/domain.js';
import { ZERO, type Expr } from '../../../numerics/expression/graph.js';
import { messageOf } from '../../../numerics/input-error.js';
import { sample, weightsOf, type Field } from '../../../numerics/mesh.js';
import { maxAbs, weightedSum } from '../../../numerics/norms.js';
import { clockOf, MAX_UNEVEN_STEPS } from '../../../numerics/time-steps.js';
import { workOf, type OrderPlan } from '../../planning/plan-order.js';
import { fitsLimits, MAX_STEPS, type Resolution } from '../../planning/resolution.js';
import type { Setting } from '../../planning/setting.js';
import { advanceAlong, fieldsOf, withStepper } from '../../simulation/stepping.js';
import { inOrder } from '../side-by-side.js';
import { OutOfTime, TimeAllowance, type Purpose } from '../time-allowance.js';
import { tightened } from './tighten.js';

export interface Run extends Resolution {
  fields: Record<string, Field>;
  /** Against the manufactured solution, where there is one. */
  errors: Record<string, Field>;
  /** Where a claim needs them: the largest L2 error over the steps, and the L2 norm in time of the H1 error. */
  overTime: Record<string, { Linf: number; L2: number }>;
  /** Of each field's values, as the stepper reports it. */
  uncertainty: Record<string, number>;
}

type Size = Pick<Resolution, 'cells' | 'steps'>;

const keyOf = ({ cells, steps }: Size): string => `${cells}:${steps}`;

/** Shifted so that its mean error is zero. */
function levelled(field: Field, exact: Expr, time: number, domain: Domain): Field {
  const weights = weightsOf(field.mesh, domain);
  const errors = sample(exact, field.mesh, time).map((value, i) => field.values[i] - value);
  const mean = weightedSum(weights, errors) / weights.reduce((a, b) => a + b);
  const lowered = (values: Float64Array): Float64Array => values.map((value) => value - mean);
  return { ...field, values: lowered(field.values), nodal: field.nodal && lowered(field.nodal) };
}

export class Study {
  /** Why the last run that the check asked for on its own did not happen. */
  obstacle = '';
  /** Is told of each run of this study as it comes in. */
  onRun?: (run: Run) => void;
  /** Runs that were begun, perhaps ahead of their turn, and those that have been asked for and have ended. */
  private readonly begun = new Map<string, Promise<Run | Error>>();
  private readonly runs = new Map<string, Run | Error>();
  private readonly piloted = new Map<string, Run>();
  private readonly variants = new Map<string, Study>();
  private spent = 0;

  constructor(
    readonly setting: Setting,
    readonly plan: OrderPlan,
    /** Where the case contradicts itself. */
    readonly mismatches: readonly Mismatch[] = mismatchesOf(setting.names, plan.start, setting.wallValues, plan.end),
    private readonly allowance = new TimeAllowance(plan.seconds, setting.scheme),
  ) {}

  /** The study of a changed plan, which has a budget of its own but shares the time. It is made once for each `name`. */
  variant(name: string, changes: Partial<OrderPlan>): Study {
    if (!this.variants.has(name))
      this.variants.set(name, new Study(this.setting, { ...this.plan, ...changes }, this.mismatches, this.allowance));
    return this.variants.get(name)!;
  }

  /** The study of the plan that pilot runs have led to. It has what is left of the time, and those that it lists. */
  successor(plan: OrderPlan): Study {
    const study = new Study(this.setting, plan, undefined, this.allowance);
    for (const run of plan.end === this.plan.end ? this.finished : [])
      if (study.isListed(run)) study.piloted.set(keyOf(run), run);
    return study;
  }

  /** With the runs so far, and a fresh budget of at least this many times their work. */
  resumed(times: number): Study {
    const work = this.finished.reduce((total, run) => total + workOf(run), 0);
    const plan = { ...this.plan, budget: Math.max(this.plan.budget, times * work) };
    const study = new Study(this.setting, plan, this.mismatches, this.allowance);
    for (const [key, run] of this.runs) study.runs.set(key, run);
    return study;
  }

  /** The runs that came to a finite end. */
  get finished(): Run[] {
    return [...this.runs.values()].filter((run): run is Run => !(run instanceof Error) && this.isFinite(run));
  }

  hasRun(level: Size): boolean {
    return this.runs.has(keyOf(level));
  }

  /** By this study and its variants. */
  get runsMade(): number {
    return this.allowance.made;
  }

  get hasTime(): boolean {
    return !this.allowance.objection(this.plan.levels[0]);
  }

  private solve(level: Resolution, purpose: Purpose): Promise<Run> {
    if (this.setting.scheme.adaptive && !level.tolerance)
      return tightened((tolerance, why) => this.solve({ ...level, tolerance }, why), purpose);
    return this.allowance.timed(level, purpose, (patience) => this.integrate(level, patience));
  }

  private async integrate(level: Resolution, patience: number): Promise<Run> {
    const { setting, plan } = this;
    const { exact } = plan.start;
    const resolution = { ...level, uneven: plan.uneven, patience };
    const clock = clockOf(resolution);
    return withStepper(setting, plan.start, resolution, async (stepper) => {
      // In a few legs, so that a run that has blown up is dropped early.
      const watched = [...new Set(plan.claims.flatMap(({ field, inTime }) => (inTime ? [field] : [])))];
      const leg = setting.scheme.batch ? level.steps : watched.length ? 1 : Math.max(256, Math.ceil(level.steps / 8));
      const meters = watched.map((name) => errorNorms(exact![name], setting.domain));
      const overTime = Object.fromEntries(watched.map((name) => [name, { Linf: 0, L2: 0 }]));
      let fields: Run['fields'] = {};
      for (let done = 0; done < level.steps; done += leg) {
        await advanceAlong(stepper, clock, done, Math.min(done + leg, level.steps));
        fields = fieldsOf(stepper, setting);
        const time = clock.timeAt(Math.min(done + leg, level.steps));
        for (const name of plan.upToConstant)
          fields[name] = levelled(fields[name], exact?.[name] ?? ZERO, time, setting.domain);
        watched.forEach((name, k) => {
          const { L2, H1 } = meters[k](fields[name], time);
          overTime[name] = {
            Linf: Math.max(overTime[name].Linf, L2),
            L2: Math.hypot(overTime[name].L2, H1 * Math.sqrt(clock.lengthOf(done))),
          };
        });
        if (!this.isFinite({ fields })) break;
      }
      const each = <T>(value: (name: string) => T): Record<string, T> =>
        Object.fromEntries(setting.model.fields.map((name) => [name, value(name)]));
      const errors = exact ? each((name) => errorOf(fields[name], exact[name], plan.end, setting.domain)) : {};
      return { ...level, fields, errors, overTime, uncertainty: each((name) => stepper.uncertainty?.(name) ?? 0) };
    });
  }

  /** The levels of the case. A failure is the check's. */
  async listed(): Promise<Run[]> {
    const runs: Run[] = [];
    for await (const [level, run] of inOrder(
      this.setting.scheme,
      this.plan.levels,
      async (each) => this.piloted.get(keyOf(each)) ?? this.solve(each, 'listed'),
    )) {
      runs.push(run);
      this.runs.set(keyOf(level), run);
      this.onRun?.(run);
    }
    return runs;
  }

  isListed(level: Size): boolean {
    return this.plan.levels.some((listed) => keyOf(listed) === keyOf(level));
  }

  private fits({ cells, steps }: Size, work: number): boolean {
    const { uneven, budget } = this.plan;
    return fitsLimits(cells) && steps <= (uneven ? MAX_UNEVEN_STEPS : MAX_STEPS) && this.spent + work <= budget;
  }

  /** Whether `level` is already run, or the budget covers it `times` over. */
  affords(level: Size, times = 1): boolean {
    if (this.runs.has(keyOf(level))) return true;
    const within = this.fits(level, times * workOf(level));
    if (within && this.begun.has(keyOf(level))) return true;
    const objection = within
      ? this.allowance.objection(level, times)
      : 'a finer run would exceed the "budget" of the check';
    this.obstacle = objection ?? this.obstacle;
    return !objection;
  }

  /** A run of the check's own choosing. Undefined if it is past the budget or the solver fails on it. */
  async extra(cells: readonly number[], steps: number): Promise<Run | undefined> {
    if (!this.affords({ cells, steps })) return undefined;
    if (!this.runs.has(keyOf({ cells, steps }))) this.spent += workOf({ cells, steps });
    return this.run({ cells, steps }, 'optional');
  }

  /**
   * A run without which a verdict could be wrong, so it is made whatever the budget. It costs little more than a listed
   * one. If it does not fit even the overdraft of the time, the check ends.
   */
  essential(cells: readonly number[], steps: number): Promise<Run | undefined> {
    return this.run({ cells, steps }, 'essential');
  }

  /** An essential run of an adaptive program at one tolerance, with no bound on its steps. */
  async atTolerance(cells: readonly number[], tolerance: number): Promise<Run | undefined> {
    const run = await this.solve({ cells, steps: 1, dt: this.plan.end, tolerance }, 'essential').catch(() => undefined);
    this.allowance.assertSufficed();
    return run;
  }

  private async attempt({ cells, steps }: Size, purpose: Purpose): Promise<Run | Error> {
    const key = keyOf({ cells, steps });
    if (this.runs.has(key)) return this.runs.get(key)!;
    if (!this.begun.has(key)) {
      const run = this.solve({ cells, steps, dt: this.plan.end / steps }, purpose).catch((error: unknown) => {
        // There may yet be time for it as an essential run.
        if (error instanceof OutOfTime) this.begun.delete(key);
        return error instanceof OutOfTime ? error : new Error(messageOf(error));
      });
      this.begun.set(key, run);
    }
    return this.begun.get(key)!;
  }

  private async run(level: Size, purpose: Purpose): Promise<Run | undefined> {
    const run = await this.attempt(level, purpose);
    this.allowance.assertSufficed();
    if (run instanceof OutOfTime) {
      this.obstacle = run.message;
      return undefined;
    }
    if (!this.runs.has(keyOf(level)) && !(run instanceof Error)) this.onRun?.(run);
    this.runs.set(keyOf(level), run);
    if (!(run instanceof Error) && this.isFinite(run)) return run;
    this.obstacle = `a finer run failed (${run instanceof Error ? run.message.split('\n')[0] : 'its values are not finite'})`;
    return undefined;
  }

  /** Extra runs at all of `levels`, or none. They are begun side by side if the budget covers them all. */
  async extras(levels: readonly Size[], essential = false): Promise<Run[] | undefined> {
    const fresh = levels.filter((level) => !this.runs.has(keyOf(level)));
    const work = fresh.reduce((total, level) => total + workOf(level), 0);
    const covered = essential || fresh.every((level) => this.fits(level, work));
    const begin = async (level: Size): Promise<unknown> =>
      covered && this.attempt(level, essential ? 'essential' : 'optional');
    const runs: Run[] = [];
    for await (const [{ cells, steps }] of inOrder(this.setting.scheme, levels, begin)) {
      const run = await (essential ? this.essential(cells, steps) : this.extra(cells, steps));
      if (!run) return undefined;
      runs.push(run);
    }
    return runs;
  }

  isFinite(run: Pick<Run, 'fields'>): boolean {
    return this.setting.model.fields.every((name) => Number.isFinite(maxAbs(run.fields[name].values)));
  }
}
