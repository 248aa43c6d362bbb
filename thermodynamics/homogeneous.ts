/** One phase at a given composition, stable or not, and what would form from it. */
import { functionsOf } from '../numerics/expression/evaluate.js';
import type { Expr } from '../numerics/expression/graph.js';
import { InputError } from '../numerics/input-error.js';
import { mapState, soluteSymbols, symbolicState, type State } from './closed-form.js';
import { commonTangent } from './common-tangent.js';
import { equilibrium } from './equilibrium.js';
import { blend } from './hull.js';
import type { Phase } from './phase.js';
import { descend, heightOf, minimaOf, pointOf, samplesOf, type Point } from './tangent.js';

type Evaluator = (temperature: number, x: readonly number[]) => State<number>;

/** A fraction of zero is taken as this, which gives the dilute limit of everything but the element's own potential. */
export const TRACE = 1e-30;

function byClosedForm(phase: Phase): Evaluator | undefined {
  const state = symbolicState(phase);
  if (!state) return undefined;
  const roots: Expr[] = [];
  const places = mapState(state, (expr) => roots.push(expr) - 1);
  const evaluate = functionsOf(roots, ['T', ...soluteSymbols(phase)]);
  return (temperature, x) => {
    const values = evaluate(temperature, ...x.slice(1));
    const found = mapState(places, (place) => values[place]);
    if (found.y.some((fraction) => !(fraction > -1e-12)))
      throw new InputError(`${phase.name} cannot have this composition`);
    // At the edge of its range a phase has an energy, but infinite slopes.
    if (found.y.every((fraction) => fraction > 0)) return found;
    const y = found.y.map((fraction) => Math.max(0, fraction));
    return { temperature, x: found.x, y, gibbs: phase.gibbs(temperature, y) };
  };
}

/** The site fractions are those of least energy. Where the phase would split, they start from the mean of its parts. */
function byMinimising(phase: Phase): Evaluator {
  return (temperature, given) => {
    const x = given.map((fraction) => Math.max(fraction, 1e-12));
    const { shares, potentials = x.map(() => 0) } = equilibrium([phase], temperature, x);
    const held = phase.content.map((row, e) =>
      row.map((moles, i) => moles - x[e] * phase.content.reduce((all, other) => all + other[i], 0)),
    );
    const point = descend(pointOf(phase, temperature, blend(shares).y), temperature, potentials, held);
    const tangent = commonTangent({ shares: [{ ...point, amount: 1 }], potentials }, temperature, x);
    const { y, gibbs } = tangent?.shares[0] ?? point;
    return { temperature, x, y, gibbs, potentials: tangent?.potentials, hessian: tangent?.hessian };
  };
}

const evaluators = new WeakMap<Phase, Evaluator>();

/** `x` holds the mole fraction of every element. */
export function homogeneous(phase: Phase, temperature: number, x: readonly number[]): State<number> {
  if (!evaluators.has(phase)) evaluators.set(phase, byClosedForm(phase) ?? byMinimising(phase));
  return evaluators.get(phase)!(
    temperature,
    x.map((fraction) => Math.max(fraction, TRACE)),
  );
}

/** The nucleus that gains most by forming from the matrix, and that gain per mole of its atoms: the parallel tangent. */
export function drivingForce(
  matrix: Phase,
  nucleus: Phase,
  temperature: number,
  x: readonly number[],
): Point & { force: number } {
  const { potentials } = homogeneous(matrix, temperature, x);
  if (!potentials) throw new InputError(`${matrix.name} has no chemical potentials at this composition`);
  const [best] = minimaOf(samplesOf(nucleus, temperature), temperature, potentials);
  if (!best) throw new InputError(`${nucleus.name} holds too few atoms of ${matrix.elements.join(', ')}`);
  return { ...best, force: -heightOf(best, potentials) };
}

const SCAN = { from: 200, to: 6000, step: 200 };

/** The temperature at which, on heating, the last of the solids stops being able to form; and that solid. */
export function liquidus(
  liquid: Phase,
  solids: readonly Phase[],
  x: readonly number[],
): Point & { temperature: number } {
  const keenest = (temperature: number): Point & { force: number } =>
    solids.map((solid) => drivingForce(liquid, solid, temperature, x)).reduce((a, b) => (b.force > a.force ? b : a));
  let cold: { temperature: number; force: number } | undefined;
  for (let kelvin = SCAN.from; kelvin <= SCAN.to; kelvin += SCAN.step) {
    let found = { ...keenest(kelvin), temperature: kelvin };
    if (found.force > 0) cold = found;
    else if (cold) {
      // False position: the force is all but linear in temperature.
      let hot = found;
      for (let iteration = 0; iteration < 100 && Math.abs(found.force) > 1e-8; iteration++) {
        const temperature: number =
          (cold.temperature * hot.force - hot.temperature * cold.force) / (hot.force - cold.force);
        found = { ...keenest(temperature), temperature };
        if (found.force > 0) cold = found;
        else hot = found;
      }
      return found;
    }
  }
  const names = solids.map(({ name }) => name).join(', ');
  throw new InputError(`${liquid.name} has no liquidus with ${names} between ${SCAN.from} and ${SCAN.to} K`);
}
