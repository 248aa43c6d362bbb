/** Running a command, and making scratch folders, so that neither outlives this thread. See keeper.ts. */
import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { packagePath } from '../../../formats/package-path.js';
import type { Ending, Instruction } from './keeper.js';

const waiting = new Map<number, (ending: Ending) => void>();
let keeper: ChildProcess | undefined;
let launches = 0;
let onTimed: ((ending: Ending) => void) | undefined;

/** From now on, the programs of this thread are benchmarks: their waits for a core are watched, and not counted. */
export function timeLaunches(listener: (ending: Ending) => void): void {
  onTimed = listener;
}

function startKeeper(): ChildProcess {
  // It shares stderr, so whoever reads that to the end also waits for the cleaning up.
  const child = fork(packagePath('dist', 'keeper.js'), {
    execArgv: [],
    detached: true,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const lost = (): void => {
    if (keeper === child) keeper = undefined;
    for (const [id, settle] of waiting)
      settle({ id, refusal: 'the process that watches it died', stderr: '', stdout: '' });
  };
  child.on('message', (ending: Ending) => waiting.get(ending.id)?.(ending));
  child.on('disconnect', lost).on('error', lost).unref();
  return child;
}

/** The keeper holds this thread open only while a program runs. */
function holdWhileBusy(): void {
  keeper?.channel?.[waiting.size ? 'ref' : 'unref']();
}

function instruct(instruction: Instruction): void {
  (keeper ??= startKeeper()).send(instruction);
  holdWhileBusy();
}

/** Runs without a shell. Whatever the command starts ends with it. */
export function launch(command: string[], folder: string, seconds: number): Promise<Ending> {
  const id = ++launches;
  return new Promise((done) => {
    waiting.set(id, (ending) => {
      waiting.delete(id);
      holdWhileBusy();
      onTimed?.(ending);
      done(ending);
    });
    instruct({ id, command, folder, seconds, timed: Boolean(onTimed), environment: { ...process.env } });
  });
}

export function makeScratch(): string {
  const folder = mkdtempSync(join(resolve(tmpdir()), 'phasecheck-'));
  instruct({ hold: folder });
  return folder;
}

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  instruct({ release: folder });
}

/** Has a file touched every second, until the returned function removes it or this thread ends. */
export function keepFresh(file: string): () => void {
  const path = resolve(file);
  instruct({ hold: path, fresh: true });
  return () => removeScratch(path);
}
