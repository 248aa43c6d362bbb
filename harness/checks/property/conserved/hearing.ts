/** Each run of a conserved check: the fields decide, and a program's history shows where to look between its ends. */
import { extremes, maxAbs } from '../../../../numerics/norms.js';
import type { ConservedPlan } from '../../../planning/plan-property.js';
import { short } from '../../../results/wording.js';
import { contradiction } from '../contradiction.js';
import type { Pilot } from '../pilot.js';
import type { Law } from '../search/search.js';
import { mapValues } from '../search/tickets.js';
import { acquitted, curveOf, type Draw, type Trial, type Watch } from '../trial.js';
import type { Audit } from './energy-audit.js';
import { conservationWatch, type Claim } from './law.js';
import { fieldReader, reportReader } from './reading.js';
import type { Standing } from './standing.js';

const ADVICE = {
  program: 'Write the weight of each point in a column "weight"',
  module: 'Return the fields on a mesh of points with "weights"',
};

export class ConservedHearing implements Law {
  readonly bounds: boolean;
  readonly margin?: (trial: Trial) => number;
  readonly watch: Watch;
  private objection?: string;
  private readonly byFields: Watch;
  /** The largest drift that was put down to guessed weights. */
  private guess = 0;
  /** Whether the history's value ever changed. One that is worked out at each step does, by round-off. */
  private computed = false;
  /** Of the latest run: whether its history starts with the quantity of the state that it was given, and where it misses. */
  private startsAsGiven = false;
  private flagged?: { step: number; fault: string; size: number };
  private altersConstants?: boolean;

  constructor(
    private readonly pilot: Pilot,
    private readonly plan: ConservedPlan,
    private readonly claim: Claim,
    private readonly standing: Standing,
    private readonly audit?: Audit,
  ) {
    const { measure, bounds } = claim;
    this.bounds = Boolean(bounds);
    const guessed = standing.guessed ? (bounds ? 'value' : 'drift') : undefined;
    this.byFields = conservationWatch(claim, fieldReader(measure, standing.weighing, guessed));
    this.watch = this.readsHistory ? this.withHistory() : this.byFields;
    // The distance to the bound over that which the fields have come.
    if (bounds)
      this.margin = ({ early }) =>
        early ? Math.max(bounds[0] - early.value, early.value - bounds[1]) / early.change : NaN;
  }

  /** Bounds are for the quantity itself, not for its mean or sum. */
  get readsHistory(): boolean {
    return this.claim.bounds ? this.standing.unit === 1 : Boolean(this.standing.unit);
  }

  /** Why the runs confirm nothing, as a clause. */
  get doubt(): string | undefined {
    if (this.objection || !this.guess || (this.readsHistory && this.computed)) return this.objection;
    const miss = `the law is missed by up to ${short(this.guess, 2)} of the size of ${this.claim.name}`;
    return `${miss}, but that may be no more than our guess at the weights of the scheme's points. ${ADVICE[this.pilot.trials.setting.scheme.batch ? 'program' : 'module']}`;
  }

  /** Of the fields of a smooth state. */
  private get size(): number {
    return Math.max(...Object.values(this.pilot.trial.before).map(({ values }) => maxAbs(values)));
  }

  /** The history is watched beside the fields. Where its miss is the first that counts, it ends the run. */
  private withHistory(): Watch {
    const { claim, standing } = this;
    const reported = conservationWatch(
      { ...claim, typical: claim.typical * standing.unit! },
      reportReader(claim.column ?? claim.name),
    );
    return (run) => {
      const [own, theirs] = [this.byFields(run), reported(run)];
      let first: number | undefined;
      this.flagged = undefined;
      return (step, time) => {
        const [seen, told] = [own(step, time), theirs(step, time)];
        if (!told) return seen;
        const value = told.values[claim.name];
        this.computed ||= value !== (first ??= value);
        if (!step) {
          const slack = 1e-10 * claim.typical + seen!.doubt! + told.doubt! / standing.unit!;
          this.startsAsGiven = Math.abs(value / standing.unit! - seen!.values[claim.name]) <= slack;
        }
        const { breach } = told;
        const fault = told.fatal ?? (breach && breach.size > breach.large ? breach.fault : undefined);
        if (fault && step) this.flagged ??= { step, fault, size: (breach?.size ?? Infinity) / standing.unit! };
        // With guessed weights only the history can show a slight miss.
        if (standing.guessed && breach && !fault && !seen?.breach)
          return { ...told, values: seen?.values ?? { [claim.name]: value / standing.unit! } };
        return seen;
      };
    };
  }

  async hear(heard: Trial): Promise<Trial> {
    // A history that drifts has measured from the program's own start.
    const trial = await (this.flagged ? this.atFlag(heard) : this.fromItsOwnStart(heard));
    if (this.standing.guessed && !trial.failure && trial.excess > 1e-9 + (100 * trial.blur.after) / this.size)
      this.guess = Math.max(this.guess, trial.excess);
    const misreport = this.audit?.(trial);
    const cause = misreport
      ? `the energy that the program reports is not the model's: ${misreport}`
      : (trial.failure ?? trial.slight) && contradiction(trial, this.plan, false);
    if (cause) this.objection ??= cause;
    if (cause) return acquitted(trial);
    return this.standing.guessed ? { ...trial, excess: 0 } : trial;
  }

  /** Where the history breaks the law, the fields of that step must do so too. */
  private async atFlag(trial: Trial): Promise<Trial> {
    const { flagged } = this;
    if (!flagged || (trial.failure && trial.failure.step <= flagged.step)) return trial;
    const { step, fault, size } = flagged;
    const there =
      step === trial.reached ? trial : await this.pilot.trials.run({ ...trial.draw, until: step }, this.byFields);
    if (there.failure) return there;
    if (trial.failure) return trial;
    const curve = curveOf(there);
    const shown = this.claim.bounds ? Infinity : Math.abs(curve.at(-1)! - curve[0]);
    if ((this.standing.guessed || there.slight) && size <= 2 * shown)
      return { ...there, slight: undefined, failure: { step, fault } };
    this.objection ??= `at step ${step} with dt = ${short(trial.draw.dt)} the history says that ${fault}, but the returned fields do not. Mend the history`;
    return trial;
  }

  /** A program may project the state that it is given. The smallest of steps shows where it really starts. */
  private async fromItsOwnStart(trial: Trial): Promise<Trial> {
    const miss = trial.failure ? trial.failure.miss : trial.slight;
    if (!miss || this.claim.bounds || !trial.setting.scheme.batch || !trial.after || this.startsAsGiven) return trial;
    const begin = (initial: Draw['initial']): Promise<Trial> =>
      this.pilot.trials.run({ ...trial.draw, initial, dt: 1e-9 * trial.draw.dt, until: 1 }, this.byFields);
    const alters = ({ failure, slight }: Trial): boolean => Boolean(failure?.miss ?? slight);
    const begun = await begin(trial.draw.initial);
    if (!alters(begun)) return trial;
    // No projection changes a constant. What does is a fault of the first step.
    const constants = mapValues(trial.draw.initial, (_, name) =>
      String(extremes(this.pilot.trial.before[name].values)[1]),
    );
    if ((this.altersConstants ??= await begin(constants).then(alters, () => false))) return trial;
    const size = Math.abs(curveOf(trial).at(-1)! - curveOf(begun).at(-1)!);
    if (size > miss.large) return trial;
    const fault = `${this.claim.name} has drifted by ${short(size)}`;
    const slight =
      size > miss.allowed
        ? { ...miss, size, total: size, share: (miss.share * size) / miss.size, fault, step: trial.reached }
        : undefined;
    return { ...trial, failure: undefined, slight, excess: 0 };
  }
}
