/**
 * The grid convergence index of Celik, Ghia, Roache, Freitas, Coleman and Raad, "Procedure for estimation and reporting
 * of uncertainty due to discretization in CFD applications" (2008). With grid 1 the finest, r21 = h2 / h1,
 * e21 = phi2 - phi1 and s the sign of e32 / e21:
 *
 *   p ln r21 = ln|e32 / e21| + ln((r21^p - s) / (r32^p - s)),
 *   phi_ext = phi1 - e21 / (r21^p - 1),   GCI = 1.25 |e21 / phi1| / (r21^p - 1).
 *
 * They take the absolute value of p, which would give values that move apart an order too. Here those have none.
 */
import { roundingOf } from '../../../formats/table/precision.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { InputError } from '../../../numerics/input-error.js';
import { bisect } from '../../../numerics/search.js';
import type { Evidence } from '../../results/results.generated.js';
import { short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Finding } from '../finding.js';
import { orderOfDifferences } from '../order/estimate.js';
import { flagged, labelOf, only } from './columns.js';
import { refinedColumn, resultColumns } from './refined-column.js';
import { judgeStudies, refinementOf, type Refinement, type RefinementOptions } from './refinement.js';
import type { Remarks } from './remarks.js';

type Levels = Refinement['levels'];

const SAFETY_FACTOR = 1.25;
const LEAST_RATIO = 1.3;
/** Values that close in more slowly than this may as well be drifting. */
const LEAST_ORDER = 0.15;
const MAX_TRIPLES = 10;

interface Extrapolation {
  oscillatory: boolean;
  /** This and the rest are NaN if the values do not converge. */
  order: number;
  extrapolated: number;
  /** The index times the finest value. */
  band: number;
  gci: number;
}

function extrapolate([coarse, middle, fine]: Levels): Extrapolation {
  const [r21, r32] = [middle.step / fine.step, coarse.step / middle.step];
  const [e21, e32] = [middle.value - fine.value, coarse.value - middle.value];
  const oscillatory = e32 / e21 < 0;
  const excess = (p: number): number => (r32 ** p + 1) / (1 + r21 ** -p) - Math.abs(e32 / e21);
  const root = oscillatory
    ? Number(excess(1e-3) < 0 && bisect(excess, 1e-3, 40))
    : orderOfDifferences([coarse.step, middle.step, fine.step], Math.abs(e32), Math.abs(e21));
  const order = root >= LEAST_ORDER && e21 ? root : NaN;
  const correction = e21 / (r21 ** order - 1);
  const band = SAFETY_FACTOR * Math.abs(correction);
  return { oscillatory, order, extrapolated: fine.value - correction, band, gci: band / Math.abs(fine.value) };
}

function evidenceOf(
  quantity: string,
  { variable, levels }: Refinement,
  { extrapolated, band }: Extrapolation,
): Evidence {
  const shown = levels.slice(-MAX_TRIPLES - 2);
  const rows = shown.map(({ step, value }, k) => {
    const found = k > 1 ? extrapolate(shown.slice(k - 2, k + 1)) : undefined;
    const manner = found && (Number.isNaN(found.order) ? 'none' : found.oscillatory ? 'oscillatory' : 'monotonic');
    return [step, value, manner ?? null, found?.order ?? null, found?.extrapolated ?? null, found?.gci ?? null];
  });
  const columns = [variable, quantity, 'convergence', 'order', 'extrapolated', 'GCI'];
  const [steps, finest] = [shown.map(({ step }) => step), levels.at(-1)!];
  const curves = [
    series(
      quantity,
      steps,
      shown.map(({ value }) => value),
    ),
    {
      ...series('finest, with its GCI', [finest.step], [finest.value], 'points'),
      low: [finest.value - band],
      high: [finest.value + band],
    },
    series('extrapolated', [0, steps[0]], [extrapolated, extrapolated], 'dashed'),
  ];
  return {
    tables: [{ title: 'Each grid with the two coarser ones', columns, rows }],
    charts: [{ title: 'Grid convergence', xLabel: variable, yLabel: quantity, series: band ? curves : [curves[0]] }],
  };
}

function findingOf(
  table: NumberTable,
  [x, y]: [Column | undefined, Column],
  options: RefinementOptions,
  remarks: Remarks,
): Finding {
  const refinement = refinementOf(table, [x, y], { ...options, areErrors: false }, remarks);
  const { levels } = refinement;
  const quantity = labelOf(table, y);
  if (levels.length < 3)
    throw new InputError(`${table.file}: the index needs three complete rows, not ${levels.length}`);
  const triple = levels.slice(-3);
  const lost = triple.find(({ value }) => !Number.isFinite(value));
  if (lost) throw new InputError(`${table.file}:${lost.line}: "${quantity}" is ${lost.value}`);

  const found = extrapolate(triple);
  const { oscillatory, order, extrapolated, band, gci } = found;
  const evidence = evidenceOf(quantity, refinement, found);
  const finding = { part: quantity, claim: `${quantity} converges as the grid is refined.`, evidence };
  const rounding = roundingOf(table, y);
  const neighbours = [0, 1].map((k) => [triple[k], triple[k + 1]]);
  if (
    neighbours.some(
      ([a, b]) => Math.abs(a.value - b.value) <= rounding(a.value) + 4 * Number.EPSILON * Math.abs(a.value),
    )
  ) {
    const reason =
      'Two of the three finest values agree to the digits printed, so no order can be found: print more digits, or use coarser grids.';
    return { ...finding, verdict: 'inconclusive', reason };
  }
  if (Number.isNaN(order)) {
    const reason = `The three finest values ${oscillatory ? 'oscillate and ' : ''}do not close in on a limit, so there is nothing to extrapolate: add finer grids.`;
    return { ...finding, verdict: 'inconclusive', reason };
  }
  if (neighbours.some(([a, b]) => a.step / b.step < LEAST_RATIO))
    remarks.note(`A refinement ratio is below the ${LEAST_RATIO} that Celik et al. recommend.`);
  if (oscillatory) remarks.note('Three oscillating values fix the order only loosely: a fourth grid would test it.');
  if (levels.length > 3 && !(Math.abs(extrapolate(levels.slice(-4, -1)).order - order) < 0.25 * order))
    remarks.note('The next coarser three grids give another order, so these may not be in the asymptotic range.');
  const index = Number.isFinite(gci)
    ? `${short(100 * gci)}%`
    : `${short(band)}, in absolute terms since its value is 0`;
  const reason = `The convergence is ${oscillatory ? 'oscillatory' : 'monotonic'}, at order ${order.toFixed(2)}, towards ${short(extrapolated, 6)}; the GCI of the finest grid is ${index}.`;
  return { ...finding, verdict: 'confirmed', observed: order, reason, evidence: { ...evidence, extrapolated, gci } };
}

export function gciOfTable(table: NumberTable, options: RefinementOptions): Finding[] {
  const x = refinedColumn(table, options);
  const chosen = options.y?.map((text) => flagged(table, '--y', text));
  const quantities = chosen ?? [only(table, resultColumns(table, x), '--y', 'the quantity')];
  return judgeStudies(table, x, [...new Set(quantities)], (study, columns, remarks) =>
    findingOf(study, columns, options, remarks),
  );
}
