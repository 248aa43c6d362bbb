/** A conserved check of a program's `energy` holds it against the fields as an energy check does. */
import type { EnergyPlan } from '../../../planning/plan-property.js';
import { misreport } from '../energy/last-row.js';
import { energyRecorder } from '../energy/law.js';
import { standingOf } from '../energy/standing.js';
import { Pilot } from '../pilot.js';
import type { Trial } from '../trial.js';

/** For a run: how the reported energy is not the model's, as a clause. */
export type Audit = (trial: Trial) => string | undefined;

/** Undefined if the quantity is another, or the report cannot be checked. */
export async function energyAudit({ trials, tickets }: Pilot, name: string): Promise<Audit | undefined> {
  if (name !== 'energy' || !trials.setting.scheme.batch || trials.setting.model.conserved?.energy) return undefined;
  const plan: EnergyPlan = { ...trials.plan, kind: 'energy', energy: 'original', identity: false };
  const pilot = await Pilot.fly(trials, tickets, energyRecorder(plan));
  const standing = await standingOf(pilot, plan);
  if (standing.kind === 'unchecked') return undefined;
  return (trial) => (standing.kind === 'wrong' ? standing.clause : misreport(trial, standing, pilot.trial));
}
