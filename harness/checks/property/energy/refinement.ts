/**
 * Another discretisation of the model's energy, or another formula? The gap between the two closes on finer grids in
 * the first case, and stays in the second.
 */
import { withSolution } from '../../../../manufactured/integrals.js';
import { mayHideEnergy, wallEnergiesOf } from '../../../../manufactured/wall-energy.js';
import { centresOf, countOf, lengthOf, type Domain } from '../../../../numerics/domain.js';
import type { Expr } from '../../../../numerics/expression/graph.js';
import { pointCount, sample, weightsOf, type Mesh } from '../../../../numerics/mesh.js';
import { extremes, maxAbs, weightedSum } from '../../../../numerics/norms.js';
import { fitLine } from '../../../../numerics/regression.js';
import { isRim, positionOf, type Border } from '../../../../numerics/walls.js';
import type { Setting } from '../../../planning/setting.js';
import { gridName, short } from '../../../results/wording.js';
import type { Pilot } from '../pilot.js';
import { curveOf, startOf, type Draw, type Trial, type Watch } from '../trial.js';
import { fieldEnergy } from './field-energy.js';

type Refinement =
  /** `unit` is that of the reported energy, on the grid of the check. */
  | { agrees: true; unit: number }
  | { agrees: false; clause: string }
  /** It cannot be told. */
  | undefined;

/** By dimension: about the fewest cells along an axis, the most in all, and the points of the exact integral. */
const SIZES = [
  { least: 32, most: 1024, points: 3072 },
  { least: 16, most: 6400, points: 96 },
  { least: 8, most: 33000, points: 24 },
];
const MAX_LEVELS = 5;
/** Gaps below this share of the spread between the states are closed. */
const CLOSED = 1e-7;

interface Level {
  cells: number[];
  trials: Trial[];
  unit: number;
  /** For each state, what the best zero and unit leave over, as a share of the spread. */
  gaps: number[];
  noise: number;
}

function ruleOn(domain: Domain, points: number, wall?: Border): Mesh {
  if (wall && isRim(wall)) return wall.shape.wallRule(points);
  if (domain.shape) return domain.shape.rule(points);
  const axes = domain.map((axis) =>
    axis === wall?.axis ? Float64Array.of(positionOf(wall)) : centresOf(axis, points),
  );
  return { kind: 'grid', axes };
}

function exactEnergy(setting: Setting, initial: Draw['initial'], points: number): number {
  const { names, model, domain } = setting;
  const state = setting.functions(setting.key('initial'), initial);
  const integral = (density: Expr, wall?: Border): number => {
    const mesh = ruleOn(domain, points, wall);
    const total = weightedSum(weightsOf(mesh, domain), sample(withSolution(density, names, state), mesh));
    return wall && !isRim(wall) ? total / lengthOf(wall.axis) : total;
  };
  const bulk = integral(names.expression(model.energy!));
  return wallEnergiesOf(names).reduce((total, { density, wall }) => total + integral(density, wall), bulk);
}

/** That of the interpolant tends to the exact one, and leaves far less of a gap for a slight fault to hide in. */
function energyOfElements(trial: Trial): number | undefined {
  const isMeshed = trial.setting.model.fields.every((name) => trial.before[name].nodal);
  return isMeshed ? fieldEnergy(trial, startOf(trial), 'given')?.value : undefined;
}

/** A scheme that works out a field for itself, or smooths it, reports the energy of another state. */
function altersStart({ setting, start, before }: Trial): boolean {
  return setting.model.fields.some((name) => {
    const { mesh, values } = before[name];
    const asked = sample(start.initial![name], mesh);
    return maxAbs(asked.map((value, i) => value - values[i])) > 0.05 * Math.max(maxAbs(asked), 1e-9);
  });
}

const minus = (a: number[], b: number[]): number[] => a.map((value, k) => value - b[k]);

/** Whether the gaps close, if three levels can tell. Their limit is Aitken's. */
function closes(levels: Level[]): boolean | undefined {
  const { gaps, noise, unit } = levels.at(-1)!;
  if (unit > 0 && maxAbs(gaps) <= noise) return true;
  if (levels.length < 3) return undefined;
  const [earlier, last] = [-2, -1].map((k) => minus(levels.at(k)!.gaps, levels.at(k - 1)!.gaps));
  const [change, rate] = [maxAbs(last), maxAbs(last) / maxAbs(earlier)];
  if (!(unit > 0) || maxAbs(gaps) > 4 * change + noise) return false;
  const limit = maxAbs(gaps.map((gap, k) => gap + (last[k] * rate) / (1 - rate)));
  return rate < 0.7 && limit <= 0.1 * change + noise ? true : undefined;
}

/** Holds what `recorder` reads at the start against the integrals for four or more smooth `states`. */
export async function refineEnergy(pilot: Pilot, recorder: Watch, states: Draw['initial'][]): Promise<Refinement> {
  const { setting, plan } = pilot.trials;
  const { least, most, points } = SIZES[setting.domain.length - 1];
  const [exact, rougher] = [points, (2 * points) / 3].map((count) =>
    states.map((state) => exactEnergy(setting, state, count)),
  );
  const [low, high] = extremes(exact);
  const inexact = (2 * maxAbs(minus(exact, rougher))) / (high - low) + CLOSED;
  if (!(inexact < 0.01)) return undefined;

  const levels: Level[] = [];
  let agrees: boolean | undefined;
  let finer = 2 ** Math.round(Math.log2(least / Math.min(...plan.cells)));
  for (; agrees === undefined && levels.length < MAX_LEVELS; finer *= 2) {
    const cells = plan.cells.map((count) => Math.round(finer * count));
    if (countOf(cells) > Math.max(most, 4 * countOf(plan.cells))) break;
    const trials: Trial[] = [];
    try {
      for (const state of states)
        trials.push(
          await pilot.trials.run(
            { ...pilot.gentle(state, finer), cells, until: Number(Boolean(setting.scheme.batch)) },
            recorder,
          ),
        );
    } catch {
      break;
    }
    const reported = trials.map((trial) => curveOf(trial)[0]);
    const targets = trials.map((trial, k) => energyOfElements(trial) ?? exact[k]);
    const { slope: unit, intercept } = fitLine(targets, reported);
    const spread = Math.abs(unit) * (high - low) || 1;
    const gaps = reported.map((value, k) => (value - intercept - unit * targets[k]) / spread);
    levels.push({
      cells,
      trials,
      unit,
      gaps,
      noise: inexact + (2 * maxAbs(trials.map(({ doubts }) => doubts[0]))) / spread,
    });
    agrees = closes(levels);
  }
  return levels.length ? conclusion(levels, agrees, exact, countOf(plan.cells)) : undefined;
}

function conclusion(levels: Level[], agrees: boolean | undefined, exact: number[], count: number): Refinement {
  const [last, previous = last] = levels.toReversed();
  const pointsOf = ({ trials: [{ before }] }: Level): number => pointCount(Object.values(before)[0].mesh);
  if (agrees ?? (last.unit > 0 && 1.7 * maxAbs(last.gaps) < maxAbs(previous.gaps))) {
    // A sum that lacks the volume of a cell grows with their number.
    const growth = last.unit / previous.unit > 1.5 ? count / countOf(last.cells) : 1;
    return { agrees: true, unit: last.unit * growth };
  }
  const plain = !(last.unit > 0) || maxAbs(last.gaps) > Math.max(0.05, 0.9 * maxAbs(previous.gaps));
  if (!plain && (agrees === undefined || pointsOf(last) === pointsOf(previous))) return undefined;
  const [{ setting }] = last.trials;
  if (last.trials.some(altersStart) || mayHideEnergy(setting.names)) return undefined;

  const reported = last.trials.map((trial) => curveOf(trial)[0]);
  const offsets = minus(reported, exact).map(Math.abs);
  const worst = offsets.indexOf(Math.max(...offsets));
  const figures = `${short(reported[worst], 5)} for a smooth state whose energy is ${short(exact[worst], 5)}`;
  return {
    agrees: false,
    clause: `it is ${figures}, and neither refining to ${gridName(last.cells)} cells nor another zero and unit closes the gap`,
  };
}
