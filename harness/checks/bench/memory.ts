/** Peak resident memory. That of other programs needs Linux's /proc. */
import { descendants, procFile } from '../../adapters/program/processes.js';

const POLL_MILLISECONDS = 2;

function highWater(pid: string): number {
  const [, kilobytes = 0] = /VmHWM:\s*(\d+)/.exec(procFile(`${pid}/status`)) ?? [];
  return 1024 * Number(kilobytes);
}

/** On Linux, getrusage would count the memory of the parent at the fork too. */
export function ownPeak(): number {
  return highWater('self') || 1024 * process.resourceUsage().maxRSS;
}

/** Polls while `work` runs, so it misses what a program allocates in its last moments. Undefined if it saw nothing. */
export async function withChildMemory<T>(work: () => Promise<T>): Promise<[T, number | undefined]> {
  let peak = 0;
  const poll = (): void => {
    peak = Math.max(
      peak,
      descendants(String(process.pid)).reduce((total, pid) => total + highWater(pid), 0),
    );
  };
  const timer = setInterval(poll, POLL_MILLISECONDS);
  try {
    return [await work(), peak || undefined];
  } finally {
    clearInterval(timer);
  }
}
