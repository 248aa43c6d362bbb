/** Running benchmarks: one at a time, each in processes of its own. */
import { messageOf } from '../../../numerics/input-error.js';
import { chooseBackend } from '../../../numerics/kernel/choice.js';
import { loadCases } from '../../planning/load.js';
import { isTimed } from '../../planning/plan-bench.js';
import { resultsOf } from '../../results/document.js';
import type { Entry, Results } from '../../results/results.generated.js';
import { shellWord } from '../../results/wording.js';
import { entriesOf, errorFinding, timeoutOf, type Job } from '../job.js';
import { DEFAULT_SEED, selectJobs, type Selection } from '../select.js';
import type { Progress } from '../workers/pool.js';
import { gate, type GateFinding } from './gate.js';
import { appendHistory, readHistory } from './history.js';
import { Host } from './host.js';
import { trendSection } from './trends.js';
import { Versions } from './versions.js';

export interface BenchOptions extends Selection {
  /** A commit to compare the working tree with. */
  against?: string;
  /** A shell command that builds each of the two, run at the top of the repository. */
  build?: string;
  /** The slowdown that fails, in percent. */
  threshold?: number;
  /** Seconds for each benchmark. */
  budget?: number;
  /** A file to add the results to, and to draw trends from. */
  history?: string;
  /** A folder of output, which is not part of the working tree. */
  out?: string;
  progress?(jobs: readonly Job[]): Progress;
}

export const DEFAULTS = { threshold: 5, budget: 1, gateBudget: 20 };

async function inTurn(
  jobs: readonly Job[],
  progress: Progress | undefined,
  run: (job: Job) => Promise<Entry[]>,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const job of jobs) {
    progress?.started?.(job);
    const own = await run(job);
    progress?.finished?.(job, own);
    entries.push(...own);
  }
  return entries;
}

export function measureJobs(jobs: readonly Job[], seconds: number, progress?: Progress): Promise<Entry[]> {
  return inTurn(jobs, progress, async (job) => {
    const [host, began] = [new Host(timeoutOf(job)), performance.now()];
    try {
      return await host.call('run', job, seconds);
    } catch (error) {
      return entriesOf(job, [errorFinding(messageOf(error))], (performance.now() - began) / 1000);
    } finally {
      await host.close();
    }
  });
}

async function gateJobs(jobs: readonly Job[], ref: string, options: BenchOptions): Promise<Entry[]> {
  const { threshold = DEFAULTS.threshold, budget = DEFAULTS.gateBudget, build } = options;
  const versions = new Versions(jobs, ref);
  try {
    const progress = options.progress?.(jobs);
    await versions.prepare(build, options.out);
    const against = versions.commit.slice(0, 10);
    const flags = ['--against', against, '--threshold', String(threshold), ...(build ? ['--build', build] : [])]
      .map(shellWord)
      .join(' ');
    return await inTurn(jobs, progress, async (job) => {
      const [{ old, current, existed }, began] = [versions.of(job), performance.now()];
      const test = { against, existed, threshold: 1 + threshold / 100, budget, benchmarks: jobs.length };
      const objection = versions.objectionTo(job, build !== undefined);
      const finding: GateFinding = objection ? errorFinding(objection) : await gate(old, current, test);
      return entriesOf(job, [finding], (performance.now() - began) / 1000, finding.backend).map((entry) => ({
        ...entry,
        command: `${entry.command} ${flags}`,
      }));
    });
  } finally {
    versions.remove();
  }
}

/** No target means all shipped cases. */
export async function bench(targets: readonly string[] = [], options: BenchOptions = {}): Promise<Results> {
  const { against, history, budget = DEFAULTS.budget } = options;
  const jobs = await selectJobs(await loadCases(targets), options, (kind) =>
    against === undefined ? isTimed(kind) : kind === 'bench',
  );
  chooseBackend(options.backend);
  // A file that cannot take the results is refused before they are worked for.
  if (history) readHistory(history);
  const entries = await (against === undefined
    ? measureJobs(jobs, budget, options.progress?.(jobs))
    : gateJobs(jobs, against, options));
  const results = resultsOf(entries, options.seed ?? DEFAULT_SEED);
  if (!history) return results;
  appendHistory(history, results, jobs[0].source.folder);
  return {
    ...results,
    sections: [
      trendSection(
        readHistory(history),
        entries.map(({ id }) => id),
      ),
    ],
  };
}
