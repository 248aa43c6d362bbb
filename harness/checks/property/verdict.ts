/** From the outcome of a search to a finding. */
import { stringify } from 'yaml';
import { anchored } from '../../adapters/resolve.js';
import type { CaseFile, ConservedCheck, EnergyCheck } from '../../planning/case.generated.js';
import { anchoredDatabase } from '../../planning/database.js';
import type { Setting } from '../../planning/setting.js';
import type { Evidence } from '../../results/results.generated.js';
import { counted, sentence, short } from '../../results/wording.js';
import { pictures, series } from '../evidence.js';
import { unfinished, type Finding, type Judgement } from '../finding.js';
import { supervisor } from '../supervisor.js';
import type { Pilot } from './pilot.js';
import type { Interim, Outcome } from './search/search.js';
import type { Trial } from './trial.js';

interface Brief {
  /** What was watched. */
  subject: string;
  /** Why no counterexample is no confirmation, as a clause. */
  doubt?: string;
  /** What the watched number was held against, as a clause. */
  grounds?: string;
}

/** A case whose only check is the failing run. It expects the law to hold, so verifying it fails. */
function replay(setting: Setting, { draw, failure }: Trial): string {
  const { data, folder, id } = setting.source;
  const { scheme, parameters, ...check } = setting.check as EnergyCheck | ConservedCheck;
  const dropped = ['basis', 'expect', 'because', 'tier', 'vary', 'limit', 'sharp', 'runs'];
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
        // Uneven steps, and those that a program chooses, depend on the length of the run.
        steps: draw.uneven || setting.scheme.adaptive ? draw.steps : failure!.step,
        initial: draw.initial,
      },
    ],
  };
  return stringify(file, { lineWidth: 0, aliasDuplicateObjects: false });
}

function evidenceOf(setting: Setting, { trial, runs }: Interim): Evidence {
  const { draw, failure, times, curves, before, after, reached } = trial;
  const { timeAt } = trial.clock;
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
        ...(failure && { marks: [{ x: timeAt(failure.step), label: `step ${failure.step}` }] }),
      },
    ],
    pictures: [
      ...pictures(before, 't = 0', setting.domain),
      ...pictures(after ?? {}, `t = ${short(timeAt(reached))}`, setting.domain),
    ],
    ...(failure && { counterexample: { step: failure.step, dt: draw.dt, case: replay(setting, trial) } }),
  };
}

export function append(judgement: Judgement, clause: string): void {
  judgement.reason = judgement.reason.replace(/\.$/, () => `; ${clause}.`);
}

function where({ draw, own, clock }: Trial, step: number): string {
  const drawn = Object.entries(draw.parameters).map(([name, value]) => `, ${name} = ${value}`);
  if (own)
    return `at its own step ${step}, t = ${short(clock.timeAt(step))}, with dt up to ${short(draw.dt)}${drawn.join('')}`;
  return `at step ${step} with ${draw.uneven ? 'a mean ' : ''}dt = ${short(draw.dt)}${drawn.join('')}`;
}

/** Tells the supervisor what the runs so far show. The pictures of a run are drawn once. */
export function interimOf({ trials: { setting, plan } }: Pilot, claim: string): (outcome: Interim) => void {
  let last: { trial: Trial; evidence: Evidence } | undefined;
  return ({ runs, trial }) => {
    if (!supervisor()) return;
    if (last?.trial !== trial)
      last = { trial, evidence: { ...evidenceOf(setting, { runs, trial }), counterexample: undefined } };
    const { failure } = trial;
    const found = failure
      ? `; not yet judged: ${where(trial, failure.step)}, ${failure.fault}`
      : ', with no counterexample';
    const progress = `${runs} of its ${plan.runs} random runs had ended${found}.`;
    supervisor()!.soFar([unfinished({ claim }, progress, { ...last.evidence, runs })]);
  };
}

/** A miss that could not be made large, and is too large to pass over in silence. */
function slightDoubt({ trials }: Pilot, { slight: trial, hurried }: Outcome): string | undefined {
  if (!trial?.slight || trial.slight.negligible) return undefined;
  const { share, condition, step, fault } = trial.slight;
  const miss = `${where(trial, step)}, ${fault}, but no search made that large${hurried ? ' (more "seconds" might)' : ''}`;
  // Other seeds may find a little more.
  const advice = `set "tolerance: ${short(Math.min(0.1, 10 ** Math.ceil(Math.log10(3 * share))))}"`;
  if (condition) {
    const precision = trials.single ? ' in float32' : '';
    return `${miss}, and it could be the round-off${precision} of a step whose condition number is ${short(condition, 1)}. Take smaller steps or fewer cells, or ${advice}`;
  }
  const direct = trials.plan.solverTolerance === undefined ? '; if it is direct, set "tolerance: 0"' : '';
  return `${miss}, and an iterative solver could be its cause. If so, tighten the solver or ${advice}${direct}`;
}

const unsolvedDoubt = ({ trials: { unsolved } }: Pilot): string | undefined =>
  unsolved && `${unsolved}. That refutes no law: take a narrower range of "dt" or of the states`;

function stillness({ full, moved, movedAtLargest }: Outcome): string | undefined {
  if (2 * moved >= full && movedAtLargest) return undefined;
  const runs = 2 * moved < full ? `in ${full - moved} of ${counted(full, 'run')}` : 'at the largest step';
  return `nothing moved ${runs}, which confirms nothing: check the stepper, or use larger steps and other states`;
}

function confirmation({ trials, tickets }: Pilot, outcome: Outcome, { subject, grounds }: Brief): string {
  const { plan, single, tolerance } = trials;
  const { runs, searched, full, hurried, slight, excess } = outcome;
  const [min, max] = tickets.stepRange();
  const range = min === max ? `dt = ${short(min)}` : `dt from ${short(min)} to ${short(max)}`;
  const varied = Object.keys(plan.vary).join(' and ');
  const steps = `${full < runs ? 'up to ' : ''}${counted(plan.steps, plan.uneven ? 'uneven step' : 'step')}`;
  const clauses = [
    `No counterexample for ${subject} in ${counted(runs, 'run')} of ${steps}, with ${range}` +
      (varied && ` (at the case's values of ${varied}, which were drawn too)`) +
      (searched ? `, nor in ${searched} more that sought the worst case` : ''),
    tolerance && `within each the program took its own steps, and was asked for a tolerance of ${short(tolerance)}`,
    hurried && '"seconds" cut that search short',
    grounds,
    single && 'the fields have the precision of float32, and its round-off was allowed for',
    (slight || excess > 1e-10) &&
      `it is missed by up to ${short(excess, 2)} of its size, which round-off or a solver's tolerance explains`,
  ];
  return `${clauses.filter(Boolean).join('; ')}.`;
}

export async function findingOf(pilot: Pilot, outcome: Outcome, brief: Brief): Promise<Omit<Finding, 'claim'>> {
  const { trial, full, moved, excess } = outcome;
  const evidence = evidenceOf(pilot.trials.setting, outcome);
  const neglect = await pilot.neglect();
  pilot.trials.time.assertSufficed();
  if (trial.failure && !neglect) {
    const { step, fault } = trial.failure;
    const loose = (await pilot.ignoresTolerance(trial.draw))
      ? '; the program ignores "tolerance" in the request, so that may be the doing of its own'
      : '';
    return { verdict: 'refuted', reason: sentence(`${where(trial, step)}, ${fault}${loose}`), evidence };
  }
  const doubt = neglect ?? brief.doubt ?? unsolvedDoubt(pilot) ?? slightDoubt(pilot, outcome) ?? stillness(outcome);
  if (doubt)
    return { verdict: 'inconclusive', reason: sentence(doubt), evidence: { ...evidence, counterexample: undefined } };
  evidence.notes = [
    excess > 0
      ? `The law is missed by at most ${short(excess, 2)} of the quantity's size, which is within round-off and the solver's tolerance.`
      : 'The law holds with no allowance for round-off.',
    ...(moved < full ? [`In ${counted(full - moved, 'run')} nothing moved.`] : []),
  ];
  return { verdict: 'confirmed', reason: confirmation(pilot, outcome, brief), evidence };
}
