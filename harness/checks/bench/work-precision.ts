/** Error against time for every scheme of a model, each on the grid and step that suit it best. */
import { messageOf } from '../../../numerics/input-error.js';
import { transfer } from '../../../numerics/interpolate.js';
import type { Field } from '../../../numerics/mesh.js';
import { combine, normOf } from '../../../numerics/norms.js';
import { median } from '../../../numerics/statistics.js';
import { schemes } from '../../../solvers/registry.js';
import { resolveScheme } from '../../adapters/resolve.js';
import type { WorkPrecisionPlan } from '../../planning/plan-bench.js';
import type { Resolution } from '../../planning/resolution.js';
import { Setting } from '../../planning/setting.js';
import type { Table } from '../../results/results.generated.js';
import { duration, gridName, short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Finding } from '../finding.js';
import { TimeAllowance } from '../time-allowance.js';
import { isFinite, Workload } from './workload.js';

interface Point extends Resolution {
  scheme: string;
  error: number;
  seconds: number;
}

type Fields = Record<string, Field>;
const MAX_STEPS = 2 ** 20;
/** An error counts only if it is this many times that of the reference. */
const MARGIN = 5;

/** The largest relative L2 distance of any field from the reference. */
function distance(setting: Setting, fields: Fields, reference: Fields): number {
  const { domain, model } = setting;
  const distances = model.fields.map((name) => {
    const exact = transfer(reference[name], fields[name].mesh, domain);
    if (!exact) throw new Error('its mesh cannot be compared with that of the reference');
    return normOf(combine([1, fields[name]], [-1, exact]), 'L2', domain) / normOf(exact, 'L2', domain);
  });
  return Math.max(...distances);
}

/** The points that no other beats in both error and time, fastest first. */
function front(points: Point[]): Point[] {
  let best = Infinity;
  return points.toSorted((a, b) => a.seconds - b.seconds).filter(({ error }) => error < best && (best = error) >= 0);
}

/** On each grid, halves the step until the error stops falling or a run takes too long. */
async function explore(
  setting: Setting,
  plan: WorkPrecisionPlan,
  reference: Fields,
  time: TimeAllowance,
): Promise<Point[]> {
  const found: [Point, Workload][] = [];
  for (const cells of plan.grids) {
    for (let [steps, previous] = [4, Infinity]; steps <= MAX_STEPS; steps *= 2) {
      const resolution = { cells, steps, dt: plan.end / steps };
      const workload = new Workload(setting, plan.initial, resolution);
      const run = await time.timed(resolution, 'optional', (patience) =>
        new Workload(setting, plan.initial, { ...resolution, patience }).rehearse(),
      );
      const error = isFinite(run) ? distance(setting, run.fields, reference) : Infinity;
      if (error < 0.5)
        found.push([{ ...resolution, scheme: setting.scheme.id, error, seconds: run.seconds }, workload]);
      // The first runs are slow for another reason: the compiler is still at work.
      if ((run.seconds > plan.longest && steps > 16) || (error < 0.1 && Math.abs(error / previous - 1) < 0.1)) break;
      previous = error;
    }
  }
  for (const [point, workload] of found) {
    if (point.seconds < plan.longest / 2)
      point.seconds = median(await time.timed(point, 'optional', () => workload.sample(3)));
  }
  return found.map(([point]) => point);
}

function choices(points: Point[], title: string): Table {
  const rows: Table['rows'] = [];
  for (let decades = 1; ; decades++) {
    const enough = points.filter(({ error }) => error <= 10 ** -decades).sort((a, b) => a.seconds - b.seconds);
    const [best] = enough;
    if (!best) return { title, columns: ['error', 'fastest scheme', 'cells', 'dt', 'time', 'next best'], rows };
    const next = enough.find(({ scheme }) => scheme !== best.scheme);
    const rival = next ? `${next.scheme}, ${short(next.seconds / best.seconds, 2)}×` : null;
    rows.push([`1e-${decades}`, best.scheme, gridName(best.cells), short(best.dt), duration(best.seconds), rival]);
  }
}

export async function measureWorkPrecision(
  setting: Setting,
  plan: WorkPrecisionPlan,
  index: number,
): Promise<Finding[]> {
  const { source, model } = setting;
  const solve = async (resolution: Resolution): Promise<Fields> =>
    (await new Workload(setting, plan.initial, resolution).checked()).fields;
  const { cells, dt, steps } = plan.resolution;
  const reference = await solve(plan.resolution);
  const coarser = {
    cells: cells.map((count) => Math.ceil(0.75 * count)),
    dt: plan.end / Math.ceil(steps / 2),
    steps: Math.ceil(steps / 2),
  };
  const doubt = Math.max(1e-13, distance(setting, await solve(coarser), reference));

  const guests = await Promise.all(plan.schemes.map((choice) => resolveScheme(choice, source.folder)));
  const entrants = new Set([
    ...schemes.filter((scheme) => model.id && scheme.model?.id === model.id),
    setting.scheme,
    ...guests,
  ]);
  const notes = [
    `Errors are relative, in L2, from ${setting.scheme.id} on ${gridName(cells)} cells with dt = ${short(dt)}. A coarser run differs from that by ${short(doubt, 2)}, so errors below ${short(MARGIN * doubt, 2)} are left out.`,
  ];
  const fronts: Point[][] = [];
  let hurried = false;
  for (const scheme of entrants) {
    // Each gets an equal share, and forecasts of its own.
    const time = new TimeAllowance(plan.seconds / entrants.size, scheme);
    try {
      const points = await explore(new Setting(source, scheme, index), plan, reference, time);
      if (!points.length) throw new Error(`no run of up to ${plan.longest} s comes near the reference`);
      fronts.push(front(points.filter(({ error }) => error > MARGIN * doubt)));
    } catch (error) {
      hurried ||= time.hurried;
      notes.push(`${scheme.id} is left out: ${messageOf(error).split('\n')[0].replace(/\.$/, '')}.`);
    }
  }

  const title = source.data.title ?? source.id;
  const lines = fronts
    .filter((own) => own.length)
    .map((own) => {
      const name = own[0].scheme.replace(`${model.id}/`, '');
      return series(
        name,
        own.map(({ seconds }) => seconds),
        own.map(({ error }) => error),
        own.length > 1 ? 'line' : 'points',
      );
    });
  const table = choices(fronts.flat(), `${title}: the fastest way to each accuracy`);
  const evidence = {
    notes,
    tables: [table],
    charts: [{ title, xLabel: 'seconds', yLabel: 'relative L2 error', xLog: true, yLog: true, series: lines }],
  };
  const claim = 'The reference is accurate enough to rank the schemes. Their speed is measured, not judged.';
  const [loosest, tightest] = [table.rows[0], table.rows.at(-1)];
  if (hurried || !tightest)
    return [
      {
        claim,
        verdict: 'inconclusive',
        reason: hurried
          ? 'A scheme is left out for lack of time, so the ranking is not complete: give more "seconds".'
          : 'No run has an error between 0.1 and that of the reference: refine the reference, or raise "longest".',
        evidence,
      },
    ];
  return [
    {
      claim,
      verdict: 'confirmed',
      reason: `The fastest scheme is ${loosest[1]} for an error of ${loosest[0]}, and ${tightest[1]} for ${tightest[0]}.`,
      evidence,
    },
  ];
}
