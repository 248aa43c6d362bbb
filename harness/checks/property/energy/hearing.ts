/** Each run of an energy check, with what the scheme reports held against the fields that it returns. */
import type { EnergyPlan } from '../../../planning/plan-property.js';
import { short } from '../../../results/wording.js';
import { contradiction, unstatedWalls } from '../contradiction.js';
import type { Pilot } from '../pilot.js';
import type { Law } from '../search/search.js';
import { mapValues } from '../search/tickets.js';
import { acquitted, curveOf, differ, distance, drawnSteps, endOf, startOf, type Trial, type Watch } from '../trial.js';
import { METHODS } from './field-energy.js';
import { misreport } from './last-row.js';
import { energyRecorder, energyWatch, LOOSE } from './law.js';
import type { Standing } from './standing.js';
import { NATURAL, risesOf, roughEnergy, Witness, type Rise } from './witness.js';

/** How often a check looks into a report that stands still, or runs a disputed rise again. */
const MAX_INQUIRIES = 4;
/** It is run again with this many times the steps. */
const SUBSTEPS = 8;

/** At rest in a well the energy vanishes, so that of half the state gives a size too. */
function typicalEnergy(trial: Trial, unit: number): number {
  const fields = mapValues(trial.before, (field) => ({ ...field, values: field.values.map((value) => value / 2) }));
  const half = roughEnergy(trial, { ...startOf(trial), fields });
  return Math.max(Math.abs(curveOf(trial)[0]) || 0, 0.1 * unit * (half?.size ?? 0));
}

export class EnergyHearing implements Law {
  /** Why the runs confirm nothing, as a clause. */
  doubt?: string;
  /** The rises in a report that is blind to the highest mode, and the natural energies that fell at each of them. */
  overruled = 0;
  lowered = NATURAL;
  /** The scheme's report is set aside, and the fields alone are judged. */
  private discredited = false;
  private readonly reported: Watch;
  private readonly witness: Witness;
  private readonly unit: number;
  private readonly typical: number;
  private readonly inquiries = { still: 0, disputed: 0 };

  constructor(
    private readonly pilot: Pilot,
    private readonly plan: EnergyPlan,
    private readonly standing: Standing,
  ) {
    this.unit = 'unit' in standing ? standing.unit : 1;
    this.typical = typicalEnergy(pilot.trial, this.unit);
    this.reported = energyWatch(plan, this.typical);
    this.witness = new Witness(pilot, standing.kind === 'identified' ? [...standing.gauges.keys()] : []);
    if (standing.kind === 'wrong') this.discredit(standing.clause);
  }

  readonly watch: Watch = (run) => (this.discredited ? energyRecorder(this.plan) : this.reported)(run);

  /** The change of the energy over the square of that of the fields: a stable step keeps this below zero. */
  margin(trial: Trial): number {
    const { early, setting, before, after, blur } = trial;
    if (!this.discredited) return early ? (early.value - early.from) / early.change ** 2 : NaN;
    if (!after || this.plan.energy === 'modified') return NaN;
    const [first] = risesOf(trial, [startOf(trial), endOf(trial)], this.witness.jury.slice(0, 2));
    return first ? first.rise / distance(setting, before, after, blur.after) ** 2 : NaN;
  }

  async hear(trial: Trial): Promise<Trial> {
    const causeOf = (run: Trial): string | undefined =>
      (run.failure ?? run.slight) && contradiction(run, this.plan, true);
    const heard = causeOf(trial) ? trial : await this.weigh(trial);
    const cause = causeOf(heard);
    this.doubt ??= cause;
    return cause ? acquitted(heard) : heard;
  }

  async upholds(trial: Trial): Promise<boolean> {
    const dispute = await this.dispute(trial, trial.slight!.step);
    this.doubt ??= dispute;
    return !dispute;
  }

  private async weigh(run: Trial): Promise<Trial> {
    const { pilot, plan, standing, witness } = this;
    const { failure } = run;
    if (failure && !failure.miss) return run;
    const trial =
      failure && !run.after ? await pilot.trials.run({ ...run.draw, until: failure.step }, this.watch) : run;
    if (failure && !trial.failure && trial.setting.scheme.adaptive)
      this.doubt ??= `at step ${failure.step} with dt = ${short(run.draw.dt)}, ${failure.fault}, but not in a run that ends there. Give the integrator the "tolerance" in the request, or set a smaller one in the check`;
    const still = await this.standstill(trial);
    if (plan.energy === 'modified') {
      const kept = this.discredited ? acquitted(trial) : trial;
      return kept.failure || standing.kind === 'unchecked' ? kept : witness.judgeModified(kept);
    }
    const clause = !this.discredited && misreport(trial, standing, pilot.trial);
    if (clause) this.discredit(clause);
    if (this.discredited) return this.fieldsCount ? witness.judge(acquitted(trial), still) : acquitted(trial);

    const blind = witness.matches.length > 0 && !witness.certain;
    const step = failure?.step ?? (blind && trial.slight?.step);
    const dispute = step && (await this.dispute(trial, step));
    if (dispute && blind && this.lowered.length) {
      this.overruled++;
      return witness.judge(await pilot.trials.run(run.draw, energyRecorder(plan)));
    }
    if (dispute) {
      this.doubt ??= dispute;
      return acquitted(trial);
    }
    const overlooked = !trial.failure && !witness.certain && this.fieldsCount && witness.risesOverall(trial);
    return overlooked ? witness.judge(trial) : trial;
  }

  /** Not if the scheme may have terms or wall values that the case does not state. */
  private get fieldsCount(): boolean {
    const { standing, witness, pilot, plan } = this;
    return standing.kind !== 'unchecked' && (witness.matches.length > 0 || !unstatedWalls(pilot.trials.setting, plan));
  }

  private discredit(clause: string): void {
    const subject = this.plan.energy === 'original' ? 'energy' : 'modified energy';
    const { setting } = this.pilot.trials;
    const keys = setting.model.wall_energy ? '"energy" and "wall_energy"' : '"energy"';
    const advice =
      unstatedWalls(setting, this.plan) ?? `Mend the report, or ${keys} in the model; this is no fault of the step`;
    this.doubt = `the ${subject} that the scheme reports is not the model's energy: ${clause}. ${advice}`;
    this.discredited = true;
  }

  /** The step, if any, at which the report stands still beside a clear drop. A running minimum or a lag does so. */
  private async standstill(trial: Trial): Promise<number | undefined> {
    const curve = curveOf(trial);
    const drops = (step: number): boolean =>
      curve[step - 1] - curve[step] > LOOSE * this.typical + 100 * trial.doubts[step];
    const step = curve.findIndex((value, k) => value === curve[k - 1] && (k === 1 || drops(k - 1) || drops(k + 1)));
    if (step < 0) return undefined;
    const { setting, before, after, blur, draw } = trial;
    if (!differ(setting, before, after!, 1e-3, blur.after)) return undefined;
    if (this.discredited || this.inquiries.still++ >= MAX_INQUIRIES) return step;

    const [from, to] = await this.witness.across(trial, step);
    const resolution = (10 * trial.doubts[step] + 1e-12 * Math.abs(curve[step])) / this.unit;
    const changed = ({ rise, doubt, size }: Rise): boolean => Math.abs(rise) > LOOSE * size + 2 * doubt + resolution;
    const rises = risesOf(trial, [from, to], this.witness.jury);
    if (
      differ(setting, from.fields, to.fields, 1e-3, to.blur) &&
      (rises.length ? rises.every(changed) : resolution < LOOSE * this.typical)
    )
      this.discredit(`it stands still at step ${step} with dt = ${short(draw.dt)}, while the fields change`);
    return step;
  }

  /**
   * A scheme lowers one discrete energy, and may report another. A rise in that is no fault of the step if a natural
   * energy of the same fields falls, unless the reported one is natural too and smaller steps cure it.
   */
  private async dispute(trial: Trial, step: number): Promise<string | undefined> {
    const { standing, plan, witness } = this;
    const rise = curveOf(trial)[step] - curveOf(trial)[step - 1];
    if (plan.energy === 'modified' || !('unit' in standing) || !(rise > 0)) return undefined;
    const others = NATURAL.filter((method) => !witness.matches.includes(method));
    const falls = risesOf(trial, await witness.across(trial, step), others).filter(
      (other) => other.rise < -other.doubt || (!witness.certain && other.rise < other.doubt),
    );
    if (!falls.length) return undefined;
    this.lowered = this.lowered.filter((method) => falls.some((fall) => fall.method === method));
    if (witness.certain && this.inquiries.disputed++ < MAX_INQUIRIES) {
      const draw = {
        ...trial.draw,
        dt: trial.draw.dt / SUBSTEPS,
        steps: SUBSTEPS * drawnSteps(trial, step),
        until: undefined,
      };
      const finer = await this.pilot.trials.run(draw, this.reported);
      if (!finer.failure && !finer.slight) return undefined;
    }
    const risen = `the reported energy rises by ${short(rise)} at step ${step} with dt = ${short(trial.draw.dt)}`;
    return `${risen}, but by ${METHODS[falls[0].method]} the energy of the same fields falls. Report the discrete energy whose gradient the scheme follows`;
  }
}
