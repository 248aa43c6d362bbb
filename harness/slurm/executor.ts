/** Runs jobs as a Slurm job array. The nodes must see this package, the cases and the output folder at the same paths. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { digestOf } from '../../cases/experiment.js';
import { InputError, messageOf } from '../../numerics/input-error.js';
import { writeAtomically, writing } from '../files.js';
import { onInterrupt } from '../interrupt.js';
import { entriesOf, errorFinding, type Job } from '../job.js';
import type { Journal } from '../journal.js';
import type { Progress } from '../pool.js';
import { balance } from '../shards.js';
import { counted } from '../wording.js';
import { cancel, queueOf, submit, type Queue, type SlurmOptions } from './commands.js';
import type { TaskFile } from './task.js';

const DEFAULT_TASKS = 64;
/** Slurm's default limit on an array. */
const MAX_TASKS = 1000;
const SUBMISSIONS = 3;
/** Seconds. The pause between looks at the queue is a twentieth of the time so far, within these bounds. */
const PAUSE = [0.5, 30];
/** How long a shared file system is given to show the last marks of a task that has left the queue. */
const SETTLING = 3;
/** How long the controller may stay out of reach. */
const OUTAGE = 600;

interface Task {
  /** As squeue names it. */
  id: string;
  folder: string;
  index: number;
  submission: number;
  /** Those not yet finished, by their place in the task. */
  jobs: Map<number, Job>;
  /** When it was first missed in the queue. */
  gone?: number;
}

const now = (): number => performance.now() / 1000;

function lastWords({ folder, index }: Task): string {
  const path = join(folder, `${index}.log`);
  try {
    const line = readFileSync(path, 'utf8').trim().split('\n').at(-1)!.slice(0, 300);
    return line ? `${path} ends: ${line}` : `${path} is empty`;
  } catch {
    return `it left no log; can the nodes write to ${folder}?`;
  }
}

class Campaign {
  private tasks: Task[] = [];
  private readonly running = new Set<Job>();
  private readonly reasons = new Set(['None']);
  private arrays = 0;
  /** Whether a log could be of use. */
  troubled = false;

  constructor(
    private readonly name: string,
    private readonly folder: string,
    private readonly journal: Journal,
    private readonly options: SlurmOptions,
    private readonly progress: Progress,
  ) {}

  submit(jobs: readonly Job[], most: number, submission: number): void {
    const folder = join(this.folder, String(++this.arrays));
    const parts = balance(jobs, Math.min(jobs.length, most, MAX_TASKS));
    parts.forEach((part, index) => {
      const fingerprints = part.map(({ id }): [string, string] => [id, this.journal.fingerprints.get(id)!]);
      const file: TaskFile = { out: resolve(this.journal.out), jobs: part, fingerprints };
      writeAtomically(join(folder, `${index}.json`), JSON.stringify(file));
    });
    const array = submit(this.name, folder, parts.length, this.options);
    this.tasks.push(
      ...parts.map((part, index) => ({
        id: `${array}_${index}`,
        folder,
        index,
        submission,
        jobs: new Map(part.entries()),
      })),
    );
    const what = `${counted(jobs.length, 'check')} as Slurm job ${array}, an array of ${counted(parts.length, 'task')}`;
    this.progress.note?.(`${submission > 1 ? 'Resubmitted' : 'Submitted'} ${what}.`);
  }

  private collect(): void {
    const folders = [...new Set(this.tasks.map(({ folder }) => folder))];
    const marks = new Map(folders.map((folder) => [folder, new Set(writing(folder, () => readdirSync(folder)))]));
    for (const { folder, index, jobs } of this.tasks) {
      for (const [k, job] of jobs) {
        const entries = marks.get(folder)!.has(`${index}.${k}.done`) && this.journal.read(job.id);
        if (!entries) continue;
        jobs.delete(k);
        this.troubled ||= entries.some(({ verdict }) => verdict === 'error');
        this.progress.finished?.(job, entries);
      }
    }
    this.tasks = this.tasks.filter(({ jobs }) => jobs.size);
  }

  private observe(queue: Queue): void {
    for (const task of this.tasks) {
      const { state, reason = 'None' } = queue.get(task.id) ?? {};
      const [job] = task.jobs.values();
      task.gone = state ? undefined : (task.gone ?? now());
      if (state === 'RUNNING' && !this.running.has(job)) {
        this.running.add(job);
        this.progress.started?.(job);
      }
      if (state === 'PENDING' && !this.reasons.has(reason)) {
        this.reasons.add(reason);
        this.progress.note?.(`Tasks are waiting; Slurm's reason is ${reason}.`);
      }
    }
  }

  /** Each check of a lost task goes alone, so that one which kills its task takes no other with it again. */
  private replaceLost(): void {
    const lost = this.tasks.filter(({ gone }) => gone !== undefined && now() - gone >= SETTLING);
    this.tasks = this.tasks.filter((task) => !lost.includes(task));
    for (const task of lost) {
      this.troubled = true;
      this.progress.note?.(`Task ${task.id} was lost: ${lastWords(task)}`);
      const cause = `Slurm lost the task of this check ${SUBMISSIONS} times; the last time, ${lastWords(task)}`;
      for (const job of task.submission === SUBMISSIONS ? task.jobs.values() : [])
        this.progress.finished?.(job, entriesOf(job, [errorFinding(cause)], 0));
    }
    for (let submission = 1; submission < SUBMISSIONS; submission++) {
      const jobs = lost.filter((task) => task.submission === submission).flatMap((task) => [...task.jobs.values()]);
      if (jobs.length) this.submit(jobs, Infinity, submission + 1);
    }
  }

  async follow(): Promise<void> {
    const began = now();
    for (let answered = began; this.tasks.length;) {
      await sleep(1000 * Math.min(PAUSE[1], Math.max(PAUSE[0], (now() - began) / 20)));
      let queue: Queue | undefined;
      try {
        [queue, answered] = [queueOf(this.name), now()];
      } catch (error) {
        if (now() - answered > OUTAGE)
          throw new InputError(`${messageOf(error)}; the finished checks are saved, and --resume goes on from them`);
      }
      this.collect();
      if (!queue) continue;
      this.observe(queue);
      this.replaceLost();
    }
  }
}

export async function runOnSlurm(
  jobs: readonly Job[],
  journal: Journal,
  options: SlurmOptions & { jobs?: number },
  progress: Progress,
): Promise<void> {
  if (!jobs.length) return;
  const home = resolve(journal.out, '.slurm');
  const name = `phasecheck-${digestOf(home).slice(0, 8)}`;
  const clear = (): void => writing(home, () => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
  // A submitter that was killed leaves its tasks behind.
  if (queueOf(name).size) cancel(name);
  clear();
  const campaign = new Campaign(name, join(home, Date.now().toString(36)), journal, options, progress);
  const forget = onInterrupt(() => {
    cancel(name);
    progress.note?.('Cancelled the Slurm tasks. The finished checks are saved, and --resume goes on from them.');
  });
  try {
    campaign.submit(jobs, options.jobs ?? DEFAULT_TASKS, 1);
    await campaign.follow();
  } catch (error) {
    try {
      cancel(name);
    } catch {
      // The first error says what is wrong with Slurm.
    }
    throw error;
  } finally {
    forget();
  }
  if (!campaign.troubled) clear();
}
