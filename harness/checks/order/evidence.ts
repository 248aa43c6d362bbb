/** What the report shows of an order study. */
import { normName, type OrderClaim } from '../../planning/plan-order.js';
import type { Chart, Convergence, Evidence } from '../../results/results.generated.js';
import { gridName, short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Assessment } from './assessment.js';

function convergenceOf(
  claim: OrderClaim,
  { variable, samples, estimate, raw, stalls, quantity = 'error' }: Assessment,
): Convergence {
  return {
    variable,
    quantity: `${normName(claim)} ${quantity.replace('error', `error of ${claim.field}`)}`,
    ...(raw && { rawQuantity: `${normName(claim)} error of ${claim.field}` }),
    levels: samples.map(({ step, error, added }, k) => ({
      step,
      error,
      order: estimate.local[k],
      ...(raw && { raw: raw[k] }),
      ...(added && { added }),
    })),
    ...(stalls ? { stalls } : estimate.fit && { fitted: estimate.fit.range, interval: estimate.fit.interval }),
  };
}

/** An error that stays, beside how a grid's own error would at least fall. */
function floorChart(title: string, floors: NonNullable<Assessment['floors']>): Chart {
  const cells = floors.map((floor) => floor.cells[0]);
  const measured = floors.map(({ error }) => error);
  const falling = cells.map((count) => (measured[0] * cells[0]) / count);
  const curves = [series('measured', cells, measured), series('first order', cells, falling, 'dashed')];
  return { title, xLabel: 'cells', yLabel: 'error', xLog: true, yLog: true, series: curves };
}

export function evidenceOf(claim: OrderClaim, assessment: Assessment): Evidence {
  const { floors, notes, stalls } = assessment;
  const title = `${claim.norm} error of ${claim.field} left at dt = 0`;
  const rows = floors?.map(({ cells, error, doubt }) => [gridName(cells), short(error, 4), short(doubt, 2)]);
  return {
    convergence: convergenceOf(claim, assessment),
    notes,
    ...(floors && stalls && { charts: [floorChart(title, floors)] }),
    ...(rows && { tables: [{ title, columns: ['cells', 'error', 'uncertainty'], rows }] }),
  };
}
