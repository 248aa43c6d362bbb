/** The reference check: observables of one or several runs against published or analytic values. */
import { functionOf } from '../../../numerics/expression/evaluate.js';
import { InputError } from '../../../numerics/input-error.js';
import { transfer } from '../../../numerics/interpolate.js';
import { combine, maxAbs } from '../../../numerics/norms.js';
import type { Distance, Event, Quantity } from '../../planning/plan-quantity.js';
import type { ReferenceRun } from '../../planning/plan-quantity.js';
import type { ReferencePlan, Target } from '../../planning/plan-reference.js';
import { sentence, short } from '../../results/wording.js';
import { shorteningOf } from '../../simulation/stepping.js';
import { unfinished, type Finding, type Subject } from '../finding.js';
import { inOrder } from '../side-by-side.js';
import { supervisor } from '../supervisor.js';
import { TimeAllowance } from '../time-allowance.js';
import { overviewOf } from './evidence.js';
import { acceptedText, judge, type Result } from './judge.js';
import { record, statisticOf, type Recording } from './recording.js';

type Recordings = ReadonlyMap<ReferenceRun, Recording>;

function runsOf(quantity: Quantity): ReferenceRun[] {
  if (quantity.kind === 'formula') return [];
  return quantity.kind === 'distance' ? [quantity.run, quantity.other] : [quantity.run];
}

/** Yields the recordings so far, after each run. */
async function* recordAll({ targets, seconds }: ReferencePlan): AsyncGenerator<Recordings> {
  const quantities = targets.map(({ quantity }) => quantity).filter((quantity) => quantity.kind !== 'formula');
  const doubted = targets.filter(({ accepted }) => accepted === 'never').map(({ quantity }) => quantity as Event);
  const runs = [...new Set(quantities.flatMap(runsOf))].sort((a, b) => Number(a.added ?? 0) - Number(b.added ?? 0));
  const scheme = { batch: runs.every((run) => run.setting.scheme.batch) };
  const time = new TimeAllowance(seconds, scheme);
  const recordings = new Map<ReferenceRun, Recording>();
  const make = (run: ReferenceRun): Promise<Recording> => {
    const own = quantities.filter((quantity) => runsOf(quantity).includes(run));
    return time.timed(run.resolution, run.added ? 'essential' : 'listed', (patience) =>
      record({ ...run, resolution: { ...run.resolution, patience } }, own, doubted),
    );
  };
  for await (const [run, recording] of inOrder(scheme, runs, make)) yield recordings.set(run, recording);
}

function eventOf(event: Event, { events, traces, last, diverged }: Recording): Result {
  const step = events.get(event);
  if (step !== undefined) return traces.get(event.measure.text)!.get(step)!;
  const until = `t = ${short(last * event.run.resolution.dt, 6)}`;
  return { missing: `${event.condition.text} is not met up to ${until}${diverged ? ', where the run diverges' : ''}` };
}

function distanceOf({ run, other, field }: Distance, recordings: Recordings): number {
  const [first, second] = [run, other].map((each) => recordings.get(each)!.fields[field]);
  const moved = transfer(second, first.mesh, run.setting.domain);
  if (!moved) throw new InputError(`the two runs give ${field} on points that cannot be compared`);
  return maxAbs(combine([1, first], [-1, moved]).values);
}

function resultOf(quantity: Quantity, recordings: Recordings, earlier: Map<string | undefined, Result>): Result {
  if (quantity.kind === 'distance') return distanceOf(quantity, recordings);
  if (quantity.kind === 'when') return eventOf(quantity, recordings.get(quantity.run)!);
  if (quantity.kind !== 'formula') return statisticOf(quantity, recordings.get(quantity.run)!);
  const inputs = quantity.inputs.map((id) => earlier.get(id)!);
  const gap = inputs.find((input) => typeof input !== 'number');
  return gap ?? functionOf(quantity.expr, quantity.inputs)(...(inputs as number[]));
}

function labelOf(quantity: Quantity): string {
  if (quantity.kind === 'formula') return quantity.text;
  const nameOf = ({ variant }: ReferenceRun): string => (variant ? `the run ${variant}` : 'the main run');
  if (quantity.kind === 'distance')
    return `the largest difference in ${quantity.field} between ${nameOf(quantity.run)} and ${nameOf(quantity.other)}`;
  const { kind, measure, run } = quantity;
  const where = run.variant ? ` in ${nameOf(run)}` : '';
  if (kind === 'when') return `${measure.text} when first ${quantity.condition.text}${where}`;
  const [from, to] = quantity.window.map((time) => short(time, 6));
  if (kind === 'at') return `${measure.text} at t = ${from}${where}`;
  return `the ${kind === 'largest' ? 'largest value' : kind} of ${measure.text} over t = ${from} to ${to}${where}`;
}

function subjectOf({ id, quantity, claimed, accepted, basis }: Target): Subject {
  const claim =
    accepted === 'never'
      ? `The condition ${(quantity as Event).condition.text} is never met.`
      : `${labelOf(quantity).replace(/^the/, 'The')} is ${acceptedText(accepted!, claimed)}.`;
  return { part: id, claim, claimed, basis };
}

function findingOf(target: Target, result?: Result): Finding {
  if (result === undefined) return unfinished(subjectOf(target), 'A run that this value needs had not ended.');
  const { quantity, claimed, accepted } = target;
  const judgement = judge(target, result);
  const measured = typeof result === 'number' ? result : undefined;
  const common = {
    ...subjectOf(target),
    ...judgement,
    observed: measured,
    unreproduced: judgement.verdict === 'inconclusive' ? target.unreproduced : undefined,
  };
  if (accepted === 'never' || measured === undefined) return { ...common, evidence: {} };
  const [low, high] = accepted!.map((bound) => (Number.isFinite(bound) ? bound : undefined));
  return { ...common, evidence: { comparison: { label: labelOf(quantity), measured, published: claimed, low, high } } };
}

/** A value whose runs are not all among the `recordings` is left unfinished. */
function findingsOf(targets: readonly Target[], recordings: Recordings): Finding[] {
  const results = new Map<string | undefined, Result>();
  for (const { id, quantity } of targets) {
    const known =
      quantity.kind === 'formula'
        ? quantity.inputs.every((input) => results.has(input))
        : runsOf(quantity).every((run) => recordings.has(run));
    if (known) results.set(id, resultOf(quantity, recordings, results));
  }

  const findings = targets
    .filter(({ accepted }) => accepted)
    .map((target) => findingOf(target, results.get(target.id)));
  const inputs = targets
    .filter(({ id, accepted }) => !accepted && results.has(id))
    .map(({ id, quantity }) => {
      const result = results.get(id)!;
      return [id!, labelOf(quantity), typeof result === 'number' ? result : result.missing];
    });
  Object.assign(findings[0].evidence, overviewOf(targets, recordings, inputs));
  const shortened = shorteningOf([...recordings.keys()].map(({ resolution }) => resolution)).map(sentence);
  if (shortened.length) (findings[0].evidence.notes ??= []).push(...shortened);
  return findings;
}

export async function checkReference(plan: ReferencePlan): Promise<Finding[]> {
  let recordings: Recordings = new Map();
  for await (recordings of recordAll(plan)) supervisor()?.soFar(findingsOf(plan.targets, recordings));
  return findingsOf(plan.targets, recordings);
}
