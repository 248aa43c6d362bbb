/**
 * A small process that runs programs for one thread of the harness. When that thread ends, for whatever reason (a
 * check's time limit, Ctrl-C, even SIGKILL), the channel to it closes, and the keeper kills what is still running and
 * removes the scratch folders and locks. A thread that is terminated could do neither for itself.
 */
import { spawn } from 'node:child_process';
import { rmSync, utimesSync } from 'node:fs';
import { killTree, OWN_GROUP } from './kill.js';
import { WaitingWatch } from './waiting.js';

export interface Launch {
  id: number;
  command: string[];
  folder: string;
  environment: NodeJS.ProcessEnv;
  seconds: number;
  /** It is a benchmark. */
  timed: boolean;
}

export type Instruction = Launch | { hold: string; fresh?: boolean } | { release: string };

export interface Ending {
  id: number;
  status?: number | null;
  signal?: string | null;
  timedOut?: boolean;
  /** From its start to its exit; for a benchmark, without its waits for a core. */
  seconds?: number;
  /** Of a benchmark: see `Timed`. */
  serial?: boolean;
  /** The system's code for a program that did not start. */
  refusal?: string;
  /** The last characters of each. */
  stderr: string;
  stdout: string;
}

const TAIL = 2000;
/** How long to wait for the pipes after the program has ended: a process that left its group may hold them open. */
const DRAIN_MILLISECONDS = 500;
const TOUCH_MILLISECONDS = 1000;

const groups = new Set<number>();
/** What to remove at the end, and the timer that touches it until then. */
const held = new Map<string, NodeJS.Timeout | undefined>();

function killGroup(leader: number, ended = false): void {
  if (groups.delete(leader)) killTree(leader, ended);
}

function launch({ id, command: [program, ...args], folder, environment, seconds, timed }: Launch): Promise<Ending> {
  return new Promise((resolve) => {
    const ending: Ending = { id, stderr: '', stdout: '' };
    const options = { cwd: folder, env: environment, ...OWN_GROUP };
    const watch = timed ? new WaitingWatch() : undefined;
    const began = performance.now();
    const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    child.on('error', (error: NodeJS.ErrnoException) => resolve({ ...ending, refusal: error.code }));
    const leader = child.pid;
    if (leader === undefined) return;
    groups.add(leader);
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text: string) => (ending[name] = (ending[name] + text).slice(-TAIL)));
    }
    watch?.start(leader);
    child.stderr.on('end', () => watch?.look());
    const limit = setTimeout(() => {
      ending.timedOut = true;
      killGroup(leader);
    }, 1000 * seconds);
    child.on('exit', (status, signal) => {
      ending.seconds = (performance.now() - began) / 1000;
      Object.assign(ending, watch?.stop(ending.seconds));
      clearTimeout(limit);
      killGroup(leader, true);
      Object.assign(ending, { status, signal });
      setTimeout(() => resolve(ending), DRAIN_MILLISECONDS);
    });
    child.on('close', () => resolve(ending));
  });
}

function touch(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // It has just been removed.
  }
}

async function obey(instruction: Instruction): Promise<void> {
  if ('hold' in instruction) {
    const { hold, fresh } = instruction;
    held.set(hold, fresh ? setInterval(touch, TOUCH_MILLISECONDS, hold) : undefined);
  } else if ('release' in instruction) {
    clearInterval(held.get(instruction.release));
    held.delete(instruction.release);
  } else {
    const { id } = instruction;
    const refused = ({ code }: NodeJS.ErrnoException): Ending => ({ id, refusal: code, stderr: '', stdout: '' });
    process.send!(await launch(instruction).catch(refused), () => {});
  }
}

process.on('exit', () => {
  for (const leader of groups) killGroup(leader);
  for (const path of held.keys()) rmSync(path, { recursive: true, force: true, maxRetries: 5 });
});
process.on('message', obey);
for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, () => process.exit());
