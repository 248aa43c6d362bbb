/** What a running check tells whoever runs it, and how much of the machine it may use. */
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Finding } from './finding.js';

/** One run of a program. */
export interface Launch {
  cells: readonly number[];
  steps: number;
  /** That of an adaptive program. */
  tolerance?: number;
  /** Seconds; 0 if there is nothing to go by. */
  forecast: number;
  /** The case does not list it. */
  added: boolean;
}

export interface Supervisor {
  /** How many programs the check may have running now. */
  lanes(): number;
  launched(launch: Launch): void;
  /** What is to be reported if the check gets no further. Findings that are not final are marked `unfinished`. */
  soFar(findings: Finding[]): void;
}

const current = new AsyncLocalStorage<Supervisor>();

export const supervised = <T>(by: Supervisor, check: () => T): T => current.run(by, check);

/** A benchmark has none. */
export const supervisor = (): Supervisor | undefined => current.getStore();
