/** Cores differ in speed, for seconds on a shared machine and for good on a hybrid one. Two versions should use the same. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { procFile } from '../../adapters/program/processes.js';

/** Its place in /proc/PID/stat, counted from the field after the name. */
const LAST_CORE = 36;

/**
 * Holds the main threads of the processes, and all that they start, to the core that the first last ran on. It needs
 * Linux and `taskset`, and says whether it could.
 */
export async function shareCore(processes: readonly (number | string)[]): Promise<boolean> {
  const status = procFile(`${processes[0]}/stat`);
  if (!status) return false;
  const core = status.slice(status.lastIndexOf(')') + 2).split(' ')[LAST_CORE];
  try {
    for (const pid of processes) await promisify(execFile)('taskset', ['-pc', core, String(pid)]);
    return true;
  } catch {
    return false;
  }
}
