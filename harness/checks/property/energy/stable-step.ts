/** The largest step at which no state breaks a law. */
import type { Range } from '../../../planning/plan-property.js';
import type { Draw, Trial, Trials, Watch } from '../trial.js';

/** The step is bracketed to this ratio. */
const PRECISION = 1.005;

/** The step; or the run that fails even at the least of the range; or nothing, if time is up. */
export async function largestStableStep(
  trials: Trials,
  watch: Watch,
  draws: readonly Draw[],
  [min, max]: Range,
): Promise<number | Trial | undefined> {
  const run = (draw: Draw, dt: number): Promise<Trial | undefined> =>
    trials.run({ ...draw, dt }, watch, 'optional').catch(() => undefined);
  const fails = async (draw: Draw, dt: number): Promise<boolean> => {
    const trial = await run(draw, dt);
    return !trial || Boolean(trial.failure);
  };
  let stable = max;
  // Whenever a state lowers the step, all the others must pass at the new one.
  for (let k = 0, passed = 0; passed < draws.length; k = (k + 1) % draws.length, passed++) {
    if (trials.time.hurried) return undefined;
    if (!(await fails(draws[k], stable))) continue;
    const least = await run(draws[k], min);
    if (least?.failure) return least;
    // The scheme refuses this state whatever the step.
    if (!least) continue;
    let unstable = stable;
    for (stable = min; unstable / stable > PRECISION;) {
      const middle = Math.sqrt(stable * unstable);
      if (await fails(draws[k], middle)) unstable = middle;
      else stable = middle;
    }
    passed = 0;
  }
  return trials.time.hurried ? undefined : stable;
}
