/** The verdict on one benchmark against an earlier commit. */
import { messageOf } from '../../../numerics/input-error.js';
import type { BackendName } from '../../../numerics/kernel/choice.js';
import { timingOf } from '../../checks/bench/measure.js';
import { series } from '../../checks/evidence.js';
import type { Finding, Judgement } from '../../checks/finding.js';
import type { Chart, Table } from '../../results/results.generated.js';
import { counted, short } from '../../results/wording.js';
import { errorFinding } from '../job.js';
import { Duel, OldVersionError, type Version } from './duel.js';
import { testRatio, type Measurement, type RatioTest } from './ratio.js';

interface GateTest extends RatioTest {
  /** The commit, abbreviated. */
  against: string;
  /** Whether that commit has a check of this id. If not, it is no fault that it cannot run it. */
  existed: boolean;
}

export type GateFinding = Finding & { backend?: BackendName };

type Counters = Record<string, number>;

/** A sentence on the counters that rose, if any did. */
export function risenCounters(old: Counters, current: Counters): string | undefined {
  const risen = Object.keys(current).filter((name) => Object.hasOwn(old, name) && current[name] > old[name]);
  const clauses = risen.map((name) => `${name} from ${old[name]} to ${current[name]}`);
  return risen.length ? `The work rose: ${clauses.join(', ')}.` : undefined;
}

function described({ ratio, interval: [low, high], logs }: Measurement): string {
  const bounds = Number.isFinite(high) ? `${short(low)} to ${short(high)}, ` : '';
  return `${ratio.toFixed(3)} (${bounds}${counted(logs.length, 'pair')})`;
}

function judge(first: Measurement, second: Measurement | undefined, { threshold }: GateTest): Judgement {
  const found = `New time over old is ${described(first)}`;
  const limit = `the threshold of ${short(threshold, 6)}`;
  if (first.decision === 'fine') return { verdict: 'confirmed', reason: `${found}, below ${limit}.` };
  if (!second)
    return { verdict: 'inconclusive', reason: `${found}, too noisy to place either side of ${limit}: raise --budget.` };
  if (second.decision === 'slower')
    return {
      verdict: 'refuted',
      reason: `${found}, and ${described(second)} when measured again: a slowdown past ${limit}.`,
    };
  return {
    verdict: 'inconclusive',
    reason: `${found}, but a second measurement, ${described(second)}, does not bear out a slowdown: raise --budget.`,
  };
}

function chartOf(logs: number[], threshold: number): Chart {
  const pairs = logs.map((_, k) => k + 1);
  const lines = [
    series('measured', pairs, logs.map(Math.exp), 'points'),
    series('threshold', [0, logs.length + 1], [threshold, threshold], 'dashed'),
  ];
  return { title: 'New time over old, by pair of processes', xLabel: 'pair', yLabel: 'ratio', series: lines };
}

async function compare(duel: Duel, test: GateTest): Promise<Omit<Finding, 'claim'>> {
  const { against, threshold } = test;
  const [old, current] = await duel.open();
  const rows = Object.keys({ ...old.counters, ...current.counters }).map((name) => [
    name,
    old.counters[name] ?? null,
    current.counters[name] ?? null,
  ]);
  const tables: Table[] = rows.length ? [{ title: 'Work counters', columns: ['counter', against, 'now'], rows }] : [];
  const rise = risenCounters(old.counters, current.counters);
  if (rise) return { verdict: 'refuted', reason: rise, evidence: { tables, gate: { against, threshold, pairs: 0 } } };

  const [first, second] = await testRatio(() => duel.observe(), test);
  const logs = [...first.logs, ...(second?.logs ?? [])];
  // The first measurement of a slowdown was picked for being high; the second was not.
  const { ratio, interval } = second ?? first;
  const gate = { against, threshold, pairs: logs.length, ...(interval.every(Number.isFinite) && { interval }) };
  const timing = timingOf(
    duel.newTimes.map((time) => time / current.steps),
    current.cells,
    current.counters,
  );
  return {
    ...judge(first, second, test),
    observed: ratio,
    evidence: { gate, timing, tables, charts: [chartOf(logs, threshold)] },
  };
}

export async function gate(old: Version, current: Version, test: GateTest): Promise<GateFinding> {
  const claim = `The benchmark does no more work than at ${test.against}, and takes at most ${short(test.threshold, 6)} times as long.`;
  const duel = new Duel([old, current]);
  try {
    const [before, { backend }] = await duel.open();
    if ((before.backend === 'native') !== (backend === 'native'))
      return errorFinding(
        `Only one of ${test.against} and the working tree runs native code, so their times cannot be compared: use --backend wasm`,
      );
    return { claim, claimed: test.threshold, backend, ...(await compare(duel, test)) };
  } catch (error) {
    if (!(error instanceof OldVersionError)) return errorFinding(messageOf(error));
    if (test.existed)
      return errorFinding(`At ${test.against} the benchmark fails (does it need --build?): ${error.message}`);
    return {
      claim,
      verdict: 'inconclusive',
      reason: `The benchmark is new and does not run at ${test.against}, so there is nothing to compare it with.`,
      evidence: {},
    };
  } finally {
    await duel.close();
  }
}
