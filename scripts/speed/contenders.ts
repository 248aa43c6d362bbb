/** Things whose steps can be timed on request: the built-in schemes, and yardsticks in other languages. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Bench } from 'tinybench';
import { caseFromText } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import type { Setting } from '../../harness/planning/setting.js';
import { chooseBackend, requireUnmixed, type BackendName } from '../../numerics/kernel/choice.js';
import type { Stepper } from '../../solvers/scheme.js';

export interface Contender {
  /** Takes the steps. `checksum` is the mean of u^2 after the first call, which shows that two contenders do the same sums. One that only sets a pace has none. */
  time(steps: number): Promise<{ seconds: number; checksum?: number }>;
  close(): void;
}

/** The seconds of one call. */
export async function timed(work: () => unknown): Promise<number> {
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  // An async task, which tinybench does not call an extra time to find out.
  const [task] = await bench.add('work', async () => void (await work())).run();
  return task.result!.latency.mean / 1000;
}

/** The processor time of one call, which other work on the machine changes little. */
export function processorTime(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** What `make` returns, with all its kernels on one back end. */
export async function on<Made>(backend: BackendName, make: () => Made | Promise<Made>): Promise<Made> {
  const usage = chooseBackend(backend);
  const made = await make();
  requireUnmixed(usage);
  return made;
}

export const meanSquare = (values: Float64Array): number =>
  values.reduce((total, value) => total + value * value, 0) / values.length;

type Clock = (work: () => void) => number | Promise<number>;

export function stepping(stepper: Stepper, dt: number, clock: Clock = processorTime): Contender {
  let checksum: number | undefined;
  return {
    async time(steps) {
      const seconds = await clock(() => {
        for (let step = 0; step < steps; step++) stepper.step(dt);
      });
      checksum ??= Object.values(stepper.fields()).reduce((total, { values }) => total + meanSquare(values), 0);
      return { seconds, checksum };
    },
    close: () => stepper.dispose?.(),
  };
}

/** A periodic box of unit cells. */
export async function boxOf(scheme: string, cells: readonly number[]): Promise<Setting> {
  const axes = Object.fromEntries(cells.map((count, axis) => ['xyz'[axis], [0, count]]));
  const data = { scheme, parameters: { kappa: 1 }, domain: { ...axes, boundary: 'periodic' } };
  return openSetting(await caseFromText({ id: 'speed', file: 'speed', folder: '.', text: JSON.stringify(data) }));
}

/** The problem of the yardsticks. */
export async function builtIn(scheme: string, cells: number[], backend: BackendName, threads = 1): Promise<Stepper> {
  const setting = await boxOf(scheme, cells);
  const u = `(0.1 + 0.5 * sin(0.3 * x) * cos(0.2 * y))${cells.length > 2 ? ' * cos(0.1 * z)' : ''}`;
  const problem = setting.problem(
    { initial: setting.functions([], { u }) },
    { cells, dt: 0.1, steps: Infinity },
    threads,
  );
  return on(backend, () => setting.scheme.create(problem));
}

/** A step is the C library's copy of a field: what the memory can do with the bytes of an explicit step. */
export function copying(values: number): Contender {
  const fields = [0, 1].map(() => new Float64Array(values).fill(1));
  const copy = (steps: number): void => {
    for (let step = 0; step < steps; step++) fields[step % 2].set(fields[1 - (step % 2)]);
  };
  return { time: async (steps) => ({ seconds: processorTime(() => copy(steps)) }), close() {} };
}

/** A program that answers each count of steps on its stdin with "seconds checksum". */
export function program(command: string, ...args: string[]): Contender {
  // Left to itself, malloc maps and unmaps NumPy's temporaries at every step, which would flatter us severalfold.
  const env = {
    ...process.env,
    OMP_NUM_THREADS: '1',
    MALLOC_MMAP_THRESHOLD_: '33554432',
    MALLOC_TRIM_THRESHOLD_: '268435456',
  };
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'], env });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async time(steps) {
      child.stdin.write(`${steps}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`${command} ended without an answer`);
      const [seconds, checksum] = value.split(' ').map(Number);
      return { seconds, checksum };
    },
    close: () => child.stdin.end(),
  };
}
