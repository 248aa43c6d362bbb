/** Before the search: with which weights a scheme's fields are to be integrated, and whether its report is of them. */
import { weightedSum } from '../../numerics/norms.js';
import type { Reading } from '../meter.js';
import { conservationWatch, type Claim } from './conserved-law.js';
import { densitiesOf, fieldReader, measureOf, reportReader, type Reader } from './conserved-reading.js';
import type { Pilot } from './pilot.js';
import { mapValues } from './tickets.js';
import type { Watch } from './trial.js';
import { isIrregular, weighingsOf, weightsBy, type Weighing } from './weights.js';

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
  /** At the start: whether some weighing gives what is reported, and that value. */
  first?: { known: boolean; value: number };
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

/** The mass of a rough state is where weights differ most. */
async function probe(pilot: Pilot, claim: Claim, weighings: Weighing[], reports: boolean): Promise<Probe> {
  const { tickets, trials } = pilot;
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
          const known = weighings.some((weighing) => unitOf(found, pilot, weighing, false) !== undefined);
          found.first = { known, value: found.reported.value };
        }
      } catch {
        // Without a history, or the column, the fields are all there is.
      }
      return undefined;
    };
  };
  const [min, max] = tickets.stepRange();
  const states = mapValues(tickets.ranges, (_, __, k) => tickets.states.ragged(8 - (k % 7)));
  // It must stay rough: once it has settled to a constant, all weights agree.
  const rate = pilot.rate();
  const run = tickets.drawsStates
    ? { dt: Math.min(max, rate ? 0.5 / rate : min), steps: PROBE_STEPS }
    : { dt: max, steps: trials.plan.steps };
  await trials.run({ initial: tickets.initial(states), parameters: {}, ...run }, watch);
  return found;
}

/** A history that keeps a value near ours, by none of our rules, may know better weights. */
function isForeign(found: Probe, pilot: Pilot): boolean {
  const { first, reported, weighings } = found;
  if (!first || !reported || first.known) return false;
  const steady =
    Math.abs(reported.value - first.value) <= 1e-6 * weighings.get('nearest')!.end.magnitude + 2 * reported.uncertainty;
  return steady && unitOf(found, pilot, 'nearest', true) !== undefined;
}

function weighingOf(found: Probe, pilot: Pilot, { bounds }: Claim): Pick<Standing, 'weighing' | 'guessed'> {
  const { mesh, trial } = pilot;
  const { scheme, domain } = trial.setting;
  const ranked = [...found.weighings].sort(([, a], [, b]) => a.excess - b.excess);
  // Weights are differences of coordinates, which magnifies the rounding of those.
  if (isIrregular(mesh) && trial.blur.after > 1e-11) return { weighing: ranked[0][0], guessed: true };

  const keeping = bounds ? [] : ranked.filter(([, { kept }]) => kept).map(([weighing]) => weighing);
  // A fixed state may have settled by the end, so its start must match too.
  const candidates = pilot.tickets.drawsStates || found.first?.known ? [...found.weighings.keys()] : [];
  const matching = candidates.filter((weighing) => unitOf(found, pilot, weighing, false) !== undefined);
  // Whole cells at the walls reach beyond the domain, so only the scheme's word can choose them.
  const proper = keeping.filter((weighing) => weighing !== 'plain');
  const [weighing] = [...proper.filter((each) => matching.includes(each)), ...proper, ...matching];
  if (weighing) return { weighing, guessed: false };
  // Nodes on the walls of a plane or a solid may be those of any mesh of elements.
  const meshed = Boolean(scheme.batch) && domain.length > 1 && found.weighings.has('plain') && !found.reported;
  return { weighing: 'nearest', guessed: isIrregular(mesh) || keeping.length > 0 || meshed || isForeign(found, pilot) };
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

  const found = await probe(pilot, claim, weighings, reports);
  const { weighing, guessed } = integrates ? weighingOf(found, pilot, claim) : sure;
  return { weighing, guessed, unit: found.reported && (unitOf(found, pilot, weighing, guessed) ?? 0) };
}
