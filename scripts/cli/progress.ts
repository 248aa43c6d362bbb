/** Progress on stderr: a bar on a terminal, plain lines in a log. */
import type { Launch } from '../../harness/checks/supervisor.js';
import type { Job } from '../../harness/execution/job.js';
import type { Progress } from '../../harness/execution/workers/pool.js';
import { isMeasurement, outcomeOf } from '../../harness/results/outcome.js';
import { counted, gridName, short } from '../../harness/results/wording.js';
import { countOf } from '../../numerics/domain.js';
import { printable } from './output.js';

const WIDTH = 24;
/** A log hears of a launch that is forecast to take this many seconds, and of any that follows so long a silence. */
const [LONG_RUN, LONG_SILENCE] = [5, 15];
const { stderr } = process;

function drawLine(text: string): void {
  if (stderr.isTTY) stderr.write(`\r\x1b[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`);
}

/** Draws nothing unless stderr is a terminal. At a share of 1 it clears the line. */
export function drawBar(share: number, text: string): void {
  const filled = Math.round(share * WIDTH);
  drawLine(share < 1 ? `${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${text}` : '');
}

/** A line of its own, in place of the bar if there is one. */
export function announce(text: string): void {
  drawBar(1, '');
  stderr.write(`${printable(text)}\n`);
}

interface Running {
  launches: number;
  /** The latest launch, in words, and when it was. */
  latest?: { text: string; at: number };
  /** When the log last spoke of the check, and the most cells that it has had. */
  logged: number;
  mostCells: number;
}

const now = (): number => performance.now() / 1000;

function launchText(count: number, { cells, steps, tolerance, forecast, added }: Launch): string {
  const size = tolerance ? `tolerance ${short(tolerance)}` : counted(steps, 'step');
  return `run ${count}${added ? ' (added)' : ''}, ${gridName(cells)} cells, ${size}${forecast ? `, about ${short(forecast, 2)} s` : ''}`;
}

export function checkProgress(jobs: readonly Job[]): Progress {
  const running = new Map<string, Running>();
  let done = 0;
  let ticker: NodeJS.Timeout | undefined;
  const draw = (): void => {
    const texts = [...running].map(([id, { latest }]) =>
      latest ? `${id}: ${latest.text} [${Math.floor(now() - latest.at)} s]` : id,
    );
    const count = `${done}/${jobs.length}  `;
    const launching = [...running.values()].some(({ latest }) => latest);
    // A launch says more than the bar, and needs the room.
    if (launching) drawLine(count + texts.toSorted((a, b) => b.length - a.length).join('  '));
    else drawBar(done / jobs.length, count + texts.join('  '));
    clearTimeout(ticker);
    if (launching) ticker = setTimeout(draw, 1000).unref();
  };
  return {
    note: announce,
    started(job) {
      running.set(job.id, { launches: 0, logged: now(), mostCells: 0 });
      draw();
    },
    launched(job, launch) {
      const check = running.get(job.id)!;
      const [text, cells] = [launchText(++check.launches, launch), countOf(launch.cells)];
      const refines = launch.added && cells > check.mostCells && check.launches > 1;
      check.mostCells = Math.max(check.mostCells, cells);
      check.latest = { text, at: now() };
      if (stderr.isTTY) return draw();
      if (check.launches > 1 && !refines && launch.forecast < LONG_RUN && now() - check.logged < LONG_SILENCE) return;
      check.logged = now();
      announce(`${job.id}: ${text}`);
    },
    finished(job, entries) {
      running.delete(job.id);
      done++;
      const worst = entries.find((entry) => outcomeOf(entry) !== 'expected') ?? entries[0];
      const verdict = isMeasurement(worst) ? 'measured' : worst.verdict;
      const seconds = entries.reduce((total, entry) => total + entry.seconds, 0);
      if (stderr.isTTY) draw();
      else stderr.write(`[${done}/${jobs.length}] ${printable(job.id)}: ${verdict} (${seconds.toFixed(1)} s)\n`);
    },
  };
}
