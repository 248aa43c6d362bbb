/** From the outcome of a search to a finding. */
import { stringify } from 'yaml';
import type { CaseFile, ConservedCheck, EnergyCheck } from '../../cases/case.generated.js';
import type { Draws } from '../../cases/plan-property.js';
import { anchoredDatabase } from '../../cases/database.js';
import { anchored } from '../../cases/schemes.js';
import type { Setting } from '../../cases/setting.js';
import { pictures, series } from '../evidence.js';
import type { Finding } from '../finding.js';
import type { Evidence } from '../results.generated.js';
import { counted, short } from '../wording.js';
import type { Outcome } from './search.js';
import type { Trial } from './trial.js';

/** A case whose only check is the failing run. It expects the law to hold, so verifying it fails. */
function replay(setting: Setting, { draw, failure }: Trial): string {
  const { data, folder, id } = setting.source;
  const { scheme, parameters, ...check } = setting.check as EnergyCheck | ConservedCheck;
  const dropped = ['expect', 'because', 'tier', 'vary', 'limit', 'sharp', 'runs'];
  const kept = Object.fromEntries(Object.entries(check).filter(([key]) => !dropped.includes(key))) as typeof check;
  const overrides = { ...parameters, ...draw.parameters };
  const file: CaseFile = {
    ...data,
    title: `Counterexample to ${id}/${check.id}`,
    description: `At step ${failure!.step}, ${failure!.fault}.`,
    scheme: anchored(data.scheme, folder),
    database: data.database && anchoredDatabase(data.database, folder),
    run: undefined,
    checks: [
      {
        ...kept,
        ...(scheme && { scheme: anchored(scheme, folder) }),
        ...(Object.keys(overrides).length && { parameters: overrides }),
        dt: draw.dt,
        steps: failure!.step,
        initial: draw.initial,
      },
    ],
  };
  return stringify(file, { lineWidth: 0, aliasDuplicateObjects: false });
}

function evidenceOf(setting: Setting, { trial, runs }: Outcome): Evidence {
  const { draw, failure, times, curves, before, after } = trial;
  const end = times.at(-1)!;
  const title = `${failure ? 'The counterexample' : 'One of the runs'}, dt = ${short(draw.dt)}`;
  const lines = Object.entries(curves).map(([name, values], k) => series(name, times, values, k ? 'dashed' : 'line'));
  return {
    runs,
    charts: [
      {
        title,
        xLabel: 't',
        yLabel: lines.length > 1 ? 'energy' : lines[0].name,
        series: lines,
        ...(failure && { marks: [{ x: end, label: `step ${failure.step}` }] }),
      },
    ],
    pictures: [
      ...pictures(before, 't = 0', setting.domain),
      ...pictures(after ?? {}, `t = ${short(end)}`, setting.domain),
    ],
    ...(failure && { counterexample: { step: failure.step, dt: draw.dt, case: replay(setting, trial) } }),
  };
}

/** `subject` names what was watched; `limit` is where the range of steps was cut. */
export function findingOf(
  setting: Setting,
  plan: Draws,
  outcome: Outcome,
  subject: string,
  limit = Infinity,
): Omit<Finding, 'claim'> {
  const { trial, runs, moved, movedAtLargest, excess } = outcome;
  const evidence = evidenceOf(setting, outcome);
  if (trial.failure) {
    const { step, fault } = trial.failure;
    const drawn = Object.entries(trial.draw.parameters)
      .map(([name, value]) => `, ${name} = ${value}`)
      .join('');
    return {
      verdict: 'refuted',
      reason: `At step ${step} with dt = ${short(trial.draw.dt)}${drawn}, ${fault}.`,
      evidence,
    };
  }
  if (2 * moved < runs || !movedAtLargest) {
    const where = 2 * moved < runs ? `in ${runs - moved} of ${counted(runs, 'run')}` : 'at the largest step';
    return {
      verdict: 'inconclusive',
      reason: `Nothing moved ${where}, which confirms nothing: check the stepper, or use larger steps and other states.`,
      evidence,
    };
  }
  const [min, max] = plan.dt(setting);
  const steps =
    min === Math.min(max, limit) ? `dt = ${short(min)}` : `dt from ${short(min)} to ${short(Math.min(max, limit))}`;
  const scaled = Object.keys(plan.vary).length
    ? ` (at the case's values of ${Object.keys(plan.vary).join(' and ')}, which were drawn too)`
    : '';
  evidence.notes = [
    excess > 0
      ? `The law is missed by at most ${short(excess, 2)}, which is within round-off and the solver's tolerance.`
      : 'The law holds with no allowance for round-off.',
    ...(moved < runs ? [`In ${counted(runs - moved, 'run')} nothing moved.`] : []),
  ];
  return {
    verdict: 'confirmed',
    reason: `No counterexample for ${subject} in ${counted(runs, 'run')} of ${counted(plan.steps, 'step')}, with ${steps}${scaled}.`,
    evidence,
  };
}
