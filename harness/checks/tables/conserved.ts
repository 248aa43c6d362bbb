/** Is a recorded quantity constant? */
import type { NumberTable } from '../../../formats/table/read.js';
import { counted, short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Finding, Judgement } from '../finding.js';
import type { Remarks } from './remarks.js';
import { ROUND_OFF } from './rises.js';
import { judgeTraces, placeOf, type Quantity, type Trace, type TraceOptions } from './trace.js';

const MASS: Quantity = {
  meaning: 'the conserved quantity',
  anyName: true,
  names: [
    /^(tot(al)?)?mass(tot(al)?)?$/,
    /mass|solute|volume|charge|integral|^(tot(al)?|mean|avg|average)(c|u|phi|conc.*)$|^m$/,
  ],
};
/** A smaller drift than this may come from a solver's tolerance or the conditioning of a step. */
const LEAST_DRIFT = 1e-11;

/** The size that drifts are measured against. A quantity that is zero has none of its own, and gets 1. */
function scaleOf({ name, values }: Trace, tolerance: number, remarks: Remarks): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isAroundZero = values.some((value) => value * values[0] <= 0);
  if (!isAroundZero || largest > Math.max(tolerance, LEAST_DRIFT)) return largest;
  remarks.caveat(`${name} stays near 0, so its drift was measured against 1.`);
  return 1;
}

function judge(trace: Trace, tolerance: number, remarks: Remarks): Judgement & Pick<Finding, 'observed'> {
  const { name, values, rounding } = trace;
  const lost = values.findIndex((value) => !Number.isFinite(value));
  if (lost >= 0) return { verdict: 'refuted', reason: `${name} is ${values[lost]} ${placeOf(trace, lost)}.` };
  const rows = counted(values.length, 'row');
  if (values.length < 2) return { verdict: 'inconclusive', reason: `${name} has ${rows}, which confirms nothing.` };

  const driftAt = (k: number): number => Math.abs(values[k] - values[0]);
  const worst = values.reduce((best, _, k) => (driftAt(k) > driftAt(best) ? k : best), 0);
  const [drift, scale] = [driftAt(worst), scaleOf(trace, tolerance, remarks)];
  const printed = rounding(values[0]) + rounding(values[worst]);
  const allowed = 1.001 * printed + (tolerance + ROUND_OFF * Math.sqrt(values.length)) * scale;
  if (drift <= allowed) {
    const reason = `${name} stays at ${short(values[0], 6)} in ${rows}, within the ${short(allowed, 2)} that ${tolerance ? 'the tolerance, ' : ''}its digits and round-off allow.`;
    return { verdict: 'confirmed', observed: drift, reason };
  }
  const found = `${name} drifts from ${short(values[0], 6)} by ${short(drift)} (${short(drift / scale, 2)} of its size) ${placeOf(trace, worst)}`;
  // A sum whose terms cancel is all round-off, however much it changes.
  const mayBeZero = scale < ROUND_OFF * Math.sqrt(values.length);
  return (drift < LEAST_DRIFT * scale && !tolerance) || mayBeZero
    ? {
        verdict: 'inconclusive',
        observed: drift,
        reason: `${found}, which may be round-off: ${mayBeZero ? 'log a quantity that is not zero, or use other units' : 'give the tolerance of the solver with --tolerance'}.`,
      }
    : { verdict: 'refuted', observed: drift, reason: `${found}.` };
}

export function conservedOfTable(table: NumberTable, options: TraceOptions): Finding[] {
  const { tolerance = 0 } = options;
  return judgeTraces(table, MASS, options, (trace, remarks) => {
    const { name, clock, times, values } = trace;
    const drifts = series(
      name,
      Array.from(times),
      Array.from(values, (value) => value - values[0]),
    );
    return {
      ...judge(trace, tolerance, remarks),
      part: name,
      claim: `${name} stays constant${tolerance ? ` to ${tolerance} of its size` : ''}.`,
      evidence: {
        charts: [
          { title: `Drift of ${name}`, xLabel: clock, yLabel: `${name} less its first value`, series: [drifts] },
        ],
      },
    };
  });
}
