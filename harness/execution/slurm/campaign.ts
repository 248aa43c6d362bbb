/** The submissions of one run: it follows their tasks, collects their checks, and submits again what is lost. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../../../numerics/input-error.js';
import { writeAtomically, writing } from '../../results/output/files.js';
import type { Entry } from '../../results/results.generated.js';
import { counted } from '../../results/wording.js';
import { entriesOf, errorFinding, type Job } from '../job.js';
import type { Journal } from '../journal.js';
import { balance } from '../shards.js';
import type { Progress } from '../workers/pool.js';
import { arrayLimit, queueOf, submit, taskName, type Queue, type SlurmOptions, type Submitted } from './commands.js';
import { CLUSTER_FILE } from './task-folders.js';
import type { TaskFile } from './task.js';

const DEFAULT_TASKS = 64;
const SUBMISSIONS = 3;
/** Seconds. The pause between looks at the queue is a twentieth of the time so far, within these bounds. */
const PAUSE = [0.5, 30];
/**
 * How long a shared file system is given to show the results of a task that has left the queue: briefly before its
 * checks are submitted again, which does no harm, and longer before they are given up.
 */
const SETTLING = { resubmit: 3, giveUp: 20 };
/** How long the controller may stay out of reach. */
const OUTAGE = 600;
/** How long sbatch may refuse a resubmission, or for as long as other tasks run. */
const REFUSAL = 60;

interface Task {
  /** As the queue names it. */
  id: string;
  folder: string;
  index: number;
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

export class Campaign {
  /** Those that have taken an array. */
  readonly clusters = new Set<string>();
  /** Whether a log could be of use. */
  troubled = false;
  private tasks: Task[] = [];
  /** Lost, and not yet submitted again. */
  private waiting: Job[] = [];
  private readonly unfinished = new Set<Job>();
  private readonly losses = new Map<Job, number>();
  private readonly running = new Set<Job>();
  private readonly reasons = new Set(['None']);
  private arrays = 0;
  private arraySize = arrayLimit();
  /** Since when sbatch has been failing, and when to try it again. */
  private refused?: { since: number; retry: number };

  constructor(
    private readonly name: string,
    private readonly folder: string,
    private readonly journal: Journal,
    private readonly options: SlurmOptions & { jobs?: number },
    private readonly progress: Progress,
  ) {}

  private get room(): number {
    return (this.options.jobs ?? DEFAULT_TASKS) - this.tasks.length;
  }

  private submitParts(parts: readonly Job[][]): Submitted {
    const folder = join(this.folder, String(++this.arrays));
    parts.forEach((part, index) => {
      const fingerprints = part.map(({ id }): [string, string] => [id, this.journal.fingerprints.get(id)!]);
      const file: TaskFile = { out: resolve(this.journal.out), jobs: part, fingerprints };
      writeAtomically(join(folder, `${index}.json`), JSON.stringify(file));
    });
    const { id, cluster } = submit(this.name, folder, parts.length, this.options);
    this.clusters.add(cluster);
    writeAtomically(join(folder, CLUSTER_FILE), cluster);
    for (const [index, part] of parts.entries())
      this.tasks.push({ id: taskName(`${id}_${index}`, cluster), folder, index, jobs: new Map(part.entries()) });
    return { id, cluster };
  }

  /** Submits what `partsFor` makes of a number of tasks, and returns the jobs in it. */
  private submit(verb: string, partsFor: (most: number) => Job[][]): Job[] {
    const parts = partsFor(Math.min(this.room, this.arraySize));
    try {
      const { id, cluster } = this.submitParts(parts);
      const array = `Slurm job ${taskName(id, cluster)}, an array of ${counted(parts.length, 'task')}`;
      this.progress.note?.(`${verb} ${counted(parts.flat().length, 'check')} as ${array}.`);
      return parts.flat();
    } catch (error) {
      // The limit was hidden, or is that of another cluster.
      if (parts.length === 1 || !/invalid job array specification/i.test(messageOf(error))) throw error;
      this.arraySize = parts.length >> 1;
      return this.submit(verb, partsFor);
    }
  }

  start(jobs: readonly Job[]): void {
    for (const job of jobs) {
      this.journal.forget(job.id);
      this.unfinished.add(job);
    }
    this.submit('Submitted', (most) => balance(jobs, Math.min(jobs.length, most)));
  }

  private finish(job: Job, entries: Entry[]): void {
    if (!this.unfinished.delete(job)) return;
    this.troubled ||= entries.some(({ verdict }) => verdict === 'error');
    this.progress.finished?.(job, entries);
  }

  /** The journal decides. A mark only says when to look in it, and that an error there is the check's own. */
  private collect(): void {
    const folders = [...new Set(this.tasks.map(({ folder }) => folder))];
    const marks = new Map(folders.map((folder) => [folder, new Set(writing(folder, () => readdirSync(folder)))]));
    const look = (job: Job, marked: boolean): void => {
      const entries = this.journal.read(job.id);
      if (entries && (marked || entries.every(({ verdict }) => verdict !== 'error'))) this.finish(job, entries);
    };
    for (const { folder, index, jobs, gone } of this.tasks) {
      for (const [k, job] of jobs) {
        const marked = marks.get(folder)!.has(`${index}.${k}.done`);
        if (marked || gone !== undefined || this.losses.has(job)) look(job, marked);
        if (!this.unfinished.has(job)) jobs.delete(k);
      }
    }
    for (const job of this.waiting) look(job, false);
    this.waiting = this.waiting.filter((job) => this.unfinished.has(job));
  }

  private observe(queue: Queue): void {
    for (const task of this.tasks) {
      const { state, reason = 'None' } = queue.get(task.id) ?? {};
      const [job] = task.jobs.values();
      task.gone = state ? undefined : (task.gone ?? now());
      if (state === 'RUNNING' && job && !this.running.has(job)) {
        this.running.add(job);
        this.progress.started?.(job);
      }
      if (state === 'PENDING' && !this.reasons.has(reason)) {
        this.reasons.add(reason);
        this.progress.note?.(`Tasks are waiting; Slurm's reason is ${reason}.`);
      }
    }
  }

  /** A task takes up room for as long as it is in the queue, also with nothing left to do. */
  private retire(): void {
    const isLast = (job: Job): boolean => this.losses.get(job) === SUBMISSIONS - 1;
    const ended = this.tasks.filter(({ gone, jobs }) => {
      const settling = [...jobs.values()].some(isLast) ? SETTLING.giveUp : SETTLING.resubmit;
      return gone !== undefined && (!jobs.size || now() - gone >= settling);
    });
    this.tasks = this.tasks.filter((task) => !ended.includes(task));
    for (const task of ended.filter(({ jobs }) => jobs.size)) {
      this.troubled = true;
      const words = lastWords(task);
      this.progress.note?.(`Task ${task.id} was lost: ${words}`);
      const cause = `Slurm lost the task of this check ${SUBMISSIONS} times; the last time, ${words}`;
      for (const job of task.jobs.values()) {
        if (isLast(job)) this.finish(job, entriesOf(job, [errorFinding(cause)], 0));
        else this.waiting.push(job);
        this.losses.set(job, (this.losses.get(job) ?? 0) + 1);
      }
    }
  }

  /**
   * Each check of a lost task goes alone, as there is room, so that one which kills its task takes no other with it
   * again. A refusal leaves the other tasks running, and is tried again at growing intervals.
   */
  private resubmit(): void {
    if (!this.waiting.length || this.room < 1 || (this.refused && now() < this.refused.retry)) return;
    try {
      const sent = this.submit('Resubmitted', (most) => this.waiting.slice(0, most).map((job) => [job]));
      [this.waiting, this.refused] = [this.waiting.slice(sent.length), undefined];
    } catch (error) {
      if (!this.refused)
        this.progress.note?.(`${messageOf(error)}. The other tasks go on, and it will be tried again.`);
      const since = this.refused?.since ?? now();
      this.refused = { since, retry: now() + Math.min(PAUSE[1], 1 + now() - since) };
      if (this.tasks.length || now() - since < REFUSAL) return;
      const cause = `Slurm lost the task of this check, and would not take another: ${messageOf(error)}`;
      for (const job of this.waiting.splice(0)) this.finish(job, entriesOf(job, [errorFinding(cause)], 0));
    }
  }

  /** Whether a task may still be at work on a check that was finished by an earlier one. */
  get hasRepeats(): boolean {
    return this.losses.size > 0 && this.tasks.some(({ gone }) => gone === undefined);
  }

  async follow(): Promise<void> {
    const began = now();
    for (let answered = began; this.unfinished.size;) {
      await sleep(1000 * Math.min(PAUSE[1], Math.max(PAUSE[0], (now() - began) / 20)));
      let queue: Queue | undefined;
      try {
        [queue, answered] = [queueOf(this.name, this.clusters), now()];
      } catch (error) {
        if (now() - answered > OUTAGE)
          throw new InputError(`${messageOf(error)}; the finished checks are saved, and --resume goes on from them`);
      }
      if (queue) this.observe(queue);
      this.collect();
      if (!queue) continue;
      this.retire();
      this.resubmit();
    }
  }
}
