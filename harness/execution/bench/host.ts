/** A fresh process in which to time a benchmark. */
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { packagePath } from '../../../formats/package-path.js';
import { onInterrupt } from '../interrupt.js';
import type { HostMethods, Reply } from './host-protocol.js';

export const HOST_SCRIPT = join('dist', 'bench-host.js');
/** A busy scheme never sees SIGTERM, which lets an idle host stop the program that it waits for. */
const GRACE_MILLISECONDS = 500;

export class Host {
  private readonly child: ChildProcess;
  private readonly ended: Promise<string>;
  private readonly forget: () => void;

  /** `root` is the copy of phasecheck to run. No call may take longer than `timeout` seconds. */
  constructor(
    private readonly timeout: number,
    root = packagePath(),
  ) {
    this.child = fork(join(root, HOST_SCRIPT), { stdio: ['ignore', 2, 2, 'ipc'], execArgv: [] });
    this.ended = new Promise((resolve) => {
      this.child.once('exit', (code, signal) => resolve(signal ?? `status ${code}`));
      this.child.on('error', (error) => resolve(error.message));
    });
    this.forget = onInterrupt(() => this.child.kill('SIGTERM'));
  }

  get pid(): number {
    return this.child.pid!;
  }

  call<K extends keyof HostMethods>(method: K, ...args: Parameters<HostMethods[K]>): ReturnType<HostMethods[K]> {
    let timer: NodeJS.Timeout;
    const answer = new Promise((resolve, reject) => {
      timer = setTimeout(
        () => reject(new Error(`The benchmark timed out after ${this.timeout} s; its "timeout" key allows more`)),
        1000 * this.timeout,
      );
      void this.ended.then((how) => reject(new Error(`The process running the benchmark died (${how})`)));
      this.child.once('message', (reply: Reply) =>
        'error' in reply ? reject(new Error(reply.error)) : resolve(reply.result),
      );
      this.child.send({ method, args });
    });
    return answer.finally(() => clearTimeout(timer)) as ReturnType<HostMethods[K]>;
  }

  async close(): Promise<void> {
    this.child.kill('SIGTERM');
    const timer = setTimeout(() => this.child.kill('SIGKILL'), GRACE_MILLISECONDS);
    await this.ended;
    clearTimeout(timer);
    this.forget();
  }
}
