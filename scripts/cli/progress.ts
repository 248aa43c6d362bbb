/** Progress on stderr: a bar on a terminal, plain lines in a log. */
import type { Job } from '../../harness/execution/job.js';
import type { Progress } from '../../harness/execution/workers/pool.js';
import { outcomeOf } from '../../harness/results/outcome.js';
import { printable } from './output.js';

const WIDTH = 24;
const { stderr } = process;

/** Draws nothing unless stderr is a terminal. At a share of 1 it clears the line. */
export function drawBar(share: number, text: string): void {
  if (!stderr.isTTY) return;
  const filled = Math.round(share * WIDTH);
  const line = `${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${printable(text)}`;
  stderr.write(`\r\x1b[K${share < 1 ? line.slice(0, (stderr.columns || 80) - 1) : ''}`);
}

/** A line of its own, in place of the bar if there is one. */
export function announce(text: string): void {
  drawBar(1, '');
  stderr.write(`${printable(text)}\n`);
}

export function checkProgress(jobs: readonly Job[]): Progress {
  const running = new Set<string>();
  let done = 0;
  const draw = (): void => drawBar(done / jobs.length, `${done}/${jobs.length}  ${[...running].join('  ')}`);
  return {
    note: announce,
    started(job) {
      running.add(job.id);
      draw();
    },
    finished(job, entries) {
      running.delete(job.id);
      done++;
      const { verdict } = entries.find((entry) => outcomeOf(entry) !== 'expected') ?? entries[0];
      const seconds = entries.reduce((total, entry) => total + entry.seconds, 0);
      if (stderr.isTTY) draw();
      else stderr.write(`[${done}/${jobs.length}] ${printable(job.id)}: ${verdict} (${seconds.toFixed(1)} s)\n`);
    },
  };
}
