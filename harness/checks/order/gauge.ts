/** A study as seen through one field and one norm. */
import { SINGLE_EPSILON } from '../../../formats/table/precision.js';
import { finestScale, rangeOf } from '../../../manufactured/adequacy.js';
import { centresOf, lengthOf, spacingOf, volumeOf, type Domain } from '../../../numerics/domain.js';
import { sketch } from '../../../numerics/interpolate.js';
import { dot } from '../../../numerics/linear/vectors.js';
import { asHeld, pointCount, sameMesh, sample, type Field } from '../../../numerics/mesh.js';
import { momentsOf } from '../../../numerics/moments.js';
import { combine, extremes, maxAbs, normOf } from '../../../numerics/norms.js';
import type { OrderClaim, OrderPlan } from '../../planning/plan-order.js';
import type { Resolution } from '../../planning/resolution.js';
import { orderOfDifferences } from './estimate.js';
import { meshSizes, type MeshSizes } from './mesh-size.js';
import type { Run, Study } from './study.js';

/** Relative to the solution; a thousand times the noise of a short float64 run. */
const ROUND_OFF = 1e-12;
/** A floor below this, relative to the solution, could be single precision or the tolerance of an inner solver. */
const SOLVER_NOISE = 1e-6;
/** Levels are added until a floor this small, relative to the range of the solution, would show. */
const SENSITIVITY = 1e-4;
/** An error whose root mean square is above this share of the range of the solution is as large as the solution. */
const LARGE = 0.05;
/** Errors whose cosine is below this have changed their sign. */
const OPPOSED = -0.3;

export class Gauge {
  readonly domain: Domain;
  private readonly range: number;
  private scales?: number[];

  /** `refine` differs from that of the plan where a study of both looks at space alone. */
  constructor(
    readonly study: Study,
    readonly claim: OrderClaim,
    readonly refine: OrderPlan['refine'] = study.plan.refine,
  ) {
    const { start, end } = study.plan;
    this.domain = study.setting.domain;
    this.range = rangeOf((start.exact ?? start.initial)[claim.field], this.domain, start.exact ? end : 0);
  }

  /** The lowest order that bears out the claim. */
  get least(): number {
    const { claimed } = this.claim;
    return claimed === 'spectral' ? Infinity : claimed - this.study.plan.tolerance;
  }

  norm(field: Field): number {
    return normOf(field, this.claim.norm, this.domain);
  }

  /** The root mean square, whatever the norm of the claim. */
  rms(field: Field): number {
    return normOf(field, 'L2', this.domain) / Math.sqrt(volumeOf(this.domain));
  }

  field(run: Run): Field {
    return run.fields[this.claim.field];
  }

  error(run: Run): Field {
    return run.errors[this.claim.field];
  }

  meshSizes(runs: readonly Run[]): MeshSizes {
    const levels = runs.map((run) => ({ cells: run.cells, mesh: this.field(run).mesh }));
    return meshSizes(levels, this.domain);
  }

  /** The steps that are refined. */
  stepsOf(runs: readonly Run[]): number[] {
    return this.refine === 'time' ? runs.map(({ dt }) => dt) : this.meshSizes(runs).sizes;
  }

  /** The norm of a field of ones, or for H1 of ones that alternate. */
  unit({ cells }: Run): number {
    const { domain } = this;
    if (this.claim.norm === 'Linf') return 1;
    if (this.claim.norm === 'L1') return volumeOf(domain);
    return Math.sqrt(volumeOf(domain)) * (this.claim.norm === 'H1' ? 1 + 1 / spacingOf(domain, cells) : 1);
  }

  /** The norm of a field whose every value is the largest of the solution. */
  scale(run: Run): number {
    return this.unit(run) * maxAbs(this.field(run).values);
  }

  /** How much the solution varies, in space and time. One that does not is measured by its size. */
  variation(run: Run): number {
    const [min, max] = extremes(this.field(run).values);
    const range = this.study.plan.start.exact ? this.range : Math.max(this.range, max - min);
    return range || Math.max(-min, max);
  }

  /** Whether an error or a difference is as large as the solution, and so far from any asymptotic range. */
  isLarge(error: Field, run: Run): boolean {
    return !(this.rms(error) <= LARGE * this.variation(run));
  }

  /** Whether every value is a float32 number, and not just for being as simple as 0.5. */
  isSingle(run: Run): boolean {
    const { values } = asHeld(this.field(run));
    const near = (value: number): boolean => Math.abs(Math.fround(value) - value) <= 5e-9 * Math.abs(value);
    return (
      values.length >= 8 &&
      values.every(near) &&
      values.some((value) => (value * 4096) % 1 !== 0) &&
      new Set(values).size > 4
    );
  }

  /** Errors up to this are round-off, or lost in the digits that the solver gives. */
  resolution(run: Run): number {
    const stated = 10 * this.unit(run) * run.uncertainty[this.claim.field];
    const single = this.isSingle(run) ? Math.max(10, Math.sqrt(run.steps)) * SINGLE_EPSILON : 0;
    const resolution =
      ROUND_OFF * Math.max(1, run.steps / 1000) * this.scale(run) +
      Math.max(stated, single * Math.max(this.scale(run), (this.unit(run) * this.range) / 2));
    return Number.isFinite(resolution) ? resolution : 0;
  }

  /** An error up to this that does not fall says nothing against the scheme. */
  noise(run: Run): number {
    return SOLVER_NOISE * this.scale(run);
  }

  /** The smallest floor that a study tries to see. */
  sensitivity(run: Run): number {
    return SENSITIVITY * Math.min(this.scale(run), this.unit(run) * this.variation(run));
  }

  /** Whether the field is its start still, to the last digits. */
  isUnmoved(run: Run): boolean {
    const { start } = this.study.plan;
    const { mesh, values } = asHeld(this.field(run));
    const initial = sample((start.exact ?? start.initial)[this.claim.field], mesh);
    return this.unit(run) * maxAbs(values.map((value, i) => value - initial[i])) <= this.resolution(run);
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

  /** The order at which three runs on one grid approach each other: 0 if they do not. */
  approach([a, b, c]: readonly Run[]): number {
    const [earlier, later] = [this.norm(this.difference(a, b)), this.norm(this.difference(b, c))];
    return orderOfDifferences([a.dt, b.dt, c.dt], earlier, later);
  }

  /** The cosine of the angle between two fields on any meshes. In the asymptotic range, errors keep their shape. */
  alignment(a: Field, b: Field): number {
    const { domain } = this;
    const axes = domain.map((axis) => centresOf(axis, [251, 37, 13][domain.length - 1]));
    const same = sameMesh(a.mesh, b.mesh);
    const onShape = (values: Float64Array): Float64Array => (domain.shape ? values.map((value) => value || 0) : values);
    const [p, q] = [a, b].map((field) =>
      same ? field.values : onShape(sketch(field, { kind: 'grid', axes }, domain)),
    );
    return dot(p, q) / Math.sqrt(dot(p, p) * dot(q, q));
  }

  opposed(a: Field, b: Field): boolean {
    if (a.mesh.kind === 'grid' || !a.mesh.cells?.degree || sameMesh(a.mesh, b.mesh))
      return this.alignment(a, b) < OPPOSED;
    // The error of elements swings within each cell, which probes would take for a shape. Only its smooth part has a sign.
    return dot(momentsOf(a, this.domain), momentsOf(b, this.domain)) < OPPOSED * this.rms(a) * this.rms(b);
  }

  /** For each axis, the shortest scale of the exact solution: 1/k for a wave. */
  finestScales(): number[] {
    const { start, end } = this.study.plan;
    return (this.scales ??= this.domain.map((axis) =>
      Math.min(...Object.values(start.exact!).map((exact) => finestScale(exact, axis.name, this.domain, end))),
    ));
  }

  /** Whether a grid has six cells or more to the shortest wave of the exact solution. On a coarser one any error is large. */
  resolves({ cells }: Pick<Resolution, 'cells'>): boolean {
    return this.finestScales().every((scale, k) => lengthOf(this.domain[k]) / cells[k] <= scale);
  }

  /** A solver that ignores the cells it is asked for would seem not to converge. */
  isFiner(coarse: Run, fine: Run): boolean {
    return pointCount(this.field(fine).mesh) > pointCount(this.field(coarse).mesh);
  }
}
