/** A clock that stands still while this thread is ready to run and waits for a core. Sleeping and I/O still count. */
import { openSync, readSync } from 'node:fs';

const buffer = Buffer.alloc(96);
let statistics: number | null | undefined;

/** Milliseconds so far, where Linux tells; otherwise none. */
function queued(): number {
  try {
    if (statistics === undefined) statistics = openSync('/proc/thread-self/schedstat', 'r');
    if (statistics === null) return 0;
    return (
      Number(buffer.toString('latin1', 0, readSync(statistics, buffer, 0, buffer.length, 0)).split(' ')[1]) / 1e6 || 0
    );
  } catch {
    statistics = null;
    return 0;
  }
}

/** In milliseconds. */
export function runningTime(): number {
  for (;;) {
    const [before, now] = [queued(), performance.now()];
    // A wait between the two readings would be counted on one and not the other.
    if (queued() === before) return now - before;
  }
}
