/** The observed order of a table of errors. */
import { keyOf, namesError } from '../../../formats/table/names.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { InputError, suggest } from '../../../numerics/input-error.js';
import { DEFAULT_TOLERANCE } from '../../planning/plan-order.js';
import { counted, short } from '../../results/wording.js';
import type { Finding } from '../finding.js';
import { judgeOrder, localOrder, type Sample } from '../order/estimate.js';
import { readOrder, type Reading } from '../order/given.js';
import { keyFor, type Claimed } from './claims.js';
import { flagged, holdsRates, labelOf, numericColumns, only } from './columns.js';
import { ofEachTable } from './each-table.js';
import { refinedColumn, resultColumns } from './refined-column.js';
import { judgeStudies, refinementOf, type Refinement, type RefinementOptions } from './refinement.js';
import type { Remarks } from './remarks.js';

export interface OrderOptions extends RefinementOptions {
  claimed?: Claimed;
  tolerance?: number;
  /** The table was turned, so each of its rows was a quantity. */
  across?: boolean;
}

/** What one column is held against. */
type Claim = { claimed?: number; tolerance?: number };
type Ruling = Pick<Finding, 'verdict' | 'reason' | 'observed'> & { note?: string };

const LOGARITHM = /^(log|ln|lg)/;
const MAX_LEVELS = 200;

/** Errors are positive, and change by far more than a value that converges does. */
function mayBeErrors({ values }: Column): boolean {
  const sizes = values.filter(Number.isFinite).sort();
  return sizes[0] > 0 && sizes.at(-1)! > 1.5 * sizes[0] && !sizes.every(Number.isInteger);
}

function errorColumns(table: NumberTable, x: Column | undefined, { y, claimed, across }: OrderOptions): Column[] {
  if (y) return [...new Set(y.map((text) => flagged(table, '--y', text)))];
  const results = resultColumns(table, x);
  const candidates = numericColumns(table).filter((column) => column !== x && !holdsRates(column));
  const isClaimed = (column: Column): boolean =>
    typeof claimed === 'object' && results.includes(column) && keyFor(claimed, column.name) !== undefined;
  const errors = candidates.filter(
    (column) =>
      isClaimed(column) ||
      (across && results.includes(column)) ||
      (namesError(column) && !LOGARITHM.test(keyOf(column))),
  );
  return errors.length ? errors : [only(table, results, '--y', 'the error')];
}

/** Evenly in the logarithm of the step, with both ends. */
function thinned(samples: Sample[], remarks: Remarks): Sample[] {
  if (samples.length <= MAX_LEVELS) return samples;
  const finest = samples.at(-1)!.step;
  const span = Math.log(samples[0].step / finest);
  const binOf = (k: number): number => Math.ceil(((MAX_LEVELS - 1) * Math.log(samples[k].step / finest)) / span - 1e-9);
  const kept = samples.filter((_, k) => !k || binOf(k) !== binOf(k - 1));
  remarks.note(`Of the ${samples.length} rows, ${kept.length} were used, evenly spread.`);
  return kept;
}

function rule({ samples, estimate, floor }: Reading, { claimed, tolerance = DEFAULT_TOLERANCE }: Claim): Ruling {
  const { fit, last } = estimate;
  // A claim that nothing can meet leaves only the reasons why there is no order.
  const judgement = judgeOrder(samples, estimate, claimed ?? Infinity, tolerance);
  if (floor !== undefined && last < 2 && judgement.verdict !== 'confirmed') {
    const where = last < 0 ? 'The table is all floor' : `The error is at a floor after ${counted(last + 1, 'level')}`;
    const reason = `${where}: it falls no further than about ${short(floor)}. Add coarser levels, or reduce the other sources of error.`;
    return { verdict: 'inconclusive', reason };
  }
  if (floor !== undefined && !fit && judgement.verdict !== 'confirmed') {
    const reason = `The error reaches a floor near ${short(floor, 2)} before its order has settled: reduce the other sources of error.`;
    return { verdict: 'inconclusive', reason };
  }
  if (claimed !== undefined || !fit) return judgement;
  const [low, high] = fit.interval.map((bound) => bound.toFixed(2));
  const found = `The order is ${fit.order.toFixed(2)} (between ${low} and ${high}) over ${fit.range[1] - fit.range[0] + 1} levels`;
  return fit.interval[1] - fit.interval[0] < fit.order
    ? { verdict: 'confirmed', observed: fit.order, reason: `${found}; --claimed holds it against a claim.` }
    : { verdict: 'inconclusive', observed: fit.order, reason: `${found}, which says little: add levels.` };
}

function findingOf(
  quantity: string,
  { variable, levels, likelyDimension }: Refinement,
  options: Claim,
  remarks: Remarks,
): Finding {
  if (levels.some(({ value }) => value < 0)) remarks.caveat('Some errors are negative; their sizes were used.');
  const usable = levels.filter(({ value }) => value && Number.isFinite(value));
  if (usable.length < levels.length)
    remarks.caveat(
      `Left out for an error that is zero or not finite: ${counted(levels.length - usable.length, 'row')}.`,
    );
  const given = thinned(
    usable.map(({ step, value }) => ({ step, error: Math.abs(value) })),
    remarks,
  );
  const reading = readOrder(given);
  const { floor, scattered, estimate } = reading;
  const { note, ...ruling } = rule(reading, options);
  if (note) remarks.note(note);
  if (scattered) remarks.note('The local orders scatter, so the order comes from a regression, with 95% confidence.');
  if (floor !== undefined && estimate.fit) {
    ruling.reason = ruling.reason.replace(' levels', ` levels above a floor of ${short(floor, 2)}`);
    remarks.note(
      'A table cannot tell whether a floor is round-off, the error of another variable, or a wrong equation.',
    );
  }
  const lost = levels.find(
    ({ step, value }) => !Number.isFinite(value) && !(step > given[estimate.fit?.range[0] ?? 0]?.step),
  );
  if (lost && ruling.verdict === 'confirmed') {
    ruling.verdict = 'inconclusive';
    ruling.reason = `The error on line ${lost.line} is ${lost.value}, though coarser levels converge: repeat that run.`;
  }
  const broken = levels.filter(({ value }) => !Number.isFinite(value));
  if (broken.length && usable.length < 3) {
    const which = broken.length === levels.length ? 'Every error is' : `The error on line ${broken[0].line} is`;
    ruling.verdict = 'inconclusive';
    ruling.reason = `${which} ${broken[0].value}, so there is no order to find: the solver blew up, or the norm is not computed.`;
  }
  const { claimed } = options;
  if (ruling.verdict === 'refuted' && likelyDimension && (ruling.observed ?? 0) * likelyDimension > claimed! - 0.5) {
    ruling.verdict = 'inconclusive';
    ruling.reason = `The order is ${ruling.observed!.toFixed(2)} in ${variable}, but the counts grow as the totals of a ${likelyDimension}D mesh would: give --dimension ${likelyDimension}, or 1 if they are along one axis.`;
  }
  const convergence = {
    variable,
    quantity,
    levels: given.map((sample, k) => ({ ...sample, order: k ? localOrder(given[k - 1], sample) : null })),
    ...(estimate.fit && { fitted: estimate.fit.range, interval: estimate.fit.interval }),
  };
  const claim = `${quantity} falls at ${claimed === undefined ? 'a steady order' : `order ${claimed}`} in ${variable}.`;
  return { ...ruling, part: quantity, claim, claimed, evidence: { convergence } };
}

/** One finding for each study and each column of errors. `used` gains the names in `--claimed` that were found. */
export function orderOfTable(table: NumberTable, options: OrderOptions, used = new Set<string>()): Finding[] {
  const { claimed: claims, tolerance = DEFAULT_TOLERANCE } = options;
  if (tolerance >= Math.min(...(typeof claims === 'object' ? Object.values(claims) : [claims ?? Infinity]))) {
    throw new InputError('a tolerance as large as the claimed order leaves nothing to check');
  }
  const x = refinedColumn(table, options);
  const errors = errorColumns(table, x, options);
  const others = options.y
    ? []
    : resultColumns(table, x).filter((column) => !errors.includes(column) && mayBeErrors(column));
  const listOf = (columns: readonly Column[]): string => columns.map(({ name }) => `"${name}"`).join(', ');
  return judgeStudies(table, x, errors, (study, [refined, y], remarks) => {
    let claimed = claims as number | undefined;
    if (typeof claims === 'object') {
      const key = keyFor(claims, y.name, study.title);
      if (key === undefined) return undefined;
      used.add(key);
      claimed = claims[key];
      const unclaimed = errors.filter(({ name }) => keyFor(claims, name, study.title) === undefined);
      if (unclaimed.length) remarks.caveat(`Not judged, for want of a claim: ${listOf(unclaimed)}.`);
    }
    if (others.length) remarks.caveat(`Not taken for errors: ${listOf(others)}; --y judges any column.`);
    const refinement = refinementOf(study, [refined, y], { ...options, areErrors: true }, remarks);
    return findingOf(labelOf(table, y), refinement, { claimed, tolerance }, remarks);
  });
}

/** Of all the tables of a file. A claim about a column that none of them has is an error, not a pass. */
export function orderOfTables(tables: readonly NumberTable[], options: OrderOptions): Finding[] {
  const used = new Set<string>();
  const findings = ofEachTable(tables, (table) => orderOfTable(table, options, used));
  const stray = typeof options.claimed === 'object' && Object.keys(options.claimed).find((key) => !used.has(key));
  if (!stray) return findings;
  const names = tables.flatMap(({ columns }) => columns.map(({ name }) => name));
  throw new InputError(
    `${tables[0].file}: --claimed: no column of errors is called "${stray}"${suggest(stray, names)}`,
  );
}
