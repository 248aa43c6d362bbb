/** Tidying up when the process is told to stop. */

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A launcher such as npx hands on the Ctrl-C that the terminal has already sent. Within this time it is the same one. */
const ECHO_MILLISECONDS = 1000;
const pending: (() => void)[] = [];
let grace: { wrapUp(): void; received?: { signal: NodeJS.Signals; at: number } } | undefined;

function listen(): void {
  for (const signal of SIGNALS) {
    const wanted = Boolean(pending.length || grace);
    if (wanted !== process.listeners(signal).includes(interrupted)) process[wanted ? 'on' : 'off'](signal, interrupted);
  }
}

function interrupted(signal: NodeJS.Signals): void {
  for (const tidy of pending.splice(0).toReversed()) {
    try {
      tidy();
    } catch {
      // What it meant to stop or remove is already gone.
    }
  }
  // After a hang-up there is no terminal to report to.
  if (grace && signal !== 'SIGHUP') {
    grace.received ??= { signal, at: performance.now() };
    if (performance.now() - grace.received.at < ECHO_MILLISECONDS) return grace.wrapUp();
  }
  grace = undefined;
  listen();
  process.kill(process.pid, signal);
}

/** Runs `tidy` on Ctrl-C and the like, latest first, until the returned function is called. The signal then ends the process as usual. */
export function onInterrupt(tidy: () => void): () => void {
  pending.push(tidy);
  listen();
  return () => {
    if (pending.includes(tidy)) pending.splice(pending.indexOf(tidy), 1);
    listen();
  };
}

/** Until the returned function is called, a first signal only calls `wrapUp`. It ends the process once that has nothing left to do. */
export function deferInterrupt(wrapUp: () => void): () => void {
  grace = { wrapUp };
  listen();
  return () => {
    const signal = grace?.received?.signal;
    grace = undefined;
    listen();
    // The last of all, after the output is flushed and its folder unlocked.
    if (signal) process.once('exit', () => process.kill(process.pid, signal));
  };
}
