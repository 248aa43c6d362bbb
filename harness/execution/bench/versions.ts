/**
 * The two sides of `bench --against`: an earlier commit, and the working tree. Both are copied aside and built there,
 * so that neither runs a stale binary and nothing is written into the user's tree.
 */
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative, resolve } from 'node:path';
import { packagePath } from '../../../formats/package-path.js';
import { isInside } from '../../../formats/paths.js';
import { readText } from '../../../formats/text-file.js';
import { InputError } from '../../../numerics/input-error.js';
import { killTree, OWN_GROUP } from '../../adapters/program/kill.js';
import type { CaseFile } from '../../planning/case.generated.js';
import { parseCase, type CaseText } from '../../planning/case.js';
import { MAX_CASE_BYTES } from '../../planning/document.js';
import { onInterrupt } from '../interrupt.js';
import type { Job } from '../job.js';
import type { Version } from './duel.js';
import { CLEAN_ENVIRONMENT, Repository } from './git.js';
import { HOST_SCRIPT } from './host.js';
import { sameCodeTwice } from './stale.js';

/** Text is the user's own command line, so it goes through the shell. The output goes to stderr. */
function runBuild(command: string | string[], folder: string, side: string): Promise<void> {
  const [program, ...args] = [command].flat();
  const child = spawn(program, args, {
    cwd: folder,
    shell: typeof command === 'string',
    ...OWN_GROUP,
    stdio: ['ignore', 2, 2],
    env: CLEAN_ENVIRONMENT,
  });
  const forget = onInterrupt(() => killTree(child.pid!));
  return new Promise<void>((done, fail) => {
    child.on('error', fail);
    child.on('exit', (code, signal) =>
      code === 0
        ? done()
        : fail(
            new InputError(
              `the build of ${side} failed (${signal ?? `status ${code}`}): ${[program, ...args].join(' ')}`,
            ),
          ),
    );
  }).finally(forget);
}

function earlierCase(source: CaseText, folder: string): CaseFile | undefined {
  try {
    const text = readText(join(folder, basename(source.file)), MAX_CASE_BYTES);
    const { data } = parseCase({ ...source, text });
    return Array.isArray(data.checks) ? data : undefined;
  } catch {
    return undefined;
  }
}

export class Versions {
  readonly commit: string;
  private readonly repository: Repository;
  private readonly scratch: string;
  private readonly forget: () => void;
  /** The repository is phasecheck's own, so the built-in schemes differ between the sides. */
  private readonly own: boolean;

  constructor(jobs: readonly Job[], ref: string) {
    const folders = [...new Map(jobs.map(({ source }) => [source.folder, source.file]))];
    const repositories = folders.map(([folder, file]) => {
      const repository = Repository.holding(folder);
      if (!repository)
        throw new InputError(
          `${file}: --against needs a case that is in a git repository, and not ignored by it; name your own cases`,
        );
      return repository;
    });
    [this.repository] = repositories;
    const { top } = this.repository;
    if (repositories.some((other) => other.top !== top))
      throw new InputError('--against needs cases that are all in one git repository');
    const commit = this.repository.commitOf(ref);
    if (!commit) throw new InputError(`--against ${ref}: no such commit in ${top}; in a shallow clone, fetch it first`);
    this.commit = commit;
    this.own = realpathSync(packagePath()) === realpathSync(top);
    this.scratch = mkdtempSync(join(tmpdir(), 'phasecheck-against-'));
    this.forget = onInterrupt(() => this.remove());
  }

  /** The two names are of one length, so that paths cannot shift the stack of one side alone. */
  private side(name: 'old' | 'new', folder = this.repository.top): string {
    return join(this.scratch, name, relative(realpathSync(this.repository.top), realpathSync(folder)));
  }

  /** `build` runs at the top of each copy. `out` is left out of the copy. */
  async prepare(build: string | undefined, out?: string): Promise<void> {
    const { repository } = this;
    repository.checkOut(this.commit, this.side('old'));
    // An output folder that has the user's own files too must be copied.
    const isOutputOnly = out && isInside(repository.top, resolve(out)) && !repository.tracksUnder(resolve(out));
    repository.copyWorkingTree(this.side('new'), isOutputOnly ? resolve(out) : undefined);
    const lockOf = (folder: string): string =>
      existsSync(join(folder, 'package-lock.json')) ? readFileSync(join(folder, 'package-lock.json'), 'utf8') : '';
    for (const [name, label] of [
      ['old', this.commit.slice(0, 10)],
      ['new', 'the working tree'],
    ] as const) {
      const [copy, modules] = [this.side(name), join(repository.top, 'node_modules')];
      // Never under a user's build command: installing through the link would empty their own folder.
      const linked =
        !build &&
        existsSync(modules) &&
        !existsSync(join(copy, 'node_modules')) &&
        (!this.own || lockOf(copy) === lockOf(repository.top));
      if (linked) symlinkSync(modules, join(copy, 'node_modules'), 'junction');
      const script = linked ? 'scripts/build.js' : 'scripts/setup.js';
      const command =
        build ?? (this.own && existsSync(join(copy, script)) ? [process.execPath, script, '--no-types'] : undefined);
      if (command) await runBuild(command, copy, label);
    }
  }

  /** Why timing this job would say nothing of the change, if so. */
  objectionTo(job: Job, built: boolean): string | undefined {
    const { repository } = this;
    return sameCodeTwice(job, {
      top: repository.top,
      folders: [this.side('old', job.source.folder), this.side('new', job.source.folder)],
      built,
      changed: repository.changedSince(this.commit),
      isCopied: (path) => !repository.ignores(path),
    });
  }

  /** Both sides do the work that today's case asks for. The old side uses the scheme and options that its case named. */
  of(job: Job): { old: Version; current: Version; existed: boolean } {
    const { source, index, check } = job;
    const version = (name: 'old' | 'new', text: string): Version => ({
      job: { ...job, source: { ...source, text, folder: this.side(name, source.folder) } },
      root: this.own ? this.side(name) : undefined,
    });
    const earlier = earlierCase(source, this.side('old', source.folder));
    const before = earlier?.checks!.find((other) => other?.id === check.id);
    let { text } = source;
    if (earlier && before) {
      const { data } = parseCase(source);
      const checks = data.checks!.with(index, { ...check, scheme: before.scheme, options: before.options });
      text = JSON.stringify({ ...data, scheme: earlier.scheme, options: earlier.options, checks }, null, 2);
    }
    const runnable = !this.own || existsSync(join(this.side('old'), HOST_SCRIPT));
    return { old: version('old', text), current: version('new', source.text), existed: Boolean(before) && runnable };
  }

  remove(): void {
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
    this.forget();
  }
}
