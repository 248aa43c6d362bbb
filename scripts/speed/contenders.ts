/** Things whose steps can be timed on request: the built-in schemes, and yardsticks in other languages. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Bench } from 'tinybench';
import { caseFromText } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import type { Setting } from '../../harness/planning/setting.js';

export interface Contender {
  /** Takes the steps. `checksum` is the mean of u^2 after them, which shows that two contenders do the same sums. */
  time(steps: number): Promise<{ seconds: number; checksum: number }>;
  close(): void;
}

/** The seconds of one call. */
export async function timed(work: () => unknown): Promise<number> {
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  // An async task, which tinybench does not call an extra time to find out.
  const [task] = await bench.add('work', async () => void (await work())).run();
  return task.result!.latency.mean / 1000;
}

export async function squareOf(scheme: string, size: number): Promise<Setting> {
  const data = { scheme, parameters: { kappa: 1 }, domain: { x: [0, size], y: [0, size], boundary: 'periodic' } };
  return openSetting(await caseFromText({ id: 'speed', file: 'speed', folder: '.', text: JSON.stringify(data) }));
}

export async function builtIn(scheme: string, size: number, threads = 1): Promise<Contender> {
  const setting = await squareOf(scheme, size);
  const initial = setting.functions([], { u: '0.1 + 0.5 * sin(0.3 * x) * cos(0.2 * y)' });
  const stepper = await setting.scheme.create(
    setting.problem({ initial }, { cells: [size, size], dt: 0.1, steps: Infinity }, threads),
  );
  return {
    async time(steps) {
      const seconds = await timed(() => {
        for (let step = 0; step < steps; step++) stepper.step(0.1);
      });
      const { values } = stepper.fields().u;
      return { seconds, checksum: values.reduce((total, value) => total + value * value, 0) / values.length };
    },
    close: () => stepper.dispose?.(),
  };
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
