/** Before the search: with which weights a scheme's fields are to be integrated, and whether its report is of them. */
import { weightedSum } from '../../../../numerics/norms.js';
import type { Reading } from '../../meter.js';
import type { Pilot } from '../pilot.js';
import { mapValues } from '../search/tickets.js';
import type { Draw, Trial, Watch } from '../trial.js';
import { isIrregular, weighingsOf, weightsBy, type Weighing } from '../weights.js';
import { conservationWatch, type Claim } from './law.js';
import { densitiesOf, fieldReader, measureOf, reportReader, type Reader } from './reading.js';

export interface Standing {
  weighing: Weighing;
  /** Nothing shows that these are the scheme's weights. */
  guessed: boolean;
  /** If the scheme's report is needed and has the quantity: in what unit, or 0 if that is not the quantity of its fields. */
  unit?: number;
}

const PROBE_STEPS = 8;

interface Probe {
  /** How far each weighing is from keeping the law, and what it gives at the end. */
  weighings: Map<Weighing, { excess: number; kept: boolean; end: Reading & { guess?: number } }>;
  reported?: Reading;
  /** At the start: what is reported, and the weighings that give it. */
  first?: { matching: Weighing[]; value: number };
}

/** In which what is reported is the quantity by `weighing`: as the integral, the mean, or the bare sum. */
function unitOf(found: Probe, { mesh, trials }: Pilot, weighing: Weighing, roughly: boolean): number | undefined {
  const [{ end }, weights] = [found.weighings.get(weighing)!, weightsBy(weighing, mesh, trials.setting.domain)];
  const volume = weightedSum(
    weights,
    weights.map(() => 1),
  );
  const slack = 1e-10 * end.magnitude + 2 * end.uncertainty + (roughly ? (end.guess ?? 0) : 0);
  const { value = NaN, uncertainty = 0 } = found.reported ?? {};
  return [1, 1 / volume, weights.length / volume].find(
    (unit) => Math.abs(value - unit * end.value) <= unit * slack + 2 * uncertainty,
  );
}

async function probe(pilot: Pilot, claim: Claim, draw: Draw, weighings: Weighing[], reports: boolean): Promise<Probe> {
  const found: Probe = { weighings: new Map() };
  const watch: Watch = (run) => {
    const laws = weighings.map((weighing) => ({
      weighing,
      inspect: conservationWatch(claim, fieldReader(claim.measure, weighing))(run),
      read: fieldReader(claim.measure, weighing, 'value')(run),
    }));
    const report: ReturnType<Reader> | undefined = reports ? reportReader(claim.column ?? claim.name)(run) : undefined;
    return (step, time) => {
      if (step && step < run.steps) return undefined;
      for (const { weighing, inspect, read } of laws) {
        const { excess = Infinity, breach, fatal } = inspect(step, time)!;
        const kept = !fatal && (!breach || breach.share < 1e-9);
        found.weighings.set(weighing, { excess, kept, end: read(step, time)! });
      }
      try {
        found.reported = report?.(step, time);
        if (!step && found.reported) {
          const matching = weighings.filter((weighing) => unitOf(found, pilot, weighing, false) !== undefined);
          found.first = { matching, value: found.reported.value };
        }
      } catch {
        // Without a history, or the column, the fields are all there is.
      }
      return undefined;
    };
  };
  await pilot.trials.run(draw, watch);
  return found;
}

/** Weights differ most on a rough state. It must stay rough: once it has settled to a constant, they all agree. */
function roughDraw(pilot: Pilot): Draw {
  const { tickets, trials } = pilot;
  const [[min, max], rate] = [tickets.stepRange(), pilot.rate()];
  const initial = tickets.initial(mapValues(tickets.ranges, (_, __, k) => tickets.states.ragged(8 - (k % 7))));
  if (!tickets.drawsStates) return { initial, parameters: {}, dt: max, steps: trials.plan.steps };
  return { initial, parameters: {}, dt: Math.min(max, rate ? 0.5 / rate : min), steps: PROBE_STEPS };
}

/** A history that keeps a value near ours, by none of our rules, may know better weights. */
function isForeign(found: Probe, pilot: Pilot): boolean {
  const { first, reported, weighings } = found;
  if (!first || !reported || first.matching.length) return false;
  const steady =
    Math.abs(reported.value - first.value) <= 1e-6 * weighings.get('nearest')!.end.magnitude + 2 * reported.uncertainty;
  return steady && unitOf(found, pilot, 'nearest', true) !== undefined;
}

function weighingOf(found: Probe, pilot: Pilot, { bounds }: Claim): Pick<Standing, 'weighing' | 'guessed'> {
  const { mesh, trial } = pilot;
  const { scheme, domain } = trial.setting;
  const ranked = [...found.weighings].sort(([, a], [, b]) => a.excess - b.excess);
  if (isIrregular(mesh)) {
    // Only the scheme's own sum shows its weights, and not if the rounding of the coordinates has blurred them.
    const [weighing] = trial.blur.after > 1e-11 ? [] : (found.first?.matching ?? []);
    return weighing ? { weighing, guessed: false } : { weighing: ranked[0][0], guessed: true };
  }

  const keeping = bounds ? [] : ranked.filter(([, { kept }]) => kept).map(([weighing]) => weighing);
  // A fixed state may have settled by the end, so its start must match too.
  const candidates = pilot.tickets.drawsStates || found.first?.matching.length ? [...found.weighings.keys()] : [];
  const matching = candidates.filter((weighing) => unitOf(found, pilot, weighing, false) !== undefined);
  // Whole cells at the walls reach beyond the domain, so only the scheme's word can choose them.
  const proper = keeping.filter((weighing) => weighing !== 'plain');
  const [weighing] = [...proper.filter((each) => matching.includes(each)), ...proper, ...matching];
  if (weighing) return { weighing, guessed: false };
  // Nodes on the walls of a plane or a solid may be those of any mesh of elements.
  const meshed = Boolean(scheme.batch) && domain.length > 1 && found.weighings.has('plain') && !found.reported;
  return { weighing: 'nearest', guessed: keeping.length > 0 || meshed || isForeign(found, pilot) };
}

export async function standingOf(pilot: Pilot, claim: Claim): Promise<Standing> {
  const { mesh, trials } = pilot;
  const { setting } = trials;
  const [integrated, reported] = [
    measureOf(setting, claim.measure, true),
    measureOf(setting, claim.column ?? claim.name, false),
  ];
  const reports = (setting.scheme.batch || isIrregular(mesh)) && integrated.expr !== reported.expr;
  const integrates = densitiesOf(integrated).length > 0;
  const weighings: Weighing[] = integrates ? weighingsOf(mesh, setting.domain) : ['nearest'];
  const sure = { weighing: 'nearest', guessed: false } as const;
  if (!reports && weighings.length < 2 && !(integrates && isIrregular(mesh))) return sure;

  const found = await probe(pilot, claim, roughDraw(pilot), weighings, reports);
  const { weighing, guessed } = integrates ? weighingOf(found, pilot, claim) : sure;
  if (!found.reported) return { weighing, guessed };
  const unit = unitOf(found, pilot, weighing, guessed) ?? 0;
  // A report that drifts far more than our guess does is a worse guess, such as a sum without weights.
  const { excess, end } = found.weighings.get(weighing)!;
  const drift = Math.abs(found.reported.value - found.first!.value) - 2 * found.reported.uncertainty;
  const worse = guessed && !claim.bounds && drift > unit * (5 * excess + 1e-6) * Math.max(claim.typical, end.magnitude);
  return { weighing, guessed, unit: worse ? 0 : unit };
}

/** One rough run may not tell weighings apart. This is another that keeps the law in the run of a counterexample. */
export async function betterWeighing(
  pilot: Pilot,
  claim: Claim,
  { draw, failure }: Trial,
  tried: Weighing[],
): Promise<Weighing | undefined> {
  const { setting } = pilot.trials;
  if (!failure || claim.bounds || !densitiesOf(measureOf(setting, claim.measure, true)).length) return undefined;
  const others = weighingsOf(pilot.mesh, setting.domain).filter((each) => each !== 'plain' && !tried.includes(each));
  if (!others.length) return undefined;
  const { weighings } = await probe(pilot, claim, { ...draw, until: failure.step }, others, false);
  return others.find((weighing) => weighings.get(weighing)?.kept);
}
