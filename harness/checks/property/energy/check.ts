/** The energy check. */
import { mayHideEnergy } from '../../../../manufactured/wall-energy.js';
import type { EnergyPlan } from '../../../planning/plan-property.js';
import type { Setting } from '../../../planning/setting.js';
import { counted, short } from '../../../results/wording.js';
import type { Finding } from '../../finding.js';
import { Pilot } from '../pilot.js';
import { Search, type Outcome } from '../search/search.js';
import { Tickets } from '../search/tickets.js';
import { Trials, type Trial } from '../trial.js';
import { append, findingOf, interimOf } from '../verdict.js';
import { METHODS } from './field-energy.js';
import { EnergyHearing } from './hearing.js';
import { energyRecorder } from './law.js';
import { largestStableStep } from './stable-step.js';
import { standingOf, type Standing } from './standing.js';

/** What was done to make sure that the reported number is the energy, as a clause. */
function grounds(standing: Standing, { energy }: EnergyPlan): string {
  if (standing.kind === 'wrong') return standing.clause;
  if (standing.kind === 'unchecked') return `the reported energy is taken at its word, as ${standing.clause}`;
  if (energy === 'modified') return "it agrees with the model's energy on smooth states at small steps";
  if (standing.kind === 'consistent' && !standing.refined)
    return 'what is reported follows the energy of smooth fields';
  return standing.kind === 'identified'
    ? `what is reported is the energy of the returned fields, by ${METHODS[[...standing.gauges.keys()][0]]}`
    : "what is reported tends to the model's energy of smooth states as the grid is refined";
}

function overruling({ overruled, lowered }: EnergyHearing): string {
  return overruled
    ? `; that rose in ${counted(overruled, 'run')}, at steps where by ${METHODS[lowered[0]]} the energy of the fields fell`
    : '';
}

/** Below a counterexample's step, or above the limit that a claim sets. */
async function stableStep(
  pilot: Pilot,
  plan: EnergyPlan,
  law: EnergyHearing,
  search: Search,
  { trial }: Outcome,
): Promise<number | Trial | undefined> {
  const { tickets, trials } = pilot;
  const [min, max] = plan.dt(trials.setting);
  const all = [...search.extremes, ...tickets.sample()].map((ticket) => tickets.draw({ ...ticket, steps: plan.steps }));
  const states = [
    ...(trial.failure ? [{ ...trial.draw, steps: Math.max(plan.steps, trial.draw.steps), until: undefined }] : []),
    ...all,
  ];
  const draws = [
    ...new Map(states.map((draw) => [JSON.stringify(draw.initial), draw] as const).toReversed()).values(),
  ].toReversed();
  return largestStableStep(trials, law.watch, draws, trial.failure ? [min, trial.draw.dt] : [plan.limit!, max]);
}

export async function checkEnergy(setting: Setting, plan: EnergyPlan, seed: number): Promise<Finding[]> {
  const { limit, sharp, identity } = plan;
  const pilot = await Pilot.fly(
    new Trials(setting, plan),
    new Tickets(setting, plan, seed, { limit }),
    energyRecorder(plan),
  );
  const standing = await standingOf(pilot, plan);
  const law = new EnergyHearing(pilot, plan, standing);
  const search = new Search(pilot, law);
  const exempt = identity || plan.energy === 'modified' ? pilot.trials.startingSteps : 0;
  const from = exempt ? ` from step ${exempt + 1} on` : '';
  const untested = plan.steps <= exempt ? `the law holds only${from}: raise "steps"` : undefined;
  const claim = `The ${plan.energy} energy ${identity ? 'falls by exactly the dissipation of each step' : 'never rises'}${limit ? ` for steps up to ${short(limit, 4)}` : ''}${from}.`;
  const outcome = await search.counterexample(interimOf(pilot, claim));
  const subject = `the ${plan.energy} energy${identity ? ' identity' : ''}${from}`;
  const findingFor = async (result: Outcome): Promise<Finding> => ({
    ...(await findingOf(pilot, result, {
      subject,
      doubt: law.doubt ?? untested,
      grounds: grounds(standing, plan) + overruling(law),
    })),
    claim,
    claimed: limit,
  });
  const finding = await findingFor(outcome);
  if (
    finding.verdict === 'refuted' &&
    standing.kind !== 'unchecked' &&
    !pilot.isShipped &&
    mayHideEnergy(setting.names)
  )
    append(
      finding,
      'the Robin walls may give up energy that is not counted: if so, state "wall_energy" and report it too',
    );

  const [min, max] = plan.dt(setting);
  const { failure, slight, draw } = outcome.trial;
  const blamesStep = failure && failure.step !== slight?.step && min < draw.dt && !Object.keys(plan.vary).length;
  if (law.doubt || law.overruled || failure?.ofFields || !(blamesStep || (limit && finding.verdict === 'confirmed')))
    return [finding];

  const stable = await stableStep(pilot, plan, law, search, outcome);
  if (typeof stable === 'object') {
    const trial = await law.hear(stable);
    if (!failure) return [await findingFor({ ...outcome, trial })];
    if (trial.failure) append(finding, `some state breaks the law even at dt = ${short(min)}`);
  } else if (stable === undefined) {
    append(finding, 'there was no time to find the largest stable step, which more "seconds" would give');
    if (!failure && sharp) finding.verdict = 'inconclusive';
  } else {
    finding.observed = finding.evidence.largestStableStep = stable;
    const ratio = limit ? `, ${(stable / limit).toFixed(3)} times the limit` : '';
    append(
      finding,
      stable === max
        ? `none was found up to dt = ${short(max)} either`
        : `the largest stable step is ${short(stable, 4)}${ratio}`,
    );
    if (!failure && sharp && stable > limit! * (1 + sharp)) {
      finding.verdict = 'inconclusive';
      append(finding, `so the limit is not shown to be sharp within ${short(100 * sharp)}%: take more steps`);
    }
  }
  return [finding];
}
