/** Copies of a git repository's states, made without writing anything into it. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isInside } from '../../../formats/paths.js';
import { InputError } from '../../../numerics/input-error.js';
import { isCompiled } from './stale.js';

/** Inside a git hook, variables such as GIT_DIR would aim every command at the user's repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;
export const CLEAN_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)),
);

function git(folder: string, ...args: string[]): string {
  const options = { env: CLEAN_ENVIRONMENT, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 30 } as const;
  try {
    return execFileSync('git', ['--no-optional-locks', '-C', folder, ...args], options).replace(/\n$/, '');
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    throw new InputError(
      code === 'ENOENT' ? 'git is not installed' : `git ${args[0]} failed in ${folder}: ${stderr?.trim()}`,
    );
  }
}

function orNothing(ask: () => string): string | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** Whatever was compiled from other sources than these must look out of date to `make`. Time 0 has a meaning to ninja. */
function ageIfCompiled(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() && isCompiled(path)) utimesSync(path, 86_400, 86_400);
}

export class Repository {
  private constructor(readonly top: string) {}

  /** The repository whose working tree holds `folder`, unless git ignores that folder. */
  static holding(folder: string): Repository | undefined {
    const top = orNothing(() => git(folder, 'rev-parse', '--show-toplevel'));
    const inside = top && git(folder, 'rev-parse', '--show-prefix');
    return top && !(inside && orNothing(() => git(top, 'check-ignore', '--', inside)))
      ? new Repository(resolve(top))
      : undefined;
  }

  commitOf(ref: string): string | undefined {
    return orNothing(() => git(this.top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`));
  }

  /** Whether tracked files, other than those at the paths in `except`, differ from the last commit. */
  isModified(...except: string[]): boolean {
    const changed = git(this.top, 'diff', '--name-only', '-z', 'HEAD').split('\0').filter(Boolean);
    return changed.some((path) => !except.includes(join(this.top, path)));
  }

  /** The files in which the working tree differs from a commit, new ones too. */
  changedSince(commit: string): string[] {
    const tracked = git(this.top, 'diff', '--name-only', '-z', commit, '--');
    return `${tracked}${git(this.top, 'ls-files', '--others', '--exclude-standard', '-z')}`.split('\0').filter(Boolean);
  }

  tracksUnder(folder: string): boolean {
    return git(this.top, '--literal-pathspecs', 'ls-files', '--', folder) !== '';
  }

  ignores(path: string): boolean {
    return Boolean(orNothing(() => git(this.top, 'check-ignore', '--', path)));
  }

  /** A new repository at `target` that borrows this one's objects. A worktree would leave a trace here. */
  private borrow(target: string): void {
    const inGitFolder = (name: string): string => resolve(this.top, git(this.top, 'rev-parse', '--git-path', name));
    mkdirSync(target, { recursive: true });
    const format = git(this.top, 'rev-parse', '--show-object-format');
    git(target, 'init', '--quiet', '--template=', `--object-format=${format}`);
    writeFileSync(join(target, '.git', 'objects', 'info', 'alternates'), `${inGitFolder('objects')}\n`);
    if (existsSync(inGitFolder('shallow'))) cpSync(inGitFolder('shallow'), join(target, '.git', 'shallow'));
  }

  private submodule(path: string): Repository | undefined {
    return existsSync(join(this.top, path, '.git')) ? new Repository(join(this.top, path)) : undefined;
  }

  /** With those submodules that are present here. */
  checkOut(commit: string, target: string): void {
    this.borrow(target);
    git(target, '-c', 'core.hooksPath=.git/hooks', 'checkout', '--quiet', '--detach', commit);
    for (const line of git(target, 'ls-files', '--stage', '-z').split('\0')) {
      const [, mode, pinned, path] = /^(\d+) (\w+) \d\t(.*)$/s.exec(line) ?? [];
      if (mode === '160000') this.submodule(path)?.checkOut(pinned, join(target, path));
      else if (mode) ageIfCompiled(join(target, path));
    }
  }

  /** Every file that git does not ignore, as it is now and with its time, except under the absolute path `except`. */
  copyWorkingTree(target: string, except?: string): void {
    this.borrow(target);
    const head = this.commitOf('HEAD');
    if (head) git(target, 'update-ref', '--no-deref', 'HEAD', head);
    for (const path of git(this.top, 'ls-files', '--cached', '--others', '--exclude-standard', '-z').split('\0')) {
      const [from, to] = [join(this.top, path), join(target, path)];
      const stats =
        path && !(except && isInside(except, from)) ? lstatSync(from, { throwIfNoEntry: false }) : undefined;
      if (stats?.isDirectory()) this.submodule(path)?.copyWorkingTree(to);
      else if (stats) {
        cpSync(from, to, { verbatimSymlinks: true, preserveTimestamps: true });
        ageIfCompiled(to);
      }
    }
  }
}
