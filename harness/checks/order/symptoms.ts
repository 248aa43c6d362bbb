/** Recognising why runs show no order, where the cause is one that the user can mend. */
import { asHeld, sameMesh, sample, type Field } from '../../../numerics/mesh.js';
import { gradientOf, maxAbs } from '../../../numerics/norms.js';
import { mean } from '../../../numerics/regression.js';
import { short } from '../../results/wording.js';
import type { Gauge } from './gauge.js';
import { comesToRest } from './horizon.js';
import type { Run } from './study.js';

const TIGHTEN = 'tighten it, or make it relative to the change in a step';

/** In every field, since one whose equation has no time derivative may rightly be the same for any step. */
const areSame = ({ study }: Gauge, a: Run, b: Run): boolean =>
  study.setting.model.fields.every((name) => {
    const [one, other] = [a.fields[name], b.fields[name]];
    return sameMesh(one.mesh, other.mesh) && one.values.every((value, i) => value === other.values[i]);
  });

/** An iterative solver that starts from the old state, and finds it good enough once the step is small. */
export async function skippedSteps(gauge: Gauge, finest: Run): Promise<string | undefined> {
  if (!gauge.isUnmoved(finest)) return undefined;
  const leap = await gauge.study.essential(finest.cells, 1);
  if (leap && gauge.isUnmoved(leap)) return undefined;
  return `The output is the initial state with dt = ${short(finest.dt)}, though a longer step changes it. The solver's tolerance dominates, and is met before the first iteration: ${TIGHTEN}.`;
}

async function ignoresTimes(gauge: Gauge, run: Run): Promise<boolean> {
  const { study } = gauge;
  const even = await study.variant('equal steps', { uneven: undefined }).essential(run.cells, run.steps);
  if (!even || !sameMesh(gauge.field(even).mesh, gauge.field(run).mesh)) return false;
  // Against what halving the step does: uneven steps change the error by a good share of that.
  const half = await study.essential(run.cells, 2 * run.steps);
  const [change, effect] = [even, half ?? run].map((other) => gauge.norm(gauge.difference(run, other)));
  return change <= Math.max(1e-4 * effect, gauge.resolution(run) / 10) && (!half || effect > gauge.resolution(run));
}

/** The interpolant of the exact solution has the orders of its elements, though no equation was solved. */
function interpolatesExact(gauge: Gauge, run: Run): boolean {
  const { start, end } = gauge.study.plan;
  if (!gauge.field(run).nodal) return false;
  const { mesh, values } = asHeld(gauge.field(run));
  const errors = sample(start.exact![gauge.claim.field], mesh, end).map((value, i) => values[i] - value);
  return gauge.unit(run) * maxAbs(errors) <= gauge.resolution(run);
}

/** What makes the listed runs unfit to show any order, whatever they seem to show. */
export async function unfitness(gauge: Gauge, listed: readonly Run[]): Promise<string | undefined> {
  const { study, claim, refine } = gauge;
  const { start, uneven } = study.plan;
  const runs = listed.filter((run) => study.isFinite(run));
  const [coarsest, finest] = [runs[0], runs.at(-1)!];
  if (claim.norm === 'H1' && !gradientOf(gauge.field(finest)))
    return 'The H1 norm needs a grid, or a scheme that gives gradients: leave it out of "norms".';
  const isExact = (run: Run): boolean =>
    gauge.unit(run) * maxAbs(gauge.error(run).values) <= Math.min(gauge.resolution(run), 1e-12 * gauge.scale(run));
  if (start.exact && !claim.inTime && refine !== 'space' && runs.every(isExact) && !comesToRest(gauge))
    return equalsExact(gauge);
  if (start.exact && runs.every((run) => interpolatesExact(gauge, run))) return equalsExact(gauge);
  if (gauge.isUnmoved(finest)) return skippedSteps(gauge, finest);
  if (uneven && (await ignoresTimes(gauge, coarsest))) {
    const mend = study.setting.scheme.batch
      ? 'step from each of the "times" in the request to the next'
      : 'use the length that step() is given';
    return `The output ignores "times": it is the same as with equal steps. To test uneven steps, ${mend}.`;
  }
  const still = refine === 'time' && runs.length > 1 && runs.every((run) => areSame(gauge, run, finest));
  if (!still || !(await ignoresStepEarly(gauge, finest))) return undefined;
  return 'The output ignores "dt": it is the same to the last bit for every step. Take exactly the steps that are asked for.';
}

/** A state that has settled is also the same for every step, but not when the end is early. */
async function ignoresStepEarly(gauge: Gauge, { cells, steps }: Run): Promise<boolean> {
  const early = gauge.study.variant('early', { end: gauge.study.plan.end / 64 });
  const [one, other] =
    (await early.extras(
      [steps, 2 * steps].map((count) => ({ cells, steps: count })),
      true,
    )) ?? [];
  return !one || areSame(gauge, one, other);
}

const equalsExact = ({ claim: { field } }: Gauge): string =>
  `The output equals exact_${field} on every level, so every error is too small to tell from zero. Either the solver returns that function and not its own solution, or the scheme is exact for it: choose a less simple one.`;

/** The typical wavenumber of a field. */
function wavenumberOf(gauge: Gauge, field: Field): number {
  const centre = mean([...field.values]);
  const slopes = gradientOf(field)?.map((values) => gauge.rms({ mesh: field.mesh, values })) ?? [];
  return Math.hypot(...slopes) / gauge.rms({ mesh: field.mesh, values: field.values.map((value) => value - centre) });
}

/** Short waves that outlive the run, as under Crank-Nicolson: the differences are far rougher than the solution, and keep no shape. */
function ringsOn(gauge: Gauge, runs: readonly Run[]): boolean {
  const [a, b, c] = runs.slice(-3);
  if (gauge.refine !== 'time' || !c || gauge.field(c).mesh.kind !== 'grid') return false;
  const [earlier, later] = [gauge.difference(a, b), gauge.difference(b, c)];
  if (gauge.norm(later) <= gauge.resolution(c)) return false;
  const wavenumber = wavenumberOf(gauge, later);
  const spacing = Math.min(...gauge.domain.map(({ min, max }, k) => (max - min) / c.cells[k]));
  const rough = wavenumber * spacing > 0.7 || wavenumber > 5 * wavenumberOf(gauge, gauge.field(c));
  const lingers = gauge.approach([a, b, c]) < 0.5 || gauge.alignment(earlier, later) < 0.9;
  // What a solver's tolerance leaves grows with the steps; what the start leaves does not.
  const grows = gauge.study.plan.start.exact && gauge.rms(gauge.error(c)) > 1.3 * gauge.rms(gauge.error(b));
  return rough && lingers && !grows;
}

/** An error for each step, whatever its length: the differences between steps stop falling, or the error grows with their number. */
async function addsUp(gauge: Gauge, runs: readonly Run[]): Promise<boolean> {
  const finest = runs.at(-1)!;
  const finer =
    gauge.refine === 'time'
      ? runs.slice(-3)
      : await gauge.study.extras([1, 2, 4].map((factor) => ({ cells: finest.cells, steps: factor * finest.steps })));
  const [a, b, c] = finer ?? [];
  if (!c) return false;
  const [approach, later] = [gauge.approach([a, b, c]), gauge.norm(gauge.difference(b, c))];
  const grows = (coarse: Run, fine: Run): boolean =>
    gauge.norm(gauge.error(fine)) > 1.5 * gauge.norm(gauge.error(coarse)) &&
    gauge.norm(gauge.error(fine)) > gauge.resolution(fine);
  if (gauge.study.plan.start.exact && grows(a, c) && approach < 0.5) return true;
  return (
    gauge.isUnmoved(c) !== gauge.isUnmoved(a) ||
    (later > gauge.resolution(c) && approach < 0.3 && !gauge.isLarge(gauge.difference(b, c), c))
  );
}

/** A solver that picks its own steps leaves the error of its tolerance on every grid, which looks like a floor or a low order. */
export async function ownSteps(gauge: Gauge, finest: Run): Promise<string | undefined> {
  if (gauge.study.plan.steady || gauge.isUnmoved(finest)) return undefined;
  const half = await gauge.study.essential(finest.cells, 2 * finest.steps);
  if (!half || !areSame(gauge, finest, half) || !(await ignoresStepEarly(gauge, finest))) return undefined;
  const mend = gauge.study.setting.scheme.batch
    ? 'set "adaptive: true" under "scheme" and use the "tolerance" in the request'
    : 'tighten its tolerance';
  return `The output ignores "dt", so the error of the solver's own steps cannot be told from that of the grid: take the steps that are asked for, or ${mend}.`;
}

/** So many steps leave little error, whatever a program makes of its tolerance. */
const MANY_STEPS = 256;

/** An adaptive program whose `error` on the finest level may be that of its steps, however tight the tolerance. */
export async function unheededTolerance(
  gauge: Gauge,
  runs: readonly Run[],
  error: number,
): Promise<string | undefined> {
  const { study } = gauge;
  if (study.plan.steady) return undefined;
  const mend = 'give it to the integrator as both the relative and the absolute tolerance';
  const [loose, tight] = [await study.atTolerance(runs[0].cells, 1e-3), await study.atTolerance(runs[0].cells, 1e-9)];
  if (loose && tight && areSame(gauge, loose, tight))
    return `The output ignores "tolerance" in the request, so the error of the program's own steps cannot be told from that of the grid: ${mend}.`;
  const finest = runs.at(-1)!;
  const bounded = await study.essential(finest.cells, Math.max(MANY_STEPS, 4 * finest.steps));
  if (!bounded)
    return `The error of the program's own steps could not be told from that of the grid, because ${study.obstacle}.`;
  const change = gauge.norm(gauge.difference(finest, bounded));
  if (!(change > 0.1 * error + gauge.resolution(finest) + gauge.resolution(bounded))) return undefined;
  return `Shorter steps change the result by ${short(change, 2)}, which a tighter "tolerance" does not, so that does not control the error: ${mend}.`;
}

/** What is worth saying of the listed runs, whatever the verdict. */
export function remarksOn(gauge: Gauge, listed: readonly Run[]): string[] {
  const finest = listed.at(-1)!;
  const single = `The output is float32, so errors below ${short(gauge.resolution(finest), 1)} cannot be measured`;
  const stiff =
    'Stiff modes of the start are undamped at the listed steps: start from a smoother state, or take the first steps by backward Euler';
  const finite = listed.slice(-3).every((run) => gauge.study.isFinite(run));
  return [
    ...(gauge.isSingle(finest) ? [`${single}: compute and print in double precision.`] : []),
    ...(finite && ringsOn(gauge, listed) ? [`${stiff}.`] : []),
  ];
}

/** Why `runs` were left undecided, if there is more to say than that. */
export async function causeOfDoubt(gauge: Gauge, runs: readonly Run[]): Promise<string | undefined> {
  const { study } = gauge;
  if (!runs.slice(-3).every((run) => study.isFinite(run))) return undefined;
  if (study.plan.start.exact && runs.every((run) => gauge.norm(gauge.error(run)) <= 1e-12 * gauge.scale(run)))
    return equalsExact(gauge);
  if (ringsOn(gauge, runs) || !(await addsUp(gauge, runs))) return undefined;
  return `More steps do not bring the runs closer, so each step leaves an error of its own. The solver's tolerance dominates: ${TIGHTEN}.`;
}
