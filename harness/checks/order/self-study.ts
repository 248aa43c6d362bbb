/** Refining without an exact solution: each level is compared with the next. */
import { transfer } from '../../../numerics/interpolate.js';
import type { Field } from '../../../numerics/mesh.js';
import { combine } from '../../../numerics/norms.js';
import { assess, assessSteps, noted, unmeasured, type Assessment } from './assessment.js';
import type { Gauge } from './gauge.js';
import { settle } from './settle.js';
import type { Run } from './study.js';

/** The logarithms of ratios of refinement that are this close are the same. */
const SAME_RATIO = 0.15;

/**
 * On the coarser mesh of each pair; for elements, which have kinks within the coarser cells, on the finer. Undefined if
 * some pair of meshes cannot be compared.
 */
export function differencesInSpace(gauge: Gauge, fields: readonly Field[]): Field[] | undefined {
  const differences = fields.slice(1).map((field, k) => {
    const coarse = field.nodal && transfer(fields[k], field.mesh, gauge.domain);
    if (coarse) return combine([1, coarse], [-1, field]);
    const fine = transfer(field, fields[k].mesh, gauge.domain);
    return fine && combine([1, fields[k]], [-1, fine]);
  });
  return differences.every((difference) => difference !== undefined) ? differences : undefined;
}

/** The same grids with the step of the finest, so that differences cancel its error. */
export function withOneStep({ study }: Gauge, runs: readonly Run[]): Promise<Run[] | undefined> {
  return study.extras(
    runs.map(({ cells }) => ({ cells, steps: runs.at(-1)!.steps })),
    true,
  );
}

/** The error of elements has another shape on each mesh, so what share of it a difference shows depends on their ratio. */
function hasUnevenElements(gauge: Gauge, runs: readonly Run[]): boolean {
  const steps = gauge.stepsOf(runs);
  const ratios = steps.slice(1).map((step, k) => Math.log(steps[k] / step));
  return Boolean(gauge.field(runs[0]).nodal) && Math.min(...ratios) < (1 - SAME_RATIO) * Math.max(...ratios);
}

async function judge(gauge: Gauge, given: readonly Run[], final: boolean): Promise<Assessment> {
  if (gauge.refine === 'time') return assessSteps(gauge, given, final);
  if (hasUnevenElements(gauge, given)) {
    const advice = 'double the cells from each level to the next, or give an exact solution';
    return unmeasured(gauge, given, `Meshes of elements show their order only if refined by one ratio: ${advice}.`);
  }
  const mixed = gauge.refine === 'space' && given.some(({ steps }) => steps !== given[0].steps);
  const runs = mixed ? await withOneStep(gauge, given) : given;
  if (!runs)
    return unmeasured(gauge, given, `The grids could not be run with one step, because ${gauge.study.obstacle}.`);
  const fields = differencesInSpace(
    gauge,
    runs.map((run) => gauge.field(run)),
  );
  if (!fields)
    return unmeasured(
      gauge,
      runs,
      'The meshes are neither grids nor nested, so they cannot be compared: give an exact solution.',
    );
  const assessment = assess(gauge, { runs, fields, final });
  return mixed
    ? noted(assessment, 'Every grid was run with the step of the finest, so that differences cancel its error.')
    : assessment;
}

export async function selfStudy(gauge: Gauge, listed: readonly Run[]): Promise<Assessment> {
  const result = await settle(gauge, listed, (runs, final) => judge(gauge, runs, final));
  return { ...result, quantity: 'error estimated from the next level' };
}
