/** What Linux's /proc tells of running processes. Elsewhere it tells nothing, and every answer is empty. */
import { readdirSync, readFileSync } from 'node:fs';

/** Processes come and go while they are read. */
export function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'latin1');
  } catch {
    return '';
  }
}

/** As paths for `procFile`. */
export function threadsOf(pid: string): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`).map((thread) => `${pid}/task/${thread}`);
  } catch {
    return [];
  }
}

export function descendants(pid: string): string[] {
  const children = threadsOf(pid).flatMap((thread) => procFile(`${thread}/children`).match(/\d+/g) ?? []);
  return children.flatMap((child) => [child, ...descendants(child)]);
}
