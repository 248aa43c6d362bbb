/** A falling number confirms nothing unless it is the energy. This finds out what a scheme reports, before the search. */
import { mayHideEnergy } from '../../../../manufactured/wall-energy.js';
import { extremes } from '../../../../numerics/norms.js';
import type { EnergyPlan, Range } from '../../../planning/plan-property.js';
import { short } from '../../../results/wording.js';
import type { Pilot } from '../pilot.js';
import type { State } from '../search/states.js';
import { mapValues } from '../search/tickets.js';
import { curveOf, endOf, startOf, type Draw, type Trial } from '../trial.js';
import { fieldEnergies, type FieldEnergy, type Method } from './field-energy.js';
import { energyRecorder } from './law.js';
import { refineEnergy } from './refinement.js';

/** What the scheme should report for fields of this energy, and how far from that it may be. */
export type Gauge = (energy: FieldEnergy) => { value: number; slack: number };

export type Standing =
  /** It is the model's energy by these methods, to round-off. */
  | { kind: 'identified'; unit: number; gauges: Map<Method, Gauge> }
  /** It follows the energy of smooth fields and, if `refined`, tends to the model's as the grid is refined. */
  | { kind: 'consistent'; unit: number; refined: boolean }
  | { kind: 'wrong'; clause: string }
  | { kind: 'unchecked'; clause: string };

interface Pair {
  reported: number;
  doubt: number;
  energy?: FieldEnergy;
}

/** Two sums of the same terms, in another order or by a transform, agree this well. */
const ALIKE = 1e-10;
/** A report with more than this share lost to rounding would hide a rise. */
const TOO_ROUGH = 1e-3;
/** Steps, of which the last two thirds are compared with the fields. */
const TRACKED = 24;

const slackOf = ({ size, doubt }: FieldEnergy): number => ALIKE * size + 2 * doubt;

/** With four pairs or more, another zero and unit are allowed: those of the line through the outer two. */
function gaugeFor(pairs: Pair[]): { gauge: Gauge; unit: number } | undefined {
  if (pairs.some(({ energy }) => !energy)) return undefined;
  const fits = (gauge: Gauge): boolean =>
    pairs.every(
      ({ reported, doubt, energy }) => Math.abs(reported - gauge(energy!).value) <= gauge(energy!).slack + 2 * doubt,
    );
  const plain: Gauge = (energy) => ({ value: energy.value, slack: slackOf(energy) });
  if (fits(plain)) return { gauge: plain, unit: 1 };

  const sorted = pairs.toSorted((a, b) => a.energy!.value - b.energy!.value);
  const [low, high] = [sorted[0], sorted.at(-1)!];
  const range = high.energy!.value - low.energy!.value;
  const unit = (high.reported - low.reported) / range;
  const [below, above] = [low, high].map(
    (end) => unit * slackOf(end.energy!) + 2 * end.doubt + ALIKE * Math.abs(end.reported),
  );
  const gauge: Gauge = (energy) => {
    const share = (energy.value - low.energy!.value) / range;
    return {
      value: low.reported + unit * range * share,
      slack: unit * slackOf(energy) + below + (below + above) * Math.abs(share),
    };
  };
  return pairs.length >= 4 && unit * range > 100 * (below + above) && fits(gauge) ? { gauge, unit } : undefined;
}

/** At the start, or else at the end: a program may project the state that it is given. */
function identify(probes: Trial[], original: boolean): Standing | undefined {
  for (const atEnd of original && probes[0].setting.scheme.batch ? [false, true] : [false]) {
    const energies = probes.map((trial) => fieldEnergies(trial, atEnd ? endOf(trial) : startOf(trial)));
    const row = atEnd ? -1 : 0;
    const matches = [...energies[0].keys()].flatMap((method) => {
      const pairs = probes.map((trial, k) => ({
        reported: curveOf(trial).at(row)!,
        doubt: trial.doubts.at(row)!,
        energy: energies[k].get(method),
      }));
      const match = gaugeFor(pairs);
      return match ? [{ method, ...match }] : [];
    });
    if (matches.length)
      return {
        kind: 'identified',
        unit: matches[0].unit,
        gauges: new Map(matches.map(({ method, gauge }) => [method, gauge])),
      };
  }
  return undefined;
}

/** States in which every term of an energy shows, also one that couples two fields. Fixed states lend their range. */
function probeStates({ tickets, trial }: Pilot): { rough: Draw['initial']; smooth: Draw['initial'][] } | undefined {
  const spans = Object.keys(tickets.plan.initial).map((name): [string, Range] => [
    name,
    extremes(trial.before[name].values),
  ]);
  const ranges = tickets.drawsStates
    ? tickets.ranges
    : Object.fromEntries(spans.filter(([, [low, high]]) => high - low > 1e-6 * Math.abs(high)));
  if (!Object.keys(ranges).length) return undefined;
  const initial = (state: (field: number) => State, smoothly: boolean): Draw['initial'] =>
    tickets.initial(
      mapValues(ranges, (_, __, field) => state(field)),
      smoothly,
      ranges,
    );
  const { states } = tickets;
  return {
    rough: initial((field) => ({ shape: { kind: 'noise', seed: field + 1 }, smallness: 1, position: 3 }), false),
    smooth: [
      (field: number) => ({ ...states.smooth(2, 0.4, -3), inverted: field % 2 === 1 }),
      (field: number) => states.smooth(1 + (field % 2), 0, 0),
      (field: number) => states.smooth(2 - (field % 2), 2, 5),
      () => states.smooth(1, 4, -1),
      () => states.smooth(),
    ].map((state) => initial(state, true)),
  };
}

async function formulaOf(pilot: Pilot, plan: EnergyPlan): Promise<Standing> {
  const { setting } = pilot.trials;
  const [recorder, states, probes] = [energyRecorder(plan), probeStates(pilot), [pilot.trial]];
  const add = async (initial: Draw['initial']): Promise<void> => {
    const draw = { ...pilot.gentle(initial), until: Number(Boolean(setting.scheme.batch)) };
    const trial = await pilot.trials.run(draw, recorder).catch(() => undefined);
    if (trial && !trial.failure && Number.isFinite(curveOf(trial)[0])) probes.push(trial);
  };
  const original = plan.energy === 'original';
  if (states) await add(states.rough);
  const firsts = probes.map((trial) => curveOf(trial)[0]);
  if (firsts[0] === firsts[1] && !pilot.isShipped)
    return {
      kind: 'wrong',
      clause: `it is ${short(firsts[0])} at the start, for a smooth state and a rough one alike`,
    };
  if (!setting.model.energy) return { kind: 'unchecked', clause: 'the model states no energy' };
  const plain = (probes.length > 1 || !states) && identify(probes, original);
  if (plain) return plain;
  if (pilot.isShipped || !states) return { kind: 'consistent', unit: 1, refined: false };

  for (const initial of states.smooth.slice(0, 3)) await add(initial);
  const scaled = probes.length >= 4 && identify(probes, original);
  if (scaled) return scaled;
  const refinement = await refineEnergy(pilot, recorder, states.smooth).catch(() => undefined);
  if (!refinement && mayHideEnergy(setting.names))
    return { kind: 'unchecked', clause: 'the Robin walls may hold some, and the model states no "wall_energy"' };
  if (!refinement) return { kind: 'unchecked', clause: "it cannot be compared with the model's for these states" };
  return refinement.agrees
    ? { kind: 'consistent', unit: refinement.unit, refined: true }
    : { kind: 'wrong', clause: refinement.clause };
}

/** Whether the report follows the energy of the fields over small steps from a smooth state; if not, how it fails to. */
async function follows(
  pilot: Pilot,
  plan: EnergyPlan,
  unit: number,
  initial: Draw['initial'],
): Promise<true | string | undefined> {
  if (!fieldEnergies(pilot.trial, startOf(pilot.trial), ['given', 'compact']).size) return undefined;
  const { trials, tickets } = pilot;
  let clause: string | undefined;
  let dt = Math.min(tickets.stepRange()[0], 0.01 / pilot.smoothRate());
  for (let attempt = 0; attempt < 4; attempt++, dt /= 16) {
    const trial = await trials.run({ initial, parameters: {}, dt, steps: TRACKED }, energyRecorder(plan));
    if (trial.failure) continue;
    const from = Math.floor(trial.reached / 3);
    const [early, late] = [await trials.fieldsAt(trial, from), endOf(trial)].map((at) => fieldEnergies(trial, at));
    const drops = [...late].map(([method, { value }]) => (early.get(method)?.value ?? NaN) - value);
    const [least, most] = extremes(drops);
    const blur = Math.max(...[...late.values()].map(slackOf)) + trial.doubts[from] / unit;
    if (!(Math.abs(least + most) > 40 * blur)) break;
    const reported = (curveOf(trial)[from] - curveOf(trial)[trial.reached]) / unit;
    // Several methods show how much the discretisation matters; one does not.
    const slack = most - least + (drops.length > 1 ? 0.05 : 0.15) * Math.abs(least + most) + 2 * blur;
    if (reported >= least - slack && reported <= most + slack) return true;
    clause = `over small steps from a smooth state it falls by ${short(reported)} while the energy of the fields falls by ${short(drops[0])}`;
  }
  return clause;
}

export async function standingOf(pilot: Pilot, plan: EnergyPlan): Promise<Standing> {
  const { functional } = pilot.trials.setting.scheme;
  if (plan.energy === 'modified' && functional) return { kind: 'unchecked', clause: `it is ${functional}` };
  const standing = await formulaOf(pilot, plan);
  if (standing.kind === 'wrong') return standing;

  const { trial } = pilot;
  const sizes =
    standing.kind === 'unchecked'
      ? []
      : [...fieldEnergies(trial, startOf(trial), ['compact']).values()].map(({ size }) => size * standing.unit);
  if (
    trial.setting.scheme.batch &&
    trial.doubts[0] > TOO_ROUGH * Math.max(Math.abs(curveOf(trial)[0]) || Infinity, ...sizes)
  )
    return { kind: 'wrong', clause: 'it is printed with too few digits to show a rise' };
  // An identified energy is held against the fields at the end of every run.
  if (standing.kind === 'unchecked' || (standing.kind === 'identified' && plan.energy === 'original')) return standing;
  let followed = false;
  // A number that merely decays may have the right rate for one state.
  const others = pilot.isShipped ? [] : (probeStates(pilot)?.smooth.slice(0, 2) ?? []);
  for (const initial of [trial.draw.initial, ...others]) {
    const answer = await follows(pilot, plan, standing.unit, initial).catch(() => undefined);
    if (typeof answer === 'string') return { kind: 'wrong', clause: answer };
    followed ||= Boolean(answer);
  }
  const unfounded = !followed && standing.kind === 'consistent' && !standing.refined;
  return unfounded ? { kind: 'unchecked', clause: 'it cannot be worked out from the fields' } : standing;
}
