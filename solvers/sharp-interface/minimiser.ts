import type { Triangulation } from '../../numerics/fem/triangulation.js';
import { type Crystal } from './crystal.js';
import type { Phases, Region } from './phases.js';

/** A way to describe the phases, and to do Step 4. */
export interface Minimiser {
  valuesOf(mesh: Triangulation, region: Region): Float64Array;
  phasesOf(mesh: Triangulation, values: Float64Array): Phases;
  /** Returns the same crystal if it finds nothing better. `first` marks the minimisation at time 0. */
  minimise(crystal: Crystal, first: boolean, count: (name: string, amount: number) => void): Crystal;
}
