import { spawnSync } from 'node:child_process';

const WINDOWS = process.platform === 'win32';

/** Options for `spawn` that let `killTree` reach all that the child starts. On Windows, detaching would open a console. */
export const OWN_GROUP = { detached: !WINDOWS, windowsHide: true };

/** `ended` says that the leader is gone already. Windows then knows its children no more, and may reuse its number. */
export function killTree(leader: number, ended = false): void {
  try {
    if (!WINDOWS) process.kill(-leader, 'SIGKILL');
    else if (!ended) spawnSync('taskkill', ['/pid', String(leader), '/t', '/f']);
  } catch {
    // Nothing was left of it.
  }
}
