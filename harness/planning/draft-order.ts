/** A first guess at the keys that an order check leaves out, from the model's scales. Pilot runs then correct it. */
import { finestScale } from '../../manufactured/adequacy.js';
import { designSolution, periodFor, type Designed } from '../../manufactured/design/solution.js';
import type { Functions } from '../../manufactured/names.js';
import { isSteady } from '../../manufactured/sources.js';
import { lengthOf, type Domain } from '../../numerics/domain.js';
import type { Cells, OrderCheck } from './case.generated.js';
import type { Setting } from './setting.js';

interface Draft {
  /** With every key that a plan needs. */
  check: OrderCheck;
  /** If the case gave none. */
  solution?: Designed;
}

/** The fewest cells along an axis, by the number of axes. */
const LEAST_CELLS = [16, 12, 8];
/** Cells to the shortest scale of the solution, which is a wave's length over 2 pi. */
const CELLS_TO_A_SCALE = 1.3;
/** On the coarsest level. */
const STEPS = { time: 10, both: 10, space: 20 };
/** A spectral error is soon round-off, so the grids are coarse and close. */
const SPECTRAL_LADDER = [0.5, 0.75, 1, 1.5, 2, 3];

const isSpectral = ({ claimed }: OrderCheck): boolean =>
  (typeof claimed === 'object' ? Object.values(claimed) : [claimed]).includes('spectral');

/** The coarsest grid that resolves `exact`. No two axes have one spacing, so that a mix-up of them shows. */
function coarsestGrid(domain: Domain, exact: Functions, end: number): number[] {
  const spacings: number[] = [];
  return domain.map((axis) => {
    const scale = Math.min(...Object.values(exact).map((expr) => finestScale(expr, axis.name, domain, end)));
    let count =
      4 * Math.ceil(Math.max(LEAST_CELLS[domain.length - 1], (CELLS_TO_A_SCALE * lengthOf(axis)) / scale) / 4);
    while (spacings.some((other) => Math.abs((other * count) / lengthOf(axis) - 1) < 0.05)) count += 4;
    spacings.push(lengthOf(axis) / count);
    return count;
  });
}

/** The nearest finer grid with square cells, for a scheme that takes no others. */
export function squared(domain: Domain, cells: readonly number[]): number[] | undefined {
  const finest = Math.min(...domain.map((axis, k) => lengthOf(axis) / cells[k]));
  const least = Math.ceil(lengthOf(domain[0]) / finest - 1e-9);
  for (let first = least; first <= 2 * least; first++) {
    const counts = domain.map((axis) => (first * lengthOf(axis)) / lengthOf(domain[0]));
    if (counts.every((count) => Math.abs(count - Math.round(count)) < 1e-9)) return counts.map(Math.round);
  }
  return undefined;
}

/** The key `cells`, from the coarsest grid. */
export function gridsFrom(check: OrderCheck, coarsest: readonly number[], levels?: number): OrderCheck['cells'] {
  const grid = (factor: number): Cells => {
    const counts = coarsest.map((count) => Math.round(factor * count));
    return counts.length > 1 ? counts : counts[0];
  };
  if (check.refine === 'time') return grid(1);
  const listed = Array.isArray(check.dt) ? check.dt.length : undefined;
  if (isSpectral(check) && !listed) return SPECTRAL_LADDER.map(grid);
  return Array.from({ length: listed ?? levels ?? (coarsest.length > 1 ? 3 : 4) }, (_, k) => grid(2 ** k));
}

/** The key `dt` for runs of these numbers of steps. */
export const stepsFor = (end: number, counts: readonly number[]): number[] =>
  counts.map((count) => Number((end / count).toPrecision(12)));

/** The least end that the steps of the case divide, and that takes a few of them. */
function endForSteps(setting: Setting, { dt }: OrderCheck, period: number): number {
  const plain = [dt ?? []].flat().filter((step) => typeof step === 'number');
  if (!plain.length) return period;
  const longest = setting.positive(setting.key('dt'), Math.max(...plain));
  return Number((longest * Math.max(4, Math.floor(period / longest))).toPrecision(12));
}

/** Throws NoDesign. */
export function draftOrder(setting: Setting, given: OrderCheck): Draft {
  const { names, domain } = setting;
  const asked = given.end === undefined ? undefined : setting.positive(setting.key('end'), given.end);
  const solution = given.exact
    ? undefined
    : designSolution(names, setting.stated, { end: asked, rich: isSpectral(given) });
  const texts = given.exact ?? solution!.exact;
  const exact = setting.functions(setting.key('exact'), texts);
  const steady = isSteady(names);
  const end = steady ? 0 : (asked ?? endForSteps(setting, given, solution?.period ?? periodFor(names, exact)));

  const cells = given.cells ?? gridsFrom(given, coarsestGrid(domain, exact, end));
  const levels = given.refine === 'time' || !Array.isArray(cells) ? 4 : cells.length;
  const counts = Array.from({ length: levels }, (_, k) => STEPS[given.refine] * (isSpectral(given) ? 1 : 2 ** k));
  const floating = given.up_to_constant ?? solution?.floating ?? [];
  const check: OrderCheck = {
    ...given,
    exact: texts,
    ...(floating.length ? { up_to_constant: floating } : {}),
    cells,
    ...(steady ? {} : { dt: given.dt ?? stepsFor(end, counts), end: given.end ?? end }),
  };
  return { check, solution };
}
