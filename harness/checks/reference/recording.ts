/** One run of a reference check: the traces of its measures, and the samples at which its conditions first hold. */
import { sub } from '../../../numerics/expression/graph.js';
import { InputError } from '../../../numerics/input-error.js';
import type { Field } from '../../../numerics/mesh.js';
import { extremes } from '../../../numerics/norms.js';
import { fitLine, mean } from '../../../numerics/regression.js';
import type { Stepper } from '../../../solvers/scheme.js';
import type { Measure } from '../../planning/measure.js';
import type { Distance, Event, Statistic } from '../../planning/plan-quantity.js';
import type { ReferenceRun } from '../../planning/plan-quantity.js';
import type { Picture } from '../../results/results.generated.js';
import { short } from '../../results/wording.js';
import { alongOwnSteps, interpolated } from '../../simulation/own-steps.js';
import { advance, fieldsOf, hasFields, withStepper } from '../../simulation/stepping.js';
import { pictures } from '../evidence.js';
import { meter, needsFields, snapshots } from '../meter.js';

/** Values by step. The rows of an adaptive program fall between the steps of the run, at fractions. */
export type Trace = Map<number, number>;

export interface Recording {
  /** By the text of the measure. That of a condition is its smaller side minus its larger one. */
  traces: Map<string, Trace>;
  /** The step at which each event came. */
  events: Map<Event, number>;
  /** The last step sampled. */
  last: number;
  /** A condition stopped being finite after `last`. */
  diverged: boolean;
  fields: Record<string, Field>;
  views: Picture[];
}

const EVEN_SAMPLES = 10_000;
const END_ONLY = 'this scheme gives its fields only at the end: measure something that it reports at every step';

/** The steps on either side of a time, which are one step if it falls on one. */
function around(time: number, dt: number): [number, number] {
  return [Math.floor(time / dt + 1e-6), Math.ceil(time / dt - 1e-6)];
}

/** A comparison with NaN would pass for false; the difference of its sides shows it. */
function marginOf(condition: Measure): Measure {
  return { ...condition, expr: sub(condition.expr.args[0], condition.expr.args[1]) };
}

function holds({ expr }: Measure, margin: number): boolean {
  return margin < 0 || (margin === 0 && expr.op === 'lessOrEqual');
}

/** The run ends early once nothing but events are asked of it and all have come. Those in `doubted` may diverge. */
export function record(
  run: ReferenceRun,
  quantities: readonly (Statistic | Event | Distance)[],
  doubted: readonly Event[],
): Promise<Recording> {
  const { setting, start, resolution, stride, variant } = run;
  const { dt, steps } = resolution;
  const regular = Array.from({ length: Math.ceil(steps / stride) }, (_, k) => k * stride);
  const wanted = quantities.flatMap((quantity) => (quantity.kind === 'at' ? around(quantity.window[0], dt) : []));
  const samples = [...new Set([...regular, ...wanted, steps])].sort((a, b) => a - b);
  const awaited = quantities.filter((quantity) => quantity.kind === 'when');
  const all = [
    ...quantities.flatMap((quantity) => (quantity.kind === 'distance' ? [] : [quantity.measure])),
    ...awaited.map(({ condition }) => marginOf(condition)),
  ];
  const measures = [...new Map(all.map((measure) => [measure.text, measure])).values()];
  if (setting.scheme.batch && awaited.length && measures.some(needsFields)) throw new InputError(END_ONLY);
  const traces = new Map(measures.map(({ text }) => [text, new Map() as Trace]));
  const events = new Map<Event, number>();
  const settled = (also: readonly Event[]): boolean =>
    quantities.every((quantity) => quantity.kind === 'when' && (events.has(quantity) || also.includes(quantity)));

  const follow = async (given: Stepper): Promise<Pick<Recording, 'last' | 'diverged'>> => {
    const { own } = given;
    const stepper = own ? alongOwnSteps(given, own, resolution).stepper : given;
    const stops =
      own?.times.map((time, row) => (row === own.times.length - 1 ? steps : Math.min(time / dt, steps - 1e-9))) ??
      samples;
    const fieldsAt = snapshots(stepper, setting);
    const meters = measures.map((measure) => ({ measure, read: meter(measure, setting, stepper, fieldsAt) }));
    for (const [k, step] of stops.entries()) {
      await advance(stepper, dt, own ? Math.sign(k) : step - (stops[k - 1] ?? 0));
      for (const { measure, read } of meters) {
        if (needsFields(measure) && !hasFields(setting, step, steps)) continue;
        const { value } = read(step * dt);
        // A measure such as a mean speed has no value at the start.
        if (step && !Number.isFinite(value)) {
          if (settled(doubted)) return { last: stops[k - 1], diverged: true };
          throw new Error(
            `${measure.text} is ${value} at t = ${short(step * dt)}; is the step past the stability limit?`,
          );
        }
        traces.get(measure.text)!.set(step, value);
      }
      for (const event of awaited) {
        const margin = traces.get(event.condition.text)!.get(step)!;
        if (!events.has(event) && holds(event.condition, margin)) events.set(event, step);
      }
      // A program shows its fields only at the end, and has got there anyway.
      if (settled([]) && !own) return { last: step, diverged: false };
    }
    return { last: steps, diverged: false };
  };

  return withStepper(setting, start, resolution, async (stepper) => {
    const when = (step: number): string => `${variant ? `${variant}, ` : ''}t = ${short(step * dt)}`;
    const views = pictures(fieldsOf(stepper, setting), when(0), setting.domain);
    const ending = await follow(stepper);
    const fields = fieldsOf(stepper, setting);
    if (!ending.diverged) views.push(...pictures(fields, when(ending.last), setting.domain));
    return { traces, events, ...ending, fields, views };
  });
}

/** Equally spaced samples, so that the times at which the steps are short weigh no more; for a `peak` also the rows. */
function evenly(trace: Trace, from: number, to: number, peak: boolean): number[][] {
  const [steps, values] = [[...trace.keys()], [...trace.values()]];
  const spaced = Array.from({ length: EVEN_SAMPLES }, (_, k) => from + ((to - from) * (k + 0.5)) / EVEN_SAMPLES);
  const wanted = peak
    ? [from, ...steps.filter((step) => step > from && step < to), Math.min(to, steps.at(-1)!)]
    : spaced;
  return wanted.map((step) => [step, interpolated(steps, step, (k) => values[k])]);
}

export function statisticOf({ kind, run, measure, window: [from, to] }: Statistic, { traces }: Recording): number {
  const { dt } = run.resolution;
  const trace = traces.get(measure.text)!;
  if (kind === 'at') {
    const [before, after] = around(from, dt);
    if (!trace.has(before) || !trace.has(after)) throw new InputError(END_ONLY);
    return trace.get(before)! + (trace.get(after)! - trace.get(before)!) * (from / dt - before);
  }
  const inside =
    run.setting.scheme.adaptive && !needsFields(measure)
      ? evenly(trace, from / dt, to / dt, kind === 'largest')
      : [...trace].filter(([step]) => step >= around(from, dt)[1] && step <= around(to, dt)[0]);
  if (inside.length < 2) throw new InputError(END_ONLY);
  const [times, values] = [inside.map(([step]) => step * dt), inside.map(([, value]) => value)];
  if (kind === 'slope') return fitLine(times, values).slope;
  return kind === 'mean' ? mean(values) : extremes(values)[1];
}
