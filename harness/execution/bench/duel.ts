/** Two versions of one benchmark, timed in turns. */
import { messageOf } from '../../../numerics/input-error.js';
import { median } from '../../../numerics/statistics.js';
import { descendants } from '../../adapters/program/processes.js';
import { timeoutOf, type Job } from '../job.js';
import { shareCore } from './affinity.js';
import type { Opened } from './host-protocol.js';
import { Host } from './host.js';

export interface Version {
  job: Job;
  /** The copy of phasecheck that runs it, if not this one. */
  root?: string;
}

/** A pair of processes takes this many turns, or as many as fit in this time. */
const PAIR = { turns: 10, seconds: 0.5 };

export class OldVersionError extends Error {}

export class Duel {
  /** Every sample of the new version, in seconds. */
  readonly newTimes: number[] = [];
  private hosts: Host[] = [];
  private opened?: Opened[];
  private turns = 0;
  /** Two programs run at once on one core, where the system deals it to each in turn, every few milliseconds. */
  private together = false;

  constructor(private readonly versions: readonly [old: Version, current: Version]) {}

  /** Starts a process for each version, unless two are waiting. */
  async open(): Promise<Opened[]> {
    if (this.opened) return this.opened;
    this.hosts = this.versions.map(({ job, root }) => new Host(timeoutOf(job), root));
    const [old, current] = await Promise.allSettled(
      this.hosts.map((host, k) => host.call('open', this.versions[k].job)),
    );
    if (current.status === 'rejected') throw current.reason;
    if (old.status === 'rejected') throw new OldVersionError(messageOf(old.reason));
    this.opened = [old.value, current.value];
    const pids = this.hosts.map(({ pid }) => String(pid));
    // Threads would inherit the one core. A program is started by a child of its host.
    if (this.opened.every(({ batch, threaded }) => !batch && !threaded)) await shareCore(pids);
    else if (this.opened.every(({ serial }) => serial)) this.together = await shareCore(pids.flatMap(descendants));
    return this.opened;
  }

  /** One sample of each, with the order alternating. Close together, they meet the machine in the same mood. */
  private async turn(): Promise<number> {
    const times = [0, 0];
    const order = this.turns++ % 2 ? [1, 0] : [0, 1];
    const sample = async (k: number): Promise<void> => void (times[k] = await this.hosts[k].call('sample'));
    if (this.together) await Promise.all(order.map(sample));
    else for (const k of order) await sample(k);
    this.newTimes.push(times[1]);
    return Math.log(times[1] / times[0]);
  }

  /** The logarithm of new time over old, independent of every earlier one. */
  async observe(): Promise<number> {
    const [old, current] = await this.open();
    // Every run of a program is a fresh process already, so its hosts can stay.
    if (old.batch && current.batch) return this.turn();
    const deadline = performance.now() + 1000 * PAIR.seconds;
    const logs = [await this.turn()];
    while (logs.length < PAIR.turns && performance.now() < deadline) logs.push(await this.turn());
    await this.close();
    return median(logs);
  }

  async close(): Promise<void> {
    this.opened = undefined;
    await Promise.all(this.hosts.splice(0).map((host) => host.close()));
  }
}
