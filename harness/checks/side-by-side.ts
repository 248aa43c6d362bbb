/** Independent runs of one check, on the workers that no other check needs. */
import type { Scheme } from '../../solvers/scheme.js';
import { supervisor } from './supervisor.js';

/**
 * The results of `work` in the order of `items`, as a loop would give them, and so its first failure. For a program,
 * later items are begun early if workers are idle. A caller that stops early waits for those to end.
 */
export async function* inOrder<T, R>(
  { batch }: Pick<Scheme, 'batch'>,
  items: readonly T[],
  work: (item: T) => Promise<R>,
): AsyncGenerator<[T, R]> {
  const begun: Promise<R>[] = [];
  try {
    for (const [k, item] of items.entries()) {
      const lanes = (batch && supervisor()?.lanes()) || 1;
      for (const next of items.slice(k + begun.length, k + lanes)) {
        begun.push(work(next));
        // A failure is raised in its turn.
        begun.at(-1)!.catch(() => {});
      }
      yield [item, await begun.shift()!];
    }
  } finally {
    await Promise.allSettled(begun);
  }
}

/** All of them at once. No item may depend on what the work on another leaves behind. */
export async function sideBySide<T, R>(
  scheme: Pick<Scheme, 'batch'>,
  items: readonly T[],
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for await (const [, result] of inOrder(scheme, items, work)) results.push(result);
  return results;
}
