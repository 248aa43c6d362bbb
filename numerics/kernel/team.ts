/** Threads that share one memory and split each kernel between them. Calls are synchronous. */
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { builtFile } from './built-file.js';
import type { Code, Routine } from './routine.js';
import {
  awaitChange,
  BLOCK,
  COUNT,
  FAILED,
  FINISHED,
  FIRST,
  LIMIT,
  ROUTINE,
  takePieces,
  WORDS,
} from './team-protocol.js';

/** Enough that the threads finish together, however unevenly they run. */
const PIECES_PER_THREAD = 16;

export class Team {
  private readonly control: Int32Array;
  private readonly helpers: { worker: Worker; port: MessagePort }[] = [];
  private readonly routines: Routine[] = [];
  private readonly routine = (number: number): Routine => this.routines[number];

  constructor(
    memory: WebAssembly.Memory,
    private readonly threads: number,
  ) {
    this.control = new Int32Array(new SharedArrayBuffer(4 * WORDS));
    for (let thread = 1; thread < threads; thread++) {
      const { port1, port2 } = new MessageChannel();
      const worker = new Worker(builtFile('team-worker.js'), {
        workerData: { memory, control: this.control, port: port2, thread },
        transferList: [port2],
        execArgv: [],
      });
      worker.unref();
      this.helpers.push({ worker, port: port1 });
    }
  }

  /** Teaches every thread an export of `code`, and returns its number. */
  learn(code: Code, name: string, routine: Routine): number {
    for (const { port } of this.helpers) port.postMessage({ code, name });
    return this.routines.push(routine) - 1;
  }

  run(number: number, block: number, count: number): void {
    const { control } = this;
    const limit = (control[LIMIT] + Math.min(count, PIECES_PER_THREAD * this.threads)) | 0;
    control[FIRST] = control[LIMIT];
    control[ROUTINE] = number;
    control[BLOCK] = block;
    control[COUNT] = count;
    Atomics.store(control, LIMIT, limit);
    Atomics.notify(control, LIMIT);
    takePieces(control, 0, this.routine);
    for (let done; (done = Atomics.load(control, FINISHED)) !== limit;) awaitChange(control, FINISHED, done);
    if (control[FAILED]) throw new Error('a kernel failed on one of the threads');
  }

  dismiss(): void {
    for (const { worker, port } of this.helpers) {
      port.close();
      void worker.terminate();
    }
  }
}
