/** Writing output so that a reader never sees half a file, and a failure is told in plain words. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { chunksOf, describeFileError } from '../../../formats/text-file.js';
import { InputError } from '../../../numerics/input-error.js';

const DRAFT = /\.(\d+)-\d+\.phasecheck-draft$/;

const draftOf = (path: string): string => `${path}.${process.pid}-${threadId}.phasecheck-draft`;

/** Runs a file operation on `path`, turning a system error into a message that names it. */
export function writing<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${describeFileError(error)}`);
  }
}

export function makeFolder(path: string): void {
  writing(path, () => mkdirSync(path, { recursive: true }));
}

/** The SHA-256 of a file, or of its first `bytes`. */
export function hashOfFile(path: string, bytes?: number): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(path, bytes)) hash.update(chunk);
  return hash.digest('hex');
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Before long work: makes the folder, removes the drafts of killed processes, and fails now if it takes no file. */
export function prepareFolder(path: string): void {
  makeFolder(path);
  writing(path, () => {
    for (const name of readdirSync(path)) {
      const [, pid] = DRAFT.exec(name) ?? [];
      if (pid && !isRunning(Number(pid))) rmSync(join(path, name), { force: true });
    }
    withDraft(join(path, 'probe'), '\n', () => {});
  });
}

function withDraft(path: string, content: string | Uint8Array, use: (draft: string) => void): void {
  const draft = draftOf(path);
  try {
    // Without the flush, a power cut could leave the new name on an empty file.
    writeFileSync(draft, content, { flush: true });
    use(draft);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  makeFolder(dirname(path));
  writing(path, () => withDraft(path, content, (draft) => renameSync(draft, path)));
}
