/** Dividing checks among machines, and putting the parts together again. */
import { InputError } from '../../numerics/input-error.js';
import { digestOf } from '../planning/experiment.js';
import { isTimed } from '../planning/plan-bench.js';
import type { Entry, Split } from '../results/results.generated.js';
import { kindOf, type Job } from './job.js';

const MAX_SHARDS = 1000;

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

const MISSING = 'missing shard';

/** The costliest job goes to the lightest part, and so on. The same jobs give the same parts on any machine. */
export function balance(jobs: readonly Job[], count: number): Job[][] {
  const parts = Array.from({ length: count }, () => ({ load: 0, jobs: [] as Job[] }));
  for (const job of jobs.toSorted((a, b) => b.cost - a.cost)) {
    const lightest = parts.reduce((best, part) => (part.load < best.load ? part : best));
    lightest.load += job.cost;
    lightest.jobs.push(job);
  }
  return parts.map((part) => part.jobs);
}

/** The jobs of one shard, and the record by which its document finds the others. */
export function takeShard(all: readonly Job[], { index, count }: Shard, build: string): { jobs: Job[]; split?: Split } {
  if (![index, count].every(Number.isInteger) || index < 1 || index > count || count > MAX_SHARDS)
    throw new InputError(`there is no shard ${index}/${count}: they run from 1/N to N/N, with N up to ${MAX_SHARDS}`);
  const owners = new Map(balance(all, count).flatMap((part, k) => part.map((job) => [job, k + 1])));
  const checks = all
    .toSorted((a, b) => Number(isTimed(a.check.kind)) - Number(isTimed(b.check.kind)))
    .map((job) => ({ id: job.id, scheme: job.scheme, kind: kindOf(job.check), shard: owners.get(job)! }));
  const run = digestOf([build, count, checks, all.map(({ seed, experiment }) => [seed, experiment])]);
  return { jobs: all.filter((job) => owners.get(job) === index), split: { run, count, held: [index], checks } };
}

/** As in "2/3". */
export function missingShards({ count, held }: Split): string[] {
  return Array.from({ length: count }, (_, k) => k + 1).flatMap((k) => (held.includes(k) ? [] : [`${k}/${count}`]));
}

export const standsForMissing = (entry: Entry): boolean => entry.topic === MISSING;

/** So that a part never passes for the whole. */
function standIns({ count, held, checks }: Split): Entry[] {
  return checks
    .filter(({ shard }) => !held.includes(shard))
    .map(({ id, scheme, kind, shard }) => ({
      id: `${id}/missing`,
      scheme,
      // A benchmark left inconclusive would count as a noisy timing, and pass.
      kind: kind === 'bench' ? 'reference' : kind,
      verdict: 'inconclusive',
      expect: 'confirmed',
      claimed: null,
      observed: null,
      reason: `Shard ${shard}/${count}, which has this check, is missing: run it with the same cases, flags and version as the others.`,
      seconds: 0,
      check: id,
      topic: MISSING,
      evidence: {},
    }));
}

/** Puts the entries of each run in the order of one whole run, marks what is missing, and keeps the unfinished splits. */
export function reunite(entries: readonly Entry[], parts: readonly Split[]): { checks: Entry[]; splits: Split[] } {
  const runs = new Map<string, Split>();
  for (const part of parts) {
    const held = new Set([...(runs.get(part.run)?.held ?? []), ...part.held]);
    runs.set(part.run, { ...part, held: [...held].sort((a, b) => a - b) });
  }
  let checks = [...entries, ...[...runs.values()].flatMap(standIns)];
  for (const split of runs.values()) {
    const places = new Map<string | undefined, number>(split.checks.map(({ id }, k) => [id, k]));
    const own = checks.filter(({ check }) => places.has(check));
    own.sort((a, b) => places.get(a.check)! - places.get(b.check)!).reverse();
    checks = checks.map((entry) => (places.has(entry.check) ? own.pop()! : entry));
  }
  return { checks, splits: [...runs.values()].filter((split) => missingShards(split).length) };
}
