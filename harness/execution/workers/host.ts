/**
 * A worker process. Checks run on its second thread, so that the first can report how that one died, and can end the
 * process when the parent is gone, even in the middle of a step.
 */
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { packagePath } from '../../../formats/package-path.js';
import { messageOf } from '../../../numerics/input-error.js';
import type { Entry } from '../../results/results.generated.js';
import type { Job } from '../job.js';
import type { Answer, News, Order } from './messages.js';
import type { Task } from './thread.js';

const thread = new Piscina<Task, Entry[]>({
  filename: packagePath('dist', 'check-worker.js'),
  minThreads: 1,
  maxThreads: 1,
  idleTimeout: Infinity,
  execArgv: [],
  // An idle thread must keep its event loop, or a scheme's stray exception would surface in another check.
  atomics: 'disabled',
});
thread.on('error', () => {});

const lanes = new Int32Array(new SharedArrayBuffer(4));
const send = (message: News | Answer): boolean => process.send!(message, () => {});

async function answer(job: Job): Promise<Answer> {
  const { port1: news, port2: port } = new MessageChannel();
  news.on('message', send);
  try {
    const entries = await thread.run({ job, lanes, port }, { transferList: [port] });
    return { entries, residentBytes: process.memoryUsage.rss() };
  } catch (error) {
    const starved = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    return { death: starved ? 'it ran out of memory' : messageOf(error) };
  } finally {
    // Late news must not pass for that of the next check.
    news.off('message', send).close();
  }
}

process.on('message', async (order: Order) => {
  Atomics.store(lanes, 0, order.lanes);
  if (order.job) send(await answer(order.job));
});
// Unlike process.exit, a signal does not wait for a thread that is blocked.
const leave = (): boolean => process.kill(process.pid, 'SIGKILL');
process.on('disconnect', leave);
if (!process.connected) leave();
