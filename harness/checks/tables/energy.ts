/** Is a recorded energy non-increasing? */
import type { NumberTable } from '../../../formats/table/read.js';
import type { Chart, Table } from '../../results/results.generated.js';
import { counted, short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Finding, Judgement } from '../finding.js';
import type { Remarks } from './remarks.js';
import { risesOf, type Rise } from './rises.js';
import { judgeTraces, placeOf, type Quantity, type Trace, type TraceOptions } from './trace.js';

const ENERGY: Quantity = {
  meaning: 'the energy',
  // A total comes before its parts.
  names: [/^(tot(al)?(free)?energy|(free)?energytot(al)?|[ef]tot(al)?)$/, /^(free)?energy$/, /energ|^[efg]$/],
};
const LISTED_RISES = 20;

function chartOf({ name, clock, times, values: energies }: Trace, worst: readonly Rise[]): Chart {
  const curve = series(name, Array.from(times), Array.from(energies));
  const marked = series(
    'largest rises',
    worst.map(({ to }) => times[to]),
    worst.map(({ to }) => energies[to]),
    'points',
  );
  return { title: name, xLabel: clock, yLabel: name, series: worst.length ? [curve, marked] : [curve] };
}

const relativeSize = ({ values: energies }: Trace, { from, to, size }: Rise): number =>
  size / Math.max(Math.abs(energies[from]), Math.abs(energies[to]));

function listOf(trace: Trace, worst: readonly Rise[], count: number): Table {
  const { clock, times, values: energies, lines } = trace;
  return {
    title: `Rises, the worst first${count > worst.length ? ` (${worst.length} of ${count})` : ''}`,
    columns: ['line', clock, 'from', 'to', 'rise', 'relative'],
    rows: worst.map((rise) => {
      const { from, to, size } = rise;
      return [lines[to], times[to], energies[from], energies[to], size, relativeSize(trace, rise)];
    }),
  };
}

function judge(trace: Trace, rises: readonly Rise[], moved: boolean): Judgement {
  const { name, values: energies } = trace;
  const place = (k: number): string => placeOf(trace, k);
  const lost = energies.findIndex((energy) => !Number.isFinite(energy));
  if (lost >= 0) return { verdict: 'refuted', reason: `${name} is ${energies[lost]} ${place(lost)}.` };
  if (rises.length === 1 && !rises[0].from && !energies[0] && energies.length > 2 && energies[2] < energies[1]) {
    const reason = `${name} rises only from the 0 ${place(0)}. If that is a placeholder, remove the row.`;
    return { verdict: 'inconclusive', reason };
  }
  if (rises.length) {
    const [worst] = rises;
    const size = `${short(worst.size)} (${short(relativeSize(trace, worst), 2)} of its value)`;
    return {
      verdict: 'refuted',
      reason: `${name} rises ${counted(rises.length, 'time')}, most by ${size} ${place(worst.to)}.`,
    };
  }
  const rows = counted(energies.length, 'row');
  if (!moved) return { verdict: 'inconclusive', reason: `${name} does not fall in ${rows}, which confirms nothing.` };
  const fall = `from ${short(energies[0], 6)} to ${short(energies.at(-1)!, 6)}`;
  return { verdict: 'confirmed', reason: `${name} falls ${fall} without a rise in ${rows}.` };
}

function findingOf(trace: Trace, tolerance: number, remarks: Remarks): Finding {
  const { name, values: energies, rounding } = trace;
  const allowance = (before: number, after: number): number =>
    rounding(before) + rounding(after) + tolerance * Math.max(Math.abs(before), Math.abs(after));
  const lost = energies.findIndex((energy) => !Number.isFinite(energy));
  const { rises, ignored } = risesOf(lost < 0 ? energies : energies.subarray(0, lost), allowance);
  if (ignored)
    remarks.note(
      `Ignored as within the printed precision${tolerance ? ' or the tolerance' : ''}: ${counted(ignored, 'rise')}.`,
    );
  const [first, last] = [energies[0], energies.at(-1)!];
  const worst = rises.slice(0, LISTED_RISES);
  return {
    ...judge(trace, rises, first - last > 1.001 * (rounding(first) + rounding(last))),
    part: name,
    claim: `${name} never rises${tolerance ? ` by more than ${tolerance} of its value` : ''}.`,
    observed: rises[0]?.size,
    evidence: {
      charts: [chartOf(trace, worst)],
      tables: worst.length ? [listOf(trace, worst, rises.length)] : [],
    },
  };
}

export function energyOfTable(table: NumberTable, options: TraceOptions): Finding[] {
  return judgeTraces(table, ENERGY, options, (trace, remarks) => findingOf(trace, options.tolerance ?? 0, remarks));
}
