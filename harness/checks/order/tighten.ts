/** An adaptive program has no step to shorten. Each of its runs is repeated at tighter tolerances, until only the error of the grid is left. */
import { sameMesh, type Field } from '../../../numerics/mesh.js';
import { combine, maxAbs } from '../../../numerics/norms.js';
import { short } from '../../results/wording.js';
import type { Purpose } from '../time-allowance.js';

interface Run {
  fields: Record<string, Field>;
  errors: Record<string, Field>;
  uncertainty: Record<string, number>;
  tolerance?: number;
}

/** The last is still above what common integrators refuse. */
const TOLERANCES = [1e-6, 1e-8, 1e-10, 1e-12];
/** A hundredth of the tolerance lowers the error by at least this, which is what a method of first order gains. */
const GAIN = 10;
/** Tightening ends once it changes a field by this share of its error or, where that is not known, of its size. */
const SETTLED = { error: 3e-3, size: 1e-7 };

function changeIn(name: string, loose: Run, tight: Run): number {
  const [one, other] = [loose.fields[name], tight.fields[name]];
  if (!sameMesh(one.mesh, other.mesh))
    throw new Error('the program returned different points for two runs that differ only in the tolerance');
  return maxAbs(combine([1, one], [-1, other]).values);
}

/** What the tolerance may have left counts as the uncertainty of the run. */
export async function tightened<R extends Run>(
  solve: (tolerance: number, purpose: Purpose) => Promise<R>,
  purpose: Purpose,
): Promise<R> {
  let best = await solve(TOLERANCES[0], purpose);
  for (const tolerance of TOLERANCES.slice(1)) {
    // One run says nothing of its own error, so the second is needed as much as the first.
    const run =
      tolerance === TOLERANCES[1]
        ? await solve(tolerance, purpose === 'listed' ? 'essential' : purpose)
        : await solve(tolerance, 'optional').catch(() => undefined);
    if (!run) break;
    let settled = true;
    for (const name of Object.keys(run.uncertainty)) {
      const change = changeIn(name, best, run);
      const aim = run.errors[name]
        ? SETTLED.error * maxAbs(run.errors[name].values)
        : SETTLED.size * maxAbs(run.fields[name].values);
      settled &&= !Number.isFinite(aim) || change <= aim + 2 * run.uncertainty[name];
      run.uncertainty[name] += Number.isFinite(change) ? change / GAIN : 0;
    }
    best = run;
    if (settled) break;
  }
  return best;
}

/** A note on the runs of a study, if they were tightened. */
export function tolerancesOf(runs: readonly Run[]): string[] {
  const reached = runs.flatMap(({ tolerance }) => (tolerance ? short(tolerance) : []));
  return reached.length
    ? [`The program chose its own steps. From level to level, its tolerance was tightened to ${reached.join(', ')}.`]
    : [];
}
