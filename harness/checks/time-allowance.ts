/** The time that a check may spend on runs of its own, and a forecast of what the next would take. */
import { countOf } from '../../numerics/domain.js';
import type { Scheme } from '../../solvers/scheme.js';
import type { Resolution } from '../planning/resolution.js';
import { short } from '../results/wording.js';
import { supervisor } from './supervisor.js';

/** The cost of a step grows as a power of the cells: 1 for an explicit scheme, more with a direct or an iterative solver. */
const [LEAST_POWER, MOST_POWER] = [1, 2.5];
/** A run this short is mostly its start, and says little of that power. */
const TELLING = 0.05;

/** Essential runs may overdraw the allowance by as much again, and by at least this many seconds. */
const LEAST_OVERDRAFT = 30;

type Size = Pick<Resolution, 'cells' | 'steps' | 'tolerance'>;

/** The case lists a run, or the check adds it: to learn more, or because without it the verdict could be wrong. */
export type Purpose = 'listed' | 'optional' | 'essential';

export class OutOfTime extends Error {}

export class TimeAllowance {
  /** An optional run was refused or stopped. */
  hurried = false;
  /** Runs that were begun. */
  made = 0;
  /** An essential one was, so no verdict can be reached. */
  private shortfall?: OutOfTime;
  /** Runs side by side are charged once, so the clock goes for as long as any added run is under way. */
  private readonly clock = { spent: 0, running: 0, since: 0 };
  private readonly runs: { cells: number; steps: number; seconds: number }[] = [];

  constructor(
    private readonly seconds: number,
    private readonly scheme: Pick<Scheme, 'batch'>,
  ) {}

  private get spent(): number {
    const { spent, running, since } = this.clock;
    return spent + (running ? (performance.now() - since) / 1000 : 0);
  }

  private charge(runs: 1 | -1): void {
    Object.assign(this.clock, { spent: this.spent, running: this.clock.running + runs, since: performance.now() });
  }

  private leftFor(purpose: Purpose): number {
    if (purpose === 'listed') return Infinity;
    const overdraft = purpose === 'essential' ? Math.max(this.seconds, LEAST_OVERDRAFT) : 0;
    return Math.max(0, this.seconds + overdraft - this.spent);
  }

  private refusal(purpose: Purpose, clause: string): OutOfTime {
    this.hurried = true;
    if (purpose === 'optional') return new OutOfTime(clause);
    return (this.shortfall ??= new OutOfTime(
      `A run that the verdict rests on is missing, because ${clause}: give more than ${this.seconds}`,
    ));
  }

  /** Throws if an essential run was lost, also to a caller who took that for a failure of the scheme. */
  assertSufficed(): void {
    if (this.shortfall) throw this.shortfall;
  }

  /**
   * Forecasts, announces and times a run, which is told the seconds after which it is no longer wanted. Throws
   * OutOfTime if it would not fit, or did not.
   */
  async timed<T>(size: Size, purpose: Purpose, run: (patience: number) => Promise<T>): Promise<T> {
    this.assertSufficed();
    const { cells, steps, tolerance } = size;
    const [added, patience, forecast] = [purpose !== 'listed', this.leftFor(purpose), this.forecast(size)];
    if (!patience || forecast > patience)
      throw this.refusal(
        purpose,
        patience
          ? `a run of about ${short(forecast, 2)} s would not end within the "seconds" of the check`
          : 'the "seconds" of the check have run out',
      );
    if (this.scheme.batch) supervisor()?.launched({ cells, steps, tolerance, forecast, added });
    const began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    this.made++;
    if (added) this.charge(1);
    try {
      const result = await run(patience);
      if (this.scheme.batch || this.seconds < Infinity)
        this.runs.push({ cells: countOf(cells), steps: steps || 1, seconds: elapsed() });
      return result;
    } catch (error) {
      if (elapsed() < patience) throw error;
      throw this.refusal(purpose, 'a run was stopped when the "seconds" of the check ran out');
    } finally {
      if (added) this.charge(-1);
    }
  }

  /** Seconds, from the latest of the longest runs on the two finest grids so far that are no finer. */
  private forecast({ cells, steps }: Size): number {
    const count = countOf(cells);
    const known = this.runs
      .filter((run) => run.cells <= count)
      .reverse()
      .sort((a, b) => b.cells - a.cells || b.steps - a.steps);
    if (!known.length) return 0;
    const start = Math.min(...this.runs.map(({ seconds }) => seconds));
    const [near, far] = [known[0], known.find((run) => run.cells < known[0].cells)];
    const perStep = (run: typeof near): number => (run.seconds - start) / run.steps;
    const telling = far && far.seconds - start > TELLING;
    const power = telling ? Math.log(perStep(near) / perStep(far)) / Math.log(near.cells / far.cells) : LEAST_POWER;
    return (
      start + steps * perStep(near) * (count / near.cells) ** Math.min(MOST_POWER, Math.max(LEAST_POWER, power || 0))
    );
  }

  /** Why there is no time for an optional run, or for `times` such runs; undefined if there is. */
  objection(size: Size, times = 1): string | undefined {
    const [needed, left] = [times * this.forecast(size), this.leftFor('optional')];
    if (left > 0 && needed <= left) return undefined;
    return `a finer run would take about ${short(needed, 2)} s, and ${short(left, 2)} of the ${this.seconds} "seconds" of the check are left`;
  }
}
