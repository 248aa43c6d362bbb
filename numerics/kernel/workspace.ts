/** The WebAssembly memory of one stepper, and the threads that work on it. */
import { InputError } from '../input-error.js';
import type { Backend, Library } from './backend.js';
import { Backends } from './registry.js';
import { link, type Code, type Routine } from './routine.js';
import { Team } from './team.js';
import { instantiate } from './wasm/instance.js';
import { fixedKernels } from './wasm/modules.js';

const PAGE = 65536;
const MAX_PAGES = 65536;
/** Below this many cells a job is over before a second thread has woken. */
const CELLS_WORTH_SHARING = 32768;
/** A property check makes thousands of small steppers, and the collector is slow to return their address space. */
const spare: WebAssembly.Memory[] = [];
const MAX_SPARE = { count: 4, bytes: 2 ** 27 };

/** Exact counts of the work a stepper has done. */
export type Work = Record<string, number>;

/** Compiling a library takes as long as a loop of about this many instructions. */
const LIBRARY_INSTRUCTIONS = 600;

type Job = (count?: number, cells?: number) => void;

/** A routine that threads can share, as one back end has built it. */
interface Program {
  code: Code;
  name: string;
  block: number;
  /** Brings the block up to date before each call. */
  refresh?(): void;
}

interface JobSize {
  /** The items, and the cells that they cover. */
  count: number;
  cells: number;
  /** Roughly, the instructions that run for each cell; and those that are to be compiled. */
  perCell: number;
  instructions?: number;
}

export class Workspace {
  /** Shared, also for one thread: growing a shared memory leaves earlier views valid. */
  readonly memory = spare.pop() ?? new WebAssembly.Memory({ initial: 16, maximum: MAX_PAGES, shared: true });
  readonly work: Work = { cellUpdates: 0, transforms: 0, iterations: 0 };
  /** Bytes allocated so far. */
  used = 1024;
  private readonly backends = new Backends();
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

  /** The exports of a file of wasm/assemblyscript/, for what wider vectors would not speed up. */
  scalarRoutines(file: string): WebAssembly.Exports {
    return instantiate(fixedKernels(file), this.memory);
  }

  /** A routine that runs on this thread alone. A call takes about `work` instructions. */
  routine(library: Library, name: string, work: number): Routine {
    const built = this.backends.kernel(LIBRARY_INSTRUCTIONS, (backend) =>
      link(backend.library(library), name, this.memory),
    );
    return (a, b, c, d, e) => built(work)(a, b, c, d, e);
  }

  libraryJob(library: Library, name: string, block: number, size: JobSize): Job {
    return this.job((backend) => ({ code: backend.library(library), name, block }), size);
  }

  /**
   * A function that runs a program over all `count` items, on every thread if they cover enough `cells`. A call may give
   * other values of those two.
   */
  job(build: (backend: Backend) => Program, size: JobSize): Job {
    const { count, cells, perCell, instructions = LIBRARY_INSTRUCTIONS } = size;
    const built = this.backends.kernel(instructions, (backend) => this.shared(build(backend), size));
    return (items = count, covered = cells) => built(perCell * covered)(items, covered);
  }

  private shared(
    { code, name, block, refresh }: Program,
    { count, cells }: JobSize,
  ): (items: number, size: number) => void {
    const routine = link(code, name, this.memory);
    let number: number | undefined;
    const learn = (): number =>
      (number ??= (this.team ??= new Team(this.memory, this.threads)).learn(code, name, routine));
    const isShared = (items: number, size: number): boolean =>
      this.threads > 1 && items >= this.threads && size >= CELLS_WORTH_SHARING;
    // The threads take a while to start.
    if (isShared(count, cells)) learn();
    return (items, size) => {
      refresh?.();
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
