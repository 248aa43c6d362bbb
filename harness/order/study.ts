/** The runs of one order check, shared among its fields and norms, and the quantities formed from them. */
import { workOf, type OrderClaim, type OrderPlan } from '../../cases/plan-order.js';
import { fitsLimits, MAX_STEPS, type Resolution, type Setting } from '../../cases/setting.js';
import { finestScale } from '../../manufactured/adequacy.js';
import { errorNorms } from '../../manufactured/error-norms.js';
import { errorOf } from '../../manufactured/sources.js';
import { centresOf, lengthOf, spacingOf, volumeOf } from '../../numerics/domain.js';
import { messageOf } from '../../numerics/input-error.js';
import { sketch } from '../../numerics/interpolate.js';
import { pointCount, sameMesh, type Field } from '../../numerics/mesh.js';
import { combine, maxAbs, normOf } from '../../numerics/norms.js';
import { clockOf } from '../../numerics/time-steps.js';
import { advanceAlong, fieldsOf, withStepper } from '../stepping.js';
import { orderOfDifferences } from './estimate.js';

export interface Run extends Resolution {
  fields: Record<string, Field>;
  /** Against the manufactured solution, where there is one. */
  errors: Record<string, Field>;
  /** Where a claim needs them: the largest L2 error over the steps, and the L2 norm in time of the H1 error. */
  overTime: Record<string, { Linf: number; L2: number }>;
  /** Of each field's values, as the stepper reports it. */
  uncertainty: Record<string, number>;
}

/** The error that would remain at dt = 0. */
export interface Limit {
  field: Field;
  /** Its norm. */
  error: number;
  /** A bound on how far the extrapolation may be off. */
  doubt: number;
  /** The difference between the two finest runs: the scale of the temporal error. */
  change: number;
}

/** Relative to the solution; a thousand times the noise of a short float64 run. */
const ROUND_OFF = 1e-12;

const keyOf = ({ cells, steps }: Resolution): string => `${cells}:${steps}`;

export class Study {
  /** Why the last run that the check asked for on its own did not happen. */
  obstacle = '';
  private readonly runs = new Map<string, Run | Error>();
  private spent = 0;

  constructor(
    readonly setting: Setting,
    readonly plan: OrderPlan,
  ) {}

  private async solve(level: Resolution): Promise<Run> {
    const { setting, plan } = this;
    const { exact } = plan.start;
    const resolution = { ...level, uneven: plan.uneven };
    const clock = clockOf(resolution);
    return withStepper(setting, plan.start, resolution, async (stepper) => {
      // In a few legs, so that a run that has blown up is dropped early.
      const watched = [...new Set(plan.claims.flatMap(({ field, inTime }) => (inTime ? [field] : [])))];
      const leg = setting.scheme.batch ? level.steps : watched.length ? 1 : Math.max(256, Math.ceil(level.steps / 8));
      const meters = watched.map((name) => errorNorms(exact![name], setting.domain));
      const overTime = Object.fromEntries(watched.map((name) => [name, { Linf: 0, L2: 0 }]));
      let fields: Run['fields'] = {};
      for (let left = level.steps; left > 0; left -= leg) {
        await advanceAlong(stepper, clock, level.steps - left, level.steps - left + Math.min(left, leg));
        fields = fieldsOf(stepper, setting);
        watched.forEach((name, k) => {
          const { L2, H1 } = meters[k](fields[name], clock.timeAt(level.steps - left + 1));
          overTime[name] = {
            Linf: Math.max(overTime[name].Linf, L2),
            L2: Math.hypot(overTime[name].L2, H1 * Math.sqrt(level.dt)),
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

  /** A level of the case. A failure is the check's. */
  async listed(level: Resolution): Promise<Run> {
    const run = await this.solve(level);
    this.runs.set(keyOf(level), run);
    return run;
  }

  /** Whether `level` is already run, or the budget covers it `times` over. */
  affords(level: Resolution, times = 1): boolean {
    if (this.runs.has(keyOf(level))) return true;
    const fits = fitsLimits(level.cells) && level.steps <= MAX_STEPS;
    if (fits && this.spent + times * workOf(level) <= this.plan.budget) return true;
    this.obstacle = 'a finer run would exceed the "budget" of the check';
    return false;
  }

  /** A run of the check's own choosing. Undefined if it is past the budget or the solver fails on it. */
  async extra(cells: readonly number[], steps: number): Promise<Run | undefined> {
    const level = { cells, steps, dt: this.plan.end / steps };
    const key = keyOf(level);
    if (!this.runs.has(key)) {
      if (!this.affords(level)) return undefined;
      this.spent += workOf(level);
      this.runs.set(key, await this.solve(level).catch((error: unknown) => new Error(messageOf(error))));
    }
    const run = this.runs.get(key)!;
    if (!(run instanceof Error) && this.isFinite(run)) return run;
    this.obstacle = `a finer run failed (${run instanceof Error ? run.message.split('\n')[0] : 'its values are not finite'})`;
    return undefined;
  }

  isFinite(run: Pick<Run, 'fields'>): boolean {
    return this.setting.model.fields.every((name) => Number.isFinite(maxAbs(run.fields[name].values)));
  }

  /** The step that the study refines. */
  stepOf(level: Resolution): number {
    return this.plan.refine === 'time' ? level.dt : spacingOf(this.setting.domain, level.cells);
  }
}

/** A study as seen through one field and one norm. */
export class Gauge {
  constructor(
    readonly study: Study,
    readonly claim: OrderClaim,
  ) {}

  norm(field: Field): number {
    return normOf(field, this.claim.norm, this.study.setting.domain);
  }

  field(run: Run): Field {
    return run.fields[this.claim.field];
  }

  error(run: Run): Field {
    return run.errors[this.claim.field];
  }

  /** The norm of a field whose every value is the largest of the solution. */
  scale(run: Run): number {
    return this.unit(run) * maxAbs(this.field(run).values);
  }

  private unit({ cells }: Run): number {
    const { domain } = this.study.setting;
    if (this.claim.norm === 'Linf') return 1;
    if (this.claim.norm === 'L1') return volumeOf(domain);
    return Math.sqrt(volumeOf(domain)) * (this.claim.norm === 'H1' ? 1 + 1 / spacingOf(domain, cells) : 1);
  }

  /** Errors up to this are round-off, or lost in the digits that the solver gives. */
  resolution(run: Run): number {
    const resolution =
      ROUND_OFF * Math.max(1, run.steps / 1000) * this.scale(run) +
      10 * this.unit(run) * run.uncertainty[this.claim.field];
    return Number.isFinite(resolution) ? resolution : 0;
  }

  /** Between runs on one grid. */
  difference(coarse: Run, fine: Run): Field {
    const { mesh } = this.field(coarse);
    // Where a moving node ends up depends on the step. The errors at a node can be compared, but not the values.
    if (mesh.kind === 'points' && mesh.moving) {
      if (this.study.plan.start.exact) return combine([1, this.error(coarse)], [-1, this.error(fine)]);
      throw new Error(
        'runs on a moving mesh end on different points, so they can be compared only with an "exact" solution',
      );
    }
    if (!sameMesh(mesh, this.field(fine).mesh)) {
      throw new Error('the scheme returned different points for two runs that differ only in the step');
    }
    return combine([1, this.field(coarse)], [-1, this.field(fine)]);
  }

  /** Whether two error fields, on any meshes, point in opposite directions. */
  opposed(a: Field, b: Field): boolean {
    const { domain } = this.study.setting;
    const probes = {
      kind: 'grid',
      axes: domain.map((axis) => centresOf(axis, [251, 37, 13][domain.length - 1])),
    } as const;
    const [p, q] = [a, b].map((field) => sketch(field, probes, domain));
    const dot = (u: Float64Array, v: Float64Array): number => u.reduce((total, value, i) => total + value * v[i], 0);
    return dot(p, q) < -0.3 * Math.sqrt(dot(p, p) * dot(q, q));
  }

  /**
   * Richardson extrapolation to dt = 0 from three runs on one grid, removing their observed order and the next.
   * Undefined if the runs do not approach each other.
   */
  limit([a, b, c]: readonly Run[]): Limit | undefined {
    const [coarse, change] = [this.norm(this.difference(a, b)), this.norm(this.difference(b, c))];
    const resolution = this.resolution(c);
    if (change <= resolution)
      return { field: this.error(c), error: this.norm(this.error(c)), doubt: resolution, change };
    const observed = orderOfDifferences([a.dt, b.dt, c.dt], coarse, change);
    if (!(observed > 0.3)) return undefined;
    const order = Math.abs(observed - Math.round(observed)) < 0.3 ? Math.round(observed) : observed;
    const [[p0, p1], [q0, q1]] = [order, order + 1].map((power) => [a, b].map((run) => (run.dt / c.dt) ** power - 1));
    // The weights of a and b that make both powers of dt vanish; c takes the rest.
    const [wa, wb] = [p1 - q1, q0 - p0].map((weight) => weight / (p0 * q1 - p1 * q0));
    const error = combine([wa, this.error(a)], [wb, this.error(b)], [1 - wa - wb, this.error(c)]);
    const simpler = combine([-1 / p1, this.error(b)], [1 + 1 / p1, this.error(c)]);
    const doubt = this.norm(combine([1, error], [-1, simpler])) + 0.01 * Math.abs(observed - order) * change;
    return { field: error, error: this.norm(error), doubt: doubt + resolution, change };
  }

  /** Whether a grid has six cells or more to the shortest wave of the exact solution. On a coarser one any error is large. */
  resolves({ cells }: Resolution): boolean {
    const { setting, plan } = this.study;
    return Object.values(plan.start.exact!).every((exact) =>
      setting.domain.every(
        (axis, k) => lengthOf(axis) / cells[k] <= finestScale(exact, axis.name, setting.domain, plan.end),
      ),
    );
  }

  /** A solver that ignores the cells it is asked for would seem not to converge. */
  isFiner(coarse: Run, fine: Run): boolean {
    return pointCount(this.field(fine).mesh) > pointCount(this.field(coarse).mesh);
  }
}
