/** Trying suspects on one manufactured problem: a run for each gives its effect, and a compensated run is the proof. */
import type { Forcing } from '../../../manufactured/forcing.js';
import type { Run, Study } from '../order/study.js';
import { sideBySide } from '../side-by-side.js';
import { Scales } from './fit.js';
import { Imprints } from './imprints.js';
import { mixed, sizeOf, type Lens, type Modes } from './lens.js';
import { scaleOf, sceneOf, type Level, type Part, type Scene, type Suspect } from './suspect.js';
import { HALF } from './terms.js';
import { traceOf, type Rung, type Source, type Trace } from './trace.js';

/** Suspects that change a solver's input alike, with the size of the first that fits the error best. */
export interface Lead {
  twins: Suspect[];
  size: number;
  misfit: number;
}

export interface Proof extends Lead {
  /** The size that was compensated for. */
  tried: number;
  /** The same run without and with the compensation. */
  before: Run;
  after: Run;
  /** What is then left of the fault's part of the error, and the share that is gone. */
  rest: Modes;
  explained: number;
}

/** The relative error of an effect: from a probe on a coarse level, the same against a proven one, and from a compensated run. */
const SLACK = { screening: 0.05, anchored: 0.015, proof: 0.01 };
/** A size is settled once a further run would change it by less than this share. */
const SETTLED = 0.01;
const MOST_ROUNDS = 5;
/** The misfit that a sum of effects may add, and how many of those that it could hide are run by themselves. */
const [ROUGHNESS_OF_SUMS, MOST_MEASURED] = [6, 8];
/** A change of up to this share of the solution is taken to be linear in its cause. */
const LINEAR = 0.02;

/** Whether a misfit is too close to the best to be ruled out. */
const isClose = (misfit: number, best: number): boolean => misfit ** 2 <= 2 * best ** 2 + 0.5;

export class Inquest {
  /** Why the last run did not happen. */
  obstacle = '';
  /** Why a suspect could not be tried at all, if one could not. */
  refusal?: string;
  private readonly scene: Scene;
  private sampled?: Imprints;
  private readonly trials = new Map<Suspect, Map<string, Promise<Run | undefined>>>();
  private readonly effects = new Map<Suspect, Modes | undefined>();
  /** The size of each suspect's last compensated run, and its level. */
  private readonly latest = new Map<Suspect, { size: number; level: Run }>();
  private count = 0;
  private isWeak = false;

  /** `beforeRun` may throw, to end the inquest. */
  constructor(
    readonly study: Study,
    readonly lens: Lens,
    readonly part: Part,
    private readonly rough: Run,
    private readonly beforeRun: () => void,
  ) {
    this.scene = sceneOf(study);
  }

  /** To be asked for after a first run, which shows in what form the solver takes its sources. */
  get imprints(): Imprints {
    // A program is given every form.
    const scattered = Object.values(this.rough.fields).some(({ mesh }) => mesh.kind === 'points');
    return (this.sampled ??= new Imprints(this.scene, this.rough, this.isWeak && scattered));
  }

  private async compensated(suspect: Suspect, size: number, base: Level, needed = true): Promise<Run | undefined> {
    const own = this.trials.get(suspect) ?? this.trials.set(suspect, new Map()).get(suspect)!;
    const key = [size, base.cells, base.steps].join();
    if (!own.has(key)) {
      this.beforeRun();
      const { forcing, initial } = suspect.input(this.scene, size, base);
      const weakSources: Forcing['weakSources'] = () => {
        this.isWeak = true;
        return forcing.weakSources();
      };
      const start = { exact: this.scene.exact, initial, forcing: { ...forcing, weakSources } };
      const name = `${JSON.stringify(this.part)} trial ${this.count++}`;
      const trial = this.study.variant(name, { start });
      const settle = (): void => {
        this.obstacle = trial.obstacle;
        if (needed && !trial.hasRun(base)) this.refusal ??= trial.obstacle;
      };
      own.set(key, trial.extra(base.cells, base.steps).finally(settle));
    }
    return own.get(key);
  }

  private change(before: Run, after: Run): Modes {
    const scale = scaleOf(this.part, before);
    return mixed([1 / scale, this.lens.of(after)], [-1 / scale, this.lens.of(before)]);
  }

  /** Of a suspect at the size of its probe. One that upsets the solver, or moves it far, is tried more gently. */
  private async effect(suspect: Suspect): Promise<Modes | undefined> {
    const at = async (gentler: number): Promise<Modes | undefined> => {
      const run = await this.compensated(suspect, suspect.probe / gentler, this.rough);
      return run && mixed([gentler, this.change(this.rough, run)]);
    };
    const effect = await at(1);
    const excess = effect ? (sizeOf(effect) * scaleOf(this.part, this.rough)) / LINEAR : 3;
    return excess > 1 ? at(10 * excess) : effect;
  }

  private scales(trace: Pick<Trace, 'error' | 'doubts'>, slack: number, run: Run): Scales {
    const resolutions = this.lens.resolutions(run).map((size) => size / scaleOf(this.part, run));
    return new Scales(trace, slack, resolutions);
  }

  /** How much the output moves with a suspect. Undefined if that cannot be run. */
  async reach(suspect: Suspect): Promise<number | undefined> {
    const effect = await this.effect(suspect);
    return effect && sizeOf(effect);
  }

  /**
   * The suspects that may explain the error, best first. Against an `anchor` the comparison is sharper, since effects
   * that are alike owe much the same to the coarseness of their level.
   */
  async screen(trace: Trace, suspects: readonly Suspect[], anchor?: Proof): Promise<Lead[]> {
    const groups = this.imprints.twins(suspects);
    if (!anchor) await this.estimate(groups.map(([first]) => first));
    const moved = anchor && (await this.compensated(anchor.twins[0], anchor.tried, this.rough));
    if (anchor && !moved) return [anchor];
    const error = moved ? mixed([1, anchor.rest], [-1, this.change(this.rough, moved)]) : trace.error;
    const scales = this.scales({ ...trace, error }, anchor ? SLACK.anchored : SLACK.screening, this.rough);
    const ranked = (): Lead[] => {
      const leads = groups.flatMap((twins) => {
        const effect = this.effects.get(twins[0]);
        const { multiple = 0, misfit = Infinity } = effect ? scales.fit(effect) : {};
        return multiple ? [{ twins, size: multiple * twins[0].probe, misfit }] : [];
      });
      return leads.sort((a, b) => a.misfit - b.misfit);
    };
    if (!anchor) return ranked().filter(({ misfit }, _, [best]) => isClose(misfit, best.misfit));
    // A sum of effects is too rough to rule out a suspect that comes near.
    const near = ranked().filter(({ misfit }, _, [best]) => misfit < best.misfit + ROUGHNESS_OF_SUMS);
    await this.measure(near.slice(0, MOST_MEASURED).map(({ twins }) => twins[0]));
    const others = ranked().filter(({ twins }) => twins[0] !== anchor.twins[0]);
    const leads = [...others, anchor].sort((a, b) => a.misfit - b.misfit);
    // The anchor has been fitted on the fine level, and the others have yet to be.
    return leads.filter(({ misfit }) => isClose(misfit, Math.max(1, leads[0].misfit)));
  }

  /** Each by a run of its own. */
  private async measure(suspects: readonly Suspect[]): Promise<void> {
    const effects = await sideBySide(this.study.setting.scheme, suspects, (suspect) => this.effect(suspect));
    suspects.forEach((suspect, k) => this.effects.set(suspect, effects[k]));
  }

  /** The effects that are not yet known, from as few runs as will do. */
  private async estimate(suspects: readonly Suspect[]): Promise<void> {
    const sums = this.imprints.sums(suspects);
    await this.measure([...new Set([...sums.values()].flatMap((sum) => [...sum.keys()]))]);
    for (const [suspect, sum] of [...sums].filter(([own]) => !this.effects.has(own))) {
      const terms = [...sum].map(([part, share]) => [share, this.effects.get(part)!] as const);
      if (terms.every(([, known]) => known)) this.effects.set(suspect, mixed(...terms));
      else await this.measure([suspect]);
    }
  }

  /** Finds the size by the secant method, from compensated runs on the fine level. */
  private async prove(trace: Trace, { twins, size: first }: Lead, toBeat: number): Promise<Proof | undefined> {
    const { error, fine } = trace;
    const scales = this.scales(trace, SLACK.proof, fine);
    const earlier = this.latest.get(twins[0]);
    let [size, last] = [earlier?.level === fine ? earlier.size : first, { size: 0, change: mixed([0, error]) }];
    let proof: Proof | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const after = await this.compensated(twins[0], size, fine);
      if (!after) {
        size = (size + last.size) / 2;
        continue;
      }
      this.latest.set(twins[0], { size, level: fine });
      const change = this.change(fine, after);
      const rest = mixed([1, error], [1, change]);
      const slope = mixed([1 / (size - last.size), change], [-1 / (size - last.size), last.change]);
      const { multiple, misfit } = scales.fit(slope, rest);
      const explained = 1 - sizeOf(rest) / sizeOf(error);
      proof = { twins, size: size + multiple, tried: size, misfit, before: fine, after, rest, explained };
      const hopeless = !isClose(misfit, toBeat) && Math.abs(multiple) < 0.3 * Math.abs(size);
      if (hopeless || Math.abs(multiple) <= SETTLED * Math.abs(size)) break;
      [size, last] = [size + multiple, { size, change }];
    }
    return proof;
  }

  /** The best of the leads, and those that cannot be told from it. A misfit above `most` is not worth refining. */
  async rivals(trace: Trace, leads: readonly Lead[], most: number): Promise<Proof[]> {
    const proofs: Proof[] = [];
    for (const lead of leads) {
      const proof = await this.prove(trace, lead, Math.min(most, ...proofs.map(({ misfit }) => misfit)));
      if (proof && (proof.twins[0].allows?.(proof.size) ?? true)) proofs.push(proof);
    }
    proofs.sort((a, b) => a.misfit - b.misfit);
    return proofs.filter(({ misfit }) => isClose(misfit, proofs[0].misfit));
  }

  /**
   * A single level answers to a fault otherwise than the limit does. So the whole extrapolation is repeated with the
   * proof's compensation, and what that leaves gives the error as the fine level would show it.
   */
  async retraced(
    trace: Trace,
    ladder: readonly Rung[],
    { twins: [suspect], tried: size, before, after }: Proof,
  ): Promise<Trace | undefined> {
    const { study } = this;
    const extras: Source['extras'] = async (rungs) => {
      const runs = await sideBySide(study.setting.scheme, rungs, ({ cells, steps }) =>
        this.compensated(suspect, size, { cells, steps, dt: study.plan.end / steps }, false),
      );
      return runs.every((run) => run !== undefined) ? runs : undefined;
    };
    const rest = await traceOf(
      { setting: study.setting, plan: study.plan, extras, hasRun: (rung) => study.hasRun(rung) },
      this.lens,
      ladder,
      this.part,
    );
    return rest && { ...trace, doubts: rest.doubts, error: mixed([1, rest.error], [-1, this.change(before, after)]) };
  }

  /** Whether the proof would fit as well beside the error of a one-sided difference in time, which is no bug. */
  async hides(trace: Trace, { before, after, misfit }: Proof, ownError: Suspect): Promise<boolean> {
    const own = await this.effect(ownError);
    const scales = this.scales(trace, SLACK.proof, before);
    const beside = (sign: number): number =>
      scales.fit(this.change(before, after), mixed([1, trace.error], [(sign * HALF) / ownError.probe, own!])).misfit;
    return !own || [1, -1].some((sign) => isClose(beside(sign), misfit));
  }
}
