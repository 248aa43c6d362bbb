/** A fault that a solver may have, known by the change of its input that would make up for it. */
import { forcingOf, type Forcing } from '../../../manufactured/forcing.js';
import type { Functions } from '../../../manufactured/names.js';
import type { Resolution } from '../../planning/resolution.js';
import type { Setting } from '../../planning/setting.js';
import type { Cause } from '../../results/results.generated.js';
import type { Study } from '../order/study.js';

/** The manufactured problem on which suspects are tried. */
export interface Scene {
  setting: Setting;
  exact: Functions;
  /** What a solver without a fault needs. */
  forcing: Forcing;
}

export function sceneOf({ setting, plan }: Study): Scene {
  const exact = plan.start.exact!;
  return { setting, exact, forcing: forcingOf(setting.names, exact, setting.wallValues) };
}

export type Level = Pick<Resolution, 'cells' | 'steps' | 'dt'>;

export interface Input {
  forcing: Forcing;
  initial?: Functions;
}

export interface Suspect {
  /** What a solver with this fault, of this size, needs on `level` to have no more than its discretisation's error. */
  input(scene: Scene, size: number, level: Level): Input;
  /** A size that is small enough for the answer to be linear. */
  probe: number;
  /** What is reported. Undefined for no bug: an error that any scheme of lower order has. */
  cause(size: number): Cause | undefined;
  /** Completes "The solver behaves as if". */
  clause(size: number): string;
  /** Whether a mistake in a program would have this size. */
  allows?(size: number): boolean;
  /** Whether it is worth naming beside a term that has the same effect. */
  isLikely?(size: number): boolean;
  /** Its effect is the sum of theirs. */
  parts?: readonly Suspect[];
  /** It acts within a cell of a wall, where scattered samples do not see it. */
  thin?: true;
}

/** As the error that it leaves depends on the level: not at all, as a power of the step, or as the spacing. */
export type Part = { of: 'limit' } | { of: 'step'; order: number } | { of: 'spacing' };

export const scaleOf = (part: Part, { cells, dt }: Level): number =>
  part.of === 'limit' ? 1 : part.of === 'step' ? dt ** part.order : 1 / cells[0];
