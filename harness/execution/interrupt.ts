/** Tidying up when the process is told to stop. */

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending: (() => void)[] = [];

function interrupted(signal: NodeJS.Signals): void {
  for (const tidy of pending.toReversed()) {
    try {
      tidy();
    } catch {
      // What it meant to stop or remove is already gone.
    }
  }
  for (const other of SIGNALS) process.off(other, interrupted);
  process.kill(process.pid, signal);
}

/** Runs `tidy` on Ctrl-C and the like, latest first, until the returned function is called. The signal then ends the process as usual. */
export function onInterrupt(tidy: () => void): () => void {
  if (pending.push(tidy) === 1) for (const signal of SIGNALS) process.on(signal, interrupted);
  return () => {
    if (pending.includes(tidy)) pending.splice(pending.indexOf(tidy), 1);
    if (!pending.length) for (const signal of SIGNALS) process.off(signal, interrupted);
  };
}
