/** The generated code is compiled into a program, so a build serves for as long as that code stays the same. */
import { makeScratch, removeScratch } from './launch.js';

type Code = Record<string, string>;

export class Builds {
  private built?: { code: string; folder: string };
  private readonly running = new Set<Promise<unknown>>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly build: (code: Code, folder: string) => Promise<unknown>) {}

  /** A build may write anywhere, also over the program itself, so it waits until the runs of the last one have ended. */
  private async folderFor(code: Code): Promise<string> {
    if (this.built?.code === JSON.stringify(code)) return this.built.folder;
    await Promise.allSettled(this.running);
    if (this.built) removeScratch(this.built.folder);
    this.built = undefined;
    const folder = makeScratch();
    await this.build(code, folder);
    this.built = { code: JSON.stringify(code), folder };
    return folder;
  }

  /** Runs of the same code go side by side, and others in turn. */
  async use<T>(code: Code, run: (folder: string) => Promise<T>): Promise<T> {
    const admitted = this.turn.then(async () => {
      const running = run(await this.folderFor(code));
      this.running.add(running);
      return { running };
    });
    this.turn = admitted.catch(() => {});
    const { running } = await admitted;
    return running.finally(() => this.running.delete(running));
  }
}
