/** The time that a check may spend on runs of its own, and a forecast of what the next would take. */
import { countOf } from '../../numerics/domain.js';
import type { Resolution } from '../planning/resolution.js';
import { short } from '../results/wording.js';

/** The cost of a step grows as a power of the cells: 1 for an explicit scheme, more with a direct or an iterative solver. */
const [LEAST_POWER, MOST_POWER] = [1, 2.5];
/** A run this short is mostly its start, and says little of that power. */
const TELLING = 0.05;

type Size = Pick<Resolution, 'cells' | 'steps'>;

export class TimeAllowance {
  private spent = 0;
  private readonly runs: { cells: number; steps: number; seconds: number }[] = [];

  constructor(private readonly seconds: number) {}

  get left(): number {
    return Math.max(0, this.seconds - this.spent);
  }

  /** Times a run. One that the check `added` is charged, whether or not it succeeds. */
  async timed<T>({ cells, steps }: Size, added: boolean, run: () => Promise<T>): Promise<T> {
    const began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    try {
      const result = await run();
      this.runs.push({ cells: countOf(cells), steps, seconds: elapsed() });
      return result;
    } finally {
      if (added) this.spent += elapsed();
    }
  }

  /** Seconds, from the longest runs on the two finest grids so far that are no finer. */
  forecast({ cells, steps }: Size): number {
    const count = countOf(cells);
    const known = this.runs.filter((run) => run.cells <= count).sort((a, b) => b.cells - a.cells || b.steps - a.steps);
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

  /** Why there is no time for a run, or for `times` such runs; undefined if there is. */
  objection(size: Size, times = 1): string | undefined {
    const needed = times * this.forecast(size);
    if (this.left > 0 && needed <= this.left) return undefined;
    return `a finer run would take about ${short(needed, 2)} s, and ${short(this.left, 2)} of the ${this.seconds} "seconds" of the check are left`;
  }
}
