/** What a run is drawn from: states, parameters and a step, in a form that a search can change. */
import fc from 'fast-check';
import type { Draws, Range } from '../../../planning/plan-property.js';
import type { Setting } from '../../../planning/setting.js';
import type { Draw } from '../trial.js';
import { States, type State } from './states.js';

/** A number is drawn as a grade from 0 to this, which can be placed in any range. */
export const GRADES = 1000;

export interface Ticket {
  /** For the fields that have a range. */
  states: Readonly<Record<string, State>>;
  parameters: Readonly<Record<string, number>>;
  dt: number;
  steps: number;
}

export const mapValues = <T, U>(
  values: Readonly<Record<string, T>>,
  change: (value: T, name: string, index: number) => U,
): Record<string, U> =>
  Object.fromEntries(Object.entries(values).map(([name, value], k) => [name, change(value, name, k)]));

/** Evenly in the logarithm for a positive range. Inner values are rounded, to read well in a replay. */
function within([min, max]: Range, grade: number): number {
  if (grade === 0 || grade === GRADES) return grade ? max : min;
  const value = min > 0 ? min * (max / min) ** (grade / GRADES) : min + ((max - min) * grade) / GRADES;
  return Math.min(max, Math.max(min, Number(value.toPrecision(3))));
}

export class Tickets {
  readonly states: States;
  readonly ranges: Readonly<Record<string, Range>>;
  /** The fewest steps that a run may have. */
  readonly shortest: number;

  /** `limit` cuts the range of steps short. `mirror` is an axis about whose middle every state is symmetric. */
  constructor(
    readonly setting: Setting,
    readonly plan: Draws,
    private readonly seed: number,
    private readonly options: { limit?: number; mirror?: number } = {},
  ) {
    this.states = new States(setting.domain, plan.cells, options.mirror);
    const drawn = Object.entries(plan.initial).filter(([, state]) => typeof state !== 'string');
    this.ranges = Object.fromEntries(drawn) as Record<string, Range>;
    this.shortest = plan.uneven ? 2 : 1;
  }

  get drawsStates(): boolean {
    return Object.keys(this.ranges).length > 0;
  }

  stepRange(parameters: Draw['parameters'] = {}): Range {
    const [min, max] = this.plan.dt(this.setting.with(parameters));
    return [min, Math.min(max, this.options.limit ?? Infinity)];
  }

  /**
   * The runs of the plan, less any that repeat another. The first is smooth and takes the largest step, as does a
   * fifth of the rest. A program shows its fields only at the end, so every other run of one stops early.
   */
  sample(): Ticket[] {
    const { plan, setting, seed } = this;
    const each = <T>(names: object, arbitrary: fc.Arbitrary<T>): fc.Arbitrary<Record<string, T>> =>
      fc.record(Object.fromEntries(Object.keys(names).map((name) => [name, arbitrary])), { noNullPrototype: true });
    const drawn = fc.sample(
      fc.tuple(each(this.ranges, this.states.arbitrary()), each(plan.vary, fc.nat(GRADES)), fc.nat(1.25 * GRADES)),
      { seed, numRuns: plan.runs, unbiased: true },
    );
    const lengths = fc.sample(fc.nat(GRADES), { seed: seed + 1, numRuns: plan.runs, unbiased: true });
    const first = { ...this.uniformly(this.states.smooth()), parameters: drawn[0][1] };
    const rest = drawn.slice(0, -1).map(([states, parameters, grade], k) => {
      const early = setting.scheme.batch && k % 2;
      const steps = early ? Math.round(within([this.shortest, plan.steps], lengths[k])) : plan.steps;
      return { states, parameters, dt: Math.min(grade, GRADES), steps };
    });
    const [min, max] = this.stepRange();
    if (this.drawsStates || min < max || Object.keys(plan.vary).length) return [first, ...rest];
    return [...new Map([first, ...rest].map((ticket) => [ticket.steps, { ...ticket, dt: GRADES }])).values()];
  }

  /** One state for all fields, at the largest step. */
  uniformly(state: State): Ticket {
    const parameters = mapValues(this.plan.vary, () => GRADES / 2);
    return { states: mapValues(this.ranges, () => state), parameters, dt: GRADES, steps: this.plan.steps };
  }

  /** States take the values that the case gives on Dirichlet walls. */
  initial(states: Ticket['states'], smoothly = false, ranges = this.ranges): Draw['initial'] {
    return mapValues(this.plan.initial, (fixed, name) => {
      if (!Object.hasOwn(ranges, name)) return fixed as string;
      const text = this.states.text(states[name], ranges[name]);
      return Object.hasOwn(this.plan.walls, name) ? this.states.meeting(text, this.plan.walls[name], smoothly) : text;
    });
  }

  draw({ states, parameters: grades, dt, steps }: Ticket): Draw {
    const parameters = mapValues(grades, (grade, name) => within(this.plan.vary[name], grade));
    const { uneven } = this.plan;
    return { initial: this.initial(states), parameters, dt: within(this.stepRange(parameters), dt), steps, uneven };
  }
}
