/** One run of a property check: a law asserted at every step from one drawn state. */
import { derivedOf } from '../../../manufactured/algebraic.js';
import { sameMesh, type Field } from '../../../numerics/mesh.js';
import { combine, maxAbs } from '../../../numerics/norms.js';
import { clockOf, timesOf, type Clock, type Steps } from '../../../numerics/time-steps.js';
import { isUnsolvedStep, type OwnSteps, type Stepper } from '../../../solvers/scheme.js';
import type { Draws } from '../../planning/plan-property.js';
import { USUAL_TOLERANCE } from '../../planning/resolution.js';
import type { Setting, Start } from '../../planning/setting.js';
import { alongOwnSteps, retraced, stepsTo } from '../../simulation/own-steps.js';
import { createStepper, fieldsOf, withStepper } from '../../simulation/stepping.js';
import { TimeAllowance, type Purpose } from '../time-allowance.js';
import { spacingsOf, stiffnessOf } from './stiffness.js';
import { Allowance, type Miss } from './tolerated-miss.js';

export type Fields = Record<string, Field>;

export interface Snapshot {
  fields: Fields;
  /** How far their values may be off. */
  blur: number;
  time: number;
}

export interface Draw extends Steps {
  initial: Record<string, string>;
  parameters: Record<string, number>;
  /**
   * Stop after this many of the steps. Uneven steps depend on how many there are in all. Those of an adaptive program
   * are the ones that it took in the whole run, if that has been made.
   */
  until?: number;
  /** For an adaptive program, another than the check's. */
  tolerance?: number;
  /** Another grid than the plan's. */
  cells?: readonly number[];
}

export interface Breach extends Miss {
  /** How the law is broken, as a clause. */
  fault: string;
  /** With the misses of the steps that led up to it. */
  total: number;
}

/** What a law makes of one step. */
export interface Inspection {
  /** Curves to plot, by name. The first is the quantity under test. */
  values: Record<string, number>;
  /** How far that quantity may be off. */
  doubt?: number;
  /** By how much the law is missed, relative to the quantity's size, within round-off or not. */
  excess?: number;
  breach?: Breach;
  /** A fault beyond any allowance, such as NaN. */
  fatal?: string;
  /** False if the quantity should have changed by now and has not. */
  alive?: boolean;
}

export interface Run {
  stepper: Stepper;
  setting: Setting;
  allowance: Allowance;
  before: Fields;
  steps: number;
}

/** Starts watching a run. The returned function is called at step 0 and after every step; it may skip one. */
export type Watch = (run: Run) => (step: number, time: number) => Inspection | undefined;

export interface Failure {
  step: number;
  fault: string;
  /** Absent if the fault is fatal. */
  miss?: Miss;
  /** It was found in the fields, and the scheme's report does not show it. */
  ofFields?: boolean;
}

export interface Trial {
  draw: Draw;
  /** With the drawn parameters. */
  setting: Setting;
  start: Start;
  /** Of the steps that were really taken. */
  clock: Clock;
  /** They are those that an adaptive program chose. */
  own?: boolean;
  failure?: Failure;
  /** The worst of the misses that are too slight to refute by their size. */
  slight?: Breach & { step: number };
  /** The state changed, so the run was a test of the law. */
  moved: boolean;
  excess: number;
  times: number[];
  curves: Record<string, number[]>;
  doubts: number[];
  before: Fields;
  /** The fields at the last step that was taken, if they can be seen there. */
  after?: Fields;
  reached: number;
  /** How far the values of these two may be off. */
  blur: { before: number; after: number };
  /** Over the first step that shows the fields, after any starting steps: the quantity, and how far they have come. */
  early?: { from: number; value: number; change: number };
}

/** A run that waits to be watched, once. */
export type Launched = (watch: Watch) => Promise<Trial>;

/** A change below this, relative to a field, could be the round-off of doing nothing. */
const STILL = 1e-11;

function changeOf(before: Field, after: Field): Float64Array | undefined {
  return sameMesh(before.mesh, after.mesh) ? combine([1, after], [-1, before]).values : undefined;
}

/** The start of the others may be a mere zero, so their change says nothing. */
export const evolvingOf = ({ model, names }: Setting): string[] =>
  model.fields.filter((name) => !derivedOf(names).includes(name));

/** Whether some field has changed by more than `share` of its size, and `blur`. */
export function differ(setting: Setting, before: Fields, after: Fields, share: number, blur: number): boolean {
  return evolvingOf(setting).some((name) => {
    const change = changeOf(before[name], after[name]);
    return !change || maxAbs(change) > share * maxAbs(before[name].values) + 2 * blur;
  });
}

/** The root mean square of the change in all fields; NaN if it is too small to divide by. */
export function distance(setting: Setting, before: Fields, after: Fields, blur: number): number {
  if (!differ(setting, before, after, 1e-7, 10 * blur)) return NaN;
  const squares = evolvingOf(setting).map((name) => {
    const change = changeOf(before[name], after[name]);
    return change ? change.reduce((sum, value) => sum + value * value, 0) / change.length : NaN;
  });
  return Math.sqrt(squares.reduce((a, b) => a + b));
}

/** Runs the scheme of a check. */
export class Trials {
  /** The first step that the scheme could not solve, in its words. Such a run counts up to the step before. */
  unsolved?: string;
  /** Those of the stepper. */
  startingSteps = 0;
  /** Whether the scheme is known to work in float32. */
  single = false;
  /** Whether it is a built-in one, with no loose solver. */
  vouched = false;
  readonly time: TimeAllowance;
  /** What an adaptive program is asked for. */
  readonly tolerance?: number;
  private readonly ownSteps = new Map<string, OwnSteps>();

  constructor(
    readonly setting: Setting,
    readonly plan: Draws,
    /** Whether a law is watched at the steps that an adaptive program chose, and not at the drawn ones. */
    private readonly followsOwnSteps = true,
  ) {
    this.time = new TimeAllowance(plan.seconds, setting.scheme);
    if (setting.scheme.adaptive) this.tolerance = plan.solverTolerance || USUAL_TOLERANCE;
  }

  async run(draw: Draw, watch: Watch = () => () => undefined, purpose: Purpose = 'essential'): Promise<Trial> {
    return (await this.launch(draw, purpose))(watch);
  }

  /** A program does its steps now, so several may be launched at once. Any other scheme does them as it is watched. */
  async launch(draw: Draw, purpose: Purpose): Promise<Launched> {
    const setting = this.setting.with(draw.parameters);
    const start = { initial: setting.functions(setting.key('initial'), draw.initial) };
    const { cells = this.plan.cells, dt, steps, uneven, until = steps, tolerance = this.tolerance } = draw;
    const origin = { draw, setting, start, clock: clockOf(draw) };
    if (!setting.scheme.batch) {
      return (watch) =>
        this.time.timed({ cells, steps: until }, purpose, () =>
          withStepper(setting, start, { cells, dt, steps, uneven }, (stepper) =>
            this.follow(stepper, watch, origin, until),
          ),
        );
    }
    const key = JSON.stringify([draw.initial, draw.parameters, cells, dt, steps, tolerance]);
    const whole = draw.until ? this.ownSteps.get(key) : undefined;
    const size = { cells, tolerance, ...(whole ? stepsTo(whole.times[until], dt) : { dt, steps: until }) };
    const times = uneven ? timesOf(draw).slice(0, until + 1) : undefined;
    const stepper = await this.time.timed(size, purpose, (patience) =>
      createStepper(setting, { ...setting.problem(start, { ...size, patience }), times }),
    );
    const own = this.followsOwnSteps ? stepper.own : undefined;
    if (own && !draw.until) this.ownSteps.set(key, own);
    const run = own
      ? alongOwnSteps(stepper, whole ? retraced(whole, until, own) : own, size)
      : { stepper, clock: origin.clock, steps: until };
    return (watch) =>
      this.follow(run.stepper, watch, { ...origin, clock: run.clock, own: Boolean(own) }, run.steps).finally(() =>
        stepper.dispose?.(),
      );
  }

  /** Runs again if need be. */
  async fieldsAt(trial: Trial, step: number): Promise<Snapshot> {
    if (!step) return startOf(trial);
    const ended = trial.after && step === trial.reached;
    const { after, blur } = ended ? trial : await this.run({ ...trial.draw, until: step });
    return { fields: after!, blur: blur.after, time: trial.clock.timeAt(step) };
  }

  private async follow(
    stepper: Stepper,
    watch: Watch,
    origin: Pick<Trial, 'draw' | 'setting' | 'start' | 'clock' | 'own'>,
    steps: number,
  ): Promise<Trial> {
    const { draw, setting, clock } = origin;
    const { model, domain, scheme } = setting;
    const before = fieldsOf(stepper, setting);
    const blurNow = (names = model.fields): number =>
      Math.max(...names.map((name) => stepper.uncertainty?.(name) ?? 0));
    const condition = (): number =>
      1 + draw.dt * stiffnessOf(setting, before, spacingsOf(before[model.fields[0]].mesh, domain));
    // A program's uncertainty is that of its digits, but a module's speaks for its solver.
    const tolerance = this.plan.solverTolerance ?? (stepper.uncertainty && !scheme.batch ? 0 : undefined);
    const inspect = watch({
      stepper,
      setting,
      allowance: new Allowance(this.plan.cells, tolerance, this.single, this.vouched, condition),
      before,
      steps,
    });
    const blur = { before: blurNow(evolvingOf(setting)), after: 0 };
    const trial: Trial = {
      ...origin,
      reached: 0,
      moved: false,
      excess: 0,
      times: [],
      curves: {},
      doubts: [],
      before,
      blur,
    };

    this.startingSteps = stepper.startingSteps ?? 0;
    const first = this.startingSteps;
    let [step, alive, started] = [0, true, before];
    for (; ; step++) {
      const inspection = inspect(step, clock.timeAt(step));
      if (inspection) {
        record(trial, inspection, step, clock.timeAt(step));
        alive = inspection.alive ?? true;
        if (step && step === first) started = fieldsOf(stepper, setting);
        if (step === (scheme.batch ? steps : first + 1)) {
          const change = distance(setting, started, fieldsOf(stepper, setting), blurNow());
          trial.early = { from: curveOf(trial)[first], value: Object.values(inspection.values)[0], change };
        }
      }
      if (trial.failure || step === steps) break;
      try {
        const pending = stepper.step(clock.lengthOf(step));
        if (pending) await pending;
      } catch (error) {
        if (!isUnsolvedStep(error)) throw error;
        this.unsolved ??= error.message;
        return this.run({ ...draw, until: step }, watch);
      }
    }
    trial.reached = step;
    if (step < steps && scheme.batch) return trial;

    const after = (trial.after = fieldsOf(stepper, setting));
    blur.after = blurNow();
    const broken = model.fields.find((name) => !Number.isFinite(maxAbs(after[name].values)));
    if (broken) trial.failure ??= { step, fault: `${broken} is no longer finite` };
    trial.moved = alive && differ(setting, before, after, STILL, blur.after);
    return trial;
  }
}

function record(
  trial: Trial,
  { values, doubt = 0, excess = 0, breach, fatal }: Inspection,
  step: number,
  time: number,
): void {
  trial.times.push(time);
  trial.doubts.push(doubt);
  for (const name in values) (trial.curves[name] ??= []).push(values[name]);
  const fault = fatal ?? breach?.fault;
  if (fault && !step) throw new Error(`before the first step, ${fault}: check the range of the initial states`);
  if (fatal) trial.failure = { step, fault: fatal };
  else if (breach && breach.size > breach.large) trial.failure = { step, fault: breach.fault, miss: breach };
  else {
    trial.excess = Math.max(trial.excess, excess);
    if (breach && !(breach.total <= (trial.slight?.total ?? 0))) trial.slight = { ...breach, step };
  }
}

/** How many steps of the draw's `dt` reach to `step` of the trial. An adaptive program takes more. */
export const drawnSteps = ({ own, clock, draw }: Trial, step: number): number =>
  own ? stepsTo(clock.timeAt(step), draw.dt).steps : step;

/** The quantity under test, at each step that showed it. */
export const curveOf = ({ curves }: Trial): number[] => Object.values(curves)[0];

export const startOf = ({ before, blur }: Trial): Snapshot => ({ fields: before, blur: blur.before, time: 0 });
export const endOf = ({ after, blur, clock, reached }: Trial): Snapshot => ({
  fields: after!,
  blur: blur.after,
  time: clock.timeAt(reached),
});
export const acquitted = (trial: Trial): Trial => ({ ...trial, failure: undefined, slight: undefined });
