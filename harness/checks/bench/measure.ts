/** A benchmark of one version: time per step, memory, scaling and counters. Meant for a process of its own. */
import { countOf } from '../../../numerics/domain.js';
import { messageOf } from '../../../numerics/input-error.js';
import { fitLine } from '../../../numerics/regression.js';
import { median, quantile } from '../../../numerics/statistics.js';
import type { BenchPlan } from '../../planning/plan-bench.js';
import type { Resolution } from '../../planning/resolution.js';
import type { Setting } from '../../planning/setting.js';
import type { Evidence, Timing } from '../../results/results.generated.js';
import { duration, gridName, megabytes, short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Finding } from '../finding.js';
import { TimeAllowance } from '../time-allowance.js';
import { ownPeak, withChildMemory } from './memory.js';
import { repeatable, Workload } from './workload.js';

const LEAST_SAMPLES = 3;

/** Seconds per step, by sample. A program's start-up, found from a run of one step, is taken off where it can be told. */
async function stepTimes(
  workload: Workload,
  plan: BenchPlan,
  seconds: number,
): Promise<{ times: number[]; startup?: number }> {
  const { setting, resolution } = workload;
  const { steps } = resolution;
  const whole = await workload.sample(LEAST_SAMPLES, seconds);
  if (setting.scheme.batch && steps > 1) {
    const single = await new Workload(setting, plan.initial, { ...resolution, steps: 1 }).sample(LEAST_SAMPLES);
    if (Math.min(...whole) > 1.25 * median(single)) {
      const times = whole.map((time) => (time - median(single)) / (steps - 1));
      return { times, startup: Math.max(0, median(single) - median(times)) };
    }
  }
  return { times: whole.map((time) => time / steps) };
}

function scalingOf(points: [Resolution, number][]): { exponent?: number; evidence: Evidence } {
  if (points.length < 2) return { evidence: {} };
  const sorted = points.toSorted(([a], [b]) => countOf(a.cells) - countOf(b.cells));
  const [counts, times] = [sorted.map(([{ cells }]) => countOf(cells)), sorted.map(([, time]) => time)];
  const { slope, intercept } = fitLine(counts.map(Math.log), times.map(Math.log));
  const fitted = series(
    `exponent ${slope.toFixed(2)}`,
    counts,
    counts.map((count) => Math.exp(intercept) * count ** slope),
    'dashed',
  );
  const lines = [series('measured', counts, times, 'points'), fitted];
  const rows = sorted.map(([{ cells }, time]) => [gridName(cells), duration(time), short(countOf(cells) / time)]);
  return {
    exponent: slope,
    evidence: {
      charts: [
        {
          title: 'Scaling with size',
          xLabel: 'cells',
          yLabel: 'seconds per step',
          xLog: true,
          yLog: true,
          series: lines,
        },
      ],
      tables: [{ title: 'Scaling with size', columns: ['cells', 'time per step', 'cell updates a second'], rows }],
    },
  };
}

export function timingOf(times: number[], cells: readonly number[], counters: Timing['counters']): Timing {
  const secondsPerStep = median(times);
  const quartiles = [quantile(times, 0.25), quantile(times, 0.75)];
  return {
    secondsPerStep,
    quartiles,
    cellUpdatesPerSecond: countOf(cells) / secondsPerStep,
    samples: times.length,
    counters,
  };
}

/** Half of `seconds` goes to the benchmark's own size, half to the others. */
export async function measureBench(setting: Setting, plan: BenchPlan, seconds: number): Promise<Finding[]> {
  const { resolution, initial, sizes } = plan;
  const workload = new Workload(setting, initial, resolution);
  const idle = ownPeak();
  const [first, programPeak] = await withChildMemory(() => workload.checked());
  const peakBytes = setting.scheme.batch ? programPeak : ownPeak();
  const counters = repeatable(first, await workload.rehearse());
  const time = new TimeAllowance(plan.seconds, setting.scheme);
  const { times, startup } = await time.timed(resolution, 'listed', () => stepTimes(workload, plan, seconds / 2));

  const notes = Object.keys(first.counters).flatMap((name) =>
    name in counters ? [] : [`The counter ${name} differs from run to run, so it is left out.`],
  );
  if (!setting.scheme.batch) notes.push(`The process held ${megabytes(idle)} before the scheme was made.`);
  else
    notes.push(
      startup === undefined
        ? 'The time includes the start-up of the program, which hides its steps: take more.'
        : `The program's start-up and output, ${duration(startup)}, are taken off.`,
    );
  const points: [Resolution, number][] = [[resolution, median(times)]];
  for (const size of sizes) {
    try {
      const timed = await time.timed(size, 'optional', async (patience) => {
        const other = new Workload(setting, initial, { ...size, patience });
        await other.checked();
        return stepTimes(other, plan, seconds / 2 / sizes.length);
      });
      if ((timed.startup === undefined) !== (startup === undefined))
        throw new Error("the program's start-up hides its steps");
      points.push([size, median(timed.times)]);
    } catch (error) {
      notes.push(
        `The size ${gridName(size.cells)} is left out: ${messageOf(error).split('\n')[0].replace(/\.$/, '')}.`,
      );
    }
  }

  const { exponent, evidence } = scalingOf(points);
  const timing = { ...timingOf(times, resolution.cells, counters), startupSeconds: startup, peakBytes, exponent };
  const rows = Object.entries(counters).map(([name, count]) => [name, count, count / resolution.steps]);
  const tables = [
    ...(evidence.tables ?? []),
    ...(rows.length ? [{ title: 'Work counters', columns: ['counter', 'in all', 'per step'], rows }] : []),
  ];
  const clauses = [
    `A step on ${gridName(resolution.cells)} cells takes ${duration(timing.secondsPerStep)}`,
    `${short(timing.cellUpdatesPerSecond)} cell updates a second`,
    ...(peakBytes ? [`in ${megabytes(peakBytes)}`] : []),
    ...(exponent === undefined ? [] : [`growing as cells^${exponent.toFixed(2)}`]),
  ];
  const claim = 'The benchmark runs to a finite result. Its speed is measured, not judged.';
  return [
    {
      claim,
      verdict: 'confirmed',
      observed: timing.secondsPerStep,
      reason: `${clauses.join(', ')}.`,
      evidence: { ...evidence, tables, timing, notes },
    },
  ];
}
