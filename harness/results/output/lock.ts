/**
 * One command at a time in an output folder. Each that wants it leaves an empty file named after its process, and then
 * looks for those of others. The keeper removes the file when its owner ends, however that happens, and touches it every
 * second until then. One that is left all the same, by a power cut say, is void.
 */
import { closeSync, fstatSync, openSync, readdirSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../numerics/input-error.js';
import { keepFresh } from '../../adapters/program/launch.js';
import { procFile } from '../../adapters/program/processes.js';
import { digestOf } from '../../planning/experiment.js';
import { isRunning, writing } from './files.js';

/** Then the machine, the process, and when that started. */
const LOCK = /^\.phasecheck-lock-(\w+)-(\d+)-(\d*)$/;
/** Places in /proc/PID/stat, counted from the field after the name. */
const [STATE, START] = [0, 19];
/** Milliseconds for which a lock must stay untouched to be void, when its process cannot be looked at. */
const SILENCE = 5000;
const ATTEMPTS = 4;

const pause = (milliseconds: number): unknown =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

function statusOf(pid: number): string[] | undefined {
  const status = procFile(`${pid}/stat`);
  return status ? status.slice(status.lastIndexOf(')') + 2).split(' ') : undefined;
}

/** The same for processes that can see each other, which two containers on one host cannot. */
function machine(): string {
  const boot = procFile('sys/kernel/random/boot_id');
  return digestOf([hostname(), boot, boot && readlinkSync('/proc/self/ns/pid')]);
}

/** By opening the file, because a network file system would otherwise answer from its cache. */
function touched(path: string): number | undefined {
  try {
    const file = openSync(path, 'r');
    const { mtimeMs } = fstatSync(file);
    closeSync(file);
    return mtimeMs;
  } catch {
    return undefined;
  }
}

function isBeingTouched(path: string): boolean {
  const first = touched(path);
  for (let waited = 0; first !== undefined && waited < SILENCE; waited += 100) {
    pause(100);
    const latest = touched(path);
    if (latest !== first) return latest !== undefined;
  }
  return false;
}

/** Who holds this lock, if anyone does. */
function holderOf(folder: string, name: string): string | undefined {
  const [, where, pid, start] = LOCK.exec(name)!;
  const holder = `process ${pid}${where === machine() ? '' : ' of another machine'}`;
  if (where === machine() && !isRunning(Number(pid))) return undefined;
  const status = where === machine() && statusOf(Number(pid));
  // The number may have gone to another process since.
  const alive = status ? status[STATE] !== 'Z' && status[START] === start : isBeingTouched(join(folder, name));
  return alive ? holder : undefined;
}

/** Returns what unlocks it. */
export function lockFolder(folder: string): () => void {
  const own = `.phasecheck-lock-${machine()}-${process.pid}-${statusOf(process.pid)?.[START] ?? ''}`;
  const path = join(folder, own);
  const otherHolder = (): string | undefined => {
    for (const name of readdirSync(folder).filter((other) => other !== own && LOCK.test(other))) {
      const holder = holderOf(folder, name);
      if (holder) return holder;
      rmSync(join(folder, name), { force: true });
    }
    return undefined;
  };
  for (let attempt = 1; ; attempt++) {
    writing(folder, () => writeFileSync(path, ''));
    const holder = writing(folder, otherHolder);
    if (!holder) return keepFresh(path);
    rmSync(path, { force: true });
    if (attempt === ATTEMPTS)
      throw new InputError(
        `another phasecheck command (${holder}) is writing to ${folder}; wait for it, or choose another folder with --out`,
      );
    // Two that came at the same moment have both stepped back, and must not return together.
    pause(10 + ((37 * attempt * process.pid) % 101));
  }
}
