/** Benchmarks in the formats of two tracking services. */
import type { Entry, Timing } from '../harness/results/results.generated.js';

const timed = (entries: Entry[]): [string, Timing][] =>
  entries.flatMap(({ id, evidence: { timing } }) => (timing ? [[id, timing]] : []));

/** For github-action-benchmark's `customSmallerIsBetter`, so throughput is left out. */
export function smallerIsBetter(entries: Entry[]): object[] {
  return timed(entries).flatMap(([id, { secondsPerStep, quartiles, samples, peakBytes, counters }]) => [
    {
      name: id,
      unit: 'ns/step',
      value: 1e9 * secondsPerStep,
      range: `± ${(5e8 * (quartiles[1] - quartiles[0])).toFixed(0)}`,
      extra: `median of ${samples} samples`,
    },
    ...(peakBytes ? [{ name: `${id} (peak memory)`, unit: 'bytes', value: peakBytes }] : []),
    ...Object.entries(counters).map(([name, value]) => ({ name: `${id} (${name})`, unit: 'count', value })),
  ]);
}

/** The Bencher Metric Format. Its built-in latency is in nanoseconds, its throughput in operations a second. */
export function bencherMetrics(entries: Entry[]): Record<string, object> {
  const slug = (name: string): string =>
    `work-${name.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+/g, '-').toLowerCase()}`.slice(0, 64);
  return Object.fromEntries(
    timed(entries).map(([id, { secondsPerStep, quartiles, cellUpdatesPerSecond, peakBytes, counters }]) => [
      id,
      {
        latency: { value: 1e9 * secondsPerStep, lower_value: 1e9 * quartiles[0], upper_value: 1e9 * quartiles[1] },
        throughput: { value: cellUpdatesPerSecond },
        ...(peakBytes && { 'peak-memory': { value: peakBytes } }),
        ...Object.fromEntries(Object.entries(counters).map(([name, value]) => [slug(name), { value }])),
      },
    ]),
  );
}
