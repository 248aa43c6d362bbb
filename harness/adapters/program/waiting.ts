/** How long a program was ready to run while other work had the cores: most of the noise in timing it on a busy machine. */
import { descendants, procFile, threadsOf } from './processes.js';

const POLL_MILLISECONDS = 10;
/** The share of the time in which the busiest thread must run or wait, and the share of its work that others may add. */
const SERIAL = { awake: 0.85, help: 0.05 };

interface ThreadTimes {
  running: number;
  waiting: number;
}

/** The times of the busiest thread, and how long the others ran. */
function split(threads: readonly ThreadTimes[]): ThreadTimes & { others: number } {
  const [busiest = { running: 0, waiting: 0 }, ...rest] = threads.toSorted((a, b) => b.running - a.running);
  return { ...busiest, others: rest.reduce((total, { running }) => total + running, 0) };
}

/**
 * The wait of the busiest thread, less all that the program's other threads ran: it may have been waiting for those,
 * and a program that crowds itself out is slow by its own fault.
 */
export function waitForOthers(threads: readonly ThreadTimes[]): number {
  const { waiting, others } = split(threads);
  return Math.max(0, waiting - others);
}

/** Of one run. */
interface Timed {
  /** From start to exit, without the waits for a core. */
  seconds: number;
  /** One thread did the steps, and hardly slept: it would take as long on a core that it shared, but for its waits. */
  serial: boolean;
}

function timesOf(thread: string): ThreadTimes {
  const [running, waiting = 0] = procFile(`${thread}/schedstat`).split(' ').map(Number);
  return { running: running / 1e9, waiting: waiting / 1e9 };
}

const ownWait = (): number => timesOf('thread-self').waiting;

/** Made just before the program is started. */
export class WaitingWatch {
  private readonly threads = new Map<string, ThreadTimes>();
  /** At each look, how long all threads but the busiest had run. */
  private readonly helped: number[] = [];
  private timer?: NodeJS.Timeout;
  private pid = '';
  /** The watcher waits for a core too, and then starts the program late, or sees its end late. */
  private readonly own = { atFirst: ownWait(), atStart: 0, atLastSight: 0 };

  start(pid: number): void {
    this.pid = String(pid);
    this.own.atStart = this.own.atLastSight = ownWait();
    this.timer = setInterval(() => this.look(), POLL_MILLISECONDS);
  }

  /** The figures of a process vanish once it is reaped, so the last look is due when its pipes close. */
  look(): void {
    const waited = ownWait();
    for (const thread of [this.pid, ...descendants(this.pid)].flatMap(threadsOf)) {
      const times = timesOf(thread);
      if (times.running) this.threads.set(thread, times);
    }
    // A process that is ending has no command line.
    if (procFile(`${this.pid}/cmdline`)) this.own.atLastSight = waited;
    this.helped.push(split([...this.threads.values()]).others);
  }

  stop(seen: number): Timed {
    clearInterval(this.timer);
    const threads = [...this.threads.values()];
    const { running, waiting, others } = split(threads);
    const late = this.own.atStart - this.own.atFirst + ownWait() - this.own.atLastSight;
    const elapsed = Math.max(running + waiting, seen - late);
    // The first half does not count: a library such as NumPy starts threads that spin for a while and then sleep.
    const lateHelp = others - this.helped[this.helped.length >> 1];
    const serial = running + waiting > SERIAL.awake * elapsed && lateHelp < (SERIAL.help * running) / 2;
    return { seconds: elapsed - waitForOthers(threads), serial };
  }
}
