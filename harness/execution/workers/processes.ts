/**
 * The processes that run checks. Threads would not do: a crash, or the system's answer to a lack of memory, takes a
 * whole process. This file loads little else, so a command can start one while it loads the rest.
 */
import { fork, type ChildProcess } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { packagePath } from '../../../formats/package-path.js';
import type { Entry } from '../../results/results.generated.js';
import type { Job } from '../job.js';
import type { Answer, News, Order } from './messages.js';

/** A process that holds more after a check is replaced, so that memory does not pile up over a long run. */
const MAX_RESIDENT_BYTES = 600 * 2 ** 20;

const CAUSES: Record<string, string> = {
  SIGKILL: 'it was killed by SIGKILL, as the system does when memory runs out',
  SIGABRT: 'it aborted, as Node.js does when memory runs out',
};

interface Worker {
  child: ChildProcess;
  ended: Promise<{ death: string }>;
}

export class Workers {
  private readonly all = new Set<Worker>();
  private readonly idle: Worker[] = [];
  private readonly busy = new Map<Job, Worker>();

  /** One starts at once, and the others when there is work for them. */
  constructor(readonly most = availableParallelism()) {
    this.idle.push(this.start());
  }

  private start(): Worker {
    // What a user's scheme prints must not end up in the document on stdout.
    const child = fork(packagePath('dist', 'check-host.js'), { stdio: ['ignore', 2, 2, 'ipc'], execArgv: [] });
    const ended = new Promise<{ death: string }>((resolve) => {
      const end = (death: string): void => {
        this.all.delete(worker);
        resolve({ death });
      };
      child.on('exit', (status, signal) =>
        end(signal ? (CAUSES[signal] ?? `it was killed by ${signal}`) : `it exited with status ${status}`),
      );
      child.on('error', (error) => end(error.message));
    });
    const worker = { child, ended };
    this.all.add(worker);
    return worker;
  }

  /** Rejects with the cause if the worker dies, as it does when `limit` is aborted. */
  async run(job: Job, limit: AbortSignal, hear: (news: News) => void): Promise<Entry[]> {
    const waiting = this.idle.pop();
    const worker = waiting && this.all.has(waiting) ? waiting : this.start();
    const kill = (): boolean => worker.child.kill('SIGKILL');
    limit.addEventListener('abort', kill);
    const answered = new Promise<Answer>((resolve) =>
      worker.child.on('message', (message: Answer | News) =>
        'entries' in message || 'death' in message ? resolve(message) : hear(message),
      ),
    );
    this.busy.set(job, worker);
    worker.child.send({ job, lanes: 1 } satisfies Order, () => {});
    const answer = await Promise.race([answered, worker.ended]);
    this.busy.delete(job);
    worker.child.removeAllListeners('message');
    limit.removeEventListener('abort', kill);
    if ('entries' in answer && answer.residentBytes < MAX_RESIDENT_BYTES) this.idle.push(worker);
    else kill();
    if ('death' in answer) throw new Error(answer.death);
    return answer.entries;
  }

  /** Deals the places that no check takes to the running checks that launch programs. For when no check is waiting. */
  lendIdle(): void {
    const takers = [...this.busy].filter(([{ scheme }]) => scheme.startsWith('program/'));
    const idle = this.most - this.busy.size;
    takers.forEach(([, { child }], k) =>
      child.send({ lanes: 1 + Math.ceil((idle - k) / takers.length) } satisfies Order, () => {}),
    );
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map(({ child, ended }) => (child.kill('SIGKILL'), ended)));
  }
}
