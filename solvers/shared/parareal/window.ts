/**
 * The parareal iteration of Lions, Maday and Turinici over one window of slabs; (5.2) in He and He:
 *
 *   U[n + 1] = G(U[n]) + F(old U[n]) - G(old U[n]).
 *
 * After k corrections the first k slabs hold the fine solution and no longer change, so they are not run again.
 */
import type { State } from './propagator.js';

/** Carries a state across slab number `slab`. */
export type Crossing = (state: State, slab: number) => Promise<State>;

function corrected(fine: State, coarse: State, oldCoarse: State): State {
  const entries = Object.entries(fine).map(([name, values]) => {
    const [now, before] = [coarse[name], oldCoarse[name]];
    return [name, values.map((value, i) => value + (now[i] - before[i]))];
  });
  return Object.fromEntries(entries);
}

/** The state at the end of the window after the coarse sweep, and then after each correction. */
export async function iterateWindow(
  start: State,
  { slabs, iterations }: { slabs: number; iterations: number },
  coarse: Crossing,
  fine: Crossing,
): Promise<State[]> {
  const fineEnds: Promise<State>[] = [];
  const coarseEnds: State[] = [];
  const ends: State[] = [];
  let settled = start;

  for (let iteration = 0; iteration <= iterations; iteration++) {
    // The slab before this one began from its final state, so the fine solution is its end.
    if (iteration) settled = await fineEnds[iteration - 1];
    let state = settled;
    for (let slab = iteration; slab < slabs; slab++) {
      const [oldFine, oldCoarse] = [fineEnds[slab], coarseEnds[slab]];
      // The next iteration's fine slab starts as soon as its state is known, while this sweep goes on.
      if (iteration < iterations) {
        fineEnds[slab] = fine(state, slab);
        // A failure is reported when its turn comes to be awaited.
        fineEnds[slab].catch(() => {});
      }
      coarseEnds[slab] = await coarse(state, slab);
      state = iteration ? corrected(await oldFine, coarseEnds[slab], oldCoarse) : coarseEnds[slab];
    }
    ends.push(state);
  }
  return ends;
}
