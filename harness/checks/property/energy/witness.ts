/** What the returned fields say about the energy law, whatever the scheme reports. */
import { short } from '../../../results/wording.js';
import type { Pilot } from '../pilot.js';
import { endOf, startOf, type Snapshot, type Trial } from '../trial.js';
import { fieldEnergies, type FieldEnergy, type Method } from './field-energy.js';
import { LOOSE } from './law.js';

/** The energies that a scheme can be built to lower. The others are blind to the checkerboard. */
export const NATURAL: Method[] = ['given', 'lumped', 'compact', 'spectral', 'elements'];
/** An auxiliary variable lets the energy itself grow a long way, but not by this factor. */
const BLOWN_UP = 1e10;

export type Rise = FieldEnergy & { method: Method; rise: number };

export function risesOf(trial: Trial, [from, to]: Snapshot[], methods: Method[]): Rise[] {
  const [before, after] = [from, to].map((snapshot) => fieldEnergies(trial, snapshot, methods));
  return [...after].flatMap(([method, energy]) => {
    const earlier = before.get(method);
    return earlier
      ? [{ ...energy, method, rise: energy.value - earlier.value, doubt: energy.doubt + earlier.doubt }]
      : [];
  });
}

/** By the cheapest method that applies. */
export const roughEnergy = (trial: Trial, snapshot: Snapshot): FieldEnergy | undefined =>
  [...fieldEnergies(trial, snapshot, ['given', 'compact']).values()][0];

export class Witness {
  /** The methods of which one is likely to be the scheme's. */
  readonly jury: Method[];
  /** Whether the scheme's own is known. */
  readonly certain: boolean;
  private readonly typical: number;

  /** `matches` are the methods that give what the scheme reports. */
  constructor(
    private readonly pilot: Pilot,
    readonly matches: Method[],
  ) {
    this.certain = matches.some((method) => NATURAL.includes(method));
    this.jury = this.certain ? matches : NATURAL;
    this.typical = roughEnergy(pilot.trial, startOf(pilot.trial))?.size ?? NaN;
  }

  /** Before and after a step. A program may alter the state that it is given, as the smallest of steps shows. */
  async across(trial: Trial, step: number): Promise<Snapshot[]> {
    const { trials } = this.pilot;
    const from =
      step === 1 && trial.setting.scheme.batch
        ? endOf(await trials.run({ ...trial.draw, dt: 1e-9 * trial.draw.dt, until: 1 }))
        : await trials.fieldsAt(trial, step - 1);
    return [from, await trials.fieldsAt(trial, step)];
  }

  /** The least rise, if all the jury sees one that is large and of about one size. */
  private agreed(trial: Trial, snapshots: Snapshot[]): Rise | undefined {
    if (risesOf(trial, snapshots, this.jury.slice(0, 2)).some(({ rise }) => rise <= 0)) return undefined;
    const rises = risesOf(trial, snapshots, this.jury).sort((a, b) => a.rise - b.rise);
    if (!rises.length) return undefined;
    const { rise, size, doubt } = rises[0];
    const share = Math.max(this.certain ? LOOSE : 100 * LOOSE, 100 * (this.pilot.trials.plan.solverTolerance ?? 0));
    return rise > share * Math.max(size, this.typical) + 2 * doubt && 4 * rise > rises.at(-1)!.rise
      ? rises[0]
      : undefined;
  }

  risesOverall(trial: Trial): boolean {
    return Boolean(this.agreed(trial, [startOf(trial), endOf(trial)]));
  }

  /** `trial`, failed if the energy rises at the `suspect` step, the last or the first. */
  async judge(trial: Trial, suspect = trial.reached): Promise<Trial> {
    if (isNaN(this.typical)) return trial;
    for (const step of new Set([suspect, trial.reached, ...(this.risesOverall(trial) ? [1] : [])])) {
      if (step === 1 && !this.agreed(trial, [startOf(trial), await this.pilot.trials.fieldsAt(trial, 1)])) continue;
      const snapshots = await this.across(trial, step);
      const found = this.agreed(trial, snapshots);
      if (!found) continue;
      const fault = `the energy of the returned fields rises by ${short(found.rise)} to ${short(found.value, 6)}, whatever the scheme reports`;
      return { ...trial, after: snapshots[1].fields, reached: step, failure: { step, fault, ofFields: true } };
    }
    return trial;
  }

  /** The fields say little about a modified energy. But none that falls lets them blow up. */
  judgeModified(trial: Trial): Trial {
    const [first, last] = [startOf(trial), endOf(trial)].map((snapshot) => roughEnergy(trial, snapshot));
    if (!first || !last || !(last.value > BLOWN_UP * Math.max(first.size, this.typical))) return trial;
    const fault = `the energy of the returned fields has blown up from ${short(first.value)} to ${short(last.value)}, whatever modified energy the scheme reports`;
    return { ...trial, slight: undefined, failure: { step: trial.reached, fault, ofFields: true } };
  }
}
