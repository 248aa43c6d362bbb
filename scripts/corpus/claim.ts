/** A claim whose truth is known, and all that is needed to put it to phasecheck. */
import type { CaseFile } from '../../harness/planning/case.generated.js';
import type { Settings } from './module/settings.js';

export const KINDS = ['time', 'space', 'both', 'uneven', 'energy', 'mass', 'bounds'] as const;
export const WAYS = ['module', 'program', 'shipped', 'table'] as const;
export type Kind = (typeof KINDS)[number];
export type Way = (typeof WAYS)[number];

/** The kinds in the first row, and the other keys, are those of a diagnosis. */
export interface Fault {
  kind:
    | ('coefficient' | 'lag' | 'source-time' | 'end-time' | 'start' | 'spacing' | 'wall')
    | ('overclaimed' | 'uneven-steps' | 'step-limit' | 'stabiliser' | 'leak' | 'no-such-law' | 'log');
  field?: string;
  term?: string;
  factor?: number;
  wall?: string;
}

/** A claim is true if it has no fault. */
export interface Truth {
  /** What is claimed of what, for the listing. */
  about: string;
  fault?: Fault;
}

/** A case but for its scheme, with one check. */
export type Setup = Omit<CaseFile, 'scheme' | 'checks'> & { check: Record<string, unknown> };

export type Subject =
  | { setup: Setup; solver: Settings }
  | { setup: Setup; shipped: string }
  | { table: string; command: string; flags: string[] };

export type Draft = Truth & Subject;
export type Claim = Draft & { id: string; kind: Kind; way: Way };
