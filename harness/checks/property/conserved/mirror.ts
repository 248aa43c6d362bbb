/** The law that a symmetric state stays so. An unstable model lets round-off break it in the end, whatever the scheme. */
import type { Law } from '../search/search.js';
import type { Trial, Trials, Watch } from '../trial.js';
import { conservationWatch, type Claim } from './law.js';
import { asymmetryReader } from './reading.js';

/** An asymmetry that is still slight when it first shows, later than this step, has grown out of round-off. */
const EARLY = 3;

export class MirrorLaw implements Law {
  readonly watch: Watch;
  /** The runs in which round-off grew into an asymmetry. */
  grown = 0;

  constructor(
    private readonly trials: Trials,
    claim: Claim,
    axis: number,
  ) {
    const watch = conservationWatch(claim, asymmetryReader(axis));
    this.watch = (run) => {
      const inspect = watch(run);
      let first: number | undefined;
      return (step, time) => {
        const seen = inspect(step, time);
        if (!seen?.breach || run.setting.scheme.batch) return seen;
        if (first === undefined && step > EARLY && seen.breach.size <= seen.breach.large) this.grown++;
        else if (first === undefined && seen.breach.size > seen.breach.large) return seen;
        first ??= step;
        // What follows the first asymmetry may be its growth, and says no more.
        return step === first && step <= EARLY ? seen : { values: seen.values };
      };
    };
  }

  /** A program shows only its last step, so the first that is asymmetric is found by bisection. */
  async hear(trial: Trial): Promise<Trial> {
    const breaks = ({ failure, slight }: Trial): boolean => Boolean(failure ?? slight);
    if (!trial.setting.scheme.batch || !breaks(trial)) return trial;
    let [clean, first] = [0, trial];
    while (first.reached - clean > 1) {
      const until = clean ? (clean + first.reached) >> 1 : 1;
      const part = await this.trials.run({ ...trial.draw, until }, this.watch);
      if (breaks(part)) first = part;
      else clean = until;
    }
    if (first.failure || first.reached <= EARLY) return { ...first, moved: trial.moved };
    this.grown++;
    return trial.failure && !trial.failure.miss
      ? trial
      : { ...trial, failure: undefined, slight: undefined, excess: 0 };
  }
}
