/** The first run of a check, from a smooth state: it shows the scheme's mesh and precision, and what it ignores. */
import { isSinglePrecision } from '../../../formats/table/precision.js';
import type { Column } from '../../../formats/table/read.js';
import { lengthOf } from '../../../numerics/domain.js';
import { sameMesh, type Mesh } from '../../../numerics/mesh.js';
import { combine, extremes, maxAbs } from '../../../numerics/norms.js';
import { schemes } from '../../../solvers/registry.js';
import type { Tickets } from './search/tickets.js';
import { spacingsOf, stiffnessOf } from './stiffness.js';
import { differ, evolvingOf, type Draw, type Trial, type Trials, type Watch } from './trial.js';

/** The share of the fastest time scale that a gentle step takes. */
const GENTLE = 0.1;
/** A solver with a tolerance above this is a loose one. */
const TIGHT = 1e-9;

export class Pilot {
  readonly mesh: Mesh;

  private constructor(
    readonly trials: Trials,
    readonly tickets: Tickets,
    readonly trial: Trial,
  ) {
    this.mesh = trial.before[trials.setting.model.fields[0]].mesh;
  }

  /** Tells `trials` how accurate the scheme is. */
  static async fly(trials: Trials, tickets: Tickets, watch: Watch): Promise<Pilot> {
    const { model, scheme } = trials.setting;
    const initial = tickets.initial(tickets.uniformly(tickets.states.smooth()).states, true);
    const trial = await trials.run({ initial, parameters: {}, dt: tickets.stepRange()[0], steps: 1 }, watch);
    const shown = trial.after ?? (scheme.batch ? undefined : trial.before);
    trials.single = model.fields.some((name) => shown && isSinglePrecision({ values: shown[name].values } as Column));
    const pilot = new Pilot(trials, tickets, trial);
    const loosened = Object.entries(trials.setting.options).some(
      ([name, value]) => /tolerance/.test(name) && Number(value) > TIGHT,
    );
    trials.vouched = pilot.isShipped && !loosened;
    return pilot;
  }

  /** A built-in scheme on the model that it brings. Its checks are many, and its runs are spent sparingly. */
  get isShipped(): boolean {
    const { scheme, source } = this.trials.setting;
    return schemes.includes(scheme) && typeof source.data.model !== 'object';
  }

  /** The model's fastest rate on a grid that is `finer` times as fine as the check's; 0 if that is unknown. */
  rate(finer = 1): number {
    const { setting } = this.trials;
    const spacings = spacingsOf(this.mesh, setting.domain).map((h) => h / finer);
    return stiffnessOf(setting, this.trial.before, spacings);
  }

  /** Its rate for the waves of a smooth state. */
  smoothRate(): number {
    const { setting } = this.trials;
    const spacings = setting.domain.map((axis) => lengthOf(axis) / Math.PI);
    return stiffnessOf(setting, this.trial.before, spacings);
  }

  /** One step so small that any scheme is stable. */
  gentle(initial: Draw['initial'], finer = 1): Draw {
    const [least, rate] = [this.tickets.stepRange()[0], this.rate(finer)];
    return {
      initial,
      parameters: {},
      dt: rate ? Math.min(least, GENTLE / rate) : least / (100 * finer ** 4),
      steps: 1,
    };
  }

  /** What a program was asked for and did not do, as a clause. The runs would then not be those that a reason names. */
  async neglect(): Promise<string | undefined> {
    if (this.trials.setting.scheme.batch && (await this.ignoresStart()))
      return 'the program does not start from the initial state that it is given';
    if (this.trials.plan.uneven && (await this.ignoresTimes()))
      return 'uneven steps give the very same fields as equal ones: follow "times" in the request';
    return undefined;
  }

  /** Whether an adaptive program, free to take any steps over the time of `draw`, does the same at any tolerance. */
  async ignoresTolerance({ initial, parameters, dt, steps }: Draw): Promise<boolean> {
    const { trials } = this;
    if (!trials.tolerance) return false;
    const at = (tolerance: number): Promise<Trial | undefined> =>
      trials.run({ initial, parameters, dt: dt * steps, steps: 1, tolerance }).catch(() => undefined);
    const [loose, tight] = [await at(1e-3), await at(1e-9)];
    return Boolean(loose && tight && !tight.failure && !differ(trials.setting, loose.after!, tight.after!, 0, 0));
  }

  private async ignoresStart(): Promise<boolean> {
    const strays = ({ setting, before, after }: Trial): boolean =>
      evolvingOf(setting).every((name) => {
        if (!after || !sameMesh(before[name].mesh, after[name].mesh)) return false;
        const [low, high] = extremes(before[name].values);
        const size = high - low || Math.abs(high);
        const change = combine([1, after[name]], [-1, before[name]]).values;
        return size > 0 && change.reduce((sum, value) => sum + Math.abs(value), 0) > 0.1 * size * change.length;
      }) && Number.isFinite(maxAbs(Object.values(after!)[0].values));
    if (!strays(this.trial)) return false;
    const draw = this.gentle(this.trial.draw.initial);
    return strays(await this.trials.run({ ...draw, dt: draw.dt / 100 }));
  }

  private async ignoresTimes(): Promise<boolean> {
    const { trials, tickets } = this;
    const draw = { ...this.trial.draw, dt: tickets.stepRange()[1], steps: 2 };
    const [equal, uneven] = [await trials.run(draw), await trials.run({ ...draw, uneven: trials.plan.uneven })];
    if (equal.failure || !differ(trials.setting, equal.before, equal.after!, 1e-6, 1e4 * equal.blur.after))
      return false;
    return !uneven.failure && !differ(trials.setting, equal.after!, uneven.after!, 0, 0);
  }
}
