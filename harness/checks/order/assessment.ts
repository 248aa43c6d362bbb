/** The answer of an order study, and how a sequence of error fields gives one. */
import type { Field } from '../../../numerics/mesh.js';
import { extremes, maxAbs } from '../../../numerics/norms.js';
import { sentence, short } from '../../results/wording.js';
import {
  estimateOrder,
  FLAT,
  fromDifferences,
  isHoming,
  judgeOrder,
  judgePlunge,
  judgeSpectral,
  type Estimate,
  type OrderJudgement,
  type Sample,
} from './estimate.js';
import type { Gauge } from './gauge.js';
import { readClear } from './given.js';
import { remainderOf, type Remainder } from './remainder.js';
import type { Run } from './study.js';

export interface Assessment extends OrderJudgement {
  variable: 'dt' | 'h';
  /** The levels, coarsest first. */
  runs: readonly Run[];
  samples: Sample[];
  estimate: Estimate;
  /** What the samples are, if not plain errors. */
  quantity?: string;
  /** The plain errors, in that case. */
  raw?: number[];
  notes: string[];
  /** The reason names the cause of the doubt, and no further run could change that. */
  explained?: true;
  /** A floor that has been seen beneath the error, though the norms still fall. */
  hiddenFloor?: number;
  /** The error survives refinement, so it has no order. */
  stalls?: true;
  /** What remains at dt = 0 on each grid that was tried. */
  floors?: { cells: readonly number[]; error: number; doubt: number }[];
}

/** What is to be judged. */
interface Errors {
  runs: readonly Run[];
  /** One for each run; or one fewer, the differences between successive runs. */
  fields: readonly Field[];
  /** How far each may be off, if by more than round-off. NaN marks one that is not known. */
  doubts?: readonly number[];
  /** No more levels will come. */
  final?: boolean;
}

/** Errors that are this well aligned have one shape. */
const ALIGNED = 0.9;
const TYPICAL = 0.05;
/** A remainder counts as slower than the claim if its order is this much below the least that would do. */
const SLOWER = 0.3;

export function undecided(assessment: Assessment, reason: string, open = false): Assessment {
  return { ...assessment, verdict: 'inconclusive', reason, open, starved: false, stalls: undefined };
}

export const noted = (assessment: Assessment, ...notes: string[]): Assessment => ({
  ...assessment,
  notes: [...assessment.notes, ...notes],
});

/** The reason with a clause added before its full stop. */
export const qualified = (assessment: Assessment, clause: string): Assessment => ({
  ...assessment,
  reason: `${assessment.reason.slice(0, -1)}${clause}.`,
});

function samplesOf(gauge: Gauge, { runs, fields, doubts }: Errors): Sample[] {
  const { field, inTime } = gauge.claim;
  const [steps, offset] = [gauge.stepsOf(runs), runs.length - fields.length];
  const samples = fields.map((error, k) => ({
    step: steps[k],
    error: Number.isNaN(doubts?.[k]) ? NaN : inTime ? runs[k].overTime[field][inTime] : gauge.norm(error),
    resolution: doubts?.[k] || gauge.resolution(runs[k + offset]),
    flipped: k > 0 && gauge.opposed(fields[k - 1], error),
    ...(!gauge.study.isListed(runs[k + offset]) || !gauge.study.isListed(runs[k]) ? { added: true } : {}),
  }));
  return offset && fields.length ? fromDifferences(steps, samples) : samples;
}

/** Local orders on irregular meshes scatter for ever. With no more levels to come, a regression takes their place. */
function estimateOf(samples: Sample[], final: boolean): Estimate {
  const estimate = estimateOrder(samples);
  const whole = estimate.first === 0 && estimate.last === samples.length - 1;
  const regular = whole && samples.length >= 5 && !samples.some(({ flipped }) => flipped);
  return final && !estimate.fit && regular ? readClear(samples).estimate : estimate;
}

function judgementOf(gauge: Gauge, runs: readonly Run[], samples: Sample[], estimate: Estimate): OrderJudgement {
  const { claimed } = gauge.claim;
  if (claimed === 'spectral') return judgeSpectral(samples, estimate);
  const { values } = gauge.field(runs.at(-1)!);
  const [min, max] = extremes(values);
  // Every scheme is exact for a state that has become uniform.
  const shaped = gauge.refine === 'space' && max - min > 1e-3 * maxAbs(values);
  const plunge = shaped ? judgePlunge(samples, estimate, claimed) : undefined;
  return plunge ?? judgeOrder(samples, estimate, claimed, gauge.study.plan.tolerance);
}

/** A low order refutes only in the asymptotic range, and against the true sizes of the meshes. */
function doubtRefutation(gauge: Gauge, assessment: Assessment, { runs, fields }: Errors): Assessment {
  const { estimate, observed } = assessment;
  const found = `The order is ${observed!.toFixed(2)}`;
  const [before, last] = fields.slice(estimate.last - 1);
  if (gauge.isLarge(last, runs.at(-1)!))
    return undecided(assessment, `${found}, but the error is still as large as the solution: add finer levels.`, true);
  if (gauge.refine === 'time') {
    if (gauge.alignment(before, last) >= ALIGNED) return assessment;
    return undecided(assessment, `${found}, but the error still changes its shape: use smaller steps.`, true);
  }
  // Two local orders can agree by chance while a layer at a wall is still unresolved. True ones are multiples of a half.
  const [earlier, later] = estimate.local.slice(estimate.last - 1);
  const typical = isHoming(earlier, later, 2 * TYPICAL) || Math.abs(later - Math.round(2 * later) / 2) <= TYPICAL;
  if (estimate.last - estimate.first < 3 && !typical)
    return undecided(
      assessment,
      `${found}, but three grids cannot show that so odd an order will last: add a finer one.`,
      true,
    );
  const highest = estimate.fit!.interval[1] * gauge.meshSizes(runs).leeway;
  if (highest < gauge.least) return assessment;
  const advice = 'refine all parts and axes of the mesh alike';
  return undecided(assessment, `${found}, but may be ${highest.toFixed(2)} in another measure of h: ${advice}.`);
}

/** The remainder in the norm of the claim, or undefined if it is lost in what is not known. */
export function remainderIn(gauge: Gauge, { runs, fields, doubts }: Errors, steps: number[]): Remainder | undefined {
  const known = doubts?.findLastIndex(Number.isNaN) ?? -1;
  const remainder = remainderOf(steps.slice(known + 1), fields.slice(known + 1), gauge.domain);
  if (!remainder) return undefined;
  const [finest, last] = [runs.at(-1)!, fields.at(-1)!];
  const unit = gauge.unit(finest);
  const [size, doubt] = [unit * remainder.size, unit * remainder.doubt];
  const mismatch = Math.max(0, ...gauge.study.mismatches.map(({ size }) => 10 * size * gauge.scale(finest)));
  const noise = remainder.order < 3 * FLAT ? Math.max(gauge.noise(finest), mismatch) : 0;
  const blur = Math.max(4 * (doubts?.at(-1) ?? 0), gauge.resolution(finest), 1e-3 * unit * gauge.rms(last), noise);
  const seen = size > blur && remainder.coherent;
  return { ...remainder, size, doubt, coherent: seen, steady: seen && remainder.steady };
}

/** An order in the norms stands only if nothing slower lies beneath it. */
function lookBeneath(gauge: Gauge, assessment: Assessment, errors: Errors): Assessment {
  const { runs, fields } = errors;
  if (assessment.estimate.last < fields.length - 1) return assessment;
  const remainder = remainderIn(gauge, errors, gauge.stepsOf(runs));
  if (!remainder) return assessment;
  const { size, doubt, order, coherent, steady } = remainder;
  if (!coherent || order >= gauge.least - SLOWER) {
    const blunt = fields.length === runs.length && gauge.refine !== 'time' && doubt > gauge.sensitivity(runs.at(-1)!);
    return { ...assessment, open: assessment.open || blunt };
  }
  const part = `Beneath the leading error lies a part of ${short(size, 2)} that`;
  if (steady && order > 3 * FLAT) {
    const reason = `${part} falls only at order ${order.toFixed(2)}, against a claim of ${gauge.claim.claimed}.`;
    return { ...assessment, verdict: 'refuted', observed: order, reason, open: false, notes: [] };
  }
  const hiddenFloor = steady && Math.abs(order) < FLAT ? size : undefined;
  return { ...undecided(assessment, `${part} seems to fall more slowly: add finer levels.`, true), hiddenFloor };
}

export function assess(gauge: Gauge, errors: Errors): Assessment {
  const { runs, final = false } = errors;
  const samples = samplesOf(gauge, errors);
  const estimate = estimateOf(samples, final);
  const judgement = judgementOf(gauge, runs, samples, estimate);
  const departure = gauge.refine === 'time' ? undefined : gauge.meshSizes(runs).departure;
  const notes = [...(judgement.note ? [judgement.note] : []), ...(departure ? [sentence(departure)] : [])];
  const assessment: Assessment = {
    ...judgement,
    variable: gauge.refine === 'time' ? 'dt' : 'h',
    runs,
    samples,
    estimate,
    notes,
  };
  if (assessment.verdict === 'refuted') return doubtRefutation(gauge, assessment, errors);
  return gauge.claim.claimed === 'spectral' ? assessment : lookBeneath(gauge, assessment, errors);
}

export const assessErrors = (gauge: Gauge, runs: readonly Run[], final = false): Assessment =>
  assess(gauge, { runs, fields: runs.map((run) => gauge.error(run)), final });

/** Of runs on one grid. Their differences cancel its error. */
export const assessSteps = (gauge: Gauge, runs: readonly Run[], final = false): Assessment =>
  assess(gauge, { runs, fields: runs.slice(1).map((run, k) => gauge.difference(runs[k], run)), final });

/** When nothing can be measured at all. */
export const unmeasured = (gauge: Gauge, runs: readonly Run[], reason: string): Assessment => ({
  ...undecided(assess(gauge, { runs, fields: [] }), reason),
  explained: true,
});
