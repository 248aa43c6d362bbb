/** The energy law, on the numbers that a scheme reports. */
import type { EnergyPlan } from '../../../planning/plan-property.js';
import { short } from '../../../results/wording.js';
import { observed } from '../../meter.js';
import type { Watch } from '../trial.js';

const KEYS = { original: 'energy', modified: 'modified_energy' };
/** The rise that a loose solver could cause. It is small, because near a minimum an error counts only by its square. */
export const LOOSE = 1e-6;

/** Records the energies, and holds nothing against them. */
export function energyRecorder(plan: EnergyPlan): Watch {
  const key = KEYS[plan.energy];
  const other = plan.energy === 'original' ? 'modified' : 'original';
  return ({ stepper }) =>
    () => {
      const observation = stepper.observe();
      const values = { [`${plan.energy} energy`]: observed(observation, key) };
      if (KEYS[other] in observation) values[`${other} energy`] = observation[KEYS[other]];
      return { values, doubt: stepper.uncertainty?.(key) ?? 0 };
    };
}

/** `typical` is an energy of the problem's size: near a minimum the energy may vanish, but not its round-off. */
export function energyWatch(plan: EnergyPlan, typical: number): Watch {
  const name = `${plan.energy} energy`;
  return (run) => {
    const { stepper, allowance } = run;
    const record = energyRecorder(plan)(run);
    const exempt = stepper.startingSteps ?? 0;
    let [first, least, previous, previousDoubt, scale] = [NaN, Infinity, NaN, 0, typical];
    return (step, time) => {
      const { values, doubt = 0 } = record(step, time)!;
      const energy = values[name];
      if (!Number.isFinite(energy)) return { values, fatal: `the ${name} is ${energy}` };
      const isClaimed = step > (plan.energy === 'modified' ? exempt : 0);
      const [rise, doubts] = [isClaimed ? energy - previous : 0, doubt + previousDoubt];
      if (!isClaimed) first = least = energy;
      [least, previous, previousDoubt] = [Math.min(least, energy), energy, doubt];
      scale = Math.max(scale, Math.abs(energy));
      const alive = first - energy > allowance.summation * scale + doubts;
      const seen = { values, doubt, alive };

      const risen = allowance.weigh({ size: rise, scale, steps: 1, doubt: doubts, loose: LOOSE });
      const rises = (): string => `the ${name} rises by ${short(rise)} to ${short(energy, 6)}`;
      if (risen) return { ...seen, excess: rise / scale, breach: { ...risen, total: energy - least, fault: rises() } };
      if (!plan.identity || step <= exempt) return { ...seen, excess: rise / scale };

      const size = Math.abs(rise + observed(stepper.observe(), 'dissipation'));
      const fault = (): string =>
        `the ${name} falls by ${short(-rise, 6)}, which misses the dissipation of the identity by ${short(size)}`;
      if (!Number.isFinite(size)) return { ...seen, fatal: fault() };
      const both = 2 * doubts + (stepper.uncertainty?.('dissipation') ?? 0);
      const missed = allowance.weigh({ size, scale, steps: 2, doubt: both, loose: LOOSE });
      return { ...seen, excess: size / scale, breach: missed && { ...missed, total: size, fault: fault() } };
    };
  };
}
