/** The WebAssembly memory of one stepper, and the threads that work on it. */
import { InputError } from '../input-error.js';
import type { Argument, Loop } from './emit.js';
import { instantiate, type Routine } from './routine.js';
import { Team } from './team.js';

const PAGE = 65536;
const MAX_PAGES = 65536;
/** Below this many cells a job is over before a second thread has woken. */
const CELLS_WORTH_SHARING = 32768;
/** A property check makes thousands of small steppers, and the collector is slow to return their address space. */
const spare: WebAssembly.Memory[] = [];
const MAX_SPARE = { count: 4, bytes: 2 ** 27 };

/** Exact counts of the work a stepper has done. */
export type Work = Record<string, number>;

/** What a compiled kernel was written from. */
export interface LoopSource {
  loop: Loop;
  block: readonly Argument[];
}

type Job = (count?: number, cells?: number) => void;

export class Workspace {
  /** For races against other compilers: while it is set, new jobs run what it returns in place of their own code. */
  static standIn?: (memory: WebAssembly.Memory, name: string, source: LoopSource | undefined, own: Routine) => Routine;
  /** Shared, also for one thread: growing a shared memory leaves earlier views valid. */
  readonly memory = spare.pop() ?? new WebAssembly.Memory({ initial: 16, maximum: MAX_PAGES, shared: true });
  readonly work: Work = { cellUpdates: 0, transforms: 0, iterations: 0 };
  /** Bytes allocated so far. */
  used = 1024;
  private team?: Team;
  private released = false;

  constructor(readonly threads = 1) {}

  /** Zeroed values, aligned to a cache line. Their address is the view's byteOffset. */
  floats(count: number): Float64Array {
    const address = this.used;
    this.used += Math.ceil(count / 8) * 64;
    const pages = Math.ceil(this.used / PAGE) + 1;
    if (pages > MAX_PAGES)
      throw new InputError('the fields need more than 4 GB, the limit of WebAssembly; use fewer cells');
    const missing = pages - this.memory.buffer.byteLength / PAGE;
    if (missing > 0) this.memory.grow(missing);
    return new Float64Array(this.memory.buffer, address, count);
  }

  integers(count: number): Int32Array {
    const { buffer, byteOffset } = this.floats(Math.ceil(count / 2));
    return new Int32Array(buffer, byteOffset, count);
  }

  /**
   * A function that runs export `name` over all `count` items, on every thread if they cover enough `cells`. A call may
   * give other values of those two.
   */
  job(module: WebAssembly.Module, name: string, block: number, count: number, cells: number, source?: LoopSource): Job {
    const own = instantiate(module, this.memory)[name] as Routine;
    const routine = Workspace.standIn?.(this.memory, name, source, own) ?? own;
    let number: number | undefined;
    const learn = (): number =>
      (number ??= (this.team ??= new Team(this.memory, this.threads)).learn(module, name, routine));
    const isShared = (items: number, size: number): boolean =>
      this.threads > 1 && items >= this.threads && size >= CELLS_WORTH_SHARING;
    // The threads take a while to start.
    if (isShared(count, cells)) learn();
    return (items = count, size = cells) => {
      if (isShared(items, size)) {
        const known = learn();
        this.team!.run(known, block, items);
      } else if (items) routine(block, 0, items, 0);
    };
  }

  /** Nothing allocated here may be used afterwards. */
  release(): void {
    if (this.released) return;
    this.released = true;
    this.team?.dismiss();
    if (this.team || spare.length >= MAX_SPARE.count || this.used > MAX_SPARE.bytes) return;
    new Float64Array(this.memory.buffer, 0, this.used / 8).fill(0);
    spare.push(this.memory);
  }
}
