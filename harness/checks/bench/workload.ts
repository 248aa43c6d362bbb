/** Timing a fixed amount of work with tinybench, through the common interface. */
import { Bench } from 'tinybench';
import type { Functions } from '../../../manufactured/names.js';
import type { Field } from '../../../numerics/mesh.js';
import { isWorkCounter, type Stepper } from '../../../solvers/scheme.js';
import type { Resolution } from '../../planning/resolution.js';
import type { Setting } from '../../planning/setting.js';
import { advance, fieldsOf } from '../../simulation/stepping.js';
import { runningTime } from './clock.js';

interface Rehearsal {
  fields: Record<string, Field>;
  /** What the steps added to each work counter, without the prefix. */
  counters: Record<string, number>;
  seconds: number;
}

/** A program need not write a history for a benchmark, and then it has no counters. */
function countersOf(stepper: Stepper, optional: boolean): Map<string, number> {
  try {
    return new Map(Object.entries(stepper.observe()).filter(([name]) => isWorkCounter(name)));
  } catch (error) {
    if (optional) return new Map();
    throw error;
  }
}

export class Workload {
  constructor(
    readonly setting: Setting,
    private readonly initial: Functions,
    readonly resolution: Resolution,
  ) {}

  /**
   * Seconds for all the steps, at least `count` times and for at least `seconds` in all. Each sample starts from a
   * new stepper, made outside the timing; but a batch scheme does its work as it is made, so that is what is timed.
   */
  async sample(count: number, seconds = 0, inspect?: (stepper: Stepper, done: boolean) => void): Promise<number[]> {
    const { setting, resolution } = this;
    const problem = setting.problem({ initial: this.initial }, resolution);
    const { batch } = setting.scheme;
    let stepper: Stepper | undefined;
    const create = async (): Promise<void> => {
      stepper = await setting.scheme.create(problem);
      inspect?.(stepper, false);
    };
    let finished = false;
    const work = async (): Promise<{ overriddenDuration?: number }> => {
      if (batch) await create();
      await advance(stepper!, resolution.dt, resolution.steps);
      finished = true;
      return stepper!.seconds === undefined ? {} : { overriddenDuration: 1000 * stepper!.seconds };
    };
    // tinybench calls this after a failure too, and an error here would hide that one.
    const finish = (): void => {
      if (finished) inspect?.(stepper!, true);
      stepper?.dispose?.();
      [stepper, finished] = [undefined, false];
    };
    // tinybench's own time limit would not count the making of steppers, which may take longer than the work.
    const deadline = performance.now() + 1000 * seconds;
    const samples: number[] = [];
    do {
      const bench = new Bench({
        iterations: samples.length ? 1 : count,
        time: 0,
        warmup: false,
        throws: true,
        now: runningTime,
      });
      const [task] = await bench
        .add('steps', work, { beforeEach: batch ? undefined : create, afterEach: finish })
        .run();
      samples.push(...task.result!.latency.samples.map((milliseconds) => milliseconds / 1000));
    } while (performance.now() < deadline);
    return samples;
  }

  /** One run whose result is kept. It also warms the compiler up. */
  async rehearse(): Promise<Rehearsal> {
    const { setting } = this;
    const rehearsal: Rehearsal = { fields: {}, counters: {}, seconds: 0 };
    let before = new Map<string, number>();
    [rehearsal.seconds] = await this.sample(1, 0, (stepper, done) => {
      const counters = countersOf(stepper, Boolean(setting.scheme.batch));
      if (!done) before = counters;
      else {
        rehearsal.fields = fieldsOf(stepper, setting);
        for (const [name, count] of counters)
          rehearsal.counters[name.slice('work.'.length)] = count - (before.get(name) ?? 0);
      }
    });
    return rehearsal;
  }

  /** Rehearses, and refuses work that ends in NaN: that may run at any speed. */
  async checked(): Promise<Rehearsal> {
    const rehearsal = await this.rehearse();
    if (!isFinite(rehearsal))
      throw new Error('the solution is not finite at the end of the benchmark; is the step past the stability limit?');
    return rehearsal;
  }
}

export function isFinite({ fields }: Rehearsal): boolean {
  return Object.values(fields).every(({ values }) => values.every(Number.isFinite));
}

/** The counters on which two runs of the same work agree. Only those can fail a gate. */
export function repeatable(first: Rehearsal, second: Rehearsal): Record<string, number> {
  return Object.fromEntries(Object.entries(first.counters).filter(([name, count]) => count === second.counters[name]));
}
